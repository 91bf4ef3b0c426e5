import os
import random
import re

import pytest

from problems import KINDS, settings

ROUNDS = 80 * int(os.environ.get("RATCHET_TEST_SCALE", 1))


def claim_of(output, text):
    """What the checker should have verified, as a pattern, where it reads the costs as they are printed."""
    status = re.search(r"(?m)^s (.*)", output)[1]
    if not re.match(r"min|max|soft|[^;]*$", text):
        return {"UNSATISFIABLE": "UNSATISFIABLE", "SATISFIABLE": "SATISFIABLE", "UNKNOWN": "NO CONCLUSION"}[status]
    if status in ("UNSATISFIABLE", "UNKNOWN"):
        return "BOUNDS INF <= obj <= INF" if status == "UNSATISFIABLE" else r"BOUNDS -?\d+ <= obj <= INF"
    cost = re.findall(r"(?m)^o (.*)", output)[-1]
    cost = r"\d+" if text.startswith("soft") else -int(cost) if text.startswith("max") else cost
    return rf"BOUNDS ({cost}) <= obj <= \1" if status == "OPTIMUM FOUND" else rf"BOUNDS -?\d+ <= obj <= {cost}"


@pytest.mark.parametrize("kind", KINDS)
def test_the_checker_accepts_what_is_claimed(certify, tmp_path, kind):
    path, proved = tmp_path / "problem", 0
    for seed in range(ROUNDS):
        draws = random.Random(seed)
        text = "\n".join(kind(draws)) + "\n"
        path.write_text(text)
        options = [*settings(draws), f"--work-limit={draws.choice((20000, 300000) + (30000000,) * 6)}"]
        output, verdict, _ = certify(path, *options)
        assert re.fullmatch(claim_of(output, text), verdict), f"seed {seed}: {path} {' '.join(options)}\n{verdict}"
        assert ("convert --to opb" in output) == (kind.__name__ == "other_dialects")
        proved += bool(re.search("OPTIMUM|UNSAT", output))
    assert proved > ROUNDS / 2
