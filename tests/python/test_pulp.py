"""These run with PuLP 2.8, 3 and 4."""

import array
import copy
import itertools
import pickle
import random
import re
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pulp
import pytest

from ratchet.pulp import RatchetSolver

PULP_4 = hasattr(pulp, "LpSolveStats")
ADDS_VARIABLES = hasattr(pulp.LpProblem, "add_variable")


def variable(problem, name, lower=0, upper=1, kind="Integer"):
    return (problem.add_variable if ADDS_VARIABLES else pulp.LpVariable)(name, lower, upper, kind)


def status_of(answer):
    return answer.status.name if PULP_4 else pulp.LpStatus[answer]


@pytest.fixture
def cover():
    draws, problem = random.Random(1), pulp.LpProblem("cover")
    sets = [variable(problem, f"s{number}") for number in range(300)]
    problem += pulp.lpSum(sets)
    for _ in range(3000):
        problem += pulp.lpSum(draws.sample(sets, 5)) >= 1
    return problem


@pytest.mark.parametrize("seed", range(30))
def test_against_brute_force(seed):
    draws = random.Random(seed)
    problem = pulp.LpProblem("random", draws.choice((pulp.LpMinimize, pulp.LpMaximize)))
    domains = [range(low, low + draws.randint(1, 5)) for low in draws.choices(range(-3, 3), k=3)]
    variables = [variable(problem, name, values[0], values[-1]) for name, values in zip(("end", "e1", "x[1]"), domains)]
    objective, *rows = ([Fraction(draws.choice((1, -1)) * draws.randint(1, 30), draws.choice((10, 3, 7)))
                         for _ in range(4)] for _ in range(3))

    def expression(row):
        return pulp.lpDot([one.numerator * (1 / one.denominator) for one in row], [*variables, 1])

    def value(row, point):
        return sum(factor * one for factor, one in zip(row, [*point, 1]))

    problem += expression(objective)
    for row in rows:
        problem += expression(row) <= 0
    costs = {point: problem.sense * value(objective, point) for point in itertools.product(*domains)
             if all(value(row, point) <= 0 for row in rows)}
    assert status_of(problem.solve(RatchetSolver(seed=seed))) == ("Optimal" if costs else "Infeasible")
    assert not costs or costs[tuple(one.varValue for one in variables)] == min(costs.values())


def test_it_is_found_by_name_and_needs_no_objective():
    problem = pulp.LpProblem("tenths")
    x, y = (variable(problem, name, kind="Binary") for name in "xy")
    variable(problem, "unused", None, None, "Continuous")
    problem += 0.1 * x + 0.2 * y == 0.1 + 0.2
    x.setInitialValue(0)
    assert status_of(problem.solve(pulp.getSolver("RATCHET", warmStart=True).copy())) == "Optimal"
    assert (x.varValue, y.varValue) == (1, 1)


def test_a_bound_that_is_a_quotient_of_floats():
    problem = pulp.LpProblem("shifts", pulp.LpMaximize)
    shifts = variable(problem, "shifts", 0, 0.7 / 0.1)
    problem += shifts
    problem.solve(RatchetSolver())
    assert shifts.varValue == 7


def test_an_optimum_that_pulp_added_up_in_floats_still_holds_as_a_row():
    problem = pulp.LpProblem("in_turn")
    x, y, z = (variable(problem, name, 1, 9) for name in "xyz")
    problem += z <= 2 * x + y
    answers = problem.sequentialSolve([0.3 * x + 0.6 * y, -z], solver=RatchetSolver())
    assert list(map(status_of, answers)) == ["Optimal"] * 2 and z.varValue == 3


def test_it_says_which_variables_are_refused():
    problem = pulp.LpProblem("refused", pulp.LpMaximize)
    oil, gas = (variable(problem, name, 0, None, "Continuous") for name in ("oil", "gas"))
    problem += oil + gas
    problem += oil + 2 * gas <= 1
    problem += 3 * oil + gas <= 1
    with pytest.raises(pulp.PulpSolverError, match=r"^2 variables are truly continuous \('(oil', 'gas|gas', 'oil)'\)"):
        problem.solve(RatchetSolver())


def test_missing_bounds_and_a_makespan():
    problem = pulp.LpProblem("open")
    small, large = (variable(problem, name, 0, None) for name in ("small", "large"))
    time = variable(problem, "time", None, None, "Continuous")
    problem += time + small
    problem += 2 * small + 5 * large >= 13
    problem += time >= 0.75 * large
    assert status_of(problem.solve(RatchetSolver())) == "Optimal" and time.varValue == 2.25
    problem.sense = pulp.LpMaximize
    assert status_of(problem.solve(RatchetSolver(warmStart=True))) == "Unbounded" and problem.valid()


