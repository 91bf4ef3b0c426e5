"""The ways to install the package. Each compiles the solver anew, so only `scripts/test --wheel` runs them."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = re.findall(r"(?ms)^```python\n(.*?)^```", (ROOT / "docs" / "python.md").read_text())


def shell(*command, **options):
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)


@pytest.fixture
def environment(tmp_path):
    assert shell(sys.executable, "-m", "venv", tmp_path / "environment").returncode == 0
    (tmp_path / "problem.wcnf").write_bytes((ROOT / "benchmarks" / "samples" / "planted-60.wcnf").read_bytes())
    return tmp_path / "environment"


def install_and_solve(environment, *requirements):
    installed = shell(environment / "bin" / "pip", "install", "--no-compile", *requirements)
    assert installed.returncode == 0, installed.stderr
    for example in EXAMPLES:
        ran = shell(environment / "bin" / "python", "-c", example, cwd=environment.parent)
        assert (ran.stdout.splitlines(), ran.stderr) == (re.findall(r"# prints (.*)", example), "")
    assert shell(environment / "bin" / "ratchet", "-q", input="3 1 0\n").stdout == "o 0\ns OPTIMUM FOUND\nv 1\n"


def test_the_wheel_brings_its_libraries_and_their_licences(environment, tmp_path):
    built = shell(ROOT / "scripts" / "wheel", tmp_path / "dist")
    assert built.returncode == 0, built.stderr
    wheel, = (tmp_path / "dist").glob("*.whl")
    install_and_solve(environment, f"{wheel}[pysat,pulp,pyomo,cpmpy,plot]")
    module, = environment.glob("lib/*/site-packages/ratchet/_native*.so")
    from_system = re.findall(r"(?m)^\s*lib([\w+]+)\.\S+ => /(?:usr/)?lib", shell("ldd", module).stdout)
    assert "c" in from_system and set(from_system) <= {"c", "m", "stdc++", "gcc_s", "pthread", "z"}
    licences = {path.stem for path in environment.glob("lib/*/site-packages/ratchet_solver-*/licenses/bundled/*")}
    assert {"libcadical-dev", "nanobind"} <= licences


def test_pip_builds_it_from_git(environment):
    install_and_solve(environment, f"git+file://{ROOT}", "python-sat", "pulp", "pyomo", "cpmpy", "matplotlib")


def test_a_missing_library_is_named_by_its_package(environment):
    hidden = [f"--config-settings=cmake.define.CMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("Boost", "BZip2")]
    failed = shell(environment / "bin" / "pip", "install", *hidden, ROOT)
    assert failed.returncode != 0 and "apt install libboost-dev libboost-iostreams-dev libbz2-dev" in failed.stderr
