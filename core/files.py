"""Writing files whole or not at all."""

from __future__ import annotations

import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

RESOURCES = Path(__file__).resolve().parent.parent / "resources"


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Yield a scratch name beside ``path``; it becomes ``path`` only if the block succeeds."""
    target = Path(path)
    scratch = target.with_name(f".{uuid.uuid4().hex}{target.suffix}")
    try:
        yield scratch
        os.replace(scratch, target)
    finally:
        scratch.unlink(missing_ok=True)


def write_text(path: str | Path, text: str) -> None:
    """Write UTF-8 text, leaving any earlier file untouched on failure."""
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8")
