"""The three applications on which the papers test PB local search, as OPB, on made-up data."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from random import Random

from generators.writing import Variables, count, implication, minimise


def confidence_band(random: Random, size: int) -> Iterator[str]:
    """The narrowest band round the median that holds 90% of `size` time series (after Berg et al.)."""
    moments = max(2, size // 5)
    series = [list(itertools.accumulate(random.randint(-20, 20) for _ in range(moments))) for _ in range(size)]
    variables = Variables()
    inside = variables.row(size)
    widths, rows = [], [count(inside, ">=", math.ceil(0.9 * size))]
    for moment, direction in itertools.product(range(moments), (1, -1)):
        median = sorted(values[moment] for values in series)[size // 2]
        distances = [direction * (values[moment] - median) for values in series]
        levels = sorted({distance for distance in distances if distance > 0})
        reaches = dict(zip(levels, variables.row(len(levels))))
        widths += [(level - below, reaches[level]) for below, level in zip([0, *levels], levels)]
        rows += [implication(reaches[level], reaches[below]) for below, level in zip(levels, levels[1:])]
        rows += [implication(member, reaches[level]) for member, level in zip(inside, distances) if level > 0]
    yield minimise(widths)
    yield from rows


def sensor_network(random: Random, size: int) -> Iterator[str]:
    """Watch every target twice over with the least waking time of `size` sensors (after Kovasznai et al.)."""
    periods, lifetime, longest_waking, watchers, neighbours = 12, 8, 3, 2, 6
    sensors = [(random.random(), random.random()) for _ in range(max(size, neighbours))]
    awake = Variables().grid(len(sensors), periods)
    yield minimise((1, variable) for schedule in awake for variable in schedule)
    for _ in range(max(1, size * 2 // 5)):
        target = (random.random(), random.random())
        near = sorted(range(len(sensors)), key=lambda sensor: math.dist(sensors[sensor], target))[:neighbours]
        for period in range(periods):
            yield count((awake[sensor][period] for sensor in near), ">=", watchers)
    for schedule in awake:
        yield count(schedule, "<=", lifetime)
        for start in range(periods - longest_waking):
            yield count(schedule[start:start + longest_waking + 1], "<=", longest_waking)


def seating(random: Random, size: int) -> Iterator[str]:
    """Seat `size` guests so that the tables hold as few different interests as possible."""
    tables, interests = max(1, size // 6), max(3, size // 3)
    variables = Variables()
    sits, discussed = variables.grid(size, tables), variables.grid(interests, tables)
    yield minimise((1, variable) for row in discussed for variable in row)
    for seats in sits:
        yield count(seats, "=", 1)
        for interest in random.sample(discussed, random.randint(1, 3)):
            yield from map(implication, seats, interest)
    for guests in zip(*sits):
        yield count(guests, ">=", max(1, size // tables - 1))
        yield count(guests, "<=", size // tables + 2)
