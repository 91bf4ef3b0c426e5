"""A stand-in for PySAT's RC2: `from ratchet.pysat import RC2`."""

from __future__ import annotations

import time
from collections.abc import Iterable, Iterator
from types import SimpleNamespace
from typing import Any

from ratchet._answers import Status
from ratchet._numbers import Exact, Number
from ratchet._solver import Solver, rest_of

__all__ = ["RC2", "RC2Stratified"]


class RC2:
    """It takes RC2's arguments, of which those that tune RC2's own search have no effect.

    `time_limit` is for each `compute` and for a whole `enumerate`. `status` tells whether the last answer is proved.
    """

    def __init__(self, formula: Any, solver: str = "g3", adapt: bool = False, exhaust: bool = False,
                 incr: bool = False, minz: bool = False, process: int = 0, trim: int = 0, verbose: int = 0, *,
                 time_limit: float | None = None, threads: int = 1, seed: int = 1) -> None:
        self.time_limit, self.verbose = time_limit, verbose
        self.cost: Exact = 0
        self.model: list[int] | None = None
        self.status = Status.UNKNOWN
        self._options: dict[str, Any] = {"threads": threads, "seed": seed}
        self._solver: Solver | None = Solver(formula)
        self._seconds = 0.0
        self._is_interrupted = False
        self._soft: list[list[int]] = [
            list(clause) for clause, weight in zip(formula.soft, formula.wght) if weight]
        self._witnesses: dict[tuple[int, bool], int] = {}

        # The user's later variables must not meet those that blocking adds.
        self._largest: int = formula.nv
        own = {variable: variable for variable in range(1, formula.nv + 1)}
        self.vmap = SimpleNamespace(e2i=own, i2e=dict(own))

    def __enter__(self) -> RC2:
        return self

    def __exit__(self, *error: object) -> None:
        self.delete()

    def delete(self) -> None:
        """Free the solver."""
        self._solver = None

    @property
    def _live(self) -> Solver:
        if self._solver is None:
            raise RuntimeError("this solver was deleted")
        return self._solver

    def _new_variable(self) -> int:
        self._largest += 1
        return self._largest

    def _inner(self, literals: Iterable[int]) -> list[int]:
        given = list(literals)
        if 0 in given:
            raise ValueError("0 is no literal; number the variables from 1")
        for variable in map(abs, given):
            if variable not in self.vmap.e2i:
                self.vmap.e2i[variable] = self._new_variable()
                self.vmap.i2e[self._largest] = variable
        return [self.vmap.e2i[abs(literal)] * (1 if literal > 0 else -1) for literal in given]

    def add_clause(self, clause: Any, weight: Number | None = None) -> None:
        """Add a clause, which is hard without a weight. `[literals, bound]` says that at most so many are true."""
        clause = list(clause)
        if clause and isinstance(clause[0], (list, tuple, set)):
            literals = self._inner(clause[0])
            factors = clause[2] if len(clause) > 2 and clause[2] else [1] * len(literals)
            if weight is not None:
                raise ValueError("only a clause can be soft")
            self._live.add_constraint(zip(factors, literals, strict=True), "<=", clause[1])
        elif weight is None:
            self._live.add_clause(self._inner(clause))
        else:
            self._live.add_soft_clause(literals := self._inner(clause), weight)
            if weight:
                self._soft.append(literals)

    def _solve(self, time_limit: float | None) -> set[int] | None:
        """Returns the true literals, by the solver's numbers."""
        result = self._live.solve(time_limit=0 if self._is_interrupted else time_limit, **self._options)
        self._seconds += result.seconds
        self.status, self.model = result.status, None
        if result.cost is None or result.model is None:
            return None
        true = {*result.model, *range(-self._largest, -len(result.model))}
        self.cost = result.cost
        self.model = [outer if inner in true else -outer for outer, inner in sorted(self.vmap.e2i.items())]
        return true

    def compute(self, expect_interrupt: bool = False) -> list[int] | None:
        """An optimal model, or None if there is none. At the time limit it is the best so far, if there is any."""
        self._solve(self.time_limit)
        return self.model

    def _witness(self, place: int, satisfied: bool) -> int:
        """A literal that can be true only if that soft clause is satisfied, or only if it is not."""
        clause = self._soft[place]
        if len(clause) == 1:
            return clause[0] if satisfied else -clause[0]
        if (place, satisfied) not in self._witnesses:
            witness = self._witnesses[place, satisfied] = self._new_variable()
            self._live.add_clauses([[-witness, *clause]] if satisfied else [[-witness, -one] for one in clause])
        return self._witnesses[place, satisfied]

    def enumerate(self, block: int = 0, expect_interrupt: bool = False) -> Iterator[list[int]]:
        """The models in order of cost. At the time limit it raises TimeoutError.

        With `block` 1 each later one must violate a soft clause that this one satisfies, and with -1 the reverse.
        """
        begun = time.monotonic()
        while (true := self._solve(rest_of(self.time_limit, begun))) is not None and self.status is Status.OPTIMAL:
            model = self.model or []
            if block in (1, -1):
                self._live.add_clause([self._witness(place, block == -1) for place, clause in enumerate(self._soft)
                                       if true.isdisjoint(clause) == (block == -1)])
            else:
                self.add_clause([-literal for literal in model])
            yield model
        if self.status is not Status.UNSATISFIABLE and not self._is_interrupted:
            raise TimeoutError("stopped before the next model was proved")

    def oracle_time(self) -> float:
        """The seconds of all searches so far."""
        return self._seconds

    def interrupt(self) -> None:
        """End the search at hand, from another thread, and any further one until `clear_interrupt`."""
        self._is_interrupted = True
        if solver := self._solver:
            solver.interrupt()

    def clear_interrupt(self) -> None:
        """Let it search again."""
        self._is_interrupted = False


class RC2Stratified(RC2):
    """The same, with the arguments of PySAT's class of this name."""

    def __init__(self, formula: Any, solver: str = "g3", adapt: bool = False, blo: str = "div", exhaust: bool = False,
                 incr: bool = False, minz: bool = False, nohard: bool = False, process: int = 0, trim: int = 0,
                 verbose: int = 0, **options: Any) -> None:
        super().__init__(formula, verbose=verbose, **options)
