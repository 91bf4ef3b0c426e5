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

    def best(self) -> int:
        costs = [self.best_known, *(run.cost_at() for run in self.runs.values())]
        return (max if self.maximises else min)((cost for cost in costs if cost is not None), default=0)

    def at_best_known(self, solver: str) -> bool:
        cost = self.runs[solver].cost_at()
        goal = self.best() if self.best_known is None else self.best_known
        return cost is not None and (cost >= goal if self.maximises else cost <= goal)


def mean_score(heats: list[Heat], solver: str, seconds: float = float("inf")) -> float:
    return fmean(score(heat.runs[solver].cost_at(seconds), heat.best()) for heat in heats)


def summary(heats: list[Heat], solvers: list[str]) -> str:
    lines = [f"| Solver | Score | Feasible (of {len(heats)}) | At best known | Wrong | Proved |", "|---" * 6 + "|"]
    for solver in solvers:
        feasible = sum(heat.runs[solver].cost_at() is not None for heat in heats)
        at_best = sum(heat.at_best_known(solver) for heat in heats)
        wrong = sum(bool(heat.runs[solver].fault) for heat in heats)
        proved = sum(heat.runs[solver].proved and not heat.runs[solver].fault for heat in heats)
        lines.append(f"| {solver} | {mean_score(heats, solver):.3f} | {feasible} | {at_best} | {wrong} | {proved} |")
    return "\n".join(lines)
