"""The stand-in for RC2, beside PySAT's own and inside the programs of PySAT that use it."""

import random

import pytest
from pysat.examples import hitman, optux, rc2
from pysat.formula import WCNF, WCNFPlus

from ratchet.pysat import RC2, RC2Stratified


def formula_of(seed, hard=0.2):
    draws, formula = random.Random(seed), WCNF()
    for _ in range(12):
        clause = [draws.choice((1, -1)) * one for one in draws.sample(range(1, 5), draws.randint(1, 2))]
        formula.append(clause, weight=None if draws.random() < hard else draws.randint(1, 5))
    formula.append([1, 2, 3, 4])
    return formula


@pytest.mark.parametrize("block", [0, 1, -1])
@pytest.mark.parametrize("seed", range(8))
def test_it_enumerates_the_costs_that_pysat_does(seed, block):
    def costs(kind):
        with kind(formula_of(seed)) as solver:
            return [solver.cost for _ in solver.enumerate(block=block)]
    assert costs(RC2) == costs(rc2.RC2)


def test_it_takes_clauses_and_cardinalities_later():
    formula = WCNFPlus()
    formula.extend([[1], [2], [3]], weights=[1, 2, 3])
    formula.append([[1, 2, 3], 2], is_atmost=True)
    with RC2Stratified(formula, solver="gc3", blo="full") as solver:
        assert (solver.compute(), solver.cost) == ([-1, 2, 3], 1)
        solver.add_clause([-3, 9])
        solver.add_clause([-9], weight=5)
        assert (solver.compute(), solver.cost) == ([1, 2, -3, -9], 3)
        solver.add_clause([[1, 2], 0])
        solver.add_clause([1, 2])
        assert solver.compute() is None


def test_at_the_time_limit_enumeration_does_not_look_complete():
    with pytest.raises(TimeoutError):
        list(RC2(formula_of(1, hard=0), time_limit=0).enumerate())


@pytest.mark.parametrize("seed", range(4))
def test_hitman_and_optux_work_with_only_the_import_changed(monkeypatch, seed):
    def answers():
        draws = random.Random(seed)
        with hitman.Hitman([draws.sample(range(9), 3) for _ in range(6)], htype="sorted") as hitter:
            hitting_sets = [sorted(one) for one in hitter.enumerate()]
        with optux.OptUx(formula_of(seed, hard=0)) as extractor:
            cores = [(extractor.cost, sorted(core)) for core in extractor.enumerate()]
        return [len(one) for one in hitting_sets], sorted(hitting_sets), [cost for cost, _ in cores], sorted(cores)

    expected = answers()
    for module, name, kind in (hitman, "RC2", RC2), (hitman, "RC2Stratified", RC2Stratified), (optux, "RC2", RC2):
        monkeypatch.setattr(module, name, kind)
    assert answers() == expected
