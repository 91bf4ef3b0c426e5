"""Ratchet, an anytime MaxSAT and pseudo-Boolean optimiser.

`solve` takes a file or a PySAT formula, and `Solver` is the incremental interface. `ratchet.pulp` and `ratchet.cpmpy`
make it a solver for those libraries.
"""

import importlib
from types import ModuleType

from ratchet._answers import Explanation, InputError, Result, Statement, Status
from ratchet._native import version as _version
from ratchet._solver import Solver, solve

__all__ = ["Explanation", "InputError", "Result", "Solver", "Statement", "Status", "solve"]
__version__ = _version


def __getattr__(name: str) -> ModuleType:
    if name in ("pulp", "cpmpy"):
        return importlib.import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
