"""Ratchet as a solver for Pyomo: after `import ratchet.pyomo`, `SolverFactory("ratchet").solve(model)`."""

from __future__ import annotations

import contextlib
import re
import sys
import time
from collections.abc import Iterator
from typing import Any

from pyomo.common.collections import Bunch
from pyomo.common.errors import ApplicationError
from pyomo.common.tempfiles import TempfileManager
from pyomo.core.kernel.block import IBlock
from pyomo.environ import Objective, maximize, minimize
from pyomo.opt import (OptSolver, ProblemFormat, ResultsFormat, Solution, SolutionStatus, SolverFactory, SolverResults,
                       SolverStatus, TerminationCondition)

from ratchet._answers import Explanation, InputError, Result, Statement, Status
from ratchet._modelling import check_options, solve_with_log
from ratchet._native import version
from ratchet._solver import Solver, rest_of

__all__ = ["RatchetSolver"]

PROVED = {Status.OPTIMAL: (SolverStatus.ok, TerminationCondition.optimal),
          Status.UNSATISFIABLE: (SolverStatus.warning, TerminationCondition.infeasible),
          Status.UNBOUNDED: (SolverStatus.warning, TerminationCondition.unbounded)}
STOPPED = {"gap": (SolverStatus.ok, TerminationCondition.optimal),  # within the tolerance, as for its other solvers
           "target": (SolverStatus.ok, TerminationCondition.minFunctionValue),
           "stall": (SolverStatus.ok, TerminationCondition.feasible),
           "time_limit": (SolverStatus.aborted, TerminationCondition.maxTimeLimit),
           "work_limit": (SolverStatus.aborted, TerminationCondition.maxIterations),
           "request": (SolverStatus.aborted, TerminationCondition.userInterrupt),
           "no_strategy": (SolverStatus.aborted, TerminationCondition.resourceInterrupt)}


def load(path: str, symbols: Any, for_explanation: bool = False) -> Solver:
    """An error has the model's names in place of the file's."""
    def own_name(quoted: re.Match[str]) -> str:
        return repr(symbols.bySymbol[quoted[1]].name) if quoted[1] in symbols.bySymbol else quoted[0]

    try:
        return Solver(path, for_explanation=for_explanation)
    except InputError as error:
        raise ApplicationError(re.sub(r"'([^']*)'", own_name, re.sub(r"^.*?:\d+: ", "", str(error)))) from None


def symbols_of(model: Any, key: int) -> Any:
    return (getattr(model, "._symbol_maps") if isinstance(model, IBlock) else model.solutions.symbol_map)[key]


def start_of(solver: Solver, symbols: Any) -> Iterator[int]:
    """A start may be partial, so a value that its variable cannot take is left out."""
    for label, variable in symbols.bySymbol.items():
        if getattr(variable, "is_variable_type", bool)() and variable.value is not None:
            with contextlib.suppress(ValueError, OverflowError):
                value = round(variable.value) if variable.is_integer() else variable.value
                yield from solver.literals_for(label, value)


def results_of(result: Result, model: Any) -> SolverResults:
    results = SolverResults()
    results.solver.name, results.solver.wallclock_time = f"Ratchet {version}", result.seconds
    results.solver.status, results.solver.termination_condition = (
        PROVED.get(result.status) or STOPPED[result.stopped_by or "request"])
    objective = next(model.component_data_objects(Objective, active=True), None)
    results.problem.sense = minimize if objective is None else objective.sense
    if result.values is None or result.cost is None or result.status is Status.UNBOUNDED:
        return results
    cost, bound = float(result.cost), None if result.bound is None else float(result.bound)
    bounds = (cost, bound) if results.problem.sense == maximize else (bound, cost)
    for name, value in zip(("lower_bound", "upper_bound"), bounds):
        if value is not None:
            setattr(results.problem, name, value)
    solution = Solution()
    is_optimal = results.solver.termination_condition == TerminationCondition.optimal
    solution.status = SolutionStatus.optimal if is_optimal else SolutionStatus.feasible
    solution.gap = None if bound is None else abs(cost - bound)
    solution.objective["__default_objective__"] = {"Value": cost}
    solution.variable = {name: {"Value": value if isinstance(value, int) else float(value)}
                         for name, value in result.values.items() if name != "ONE_VAR_CONSTANT"}
    results.solution.insert(solution)
    return results


