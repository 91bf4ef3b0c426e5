"""Gaps, stalls, and what a run says of itself."""

import json
import re

import pytest


@pytest.mark.parametrize("option, value, reason, phrase", [
    ("--gap", 1, "gap", "came within the gap"), ("--absolute-gap", 10000, "gap", "came within the gap"),
    ("--stall", 0.05, "stall", "stalled"), ("--work-limit", 3000000, "work_limit", "reached the work limit"),
    ("--target", 10000, "target", "reached the target")])
def test_a_run_that_is_ended_says_why_and_claims_no_optimum(run, generate, tmp_path, option, value, reason, phrase):
    code, output, _ = run(generate("max-cut", 500), option, value, "--json", tmp_path / "report", summary=True)
    report = json.loads((tmp_path / "report").read_text())
    assert (code, report["stopped_by"], report["size"]["objective_terms"] > 2000) == (10, reason, True)
    assert report["gap"] == pytest.approx(1 - int(report["bound"]) / int(report["cost"]))
    assert re.search(rf"(?m)^c {phrase}( after [\d.]+ s)?: best {report['cost']}  bound {report['bound']}  gap "
                     rf"{100 * report['gap']:.2f}%\ns SATISFIABLE$", output)


@pytest.mark.parametrize("option, value", [("--gap", 0.5), ("--absolute-gap", 400)])
def test_it_goes_on_until_the_gap_is_that_small(run, generate, tmp_path, option, value):
    code, _, _ = run(generate("set-cover", 400), option, value, "--json", tmp_path / "report")
    report = json.loads((tmp_path / "report").read_text())
    gap = report["gap"] if option == "--gap" else int(report["cost"]) - int(report["bound"])
    assert code in (10, 30) and gap <= value


def test_verbose_lines_are_in_the_units_of_the_file(run):
    output = run("-v", stdin=b"max: 0.25 x1 0.5 x2; 1 x1 1 x2 <= 1;", summary=True)[1]
    assert re.search(r"(?m)^c [\d.]+ s  best 0.5  bound 0.(5|75)  gap [\d.]+%  found by ", output)
    assert re.search(r"(?m)^c proved after [\d.]+ s: best 0.5  bound 0.5  gap 0.00%$", output)


def test_a_resumed_run_says_that_the_bound_is_not_kept(run, generate, tmp_path):
    path = generate("set-cover", 60)
    run(path, "--solution", tmp_path / "kept")
    assert "has to be proved again" in run(path, "--start", tmp_path / "kept")[1]


def test_with_a_work_limit_the_summary_repeats_too(run, generate):
    arguments = generate("max-cut", 500), "--work-limit", 30000000
    assert run(*arguments, summary=True) == run(*arguments, summary=True)
