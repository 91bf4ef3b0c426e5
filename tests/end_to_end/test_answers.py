import re
import subprocess
from pathlib import Path

import pytest

from racing.checking import check
from racing.instances import read_instance

PRESETS = ["auto", "local", "exact", "hybrid-mip", "bandmaxsat", "bandmaxsat-c", "ls-pbo", "dls-pbo", "deepopt-v1",
           "deepopt-v2", "flipup", "parls"]


@pytest.mark.parametrize("text, code, output", [
    ("h 1 0\n3 -1 0\n2 2 0\n", 30, "o 3\ns OPTIMUM FOUND\nv 11\n"),
    ("p wcnf 0 0\n", 30, "o 0\ns OPTIMUM FOUND\nv \n"),
    ("h 1 0\nh -1 0\n", 20, "s UNSATISFIABLE\n"),
    ("1 x1 1 ~x2 = 2;", 10, "s SATISFIABLE\nv x1 -x2\n"),
    ("max: 2 a -3 b; 1 b >= 1;", 30, "o -1\ns OPTIMUM FOUND\nv a b\n"),
    ("2 x1 2 x2 2 x3 2 x4 2 x5 = 5;", 20, "s UNSATISFIABLE\n"),
])
def test_status_exit_code_and_lines(run, text, code, output):
    assert run(stdin=text.encode()) == (code, output, "")


def test_local_search_alone_proves_nothing(run):
    text = b"2 x1 2 x2 2 x3 2 x4 2 x5 = 5;"
    assert run("--preset", "local", "--work-limit", 100000, stdin=text) == (0, "s UNKNOWN\n", "")


@pytest.mark.parametrize("preset", ["auto", "exact", "hybrid-mip"])
def test_a_proof_ends_the_run(run, generate, preset):
    path = generate("set-cover", 40)
    code, output, errors = run(path, "--preset", preset)
    assert (code, check(read_instance(path), output)[0], errors) == (30, "OPTIMUM FOUND", "")


def test_bounds_rise_and_stay_below_the_cost(run, generate):
    output = run(generate("max-cut", 300), "--work-limit", 50000000, "--set", "share.cores=5")[1].splitlines()
    bounds = [int(line.split()[2]) for line in output if line.startswith("c LB ")]
    costs = [int(line.split()[1]) for line in output if line.startswith("o ")]
    assert bounds == sorted(set(bounds)) and 0 < bounds[-1] < costs[-1]


def test_the_bound_of_a_maximum_is_an_upper_one(run):
    text = b"max: 2 a 3 b 4 c 5 d; 2 a 3 b 4 c <= 5; 1 d <= 0;"
    assert "c UB 9\n" in run("--preset", "local", "--work-limit", 100000, stdin=text)[1]


@pytest.mark.parametrize("preset", PRESETS)
@pytest.mark.parametrize("sample", ["planted-60.wcnf", "seating-18.opb", "roster-10.wbo"])
def test_every_preset_solves_every_format(run, benchmarks, preset, sample):
    path = benchmarks / "samples" / sample
    code, output, errors = run(path, "--preset", preset, "--work-limit", 3000000)
    status = check(read_instance(path), output)[0]
    assert (code, status, errors) in [(10, "SATISFIABLE", ""), (30, "OPTIMUM FOUND", "")]


def test_a_seed_and_a_work_limit_repeat_the_answer(run, generate):
    path = generate("planted", 3000)
    first, again, other = (run(path, "--seed", seed, "--work-limit", 70000000) for seed in (7, 7, 4294967295))
    assert first[0] == 10 and first == again and first != other


def test_the_target_stops_the_search(run, generate):
    path = generate("max-cut", 300)
    code, output, _ = run(path, "--target", 600)
    assert code == 10 and check(read_instance(path), output)[1] <= 600


def test_the_target_of_a_maximum_is_a_floor(run):
    code, output, _ = run("--preset", "local", "--target", 5, "-q", stdin=b"max: 2 a 3 b 4 c; 2 a 3 b 4 c <= 5;")
    assert (code, output) == (10, "o 5\ns SATISFIABLE\nv a b -c\n")


def test_verbose_adds_only_comments(run, benchmarks):
    arguments = benchmarks / "samples" / "planted-60.wcnf", "--work-limit", 1000000
    verbose = run(*arguments, "-v")[1].splitlines()
    assert any("flips" in line for line in verbose)
    assert [line for line in verbose if not re.match(r"c \d", line)] == run(*arguments)[1].splitlines()


@pytest.mark.parametrize("arguments, cause", [
    (["--nonsense"], "unknown option '--nonsense'"),
    (["--timeout", "2", "problem.wcnf"], "unknown option '--timeout'; did you mean --time-limit?"),
    (["--v-line", "words"], "--v-line takes bits or literals"),
    (["--seed", "-1"], "--seed takes"),
    (["--seed", "4294967296"], "--seed takes"),
    (["--time-limit", "nan"], "time limit takes"),
    (["-", "soon"], "time limit takes"),
    (["-", "1", "--time-limit", "2"], "excludes"),
    (["--target", "1,5"], "--target takes"),
    (["--threads", "0"], "--threads takes"),
    (["--memory-limit", "1G"], "--memory-limit takes"),
    (["--start", "missing.txt"], "missing.txt: cannot open"),
    (["convert", "-"], "--to is required"),
    (["check", "-"], "cannot both come from standard input"),
    (["--format", "xml"], "--format"),
    (["--preset", "best"], "no preset is named 'best'"),
    (["--set", "bandit=maybe"], "bandit takes on|off"),
    (["missing.wcnf"], "missing.wcnf: cannot open: No such file"),
    (["."], ".: cannot read: Is a directory"),
    (["--format", "opb"], "<stdin>:1: expected a constraint"),
])
def test_bad_usage_gets_one_message(run, arguments, cause):
    code, output, errors = run(*arguments, stdin=b"h 1 0\n")
    assert (code, output, errors.count("\n")) == (1, "", 1)
    assert cause in errors


def test_help_and_version(run):
    assert run("--version") == (0, "ratchet 0.1.0\n", "")
    code, output, _ = run("--help")
    assert code == 0 and all(preset in output for preset in PRESETS)


def test_every_listed_default_can_be_set(run):
    defaults = [line.split()[0] for line in run("--list-options")[1].splitlines() if not line.startswith(" ")]
    assert "bandit.discount=0.9" in defaults
    assert run(*(f"--set={default}" for default in defaults), stdin=b"1 1 0\n")[0] == 30


def test_every_released_parameter_can_be_set(run):
    released = (Path(__file__).parent / "stored" / "parameters-1.txt").read_text().split()
    assert "share.meet-in-the-middle=0" in released
    assert run(*(f"--set={assignment}" for assignment in released), stdin=b"1 1 0\n")[0] == 30


def test_the_listed_values_are_the_presets(run):
    assert "\nweighting=ls-pbo " in run("--list-options", "--preset", "ls-pbo")[1]
    assert "\nweighting=spb " in run("--list-options")[1]


def test_the_v_line_may_hold_literals(run):
    assert run("-q", "--v-line", "literals", stdin=b"h 1 0\nh 3 0\n")[1].endswith("\nv 1 -2 3\n")


def test_a_full_disk_is_an_error(ratchet, benchmarks):
    with open("/dev/full", "w") as full:
        result = subprocess.run([ratchet, benchmarks / "samples" / "planted-60.wcnf"], stdout=full,
                                stderr=subprocess.PIPE, text=True, timeout=300)
    assert (result.returncode, result.stderr) == (1, "ratchet: cannot write to standard output\n")
