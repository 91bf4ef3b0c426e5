"""Cost and bound against time: `result.plot()`, or `python -m ratchet.plot report.json picture.png`."""

from __future__ import annotations

import argparse
import json
import os
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from ratchet._answers import Event, Result
from ratchet._files import Path, is_same_file

__all__ = ["draw"]

MARKERS = "osD^vP*Xp<>h"  # so that finders differ without their colours too


@dataclass(frozen=True)
class Run:
    title: str
    events: list[Event]
    seconds: float
    last_bound: Decimal | int | None


def run_of_report(path: Path) -> Run:
    with open(path, encoding="utf-8") as file:
        try:
            report = json.load(file)
            costs = [Event(one["seconds"], Decimal(one["cost"]), one["engine"])
                     for one in report["improvements"] if one["cost"] is not None]
            bounds = [Event(one["seconds"], Decimal(one["bound"]), None) for one in report["bounds"]]
            return Run(f"{report['instance'] or 'standard input'}: {report['status']}", costs + bounds,
                       report["seconds"], report["bound"] and Decimal(report["bound"]))
        except (ValueError, LookupError, TypeError, ArithmeticError):
            raise ValueError(f"{os.fspath(path)}: this is no report of Ratchet") from None


def draw_steps(axes: Any, events: list[Event], seconds: float, **style: object) -> None:
    if events:
        axes.step([*(one.seconds for one in events), seconds], [float(one.value) for one in [*events, events[-1]]],
                  where="post", **style)


def draw(source: Result | Path, path: Path | None = None) -> Any:
    """Draw a result or a report's file, with the strategy that found each solution. Returns matplotlib's figure."""
    from matplotlib.figure import Figure

    if isinstance(source, Result):
        run = Run(str(source.status), source.history, source.seconds, None if source.cost is None else source.bound)
    elif path is not None and is_same_file(source, path):
        raise FileExistsError(f"{os.fspath(path)}: cannot write: the report was read from this file")
    else:
        run = run_of_report(source)
    costs = [one for one in run.events if one.finder is not None]
    bounds = [one for one in run.events if one.finder is None]
    if run.last_bound is not None:
        bounds.append(Event(run.seconds, run.last_bound, None))

    figure = Figure(figsize=(8, 4.5), layout="constrained")
    axes = figure.subplots()
    draw_steps(axes, costs, run.seconds, color="0.3", label="cost")
    draw_steps(axes, bounds, run.seconds, color="0.3", linestyle="--", label="bound")
    for place, finder in enumerate(dict.fromkeys(one.finder for one in costs)):
        found = [one for one in costs if one.finder == finder]
        axes.scatter([one.seconds for one in found], [float(one.value) for one in found], s=20, zorder=3,
                     marker=MARKERS[place % len(MARKERS)], label=finder)
    axes.set(xscale="log", xlabel="seconds", ylabel="cost")
    axes.set_title(run.title, parse_math=False)
    if costs or bounds:
        figure.legend(loc="outside right upper")
    if path is not None:
        figure.savefig(path)
    return figure


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m ratchet.plot", description="Draws cost and bound against time.")
    parser.add_argument("report", help="what 'ratchet --json' wrote")
    parser.add_argument("picture", help="the file to write; its ending, such as .png, .svg or .pdf, gives the format")
    arguments = parser.parse_args()
    try:
        draw(arguments.report, arguments.picture)
    except (OSError, ValueError, ImportError) as error:
        parser.exit(1, f"{error}\n")


if __name__ == "__main__":
    main()
