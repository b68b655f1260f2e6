"""A folder of exported files, in which none of the user's is ever overwritten."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Callable

from ..base.files import set_aside
from .draft import Kept, free_name

RECORD = ".macroseis-exported"


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def export_files(
    folder: Path, contents: Mapping[str, bytes], is_ours: Callable[[Path], bool] | None = None
) -> Kept:
    """All or none. A file of the same name that we did not write is kept in a copy.

    A hidden record tells which we wrote, unless the files themselves tell ``is_ours``.
    """
    folder.mkdir(parents=True, exist_ok=True)
    record: dict[str, str] = {}
    with suppress(OSError, ValueError, TypeError):
        record = dict(json.loads((folder / RECORD).read_text("utf-8")))
    digests = {name: _digest(data) for name, data in contents.items()}
    present = {n: (folder / n).read_bytes() for n in contents if (folder / n).is_file()}
    theirs = [n for n, data in present.items() if _digest(data) not in (record.get(n), digests[n])]
    theirs = [name for name in theirs if not (is_ours and is_ours(folder / name))]
    copy = free_name(folder)
    files = {folder / name: data for name, data in contents.items()}
    files.update({copy / name: present[name] for name in theirs})
    if is_ours is None:
        files[folder / RECORD] = json.dumps({**record, **digests}, indent=1).encode()
    if theirs:
        os.mkdir(copy)
    with set_aside(*files):
        for file, data in files.items():
            file.write_bytes(data)
    return Kept(copy if theirs else None, tuple(theirs), ())
