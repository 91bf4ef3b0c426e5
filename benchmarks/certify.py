#!/usr/bin/env python3
"""Solve each instance with and without --proof, check the proof with VeriPB, and give what the log costs."""

import argparse
import concurrent.futures
import re
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Run:
    seconds: float
    output: str

    @property
    def proved(self) -> bool:
        decided = "\ns SATISFIABLE" in "\n" + self.output and not re.search(r"(?m)^o ", self.output)
        return decided or bool(re.search(r"(?m)^s (OPTIMUM|UNSAT)", self.output))

    @property
    def verdict(self) -> str:
        verified = re.search(r"(?m)^s VERIFIED (.*)", self.output)
        return verified[1] if verified else " ".join(self.output.split())[-200:]


@dataclass
class Measurement:
    name: str
    plain: Run
    logged: Run
    check: Run
    megabytes: float

    @property
    def accepted(self) -> bool:
        """The checker must also confirm the proof that was claimed, and warn of nothing."""
        bounds = re.fullmatch(r"BOUNDS (\S+) <= obj <= (\S+)", self.check.verdict)
        confirms = bounds[1] == bounds[2] if bounds else self.check.verdict.endswith("SATISFIABLE")
        verified = "s VERIFIED" in self.check.output and "Warning" not in self.check.output
        return verified and (confirms or not self.logged.proved)


def timed(*command: object, limit: float | None = None) -> Run:
    start = time.monotonic()
    try:
        output = subprocess.run([str(word) for word in command], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                text=True, timeout=limit).stdout
    except subprocess.TimeoutExpired:
        output = "out of time"
    return Run(time.monotonic() - start, output)


def measure(path: Path, arguments: argparse.Namespace) -> Measurement:
    with tempfile.TemporaryDirectory() as folder:
        proof, formula = Path(folder) / "proof", path
        plain = timed(arguments.ratchet, "-q", path, arguments.seconds)
        logged = timed(arguments.ratchet, "-q", "--proof", proof, path, arguments.seconds)
        if "convert --to opb" in logged.output:
            formula = Path(folder) / "converted.opb"
            formula.write_text(timed(arguments.ratchet, "convert", path, "--to", "opb").output)
        check = timed(arguments.veripb, formula, proof, limit=arguments.check_seconds)
        result = Measurement(path.name, plain, logged, check, proof.stat().st_size / 1e6)
    print(f"{result.name}\t{plain.proved}\t{plain.seconds:.3f}\t{logged.proved}\t{logged.seconds:.3f}\t"
          f"{result.megabytes:.2f}\t{check.seconds:.3f}\t{result.accepted}\t{check.verdict}", flush=True)
    return result


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instances", type=Path, nargs="+", help="unpacked files; a WCNF's name must end in .wcnf")
    parser.add_argument("--ratchet", default="build/ratchet")
    parser.add_argument("--veripb", default="build/checker/bin/veripb")
    parser.add_argument("--seconds", type=float, default=20)
    parser.add_argument("--check-seconds", type=float, default=3600)
    parser.add_argument("--jobs", type=int, default=1)
    arguments = parser.parse_args()
    print("instance\tproved\tseconds\tproved with log\tseconds with log\tMB\tseconds to check\taccepted\tverdict")
    with concurrent.futures.ThreadPoolExecutor(arguments.jobs) as pool:
        results = list(pool.map(lambda path: measure(path, arguments), arguments.instances))
    slowdowns = [one.logged.seconds / one.plain.seconds for one in results if one.plain.proved and one.logged.proved]
    print(f"accepted {sum(one.accepted for one in results)} of {len(results)}; "
          f"proved {sum(one.plain.proved for one in results)} without the log and "
          f"{sum(one.logged.proved for one in results)} with it; "
          f"median slowdown {statistics.median(slowdowns or [float('nan')]):.2f}; median checking over solving "
          f"{statistics.median(one.check.seconds / one.logged.seconds for one in results):.2f}")


if __name__ == "__main__":
    main()
