"""Run one piece of work in a second process, while this one does the rest."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from typing import TypeVar, cast

Result = TypeVar("Result")


def has_second_core() -> bool:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0)) > 1
    return (os.cpu_count() or 1) > 1


def _can_fork() -> bool:
    """A fork saves the imports, but is safe only on Linux and without other threads."""
    return sys.platform == "linux" and threading.active_count() == 1


def _work(task: Callable[[], object], reader: Connection, writer: Connection) -> None:
    # With the reading end still open here, sending would wait forever for a parent that is gone.
    reader.close()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.disable()
    with suppress(Exception):
        writer.send(task())


@contextmanager
def in_worker(task: Callable[[], Result]) -> Iterator[Callable[[], Result]]:
    """Start the task, and give a function that waits for its result.

    If the worker fails or cannot start, that function runs the task itself. An error is thus
    raised here, exactly as without a worker. The task must have no side effects.
    """
    context = (
        multiprocessing.get_context("fork") if _can_fork() else multiprocessing.get_context("spawn")
    )
    reader, writer = context.Pipe(duplex=False)
    worker = context.Process(target=_work, args=(task, reader, writer), daemon=True)

    def result() -> Result:
        with suppress(EOFError, OSError):
            return cast(Result, reader.recv())
        return task()

    with writer, suppress(OSError):
        # A daemon, such as a worker of the caller's own pool, may not have children.
        if not multiprocessing.current_process().daemon:
            worker.start()
    try:
        yield result
    finally:
        reader.close()
        if worker.pid is not None:
            worker.kill()
            worker.join()
