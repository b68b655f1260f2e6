"""Refusing a file that is past a limit at once, before any of it is held in memory."""

from __future__ import annotations

import zipfile
import zlib
from pathlib import Path
from typing import IO, Any

from ...base.errors import InputError

_CHUNK = 8_000_000
# What each row of a format begins with. A line end counts only in a file that has none of these.
_XML_ROWS = (
    "<station ",
    ":mdp ",
    "<mdp ",
    "<event ",
    "<earthquake ",
    "<Placemark",
    "featureMember ",
    "<wpt ",
)
_JSON_ROWS = ('"geometry"',)
_SHEET_ROWS = ("<row ", "<row>", "<table:table-row")
_MOST_JSON_VALUES = 12_000_000


def _over(stream: IO[bytes], marks: list[bytes], most: int) -> bool:
    counts, tail = dict.fromkeys(marks, 0), b""
    while chunk := stream.read(_CHUNK):
        for mark in list(counts):
            seam = tail[len(tail) - len(mark) + 1 :] + chunk[: len(mark) - 1]
            counts[mark] += chunk.count(mark) + seam.count(mark)
        if max(counts.values()) > most:
            return True
        # A long file's rows are of one kind, so the search narrows to the commonest mark.
        if (most_seen := max(counts.values())) > 10_000:
            counts = {mark: count for mark, count in counts.items() if count == most_seen}
        tail = chunk[-64:]
    return False


def check_limits(path: Path, most_rows: int, most_bytes: int) -> None:
    """Count the rows of any format by their marks alone."""
    size = path.stat().st_size
    if size > most_bytes:
        raise InputError.saying(
            "It is over the limit of {most_bytes} MB.",
            remedy="Split it.",
            most_bytes=most_bytes // 10**6,
        )
    with path.open("rb") as stream:
        head = stream.read(2000)
        stream.seek(0)
        if head.startswith(b"PK\x03\x04"):
            over = _workbook_over(path, most_rows, most_bytes)
        elif head.startswith((b"SQLite", b"\0\0\x27\x0a")) or size < most_rows:
            over = False  # GDAL knows the count of a GeoPackage or a shapefile
        else:
            start = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")[:1]
            marks = {b"<": _XML_ROWS, b"{": _JSON_ROWS}.get(start, ("\n", "\r"))
            wide = head.count(0) > 0.3 * len(head)  # UTF-16, in either order
            coded = [
                b"\0".join(bytes([c]) for c in m.encode()) if wide else m.encode() for m in marks
            ]
            over = _over(stream, coded, most_rows + 100 * (start not in b"<{"))
    if over:
        raise InputError.saying(
            "It is over the limit of {most_rows:,} rows.",
            remedy="Split it.",
            most_rows=most_rows,
        )


def _workbook_over(path: Path, most_rows: int, most_bytes: int) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
            if sum(member.file_size for member in members) > most_bytes:
                raise InputError.saying(
                    "It unpacks to over the limit of {most_bytes} MB.",
                    remedy="Save it as CSV.",
                    most_bytes=most_bytes // 10**6,
                )
            marks = [mark.encode() for mark in _SHEET_ROWS]
            for member in (m for m in members if m.file_size > 5 * most_rows):
                with archive.open(member) as stream:
                    if _over(stream, marks, most_rows + 100):
                        return True
    except (zipfile.BadZipFile, zlib.error, RuntimeError) as error:
        raise InputError.saying(
            "It is a damaged workbook or archive.", remedy="Save it again."
        ) from error
    return False


def require_modest_json(text: str | bytes) -> None:
    """Parsed JSON takes some 100 bytes for each of its values, however short they are."""
    marks: Any = (b",", b"[", b"{") if isinstance(text, bytes) else ",[{"
    if sum(map(text.count, marks)) > _MOST_JSON_VALUES:
        raise InputError.saying(
            "Its JSON has over {count:,} values, which would not fit in memory.",
            remedy="Split it, or ask for less.",
            count=_MOST_JSON_VALUES,
        )
