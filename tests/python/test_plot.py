import json
import subprocess
import sys

import ratchet
from ratchet.plot import draw

REPORT = {"version": 1, "instance": "$a_b$.opb", "status": "SATISFIABLE", "cost": "12", "bound": "9", "seconds": 5,
          "improvements": [{"seconds": 0.02, "cost": "20", "engine": "local"},
                           {"seconds": 1, "cost": "12", "engine": "lns"}],
          "bounds": [{"seconds": 0.4, "bound": "9"}]}


def test_a_report_is_drawn_with_who_found_each_solution(tmp_path):
    (tmp_path / "report").write_text(json.dumps(REPORT))
    axes = draw(tmp_path / "report").axes[0]
    assert [list(line.get_ydata()) for line in axes.lines] == [[20, 12, 12], [9, 9, 9]]
    assert {dots.get_label(): dots.get_offsets().tolist() for dots in axes.collections} == {
        "local": [[0.02, 20]], "lns": [[1, 12]]}


def test_a_result_is_drawn_into_a_file(tmp_path):
    solver = ratchet.Solver()
    solver.add_soft_clauses([[1], [-1]], [2, 3])
    result = solver.solve()
    assert (result.stopped_by, result.gap, result.history[-1].value) == ("proof", 0, 2)
    assert result.plot(tmp_path / "run.svg").axes[0].lines[0].get_ydata()[-1] == 2
    assert "<svg" in (tmp_path / "run.svg").read_text()


def test_the_command_refuses_what_is_no_report(tmp_path):
    (tmp_path / "report").write_text("[]")
    command = [sys.executable, "-m", "ratchet.plot", tmp_path / "report", tmp_path / "run.png"]
    assert "no report of Ratchet" in subprocess.run(command, capture_output=True, text=True).stderr
    (tmp_path / "report").write_text(json.dumps(REPORT))
    subprocess.run(command, check=True)
    assert (tmp_path / "run.png").read_bytes().startswith(b"\x89PNG")