@pytest.mark.parametrize("kind, expected", [(1, [0, 0, 4]), (2, [0, 4, 4])])
def test_special_ordered_sets(kind, expected):
    problem = pulp.LpProblem("sets", pulp.LpMaximize)
    members = [variable(problem, name, 0, 4) for name in "abc"]
    problem += pulp.lpDot([2, 1, 3], members)
    weights = {one: weight for weight, one in enumerate([*members, variable(problem, "unused")])}
    if PULP_4:
        problem.add_sos_group(getattr(pulp._rustcore.SosKind, f"Sos{kind}"), "set", weights)
    else:
        getattr(problem, f"sos{kind}")["set"] = weights
    assert status_of(problem.solve(RatchetSolver())) == "Optimal" and [one.varValue for one in members] == expected


@pytest.mark.parametrize("limit, reason", [({"work_limit": 3_000_000}, "TimeLimit"), ({"target": 290}, "GapLimit")])
def test_a_stopped_search_is_not_called_optimal(cover, limit, reason):
    answer = cover.solve(RatchetSolver(**limit))
    if PULP_4:
        assert (status_of(answer), answer.has_solution) == (reason, True) and answer.best_bound < answer.objective
    else:
        assert (answer, cover.sol_status) == (pulp.LpStatusNotSolved, pulp.LpSolutionIntegerFeasible)
    assert cover.valid()


def test_a_warm_start_has_general_integers():
    draws, problem = random.Random(1), pulp.LpProblem("needle")
    start = [draws.randint(-20, 70) for _ in range(10)]
    variables = [variable(problem, f"n{index}", -20, 70) for index in range(10)]
    factors = [draws.randrange(10 ** 11) for _ in variables]
    problem += pulp.lpDot(factors, variables) == sum(map(int.__mul__, factors, start))
    for one, value in zip(variables, start):
        one.setInitialValue(value + 1e-9)
    problem.solve(RatchetSolver(warmStart=True, work_limit=1))
    assert [one.varValue for one in variables] == start
    variables[0].varValue = 1000
    problem += variables[1] >= 71
    assert status_of(problem.solve(RatchetSolver(warmStart=True))) == "Infeasible"


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))])
def test_what_was_solved_can_be_cloned(clone):
    problem, solver = pulp.LpProblem("cloned", pulp.LpMaximize), RatchetSolver(timeLimit=100, seed=5)
    problem += 1.5 * variable(problem, "x", 0, 3)
    answer = problem.solve(solver)
    assert (clone(solver).result.cost, clone(solver).optionsDict["seed"]) == (4.5, 5)
    assert (clone(answer).objective if PULP_4 else clone(problem).objective.value()) == 4.5  # PuLP 4 clones no problem


@pytest.mark.skipif(not ADDS_VARIABLES, reason="the manual makes variables in the newer way")
def test_the_example_in_the_manual(capsys):
    manual = (Path(__file__).resolve().parents[2] / "docs" / "python.md").read_text()
    example, = re.findall(r"(?ms)^```python\n(import pulp\n.*?)^```", manual)
    exec(example, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"# prints (.*)", example)


@pytest.mark.skipif(PULP_4, reason="it holds only floats")
@pytest.mark.parametrize("almost_three", [Decimal("2.9999999999999996"), 3 - Fraction(1, 3 * 10 ** 20)])
def test_decimals_and_fractions_stay_exact(almost_three):
    problem = pulp.LpProblem("exact", pulp.LpMaximize)
    x, y = variable(problem, "x", 0, almost_three), variable(problem, "y", 0, 9)
    problem += x + y
    problem += pulp.LpAffineExpression([(y, 1)], -almost_three) <= 0
    problem.solve(RatchetSolver())
    assert (x.varValue, y.varValue) == (2, 2)


def test_floats_of_32_bits():
    problem = pulp.LpProblem("narrow", pulp.LpMaximize)
    x, y = (variable(problem, name, 0, 99) for name in "xy")
    problem += x + y
    problem += x * array.array("f", [0.1])[0] <= 5
    problem += y * array.array("f", [1 / 3])[0] <= 7
    problem.solve(RatchetSolver())
    assert (x.varValue, y.varValue) == (50, 21)


def test_the_usual_options_work_as_for_other_solvers(cover, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    solver = RatchetSolver(gapRel=1, logPath="run.log", keepFiles=True)
    assert status_of(cover.solve(solver)) == ("GapLimit" if PULP_4 else "Optimal")
    assert f"cost {solver.result.cost}" in (tmp_path / "run.log").read_text().splitlines()[-1]
    assert (tmp_path / "cover-pulp.lp").read_text().startswith("Minimize") and capsys.readouterr().out == ""
    cover.solve(RatchetSolver(gapAbs=300, msg=True))
    assert capsys.readouterr().out.endswith("satisfiable, stopped by gap\n")


def test_an_unknown_option_is_refused_at_once():
    with pytest.raises(TypeError, match="no option 'gaprel'"):
        RatchetSolver(gaprel=0.1)


def test_a_conflict_has_the_names_of_the_problem():
    problem = pulp.LpProblem("tight")
    one, other = variable(problem, "one", 0, 5), variable(problem, "other", 0, 5)
    problem += other >= 1, "spare"
    problem += one + other >= 7, "many"
    problem += one <= 1, "few"
    found = RatchetSolver().explain(problem)
    assert [str(row) for row in found.conflict] == ["many: one + other >= 7", "few: one <= 1"]
    assert "other" in [bound.name for bound in found.bounds]
