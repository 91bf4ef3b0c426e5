"""The incremental solver, and solving in one call."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, Protocol, TypeVar

from ratchet import _native
from ratchet._answers import STATUSES, Explanation, Front, Result, Soft, Status, explanation_of
from ratchet._files import Path, is_same_file, load, warn
from ratchet._numbers import Exact, Number

Terms = Iterable[tuple[Number, int]]
Answer = TypeVar("Answer")
SENSES = {">=": _native.Sense.at_least, "<=": _native.Sense.at_most, "==": _native.Sense.equal,
          "=": _native.Sense.equal, "!=": _native.Sense.not_equal}


class Formula(Protocol):
    """One of PySAT's WCNF, CNF, WCNFPlus and CNFPlus."""

    nv: int


class Solver:
    """A problem that can be built, solved, added to and solved again. It keeps what it has learned.

    A literal is a variable's number from 1 on, negative for its negation. The cost of a solution is the objective plus
    the weights of the soft clauses and constraints that it violates. `result` is the best answer of the last solve.
    """

    def __init__(self, problem: Path | Formula | None = None, *, for_proof: bool = False,
                 for_explanation: bool = True, relaxed: bool = False) -> None:
        """Start empty, from a file in any format, or from a PySAT formula. The clauses of a CNF are hard.

        A file is read `for_proof` if a proof is to be checked against it, and `for_explanation` to keep its text. One
        that looks cut short or mistaken is an error, unless it is read `relaxed`.
        """
        self._native = _native.Solver()
        self._file: str | None = None
        self._declared_variables = 0
        self._groups: list[Soft] = []
        self._search: _native.Search | None = None
        self.result: Result | None = None
        if isinstance(problem, (str, os.PathLike)):
            self._native, remarks = load(problem, for_proof, for_explanation, relaxed)
            self._file = os.path.realpath(problem)
            for remark in remarks:
                warn(remark)
        elif problem is not None:
            self._add_formula(problem)

    def _add_formula(self, formula: Any) -> None:
        weighted = hasattr(formula, "wght")
        if not hasattr(formula, "nv") or not (weighted or hasattr(formula, "clauses")):
            raise TypeError(f"expected a path or a PySAT formula, not {type(formula).__name__}")
        self._declared_variables = formula.nv
        self.add_clauses(formula.hard if weighted else formula.clauses)
        for literals, bound, *coefficients in getattr(formula, "atms" if weighted else "atmosts", ()):
            factors = coefficients[0] if coefficients and coefficients[0] else [1] * len(literals)
            self.add_constraint(zip(factors, literals, strict=True), "<=", bound)
        if weighted:
            self.add_soft_clauses(formula.soft, formula.wght)

    def add_integer(self, lower: Number, upper: Number) -> int:
        """Add a variable with the whole values between the bounds, and return its number.

        That stands for its value in the terms of a sum, and is no literal. It and its bits, as many as the bit length
        of `upper - lower`, take the numbers after `largest_variable()`.
        """
        if self._declared_variables:
            self.add_soft_clause([self._declared_variables], 0)  # makes the formula's last number taken, used or not
        return self._native.add_integer(lower, upper)

    def add_clause(self, clause: Iterable[int]) -> None:
        """Add a hard clause."""
        self._native.add_clause(clause)

    def add_clauses(self, clauses: Iterable[Iterable[int]] | Iterable[int]) -> None:
        """Add hard clauses: lists, the rows of a NumPy matrix, or a flat array in which each ends with a 0."""
        self._native.add_clauses(clauses, None)

    def add_soft_clause(self, clause: Iterable[int], weight: Number = 1) -> None:
        """Add a clause that costs the weight if it is violated."""
        self._native.add_soft_clause(clause, weight)

    def add_soft_clauses(self, clauses: Iterable[Iterable[int]] | Iterable[int], weights: Iterable[Number]) -> None:
        """Add soft clauses in the forms of `add_clauses`, with a weight for each."""
        self._native.add_clauses(clauses, iter(weights))

    def add_constraint(self, terms: Terms, sense: str, bound: Number, weight: Number | None = None) -> None:
        """Add "the sum of the (coefficient, literal) terms is >=, <=, == or != the bound". A weight makes it soft."""
        self._native.add_constraint(terms, sense_of(sense), bound, weight)

    def add_soft_group(self, clauses: Iterable[Iterable[int]] = (),
                       constraints: Iterable[tuple[Terms, str, Number]] = (), *, weight: Number = 1,
                       name: str | None = None) -> Soft:
        """Add clauses and (terms, sense, bound) constraints that cost the weight once if any of them is violated.

        The handle serves `set_weight`, and is in a result's `violated`.
        """
        rows: list[tuple[object, _native.Sense, object]] = [
            (terms, sense_of(sense), bound) for terms, sense, bound in constraints]
        self._groups.append(Soft(self._native.add_soft_group(clauses, rows, weight), name))
        return self._groups[-1]

    def set_weight(self, group: Soft, weight: Number) -> None:
        """Give a soft group another weight. With 0 it no longer counts."""
        if not isinstance(group, Soft) or self._groups[group.index:group.index + 1] != [group]:
            raise ValueError(f"{group!r} is no soft group of this solver")
        self._native.set_weight(group.index, weight)

    def add_to_objective(self, terms: Terms) -> None:
        """Add (coefficient, literal) terms to the cost. A negative coefficient takes away."""
        self._native.add_to_objective(terms)

    def set_objective(self, terms: Terms) -> None:
        """Replace what `add_to_objective` has added, and all costs of a file. Added soft constraints stay."""
        self._native.set_objective(terms)

    def add_objective(self, terms: Terms) -> None:
        """Add a further objective to minimise, for `solve(lexicographic=True)` and `pareto`. The cost is the first."""
        self._native.add_objective(terms)

    def literal(self, name: str) -> int:
        """The number of the file's 0-1 variable of this name."""
        return self._native.literal(name)

    def literals_for(self, name: str | int, value: Number) -> list[int]:
        """The literals that give a file's variable or an added integer the value, for a start or as assumptions."""
        if isinstance(name, str):
            return self._native.literals_for(name, value)
        return self._native.literals_for_integer(name, value)

    def largest_variable(self) -> int:
        """The largest number of a variable so far. Those above it are free to use."""
        return max(self._native.largest_variable(), self._declared_variables)

    def solve(self, *, time_limit: float | None = None, seed: int = 1, threads: int = 1,
              assumptions: Iterable[int] = (), start: Iterable[int] = (), target: Number | None = None,
              work_limit: int | None = None, memory_limit: int | None = None, preset: str = "auto",
              settings: Mapping[str, object] | None = None, proof: Path | None = None,
              on_improvement: Callable[[Result], object] | None = None,
              on_bound: Callable[[Exact], object] | None = None, gap: float | None = None,
              absolute_gap: Number | None = None, stall: float | None = None, lexicographic: bool = False,
              repeatable: bool = False) -> Result:
        """Search until the answer is proved, a limit is reached or a solution is within the target or a gap.

        The time limit and the stall are in seconds, and the memory limit in MB. With one thread or `repeatable`, a work
        limit gives the same answer each time. The assumptions hold for this call only, and the start may be partial or
        infeasible. `proof` is where to write one for VeriPB. `lexicographic` optimises several objectives in order.
        Ctrl-C, or an exception in a callback, stops the search and is raised; the best answer until then is
        `self.result`, and the exception's `result`.
        """
        def improve(best: _native.Result) -> None:
            self.result = self._result_of(best)
            if on_improvement:
                on_improvement(self.result)

        search = search_with(
            time_limit=time_limit, seed=seed, threads=threads, assumptions=assumptions, start=start, target=target,
            work_limit=work_limit, memory_limit=memory_limit, preset=preset, settings=settings,
            proof=None if proof is None else self._output(proof), on_improvement=on_improvement and improve,
            on_bound=on_bound, gap=gap, absolute_gap=absolute_gap, stall=stall, lexicographic=lexicographic,
            repeatable=repeatable)
        native = self._run(self._native.solve, search)
        result = self.result = self._result_of(native)
        raise_with(search.error or (OSError(native.proof_error) if native.proof_error else None), result)
        return result

    def pareto(self, *, time_limit: float | None = None, assumptions: Iterable[int] = (), seed: int = 1,
               threads: int = 1, work_limit: int | None = None, memory_limit: int | None = None,
               on_point: Callable[[Result], object] | None = None) -> Front:
        """Find the Pareto front of the objectives, or as much of it as the limits allow, evenly spread.

        `on_point` hears of each point once it is proved. After Ctrl-C, the front so far is the exception's `result`.
        """
        search = search_with(
            time_limit=time_limit, assumptions=assumptions, seed=seed, threads=threads, work_limit=work_limit,
            memory_limit=memory_limit, on_improvement=on_point and (lambda point: on_point(self._result_of(point))))
        status, points = self._run(self._native.pareto, search)
        front = Front(STATUSES[status], [self._result_of(point) for point in points])
        raise_with(search.error, front)
        return front

    def explain(self, *, time_limit: float | None = None, assumptions: Iterable[int] = (), seed: int = 1,
                threads: int = 1) -> Explanation:
        """Find a minimal set of hard constraints that cannot hold together, or the smallest within the time limit.

        After Ctrl-C, the smallest until then is the exception's `result`.
        """
        search = search_with(time_limit=time_limit, assumptions=assumptions, seed=seed, threads=threads)
        explanation = explanation_of(self._run(self._native.explain, search))
        raise_with(search.error, explanation)
        return explanation

    def enumerate(self, count: int | None = None, *, time_limit: float | None = None, assumptions: Iterable[int] = (),
                  seed: int = 1, threads: int = 1, onto: Iterable[int | str] | None = None) -> Iterator[Result]:
        """The `count` best solutions of the problem as it is now, in order of cost, or else all optimal ones.

        They differ in the variables of `onto`, by number or by name, or else in any. They are found as they are asked
        for. If the time limit for all of them runs out, it raises TimeoutError, whose `result` is the best candidate
        for the next.
        """
        if count is not None and count < 0:
            raise ValueError(f"the count must not be negative, but is {count}")
        chosen = [onto] if isinstance(onto, str) else list(onto if onto is not None else ())
        if onto is not None and not chosen:
            raise ValueError("onto names no variable")
        enumerator = self._native.enumerate(count is None, assumptions,
                                            [one for one in chosen if not isinstance(one, str)],
                                            [one for one in chosen if isinstance(one, str)])
        begun = time.monotonic()

        def solutions(left: float) -> Iterator[Result]:
            while left > 0:
                search = search_with(time_limit=rest_of(time_limit, begun), seed=seed, threads=threads)
                result = self._result_of(self._run(enumerator.next, search))
                raise_with(search.error, result)
                if result.status is Status.UNSATISFIABLE:
                    return
                if result.status is not Status.OPTIMAL:
                    raise_with(TimeoutError("stopped before the next solution was proved"), result)
                yield result
                left -= 1

        return solutions(float("inf") if count is None else count)

    def interrupt(self) -> None:
        """Make the search at hand return its best answer. It is for callbacks and other threads."""
        if search := self._search:
            search.interrupt()

    def write_opb(self, path: Path) -> None:
        """Write the problem as linear OPB. A proof is checked against this, unless `proof_is_against_file`."""
        self._native.write_opb(self._output(path))

    @property
    def proof_is_against_file(self) -> bool:
        """Whether it was read `for_proof` from a file that the checker reads, and nothing has been added since."""
        return self._native.proof_is_against_file()

    def _output(self, path: Path) -> str:
        if self._file and is_same_file(path, self._file):
            raise FileExistsError(f"{os.fspath(path)}: cannot write: the problem was read from this file")
        return os.fspath(path)

    def _result_of(self, native: _native.Result) -> Result:
        return Result(native, self._declared_variables, self._groups)

    def _run(self, action: Callable[[_native.Search], Answer], search: _native.Search) -> Answer:
        if self._search:
            raise RuntimeError("this solver is in the middle of another call")
        self._search = search
        try:
            return action(search)
        finally:
            self._search = None


