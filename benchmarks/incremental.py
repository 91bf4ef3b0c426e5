#!/usr/bin/env python3
"""Time IPAMIR libraries on calls under changing assumptions, and compare their answers. Exits 1 if they differ."""

from __future__ import annotations

import argparse
import ctypes
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from random import Random


def read_clauses(path: Path) -> list[tuple[int | None, list[int]]]:
    """Of a plain WCNF file with a clause on each line. A hard one has no weight."""
    top, clauses = None, []
    for first, *words in filter(None, map(str.split, path.read_text().splitlines())):
        if first == "p":
            top = int(words[3])
        elif not first.startswith("c"):
            hard = first == "h" or (top is not None and int(first) >= top)
            clauses.append((None if hard else int(first), [*map(int, words[:-1])]))
    return clauses


def time_calls(library: Path, instance: Path, calls: int, assumed: int) -> tuple[float, list[int | None]]:
    ipamir, clauses = ctypes.CDLL(str(library.resolve())), read_clauses(instance)
    ipamir.ipamir_init.restype, ipamir.ipamir_val_obj.restype = ctypes.c_void_p, ctypes.c_uint64
    solver = ctypes.c_void_p(ipamir.ipamir_init())
    variables = sorted({abs(literal) for _, clause in clauses for literal in clause})
    weights: dict[int, int] = {}
    for relaxer, (weight, clause) in enumerate(clauses, variables[-1] + 1):
        if weight is not None:
            paid = -clause[0] if len(clause) == 1 else relaxer
            weights[paid] = weights.get(paid, 0) + weight
        if weight is None or len(clause) != 1:
            for literal in [*clause, *[relaxer] * (weight is not None), 0]:
                ipamir.ipamir_add_hard(solver, literal)
    for literal, weight in weights.items():
        ipamir.ipamir_add_soft_lit(solver, literal, ctypes.c_uint64(weight))

    random, costs, start = Random(1), [], time.monotonic()
    for _ in range(calls):
        for variable in random.sample(variables, assumed):
            ipamir.ipamir_assume(solver, random.choice((1, -1)) * variable)
        costs.append(ipamir.ipamir_val_obj(solver) if ipamir.ipamir_solve(solver) == 30 else None)
    return time.monotonic() - start, costs


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path, help="WCNF, not compressed")
    parser.add_argument("libraries", type=Path, nargs="+", metavar="library", help="a shared library with IPAMIR")
    parser.add_argument("--calls", type=int, default=30)
    parser.add_argument("--assumed", type=int, default=3, help="random literals for each call (default: 3)")
    arguments = parser.parse_args()
    answers = []
    for library in arguments.libraries:
        with ProcessPoolExecutor(1) as process:  # two versions of a library cannot share one
            seconds, costs = process.submit(time_calls, library, arguments.instance, arguments.calls,
                                            arguments.assumed).result()
        print(f"{library}\t{seconds:.3f} s\t{costs.count(None)} without a solution")
        answers.append(costs)
    return int(any(costs != answers[0] for costs in answers))


if __name__ == "__main__":
    sys.exit(main())
