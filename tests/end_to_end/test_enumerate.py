import itertools
import re
import signal
import subprocess

import pytest


def solutions(output):
    return re.findall(r"(?m)^o (.*)\nv ?(.*)", output)


def test_no_solution_is_hidden_by_presolve_or_symmetry(run):
    text = "h 1 2 3 4 0\nh -5 6 0\nh 5 -6 0\nh -7 1 0\n" + "".join(f"2 -{one} 0\n" for one in range(1, 5))
    everything = sorted((str(2 * bits[:4].count("1")), bits) for bits in map("".join, itertools.product("01", repeat=7))
                        if "1" in bits[:4] and bits[4] == bits[5] and bits[6] <= bits[0])
    code, output, _ = run("enumerate", "-", stdin=text.encode())
    assert code == 30 and sorted(solutions(output)) == everything[:10] and output.endswith("s OPTIMUM FOUND\n")
    listed = solutions(run("enumerate", "-", "--count", 1000, stdin=text.encode())[1])
    assert sorted(listed) == everything and [cost for cost, _ in listed] == [cost for cost, _ in everything]


@pytest.mark.parametrize("text, expected, code", [
    ("max\n 0.5 n\nst\n n <= 5\ngeneral\n n\nend\n", [("2.5", "n=5"), ("2", "n=4"), ("1.5", "n=3")], 30),
    ("soft: 4;\n[3] 1 x1 != 0;\n[2] 1 x2 = 1;\n", [("0", "x1 x2"), ("2", "x1 -x2"), ("3", "-x1 x2")], 30),
    ("1 x1 x2 >= 1;\n", [("0", "x1 x2")], 10), ("p cnf 0 0", [("0", "")], 30), ("h 0\n", [], 20),
])
def test_the_best_come_in_order_in_each_format(run, text, expected, code):
    answer = run("enumerate", "-", "--count", 3, stdin=text.encode())
    assert (answer[0], solutions(answer[1])) == (code, expected)


def test_they_are_printed_as_they_are_found_until_a_signal(ratchet, tmp_path):
    (tmp_path / "wide").write_text(f"h {' '.join(map(str, range(1, 80)))} 0\n")
    with subprocess.Popen([ratchet, "enumerate", tmp_path / "wide"], stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout.readline() == "o 0\n"
        process.send_signal(signal.SIGTERM)
        assert process.stdout.read().endswith("there may be more solutions\ns SATISFIABLE\n")


def test_a_bad_count_is_refused(run):
    assert run("enumerate", "-", "--count", 0)[::2] == (1, "ratchet: --count takes a whole number from 1 on, not '0'\n")


@pytest.mark.parametrize("text, names, expected", [
    ("h 1 2 0\n3 -1 0\n5 -2 0\n1 3 0\n1 4 0\n", ["--project=1-2"], ["3", "5", "8"]),
    ("min: 1 open 2 shift1 4 shift2 8 other;", ["--project=shift*"], ["0", "2", "4", "6"]),
    ("min\n n + 5 m\nst\n n + m >= 2\nbounds\n m <= 2\n n <= 9\ngeneral\n n m\nend\n", ["--project", "m"],
     ["2", "6", "10"]),
])
def test_projected_ones_differ_in_the_chosen_variables(run, text, names, expected):
    code, output, _ = run("enumerate", "-", "--count", 9, *names, stdin=text.encode())
    assert (code, [cost for cost, _ in solutions(output)]) == (30, expected)


def test_many_weighted_solutions_come_in_order(run):
    weights = [(37 * one * one) % 101 + 1 for one in range(1, 13)]
    text = "".join(f"{weight} -{one} 0\n" for one, weight in enumerate(weights, 1))
    listed = solutions(run("enumerate", "-", "--count", 200, stdin=text.encode())[1])
    sums = sorted(sum(itertools.compress(weights, bits)) for bits in itertools.product((0, 1), repeat=12))
    assert ([int(cost) for cost, _ in listed], len(set(listed))) == (sums[:200], 200)
