"""One run at a time in a folder. The system holds the lock, so it dies with its process."""

from __future__ import annotations

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..base.errors import InputError

LOCK = ".macroseis-lock"


def _taken(descriptor: int) -> bool:
    """Whether the lock is now ours. A disk that has no locks refuses nobody."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        return error.errno not in (errno.EAGAIN, errno.EACCES, errno.EDEADLK)
    return True


def _is_still(descriptor: int, path: Path) -> bool:
    """A run that was just ending may have removed the file that we opened."""
    try:
        return os.path.samestat(os.fstat(descriptor), path.stat())
    except FileNotFoundError:
        return False


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    path = folder / LOCK
    descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
    if not (_taken(descriptor) and _is_still(descriptor, path)):
        os.close(descriptor)
        raise InputError.saying(
            "Another run is writing into {folder}.",
            remedy="Wait until it ends, or choose another folder.",
            folder=folder,
        )
    try:
        yield
    finally:
        with suppress(OSError):
            path.unlink()
        os.close(descriptor)
        if sys.platform == "win32":  # which removes only a file that nobody has open
            with suppress(OSError):
                path.unlink()
