"""Analysing, diagnosing and configuring systems, and auctions, encoded as in the MaxSAT Evaluation."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from random import Random

from generators.cnf import FALSE, TRUE, Formula


def earlier(random: Random, count: int, reach: float) -> int:
    """An index below the count, most often within the reach of it."""
    return count - 1 - int(random.expovariate(1 / reach)) % count


def abstraction(random: Random, size: int) -> Iterator[str]:
    """WCNF: the fewest refinements of an analysis with `size` facts that keep Horn rules from deriving its alarms."""
    formula = Formula()
    coarse = formula.row(2 + size // 20)
    facts = [TRUE]
    for number in range(size):
        fact = formula.one()
        for _ in range(random.choice((1, 2, 2, 3))):
            premises = [facts[earlier(random, len(facts), 300)] for _ in range(random.choice((1, 2, 2)))]
            premises += [coarse[earlier(random, 2 + number // 20, 100)]] * (random.random() < 0.3)
            premises = [random.choice(coarse)] if random.random() < 0.1 else premises
            formula.hard(fact, *{-premise for premise in premises})
        facts.append(fact)
        if random.random() < 0.05:
            formula.soft(random.randint(2, 6), -fact)
    for parameter in coarse:
        formula.soft(random.randint(2, 5), parameter)
    yield from formula.lines


def diagnosis(random: Random, size: int) -> Iterator[str]:
    """WCNF: the fewest broken gates, of `size`, that explain forty observations of a circuit."""
    formula = Formula()
    inputs = 4 + size // 20
    gates = [[(earlier(random, inputs + number, 60), random.choice((1, -1))) for _ in range(2)]
             for number in range(size)]
    outputs = set(range(inputs, inputs + size)) - {wire for gate in gates for wire, _ in gate}
    stuck = {number: random.choice((TRUE, FALSE)) for number in random.sample(range(size), 1 + size // 8)}
    broken = formula.row(size)
    for _ in range(40):
        values = [random.choice((TRUE, FALSE)) for _ in range(inputs)]
        wires = list(values)
        for number, gate in enumerate(gates):
            values.append(stuck.get(number) or formula.all_of(sign * values[wire] for wire, sign in gate))
            output = values[-1] if len(wires) in outputs else formula.one()
            operands = {sign * wires[wire] for wire, sign in gate}
            formula.hard(broken[number], output, *(-operand for operand in operands))
            for operand in operands:
                formula.hard(broken[number], -output, operand)
            wires.append(output)
    for literal in broken:
        formula.soft(1, -literal)
    yield from formula.lines


def package_upgrade(random: Random, size: int) -> Iterator[str]:
    """WCNF: an upgrade among `size` packages with the fewest removed, then outdated, then new ones."""
    formula = Formula()
    packages = [formula.row(random.randint(1, 4)) for _ in range(size)]
    for number, versions in enumerate(packages):
        formula.at_most_one(versions)
        needs = [[earlier(random, number, size / 4) for _ in range(random.choice((1, 2, 2, 3)))]
                 for _ in range(random.randint(0, 4) if number else 0)]
        for version in versions:
            for alternatives in needs:
                formula.hard(-version, *{other for need in alternatives
                                         for other in packages[need][random.randrange(len(packages[need])):]})
            if number and random.random() < 0.5:
                formula.hard(-version, -random.choice(packages[earlier(random, number, size / 4)]))
        present = formula.any_of(versions)
        formula.soft(*((size * size, present) if random.random() < 0.4 else (1, -present)))
        formula.soft(size, -formula.any_of(versions[:-1]))
    yield from formula.lines


def auction(random: Random, size: int) -> Iterator[str]:
    """WCNF: the most valuable bids, of `size`, that share no good."""
    formula = Formula()
    prices = [random.randint(10, 100) for _ in range(8 + size // 4)]
    bidders: list[list[int]] = [[] for _ in prices]
    for bid in formula.row(size):
        goods = random.sample(range(len(prices)), random.randint(3, 8))
        formula.soft(round(sum(prices[good] for good in goods) ** 1.1 * random.uniform(0.8, 1.2)), bid)
        for good in goods:
            bidders[good].append(bid)
    for one, other in sorted({pair for bids in bidders for pair in itertools.combinations(bids, 2)}):
        formula.hard(-one, -other)
    yield from formula.lines
