import os
import subprocess

import pytest

from racing.checking import check
from racing.instances import read_instance

pytestmark = pytest.mark.usefixtures("plain_build")


def test_any_memory_limit_is_kept_and_ends_in_a_true_answer(ratchet, generate):
    path = generate("max-cut", 20000)
    instance, statuses = read_instance(path), set()
    for megabytes in (1, 8, 20, 40, 70, 100, 150, 250):
        command = [ratchet, path, "--memory-limit", str(megabytes), "--work-limit", "100000000"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
            output = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
        verdict = check(instance, output)[0]
        statuses.add(verdict)
        assert (os.waitstatus_to_exitcode(status), verdict) in [(0, "UNKNOWN"), (10, "SATISFIABLE")]
        assert verdict == "SATISFIABLE" or "c warning: out of memory" in output
        assert megabytes < 250 or usage.ru_maxrss < 250 * 1024
    assert statuses == {"UNKNOWN", "SATISFIABLE"}


def test_a_stream_without_end_stops_at_the_memory_limit(ratchet):
    with subprocess.Popen(["yes", "h 1 2 3 0"], stdout=subprocess.PIPE) as endless:
        result = subprocess.run([ratchet, "--memory-limit", "30"], stdin=endless.stdout, capture_output=True)
    assert (result.returncode, result.stdout) == (0, b"c warning: out of memory\ns UNKNOWN\n")
