"""Learning models and structures from made-up data, encoded as in the MaxSAT Evaluation."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Iterator
from random import Random

from generators.cnf import FALSE, TRUE, Formula, OrderInteger

Walks = dict[tuple[int, bool, int, bool], int]  # by both ends, and whether an arrow points at each


def rule_list(random: Random, size: int) -> Iterator[str]:
    """WCNF: the list of six rules that misclassifies the fewest of `size` examples."""
    formula = Formula()
    hidden = [(random.sample(range(24), 3), random.random() < 0.5) for _ in range(12)]
    tests = [formula.grid(24, 2) for _ in range(6)]
    verdicts = formula.row(7)
    for _ in range(size):
        example = [random.randrange(2) for _ in range(24)]
        label = next((verdict for features, verdict in hidden if all(example[at] for at in features)), example[0] == 1)
        sign = 1 if label != (random.random() < 0.05) else -1
        wrong, reached = formula.one(), TRUE
        for rule, verdict in zip(tests, verdicts):
            fails = formula.any_of(test[1 - value] for test, value in zip(rule, example))
            formula.hard(-reached, fails, sign * verdict, wrong)
            reached = formula.all_of((reached, fails))
        formula.hard(-reached, sign * verdicts[-1], wrong)
        formula.soft(1, -wrong)
    yield from formula.lines


def dependence_test(formula: Formula, size: int, arcs: dict[tuple[int, int], int]) -> Callable[..., int]:
    """Whether two nodes are d-connected given others, by removing nodes (Hyttinen, Eberhardt and Järvisalo)."""
    @functools.cache
    def walks_without(removed: tuple[tuple[int, bool], ...]) -> Walks:
        if not removed:
            return {key: arc for (tail, head), arc in arcs.items()
                    for key in ((tail, False, head, True), (head, True, tail, False))}
        old, (node, given) = walks_without(removed[:-1]), removed[-1]
        passes = {(True, True): TRUE if given else old.get((node, False, node, False), FALSE)}
        passes |= {} if given else {(False, False): TRUE, (False, True): TRUE, (True, False): TRUE}
        ends = [(end, head) for end in range(size) if end not in dict(removed) for head in (False, True)]
        new: Walks = {}
        for one, other in itertools.combinations_with_replacement(ends, 2):
            through = (formula.all_of((old.get((*one, node, into), FALSE), old.get((node, out, *other), FALSE), opens))
                       for (into, out), opens in passes.items())
            new[(*one, *other)] = new[(*other, *one)] = formula.any_of((old.get((*one, *other), FALSE), *through))
        return new

    def dependent(one: int, other: int, given: tuple[int, ...]) -> int:
        walks = walks_without(tuple((node, node in given) for node in range(size) if node not in (one, other)))
        heads = itertools.product((False, True), repeat=2)
        return formula.any_of(walks.get((one, left, other, right), FALSE) for left, right in heads)

    return dependent


def causal_graph(random: Random, size: int) -> Iterator[str]:
    """WCNF: the acyclic graph on `size` nodes that best fits noisy tests of independence."""
    formula = Formula()
    before = formula.total_order(size)
    arcs = {pair: formula.one() for pair in itertools.permutations(range(size), 2)}
    for (tail, head), arc in arcs.items():
        formula.hard(-arc, before[tail][head])
    hidden = {pair: TRUE for pair in itertools.combinations(random.sample(range(size), size), 2)
              if random.random() < 2.5 / size}
    dependent, truth = dependence_test(formula, size, arcs), dependence_test(formula, size, hidden)
    for one, other in itertools.combinations(range(size), 2):
        rest = [node for node in range(size) if node not in (one, other)]
        for given in itertools.chain.from_iterable(itertools.combinations(rest, count) for count in range(3)):
            evidence = random.gauss(500 if truth(one, other, given) == TRUE else -500, 700)
            formula.soft(1 + round(abs(evidence)), (1 if evidence > 0 else -1) * dependent(one, other, given))
    yield from formula.lines


def bayesian_network(random: Random, size: int) -> Iterator[str]:
    """WCNF: the best acyclic choice among scored parent sets for `size` nodes."""
    formula = Formula()
    before = formula.total_order(size)
    information = {pair: random.expovariate(1) ** 2 for pair in itertools.combinations(range(size), 2)}
    for node in range(size):
        own = {other: information[min(node, other), max(node, other)] for other in range(size) if other != node}
        strongest = sorted(own, key=own.__getitem__)[-9:]
        scores = {parents: round(1000 * sum(map(own.__getitem__, parents)) ** 0.8 * random.uniform(0.8, 1.2))
                  for count in range(4) for parents in itertools.combinations(strongest, count)}
        choices = formula.row(len(scores))
        formula.hard(*choices)
        for chosen, (parents, score) in zip(choices, scores.items()):
            formula.soft(1 + max(scores.values()) - score, -chosen)
            for parent in parents:
                formula.hard(-chosen, before[parent][node])
    yield from formula.lines


def treewidth(random: Random, size: int) -> Iterator[str]:
    """WCNF: the treewidth of a graph with `size` vertices, by an order of elimination (Samer and Veith)."""
    formula = Formula()
    before = formula.total_order(size)
    arcs = formula.grid(size, size)
    for one, other in itertools.permutations(range(size), 2):
        if one < other and random.random() < 6 / size:
            formula.hard(arcs[one][other], arcs[other][one])
        formula.hard(-arcs[one][other], before[one][other])
    width = OrderInteger(formula, 0, size)
    for vertex, own in enumerate(arcs):
        others = [other for other in range(size) if other != vertex]
        for one, other in itertools.combinations(others, 2):
            formula.hard(-own[one], -own[other], arcs[one][other], arcs[other][one])
        for count, output in enumerate(formula.count_true([own[other] for other in others], size), 1):
            formula.hard(-output, width.at_least(count))
    width.charge_above(0, 1)
    yield from formula.lines
