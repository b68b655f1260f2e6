"""Work on every core. numpy and scipy let go of the interpreter while they compute."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from threading import Event
from typing import Callable, TypeVar

from .blas import one_thread
from .errors import CancelledError
from .progress import Progress, silent

Item = TypeVar("Item")
Result = TypeVar("Result")
_MOST_THREADS = 4


def workers() -> int:
    return min(os.cpu_count() or 1, _MOST_THREADS)


def started(
    work: Callable[[Item], Result], items: Iterable[Item]
) -> Iterator[Callable[[], Result]]:
    """For each item in turn, a call that gives its result. The next few are worked on meanwhile."""
    items = list(items)
    if len(items) == 1:  # which then reports its progress from the caller's own thread
        yield lambda: work(items[0])
        return
    waiting: deque[Future[Result]] = deque()
    with one_thread(), ThreadPoolExecutor(workers()) as pool:
        try:
            for item in items:
                waiting.append(pool.submit(copy_context().run, work, item))
                if len(waiting) > 4 * workers():
                    yield waiting.popleft().result
            while waiting:
                yield waiting.popleft().result
        finally:
            for future in waiting:
                future.cancel()


def in_parallel(
    work: Callable[[Item], Result], items: Iterable[Item], progress: Progress = silent
) -> list[Result]:
    """The results, in the order of the items.

    >>> in_parallel(abs, [-1, 2, -3])
    [1, 2, 3]
    """
    every, found = list(items), []
    for result in started(work, every):
        found.append(result())
        progress(len(found) / len(every))
    return found


def by_rows(
    work: Callable[[slice, Progress], None], rows: int, progress: Progress = silent
) -> None:
    """A share of some rows for each core. The caller does the first, which tells the progress."""
    count, stopped = min(workers(), rows), Event()
    first, *others = (slice(rows * k // count, rows * (k + 1) // count) for k in range(count))

    def unless_stopped(fraction: float) -> None:
        if stopped.is_set():
            raise CancelledError

    with one_thread(), ThreadPoolExecutor(count) as pool:
        begun = [pool.submit(work, own, unless_stopped) for own in others]
        try:
            work(first, progress)
            for each in begun:
                each.result()
        finally:
            stopped.set()
