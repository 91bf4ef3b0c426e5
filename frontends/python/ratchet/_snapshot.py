"""A result as plain data, which is how it is pickled."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ratchet import _native
from ratchet._numbers import Exact


@dataclass(frozen=True)
class Snapshot:
    """It answers as `_native.Result` does. What is slow to build for a million variables waits until it is needed."""

    status: int
    has_solution: bool
    cost: Exact
    bound: Exact | None
    failed_assumptions: list[int]
    largest_variable: int
    true_variables: list[int]
    names: list[str]
    values: list[Exact]
    integers: dict[int, int]
    ray: dict[str, int] | None
    costs: list[Exact]
    violated_groups: list[int]
    gap: float | None
    seconds: float
    stopped_by: int
    history: list[tuple[float, Exact, str]]
    size: tuple[int, int, int, int]

    @classmethod
    def of(cls, result: _native.Result | Snapshot) -> Snapshot:
        solved = result.has_solution
        solution = (result.true_variables, result.names, result.values, result.integers) if solved else ([], [], [], {})
        return cls(result.status, solved, result.cost if solved else 0, result.bound, result.failed_assumptions,
                   result.largest_variable, *solution, result.ray, result.costs if solved else [],
                   result.violated_groups if solved else [], result.gap, result.seconds, result.stopped_by,
                   result.history, result.size)

    @cached_property
    def _true(self) -> frozenset[int]:
        return frozenset(self.true_variables)

    @cached_property
    def _by_name(self) -> dict[str, Exact]:
        return dict(zip(self.names, self.values))

    def model(self, variable_count: int) -> list[int]:
        true = self._true
        return [variable if variable in true else -variable for variable in range(1, variable_count + 1)]

    def value(self, literal: int) -> bool:
        literal = _native.literal_of(literal)
        if abs(literal) in self.integers:
            raise ValueError(f"{literal} is no literal, since its variable is an integer")
        return (abs(literal) in self._true) == (literal > 0)

    def value_of(self, name: str) -> Exact:
        return self._by_name[name]
