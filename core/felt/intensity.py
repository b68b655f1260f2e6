"""Intensities as they are written: numbers, Roman numerals, ranges and letter codes."""

from __future__ import annotations

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from ..base.values import fold, is_blank, parse_number, tidy
from .scales import NAMES, has_twelve_degrees

ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")

DEGREE = "degree"
NO_DEGREE = "no_degree"
CODE = "code"
UNREADABLE = "unreadable"
OTHER_SCALE = "other_scale"

_WORDS = {
    "felt": "f hf sf felt sentido sentida ressenti avvertito verspurt",
    "not_felt": "nf notfelt naosentido nosentido nonressenti nonavvertito nichtverspurt",
    "damage": "d sd damage danos degats danni schaden",
    "heavy_damage": "hd heavydamage",
}
_KINDS = {word: kind for kind, words in _WORDS.items() for word in words.split()}
# What PDF extraction and OCR make of Roman numerals: Cyrillic and Greek capitals, and l for I.
_LOOK_ALIKES = str.maketrans(
    {
        **dict.fromkeys("ХхΧχ×", "X"),
        **dict.fromkeys("ІіΙιӀӏıİl|", "I"),
        **dict.fromkeys("ПпΠπ", "II"),
        **dict.fromkeys("Шш", "III"),
        **dict.fromkeys("Ѵѵν", "V"),
    }
)
_SCALE = re.compile(rf"\s*\(?\b({NAMES})(-?\s?(98|92|64|56|31))?\b\)?\s*", re.IGNORECASE)
_RANGE = re.compile(r"\s*(?:-+|/|~|\bto\b|\bor\b|\b[aàoe]\b|\bou\b)\s*", re.IGNORECASE)
_ONE = r"(?:[IVXivx]{1,4}|\d{1,2}(?:[.,]\d)?)"
_DEGREES = rf"(?P<degree>{_ONE}(?:(?:{_RANGE.pattern}){_ONE})?)(?![\w+])"
_LABEL = r"(?P<label>[^\W\d_]{2}(?:[^\W\d_]|[ ,'’./-])*[^\W\d_.]\.?|[^\W\d_a-zA-Z]+)"
_LABEL_AFTER = re.compile(rf"{_DEGREES}(?P<mark>\s*[-:=(\[]\s*|[.,]?\s+){_LABEL}[)\]]?")
_LABEL_BEFORE = re.compile(rf"{_LABEL}(?P<mark>\s*[:=(\[]\s*|\s+-\s+){_DEGREES}[)\]]?")
_PREFIX = re.compile(
    rf"^(?:(?:intens[^\W\d_]*\.?|int\.?|degr[eé]e?|gra[ud]o?|i(?=\s*[=:])|(?:{NAMES})(?:-?(?:98|92|64|56|31)\b)?)"
    r"(?:[\s:=_-]+|(?=\d)|(?-i:(?=[IVX]+\b))))+",
    re.IGNORECASE,
)
# Months, since spreadsheets make a date of 7-8; bounds; and units.
_NO_LABEL = re.compile(
    "(jan|ene|gen|fe[bv]|mar|a[bpv]r|ma[yig]|jui?[nl]|giu|lug|a[uo]g?|ago|se[pt]|o[cukt]t|nov|d[ei][cz])"
    "(|t|h|o|e|s|z|i|y|ch|il|ile|ier|rier|let|io|ho|ust|sto|gio|gno|lio|zo|co|ut|u?ary?|ruary?|ero|rero"
    "|n?aio|braio|eiro|ereiro|vier|t?i?emb(er|re|ro)|[ou]b(er|re|ro))"
    "|or|ou|oder|more|less|least|most|over|under|above|below|than|up|plus|minus|min|max|mas|menos|mais"
    "|moins|piu|meno|mehr|weniger|mindestens|hochstens|almeno|oltre|hasta|ate|km|mm|cm|mw|ml|mag"
    "|magnitud[eo]?|pga|pgv|(sup|inf)eri[a-z]+|greater|higher|lower|upper|minim[a-z]*|maxim[a-z]*"
)
_LETTERED = re.compile(r"([A-Z]{1,2})\s*\(.*")  # CFTI's codes: "F(IV-V) (felt)"
_JMA_WORDS = re.compile(r"(震度)?[56]\s*(弱|強|lower|upper)|震度\s*\d", re.IGNORECASE)
_NO_DEGREE_NUMBERS = (0, 99, 999, 9999)


class Intensity(NamedTuple):
    """``value`` is NaN unless ``kind`` is ``"degree"``."""

    value: float
    kind: str


def roman(degree: float) -> str:
    """A degree for a label.

    Args:
        degree: A whole or half degree, or any other number.

    >>> roman(7), roman(7.5), roman(4.3)
    ('VII', 'VII–VIII', '4.3')
    """
    if 1 <= degree <= 12 and degree % 0.5 == 0:
        return "–".join(ROMAN[k - 1] for k in sorted({math.floor(degree), math.ceil(degree)}))
    return f"{degree:g}"


