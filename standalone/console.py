"""The log and the progress bar of the command line."""

from __future__ import annotations

import shutil
import sys
import time

from qgis.core import QgsProcessingFeedback

from ..processing.translation import tr

_WIDTH = 24
_QUIET_S, _BETWEEN_LINES_S = 3.0, 15.0


def progress_line(percent: float, seconds: float, step: str) -> str:
    """The time left supposes that the pace so far holds.

    >>> progress_line(25, 10, "Location")
    '[######                  ] 25 % Location, about 30 s left'
    """
    left, done = seconds * (100 - percent) / percent, round(_WIDTH * percent / 100)
    if left < 90:
        rest = tr("about {count} s left", count=max(5 * round(left / 5), 1))
    else:
        rest = tr("about {count} min left", count=round(left / 60))
    return f"[{'#' * done:{_WIDTH}}] {percent:.0f} % {', '.join(filter(None, (step, rest)))}"


class Console(QgsProcessingFeedback):
    """The log goes to standard error, which leaves standard output to the results.

    A run that lasts shows a bar: in place on a terminal, and now and then as a line in a file.
    """

    def __init__(self) -> None:
        super().__init__()
        self._start = self._last = time.monotonic()
        self._step, self._drawn = "", 0
        self.progressChanged.connect(self._draw)

    def _draw(self, percent: float) -> None:
        now = time.monotonic()
        if now - self._start < _QUIET_S or not 2 <= percent < 100:
            return
        line = progress_line(percent, now - self._start, self._step)
        if sys.stderr.isatty():
            line = line[: shutil.get_terminal_size().columns - 1]
            print(f"\r{line:{self._drawn}}", end="", file=sys.stderr, flush=True)
            self._drawn = len(line)
        elif now - self._last > _BETWEEN_LINES_S:
            self._last = now
            self._say(line)

    def clear(self) -> None:
        if self._drawn:
            print(f"\r{'':{self._drawn}}\r", end="", file=sys.stderr, flush=True)
            self._drawn = 0

    def _say(self, text: str) -> None:
        self.clear()
        print(text, file=sys.stderr)

    def setProgressText(self, text: str) -> None:
        self._step = text

    def pushInfo(self, info: str) -> None:
        self._say(info)

    def pushWarning(self, warning: str) -> None:
        self._say(tr("Warning: {text}", text=warning))

    def reportError(self, error: str, fatalError: bool = False) -> None:
        if fatalError:
            self._say(tr("Error: {text}", text=error))
