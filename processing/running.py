"""The runs in progress: what keeps QGIS alive while they work, and how they are stopped."""

from __future__ import annotations

import gc
import threading
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask

from .layers.coordinates import forget_systems
from .threads import is_main_thread, keep_thread_state, pause, soon_on_main_thread

_PATIENCE_S = 120


class _Workers:
    lock = threading.Lock()
    feedbacks: list[Any] = []  # noqa: RUF012 (there is one of these)
    has_paused = False


def _collect_again() -> None:
    """On the main thread: a collector that a worker woke would at once run in that worker."""
    if _Workers.has_paused and not _Workers.feedbacks:
        gc.collect()
    with _Workers.lock:
        if _Workers.has_paused and not _Workers.feedbacks:
            _Workers.has_paused = False
            gc.enable()


@contextmanager
def at_work(feedback: Any) -> Iterator[None]:
    """Holds a run to the rule for threads: a worker leaves nothing behind in its thread.

    While a worker runs, Python's collector of cycles rests. It runs in whichever thread trips it.
    In a worker it would free a closed dialog's widgets, which only the main thread may do; in the
    main thread, what a worker is drawing with.
    """
    if is_main_thread():
        yield
        return
    keep_thread_state()
    with _Workers.lock:
        _Workers.has_paused |= gc.isenabled()
        gc.disable()
        _Workers.feedbacks.append(feedback)
    try:
        yield
    finally:
        forget_systems()
        with _Workers.lock:
            _Workers.feedbacks.remove(feedback)
            soon_on_main_thread(_collect_again)


def stop_all(titles: Collection[str]) -> None:
    """Cancel our runs, and the tasks of some titles, and wait until they have tidied up."""

    def tasks() -> list[Any]:
        every = QgsApplication.taskManager().activeTasks()
        runners = (task for task in every if isinstance(task, QgsProcessingAlgRunnerTask))
        return [task for task in runners if any(title in task.description() for title in titles)]

    deadline = time.monotonic() + _PATIENCE_S
    while (running := [*tasks(), *_Workers.feedbacks]) and time.monotonic() < deadline:
        for each in running:
            with suppress(RuntimeError):  # it has just ended
                each.cancel()
        pause()
