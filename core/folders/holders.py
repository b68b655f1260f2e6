"""Whether another program has a file open. If it were replaced, that one would save into nothing.

Windows itself refuses to move such a file. Linux lists each process's files. Elsewhere, only the
locks that SQLite takes can tell.
"""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from pathlib import Path

from ..base.errors import InputError


def _is_listed(file: Path) -> bool:
    wanted = os.path.realpath(file)
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):  # it has ended, or is another user's
            for descriptor in (
                (process / "fd").iterdir() if int(process.name) != os.getpid() else ()
            ):
                with suppress(OSError):
                    if os.readlink(descriptor) == wanted:
                        return True
    return False


def _is_locked(file: Path) -> bool:
    if sys.platform == "win32" or not os.access(file, os.W_OK):
        return False
    import fcntl

    with file.open("r+b") as stream:
        try:
            fcntl.lockf(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            return True
        except OSError:  # a disk that has no locks
            pass
    return False


def refuse_if_held(file: Path, is_closed_here: bool) -> None:
    """Trying the lock would drop this process's own, so it must first have closed the file."""
    if file.is_file() and (_is_listed(file) or (is_closed_here and _is_locked(file))):
        raise InputError.saying(
            "Another program has {file} open, and what it saved next would be lost.",
            remedy="Close the study there; or, if that is QGIS, use its own button.",
            file=file,
        )
