import itertools
import os
import random
import re
import signal
import subprocess
import sys
import threading
from decimal import Decimal
from pathlib import Path

import numpy
import pytest
from pysat.examples.rc2 import RC2
from pysat.formula import CNF, WCNF, CNFPlus, WCNFPlus

import ratchet

ROOT = Path(__file__).resolve().parents[2]


def random_wcnf(seed, variables=12):
    draws, formula = random.Random(seed), WCNF()
    for _ in range(5 * variables):
        clause = [draws.choice((1, -1)) * one for one in draws.sample(range(1, variables + 1), draws.randint(2, 3))]
        formula.append(clause, weight=draws.choice((None, 1, 7, 10 ** 30)))
    return formula


@pytest.fixture
def endless(generate):
    return generate("max-cut", 300)


@pytest.mark.parametrize("seed", range(20))
def test_it_agrees_with_rc2(seed):
    formula = random_wcnf(seed)
    result = ratchet.solve(formula, seed=seed, threads=1 + seed % 2)
    with RC2(formula.copy()) as peer:
        expected = peer.compute() and peer.cost
    assert (result.status, result.cost) == ("unsatisfiable" if expected is None else "optimal", expected)
    if result.model:
        true = set(result.model)
        assert list(map(abs, result.model)) == list(range(1, formula.nv + 1)) and result.bound == expected
        assert all(true & set(clause) for clause in formula.hard)
        assert sum(weight for clause, weight in zip(formula.soft, formula.wght) if not true & set(clause)) == expected


def test_the_other_forms_of_pysat():
    assert ratchet.solve(CNF(from_clauses=[[1], [-1]])).status is ratchet.Status.UNSATISFIABLE
    assert ratchet.solve(CNF(from_clauses=[[1], [-1]]).weighted()).cost == 1
    assert ratchet.solve(CNFPlus(from_string="p cnf+ 3 3\n1 0\n3 0\n1 2 3 <= 2\n")).model == [1, -2, 3]
    formula = WCNFPlus()
    formula.extend([[1], [2], [3]], weights=[0.1, 0.25, 4])
    formula.append([[1, 2, 3], 4, [1, 2, 3]], is_atmost=True)
    assert (ratchet.solve(formula).cost, ratchet.solve(formula).model) == (Decimal("0.25"), [1, -2, 3])


def test_a_file_gives_values_by_name(tmp_path):
    (tmp_path / "plan").write_text("max\n 0.25 n + x\nst\n n + x <= 3\ngen\n n\nbin\n x\nend\n")
    result = ratchet.solve(tmp_path / "plan", time_limit=100)
    assert (result.cost, result.values, result["n"]) == (Decimal("1.5"), {"n": 2, "x": 1}, 2)
    with pytest.raises(KeyError):
        result["m"]


def test_integers_of_any_size_are_exact():
    solver, huge = ratchet.Solver(), 7 ** 6000
    solver.add_constraint([(huge, 1), (huge + 1, 2)], ">=", huge + 1)
    solver.add_to_objective([(huge + 1, 2), (-1, 1)])
    assert solver.solve().cost == huge


@pytest.mark.parametrize("clauses", [
    [(1, 2), range(-1, -3, -1), [numpy.int64(-1), 2]], numpy.array([[1, -1, -1], [2, -2, 2]]).T,
    numpy.array([1, 2, 0, -1, -2, 0, -1, 2, 0], dtype=numpy.int32), map(list, [(1, 2), (-1, -2), (-1, 2)])])
def test_clauses_in_bulk(clauses):
    solver = ratchet.Solver()
    solver.add_clauses(clauses)
    solver.add_soft_clauses(numpy.array([[1], [-2]]), numpy.array([3, 4]))
    assert [(one.cost, one.model) for one in solver.enumerate(5)] == [(7, [-1, 2])]


