"""Ordering, matching and labelling the vertices of graphs, encoded as in the MaxSAT Evaluation."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from random import Random

from generators.cnf import Formula, OrderInteger
from generators.systems import earlier


def rank_aggregation(random: Random, size: int) -> Iterator[str]:
    """WCNF: the order of `size` candidates that disagrees least with fifteen noisy voters (Kemeny)."""
    formula = Formula()
    before = formula.total_order(size)
    merits = [random.random() for _ in range(size)]
    ballots = [[merit + random.gauss(0, 2) for merit in merits] for _ in range(15)]
    for one, other in itertools.combinations(range(size), 2):
        lead = sum(1 if ballot[one] > ballot[other] else -1 for ballot in ballots)
        formula.soft(abs(lead), before[one][other] if lead > 0 else before[other][one])
    yield from formula.lines


def common_subgraph(random: Random, size: int) -> Iterator[str]:
    """WCNF: the matching of two similar graphs with `size` vertices that keeps the most edges."""
    formula = Formula()
    edges = sorted({(earlier(random, vertex, size / 4), vertex) for vertex in range(1, size) for _ in range(3)})
    renamed = random.sample(range(size), size)
    neighbours: list[list[int]] = [[] for _ in range(size)]
    for edge in edges:
        one, other = (renamed[end] for end in edge) if random.random() < 0.85 else random.sample(range(size), 2)
        neighbours[one].append(other)
        neighbours[other].append(one)
    images = [formula.one_of(size) for _ in range(size)]
    for column in zip(*images):
        formula.at_most_one(column)
    for one, other in edges:
        kept = formula.one()
        formula.soft(1, kept)
        for image, own in enumerate(neighbours):
            formula.hard(-kept, -images[one][image], *{images[other][near] for near in own})
    yield from formula.lines


def linear_arrangement(random: Random, size: int) -> Iterator[str]:
    """WCNF: the order of `size` vertices on a line with the shortest edges in all."""
    formula = Formula()
    positions = [OrderInteger(formula, 0, size - 1) for _ in range(size)]
    for place in range(size):
        formula.at_most_one([own.equal_to(place) for own in positions])
    random.shuffle(positions)
    for one, other in sorted({(earlier(random, vertex, 8), vertex) for vertex in range(1, size) for _ in range(2)}):
        length = OrderInteger(formula, 1, size - 1)
        length.charge_above(1, 1)
        for left, right in itertools.combinations(range(size), 2):
            for first, last in itertools.permutations((positions[one], positions[other])):
                formula.hard(first.at_least(left + 1), -last.at_least(right), length.at_least(right - left))
    yield from formula.lines


def entity_resolution(random: Random, size: int) -> Iterator[str]:
    """WCNF: the likeliest world of a Markov logic network that says which of `size` records are the same."""
    formula = Formula()
    entities = [number // 6 + random.randrange(3) for number in range(size)]
    same = {pair: formula.one() for last in range(size) for pair in itertools.product(range(last)[-20:], [last])}
    for (one, other), literal in same.items():
        evidence = random.gauss(60 if entities[one] == entities[other] else -40, 70)
        formula.soft(1 + round(abs(evidence)), literal if evidence > 0 else -literal)
        for middle in range(one + 1, other):
            for implied in (sides := (literal, same[one, middle], same[middle, other])):
                formula.soft(35, *(side if side == implied else -side for side in sides))
    yield from formula.lines
