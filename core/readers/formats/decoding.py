"""From bytes to text."""

from __future__ import annotations

import codecs
import re
import unicodedata

from ...base.errors import InputError
from ...base.messages import say

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"\s*<\?xml[^>]*encoding=[\"']([\w.-]+)")
_ESCAPED = re.compile("[\udc80-\udcff]")
_WINDOWS = {0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in range(128, 256)}


def decode(
    data: bytes, encoding: str = "", remedy: str = "give the file's code page in ENCODING"
) -> tuple[str, list[str]]:
    """Text with plain line ends, and a warning if the encoding had to be guessed."""
    text, warnings = _decode(data, encoding, remedy)
    text = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    if len(re.findall("[\x00-\x08\x0e-\x19]", text[:2000])) > 0.05 * len(text[:2000]) + 5:
        raise InputError.saying(
            "It is a binary file of a kind that is not read.",
            remedy="Save it as CSV, XLSX or GeoPackage.",
        )
    return unicodedata.normalize("NFC", text.replace("\x00", "").rstrip("\x1a")), warnings


def _decode(data: bytes, encoding: str, remedy: str) -> tuple[str, list[str]]:
    known = encoding or _marked(data)
    if known:
        try:
            return data.decode(known), []
        except (LookupError, UnicodeError) as error:
            raise InputError.saying(
                "It cannot be read as {known} ({error}).",
                remedy="Name its encoding in {ENCODING}, such as utf-8 or cp1252.",
                known=known,
                error=error,
            ) from error
    declared = _DECLARED.match(data)
    for candidate in ("utf-8", *([declared[1].decode()] if declared else [])):
        try:
            return data.decode(candidate), []
        except (LookupError, UnicodeError):
            continue
    # What is valid UTF-8 stays so: a stray byte must not garble every other accent.
    text = data.decode("utf-8", "surrogateescape")
    first = _ESCAPED.search(text)
    line = len(text[: first.end() if first else 0].splitlines())
    mostly_utf8 = len(re.findall("[\x80-\ud7ff]", text)) >= len(_ESCAPED.findall(text))
    warning = say(
        "Line {line} is not UTF-8, and is read as Windows-1252 (Western European).",
        remedy="If names look wrong, {advice}.",
        line=line,
        advice=remedy,
    )
    return text.translate(_WINDOWS) if mostly_utf8 else data.decode("cp1252", "replace"), [warning]


def _marked(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    head = data[:2000]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > 0.3 * len(head) and min(even, odd) < 0.02 * len(head):
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""
