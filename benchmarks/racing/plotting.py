"""Plot score against time."""

from __future__ import annotations

from pathlib import Path

from racing.scoring import Heat, mean_score

POINTS = 60
DECADES = 2


def plot(heats: list[Heat], solvers: list[str], seconds: float, title: str, path: Path) -> None:
    from matplotlib.figure import Figure  # only a plot needs matplotlib

    moments = [seconds * 10 ** (DECADES * (point / POINTS - 1)) for point in range(POINTS + 1)]
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    for solver in solvers:
        axes.plot(moments, [mean_score(heats, solver, moment) for moment in moments], label=solver)
    axes.set(xscale="log", xlabel="seconds", ylabel="score", ylim=(0, 1), title=title)
    axes.xaxis.set_major_formatter("{x:g}")
    axes.grid(alpha=0.3)
    axes.legend(loc="lower right")
    figure.savefig(path, dpi=110)
