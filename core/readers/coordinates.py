"""Latitudes and longitudes as they are written."""

from __future__ import annotations

import math
import re

from ..base.messages import say
from ..base.values import is_blank, parse_number, tidy

# O is oeste, ouest or ovest; L is the Portuguese leste.
_SIGNS = {"lat": {"N": 1, "S": -1}, "lon": {"E": 1, "L": 1, "W": -1, "O": -1}}
_NAMES = {"lat": "latitude", "lon": "longitude"}
_UNIT_LETTERS = re.compile(r"(\d+)\s*d\s*([\d.,]+)\s*m(?:\s*([\d.,]+)\s*s)?")
_MARKS = re.compile(r"[°º˚'’‘′´`\"”″:\s]+")
_PART = re.compile(r"\d+([.,]\d+)?")


def parse_coordinate(text: str, axis: str, flip: bool = False) -> float:
    """Signed degrees for ``axis``, ``"lat"`` or ``"lon"``; a ValueError says what is wrong.

    ``flip`` reverses the sign of values that have no hemisphere letter.

    >>> parse_coordinate("8°30'O", "lon"), parse_coordinate("38,25", "lat")
    (-8.5, 38.25)
    """
    name = _NAMES[axis]
    value, lettered = parse_number(text), False
    if math.isnan(value):
        if is_blank(text):
            raise ValueError(f"no {name}")
        value, lettered = _sexagesimal(text, axis)
    if flip and not lettered:
        value = -value
    if abs(value) > (90 if axis == "lat" else 360):
        raise ValueError(
            say(
                "{name} '{text}' is out of range: if the coordinates are projected, give their "
                "CRS; if latitude and longitude are swapped, name them in {LON_COLUMN} and "
                "{LAT_COLUMN}",
                name=name,
                text=text,
            )
        )
    return value - math.copysign(360, value) if abs(value) > 180 else value


def position(lon: str, lat: str) -> tuple[float, ...]:
    """Two cells as something to compare, in any units; empty if they are no position."""
    numbers = parse_number(lon), parse_number(lat)
    if math.isfinite(sum(numbers)):
        return numbers
    try:
        return parse_coordinate(lon, "lon"), parse_coordinate(lat, "lat")
    except ValueError:
        return ()


def _sexagesimal(text: str, axis: str) -> tuple[float, bool]:
    name = _NAMES[axis]
    plain = _UNIT_LETTERS.sub(lambda m: " ".join(filter(None, m.groups())) + " ", tidy(text))
    plain = plain.replace("º", "°").upper()
    letters = re.findall(r"[^\W\d]", plain)
    if len(letters) == 1 and letters[0] in _SIGNS["lon" if axis == "lat" else "lat"]:
        raise ValueError(
            say(
                "{name} '{text}' has the other axis's letter: are the columns swapped?",
                name=name,
                text=text,
            )
        )
    plain = re.sub(r"[NSEWOL]", " ", plain, count=1).strip()
    negative = plain.startswith("-")
    pieces = [piece for piece in _MARKS.split(plain[plain[:1] in "+-" :]) if piece]
    sign = _SIGNS[axis].get(letters[0], 0) if letters else (-1 if negative else 1)
    if not (
        len(letters) <= 1
        and (sign == -1 or (sign == 1 and not negative))
        and 1 <= len(pieces) <= 3
        and all(piece.isdecimal() for piece in pieces[:-1])
        and _PART.fullmatch(pieces[-1])
    ):
        raise ValueError(
            say("{name} '{text}' cannot be read: write it as -8.5 or 8°30'W", name=name, text=text)
        )
    numbers = [parse_number(piece) for piece in pieces]
    if any(number >= 60 for number in numbers[1:]):
        raise ValueError(
            say("{name} '{text}' has 60 or more minutes or seconds", name=name, text=text)
        )
    return sign * sum(number / 60**k for k, number in enumerate(numbers)), bool(letters)
