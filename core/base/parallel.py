"""Work on every core. numpy and scipy let go of the interpreter while they compute."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from typing import Callable, TypeVar

from .blas import one_thread
from .progress import Progress, silent

Item = TypeVar("Item")
Result = TypeVar("Result")
_MOST_THREADS = 4


def started(
    work: Callable[[Item], Result], items: Iterable[Item]
) -> Iterator[Callable[[], Result]]:
    """For each item in turn, a call that gives its result. The next few are worked on meanwhile."""
    items = list(items)
    if len(items) == 1:  # which then reports its progress from the caller's own thread
        yield lambda: work(items[0])
        return
    workers = min(os.cpu_count() or 1, _MOST_THREADS)
    waiting: deque[Future[Result]] = deque()
    with one_thread(), ThreadPoolExecutor(workers) as pool:
        try:
            for item in items:
                waiting.append(pool.submit(copy_context().run, work, item))
                if len(waiting) > 2 * workers:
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
