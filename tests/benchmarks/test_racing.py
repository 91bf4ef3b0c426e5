import subprocess
import sys

import pytest

from racing.checking import check
from racing.instances import MaxSat, PseudoBoolean, WrongAnswer
from racing.running import Run, run_solver
from racing.scoring import Heat, mean_score, score

WCNF = MaxSat("p wcnf 3 3 9\n9 1 2 0\n3 -1 0\n4 -2 0\n")
WBO = PseudoBoolean("soft: 5;\n[2] 1 a 1 b = 1;\n[3] 1 ~a >= 1;\n- 1 a ~b >= 0;")


def test_the_score_is_that_of_the_evaluation():
    assert score(9, 4) == pytest.approx(5 / 10)
    assert score(-5, -9) == pytest.approx(1 - 4 / 10)
    assert (score(4, 4), score(None, 4), score(100, -100)) == (1, 0, 0)


def test_a_race_is_scored_against_the_best_cost_in_it():
    heat = Heat("file", 5, runs={"late": Run(timeline=[(1, 7), (3, 3)]), "wrong": Run(timeline=[(1, 0)], fault="!")})
    assert [mean_score([heat], "late", seconds) for seconds in (0.5, 2, 3)] == [0, 0.5, 1]
    assert mean_score([heat], "wrong") == 0
    assert heat.at_best_known("late") and not heat.at_best_known("wrong")


def test_the_best_of_several_leads_at_every_moment_and_leaves_out_wrong_answers():
    heat = Heat("file", None, runs={"early": Run(timeline=[(1, 7), (4, 5)]), "late": Run(timeline=[(2, 9), (3, 3)]),
                                    "wrong": Run(timeline=[(1, 0)], fault="!")})
    assert [heat.best_of(list(heat.runs)).cost_at(seconds) for seconds in range(5)] == [None, 7, 7, 3, 3]


def test_right_answers_pass():
    assert check(WCNF, "o 7\no 3\ns OPTIMUM FOUND\nv 100\n", 3) == ("OPTIMUM FOUND", 3)
    assert check(MaxSat("p cnf 1 3\n1 0 -1 0 0\n%\n0\n"), "o 2\ns SATISFIABLE\nv 1\n") == ("SATISFIABLE", 2)
    assert check(WBO, "o 2\ns SATISFIABLE\nv -a\nv -b\n") == ("SATISFIABLE", 2)


@pytest.mark.parametrize("instance, output", [
    (WCNF, "o 0\ns SATISFIABLE\nv 000\n"),
    (WCNF, "o 2\ns SATISFIABLE\nv 100\n"),
    (WCNF, "o 3\ns SATISFIABLE\nv 10\n"),
    (WCNF, "o 4\ns OPTIMUM FOUND\nv 010\n"),
    (WCNF, "s UNSATISFIABLE\n"),
    (WCNF, "o 3\ns UNKNOWN\n"),
    (WCNF, "o 3\n"),
    (WBO, "o 3\ns SATISFIABLE\nv a -b\n"),
    (WBO, "o 5\ns SATISFIABLE\nv a b\n"),
    (WBO, "o 0\ns SATISFIABLE\nv b\n"),
])
def test_wrong_answers_fail(instance, output):
    with pytest.raises(WrongAnswer):
        check(instance, output, 3)


def test_a_solver_that_ignores_sigterm_is_killed(tmp_path):
    run = run_solver("sh -c 'trap \"\" TERM; echo o 5; sleep 1000'", tmp_path, 0.5)
    assert run.cost_at() == 5


@pytest.mark.parametrize("output, proved", [
    ("o 1\ns OPTIMUM FOUND", True), ("s UNSATISFIABLE", True), ("s SATISFIABLE", True),
    ("o 1\ns SATISFIABLE", False), ("s UNKNOWN", False),
])
def test_proofs_and_solved_decision_problems_count_as_proved(output, proved, tmp_path):
    (tmp_path / "output").write_text(output + "\n")
    assert run_solver("cat", tmp_path / "output", 100).proved == proved


def test_the_runner_scores_checks_and_plots(ratchet, benchmarks, tmp_path):
    result = subprocess.run(
        [sys.executable, benchmarks / "race.py", benchmarks / "samples" / "samples.tsv", "--seconds", "100",
         "--solver", f"ratchet={ratchet} --work-limit 3000000", "--solver", "liar=sh -c 'echo o 0'", "--progress",
         "--plot", tmp_path / "plot.png", "--costs", tmp_path / "costs.tsv"], capture_output=True, text=True)
    assert result.returncode == 1
    ours, liar = result.stdout.splitlines()[2:]
    assert ours.startswith("| ratchet | 1.000 | 3 | 3 | 0 |") and liar == "| liar | 0.000 | 0 | 0 | 3 | 0 |"
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")
    costs = [line.split("\t") for line in (tmp_path / "costs.tsv").read_text().splitlines()[1:]]
    assert len(costs) == 3
    for file, _, cost, _ in costs:
        assert f"{file}: ratchet {cost}, liar None" in result.stderr.splitlines()


def test_the_runner_generates_and_draws_instances(ratchet, benchmarks, tmp_path):
    table = tmp_path / "table.tsv"
    rows = (f"{seed}.wcnf\tauction\t9\t{seed}\n" for seed in (1, 2, 3))
    table.write_text("file\tfamily\tsize\tseed\n" + "".join(rows))
    result = subprocess.run(
        [sys.executable, benchmarks / "race.py", table, "--seconds", "100", "--draw", "2", "--at", "0",
         "--solver", f"ratchet={ratchet}", "--best-of", "ratchet"], capture_output=True, text=True, check=True)
    assert result.stdout.splitlines()[2:] == [f"| {name} | 0.000 | 1.000 | 2 | 2 | 0 | 2 |"
                                              for name in ("ratchet", "best of ratchet")]
