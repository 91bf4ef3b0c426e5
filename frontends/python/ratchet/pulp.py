"""Ratchet as a solver for PuLP: `problem.solve(ratchet.pulp.RatchetSolver())`."""

from __future__ import annotations

import math
import re
import tempfile
import time
import warnings
from collections.abc import Iterator
from typing import Any

import pulp

from ratchet._answers import InputError, Result, Status
from ratchet._numbers import decimal_of
from ratchet._solver import Solver, rest_of

__all__ = ["RatchetSolver"]

# PuLP has no status for a solution that is not proved optimal, so only `sol_status` tells of one.
STATUSES = {Status.OPTIMAL: (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
            Status.SATISFIABLE: (pulp.LpStatusNotSolved, pulp.LpSolutionIntegerFeasible),
            Status.UNSATISFIABLE: (pulp.LpStatusInfeasible, pulp.LpSolutionInfeasible),
            Status.UNKNOWN: (pulp.LpStatusNotSolved, pulp.LpSolutionNoSolutionFound)}
RELATIONS = {pulp.LpConstraintGE: ">=", pulp.LpConstraintLE: "<=", pulp.LpConstraintEQ: "="}


class LpText:
    """The problem as an LP file. PuLP's own writer rounds numbers to 12 digits."""

    def __init__(self, problem: pulp.LpProblem) -> None:
        self.problem = problem
        self.variables = problem.variables()
        self.names = {variable.name: f"v{index}" for index, variable in enumerate(self.variables)}
        rows = problem.constraints
        self.constraints = dict(enumerate(rows()) if callable(rows) else rows)
        if len(self.names) < len(self.variables):
            problem.checkDuplicateVars()

    def sum_of(self, expression: Any) -> str:
        terms = (f"{decimal_of(factor):+f} {self.names[variable.name]}" for variable, factor in expression.items())
        return " ".join((*terms, f"{decimal_of(expression.constant):+f}"))

    def lines(self) -> Iterator[str]:
        goal = "Maximize" if self.problem.sense == pulp.LpMaximize else "Minimize"
        yield f"{goal}\n{self.sum_of(self.problem.objective or pulp.LpAffineExpression())}\nSubject To"
        for row in self.constraints.values():
            yield f"row: {self.sum_of(row)} {RELATIONS[row.sense]} 0"
        yield "Bounds"
        for variable in self.variables:
            lower, upper = (infinity if bound in (None, math.inf, -math.inf) else f"{decimal_of(bound):f}"
                            for bound, infinity in ((variable.lowBound, "-inf"), (variable.upBound, "inf")))
            yield f"{lower} <= {self.names[variable.name]} <= {upper}"
        yield "General"
        yield from (self.names[variable.name] for variable in self.variables if variable.cat != pulp.LpContinuous)
        yield "End"

    def in_own_words(self, message: str) -> str:
        """With the user's names in place of the file's."""
        found = re.fullmatch(r"(?s).*?:(\d+): (.*)", message)
        if not found:
            return message
        cause = re.sub(r"'v(\d+)'", lambda name: repr(self.variables[int(name[1])].name), found[2])
        rows, index = list(self.constraints.values()), int(found[1]) - 4
        return f"{rows[index].name or rows[index]}: {cause}" if 0 <= index < len(rows) and cause == found[2] else cause


class RatchetSolver(pulp.LpSolver):  # type: ignore[misc]
    """Solves problems whose variables are all bounded integers, exactly. A float means its shortest decimal form.

    It takes PuLP's `timeLimit`, and `warmStart` for the values of the binary variables. Further options, such as `seed`
    and `threads`, are those of `ratchet.Solver.solve`. With `msg` it prints each better cost. `result` is the last
    answer.
    """

    name = "RATCHET"

    def __init__(self, mip: bool = True, msg: bool = False, timeLimit: float | None = None, warmStart: bool = False,
                 **options: Any) -> None:
        super().__init__(mip=mip, msg=msg, timeLimit=timeLimit, warmStart=warmStart, **options)
        self.result: Result | None = None

    def available(self) -> bool:
        """It comes with the package."""
        return True

    def copy(self) -> RatchetSolver:
        """A solver with the same options."""
        return RatchetSolver(self.mip, self.msg, self.timeLimit, **self.optionsDict)

    def actualSolve(self, lp: pulp.LpProblem, **more: Any) -> int:
        """Solve the problem, and give it its status and values, even after Ctrl-C."""
        begun = time.monotonic()
        if not self.mip or lp.sos1 or lp.sos2:
            raise pulp.PulpSolverError("Ratchet solves integer programs only, with no special ordered sets")
        text = LpText(lp)
        solver = self._load(text)
        options = {**self.optionsDict, **more}
        if options.pop("warmStart"):
            options["start"] = [solver.literal(text.names[one.name]) * (1 if one.varValue > 0.5 else -1)
                                for one in text.variables if one.isBinary() and one.varValue is not None]
        if self.msg:
            options.setdefault("on_improvement", lambda best: print(f"Ratchet: {best.cost}"))
        try:
            solver.solve(time_limit=rest_of(options.pop("time_limit", self.timeLimit), begun), **options)
        finally:
            self.result = solver.result
            if self.result:
                assign(self.result, text)
        return int(lp.status)

    @staticmethod
    def _load(text: LpText) -> Solver:
        with tempfile.NamedTemporaryFile("w", suffix=".lp") as file, warnings.catch_warnings(record=True) as remarks:
            file.writelines(line + "\n" for line in text.lines())
            file.flush()
            try:
                solver = Solver(file.name, for_explanation=False)
            except InputError as error:
                raise pulp.PulpSolverError(text.in_own_words(str(error))) from None
        for remark in remarks:
            warnings.warn(text.in_own_words(str(remark.message)), stacklevel=4)
        return solver


def assign(result: Result, text: LpText) -> None:
    text.problem.assignStatus(*STATUSES[result.status])
    for variable in text.variables:
        value = None if result.cost is None else result[text.names[variable.name]]
        variable.varValue = value if value is None or isinstance(value, int) else float(value)
    for row in text.constraints.values():
        row.slack = None if result.cost is None else -row.value()


getattr(pulp.apis, "_all_solvers", []).append(RatchetSolver)  # for getSolver and listSolvers, which have no other way
