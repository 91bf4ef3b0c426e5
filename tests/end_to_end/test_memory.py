import math
import subprocess

import pytest

from racing.checking import check
from racing.instances import read_instance
from racing.running import run_solver

pytestmark = pytest.mark.usefixtures("plain_build")


@pytest.fixture(scope="module")
def path(generate):
    return generate("max-cut", 20000)


@pytest.fixture(scope="module")
def solve(ratchet, path):
    def solve(*options):
        return run_solver([ratchet, path, "--work-limit", "100000000", *options], seconds=200)
    return solve


@pytest.fixture(scope="module")
def program_megabytes(ratchet):
    """The program's code and stacks come on top of the limit. A trivial run touches at least half of them."""
    return 2 * run_solver([ratchet, "--version"], seconds=200)[0].peak_megabytes


@pytest.fixture(scope="module")
def free_megabytes(solve):
    """The peak without a limit. The limits are parts of it, so that they bind however much the search needs."""
    return solve()[0].peak_megabytes


@pytest.mark.parametrize("part, statuses", [
    (0.01, {"UNKNOWN"}), (0.05, {"UNKNOWN"}),
    *((part, {"UNKNOWN", "SATISFIABLE"}) for part in (0.1, 0.25, 0.4, 0.6)),
    (0.75, {"SATISFIABLE"}),
])
def test_a_memory_limit_is_kept_and_ends_in_a_true_answer(solve, path, program_megabytes, free_megabytes, part,
                                                          statuses):
    limit = math.ceil(part * free_megabytes)
    run, output = solve("--memory-limit", str(limit))
    assert run.peak_megabytes <= limit + program_megabytes < free_megabytes
    status = check(read_instance(path), output)[0]
    assert status in statuses
    assert run.exit_code == {"UNKNOWN": 0, "SATISFIABLE": 10}[status]
    assert status == "SATISFIABLE" or "c warning: out of memory" in output


def test_a_stream_without_end_stops_at_the_memory_limit(ratchet):
    with subprocess.Popen(["yes", "h 1 2 3 0"], stdout=subprocess.PIPE) as endless:
        result = subprocess.run([ratchet, "--memory-limit", "30"], stdin=endless.stdout, capture_output=True)
    assert (result.returncode, result.stdout.splitlines()[::2]) == (0, [b"c warning: out of memory", b"s UNKNOWN"])
