import os
import random
import re

import pytest

from problems import KINDS, budget, other_dialects, settings, side_by_side

ROUNDS = 80 * int(os.environ.get("RATCHET_TEST_SCALE", 1))

# The shapes of the steps that the proofs of each kind must have among them.
STEPS = {
    "knapsack_rows": [r"^pbc ", r"^pol .* w .*s", r"^pol .* d s", r" \d{22,} [*d]", r"^obji", r"^deld",
                      r"^pbc .* \d+ d \d+ \* .* -1 \+; rup"],
    "integers": [r"^red 1 ~?\w+ 2 ~?\w+ (\d+ ~?[_x]\w+ )*(\d+) ~_\w+ >= \2 : _\w+ 0;", r"^pbc "],
    "weighted_clauses": [r"^red 1 _b\d+ 1 ~_b", r"^red \d+ ~_r", r"^pol \d+ .* w s;", r"^rup 1 ~?_r\d+ >= 1"],
    "covering": [r"^red 1 ~x\d+ >= 1 : x\d+ 0 x\d+ 1", r"^red 1 ~x\d+ >= 1 : x\d+ 0;", r"^rup .* >= 4;",
                 r"^pol .* \* .* \d{4,} d;"],
    "pigeons": [r"^red 1 ~?\w+ 1 _r\d+ >= 1", r"^rup >= 1"],
    "colouring": [r"^red 1 ~?_r\d+ 1 ~?_r\d+ >= 1 : (_r\d+ (-> )?~?_r\d+ ?){4,}"],
    "counters": [r"^pbc (1 ~?\w+ ){4,}>= \d+ : subproof pol", r"^red (\d+ ~?\w+ ){3,}>= \d+ : _r\d+ 1"],
    "circuit": [r"^pol \d+ \d+ \+ s;"],
    "other_dialects": [r"^obji"],
    "budget": [r"^red 1 ~x\d+ >= 1 : x\d+ 0", r"^pol .* \d+ - "],
    "switches": [r"^red 1 ~x\d+ 1 (x\d+) >= 1 : \1 1;"],
    "band": [r"^pbc (\d+ ~?x\d+ ){12,}>= \d+ : subproof pol -1 \d+ \+; pol -2"],
    "parities": [r"^pol .* 2 d 2 \* \d+ ", r"^pol .* ~?x\d+ \+.* 2 d 2 \* ", r"^red (-1 x\d+ ){3,}.* : _r\d+ 1;"],
    "cost_network": [r"^red 2 ~_r\d+ 1 ~?x\d+ 1 ~?x\d+ >= 2", r"^rup (\d+) ~?\w+ (\1 ~?\w+ )*(1 ~?x\d+ ){2,}>= \1;",
                     r"^red 5 ~_r\d+ (1 ~x\d+ ){5}>= 5"],
}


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


def only_these_shares(run, shares):
    strategies = set(re.findall(r"(?m)^share\.([a-z-]+)", run("--list-options")[1]))
    return [f"--set=share.{name}={shares.get(name, 0)}" for name in strategies]


@pytest.mark.parametrize("kind", KINDS)
def test_the_checker_accepts_what_is_claimed(certify, sanitized, tmp_path, kind):
    """Sanitizers slow each run much, so they get a quarter of the seeds, which need not show every step."""
    path, proved, missing = tmp_path / "problem", 0, STEPS[kind.__name__]
    for seed in range(ROUNDS // 4 if sanitized else ROUNDS):
        draws = random.Random(seed)
        text = "\n".join(kind(draws)) + "\n"
        path.write_text(text)
        options = [*settings(draws), f"--work-limit={draws.choice((20000, 300000) + (30000000,) * 6)}"]
        output, verdict, steps = certify(path, *options)
        assert re.fullmatch(claim_of(output, text), verdict), f"seed {seed}: {path} {' '.join(options)}\n{verdict}"
        assert ("convert --to opb" in output) == (kind.__name__ == "other_dialects")
        proved += bool(re.search("OPTIMUM|UNSAT", output))
        missing = [shape for shape in missing if not re.search(shape, steps, re.MULTILINE)]
    assert proved > (0 if sanitized else ROUNDS / 2)
    assert sanitized or not missing


def test_the_checker_accepts_proofs_by_components(certify, sanitized, tmp_path):
    kinds = [kind for kind in KINDS if kind not in (budget, other_dialects)]
    path, seeds, split = tmp_path / "problem", range(ROUNDS // 4 if sanitized else 3 * ROUNDS // 2), 0
    for seed in seeds:
        draws = random.Random(seed)
        text = "\n".join(side_by_side([kinds[seed % len(kinds)](draws) for _ in range(draws.choice((2, 3)))])) + "\n"
        path.write_text(text)
        options = [*settings(draws), "--set=share.components=1000", "--set=components.fewest-variables=3", "-v",
                   f"--work-limit={draws.choice((6000000, 30000000))}"]
        output, verdict, _ = certify(path, *options)
        assert re.fullmatch(claim_of(output, text), verdict), f"seed {seed}: {path} {' '.join(options)}\n{verdict}"
        split += bool(re.search(r"\b([1-9]) of \1 components solved", output))
    assert split > (0 if sanitized else len(seeds) / 8)


@pytest.mark.parametrize("prover", ["linear", "totalizer", "branch-and-cut", "branch-and-bound"])
def test_the_checker_accepts_proofs_by_cubes(certify, run, generate, sanitized, prover):
    options = only_these_shares(run, {"first": 1, prover: 1})
    options += ["-v", "--threads=4", "--repeatable", "--set=sharing.round=300", "--set=sharing.split-conflicts=0",
                "--set=cuts.rounds=0"]
    divided = 0
    for seed in range(1, 3 if sanitized else ROUNDS // 4):
        path = generate("max-cut", 16, seed)
        output, verdict, _ = certify(path, *options)
        assert "OPTIMUM FOUND" in output and re.fullmatch(claim_of(output, path.read_text()), verdict)
        divided += "cubes were refuted" in output
        if divided >= ROUNDS // 80:
            break
    assert sanitized or divided > 0


@pytest.mark.parametrize("prover", ["cores", "linear", "totalizer", "branch-and-cut", "branch-and-bound"])
def test_the_checker_accepts_the_bounds_of_shaving(certify, run, generate, sanitized, prover):
    """The prover's own share is too small for it to end the search."""
    options = only_these_shares(run, {"local": 1, prover: 0.001, "shaving": 100})
    options += ["-v", "--set=schedule.leader=0", "--set=schedule.reward=0", "--work-limit=6000000"]
    for seed in range(1, 2 if sanitized else ROUNDS // 20):
        path = generate("max-cut", 24, seed)
        output, verdict, _ = certify(path, *options)
        assert re.search(r"[1-9]\d* targets refuted", output)
        cost, bound = re.findall(r"best (\d+)  bound (\d+)", output)[-1]
        assert verdict == f"BOUNDS {bound} <= obj <= {cost}"
