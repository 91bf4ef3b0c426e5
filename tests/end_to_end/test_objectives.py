import json
import random
import re
import signal
import subprocess

import pytest

# Pick one of three, whose costs are (1, 5), (1, 4) and (3, 2). The last of each form maximises the second's negative.
OPB = "min: 1 x1 1 x2 3 x3;\nmin: 5 x1 4 x2 2 x3;\n1 x1 1 x2 1 x3 = 1;\n"
MCNF = "h 1 2 3 0\no1 1 -1 0\no1 1 -2 0\no1 3 -3 0\no2 5 -1 0\no2 4 -2 0\no2 2 -3 0\n"
LP = """Minimize multi-objectives
 price: {}
  a + b + 3 c
 time: {}
  5 a + 4 b + 2 c
Subject To
 one: a + b + c = 1
Binaries
 a b c
End
"""
MPS = """NAME two
ROWS
 N price {}
 N time {}
 E one
COLUMNS
 a price 1 time 5
 a one 1
 b price 1 time 4
 b one 1
 c price 3 time 2
 c one 1
RHS
 rhs one 1
BOUNDS
 BV bounds a
 BV bounds b
 BV bounds c
ENDATA
"""
FILES = {"opb": OPB, "mcnf": MCNF, "lp": LP.format("", ""), "mps": MPS.format("2 1 0 0", "1 1 0 0")}


def costs(output):
    return re.findall(r"(?m)^o (.*)", output)


@pytest.fixture(params=FILES)
def path(request, tmp_path):
    (tmp_path / "problem").write_text(FILES[request.param])
    return tmp_path / "problem"


def test_in_order(run, path, tmp_path):
    code, output, _ = run(path, "--lexicographic", "--json", tmp_path / "report", "--solution", tmp_path / "kept")
    assert (code, costs(output)[-1]) == (30, "1 4")
    report = json.loads((tmp_path / "report").read_text())
    assert (report["cost"], report["costs"], report["goals"]) == ("1", ["1", "4"], ["minimise"] * 2)
    assert run("check", path, tmp_path / "kept")[1].splitlines()[-1].startswith("valid: a solution of cost 1 4;")
    code, verdict, _ = run("check", path, stdin=output.replace("o 1 4", "o 1 3").encode())
    assert code == 2 and "costs 1 4, but the last o line says 1 3" in verdict


def test_a_solution_file_keeps_the_better_in_order(run, tmp_path):
    (tmp_path / "kept").write_text("o 1 5\ns SATISFIABLE\nv x1 -x2 -x3\n")
    run("--lexicographic", "--solution", tmp_path / "kept", stdin=OPB.encode())
    assert costs((tmp_path / "kept").read_text()) == ["1 4"]


def test_the_front(run, path):
    code, output, _ = run("pareto", path)
    assert (code, sorted(costs(output)), output.splitlines()[-2]) == (30, ["1 4", "3 2"], "c 2 points, 2 proved")


@pytest.mark.parametrize("text", [OPB, MCNF, FILES["lp"]])
def test_without_a_way_to_combine_them_the_error_names_both(run, text):
    code, output, errors = run(stdin=text.encode())
    assert (code, output) == (1, "") and "--lexicographic" in errors and "pareto" in errors


@pytest.mark.parametrize("text, expected", [
    ("* #aggregation= lexico\n" + OPB, "1 4"),
    ("* #aggregation= lexico\nmax: 0.5 x1 0.5 x2;\nmin: 2 x1 1 x2;\n1 x1 1 x2 <= 1;\n", "0.5 1"),
    (LP.format("Priority=1 Weight=1 AbsTol=0 RelTol=0", "Priority=2 Weight=1 AbsTol=1e-06 RelTol=0"), "3 2"),
    (LP.format("Priority=2 Weight=1", "Priority=1 Weight=-1"), "1 5"),
    (LP.format("Priority=0 Weight=1", "Priority=0 Weight=0.5"), "1 4"),
    (LP.format("Priority=0 Weight=1", "Priority=0 Weight=2"), "3 2"),
    (MPS.format("1 1 0 0", "2 1 0 0"), "3 2"),
])
def test_a_file_may_rank_and_blend_them(run, text, expected):
    code, output, _ = run(stdin=text.encode())
    assert (code, costs(output)[-1]) == (30, expected)


@pytest.mark.parametrize("text, arguments, cause", [
    (LP.format("Priority=2 RelTol=0.1", "Priority=1"), [], ":2: a tolerance"),
    (MCNF + "7 1 0\n", ["--lexicographic"], ":8: some soft clauses name their objective"),
    (OPB, ["--lexicographic", "--gap", "0.1"], "there are several"),
    (OPB, ["enumerate", "-"], "several objectives"),
    (OPB, ["convert", "-", "--to", "opb"], ":2: this is a second objective"),
])
def test_what_would_lose_an_objective_is_refused(run, text, arguments, cause):
    code, output, errors = run(*arguments, stdin=text.encode())
    assert (code, output) == (1, "") and cause in errors


def test_a_stopped_front_says_which_points_are_proved(ratchet, tmp_path):
    draws = random.Random(1)
    sums = [" ".join(f"{draws.randint(1, 1000)} x{one}" for one in range(1, 61)) for _ in range(4)]
    (tmp_path / "wide").write_text("".join(f"max: {one};\n" for one in sums[:3]) + f"{sums[3]} <= 15000;\n")
    with subprocess.Popen([ratchet, "pareto", tmp_path / "wide"], stdout=subprocess.PIPE, text=True) as process:
        first = process.stdout.readline()
        process.send_signal(signal.SIGTERM)
        output = first + process.stdout.read()
    points, proved = map(int, re.search(r"c (\d+) points?, (\d+) proved\ns SATISFIABLE\n$", output).groups())
    assert (len(costs(output)), len(costs(output.split("c stopped early")[0]))) == (points, proved)
