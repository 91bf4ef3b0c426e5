import subprocess
import time

import pytest

LONGEST_WAIT = 120  # seconds, so that a failure ends the test


@pytest.fixture
def bash(ratchet, tmp_path, without_summary):
    """Runs a line of bash in tmp_path, where `ratchet` is the program. Returns exit code, output and errors."""
    def bash(line):
        command = ["bash", "-c", f'ratchet() {{ timeout -s KILL {LONGEST_WAIT} "$0" "$@"; }}; {line}', ratchet]
        result = subprocess.run(command, cwd=tmp_path, stdin=subprocess.DEVNULL, capture_output=True, text=True,
                                timeout=2 * LONGEST_WAIT)
        return result.returncode, without_summary(result.stdout), result.stderr
    return bash


@pytest.fixture
def start(ratchet, tmp_path):
    """Starts the program in tmp_path. It is killed when the test ends."""
    processes = []

    def start(*arguments, **streams):
        streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams}
        processes.append(subprocess.Popen([ratchet, *map(str, arguments)], cwd=tmp_path, **streams))
        return processes[-1]
    yield start
    for process in processes:
        with process:
            process.kill()


@pytest.fixture
def wait_until():
    def wait_until(condition):
        end = time.monotonic() + LONGEST_WAIT
        while not condition():
            assert time.monotonic() < end
            time.sleep(0.005)
    return wait_until
