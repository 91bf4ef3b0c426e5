"""The solution files of MIP solvers, for `check` and `--start`."""

import pytest

MODEL = """Maximize
 gain: 3 small + 5.5 large - spare
Subject To
 room: 0.3 small + 0.5 large <= 2.3
Bounds
 small <= 10
 large <= 10
General
 small large
Binary
 spare
End
"""
SOLUTIONS = {
    "highs": "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 25\n# Columns 3\nsmall {}\n"
             "large 3.9999999999999996\nspare -0\n# Rows 1\nroom 2.3\n\n# Dual solution values\nNone\n\n# Basis\n"
             "HiGHS v1\nNone\n",
    "sparse": "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 25\n# Columns -2 sparse\n"
              "small {} 0\nlarge 4 1\n",
    "scip": "solution status: optimal solution found\nobjective value:                                   25\n"
            "small                                               {} \t(obj:3)\n"
            "large                                               4 \t(obj:5.5)\n",
    "cbc": "Optimal - objective value 25.00000000\n      0 small                  {}                       3\n"
           "      1 large                  4                     5.5\n",
    "gurobi": "# Solution for model vans\n# Objective value = 25\nsmall {}\nlarge 4.0000000000000000e+00\nspare 0\n",
    "miplib": "=obj= 25\nsmall {}\nlarge 4\n",
}


@pytest.fixture(params=SOLUTIONS)
def files(request, tmp_path):
    def files(small):
        (tmp_path / "model.lp").write_text(MODEL)
        (tmp_path / "model.sol").write_text(SOLUTIONS[request.param].format(small))
        return tmp_path / "model.lp", tmp_path / "model.sol"
    return files


def test_check_accepts_a_solution(run, files):
    code, output, _ = run("check", *files(1))
    assert code == 0 and output.startswith("valid: a solution of cost 25")


def test_check_gives_the_name_text_and_activity_of_a_violated_row(run, files):
    model, solution = files(2)
    code, output, _ = run("check", model, solution)
    assert (code, output.splitlines()[:2]) == (
        2, [f"{model}:4: violated: hard", "  room: 0.3 small + 0.5 large <= 2.3  (the left side is 2.6)"])


def test_check_does_not_round_a_fraction(run, files):
    assert run("check", *files(0.6))[0] != 0


def test_it_serves_as_a_start(run, files):
    model, solution = files(1)
    output = run(model, "--start", solution, "--work-limit", 1, "-q")[1]
    assert output.startswith("o 25\n") and output.endswith("v small=1 large=4 spare=0\n")
