"""Lines of WCNF, OPB and WBO. A literal is a variable's number, negative for its negation."""

from __future__ import annotations

import itertools
from collections.abc import Iterable


class Variables:
    def __init__(self) -> None:
        self._numbers = itertools.count(1)

    def one(self) -> int:
        return next(self._numbers)

    def row(self, length: int) -> list[int]:
        return [self.one() for _ in range(length)]

    def grid(self, rows: int, columns: int) -> list[list[int]]:
        return [self.row(columns) for _ in range(rows)]


def clause(literals: Iterable[int], weight: int | None = None) -> str:
    return " ".join(["h" if weight is None else str(weight), *map(str, literals), "0"])


def linear(terms: Iterable[tuple[int, int]]) -> str:
    return " ".join(f"{coefficient:+} {'~' * (literal < 0)}x{abs(literal)}" for coefficient, literal in terms)


def minimise(terms: Iterable[tuple[int, int]]) -> str:
    return f"min: {linear(terms)} ;"


def constraint(terms: Iterable[tuple[int, int]], relation: str, bound: int) -> str:
    return f"{linear(terms)} {relation} {bound} ;"


def count(literals: Iterable[int], relation: str, bound: int) -> str:
    return constraint(((1, literal) for literal in literals), relation, bound)


def implication(premise: int, conclusion: int) -> str:
    return count([-premise, conclusion], ">=", 1)
