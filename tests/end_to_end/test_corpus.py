"""Cases from outside the project, judged by the checker that comes with them. Skipped where they are missing."""

import csv
import subprocess
import sys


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
        if row["expected"].startswith("ERROR"):
            assert (code, output) == (1, "")
            assert errors.startswith(f"{path}:{row['expected'].split()[-1]}: ")
        else:
            judge(corpus, path, output, f"--expect={row['expected']}", "--must-reach")
            assert code in (20, 30) or (code == 10 and "\no " not in "\n" + output), row["file"]


def test_no_answer_contradicts_a_known_optimum(run, corpus):
    for folder in ("wcnf", "opb"):
        for row in rows_of(corpus / f"{folder}-known.tsv"):
            path = corpus / folder / row["file"]
            if path.stat().st_size < 20000:
                judge(corpus, path, run(path, "--work-limit", 5000000)[1], f"--expect={row['expected']}")