@SolverFactory.register("ratchet", doc="The Ratchet optimiser for integer programs")
class RatchetSolver(OptSolver):  # type: ignore[misc]
    """Solves models in integers, be they declared so or continuous.

    `solve` takes Pyomo's `timelimit`, `warmstart`, `tee`, `logfile` and `keepfiles`. The `options` are those of
    `ratchet.Solver.solve`. `result` is the last answer.
    """

    def __init__(self, **arguments: Any) -> None:
        super().__init__(**{"type": "ratchet", **arguments})
        self._valid_problem_formats = [ProblemFormat.cpxlp]
        self._valid_result_formats = {ProblemFormat.cpxlp: [ResultsFormat.soln]}
        self.set_problem_format(ProblemFormat.cpxlp)
        self._capabilities = Bunch(linear=True, integer=True, quadratic_objective=True, quadratic_constraint=True,
                                   sos1=True, sos2=True)
        self.result: Result | None = None

    def available(self, exception_flag: bool = True) -> bool:
        """It comes with the package."""
        return True

    def warm_start_capable(self) -> bool:
        """It starts from the variables' values."""
        return True

    def explain(self, model: Any, time_limit: float | None = None) -> Explanation:
        """Find a minimal set of constraints that cannot hold together, each with its name."""
        def named(statement: Statement) -> Statement:
            words = re.split(r"[\s:]+", statement.text or "")
            component = next((one for one in map(symbols.getObject, words) if one is not symbols.UnknownSymbol), None)
            if component is None:
                return statement
            is_variable = getattr(component, "is_variable_type", bool)()
            text = f"{component.lb} <= {component.name} <= {component.ub}" if is_variable else getattr(
                component, "expr", statement.text)
            return Statement(None, str(text), None, component.name)

        with TempfileManager.new_context() as files:
            path = files.create_tempfile(suffix=".lp")
            written = model.write(path)
            symbols = symbols_of(model, written[1] if isinstance(written, tuple) else written)
            found = load(path, symbols, for_explanation=True).explain(time_limit=time_limit)
        conflict, bounds = ([one for one in map(named, part) if one.name] for part in (found.conflict, found.bounds))
        return Explanation(found.status, list(dict.fromkeys(conflict)), found.minimal, bounds)

    def _get_version(self) -> tuple[int, ...]:
        return tuple(map(int, version.split(".")))

    def _default_results_format(self, problem_format: ProblemFormat) -> ResultsFormat:
        return ResultsFormat.soln

    def _presolve(self, model: Any, **arguments: Any) -> None:
        check_options(self.options, ValueError)
        self._begun, self._model = time.monotonic(), model
        self._keepfiles = arguments.pop("keepfiles", False)
        self._warm_start_solve = arguments.pop("warmstart", False)
        TempfileManager.push()
        try:
            super()._presolve(model, **arguments)
        except BaseException:
            TempfileManager.pop()
            raise

    def _apply_solver(self) -> Bunch:
        symbols = symbols_of(self._model, self._smap_id)
        try:
            solver = load(self._problem_files[0], symbols)
        finally:
            TempfileManager.pop(remove=not self._keepfiles)
        if self._keepfiles:
            print(f"Solver problem files: {self._problem_files}")
        options = {"time_limit": self._timelimit, **self.options}
        options["time_limit"] = rest_of(options["time_limit"], self._begun)
        if self._warm_start_solve:
            options["start"] = list(start_of(solver, symbols))
        with contextlib.ExitStack() as stack:
            logs = [stack.enter_context(open(self._log_file, "w"))] if self._log_file else []
            try:
                solve_with_log(solver, options, [*logs, sys.stdout] if self._tee else logs)
            finally:
                self.result = solver.result
        return Bunch(rc=0, log=None)

    def _postsolve(self) -> SolverResults:
        assert self.result is not None
        results, self._model = results_of(self.result, self._model), None
        return results
