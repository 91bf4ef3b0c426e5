"""The search must reach a cost or a proof within so many ticks, which do not depend on the machine's speed.

A limit is about three times what the worst of seeds 1 to 3 needed when it was set. So a change that only alters the
search's path passes, and one that breaks a strategy fails. A case's id says what it depends on most.
"""

import pytest

from racing.checking import check
from racing.instances import read_instance

pytestmark = pytest.mark.usefixtures("plain_build")

MILLION = 10 ** 6
OPTIMUM = "OPTIMUM FOUND"

# On instances as small as these, the other strategies would make up for a broken core-guided or neighbourhood search.
EXACT = ["--preset", "exact"]
LNS_ALONE = [f"--set=share.{name}=0" for name in ("local", "annealing", "polish", "lp", "mip-lns", "branch-and-cut")]


@pytest.mark.parametrize("family, size, options, ticks, answer", [
    pytest.param("abstraction", 3000, EXACT, 75, (OPTIMUM, 255), id="core-guided search"),
    pytest.param("flow-shop", 8, [], 150, (OPTIMUM, 27), id="linear search"),
    pytest.param("set-cover", 150, [], 250, (OPTIMUM, 544), id="branch and cut"),
    pytest.param("clique", 90, [], 330, (OPTIMUM, 76), id="branch and bound by colouring"),
    pytest.param("max-cut", 26, [], 300, (OPTIMUM, 37), id="branch and bound by local cores"),
    pytest.param("colouring", 22, [], 115, (OPTIMUM, 6), id="symmetry"),
    pytest.param("market-split", 32, [], 130, (OPTIMUM, 0), id="meet in the middle"),
    pytest.param("facility-location", 24, [], 40, (OPTIMUM, 2202), id="general rows"),
    pytest.param("roster", 150, [], 95, (OPTIMUM, 12), id="soft rows"),
    pytest.param("pigeonhole", 40, [], 10, ("UNSATISFIABLE", None), id="counting"),
    pytest.param("tseitin", 1000, [], 6, ("UNSATISFIABLE", None), id="parities"),
    pytest.param("equality-knapsack", 10, [], 2, ("SATISFIABLE", None), id="lattice"),
    pytest.param("frequency-assignment", 14, [], 320, (OPTIMUM, 16), id="soft arc consistency"),
    pytest.param("random-clauses", 190, [], 100, ("UNSATISFIABLE", None), id="clause learning"),
    pytest.param("latin-square", 30, [], 150, ("SATISFIABLE", None), id="first solution"),
])
def test_a_proof_comes_in_time(run, generate, family, size, options, ticks, answer):
    path = generate(family, size)
    assert check(read_instance(path), run(path, *options, "--work-limit", ticks * MILLION)[1]) == answer


@pytest.mark.parametrize("family, size, options, ticks, target", [
    pytest.param("max-cut", 10000, [], 16, 14150, id="local search"),
    pytest.param("qubo", 200, [], 120, -32609, id="tabu search"),
    pytest.param("rule-list", 400, [], 1300, 45, id="annealing"),
    pytest.param("planted", 2000, LNS_ALONE, 480, 12600, id="neighbourhood search"),
    pytest.param("set-cover", 3000, [], 1200, 10830, id="covering search"),
    pytest.param("periodic-timetable", 10, [], 270, 7950, id="timetable"),
])
def test_a_good_solution_comes_in_time(run, generate, family, size, options, ticks, target):
    path = generate(family, size)
    cost = check(read_instance(path), run(path, *options, "--work-limit", ticks * MILLION, "--target", target)[1])[1]
    assert cost is not None and cost <= target
