"""Writing files whole or not at all."""

from __future__ import annotations

import errno
import math
import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .messages import say

RESOURCES = Path(__file__).resolve().parents[2] / "resources"

_FULL_BYTES, _NEARLY_FULL_BYTES = 200_000, 30_000_000


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Yield a scratch name beside ``path``; it becomes ``path`` only if the block succeeds."""
    target = Path(path)
    scratch = target.with_name(f".{uuid.uuid4().hex}{target.suffix}")
    try:
        yield scratch
        os.replace(scratch, target)
    finally:
        with suppress(OSError):  # which must not hide why the block failed
            scratch.unlink()


@contextmanager
def set_aside(*paths: Path) -> Iterator[None]:
    """Let a block write some files. If it fails, they are gone and any earlier ones are back."""
    moved: dict[Path, Path] = {}
    cleared = []
    try:
        for path in paths:
            if path.is_file():
                os.replace(path, aside := path.with_name(f".{uuid.uuid4().hex}.before"))
                moved[path] = aside
            cleared.append(path)
        yield
    except BaseException:
        for path in cleared:
            with suppress(OSError):
                path.unlink()
            if path in moved:
                with suppress(OSError):
                    os.replace(moved[path], path)
        raise
    for aside in moved.values():
        with suppress(OSError):
            aside.unlink()


def free_bytes(place: Path) -> float:
    """The room left on the disk that holds a file or a folder, which need not exist."""
    for folder in (place, *place.parents):
        with suppress(OSError):
            return shutil.disk_usage(folder).free
    return math.inf


def require_room(place: Path) -> None:
    """GDAL and Qt can meet a full disk and say nothing, so this is asked after they write."""
    if free_bytes(place) < _FULL_BYTES:
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


def unwritable(what: str, error: Exception, place: Path | None = None) -> str:
    """Why a file could not be written in a place, and the remedy."""
    # What a failed write had taken is free again by now.
    nearly_full = place is not None and free_bytes(place) < _NEARLY_FULL_BYTES
    if nearly_full or getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return say(
            "Cannot write {what}: the disk is full.",
            remedy="Make room there, or choose another disk.",
            what=what,
        )
    if not isinstance(error, OSError):
        return say("Cannot write {what}: {error}", what=what, error=error)
    paths = [
        Path(each)
        for each in (error.filename, error.filename2)
        if each and Path(each).name[:1] != "."
    ]
    file = next((path for path in paths if path.is_file()), None)
    # Windows refuses to move a file that is open, and mostly says only that access is denied.
    denied = isinstance(error, PermissionError) and file and os.access(file.parent, os.W_OK)
    if getattr(error, "winerror", None) in (32, 33) or denied:
        return say(
            "Cannot write {what}: another program holds {file} open, or it is read-only. It is "
            "left as it was.",
            remedy="Close it there, or remove its layer from QGIS, or choose another name.",
            what=what,
            file=file or say("the file"),
        )
    return say(
        "Cannot write {what} ({error}).",
        remedy="Choose a folder that you can write to.",
        what=what,
        error=error,
    )


def write_text(path: str | Path, text: str) -> None:
    """Write UTF-8 text, leaving any earlier file untouched on failure."""
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8")
