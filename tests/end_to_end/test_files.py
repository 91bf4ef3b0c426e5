"""--solution, --start and --json."""

import json
import os
import subprocess
import time
from pathlib import Path

import pytest

from racing.checking import check
from racing.instances import read_instance

STORED = Path(__file__).parent / "stored"


def test_the_solution_file_survives_sigkill_and_starts_the_next_run(ratchet, run, generate, tmp_path):
    path, kept = generate("max-cut", 2000), tmp_path / "kept"
    with subprocess.Popen([ratchet, path, "--solution", kept], stdout=subprocess.DEVNULL) as process:
        while not kept.exists():
            assert process.poll() is None
            time.sleep(0.01)
        process.kill()
    cost = check(read_instance(path), kept.read_text())[1]
    code, output, _ = run(path, "--start", kept, "--solution", kept, "--work-limit", 0, "-q")
    assert (code, output) == (10, kept.read_text()) and output.startswith(f"o {cost}\n")


@pytest.mark.parametrize("start, kept", [("v x2", {"x2"}), ("c mine\nv x3 x2 x1 x4", {"x3", "x2"})])
def test_a_start_may_be_partial_or_infeasible(run, tmp_path, start, kept):
    (tmp_path / "start").write_text(start)
    code, output, _ = run("--start", tmp_path / "start", stdin=b"1 x1 1 x2 1 x3 1 x4 1 x5 1 x6 = 2;")
    assert code == 10 and kept <= set(output.split())


def test_a_solution_file_of_the_first_release_still_opens(run, benchmarks):
    path, stored = benchmarks / "samples" / "roster-10.wbo", STORED / "roster-10.solution"
    assert run("check", path, stored)[0] == 0
    assert run(path, "--start", stored, "--work-limit", 0, "-q")[1].split()[:2] == stored.read_text().split()[:2]


def test_the_report_agrees_with_the_output(run, generate, tmp_path):
    path = Path(os.fsdecode(bytes(tmp_path) + b'/a"\n\xe9'))
    path.write_bytes(generate("max-cut", 300).read_bytes())
    output = run(path, "--json", tmp_path / "report", "--work-limit", 30000000, "--set", "share.cores=5")[1]
    report = json.loads((tmp_path / "report").read_text())
    lines = [line.split() for line in output.splitlines()]
    assert [entry["cost"] for entry in report["improvements"]] == [line[1] for line in lines if line[0] == "o"]
    assert [entry["bound"] for entry in report["bounds"]] == [line[2] for line in lines if line[:2] == ["c", "LB"]]
    assert (report["cost"], report["bound"]) == (report["improvements"][-1]["cost"], report["bounds"][-1]["bound"])
    assert (report["version"], report["status"], report["instance"][-4:]) == (1, "SATISFIABLE", 'a"\n\ufffd')
    assert sum(engine["ticks"] for engine in report["engines"]) >= 30000000


def test_a_report_keeps_every_field_of_version_1(run, benchmarks, tmp_path):
    def fields(value, path=""):
        if isinstance(value, dict):
            return {field for name, inner in value.items() for field in fields(inner, f"{path}.{name}")}
        return fields(value[0], path) if isinstance(value, list) and value else {(path, type(value))}

    run(benchmarks / "samples" / "roster-10.wbo", "--json", tmp_path / "report", "--work-limit", 3000000)
    stored, fresh = (json.loads(path.read_text()) for path in (STORED / "report-1.json", tmp_path / "report"))
    assert fields(stored) <= fields(fresh)


@pytest.mark.parametrize("option", ["--solution", "--json"])
def test_a_file_that_cannot_be_written_is_an_error_but_costs_no_answer(run, tmp_path, option):
    code, output, errors = run(option, tmp_path / "missing" / "file", stdin=b"1 1 0\n")
    assert (code, output) == (1, "") and "file: cannot write: No such file" in errors
    assert run(option, "/dev/full", stdin=b"1 1 0\n") == (
        1, "o 0\ns OPTIMUM FOUND\nv 1\n", "ratchet: /dev/full: cannot write: No space left on device\n")


def test_the_first_run_that_resumes_has_no_file_yet(run, tmp_path):
    for _ in range(2):
        assert run("--start", tmp_path / "best", "--solution", tmp_path / "best", stdin=b"1 1 0\n")[0] == 30
    assert (tmp_path / "best").read_text() == "o 0\ns OPTIMUM FOUND\nv 1\n"


def test_the_report_may_follow_the_answer_on_standard_output(ratchet, tmp_path, without_summary):
    with (tmp_path / "output").open("w") as file:
        subprocess.run([ratchet, "--json", "/dev/stdout", "--solution", "/dev/stdout"], input=b"1 1 0\n", stdout=file)
    answer, report = without_summary((tmp_path / "output").read_text()).split("v 1\n")
    assert answer == "o 0\ns OPTIMUM FOUND\n" and json.loads(report)["cost"] == "0"


def test_the_instance_is_never_overwritten(run, tmp_path):
    (tmp_path / "instance").write_text("1 1 0\n")
    (tmp_path / "link").symlink_to("instance")
    assert "would overwrite the instance" in run(tmp_path / "instance", "--solution", tmp_path / "link")[2]
