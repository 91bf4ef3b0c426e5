"""Run one solver on one instance and note when each cost appeared."""

from __future__ import annotations

import contextlib
import os
import re
import shlex
import signal
import subprocess
import threading
import time
from dataclasses import dataclass, field
from pathlib import Path

GRACE_SECONDS = 1.0  # the PB Competition's wait between SIGTERM and SIGKILL
COST_LINE = re.compile(r"o\s+([+-]?\d+)\b")
PROOF_LINE = re.compile(r"(?m)^s (OPTIMUM FOUND|UNSATISFIABLE)")
DECISION_LINE = re.compile(r"(?m)^s (OPTIMUM FOUND|UNSATISFIABLE|SATISFIABLE)")


@dataclass
class Run:
    output: str = ""
    timeline: list[tuple[float, int]] = field(default_factory=list)  # seconds and cost of each o line
    proved: bool = False  # it claimed an optimum or infeasibility, or solved a problem without an objective
    fault: str = ""  # why the answer does not count

    def cost_at(self, seconds: float = float("inf")) -> int | None:
        costs = [cost for moment, cost in self.timeline if moment <= seconds]
        return costs[-1] if costs and not self.fault else None


def command_line(template: str, instance: Path, seconds: float) -> list[str]:
    """Fill in {instance} and {seconds}. Without the former, the instance is the last argument."""
    words = shlex.split(template if "{instance}" in template else template + " {instance}")
    return [word.replace("{seconds}", f"{seconds:g}").replace("{instance}", str(instance)) for word in words]


def signal_group(process: subprocess.Popen[str], number: signal.Signals) -> None:
    with contextlib.suppress(ProcessLookupError):
        os.killpg(process.pid, number)


def run_solver(template: str, instance: Path, seconds: float) -> Run:
    """A cost printed in answer to SIGTERM counts as found at the limit."""
    run, lines, start = Run(), [], time.monotonic()
    with subprocess.Popen(command_line(template, instance, seconds), stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, text=True, errors="replace", start_new_session=True) as process:
        timers = [threading.Timer(seconds, signal_group, (process, signal.SIGTERM)),
                  threading.Timer(seconds + GRACE_SECONDS, signal_group, (process, signal.SIGKILL))]
        for timer in timers:
            timer.start()
        try:
            for line in process.stdout or ():
                lines.append(line)
                found = COST_LINE.match(line)
                if found and line.endswith("\n"):
                    run.timeline.append((min(time.monotonic() - start, seconds), int(found[1])))
            process.wait()
        finally:
            for timer in timers:
                timer.cancel()
            signal_group(process, signal.SIGKILL)
    run.output = "".join(lines)
    run.proved = bool((PROOF_LINE if run.timeline else DECISION_LINE).search(run.output))
    return run
