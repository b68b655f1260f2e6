"""The files of a folder with its subfolders, or of a ZIP."""

from __future__ import annotations

import shutil
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ..base.errors import InputError
from ..base.messages import message_of, say
from .records import MAX_BYTES

MAX_MEMBERS = 20_000
_WORKBOOK_PARTS = {"xl/workbook.xml", "content.xml"}
# Parts of a shapefile and the like, and what is plainly no data.
_COMPANIONS = {
    *(".shx", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qml", ".qmd", ".mid", ".xsd", ".gfs"),
    *(".gpkg-wal", ".gpkg-shm", ".qgz", ".qgs", ".md", ".pdf", ".doc", ".docx", ".html", ".wadl"),
    *(".png", ".jpg", ".jpeg", ".svg", ".tif", ".tiff", ".grd"),
}


class Member(NamedTuple):
    """``name`` is what messages call it; ``fault`` says why it cannot even be opened."""

    name: str
    path: Path
    fault: str = ""


def is_archive(path: Path) -> bool:
    """Whether a path is a folder of files, or a ZIP that is no workbook."""
    if path.is_dir():
        return path.suffix.lower() != ".gdb"
    try:
        with path.open("rb") as stream:
            if stream.read(2) != b"PK":
                return False
        with zipfile.ZipFile(path) as archive:
            return not _WORKBOOK_PARTS & set(archive.namelist())
    except (OSError, zipfile.BadZipFile):
        return False  # the reader will say what is wrong with it


def is_data(path: Path) -> bool:
    """Whether a file of an archive is worth trying."""
    name = path.name.lower()
    if name.startswith(("readme", "license", "licence", "~$")) or name.endswith(".aux.xml"):
        return False
    beside_shapes = path.suffix.lower() == ".dbf" and path.with_suffix(".shp").exists()
    return path.suffix.lower() not in _COMPANIONS and not beside_shapes


def _unpack(path: Path, folder: Path, room: int) -> int:
    """Unpack a ZIP under a folder, whatever paths it names, and return the bytes written."""
    with zipfile.ZipFile(path) as archive:
        members = [member for member in archive.infolist() if not member.is_dir()]
        if len(members) > MAX_MEMBERS:
            raise InputError.saying(
                "It is over the limit of {max_members:,} members.",
                remedy="Split it.",
                max_members=MAX_MEMBERS,
            )
        # A member is never read beyond the size that it declares.
        if (size := sum(member.file_size for member in members)) > room:
            raise InputError.saying(
                "It unpacks to over the limit of {max_bytes} MB.",
                remedy="Split it.",
                max_bytes=MAX_BYTES // 10**6,
            )
        for number, member in enumerate(members):
            parts = PurePosixPath(member.filename.replace("\\", "/").replace(":", "_")).parts
            target = folder.joinpath(*[part for part in parts if part.strip("./ ")] or ["unnamed"])
            if target.exists():
                target = target.with_name(f"{number}_{target.name}")
            target.parent.mkdir(parents=True, exist_ok=True)
            with archive.open(member) as source, target.open("wb") as copy:
                shutil.copyfileobj(source, copy)
    return size


def _walk(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if path.name.startswith((".", "__MACOSX")):
            continue
        if path.is_dir() and is_archive(path):
            yield from () if path.is_symlink() else _walk(path)
        else:
            yield path


def members_of(paths: Sequence[Path], scratch: Path) -> list[Member]:
    """Every file under some paths. ZIPs are unpacked in ``scratch``; one inside a ZIP is not."""
    found: list[Member] = []
    room = MAX_BYTES
    for given in paths:
        files = _walk(given) if given.is_dir() and is_archive(given) else [given]
        for file in files:
            name = given.name if file == given else file.relative_to(given).as_posix()
            if not is_archive(file):
                found.append(Member(name, file))
                continue
            (folder := scratch / str(len(list(scratch.iterdir())))).mkdir()
            try:
                room -= _unpack(file, folder, room)
            except (InputError, OSError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
                fault: str = message_of(error)
                if not isinstance(error, InputError):
                    fault = say(
                        "It cannot be unpacked ({error}).",
                        remedy="Unpack it yourself.",
                        error=error,
                    )
                found.append(Member(name, file, fault))
                continue
            for inner in _walk(folder):
                fault = (
                    say("It is a ZIP inside a ZIP.", remedy="Unpack it first.")
                    if is_archive(inner)
                    else ""
                )
                found.append(Member(f"{name}/{inner.relative_to(folder).as_posix()}", inner, fault))
    return found
