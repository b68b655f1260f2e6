"""Numbers and identifiers, however they were typed or stored."""

from __future__ import annotations

import math
import re
import unicodedata

DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−﹘﹣－⁃", "-"))
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\xad"))
_BLANKS = frozenset(
    ["", "-", "--", "?", ".", "na", "-na-", "n/a", "#n/a", "nan", "null", "none", "n.d.", "\\n"]
)
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?")
_GROUPED = re.compile(r"[+-]?\d{1,3}(?P<sep>[ '’.,])\d{3}((?P=sep)\d{3})*(?P<rest>[.,]\d+)?")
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


def event_key(value: object) -> str:
    """An event id as text that matches across types; empty where there is none.

    >>> {event_key(v) for v in (640001, 640001.0, "640001.0", " 640001 ")}
    {'640001'}
    """
    if is_blank(value):
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    text = tidy(str(value))
    whole = _WHOLE.fullmatch(text)
    return whole[1] if whole else text


def fold(text: str) -> str:
    """Lower-case letters and digits alone, without accents: a name as it is compared.

    >>> fold("Intensité (EMS-98)")
    'intensiteems98'
    """
    plain = unicodedata.normalize("NFKD", text.replace("º", "").casefold())
    return "".join(c for c in plain if c.isalnum())
