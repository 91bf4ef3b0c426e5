"""Judge a solver's output against its instance."""

from __future__ import annotations

from racing.instances import Instance, WrongAnswer


def check(instance: Instance, output: str, best_known: int | None = None) -> tuple[str, int | None]:
    """Return the status and the true cost, or raise WrongAnswer."""
    lines: dict[str, list[str]] = {"o": [], "s": [], "v": []}
    for line in output.splitlines():
        if line[:2].rstrip() in lines:
            lines[line[0]].append(line[2:].strip())
    if len(lines["s"]) != 1:
        raise WrongAnswer(f"{len(lines['s'])} s lines")
    status = lines["s"][0]
    if status == "UNSATISFIABLE" and best_known is not None:
        raise WrongAnswer("a solvable instance is called unsatisfiable")
    if status not in ("SATISFIABLE", "OPTIMUM FOUND"):
        if lines["o"]:
            raise WrongAnswer("a cost without a solution")
        return status, None
    cost = instance.cost(" ".join(lines["v"]))
    if cost is None:
        return status, None
    if lines["o"][-1:] != [str(cost)]:
        raise WrongAnswer(f"the solution costs {cost}, which is not the last o line")
    sign = -1 if instance.maximises else 1
    if status == "OPTIMUM FOUND" and best_known is not None and sign * cost > sign * best_known:
        raise WrongAnswer(f"{cost} is called optimal, but {best_known} is known")
    return status, cost
