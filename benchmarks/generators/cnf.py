"""A WCNF formula that is built with the usual encodings."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence

from generators.writing import Variables, clause

TRUE = 2 ** 62  # a literal that clauses are simplified by, and that is never written
FALSE = -TRUE


class Formula(Variables):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[str] = []

    def hard(self, *literals: int) -> None:
        self.soft(None, *literals)

    def soft(self, weight: int | None, *literals: int) -> None:
        if TRUE not in literals:
            self.lines.append(clause((literal for literal in literals if literal != FALSE), weight))

    def all_of(self, literals: Iterable[int]) -> int:
        inputs = [literal for literal in dict.fromkeys(literals) if literal != TRUE]
        if FALSE in inputs:
            return FALSE
        if len(inputs) <= 1:
            return inputs[0] if inputs else TRUE
        output = self.one()
        self.hard(output, *(-literal for literal in inputs))
        for literal in inputs:
            self.hard(-output, literal)
        return output

    def any_of(self, literals: Iterable[int]) -> int:
        return -self.all_of(-literal for literal in literals)

    def at_most_one(self, literals: Sequence[int]) -> None:
        """In pairs if they are few, and by Sinz's ladder otherwise."""
        if len(literals) <= 6:
            for one, other in itertools.combinations(literals, 2):
                self.hard(-one, -other)
            return
        earlier = FALSE
        for literal, rung in zip(literals, [*self.row(len(literals) - 1), TRUE]):
            self.hard(-earlier, -literal)
            self.hard(-earlier, rung)
            self.hard(-literal, rung)
            earlier = rung

    def one_of(self, count: int) -> list[int]:
        choices = self.row(count)
        self.hard(*choices)
        self.at_most_one(choices)
        return choices

    def count_true(self, literals: Sequence[int], limit: int) -> list[int]:
        """Bailleux and Boufkhad's totalizer. The output at index n must be true if more than n literals are."""
        if len(literals) <= 1:
            return list(literals)
        middle = len(literals) // 2
        left, right = self.count_true(literals[:middle], limit), self.count_true(literals[middle:], limit)
        outputs = self.row(min(limit, len(literals)))
        for (some, one), (more, other) in itertools.product(enumerate([TRUE, *left]), enumerate([TRUE, *right])):
            if 0 < some + more <= len(outputs):
                self.hard(-one, -other, outputs[some + more - 1])
        return outputs

    def at_most(self, literals: Sequence[int], bound: int) -> None:
        for output in self.count_true(literals, bound + 1)[bound:]:
            self.hard(-output)

    def total_order(self, count: int) -> list[list[int]]:
        """For each two items, whether the first is before the second."""
        before = [[FALSE] * count for _ in range(count)]
        for one, other in itertools.combinations(range(count), 2):
            before[one][other] = self.one()
            before[other][one] = -before[one][other]
        for first, second, third in itertools.combinations(range(count), 3):
            self.hard(before[first][second], before[second][third], before[third][first])
            self.hard(before[second][first], before[third][second], before[first][third])
        return before


class OrderInteger:
    """An integer with a literal for each lower bound (Tamura, Taga, Kitagawa and Banbara)."""

    def __init__(self, formula: Formula, lowest: int, highest: int) -> None:
        self.formula, self.lowest, self.highest = formula, lowest, highest
        self._bounds = formula.row(highest - lowest)
        for lower, higher in zip(self._bounds, self._bounds[1:]):
            formula.hard(-higher, lower)

    def at_least(self, value: int) -> int:
        if value <= self.lowest:
            return TRUE
        return FALSE if value > self.highest else self._bounds[value - self.lowest - 1]

    def equal_to(self, value: int) -> int:
        return self.formula.all_of((self.at_least(value), -self.at_least(value + 1)))

    def precede(self, other: OrderInteger, gap: int, condition: int = TRUE) -> None:
        for value in range(self.lowest, self.highest + 1):
            self.formula.hard(-condition, -self.at_least(value), other.at_least(value + gap))

    def charge_above(self, free: int, weight: int) -> None:
        for value in range(free + 1, self.highest + 1):
            self.formula.soft(weight, -self.at_least(value))
