"""Plain families that stream, for samples and for tests of scale."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random

from generators.writing import Variables, clause, constraint, count, minimise


def planted(random: Random, size: int) -> Iterator[str]:
    """WCNF: `size` variables, 3 * size hard ternary clauses that one hidden assignment satisfies, and soft ones."""
    hidden = [random.choice((1, -1)) * variable for variable in range(1, max(3, size) + 1)]
    for _ in range(3 * size):
        true, *others = random.sample(hidden, 3)
        yield clause([true, *(random.choice((1, -1)) * literal for literal in others)])
    for _ in range(size):
        literals = random.sample(hidden, random.randint(1, 2))
        yield clause((random.choice((1, -1)) * literal for literal in literals), random.randint(1, 100))


def max_cut(random: Random, size: int) -> Iterator[str]:
    """WCNF: the largest cut of a graph with `size` vertices and five times as many edges."""
    for _ in range(5 * size):
        one, other = random.sample(range(1, max(2, size) + 1), 2)
        yield clause([one, other], 1)
        yield clause([-one, -other], 1)


def set_cover(random: Random, size: int) -> Iterator[str]:
    """WCNF: the cheapest of `size` sets that cover as many elements."""
    sets = range(1, size + 1)
    for _ in sets:
        yield clause(random.sample(sets, min(size, 8)))
    for variable in sets:
        yield clause([-variable], random.randint(1, 100))


def knapsack(random: Random, size: int) -> Iterator[str]:
    """OPB: `size` items whose profits follow their weights, and room for half the weight."""
    items = [(random.randint(1, 1000), variable) for variable in range(1, size + 1)]
    yield minimise((-weight - random.randint(0, 200), variable) for weight, variable in items)
    yield constraint(items, "<=", sum(weight for weight, _ in items) // 2)


def loose_rows(random: Random, size: int) -> Iterator[str]:
    """OPB: `size` variables with costs, and twice as many rows of ten terms, of which a quarter must hold."""
    variables = range(1, max(10, size) + 1)
    yield minimise((random.randint(1, 100), variable) for variable in variables)
    for _ in range(2 * size):
        terms = [(random.randint(1, 9), random.choice((1, 1, 1, -1)) * variable)
                 for variable in random.sample(variables, 10)]
        yield constraint(terms, ">=", sum(coefficient for coefficient, _ in terms) // 4)


def hub(random: Random, size: int) -> Iterator[str]:
    """WCNF: one variable in `size` hard clauses, and one hard clause of `size` literals."""
    spokes = range(2, max(2, size) + 2)
    yield clause(spokes)
    for variable in spokes:
        yield clause([random.choice((1, -1)), *random.sample(spokes, 2)])
        yield clause([-variable], random.randint(1, 100))


def roster(random: Random, size: int) -> Iterator[str]:
    """WBO: `size` workers take three of seven days each, with soft staffing levels and wishes."""
    works = Variables().grid(size, 7)
    yield "soft: ;"
    for week in works:
        yield count(week, "=", 3)
        yield f"[{random.randint(1, 9)}] " + count(random.sample(week, 3), "<=", 0)
    for day in zip(*works):
        yield f"[{random.randint(10, 30)}] " + count(day, "=", random.randint(size // 3, size // 2 + 1))
