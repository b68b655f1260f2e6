"""A folder of exported files, in which none of the user's is ever overwritten."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from ..base.files import set_aside
from .draft import Kept, free_name

RECORD = ".macroseis-exported.json"


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def export_files(folder: Path, contents: Mapping[str, bytes]) -> Kept:
    """All or none. A file of the same name that is not as we wrote it is kept in a copy."""
    folder.mkdir(parents=True, exist_ok=True)
    record: dict[str, str] = {}
    with suppress(OSError, ValueError, TypeError):
        record = dict(json.loads((folder / RECORD).read_text("utf-8")))
    digests = {name: _digest(data) for name, data in contents.items()}
    present = {n: (folder / n).read_bytes() for n in contents if (folder / n).is_file()}
    theirs = [n for n, data in present.items() if _digest(data) not in (record.get(n), digests[n])]
    copy = free_name(folder)
    files = {folder / name: data for name, data in contents.items()}
    files.update({copy / name: present[name] for name in theirs})
    files[folder / RECORD] = json.dumps({**record, **digests}, indent=1).encode()
    if theirs:
        os.mkdir(copy)
    with set_aside(*files):
        for file, data in files.items():
            file.write_bytes(data)
    return Kept(copy if theirs else None, tuple(theirs), ())
