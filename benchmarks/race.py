#!/usr/bin/env python3
"""Race solvers on a table of instances, check their answers, and print their scores. Exits 1 if an answer is wrong."""

from __future__ import annotations

import argparse
import csv
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from random import Random

from generate import write_instance
from racing.checking import check
from racing.instances import UNPACKERS, WrongAnswer, read_instance, unpack
from racing.plotting import plot
from racing.running import run_solver
from racing.scoring import Heat, summary


def parse_solver(text: str) -> tuple[str, str]:
    name, _, command = text.partition("=")
    if not name or not command:
        raise argparse.ArgumentTypeError(f"expected NAME=COMMAND, found {text!r}")
    return name, command


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path, help="tab-separated, with the column 'file', optionally 'best_known', and "
                        "'family', 'size' and 'seed' for instances that are to be generated")
    parser.add_argument("--instances", type=Path, metavar="DIR", help="where the files are (default: by the table)")
    parser.add_argument("--solver", type=parse_solver, action="append", required=True, metavar="NAME=COMMAND",
                        help="may hold {instance} and {seconds}; by default the instance is appended")
    parser.add_argument("--trust", action="append", default=[], metavar="NAME",
                        help="take this solver's o lines unchecked, because it prints no standard answer")
    parser.add_argument("--seconds", type=float, default=10, help="wall time until SIGTERM (default: 10)")
    parser.add_argument("--at", type=float, action="append", default=[], metavar="SECONDS",
                        help="also give the scores at this earlier time")
    parser.add_argument("--best-of", type=lambda text: text.split(","), metavar="NAME,NAME",
                        help="also score the best of these solvers, taken instance by instance")
    parser.add_argument("--draw", type=int, metavar="COUNT", help="race only so many instances, drawn by a fixed seed")
    parser.add_argument("--jobs", type=int, default=1, help="instances raced at once (default: 1)")
    parser.add_argument("--plot", type=Path, metavar="IMAGE", help="plot score against time")
    parser.add_argument("--costs", type=Path, metavar="TSV", help="write each solver's cost on each instance")
    parser.add_argument("--progress", action="store_true", help="print each instance's costs to standard error")
    arguments = parser.parse_args()
    for name in set(arguments.best_of or ()) - set(dict(arguments.solver)):
        parser.error(f"--best-of: no solver is named {name!r}")
    return arguments


def run_heat(heat: Heat, arguments: argparse.Namespace) -> Heat:
    """Unpacking and checking take turns with the solvers, so at most --jobs things ever run."""
    packed: Path = (arguments.instances or arguments.table.parent) / heat.file
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / (packed.stem if packed.suffix in UNPACKERS else packed.name)
        if heat.recipe:
            with path.open("w") as file:
                write_instance(*heat.recipe, file)
        else:
            path.write_bytes(unpack(packed))
        heat.runs = {name: run_solver(command, path, arguments.seconds) for name, command in arguments.solver}
        instance = read_instance(path)
    heat.maximises = instance.maximises
    for name, run in heat.runs.items():
        try:
            if name not in arguments.trust:
                check(instance, run.output, heat.best_known)
        except WrongAnswer as fault:
            run.fault = str(fault)
            print(f"{name} is wrong on {heat.file}: {fault}", file=sys.stderr)
        run.output = ""
    if arguments.progress:
        costs = ", ".join(f"{name} {run.cost_at()}" for name, run in heat.runs.items())
        print(f"{heat.file}: {costs}", file=sys.stderr)
    return heat


def read_table(path: Path) -> list[Heat]:
    with path.open(newline="") as file:
        return [Heat(row["file"], int(row["best_known"]) if row.get("best_known") else None,
                     recipe=(row["family"], int(row["size"]), int(row["seed"])) if row.get("seed") else None)
                for row in csv.DictReader(file, delimiter="\t")]


def write_costs(heats: list[Heat], solvers: list[str], path: Path) -> None:
    with path.open("w", newline="") as file:
        writer = csv.writer(file, delimiter="\t", lineterminator="\n")
        writer.writerow(["file", "best_known", *solvers])
        for heat in heats:
            writer.writerow([heat.file, heat.best_known, *(heat.runs[name].cost_at() for name in solvers)])


def main() -> int:
    arguments = parse_arguments()
    solvers = [name for name, _ in arguments.solver]
    try:
        heats = read_table(arguments.table)
        if arguments.draw:
            heats = Random(1).sample(heats, min(arguments.draw, len(heats)))
        with ProcessPoolExecutor(arguments.jobs) as pool:
            heats = list(pool.map(run_heat, heats, [arguments] * len(heats)))
    except OSError as error:
        sys.exit(f"race: {error}")
    if arguments.best_of:
        solvers.append("best of " + ", ".join(arguments.best_of))
        for heat in heats:
            heat.runs[solvers[-1]] = heat.best_of(arguments.best_of)
    print(summary(heats, solvers, arguments.at))
    if arguments.costs:
        write_costs(heats, solvers, arguments.costs)
    if arguments.plot:
        plot(heats, solvers, arguments.seconds, arguments.table.stem, arguments.plot)
    return int(any(run.fault for heat in heats for run in heat.runs.values()))


if __name__ == "__main__":
    sys.exit(main())
