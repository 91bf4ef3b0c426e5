import subprocess

import pytest

from racing.checking import check
from racing.instances import read_instance

PRESETS = ["auto", "local", "bandmaxsat", "ls-pbo", "dls-pbo", "deepopt-v1", "deepopt-v2", "flipup"]


@pytest.mark.parametrize("text, code, output", [
    ("h 1 0\n3 -1 0\n2 2 0\n", 30, "o 3\ns OPTIMUM FOUND\nv 11\n"),
    ("", 30, "o 0\ns OPTIMUM FOUND\nv \n"),
    ("h 1 0\nh -1 0\n", 20, "s UNSATISFIABLE\n"),
    ("1 x1 1 ~x2 = 2;", 10, "s SATISFIABLE\nv x1 -x2\n"),
    ("max: 2 a -3 b; 1 b >= 1;", 30, "o -1\ns OPTIMUM FOUND\nv a b\n"),
    ("2 x1 2 x2 2 x3 2 x4 2 x5 = 5;", 0, "s UNKNOWN\n"),
])
def test_status_exit_code_and_lines(run, text, code, output):
    assert run("--work-limit", 100000, stdin=text.encode()) == (code, output, "")


@pytest.mark.parametrize("preset", PRESETS)
@pytest.mark.parametrize("sample", ["planted-60.wcnf", "seating-18.opb", "roster-10.wbo"])
def test_every_preset_solves_every_format(run, benchmarks, preset, sample):
    path = benchmarks / "samples" / sample
    code, output, errors = run(path, "--preset", preset, "--work-limit", 3000000)
    assert (code, errors) == (10, "")
    assert check(read_instance(path), output)[0] == "SATISFIABLE"


def test_a_seed_and_a_work_limit_repeat_the_answer(run, generate):
    path = generate("planted", 3000)
    first, again, other = (run(path, "--seed", seed, "--work-limit", 70000000) for seed in (7, 7, 4294967295))
    assert first[0] == 10 and first == again and first != other


def test_the_target_stops_the_search(run, generate):
    path = generate("max-cut", 300)
    code, output, _ = run(path, "--target", 600)
    assert code == 10 and check(read_instance(path), output)[1] <= 600


def test_the_target_of_a_maximum_is_a_floor(run):
    code, output, _ = run("--target", 5, "-q", stdin=b"max: 2 a 3 b 4 c; 2 a 3 b 4 c <= 5;")
    assert (code, output) == (10, "o 5\ns SATISFIABLE\nv a b -c\n")


def test_verbose_adds_only_comments(run, benchmarks):
    arguments = benchmarks / "samples" / "planted-60.wcnf", "--work-limit", 1000000
    verbose = run(*arguments, "-v")[1].splitlines()
    assert any("flips" in line for line in verbose)
    assert [line for line in verbose if not line.startswith("c ")] == run(*arguments)[1].splitlines()


@pytest.mark.parametrize("arguments, cause", [
    (["--nonsense"], "--nonsense"),
    (["--seed", "-1"], "--seed takes"),
    (["--seed", "4294967296"], "--seed takes"),
    (["--time-limit", "nan"], "time limit takes"),
    (["-", "soon"], "time limit takes"),
    (["-", "1", "--time-limit", "2"], "excludes"),
    (["--target", "1.5"], "--target takes"),
    (["--format", "lp"], "--format"),
    (["--preset", "best"], "no preset is named 'best'"),
    (["--set", "bandit=maybe"], "bandit takes on|off"),
    (["missing.wcnf"], "missing.wcnf: cannot open: No such file"),
    (["."], ".: cannot read: Is a directory"),
    (["--format", "opb"], "<stdin>:1: expected a coefficient"),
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


def test_a_full_disk_is_an_error(ratchet, benchmarks):
    with open("/dev/full", "w") as full:
        result = subprocess.run([ratchet, benchmarks / "samples" / "planted-60.wcnf"], stdout=full,
                                stderr=subprocess.PIPE, text=True, timeout=300)
    assert (result.returncode, result.stderr) == (1, "ratchet: cannot write to standard output\n")
