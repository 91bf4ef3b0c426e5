"""Cases from outside the project, judged by the checker that comes with them. Skipped where they are missing."""

import csv
import re
import subprocess
import sys

# Their table expects an error for a fraction, which is read exactly.
WITH_FRACTIONS = {"fractional-weight.wcnf": "o 0\n", "fractional-coefficient.opb": "o 0\n"}


def rows_of(path):
    with path.open() as file:
        return list(csv.DictReader(file, delimiter="\t"))


def judge(corpus, instance, output, *options):
    command = [sys.executable, corpus.parent / "tools" / "check_answer.py", instance, *options]
    verdict = subprocess.run(command, input=output, capture_output=True, text=True)
    assert verdict.returncode == 0, f"{instance.name}: {verdict.stdout}"


def test_every_case_is_proved_or_gets_its_error(run, corpus):
    for row in rows_of(corpus / "cases" / "expected.tsv"):
        path = corpus / "cases" / row["file"]
        code, output, errors = run(path)
        if row["file"] in WITH_FRACTIONS:
            assert code == 30 and WITH_FRACTIONS[row["file"]] in output
        elif row["expected"].startswith("ERROR"):
            assert (code, output) == (1, "")
            assert errors.startswith(f"{path}:{row['expected'].split()[-1]}: ")
        else:
            judge(corpus, path, output, f"--expect={row['expected']}", "--must-reach")
            assert code in (20, 30) or (code == 10 and "\no " not in "\n" + output), row["file"]


def test_every_field_file_gets_its_value_or_its_line(run, corpus):
    for row in rows_of(corpus / "field" / "expected.tsv"):
        path = corpus / "field" / row["file"]
        code, output, errors = run(path)
        place = re.escape(str(path)) + r":(\d+): "
        seen = {f"ERROR {line}" for line in re.findall(place, errors)}
        seen |= {f"WARN {line}" for line in re.findall("c warning: " + place, output)}
        if not seen:
            seen = set(re.findall(r"o (\S+)\ns OPTIMUM", output)) or {"SAT" if code == 10 else "none"}
            assert run("check", path, stdin=output.encode())[0] == 0
        assert seen & set(row["expected"].split(" or ")), row["file"]


def test_no_answer_contradicts_a_known_optimum(run, corpus):
    for folder in ("wcnf", "opb"):
        for row in rows_of(corpus / f"{folder}-known.tsv"):
            path = corpus / folder / row["file"]
            if path.stat().st_size < 20000:
                judge(corpus, path, run(path, "--work-limit", 5000000)[1], f"--expect={row['expected']}")
