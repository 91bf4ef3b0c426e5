import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent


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
def run(ratchet):
    def run(*arguments, stdin=b""):
        result = subprocess.run([ratchet, *map(str, arguments)], input=stdin, capture_output=True, timeout=300)
        return result.returncode, result.stdout.decode(errors="replace"), result.stderr.decode()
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