def parse_roman(text: str) -> float:
    """The degree of a Roman numeral or its look-alike; NaN for other text."""
    if text == "l":  # alone, it is as likely a letter code
        return math.nan
    letters = unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES).upper()
    if not letters.isdigit():
        letters = letters.replace("1", "I")
    return ROMAN.index(letters) + 1.0 if letters in ROMAN else math.nan


@lru_cache(maxsize=4096, typed=True)
def parse_intensity(value: object) -> Intensity:
    """Read one intensity. A range is its midpoint; a code is never a degree.

    Args:
        value: A number or a text.

    >>> parse_intensity("VII–VIII")
    Intensity(value=7.5, kind='degree')
    >>> parse_intensity("NF").kind, parse_intensity(-999).kind
    ('not_felt', 'no_degree')
    """
    if is_blank(value):
        return Intensity(math.nan, NO_DEGREE)
    number = parse_number(value)
    if math.isnan(number) and isinstance(value, str):
        if not has_twelve_degrees(value) or _JMA_WORDS.fullmatch(tidy(value)):
            return Intensity(math.nan, OTHER_SCALE)
        if re.match(r"MMI(I|II|V|X)\b", tidy(value)):  # MM IX, or MMI X?
            return Intensity(math.nan, UNREADABLE)
        text = _SCALE.sub("", tidy(value))
        number = _parse_degrees(text.strip("()[]?*°º ").rstrip("."))
        if math.isnan(number):
            number = _labelled(tidy(value))
        if math.isnan(number):
            return Intensity(math.nan, _kind_of(text))
    if 1 <= number <= 12:
        return Intensity(number, DEGREE)
    coded = number < 0 or number in _NO_DEGREE_NUMBERS
    return Intensity(math.nan, NO_DEGREE if coded else UNREADABLE)


def _parse_degrees(text: str) -> float:
    ends = [
        parse_roman(end) if math.isnan(parse_number(end)) else parse_number(end)
        for end in _RANGE.split(text)
    ]
    if len(ends) == 1:
        return ends[0]
    if len(ends) == 2 and all(1 <= end <= 12 for end in ends) and abs(ends[0] - ends[1]) <= 2:
        return (ends[0] + ends[1]) / 2
    return math.nan


def _labelled(text: str) -> float:
    """The degree of "VI - Slightly damaging", "Grado VII", "Strong (V)" or "MM3"; else NaN.

    A label that could change the meaning, as a month or "or more" does, is not passed over.
    """
    bare = _PREFIX.sub("", text)
    if bare != text and not math.isnan(
        degree := _parse_degrees(_SCALE.sub("", bare).strip("() ."))
    ):
        return degree
    for pattern in (_LABEL_AFTER, _LABEL_BEFORE):
        if found := pattern.fullmatch(bare):
            words = [fold(word) for word in re.findall(r"[^\W\d_]+", found["label"])]
            # "I felt it" is no degree, so a bare I or X needs a mark after it.
            unmarked = found["degree"].upper() == "I" and not found["mark"].strip()
            # In "IV - 3 houses", the 3 may belong to the label.
            unmarked |= not found["mark"].strip() and bool(re.search(r"\s\d", found["degree"]))
            numerals = (word for word in re.findall(r"\b[IVX]+\b", found["label"]) if word in ROMAN)
            if not (unmarked or any(numerals) or any(map(_NO_LABEL.fullmatch, words))):
                return _parse_degrees(found["degree"])
    return math.nan


def _kind_of(text: str) -> str:
    if lettered := _LETTERED.fullmatch(text):
        return _KINDS.get(lettered[1].lower(), "felt" if lettered[1] == "S" else CODE)
    if fold(text) in _KINDS:
        return _KINDS[fold(text)]
    bound = not math.isnan(_parse_degrees(text.strip("<>≤≥=+- ")))  # ">VI" and "VI+" are no degree
    letters = re.fullmatch(r"[A-Za-z]{1,3}", text) and not re.fullmatch(r"(?i)[ivx]+", text)
    return CODE if bound or letters else UNREADABLE


_BOUND = re.compile(r"(>=?|≥|<=?|≤)?\s*(.+?)\s*([+-])?")
# What each kind says of the shaking at least, or at most. Damage begins at VI in every scale.
_KIND_LIMITS = {"felt": 1.5, "not_felt": -1.5, "damage": 5.5, "heavy_damage": 7.5}


def inequality(text: object, kind: str = "") -> float:
    """The limit that a report with no degree sets: positive from below, negative from above.

    A degree stands for the half on either side of it. NaN where the report sets none.

    >>> inequality(">VI"), inequality("VI+"), inequality("<4"), inequality("NF")
    (6.5, 5.5, -3.5, -1.5)
    """
    own = parse_intensity(text).kind
    if (limit := _KIND_LIMITS.get(own, _KIND_LIMITS.get(kind))) is not None:
        return limit
    match = _BOUND.fullmatch(_SCALE.sub("", tidy(str(text)))) if own == CODE else None
    if not match or not (sign := match[1] or match[3]):
        return math.nan
    degree = parse_intensity(match[2]).value
    shift = 0.5 if sign in "<>" else -0.5
    return degree + shift if sign[0] in ">≥+" else -(degree - shift)
