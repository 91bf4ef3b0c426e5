"""Moving goods, trains, flights, wires and qubits, encoded as in the MaxSAT Evaluation."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from random import Random

from generators.cnf import TRUE, Formula, OrderInteger


def grid_neighbours(side: int) -> list[list[int]]:
    """For each cell of a square, numbered row by row."""
    return [[side * (row + down) + column + right for down, right in ((0, 1), (1, 0), (0, -1), (-1, 0))
             if 0 <= row + down < side and 0 <= column + right < side]
            for row in range(side) for column in range(side)]


def logistics(random: Random, size: int) -> Iterator[str]:
    """WCNF: the cheapest plan in which trucks deliver `size` parcels, with a layer for each step (Kautz and Selman)."""
    formula = Formula()
    roads = grid_neighbours(2 + math.isqrt(size // 3))
    places, steps = range(len(roads)), 6 * math.isqrt(len(roads)) + 4
    trucks = [[formula.one_of(len(places)) for _ in range(steps)] for _ in range(1 + size // 6)]
    for truck in trucks:
        formula.hard(random.choice(truck[0]))
        fuel = random.randint(3, 9)
        for now, then in zip(truck, truck[1:]):
            drives = formula.one()
            formula.soft(fuel, -drives)
            for place in places:
                formula.hard(-now[place], then[place], drives)
                formula.hard(-now[place], then[place], *(then[other] for other in roads[place]))
    for _ in range(size):
        parcel = [formula.one_of(len(places) + len(trucks)) for _ in range(steps)]  # a place or a truck
        formula.hard(parcel[0][random.choice(places)])
        formula.hard(parcel[-1][random.choice(places)])
        for step, (now, then) in enumerate(zip(parcel, parcel[1:])):
            handled = formula.one()
            formula.soft(1, -handled)
            for before, after in zip(now, then):
                formula.hard(-before, after, handled)
            for place in places:
                formula.hard(-now[place], then[place], *then[len(places):])
            for held, truck in enumerate(trucks, len(places)):
                formula.hard(-now[held], then[held], *then[:len(places)])
                for place in places:
                    formula.hard(-now[place], -then[held], truck[step][place])
                    formula.hard(-now[held], -then[place], truck[step + 1][place])
    yield from formula.lines


def periodic_timetable(random: Random, size: int) -> Iterator[str]:
    """WCNF: a timetable of `size` train lines that repeats hourly, with the shortest changes (Großmann and others)."""
    formula = Formula()
    tracks = grid_neighbours(2 + math.isqrt(2 * size))
    departures: dict[tuple[int, int], list[OrderInteger]] = {}

    def keep_apart(first: OrderInteger, second: OrderInteger, least: int, most: int, condition: int = TRUE) -> None:
        for minute in range(60):
            start, end = (minute + most + 1) % 60, (minute + least - 1) % 60
            for low, high in [(start, end)] if start <= end else [(start, 59), (0, end)]:
                formula.hard(-condition, -first.at_least(minute), first.at_least(minute + 1),
                             -second.at_least(low), second.at_least(high + 1))

    for _ in range(size):
        station, previous, last = random.randrange(len(tracks)), -1, None
        for _ in range(10):
            following = random.choice([other for other in tracks[station] if other != previous])
            departure, ride = OrderInteger(formula, 0, 59), random.randint(4, 20)
            if last:
                keep_apart(last, departure, ride, ride + 4)
            for other in departures.setdefault((station, following), []):
                keep_apart(other, departure, 3, 57)
            feeders = [feeder for origin in tracks[station] for feeder in departures.get((origin, station), [])]
            for feeder in random.sample(feeders, min(3, len(feeders))):
                passengers, walk = random.randint(1, 50), random.randint(6, 25)
                for wait in (5, 12, 25):
                    in_time = formula.one()
                    formula.soft(passengers, in_time)
                    keep_apart(feeder, departure, walk, walk + wait, in_time)
            departures[station, following].append(departure)
            station, previous, last = following, station, departure
    yield from formula.lines


def ground_holding(random: Random, size: int) -> Iterator[str]:
    """WCNF: the cheapest delays of `size` flights that overload no sector of the airspace."""
    formula = Formula()
    sectors = grid_neighbours(2 + math.isqrt(size // 25))
    loads: dict[tuple[int, int], list[int]] = {}  # of a sector at a time
    inbound = None
    for _ in range(size):
        delay = OrderInteger(formula, 0, 30)
        delay.charge_above(0, random.randint(1, 20))
        if inbound and random.random() < 0.5:
            inbound.precede(delay, -random.randint(0, 4))
        exactly = [delay.equal_to(late) for late in range(31)]
        sector, planned = random.randrange(len(sectors)), round(random.triangular(0, 60))
        for leg in range(random.randint(3, 9)):
            for late, literal in enumerate(exactly):
                loads.setdefault((sector, planned + leg + late), []).append(literal)
            sector = random.choice(sectors[sector])
        inbound = delay
    for literals in loads.values():
        formula.at_most(literals, 3)
    yield from formula.lines


def wire_routing(random: Random, size: int) -> Iterator[str]:
    """WCNF: disjoint wires on two layers for as many of `size` nets as possible, and then the shortest."""
    formula = Formula()
    side = 4 + math.isqrt(14 * size)
    users: dict[tuple[int, int, int], list[int]] = {}
    for _ in range(size):
        top, left = random.randrange(side), random.randrange(side)
        window = list(itertools.product(range(top, top + 16), range(left, left + 16), range(2)))
        used = {cell: formula.one() for cell in window}
        edges: dict[tuple[int, int, int], list[int]] = {cell: [] for cell in window}
        for row, column, layer in window:
            for other in ((row + 1, column, layer), (row, column + 1, layer), (row, column, layer + 1)):
                if other in used:
                    edges[other].append(formula.one())
                    edges[row, column, layer].append(edges[other][-1])
        pins, routed = random.sample(window, 2), formula.one()
        formula.soft(60, routed)
        for cell, own in edges.items():
            users.setdefault(cell, []).append(used[cell])
            formula.soft(1, -used[cell])
            for edge in own:
                formula.hard(-edge, used[cell])
                formula.hard(-edge, *([TRUE] if cell in pins else [other for other in own if other != edge]))
            for too_many in itertools.combinations(own, 2 if cell in pins else 3):
                formula.hard(*(-edge for edge in too_many))
            formula.hard(-routed if cell in pins else TRUE, *own)
    for literals in users.values():
        formula.at_most_one(literals)
    yield from formula.lines


def qubit_routing(random: Random, size: int) -> Iterator[str]:
    """WCNF: the fewest swaps that let a grid of 16 qubits run a circuit of `size` gates (Molavi and others)."""
    formula = Formula()
    links = grid_neighbours(4)
    pairs = [(one, other) for one in range(16) for other in links[one] if one < other]
    places = [formula.one_of(16) for _ in range(12)]  # of each logical qubit
    for column in zip(*places):
        formula.at_most_one(column)
    for _ in range(size):
        for _ in range(3):
            *swaps, none = formula.one_of(len(pairs) + 1)
            formula.soft(1, none)
            moved = [formula.one_of(16) for _ in places]
            for (now, then), here in itertools.product(zip(places, moved), range(16)):
                touching = {sum(pair) - here: swap for pair, swap in zip(pairs, swaps) if here in pair}
                formula.hard(-now[here], then[here], *touching.values())
                for there, swap in touching.items():
                    formula.hard(-now[here], -swap, then[there])
            places = moved
        control = random.randrange(12)
        target = (control + 1 + int(random.expovariate(0.6)) % 11) % 12
        for here in range(16):
            formula.hard(-places[control][here], *(places[target][there] for there in links[here]))
    yield from formula.lines
