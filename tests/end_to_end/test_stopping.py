import ctypes
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import pytest

from racing.checking import check
from racing.instances import read_instance

STOPS = [signal.SIGTERM, signal.SIGINT, signal.SIGXCPU]


def wait_until_listening(process):
    """The worker thread starts once the signals are taken care of."""
    while re.search(r"Threads:\s+1\n", Path(f"/proc/{process.pid}/status").read_text()):
        assert process.poll() is None
        time.sleep(0.005)


@pytest.mark.parametrize("stop", STOPS)
def test_a_signal_during_the_search_gives_the_best_solution(ratchet, generate, stop):
    path = generate("max-cut", 2000)
    with subprocess.Popen([ratchet, path], stdout=subprocess.PIPE, text=True) as process:
        first = process.stdout.readline()
        process.send_signal(stop)
        process.send_signal(stop)
        status, cost = check(read_instance(path), first + process.stdout.read())
    assert (process.returncode, status) == (10, "SATISFIABLE")
    assert cost <= int(first.split()[1])


@pytest.mark.parametrize("stop", STOPS)
def test_a_signal_during_reading_gives_unknown(ratchet, stop):
    with subprocess.Popen([ratchet], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write(b"h 1 2 0\n3 -1")
        process.stdin.flush()
        wait_until_listening(process)
        process.send_signal(stop)
        assert (process.stdout.read().split(b": ")[1], process.wait()) == (b"no solution\ns UNKNOWN\n", 0)


def test_a_crash_of_the_search_does_not_lose_the_solution(ratchet, generate):
    path = generate("max-cut", 2000)
    command = [ratchet, path, "--preset", "local"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        first = process.stdout.readline()
        worker, = {int(task.name) for task in Path(f"/proc/{process.pid}/task").iterdir()} - {process.pid}
        assert ctypes.CDLL(None).tgkill(process.pid, worker, signal.SIGABRT) == 0
        output, errors = first + process.stdout.read(), process.stderr.read()
    assert "the search crashed" in errors
    if process.returncode != -signal.SIGALRM:  # the signal may have caught the thread with a lock in hand
        assert (process.returncode, check(read_instance(path), output)[0]) == (10, "SATISFIABLE")


def test_the_time_limit_holds_on_a_pipe_that_never_ends(ratchet):
    with subprocess.Popen([ratchet, "--time-limit", "0.2"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert (process.stdout.read().split(b": ")[1], process.wait()) == (b"no solution\ns UNKNOWN\n", 0)


def test_seconds_after_the_file_end_the_search(run, benchmarks):
    path = benchmarks / "samples" / "seating-18.opb"
    code, output, errors = run(path, 0.5, "--preset", "local")
    assert (code, check(read_instance(path), output)[0], errors) in [(10, "SATISFIABLE", ""), (0, "UNKNOWN", "")]


def test_a_thread_that_a_library_starts_as_it_loads_takes_no_signal(ratchet, plain_build, generate, tmp_path):
    library = tmp_path / "eager.so"
    source = """#include <thread>
                #include <unistd.h>
                const bool started = (std::thread(pause).detach(), true);"""
    subprocess.run(["g++", "-shared", "-fPIC", "-o", library, "-x", "c++", "-"], input=source, text=True, check=True)
    with subprocess.Popen([ratchet, generate("max-cut", 500)], stdout=subprocess.PIPE,
                          env={**os.environ, "LD_PRELOAD": library}) as process:
        process.stdout.readline()
        process.terminate()
        assert b"s SATISFIABLE" in process.stdout.read()
