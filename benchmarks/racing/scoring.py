"""The anytime score of a race."""

from __future__ import annotations

from dataclasses import dataclass, field
from statistics import fmean

from racing.running import Run


def score(cost: int | None, best: int) -> float:
    """For costs that are not negative, this is the MaxSAT Evaluation's (best + 1) / (cost + 1)."""
    if cost is None:
        return 0.0
    return max(0.0, 1 - abs(cost - best) / (max(abs(cost), abs(best)) + 1))


@dataclass
class Heat:
    """All solvers' runs on one instance."""

    file: str
    best_known: int | None
    maximises: bool = False
    runs: dict[str, Run] = field(default_factory=dict)
    recipe: tuple[str, int, int] | None = None  # the family, size and seed of a generated one

    def best(self) -> int:
        costs = [self.best_known, *(run.cost_at() for run in self.runs.values())]
        return (max if self.maximises else min)((cost for cost in costs if cost is not None), default=0)

    def best_of(self, solvers: list[str]) -> Run:
        """The run of a solver that has, at each moment, the best answer of these."""
        runs = [self.runs[solver] for solver in solvers if not self.runs[solver].fault]
        best = Run(proved=any(run.proved for run in runs))
        for moment, cost in sorted(point for run in runs for point in run.timeline):
            so_far = best.timeline[-1][1] if best.timeline else cost
            best.timeline.append((moment, (max if self.maximises else min)(cost, so_far)))
        return best

    def at_best_known(self, solver: str) -> bool:
        cost = self.runs[solver].cost_at()
        goal = self.best() if self.best_known is None else self.best_known
        return cost is not None and (cost >= goal if self.maximises else cost <= goal)


def mean_score(heats: list[Heat], solver: str, seconds: float = float("inf")) -> float:
    return fmean(score(heat.runs[solver].cost_at(seconds), heat.best()) for heat in heats)


def summary(heats: list[Heat], solvers: list[str], moments: list[float]) -> str:
    rows: list[list[object]] = [["Solver", *(f"At {moment:g} s" for moment in moments), "Score",
                                 f"Feasible (of {len(heats)})", "At best known", "Wrong", "Proved"]]
    for solver in solvers:
        feasible = sum(heat.runs[solver].cost_at() is not None for heat in heats)
        at_best = sum(heat.at_best_known(solver) for heat in heats)
        wrong = sum(bool(heat.runs[solver].fault) for heat in heats)
        proved = sum(heat.runs[solver].proved and not heat.runs[solver].fault for heat in heats)
        scores = (f"{mean_score(heats, solver, moment):.3f}" for moment in (*moments, float("inf")))
        rows.append([solver, *scores, feasible, at_best, wrong, proved])
    lines = ["| " + " | ".join(map(str, row)) + " |" for row in rows]
    lines.insert(1, "|---" * len(rows[0]) + "|")
    return "\n".join(lines)
