import random

import pyomo.environ as pyo
import pytest
from pyomo.common.errors import ApplicationError
from pyomo.solvers.tests.models import base

import ratchet.pyomo  # noqa: F401

# Models of Pyomo's own solver tests, with their optima. Its package does not hold the files with their solutions.
INTEGER_MODELS = {"MILP_simple": 6, "MILP_unused_vars": 4, "MILP_discrete_var_bounds": -2,
                  "MILP_infeasible1": None, "MILP_unbounded": None}


@pytest.fixture
def solver():
    return pyo.SolverFactory("ratchet")


@pytest.mark.parametrize("symbolic", [False, True])
@pytest.mark.parametrize("kernel", ["", "_kernel"])
@pytest.mark.parametrize("name", INTEGER_MODELS)
def test_the_models_of_pyomo(name, kernel, symbolic):
    case = base._test_models[name + kernel]()
    case.generate_model([])
    case.warmstart_model()
    solver, results = case.solve("ratchet", None, {}, {}, symbolic, False)
    case.post_solve_test_validation(None, results)
    assert (solver.result.cost if solver.result.status == "optimal" else None) == INTEGER_MODELS[name]
    if INTEGER_MODELS[name] is not None:
        case.model.load_solution(results.solution) if kernel else case.model.solutions.load_from(results)
        assert pyo.value(case.model.obj) == INTEGER_MODELS[name]
    if name == "MILP_unused_vars":
        assert (case.model.x.stale, case.model.x_unused.stale, case.model.x_unused.value) == (False, True, -1)


def cover():
    draws, model = random.Random(1), pyo.ConcreteModel()
    model.x = pyo.Var(range(300), within=pyo.Binary)
    model.cost = pyo.Objective(expr=sum(model.x.values()))
    model.rows = pyo.Constraint(range(3000), rule=lambda m, _: sum(m.x[i] for i in draws.sample(range(300), 5)) >= 1)
    return model


def test_a_stopped_run_has_its_reason_and_its_warm_start(solver):
    model = cover()
    for variable in model.x.values():
        variable.value = 1
    results = solver.solve(model, warmstart=True, options={"target": 300})
    assert results.solver.termination_condition == pyo.TerminationCondition.minFunctionValue
    assert (solver.result.history[0].value, solver.result.history[0].finder) == (300, "start")
    assert results.problem.upper_bound == pyo.value(model.cost)


def test_a_conflict_has_the_names_of_the_model(solver):
    model = pyo.ConcreteModel()
    model.n = pyo.Var(["a b", "c"], within=pyo.Integers, bounds=(0, 5))
    model.cost = pyo.Objective(expr=model.n["c"])
    model.spare = pyo.Constraint(expr=model.n["c"] >= 1)
    model.many = pyo.Constraint(expr=model.n["a b"] + model.n["c"] >= 7)
    model.few = pyo.Constraint([1], rule=lambda m, _: (0, m.n["a b"], 1))
    assert solver.solve(model).solver.termination_condition == pyo.TerminationCondition.infeasible
    assert [one.name for one in solver.explain(model).conflict] == ["many", "few[1]"]


def test_errors_speak_of_the_model(solver):
    model = pyo.ConcreteModel()
    model.share, model.rest = pyo.Var(bounds=(0, 1)), pyo.Var(bounds=(0, 1))
    model.cost = pyo.Objective(expr=model.share + model.rest)
    model.rows = pyo.Constraint([2, 3], rule=lambda m, i: i * m.share + (7 - i * i) * m.rest >= 1)
    with pytest.raises(ApplicationError, match="'share'|'rest'"):
        solver.solve(model)
    with pytest.raises(ValueError, match="no option 'mipgap'"):
        solver.solve(model, options={"mipgap": 0.1})
