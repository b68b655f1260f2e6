"""What a run wrote, so that the next one can tell the user's work from its own."""

from __future__ import annotations

import hashlib
import json
import sqlite3
from collections.abc import Iterable
from contextlib import closing, suppress
from pathlib import Path

RECORD = ".macroseis-written.json"

# GDAL and QGIS touch these whenever they open a GeoPackage.
_BOOKKEEPING = ("rtree_", "sqlite_", "gpkg_ogr_contents", "gpkg_contents", "gpkg_extensions")


def files_in(folder: Path) -> list[str]:
    """Every file below a folder, named from there."""
    return sorted(p.relative_to(folder).as_posix() for p in folder.rglob("*") if p.is_file())


def reading(file: Path) -> sqlite3.Connection:
    """By its plain path, since a network drive's has no URI that SQLite takes."""
    if not file.is_file():
        raise FileNotFoundError(file)
    store = sqlite3.connect(file)
    store.execute("PRAGMA query_only = ON")
    return store


def table_digest(file: Path, only: str = "") -> str:
    """Of the tables and their rows, or of one: merely opening a GeoPackage changes its bytes."""
    digest = hashlib.sha256()
    with closing(reading(file)) as store:
        store.text_factory = bytes
        listed = "SELECT name, type, sql FROM sqlite_master WHERE type IN ('table', 'view')"
        for name, kind, definition in sorted(store.execute(listed)):
            if name.decode().startswith(_BOOKKEEPING) or only not in ("", name.decode()):
                continue
            digest.update(definition)
            quoted = '"' + name.decode().replace('"', '""') + '"'
            query = " ".join(["SELECT * FROM", quoted])
            for row in store.execute(query) if kind == b"table" else ():
                digest.update(repr(row).encode())
    return digest.hexdigest()


def _digest(file: Path) -> str:
    if file.suffix == ".gpkg":
        return table_digest(file)
    return hashlib.sha256(file.read_bytes()).hexdigest()


def digests_of(folder: Path, names: Iterable[str]) -> dict[str, str]:
    return {name: _digest(folder / name) for name in names if (folder / name).is_file()}


def write_record(folder: Path, users: Iterable[str] = ()) -> None:
    """Record every file of a folder. ``users`` are those that have the user's work in them."""
    try:
        files = digests_of(folder, files_in(folder))
    except sqlite3.Error as error:
        raise OSError(f"its GeoPackage cannot be read back: {error}") from error
    record = {"format": 2, "files": files, "users": sorted(users)}
    (folder / RECORD).write_text(json.dumps(record, indent=1), "utf-8")


def is_inside(name: str) -> bool:
    """Whether a recorded name stays within its folder, as ours all do."""
    return bool(name) and not Path(name).anchor and ".." not in Path(name).parts


def read_record(folder: Path) -> dict[str, str] | None:
    """Each file's digest; None where there is no sound record."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        files = dict(json.loads((folder / RECORD).read_text("utf-8"))["files"])
        if all(map(is_inside, files)):
            return files
    return None


def users_files(folder: Path) -> list[str] | None:
    """The recorded files that were written with the user's work in them. Format 1 does not say."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        return list(map(str, json.loads((folder / RECORD).read_text("utf-8"))["users"]))
    return None


def changed_since(folder: Path, record: dict[str, str]) -> list[str]:
    """The recorded files that now hold something else, or cannot be read."""

    def is_same(name: str) -> bool:
        with suppress(OSError, sqlite3.Error):
            return _digest(folder / name) == record[name]
        return False

    return [name for name in record if (folder / name).exists() and not is_same(name)]
