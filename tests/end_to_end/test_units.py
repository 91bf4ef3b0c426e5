"""Costs and values in the file's own units and names."""

import json

import pytest

LP = """Maximize
 0.25 n + 1.5 pick + half
Subject To
 cap: n + 4 pick <= 7
 pick = 1 -> n >= -2
Bounds
 n >= -3
 half = 0.5
General
 n
Binary
 pick
End
"""


@pytest.fixture
def lp(tmp_path):
    path = tmp_path / "plan.lp"
    path.write_text(LP)
    return path


def test_the_answer_the_report_and_the_solution_file_agree(run, lp, tmp_path):
    code, output, _ = run(lp, "-q", "--json", tmp_path / "report", "--solution", tmp_path / "best")
    assert (code, output) == (30, "o 2.75\ns OPTIMUM FOUND\nv n=3 pick=1 half=0.5\n")
    assert (tmp_path / "best").read_text() == output
    report = json.loads((tmp_path / "report").read_text())
    assert (report["goal"], report["cost"], report["bound"]) == ("maximise", "2.75", "2.75")


def test_a_start_is_read_and_a_target_met_in_those_units(run, lp, tmp_path):
    (tmp_path / "start").write_text("v n=-2 pick=1\n")
    assert run(lp, "-q", "--start", tmp_path / "start", "--work-limit", 0)[1].startswith("o 1.5\n")
    text = b"max: 0.2 a 0.3 b 0.4 c; 2 a 3 b 4 c <= 5;"
    assert run("-q", "--preset", "local", "--target", "0.41", stdin=text)[1].startswith("o 0.5\ns SATISFIABLE")


@pytest.mark.parametrize("answer, lines", [
    ("o 2.250\nv n=7 -pick", ["valid: a solution of cost 2.25"]),
    ("o 2.2\nv n=7 pick=0", ["wrong: the solution costs 2.25, but the last o line says 2.2"]),
    ("v n=100 pick=0", [":4: violated: hard", "wrong: 1 hard constraint is violated"]),
    ("v n=-3 pick=1", [":5: violated: hard", "wrong: 1 hard constraint is violated"]),
    ("v n=-4 pick=0 half=1", [":7: violated: hard", ":8: violated: hard", "wrong: 2 hard constraints are violated"]),
    ("v n=0.5 pick=0", ["wrong: n is no integer"]),
    ("v n=1", ["wrong: pick has no value"]),
])
def test_check_judges_the_values_by_the_file(run, lp, answer, lines):
    output = run("check", lp, stdin=answer.encode())[1].replace(str(lp), "")
    assert [line for line in output.splitlines() if not line.startswith("  ")] == lines


def test_convert_says_what_the_cost_and_the_bits_stand_for(run, lp):
    converted = run("convert", lp, "--to", "opb")[1]
    assert "* the original objective is this one times -0.01\n* x1 is bit 0 of n + 3\n" in converted
    assert run("-q", stdin=converted.encode())[1].startswith("o -275\n")
    assert "c the original objective is 5 plus the cost times -0.01\n" in run("convert", lp, "--to", "wcnf")[1]
