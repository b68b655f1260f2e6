"""Progress callbacks.

A callback takes the fraction done, from 0 to 1. To cancel, it raises ``CancelledError``.
"""

from __future__ import annotations

from typing import Callable

Progress = Callable[[float], None]


def silent(fraction: float) -> None:
    """The callback that reports nothing and never cancels."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """The callback for a step that fills ``start`` to ``end`` of the whole."""
    return lambda fraction: progress(start + (end - start) * fraction)
