"""What the interfaces to PuLP and Pyomo have in common."""

from __future__ import annotations

import inspect
from collections.abc import Iterable, Sequence
from typing import Any, TextIO

from ratchet._answers import Result
from ratchet._solver import Solver

SOLVE_OPTIONS = frozenset(inspect.signature(Solver.solve).parameters) - {"self"}


def check_options(names: Iterable[str], error: type[Exception] = TypeError) -> None:
    for name in names:
        if name not in SOLVE_OPTIONS:
            raise error(f"Ratchet has no option {name!r}; there are {', '.join(sorted(SOLVE_OPTIONS))}")


def solve_with_log(solver: Solver, options: dict[str, Any], logs: Sequence[TextIO]) -> Result:
    """Writes a line for each better cost, and one at the end."""
    def write(result: Result, *more: str) -> None:
        gap = [] if result.gap is None else [f"gap {result.gap:.2%}"]
        facts = [f"{result.seconds:.2f} s", f"cost {result.cost}", f"bound {result.bound}", *gap, *more]
        for log in logs:
            print("Ratchet:", ", ".join(facts), file=log, flush=True)

    def improve(best: Result) -> None:
        write(best)
        if options.get("on_improvement"):
            options["on_improvement"](best)

    result = solver.solve(**{**options, "on_improvement": improve} if logs else options)
    write(result, str(result.status), f"stopped by {result.stopped_by}")
    return result
