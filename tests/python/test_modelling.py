import itertools
import random
from fractions import Fraction

import cpmpy
import pulp
import pytest

import ratchet.cpmpy
from ratchet.pulp import RatchetSolver


@pytest.mark.parametrize("seed", range(30))
def test_pulp_against_brute_force(seed):
    draws = random.Random(seed)
    problem = pulp.LpProblem("random", draws.choice((pulp.LpMinimize, pulp.LpMaximize)))
    domains = [range(low, low + draws.randint(1, 5)) for low in draws.choices(range(-3, 3), k=3)]
    variables = [problem.add_variable(name, values[0], values[-1], "Integer")
                 for name, values in zip(("end", "e1", "x[1]"), domains)]
    objective, *rows = ([Fraction(draws.randint(-30, 30), 10) for _ in range(4)] for _ in range(3))
    problem += pulp.lpDot(list(map(float, objective)), [*variables, 1])
    for row in rows:
        problem += pulp.lpDot(list(map(float, row)), [*variables, 1]) <= 0

    def value(row, point):
        return sum(factor * one for factor, one in zip(row, [*point, 1]))

    costs = {point: problem.sense * value(objective, point) for point in itertools.product(*domains)
             if all(value(row, point) <= 0 for row in rows)}
    assert problem.solve(RatchetSolver(seed=seed)) == (pulp.LpStatusOptimal if costs else pulp.LpStatusInfeasible)
    assert not costs or costs[tuple(one.varValue for one in variables)] == min(costs.values())


def test_pulp_takes_a_float_for_its_shortest_decimal_and_needs_no_objective():
    problem = pulp.LpProblem("tenths")
    x, y = (problem.add_variable(name, cat="Binary") for name in "xy")
    problem += 0.1 * x + 0.2 * y == 0.3
    x.setInitialValue(0)
    assert problem.solve(pulp.getSolver("RATCHET", warmStart=True).copy()) == pulp.LpStatusOptimal
    assert (x.varValue, y.varValue) == (1, 1)


@pytest.mark.parametrize("bounds, cause", [((0, 1, "Continuous"), "continuous"), ((0, None, "Integer"), "unbounded")])
def test_pulp_hears_which_variable_is_refused(bounds, cause):
    problem = pulp.LpProblem("refused")
    problem += problem.add_variable("flow", *bounds)
    with pytest.raises(pulp.PulpSolverError, match=f"^the \\w+ 'flow' is {cause}"):
        problem.solve(RatchetSolver())


def test_pulp_does_not_call_a_stopped_search_optimal():
    draws, problem = random.Random(1), pulp.LpProblem("cover")
    sets = [problem.add_variable(f"s{number}", cat="Binary") for number in range(300)]
    problem += pulp.lpSum(sets)
    for _ in range(3000):
        problem += pulp.lpSum(draws.sample(sets, 5)) >= 1
    problem.solve(RatchetSolver(work_limit=3_000_000))
    assert (problem.status, problem.sol_status) == (pulp.LpStatusNotSolved, pulp.LpSolutionIntegerFeasible)
    assert problem.valid()


@pytest.mark.parametrize("seed", range(30))
def test_cpmpy_agrees_with_its_default_solver(seed):
    draws = random.Random(seed)
    x, y, z = cpmpy.intvar(-3, 6, shape=3)
    wide, flag = cpmpy.intvar(0, 500), cpmpy.boolvar()
    choices = [cpmpy.AllDifferent(x, y, z), flag.implies(2 * x - y >= z + 3), x * y == z, abs(x - y) > 2, wide % 7 == x,
               flag == (wide + x != 40), cpmpy.cpm_array([3, 1, 4, 1, 5])[y] == z, cpmpy.max(x, z) <= y,
               ~flag | (x < 0)]
    model = cpmpy.Model(draws.sample(choices, 4))
    model.objective(draws.choice((3 * x - y + wide - 7, cpmpy.min(x, y) - 2 * flag, x)), minimize=seed % 2 == 0)
    # Otherwise CP-SAT would leave SIGINT to end the process.
    expected = model.solve(solver="ortools", num_workers=1, catch_sigint_signal=False) and [model.objective_value()]
    assert (model.solve(solver="ratchet", seed=seed) and [model.objective_value()]) == expected
    assert not expected or all(constraint.value() for constraint in model.constraints)


def test_cpmpy_is_incremental():
    x, flags = cpmpy.intvar(0, 9), cpmpy.boolvar(shape=3)
    solver = cpmpy.SolverLookup.get("ratchet", cpmpy.Model(flags[0].implies(x > 5), flags[2].implies(x < 4)))
    assert isinstance(solver, ratchet.cpmpy.CPM_ratchet) and not solver.solve(assumptions=flags)
    assert [one.name for one in solver.get_core()] == [flags[0].name, flags[2].name] and x.value() is None
    solver.solution_hint([x], [7])
    assert solver.solve() and x.value() == 7
    solver.maximize(x)
    assert solver.solve(assumptions=[flags[2]]) and solver.objective_value() == 3
    solver.minimize(x + 1)
    assert solver.solve(assumptions=[flags[0]]) and solver.objective_value() == 7
    assert cpmpy.Model(x > 6, x != 8).solveAll(solver="ratchet") == 2
