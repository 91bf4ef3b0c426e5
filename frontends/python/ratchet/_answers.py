"""What a search gives back."""

from __future__ import annotations

import enum
import os
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from ratchet import _native
from ratchet._numbers import Exact
from ratchet._snapshot import Snapshot


class InputError(ValueError):
    """A file is not what its format asks for. The message is "name:line: cause"."""


class Status(str, enum.Enum):
    """How a search ended. Each is equal to its name in lower case."""

    UNKNOWN = "unknown"  # stopped without a solution
    SATISFIABLE = "satisfiable"  # stopped with one
    OPTIMAL = "optimal"
    UNSATISFIABLE = "unsatisfiable"
    UNBOUNDED = "unbounded"  # a solution, and a ray along which it improves without end

    def __str__(self) -> str:
        return self.value


STATUSES = list(Status)  # by their numbers in C++
STOP_REASONS = [None, "proof", "target", "gap", "stall", "time_limit", "work_limit", "request", "no_strategy"]


class Event(NamedTuple):
    """A moment at which the cost or the bound has moved. Only a cost has a finder, which is a strategy's name."""

    seconds: float
    value: Exact
    finder: str | None


class Size(NamedTuple):
    """Of the problem as the search takes it, with 0-1 variables only."""

    variables: int
    constraints: int
    literals: int
    objective_terms: int


@dataclass(frozen=True)
class Soft:
    """The handle of a soft group. Groups are counted from 0 on."""

    index: int
    name: str | None = None


class Result:
    """The answer of a solve, or a solution on the way to it. It never changes, and can be pickled."""

    def __init__(self, native: _native.Result | Snapshot, declared_variables: int = 0,
                 groups: Sequence[Soft] = ()) -> None:
        self._native, self._declared_variables, self._groups = native, declared_variables, groups

    def __reduce__(self) -> tuple[type[Result], tuple[Snapshot, int, Sequence[Soft]]]:
        return Result, (Snapshot.of(self._native), self._declared_variables, self._groups)

    def __copy__(self) -> Result:
        return Result(self._native, self._declared_variables, self._groups)

    def __deepcopy__(self, memo: object) -> Result:
        return self.__copy__()

    @property
    def status(self) -> Status:
        """Whether there is a solution, and whether the answer is proved."""
        return STATUSES[self._native.status]

    @property
    def cost(self) -> Exact | None:
        """The solution's exact cost, as the problem states it, or None without one."""
        return self._native.cost if self._native.has_solution else None

    @property
    def bound(self) -> Exact | None:
        """No solution is better. It is a lower bound, or an upper one for a file that maximises.

        Only for an LP or MPS file in which a variable lacks a bound may it be None.
        """
        return self._native.bound

    @property
    def costs(self) -> list[Exact] | None:
        """The cost in each objective. With several, `cost` and `bound` are those of the first."""
        return list(self._native.costs) if self._native.has_solution else None

    @property
    def violated(self) -> list[Soft] | None:
        """The soft groups that the solution violates, or None without one."""
        return [self._groups[index] for index in self._native.violated_groups] if self._native.has_solution else None

    @property
    def gap(self) -> float | None:
        """How far the bound is from the cost, as a fraction of the cost. None if one is missing or only that is 0."""
        return self._native.gap

    @property
    def seconds(self) -> float:
        """The time from the start of the search."""
        return self._native.seconds

    @property
    def stopped_by(self) -> str | None:
        """"proof", "request", "no_strategy", or the name of the option that ended the solve. None while it goes on."""
        return STOP_REASONS[self._native.stopped_by]

    @property
    def size(self) -> Size:
        """The size of the problem."""
        return Size(*self._native.size)

    @cached_property
    def history(self) -> list[Event]:
        """Each better cost and bound of the solve, once that has ended."""
        return [Event(seconds, value, finder or None) for seconds, value, finder in self._native.history]

    def plot(self, path: str | os.PathLike[str] | None = None) -> Any:
        """Draw cost and bound against time with matplotlib, into that file if one is named. Returns the figure."""
        from ratchet.plot import draw
        return draw(self, path)

    @cached_property
    def ray(self) -> dict[str, int] | None:
        """If it is unbounded: a change of each variable, which improves the solution however often it is made."""
        return self._native.ray

    @cached_property
    def _integers(self) -> dict[int, int]:
        return self._native.integers

    @cached_property
    def model(self) -> list[int] | None:
        """The true literal of each variable from 1 on, as in [1, -2, 3], or None without a solution."""
        count = max(self._native.largest_variable, self._declared_variables)
        return self._native.model(count) if self._native.has_solution else None

    @cached_property
    def values(self) -> dict[str, Exact] | None:
        """The value of each variable by its name, or None without a solution. Variable 7 is named "x7"."""
        return dict(zip(self._native.names, self._native.values)) if self._native.has_solution else None

    @property
    def failed_assumptions(self) -> list[int]:
        """If it is unsatisfiable: some of the assumptions, under which it is that too."""
        return list(self._native.failed_assumptions)

    def __getitem__(self, key: str | int) -> Exact:
        """The value of the variable of that name or of that integer, or whether that literal is true."""
        if not self._native.has_solution:
            raise LookupError(f"there is no solution; the status is {self.status}")
        if not isinstance(key, str):
            return self._integers[key] if key in self._integers else self._native.value(key)
        try:
            return self._native.value_of(key)
        except (KeyError, ValueError):
            raise KeyError(key) from None

    __iter__ = None  # or Python would count through the literals

    def __repr__(self) -> str:
        return f"Result(status='{self.status}', cost={self.cost!r}, bound={self.bound!r})"


@dataclass(frozen=True)
class Front:
    """Solutions of which none is as good as another in every objective.

    The status is optimal if the front is whole. A point's is optimal if it is proved to be on the whole front.
    """

    status: Status
    points: list[Result]


@dataclass(frozen=True)
class Statement:
    """A hard constraint: a line of the file with its text, or else the index among those added to the solver.

    One of PuLP or Pyomo has its name and its text.
    """

    line: int | None
    text: str | None
    index: int | None
    name: str | None = None

    def __str__(self) -> str:
        if self.name is not None:
            return f"{self.name}: {self.text}"
        return f"constraint {self.index}" if self.line is None else f"line {self.line}: {self.text}"


@dataclass(frozen=True)
class Explanation:
    """Hard constraints that cannot hold together, if the status is unsatisfiable.

    If it is `minimal`, the others can without any one of them. `bounds` has those that an LP or MPS file states for
    their variables.
    """

    status: Status
    conflict: list[Statement]
    minimal: bool
    bounds: list[Statement]


def explanation_of(native: _native.Explanation) -> Explanation:
    def converted(statements: list[_native.Statement]) -> list[Statement]:
        return [Statement(None, None, one.call - 1) if one.call else Statement(one.line, one.text, None)
                for one in statements]

    return Explanation(STATUSES[native.status], converted(native.conflict), native.minimal, converted(native.bounds))
