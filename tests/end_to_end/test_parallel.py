import json
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import pytest

from racing.checking import check
from racing.instances import read_instance


@pytest.mark.parametrize("preset, threads", [("auto", 4), ("parls", 3), ("local", 64)])
def test_threads_answer_a_signal(ratchet, generate, tmp_path, preset, threads):
    path, kept = generate("max-cut", 500), tmp_path / "kept"
    command = [ratchet, path, "--preset", preset, "--threads", str(threads), "--solution", kept]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        first = process.stdout.readline()
        process.send_signal(signal.SIGTERM)
        output, errors = first + process.stdout.read(), process.stderr.read()
    assert (process.returncode, errors) == (10, "")
    assert check(read_instance(path), output) == check(read_instance(path), kept.read_text())


def test_threads_prove_what_one_proves(run, generate):
    path = generate("set-cover", 60)
    one, four = (run(path, "-q", "--threads", threads) for threads in (1, 4))
    assert (four[0], four[1].split()[1], four[2]) == (30, one[1].split()[1], "")


def test_repeatable_threads_give_one_answer(run, generate):
    arguments = generate("max-cut", 300), "-q", "--threads", 6, "--repeatable", "--work-limit", 4000000
    assert run(*arguments) == run(*arguments)


def test_auto_follows_the_affinity_mask(ratchet, tmp_path):
    subprocess.run([ratchet, "--threads", "auto", "--json", tmp_path / "report"], input=b"1 1 0\n",
                   capture_output=True, preexec_fn=lambda: os.sched_setaffinity(0, {min(os.sched_getaffinity(0))}))
    assert json.loads((tmp_path / "report").read_text())["threads"] == 1


@pytest.fixture
def ranks(mpirun, ratchet, without_summary):
    def ranks(*arguments, stdin=b""):
        command = [*mpirun, "-q", "-n", "3", Path(ratchet).with_name("ratchet-mpi"), *map(str, arguments)]
        result = subprocess.run(command, input=stdin, capture_output=True, timeout=300)
        return result.returncode, without_summary(result.stdout.decode()), result.stderr.decode()
    return ranks


def test_ranks_prove_a_piped_instance(ranks, run, generate):
    path = generate("set-cover", 60)
    code, output, errors = ranks(stdin=path.read_bytes())
    assert (code, check(read_instance(path), output), errors) == (30, check(read_instance(path), run(path)[1]), "")


def test_ranks_prove_that_there_is_no_solution(ranks):
    assert ranks(stdin=b"2 x1 2 x2 2 x3 2 x4 2 x5 = 5;") == (20, "s UNSATISFIABLE\n", "")


def test_ranks_end_at_the_time_limit(ranks, generate):
    path = generate("max-cut", 2000)
    code, output, errors = ranks(path, 2, "--preset", "parls")
    assert (code, check(read_instance(path), output)[0], errors) in [(10, "SATISFIABLE", ""), (0, "UNKNOWN", "")]


@pytest.mark.parametrize("arguments", [["missing.wcnf"], ["--seed", "x"]])
def test_ranks_give_one_message_for_bad_input(ranks, arguments):
    code, output, errors = ranks(*arguments)
    assert (code, output, errors.count("\n")) == (1, "", 1)


def children_of(process):
    return [int(child) for child in subprocess.check_output(["pgrep", "-P", str(process.pid)]).split()]


@pytest.mark.parametrize("victim", ["launcher", "rank"])
def test_the_solution_file_outlasts_a_broken_job(mpirun, ratchet, generate, tmp_path, victim):
    path, kept = generate("max-cut", 2000), tmp_path / "kept"
    command = [*mpirun, "-q", "-n", "3", Path(ratchet).with_name("ratchet-mpi"), path, "--solution", kept]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL) as job:
        while not kept.exists():
            assert job.poll() is None
            time.sleep(0.05)
        job.terminate() if victim == "launcher" else os.kill(max(children_of(job)), signal.SIGKILL)
        job.wait(timeout=300)
    assert check(read_instance(path), kept.read_text())[0] == "SATISFIABLE"


def test_a_killed_rank_loses_no_solution_that_was_printed(mpirun, ratchet, generate, tmp_path):
    path, kept = generate("max-cut", 2000), tmp_path / "kept"
    command = [*mpirun, "-q", "-n", "8", Path(ratchet).with_name("ratchet-mpi"), path, "--solution", kept]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True) as job:
        costs = (int(line[2:]) for line in job.stdout if re.match(r"o \d+\n", line))
        printed = [next(costs), next(costs)]
        os.kill(max(children_of(job)), signal.SIGKILL)
        printed += costs
    assert check(read_instance(path), kept.read_text())[1] <= min(printed)
