"""Ratchet as a solver for PuLP: `problem.solve(ratchet.pulp.RatchetSolver())`."""

from __future__ import annotations

import contextlib
import math
import re
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from numbers import Integral
from typing import Any

import pulp

from ratchet._answers import Explanation, InputError, Result, Statement, Status
from ratchet._files import warn
from ratchet._modelling import check_options, solve_with_log
from ratchet._numbers import Number, meant_by
from ratchet._solver import Solver, rest_of

__all__ = ["RatchetSolver"]

HAS_STATS = hasattr(pulp, "LpSolveStats")  # from PuLP 4 on, a solve returns these and the problem has no status
OWN_NAMES = {"gapRel": "gap", "gapAbs": "absolute_gap"}
FIRST_ROW_LINE = 4
RELATIONS = {pulp.LpConstraintGE: ">=", pulp.LpConstraintLE: "<=", pulp.LpConstraintEQ: "="}


def is_exact(number: Number) -> bool:
    return isinstance(number, (Integral, Decimal, Fraction))


def text_of(number: Number) -> str:
    if isinstance(number, (Integral, Decimal)):
        value = number if isinstance(number, Decimal) else Decimal(int(number))
    else:  # the file could not tell that a float had only 32 bits
        value = Decimal(repr(float(number if isinstance(number, float) else meant_by(number))))
    if not value.is_finite():
        raise ValueError(f"expected a finite number, not {number!r}")
    return f"{value:+f}"


def made_whole(numbers: list[Number]) -> list[Number]:
    """An LP file's long decimals count as floats, so a row that has exact ones and no floats is multiplied out."""
    if all(type(one) in (int, float) for one in numbers) or not all(is_exact(one) or one % 1 == 0 for one in numbers):
        return numbers
    fractions = [Fraction(one if isinstance(one, (Decimal, Fraction)) else int(one)) for one in numbers]
    denominator = math.lcm(*(one.denominator for one in fractions))
    return [int(one * denominator) for one in fractions]


def bounds_of(variable: Any) -> Iterator[str]:
    for bound, infinity, inwards in ((variable.lowBound, "-inf", math.ceil), (variable.upBound, "inf", math.floor)):
        if bound in (None, math.inf, -math.inf):
            yield infinity
        else:
            yield text_of(inwards(bound) if is_exact(bound) and variable.cat != pulp.LpContinuous else bound)


def sets_of(problem: pulp.LpProblem) -> list[tuple[int, dict[Any, Number]]]:
    """The special ordered sets, each with its type and the weights of its members."""
    by_type = problem._sos_dicts_for_xpress() if HAS_STATS else (problem.sos1, problem.sos2)  # PuLP 4 has no other way
    return [(kind, members) for kind, sets in enumerate(by_type, 1) for members in sets.values()]


