"""Other processes, that take some of a catalogue's earthquakes.

Each earthquake is thousands of small steps, so threads mostly wait for one another's turn at the
interpreter. Where no helper can be had, as where QGIS embeds its Python, the work is done here.
Nothing is unpickled but what this process or its own helper wrote into their pipes.
"""

from __future__ import annotations

import os
import pickle  # nosec B403
import subprocess  # nosec B404
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from itertools import count
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any, Callable, TypeVar

from .parallel import workers
from .progress import Progress, silent

Result = TypeVar("Result")
_CALLS_BEFORE = 16  # fewer are done before a helper could start
_POLL_S = 0.1
# The helper loads this very copy of the package, whatever its folder is called.
_SERVE = """
import importlib.util, sys
module, package, *sys.path = sys.argv[1:]
found = importlib.util.spec_from_file_location(module.partition(".")[0], package)
sys.modules[found.name] = importlib.util.module_from_spec(found)
found.loader.exec_module(sys.modules[found.name])
importlib.import_module(module).serve()
"""
_PACKAGE = Path(__file__).parents[2] / "__init__.py"


def serve() -> None:
    """Answer each call with a list of its result, or of none, until the input ends."""
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    while True:
        function, arguments = pickle.load(sys.stdin.buffer)  # nosec B301
        answer = pickle.dumps([])
        with suppress(Exception):  # the asker then meets the same error for itself
            answer = pickle.dumps([function(*arguments)])
        answers.write(answer)
        answers.flush()


class _Helper:
    def __init__(self, idle: SimpleQueue[_Helper]) -> None:
        self._process: Any = subprocess.Popen(  # nosec B603
            [sys.executable, "-c", _SERVE, __name__, _PACKAGE, *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._idle, self.line = idle, ThreadPoolExecutor(1)
        self.line.submit(self.ask, _warm_up, ())

    def ask(self, function: Callable[..., Result], arguments: tuple[Any, ...]) -> list[Result]:
        """One that fails is not asked again."""
        with suppress(Exception):
            self._process.stdin.write(pickle.dumps((function, arguments)))
            self._process.stdin.flush()
            answer: list[Result] = pickle.load(self._process.stdout)  # nosec B301
            self._idle.put(self)
            return answer
        return []

    def stop(self) -> None:
        self._process.kill()
        self.line.shutdown()
        with suppress(OSError), self._process:
            pass


def _warm_up() -> None:
    import scipy.optimize  # noqa: F401


class _Team:
    def __init__(self) -> None:
        self.calls = count(1)
        self.members: list[_Helper] = []
        self.idle: SimpleQueue[_Helper] = SimpleQueue()

    def one_free(self) -> _Helper | None:
        is_python = Path(sys.executable or "").name.lower().startswith("python")
        if next(self.calls) == _CALLS_BEFORE and is_python:
            with suppress(OSError):
                self.members.extend(_Helper(self.idle) for _ in range(workers() - 1))
        with suppress(Empty):
            return self.idle.get_nowait()
        return None


_TEAM: ContextVar[_Team | None] = ContextVar("team", default=None)


@contextmanager
def helped() -> Iterator[None]:
    """Within it, helpers are started once there is enough for them to do. None outlives it."""
    if _TEAM.get():
        yield
        return
    team = _Team()
    token = _TEAM.set(team)
    try:
        yield
    finally:
        _TEAM.reset(token)
        for member in team.members:
            member.stop()


def aside(function: Callable[..., Result], *arguments: Any, progress: Progress = silent) -> Result:
    """Call a function of the core, in a helper if one is free. It must change no argument."""
    team = _TEAM.get()
    if helper := team and team.one_free():
        asked = helper.line.submit(helper.ask, function, arguments)
        while not wait([asked], _POLL_S).done:
            progress(0)
        for answer in asked.result():
            return answer
    return function(*arguments) if progress is silent else function(*arguments, progress=progress)
