"""Ratchet, an anytime MaxSAT and pseudo-Boolean optimiser.

`solve` takes a file or a PySAT formula, and `Solver` is the incremental interface. `ratchet.pulp`, `ratchet.pyomo`,
`ratchet.cpmpy` and `ratchet.pysat` make it a solver for those libraries.
"""

import importlib
from types import ModuleType

from ratchet._answers import Event, Explanation, Front, InputError, Result, Size, Soft, Statement, Status
from ratchet._native import version as _version
from ratchet._solver import Solver, solve

__all__ = ["Event", "Explanation", "Front", "InputError", "Result", "Size", "Soft", "Solver", "Statement", "Status",
           "solve"]
__version__ = _version


def __getattr__(name: str) -> ModuleType:
    if name in ("pulp", "pyomo", "cpmpy", "pysat", "plot"):
        return importlib.import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
