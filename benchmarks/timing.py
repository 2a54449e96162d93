"""Run a command in a process of its own, for its wall time or its memory."""

import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

ROOT = Path(__file__).resolve().parent.parent
_SAMPLE_EVERY_S = 0.02

Command = Sequence[str | Path]


class BenchmarkError(Exception):
    """Something that was to be measured did not work."""


class Usage(NamedTuple):
    seconds: float
    megabytes: float


def linguide(*words: str | Path) -> Command:
    return sys.executable, "-m", "linguide", *words


def _start(command: Command) -> subprocess.Popen[bytes]:
    # pip has compiled the baselines' bytecode, so a checkout must be allowed to keep its own.
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    return subprocess.Popen(
        command, cwd=ROOT, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
    )


def _finish(process: subprocess.Popen[bytes], command: Command, codes: Collection[int]) -> None:
    said = process.communicate()[1].decode(errors="replace")
    # A crash exits with 1, as a negative answer does.
    if process.returncode not in codes or "Traceback" in said:
        words = " ".join(map(str, command))
        raise BenchmarkError(f"{words} ended with {process.returncode}:\n{said[-2000:]}")


def seconds(command: Command) -> float:
    started = time.perf_counter()
    _finish(_start(command), command, (0,))
    return time.perf_counter() - started


def _resident_bytes(pid: int) -> int:
    total = 0
    with suppress(psutil.Error):
        parent = psutil.Process(pid)
        for process in (parent, *parent.children(recursive=True)):
            with suppress(psutil.Error):
                total += process.memory_info().rss
    return total


def usage(command: Command, codes: Collection[int] = (0,)) -> Usage:
    """Memory is the highest sum of the resident sets of the process and all below it."""
    samples, done = [0], threading.Event()

    def sample() -> None:
        while not done.wait(_SAMPLE_EVERY_S):
            samples.append(_resident_bytes(process.pid))

    started = time.perf_counter()
    process = _start(command)
    threading.Thread(target=sample, daemon=True).start()
    try:
        _finish(process, command, codes)
    finally:
        done.set()
    return Usage(time.perf_counter() - started, max(samples) / 1e6)


def in_turns(runs: int, *tasks: Callable[[], float], warm_up: bool = True) -> list[list[float]]:
    """Each task's times. Taking turns spreads the machine's changes of pace over all alike."""
    rounds = [[task() for task in tasks] for _ in range(runs + warm_up)]
    return [list(times) for times in zip(*rounds[warm_up:], strict=True)]