@pytest.mark.parametrize("action, error, message", [
    (lambda solver: solver.add_clauses([[1], [2, 0]]), ValueError, "clause 1: 0 is no literal"),
    (lambda solver: solver.add_clauses([[1], [2.0]]), TypeError, "clause 1: a literal is an integer, not 2.0"),
    (lambda solver: solver.add_clauses([1, 2]), TypeError, "clause 0: expected a list"),
    (lambda solver: solver.add_clauses(numpy.array([1, 0, 2])), ValueError, "clause 1: it has no closing 0"),
    (lambda solver: solver.add_clause([2 ** 70]), ValueError, "1180591620717411303424 is no literal"),
    (lambda solver: solver.add_soft_clauses([[1], [2]], [1, -1]), ValueError, "clause 1: a weight must not be"),
    (lambda solver: solver.add_soft_clauses([[1], [2]], [0.5, numpy.nan]), ValueError, "clause 1: expected a finite"),
    (lambda solver: solver.add_soft_clauses([[1], [2]], [1]), ValueError, "2 clauses, but 1 weights"),
    (lambda solver: solver.add_constraint([(1, 1), ("2", 2)], ">=", 1), TypeError, "term 1: expected a number"),
    (lambda solver: solver.add_constraint([(1, 1)], ">", 1), ValueError, "the sense is"),
    (lambda solver: solver.solve(seed=-1), ValueError, "seed takes"),
    (lambda solver: solver.solve(time_limit=-1), ValueError, "time limit"),
    (lambda solver: solver.solve(settings={"bandits": False}), ValueError, "bandits"),
    (lambda solver: ratchet.solve([[1]]), TypeError, "a path or a PySAT formula"),
    (lambda solver: ratchet.solve("no such file"), FileNotFoundError, "no such file"),
])
def test_bad_input_names_its_place_and_changes_nothing(action, error, message):
    solver = ratchet.Solver()
    with pytest.raises(error, match=message):
        action(solver)
    assert solver.largest_variable() == 0


def test_a_bad_file_names_its_line(tmp_path):
    (tmp_path / "bad").write_text("h 1 0\nh 2 x 0\n")
    with pytest.raises(ratchet.InputError, match="bad:2: "):
        ratchet.solve(tmp_path / "bad")


def test_it_says_why(tmp_path):
    (tmp_path / "clash").write_text("min: 1 x1;\n1 x1 1 x2 >= 2;\n1 x3 >= 1;\n")
    solver = ratchet.Solver(tmp_path / "clash")
    assert solver.solve(assumptions=[4, -2]).failed_assumptions == [-2] and solver.explain().status == "satisfiable"
    solver.add_clauses([[4], [-1, -2]])
    explanation = solver.explain()
    assert explanation.minimal and list(map(str, explanation.conflict)) == ["line 2: 1 x1 1 x2 >= 2;", "constraint 1"]


def test_enumeration_is_lazy_and_ends_loudly_at_its_limit(endless):
    solver = ratchet.Solver()
    solver.add_clause(range(1, 200))
    assert len({tuple(one.model) for one in itertools.islice(solver.enumerate(), 50)}) == 50
    with pytest.raises(TimeoutError):
        next(ratchet.Solver(endless).enumerate(time_limit=0.1))


def test_a_proof_is_accepted(tmp_path, veripb):
    solver = ratchet.Solver(random_wcnf(1))
    cost = solver.solve(proof=tmp_path / "proof").cost
    solver.write_opb(tmp_path / "formula.opb")
    verdict = subprocess.run([veripb, tmp_path / "formula.opb", tmp_path / "proof"], capture_output=True, text=True)
    assert f"VERIFIED BOUNDS {cost} <= obj <= {cost}" in verdict.stdout
    with pytest.raises(OSError, match="No space left") as caught:
        solver.solve(proof="/dev/full")
    assert caught.value.result.cost == cost


def test_an_exception_in_a_callback_comes_back(endless):
    solver = ratchet.Solver(endless)
    with pytest.raises(ZeroDivisionError):
        solver.solve(on_improvement=lambda best: best.cost / 0)
    with pytest.raises(RuntimeError, match="middle of another call"):
        solver.solve(on_improvement=lambda best: solver.add_clause([1]))
    assert solver.result.status == "satisfiable"


def test_other_threads_run_and_can_interrupt(endless):
    solver, found = ratchet.Solver(endless), threading.Event()
    thread = threading.Thread(target=lambda: solver.solve(on_improvement=lambda best: found.set()), daemon=True)
    thread.start()
    assert found.wait(300)
    solver.interrupt()
    thread.join(300)
    assert not thread.is_alive() and solver.result.cost > 0


def test_ctrl_c_keeps_the_best_solution_and_nothing_is_printed(endless, capfd):
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job starts with it ignored
    handler, timer = signal.getsignal(signal.SIGINT), threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT))
    with pytest.raises(KeyboardInterrupt) as caught:
        ratchet.solve(endless, on_improvement=lambda best: timer.ident or timer.start())
    assert len(caught.value.result.model) == 300 and signal.getsignal(signal.SIGINT) is handler
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("example", [block for page in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))
                                     for block in re.findall(r"(?ms)^```python\n(.*?)^```", page.read_text())])
def test_each_example_prints_what_it_says(example, tmp_path):
    (tmp_path / "problem.wcnf").write_bytes((ROOT / "benchmarks" / "samples" / "planted-60.wcnf").read_bytes())
    environment = {**os.environ, "PYTHONPATH": str(Path(ratchet.__file__).parents[1].absolute())}
    ran = subprocess.run([sys.executable, "-c", example], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert (ran.stdout.splitlines(), ran.stderr) == (re.findall(r"# prints (.*)", example), "")
