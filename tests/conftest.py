import contextlib
import faulthandler
import os
import re
import shutil
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
TEST_SECONDS = float(os.environ.get("RATCHET_TEST_SECONDS", 300)) * int(os.environ.get("RATCHET_TEST_SCALE", 1))
COMPILING_TESTS = {"adoption", "installing.py"}  # these get ten times as long
UNCAPTURED_STDERR = pytest.StashKey[int]()


def descendants(process):
    children = subprocess.run(["pgrep", "-P", str(process)], capture_output=True).stdout.split()
    return [member for child in map(int, children) for member in (child, *descendants(child))]


def end_hanging_test(*_):
    """The children go first, because leaving a `with Popen` block waits for them."""
    for process in descendants(os.getpid()):
        with contextlib.suppress(ProcessLookupError):
            os.kill(process, signal.SIGKILL)
    pytest.fail("the test hangs")


def pytest_configure(config):
    config.stash[UNCAPTURED_STDERR] = os.dup(2)
    if threading.current_thread() is threading.main_thread():  # now and then, a worker of xdist is not
        signal.signal(signal.SIGALRM, end_hanging_test)


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_protocol(item):
    """An alarm fails a test that hangs. Native code that never lets Python take it ends the whole run."""
    seconds = TEST_SECONDS * (10 if COMPILING_TESTS.intersection(item.path.parts[-2:]) else 1)
    signal.setitimer(signal.ITIMER_REAL, seconds, seconds)
    faulthandler.dump_traceback_later(seconds + 60, exit=True, file=item.config.stash[UNCAPTURED_STDERR])
    yield
    signal.setitimer(signal.ITIMER_REAL, 0)
    faulthandler.cancel_dump_traceback_later()


@pytest.fixture(scope="session")
def ratchet():
    return os.environ.get("RATCHET", str(ROOT / "build" / "ratchet"))


@pytest.fixture(scope="session")
def sanitized(ratchet):
    return "RATCHET_SANITIZE:STRING=\n" not in Path(ratchet).with_name("CMakeCache.txt").read_text()


@pytest.fixture(scope="session")
def plain_build(sanitized):
    if sanitized:
        pytest.skip("not with sanitizers")


@pytest.fixture(scope="session")
def mpirun(ratchet):
    """Ranks on this machine alone, through shared memory."""
    if not shutil.which("mpirun") or not Path(ratchet).with_name("ratchet-mpi").exists():
        pytest.skip("built without MPI")
    as_root = ["--allow-run-as-root"] if os.geteuid() == 0 else []
    return ["mpirun", *as_root, "--oversubscribe", "--mca", "pml", "ob1", "--mca", "btl", "self,vader",
            "--mca", "btl_vader_single_copy_mechanism", "none", "--mca", "plm", "isolated"]


@pytest.fixture(scope="session")
def veripb():
    path = os.environ.get("VERIPB") or str(ROOT / "build" / "checker" / "bin" / "veripb")
    assert os.path.exists(path), "scripts/test installs the checker"
    return path


@pytest.fixture(scope="session")
def without_summary():
    """The closing summary has a time in it, so outputs are compared without it."""
    return lambda output: re.sub(r"(?m)^c [a-z ]+( after [\d.]+ s)?: (best |a solution$|no solution$).*\n", "", output)


@pytest.fixture(scope="session")
def run(ratchet, without_summary):
    def run(*arguments, stdin=b"", summary=False):
        result = subprocess.run([ratchet, *map(str, arguments)], input=stdin, capture_output=True, timeout=300)
        output = result.stdout.decode(errors="replace")
        return result.returncode, output if summary else without_summary(output), result.stderr.decode()
    return run


@pytest.fixture(scope="session")
def benchmarks():
    return ROOT / "benchmarks"


@pytest.fixture(scope="session")
def generate(benchmarks, tmp_path_factory):
    def generate(family, size, seed=1):
        path = tmp_path_factory.mktemp("instance") / family
        command = [sys.executable, benchmarks / "generate.py", family, str(size), "--seed", str(seed)]
        path.write_bytes(subprocess.run(command, capture_output=True, check=True).stdout)
        return path
    return generate


@pytest.fixture(scope="session")
def corpus():
    path = ROOT.parent / "shared" / "corpus"
    if not path.is_dir():
        pytest.skip("no corpus beside the checkout")
    return path
