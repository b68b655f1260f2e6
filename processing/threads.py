"""Work that belongs to the main thread, such as a project's, asked for from any thread."""

from __future__ import annotations

import ctypes
import threading
import time
from collections.abc import Generator, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager, suppress
from contextvars import copy_context
from typing import Any, Callable, TypeVar

from qgis.PyQt.QtCore import (
    QCoreApplication,
    QEventLoop,
    QObject,
    Qt,
    QThread,
    QThreadPool,
    pyqtSignal,
    pyqtSlot,
)

from ..core.base.errors import CancelledError

Result = TypeVar("Result")

_POLL_S = 0.05
_PATIENCE = 200  # polls, after which a main thread that is waiting for us is given up on
_this_thread = threading.local()
_pending: list[Any] = []


def is_main_thread() -> bool:
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())


def pause() -> None:
    """Wait a moment. The main thread serves its events meanwhile, and a worker never does."""
    if is_main_thread():
        QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents, 50)
    time.sleep(0.01)


def keep_thread_state() -> None:
    """Let Python's record of one of Qt's threads outlive the task that it is running.

    Libraries built with pybind11, as matplotlib and scipy are, remember the record of the thread
    that first imports them, and crash in that thread's next task if it has been freed.
    """
    if not hasattr(_this_thread, "kept") and not is_main_thread():
        _this_thread.kept = True
        with suppress(AttributeError):  # a build that does not export Python's symbols
            ctypes.pythonapi.PyGILState_Ensure()


@contextmanager
def spare_thread() -> Iterator[None]:
    """Qt converts a large image in its pool, and waits for ever if tasks hold every thread."""
    pool = QThreadPool.globalInstance()
    pool.releaseThread()
    try:
        yield
    finally:
        pool.reserveThread()


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, work: Callable[[], Any]) -> None:
        super().__init__()
        self.outcome: Future[Any] = Future()
        self._work, self._asker = work, copy_context()  # which has the language being spoken
        self.moveToThread(QCoreApplication.instance().thread())
        self.sent.connect(self._run, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot()
    def _run(self) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self.outcome.set_result(self._asker.run(self._work))
            except BaseException as error:
                self.outcome.set_exception(error)


def on_main_thread(work: Callable[[], Result], cancelled: Callable[[], bool]) -> Result:
    """Wait for the main thread to do some work. Once it has begun, the work is seen through."""
    if is_main_thread():
        return work()
    errand = _Errand(work)
    errand.sent.emit()
    while not wait([errand.outcome], _POLL_S).done:
        if cancelled() and errand.outcome.cancel():
            raise CancelledError
    return errand.outcome.result()


def soon_on_main_thread(work: Callable[[], Any]) -> None:
    """The same, without waiting."""
    errand = _Errand(work)
    _pending[:] = [*(each for each in _pending if not each.outcome.done()), errand]
    errand.sent.emit()


def in_pieces(pieces: Generator[None, None, Result], cancelled: Callable[[], bool]) -> Result:
    """Run a generator on the main thread, which tends to its window at each ``yield``."""

    def advance() -> list[Result]:
        try:
            next(pieces)
        except StopIteration as end:
            return [end.value]
        return []

    try:
        while not cancelled():
            if ended := on_main_thread(advance, cancelled):
                return ended[0]
        raise CancelledError
    except CancelledError:
        polls = iter(range(_PATIENCE))
        with suppress(CancelledError):
            on_main_thread(pieces.close, lambda: next(polls, None) is None)
        raise