def sense_of(sense: str) -> _native.Sense:
    if sense not in SENSES:
        raise ValueError(f"the sense is '>=', '<=', '==' or '!=', not {sense!r}")
    return SENSES[sense]


def search_with(settings: Mapping[str, object] | None = None, **options: object) -> _native.Search:
    def spelled(value: object) -> object:
        return ("on" if value else "off") if isinstance(value, bool) else value

    assignments = [f"{name}={spelled(value)}" for name, value in (settings or {}).items()]
    return _native.Search({**options, "settings": assignments})


def raise_with(error: BaseException | None, result: Result | Explanation | Front) -> None:
    if error is not None:
        vars(error).setdefault("result", result)
        raise error


def rest_of(time_limit: float | None, begun: float) -> float | None:
    """What is no limit is passed on, to be refused."""
    if isinstance(time_limit, (int, float)) and time_limit > 0:
        return max(0.0, time_limit - (time.monotonic() - begun))
    return time_limit


def solve(problem: Path | Formula, time_limit: float | None = None, *, relaxed: bool = False, **options: Any) -> Result:
    """Solve a file in any format, or a PySAT formula. The time limit includes reading it.

    `relaxed` is that of `Solver`, and the other options, such as `seed` and `threads`, are those of `Solver.solve`.
    After Ctrl-C the best answer until then is the `result` of the KeyboardInterrupt.
    """
    begun = time.monotonic()
    if problem is None:
        raise TypeError("expected a path or a PySAT formula, not None")
    solver = Solver(problem, for_proof=options.get("proof") is not None, for_explanation=False, relaxed=relaxed)
    return solver.solve(time_limit=rest_of(time_limit, begun), **options)
