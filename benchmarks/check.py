#!/usr/bin/env python3
"""Check a solver's output, read from standard input, against its instance. Exits 1 unless it holds a solution."""

import argparse
import sys
from pathlib import Path

from racing.checking import check
from racing.instances import WrongAnswer, read_instance


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path)
    try:
        status, cost = check(read_instance(parser.parse_args().instance), sys.stdin.read())
    except (WrongAnswer, OSError) as fault:
        sys.exit(f"wrong: {fault}")
    if status not in ("SATISFIABLE", "OPTIMUM FOUND"):
        sys.exit(f"no solution: {status}")
    print(f"checked: {status}" + ("" if cost is None else f", cost {cost}"))


if __name__ == "__main__":
    main()