class LpText:
    """The problem as an LP file. PuLP's own writer rounds numbers to 12 digits."""

    def __init__(self, problem: pulp.LpProblem) -> None:
        self.problem = problem
        used = problem.exported_variables() if HAS_STATS else problem.variables()
        known = {variable.name for variable in used}
        only_in_sets = {one.name: one for _, members in sets_of(problem) for one in members if one.name not in known}
        self.variables = [*used, *only_in_sets.values()]
        self.names = {variable.name: f"v{index}" for index, variable in enumerate(self.variables)}
        rows = problem.constraints
        self.constraints = dict(enumerate(rows()) if callable(rows) else rows)
        if len(self.names) < len(self.variables):
            problem.checkDuplicateVars()

    def sum_of(self, expression: Any, scaled: Callable[[list[Number]], list[Number]] = list) -> str:
        terms = list(expression.items())
        *factors, constant = map(text_of, scaled([*(factor for _, factor in terms), expression.constant]))
        products = (f"{factor} {self.names[variable.name]}" for factor, (variable, _) in zip(factors, terms))
        return " ".join((*products, constant))

    def lines(self) -> Iterator[str]:
        objective = self.problem.objective
        goal = "Maximize" if self.problem.sense == pulp.LpMaximize else "Minimize"
        yield f"{goal}\n{self.sum_of(objective) if objective else 0}\nSubject To"
        for row in self.constraints.values():
            yield f"row: {self.sum_of(row, made_whole)} {RELATIONS[row.sense]} 0"
        yield "Bounds"
        for variable in self.variables:
            lower, upper = bounds_of(variable)
            yield f"{lower} <= {self.names[variable.name]} <= {upper}"
        yield "General"
        yield from (self.names[variable.name] for variable in self.variables if variable.cat != pulp.LpContinuous)
        yield "SOS"
        for kind, members in sets_of(self.problem):
            yield f"S{kind}:: " + " ".join(f"{self.names[one.name]}:{text_of(members[one])}" for one in members)
        yield "End"

    def in_own_words(self, message: str) -> str:
        """With the user's names in place of the file's."""
        found = re.fullmatch(r"(?s).*?:(\d+): (.*)", message)
        if not found:
            return message
        cause = re.sub(r"'v(\d+)'", lambda name: repr(self.variables[int(name[1])].name), found[2])
        rows, index = list(self.constraints.values()), int(found[1]) - FIRST_ROW_LINE
        return f"{rows[index].name or rows[index]}: {cause}" if 0 <= index < len(rows) and cause == found[2] else cause

    def named(self, statement: Statement) -> Statement:
        """The constraint or the variable's bounds that a line of the file states."""
        index = (statement.line or 0) - FIRST_ROW_LINE
        if index < len(self.constraints):
            key, row = list(self.constraints.items())[index]
            return Statement(None, str(row), index, row.name or (key if isinstance(key, str) else f"_C{index + 1}"))
        text = re.sub(r"\bv(\d+)", lambda name: str(self.variables[int(name[1])].name), statement.text or "")
        index -= len(self.constraints) + 1
        return Statement(None, text, None, self.variables[index].name if index < len(self.variables) else "SOS")


class RatchetSolver(pulp.LpSolver):  # type: ignore[misc]
    """Solves problems in integers, be they declared so or continuous. A float is read as its author meant it.

    It takes PuLP's `timeLimit`, `gapRel`, `gapAbs`, `warmStart`, `msg`, `logPath` and `keepFiles`. Further options,
    such as `seed` and `threads`, are those of `ratchet.Solver.solve`. `result` is the last answer.
    """

    name = "RATCHET"

    def __init__(self, mip: bool = True, msg: bool = False, timeLimit: float | None = None, warmStart: bool = False,
                 gapRel: float | None = None, gapAbs: Number | None = None, logPath: str | None = None,
                 keepFiles: bool = False, **options: Any) -> None:
        if options.pop("options", None):
            raise TypeError("Ratchet takes its options as keywords, and its parameters as settings={name: value}")
        check_options(options)
        super().__init__(mip=mip, msg=msg, timeLimit=timeLimit, warmStart=warmStart, gapRel=gapRel, gapAbs=gapAbs,
                         logPath=logPath, keepFiles=keepFiles, **options)
        self.result: Result | None = None

    def available(self) -> bool:
        """It comes with the package."""
        return True

    def copy(self) -> RatchetSolver:
        """A solver with the same options."""
        return RatchetSolver(self.mip, self.msg, self.timeLimit, **self.optionsDict)

    def actualSolve(self, lp: pulp.LpProblem, **more: Any) -> Any:
        """Solve the problem, and give it its values, even after Ctrl-C. Returns what that version of PuLP expects."""
        begun = time.monotonic()
        clocks = pulp.apis.core.clocks() if HAS_STATS else None
        if not self.mip:
            raise pulp.PulpSolverError("Ratchet solves integer programs only, and not their relaxations")
        given = {"time_limit": self.timeLimit, **self.optionsDict, **more}
        options = {OWN_NAMES.get(name, name): value for name, value in given.items()}
        text = LpText(lp)
        solver = self._load(text, kept=options.pop("keepFiles", False))
        if options.pop("warmStart"):
            options["start"] = list(start_of(solver, text))
        log_path = options.pop("logPath", None)
        options["time_limit"] = rest_of(options["time_limit"], begun)
        with open(log_path, "w") if log_path else contextlib.nullcontext(sys.stdout) as log:
            try:
                result = solve_with_log(solver, options, [log] if log_path or self.msg else [])
            finally:
                self.result = solver.result
                if self.result:
                    assign(self.result, text)
        if not HAS_STATS:
            return lp.status
        bound = None if result.status is Status.UNSATISFIABLE or result.bound is None else float(result.bound)
        return self.buildStats(lp, reason_to_stop(result), result.cost is not None, start=clocks, best_bound=bound)

    def explain(self, lp: pulp.LpProblem) -> Explanation:
        """Find a minimal set of constraints that cannot hold together, each with its name, within the time limit."""
        text = LpText(lp)
        found = self._load(text, for_explanation=True).explain(time_limit=self.timeLimit)
        return Explanation(found.status, [*map(text.named, found.conflict)], found.minimal,
                           [*map(text.named, found.bounds)])

    @staticmethod
    def _load(text: LpText, kept: bool = False, for_explanation: bool = False) -> Solver:
        """A file that is kept gets the name that PuLP's other solvers give theirs, and a list of the names in it."""
        name = re.sub(r"[^\w.-]", "_", text.problem.name) + "-pulp.lp"
        with (open(name, "w", encoding="utf-8") if kept else tempfile.NamedTemporaryFile("w", suffix=".lp") as file,
              warnings.catch_warnings(record=True) as remarks):
            file.writelines(line + "\n" for line in text.lines())
            if kept:
                file.writelines(f"\\ {short} is {long!r}\n" for long, short in text.names.items())
            file.flush()
            try:
                solver = Solver(file.name, for_explanation=for_explanation)
            except InputError as error:
                raise pulp.PulpSolverError(text.in_own_words(str(error))) from None
        for remark in remarks:
            warn(text.in_own_words(str(remark.message)))
        return solver


