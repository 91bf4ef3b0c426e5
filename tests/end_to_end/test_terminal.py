import os
import pty
import re
import signal
import subprocess

from racing.checking import check
from racing.instances import read_instance


def test_without_input_a_terminal_gets_the_usage(ratchet, run):
    _, terminal = pty.openpty()
    result = subprocess.run([ratchet], stdin=terminal, capture_output=True, text=True, timeout=300)
    assert (result.returncode, result.stderr) == (1, run("--help")[1])


def test_the_help_fits_a_screen(run):
    lines = run("--help")[1].splitlines()
    assert len(lines) < 24 and max(map(len, lines)) < 80


def test_the_live_line_shows_reading_and_then_the_gap_until_ctrl_c(ratchet, generate):
    def wait_for(pattern):
        shown = b""
        while not re.search(pattern, shown):
            shown += os.read(screen, 1000)
        assert b"\n" not in shown

    path = generate("max-cut", 300)
    screen, terminal = pty.openpty()
    with subprocess.Popen([ratchet], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=terminal) as process:
        os.close(terminal)
        wait_for(rb"s  reading")
        process.stdin.write(path.read_bytes())
        process.stdin.close()
        wait_for(rb"s  best \d+  bound \d+  gap [\d.]+%")
        process.send_signal(signal.SIGINT)
        assert check(read_instance(path), process.stdout.read().decode())[0] == "SATISFIABLE"
