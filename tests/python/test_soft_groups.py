"""Handles for soft constraints, and objectives that change."""

import itertools
import pickle
import random

import pytest

import ratchet

ASSIGNMENTS = [set(model) for model in itertools.product(*((one, -one) for one in range(1, 7)))]


def literals(draws, count):
    return [draws.choice((1, -1)) * one for one in draws.sample(range(1, 7), count)]


@pytest.mark.parametrize("seed", range(25))
def test_groups_weights_and_objectives_agree_with_brute_force(seed):
    draws, solver, groups, weights, objective = random.Random(seed), ratchet.Solver(), {}, {}, []
    solver.add_clause(range(1, 7))

    def violated(true):
        return [group for group, (clauses, row) in groups.items()
                if any(true.isdisjoint(clause) for clause in clauses) or len(true.intersection(row)) > 1]

    def cost(true):
        return sum(weights[group] for group in violated(true)) + sum(gain for gain, one in objective if one in true)

    for _ in range(12):
        step = draws.choice(("add", "add", "weigh", "replace")) if groups else "add"
        if step == "add":
            clauses, row = [literals(draws, 2) for _ in range(draws.randint(0, 3))], literals(draws, 3)
            group = solver.add_soft_group(clauses, [([(1, one) for one in row], "<=", 1)], weight=3)
            groups[group], weights[group] = (clauses, row), 3
        elif step == "weigh":
            group = draws.choice(list(groups))
            weights[group] = draws.choice((0, 0.5, 1, 9))
            solver.set_weight(group, weights[group])
        else:
            objective = [(draws.randint(-4, 4), one) for one in literals(draws, 4)]
            solver.set_objective(objective)
        result = pickle.loads(pickle.dumps(solver.solve()))
        assert result.cost == cost(set(result.model)) == min(cost(true) for true in ASSIGNMENTS if max(true) > 0)
        assert result.violated == violated(set(result.model))


def test_a_handle_of_another_solver_is_refused():
    group = ratchet.Solver().add_soft_group([[1]], name="rest")
    with pytest.raises(ValueError, match="no soft group of this solver"):
        ratchet.Solver().set_weight(group, 2)


def test_the_objective_of_a_file_can_be_replaced(tmp_path):
    (tmp_path / "problem.opb").write_text("min: 2 x1 3 x2 +7; 1 x1 1 x2 >= 1;")
    solver = ratchet.Solver(tmp_path / "problem.opb")
    assert solver.solve().cost == 9
    solver.set_objective([(5, 1), (4, 2)])
    assert (solver.solve().cost, solver.result.model) == (4, [-1, 2])
