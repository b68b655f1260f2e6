"""Numbers and identifiers, however they were typed or stored."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable

DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−﹘﹣－⁃", "-"))
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\xad"))
_BLANKS = frozenset(
    ["", "-", "--", "?", ".", "na", "-na-", "n/a", "#n/a", "nan", "null", "none", "n.d.", "\\n"]
)
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?")
_GROUPED = re.compile(r"[+-]?\d{1,3}(?P<sep>[ '’.,])\d{3}((?P=sep)\d{3})*(?P<rest>[.,]\d+)?")
_DOUBTFUL = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED_ID = re.compile(r"[1-9]\d{0,2}(([ ,]\d{3})+|(\.\d{3}){2,})")
_NOT_PLAIN = re.compile("[^a-z0-9]+")
_WHOLE = re.compile(r"(-?\d+)[.,]0*")


def tidy(text: str) -> str:
    """Text without padding, invisible characters, odd dashes or a spreadsheet's text marks."""
    if not text.isascii():
        text = text.translate(_INVISIBLE).translate(DASHES)
        text = "".join(" " if c.isspace() else c for c in text)
    text = text.strip()
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1]
    return text[1:] if text.startswith("'") and text.count("'") == 1 else text


def is_blank(value: object) -> bool:
    """Whether a cell says that it has no value."""
    if isinstance(value, str):
        return tidy(value).lower() in _BLANKS
    return value is None or (isinstance(value, float) and math.isnan(value))


def parse_number(value: object) -> float:
    """A finite number, or NaN. A lone comma is a decimal comma.

    >>> parse_number("−8,25"), parse_number("4 312 500,5"), parse_number(None)
    (-8.25, 4312500.5, nan)
    """
    if isinstance(value, bool):
        return math.nan
    if isinstance(value, (int, float)):
        number = float(value)
    elif isinstance(value, str):
        number = _parse_text(value)
    else:
        return math.nan
    return number if math.isfinite(number) else math.nan


def _parse_text(text: str) -> float:
    if "_" not in text:  # Python reads 1_0 as ten
        try:
            return float(text)
        except ValueError:
            pass
    text = unicodedata.normalize("NFKC", tidy(text))
    if _NUMBER.fullmatch(text):
        return float(text.replace(",", "."))
    grouped = _GROUPED.fullmatch(text)
    if grouped and not (grouped["rest"] or "").startswith(grouped["sep"]):
        return float(text.replace(grouped["sep"], "").replace(",", "."))
    return math.nan


def decimal_mark(texts: Iterable[str]) -> str:
    """The decimal mark that some numbers show beyond doubt; empty if none does, or both.

    >>> decimal_mark(["1,020", "42.05"]), decimal_mark(["4.312.500"]), decimal_mark(["1,020"])
    ('.', ',', '')
    """
    marks = set()
    for text in texts:
        found = re.findall("[.,]", text)
        if found and not (is_doubtful(text) or math.isnan(parse_number(text))):
            marks.add(found[-1] if found.count(found[-1]) == 1 else ".,".replace(found[-1], ""))
    return marks.pop() if len(marks) == 1 else ""


def is_doubtful(text: str) -> bool:
    """Whether a number's one mark could be decimal, or could set off thousands: 1,020."""
    return bool(_DOUBTFUL.fullmatch(text))


def ungrouped(text: str, mark: str) -> str:
    """A doubtful number without its thousands mark, in a file with a known decimal mark."""
    grouped = mark and mark not in text and is_doubtful(text)
    return re.sub("[.,]", "", text) if grouped else text


def event_key(value: object) -> str:
    """An event id as text that matches across types; empty where there is none.

    >>> {event_key(v) for v in (640001, 640001.0, "640001.0", " 640001 ", "640 001")}
    {'640001'}
    """
    if is_blank(value):
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    text = tidy(str(value))
    if _GROUPED_ID.fullmatch(text):
        return re.sub(r"\D", "", text)
    whole = _WHOLE.fullmatch(text)
    return whole[1] if whole else text


def fold(text: str) -> str:
    """Lower-case letters and digits alone, without accents: a name as it is compared.

    >>> fold("Intensité (EMS-98)")
    'intensiteems98'
    """
    if text.isascii():
        return _NOT_PLAIN.sub("", text.lower())
    plain = unicodedata.normalize("NFKD", text.replace("º", "").casefold())
    return "".join(c for c in plain if c.isalnum())
