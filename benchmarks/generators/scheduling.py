"""Scheduling, rostering, routing and planning, encoded as in the MaxSAT Evaluation."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from random import Random

from generators.cnf import FALSE, Formula, OrderInteger


def flow_shop(random: Random, size: int) -> Iterator[str]:
    """WCNF: the shortest schedule in which `size` jobs pass eight machines in one order."""
    formula = Formula()
    jobs = [[random.randint(1, 15) for _ in range(8)] for _ in range(size)]
    ends = [0] * 8
    for job in jobs:
        for machine, duration in enumerate(job):
            ends[machine] = max(ends[:machine + 1]) + duration
    starts = [[OrderInteger(formula, sum(job[:machine]), ends[-1] - sum(job[machine:])) for machine in range(8)]
              for job in jobs]
    makespan = OrderInteger(formula, 0, ends[-1])
    for job, own in zip(jobs, starts):
        for start, following, duration in zip(own, [*own[1:], makespan], job):
            start.precede(following, duration)
    for one, other in itertools.combinations(range(size), 2):
        first = formula.one()
        for machine in range(8):
            starts[one][machine].precede(starts[other][machine], jobs[one][machine], first)
            starts[other][machine].precede(starts[one][machine], jobs[other][machine], -first)
    makespan.charge_above(max(map(sum, zip(*jobs))), 1)
    yield from formula.lines


def tardiness(random: Random, size: int) -> Iterator[str]:
    """WCNF: the least weighted tardiness of `size` jobs on four machines with set-up times."""
    formula = Formula()
    durations = [random.randint(2, 12) for _ in range(size)]
    releases = [random.randint(0, size) for _ in range(size)]
    starts = [OrderInteger(formula, release, 4 * size + 20) for release in releases]
    machines = [formula.one_of(4) for _ in range(size)]
    for one, other in itertools.combinations(range(size), 2):
        first, second = formula.row(2)
        for own, others in zip(machines[one], machines[other]):
            formula.hard(-own, -others, first, second)
        starts[one].precede(starts[other], durations[one] + random.randint(0, 4), first)
        starts[other].precede(starts[one], durations[other] + random.randint(0, 4), second)
    for start, release in zip(starts, releases):
        start.charge_above(release + random.randint(0, size), random.randint(1, 9))
    yield from formula.lines


def nurse_roster(random: Random, size: int) -> Iterator[str]:
    """WCNF: four weeks of three shifts for `size` nurses, with rules on rest, and soft cover and wishes."""
    formula = Formula()
    nurses = [[formula.one_of(4) for _ in range(28)] for _ in range(size)]  # the last choice is a day off
    for days in nurses:
        off = [day[3] for day in days]
        for today, tomorrow in zip(days, days[1:]):
            for earlier, later in itertools.combinations(range(3), 2):
                formula.hard(-today[later], -tomorrow[earlier])
        for day in range(23):
            formula.hard(*off[day:day + 6])
        for yesterday, free, tomorrow_free in zip(off, off[1:], off[2:]):
            formula.hard(yesterday, -free, tomorrow_free)
            formula.hard(-yesterday, free, -tomorrow_free)
        formula.at_most([-day for day in off], random.randint(16, 18))
        formula.at_most(off, 13)
        formula.at_most([day[2] for day in days], 6)
        formula.at_most([-formula.all_of(off[day:day + 2]) for day in range(5, 28, 7)], 2)
        for choices in random.sample(days, 10):
            formula.soft(random.randint(1, 3), random.choice((1, -1)) * random.choice(choices))
    for day, shift in itertools.product(range(28), range(3)):
        wanted = round(size * random.uniform(0.15, 0.24))
        for missing in formula.count_true([-days[day][shift] for days in nurses], size)[size - wanted:]:
            formula.soft(100, -missing)
    yield from formula.lines


def delivery_tour(random: Random, size: int) -> Iterator[str]:
    """WCNF: the shortest tour of `size` places, on which some must come before others."""
    formula = Formula()
    places = [(random.uniform(0, 1000), random.uniform(0, 1000)) for _ in range(size)]
    positions = [formula.one_of(size) for _ in places]
    for column in zip(*positions):
        formula.hard(*column)
        formula.at_most_one(column)
    formula.hard(positions[0][0])
    for one, other in itertools.combinations(range(size), 2):
        used = formula.one()
        formula.soft(1 + round(math.dist(places[one], places[other])), -used)
        for position, step in itertools.product(range(size), (1, -1)):
            formula.hard(-positions[one][position], -positions[other][(position + step) % size], used)
    for pickup in range(1, size // 4):
        for position, there in enumerate(positions[-pickup]):
            formula.hard(-there, *positions[pickup][:position])
    yield from formula.lines


def path_planning(random: Random, size: int) -> Iterator[str]:
    """WCNF: paths on a crowded grid that take `size` robots to their goals in the fewest steps in all."""
    formula = Formula()
    side = 2 + math.isqrt(3 * size)
    cells = list(itertools.product(range(side), repeat=2))
    near = {cell: [other for other in cells if math.dist(cell, other) <= 1] for cell in cells}
    steps = 2 * side + 2
    visitors: dict[tuple[tuple[int, ...], int], list[int]] = {}  # of a cell at a time
    for start, goal in zip(random.sample(cells, size), random.sample(cells, size)):
        at = [{cell: formula.one() for cell in cells
               if grid_distance(start, cell) <= time and grid_distance(cell, goal) <= steps - time}
              for time in range(steps + 1)]
        formula.hard(at[0][start])
        late = OrderInteger(formula, grid_distance(start, goal), steps)
        late.charge_above(late.lowest, 1)
        for time, (now, then) in enumerate(zip(at, at[1:])):
            formula.at_most_one(list(now.values()))
            formula.hard(now.get(goal, FALSE), late.at_least(time + 1))
            for cell, there in now.items():
                formula.hard(-there, *(then[other] for other in near[cell] if other in then))
                visitors.setdefault((cell, time), []).append(there)
    for literals in visitors.values():
        formula.at_most_one(literals)
    yield from formula.lines


def grid_distance(one: tuple[int, ...], other: tuple[int, ...]) -> int:
    return sum(abs(left - right) for left, right in zip(one, other))