def start_of(solver: Solver, text: LpText) -> Iterator[int]:
    """A start may be partial, so a value that its variable cannot take is left out."""
    for variable in text.variables:
        if variable.varValue is not None:
            with contextlib.suppress(ValueError, OverflowError):
                value = variable.varValue if variable.cat == pulp.LpContinuous else round(variable.varValue)
                yield from solver.literals_for(text.names[variable.name], value)


def reason_to_stop(result: Result) -> Any:
    """The status in PuLP 4, which counts a target as a gap and work as time."""
    status = pulp.LpSolveStatus
    proved = {Status.OPTIMAL: status.Optimal, Status.UNSATISFIABLE: status.Infeasible,
              Status.UNBOUNDED: status.Unbounded}
    stopped = {"target": status.GapLimit, "gap": status.GapLimit, "time_limit": status.TimeLimit,
               "work_limit": status.TimeLimit}
    return proved.get(result.status, stopped.get(result.stopped_by or "", status.Stopped))


def statuses_of(result: Result) -> tuple[int, int]:
    """Before PuLP 4 there is no status for a solution that is not proved optimal, so only the second tells of one.

    Within the gap the first says Optimal, as it does for PuLP's other solvers.
    """
    if result.stopped_by == "gap":
        return pulp.LpStatusOptimal, pulp.LpSolutionIntegerFeasible
    return {Status.OPTIMAL: (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
            Status.SATISFIABLE: (pulp.LpStatusNotSolved, pulp.LpSolutionIntegerFeasible),
            Status.UNSATISFIABLE: (pulp.LpStatusInfeasible, pulp.LpSolutionInfeasible),
            Status.UNBOUNDED: (pulp.LpStatusUnbounded, pulp.LpSolutionUnbounded),
            Status.UNKNOWN: (pulp.LpStatusNotSolved, pulp.LpSolutionNoSolutionFound)}[result.status]


def assign(result: Result, text: LpText) -> None:
    if not HAS_STATS:
        text.problem.assignStatus(*statuses_of(result))
    for variable in text.variables:
        value = None if result.cost is None else result[text.names[variable.name]]
        variable.varValue = value if value is None or isinstance(value, int) else float(value)
    for row in text.constraints.values():
        row.slack = None if result.cost is None else -row.value()


getattr(pulp.apis, "_all_solvers", []).append(RatchetSolver)  # for getSolver and listSolvers, which have no other way
