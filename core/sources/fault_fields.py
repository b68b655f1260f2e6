"""A fault's dip, its direction and its depths, as databases of faults name and spell them."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..base.messages import say
from ..base.values import fold, is_blank, parse_number

# For each role, patterns for the folded name in order of preference.
_NAMES = {
    "name": (
        "(fault|source|f)?name|nombre|nome|nom|fault(in)?|fall?h?a",
        "fzname|fsname|sectionname?",
        "id(fs|source)?",
    ),
    "dip": ("(average|avg|mean|pref)?dip(avg|deg|pref|angle|mean)?|buzamiento|inclinacao|pendage",),
    "dip_min": ("dipmin|mindip",),
    "dip_max": ("dipmax|maxdip",),
    "dip_dir": ("dipdir(ection)?|dipaz(imuth)?|dirbuz(amiento)?",),
    "strike": ("(average|avg|mean)?strike(avg|deg|mean)?|averagestr",),
    "strike_min": ("strikemin",),
    "strike_max": ("strikemax",),
    "top": ("(min|up|upper|upperseis|top)depth(km)?|depth(min|top)|top(km)?|ztor|usd",),
    "bottom": ("(max|low|lower|lowerseis|bottom)depth(km)?|depth(max|bottom)|bottom(km)?|lsd",),
    "rake": ("(average|avg|mean)?rake(avg|deg|mean)?",),
    "slip": ("sliptype|faulttype|mechanism|kinematics|sense",),
}
_COMPASS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW"
_WORDS = {
    "north": "N",
    "south": "S",
    "east": "E",
    "west": "W",
    "norte": "N",
    "sur": "S",
    "sul": "S",
}
_WORDS.update(oeste="W", este="E", o="W")
# The dips that are summed over where only the sense of slip is known, or not even that.
_REVERSE, _NORMAL, _LATERAL, _ANY = (30.0, 50.0), (45.0, 65.0), (70.0, 90.0), (35.0, 60.0, 90.0)


class Attitude(NamedTuple):
    """``dips`` are equally likely. The others are NaN where they are not known."""

    dips: tuple[float, ...]
    is_dip_given: bool
    dip_direction: float
    top_km: float
    bottom_km: float


def usual_fields(names: Sequence[str]) -> dict[str, list[str]]:
    """By role, the fields that may hold it, the likeliest first."""
    folded = {name: fold(re.sub("^ns_", "", name)) for name in names}
    found = {
        role: [
            name for pattern in patterns for name in names if re.fullmatch(pattern, folded[name])
        ]
        for role, patterns in _NAMES.items()
    }
    return {role: own for role, own in found.items() if own}


def number_in(value: object) -> float:
    """A number; the preferred one of GEM's three; or the middle of a range. NaN if there is none.

    >>> [number_in(text) for text in ("(40,30,50)", "(,30,50)", "60-70", "45°", "62,5", "(-90,,)")]
    [40.0, 40.0, 65.0, 45.0, 62.5, -90.0]
    """
    text = str("" if value is None else value).strip()
    if text.startswith("("):
        numbers = [parse_number(part) for part in text.strip("()").split(",")]
        known = [number for number in numbers if not math.isnan(number)]
        return numbers[0] if not math.isnan(numbers[0]) or not known else sum(known) / len(known)
    if not math.isnan(number := parse_number(text)):
        return number
    found = re.match(r"[~<>≈\s]*(\d+(?:[.,]\d+)?)\s*°?\s*(?:[-–]\s*(\d+(?:[.,]\d+)?))?", text)
    return (parse_number(found[1]) + parse_number(found[2] or found[1])) / 2 if found else math.nan


def bearing_in(value: object) -> float:
    """Degrees from north, of a number or a point of the compass.

    >>> bearing_in("SW"), bearing_in("so"), bearing_in("north-east"), bearing_in(360)
    (225.0, 225.0, 45.0, 0.0)
    """
    letters = re.sub("|".join(_WORDS), lambda word: _WORDS[word[0]], fold(str(value))).upper()
    if letters in (points := _COMPASS.split()):
        return 22.5 * points.index(letters)
    return number_in(value) % 360


def _likely_dips(rake: float, slip: str) -> tuple[float, ...]:
    if not math.isnan(rake):
        rising = math.sin(math.radians(rake))
        return _REVERSE if rising > 0.5 else _NORMAL if rising < -0.5 else _LATERAL
    for pattern, dips in (
        ("dextr|sinistr|strike|desgarre|[rl]l$|ss$", _LATERAL),
        ("revers|thrust|invers|anticline|r$", _REVERSE),
        ("normal|n$", _NORMAL),
    ):
        if re.match(pattern, fold(slip)):
            return dips
    return _ANY


def attitude(values: Mapping[str, object]) -> Attitude:
    """From a fault's values by role. A ValueError says which cannot be read."""

    def read(role: str, least: float, most: float) -> float:
        value = values.get(role)
        if is_blank(value) or not str(value).strip("(), "):
            return math.nan
        number = 90.0 if role == "dip" and "vertical" in fold(str(value)) else number_in(value)
        if not least <= number <= most:
            raise ValueError(say("'{value}' is no {role}", value=str(value), role=role))
        return number

    dip = read("dip", 0, 90)
    if not dip > 0:  # some databases write 0 for unknown
        dip = (read("dip_min", 0, 90) + read("dip_max", 0, 90)) / 2
    stated = values.get("dip_dir")
    if "vertical" in fold(str(stated)):
        dip, stated = 90.0, None
    direction = math.nan if is_blank(stated) else bearing_in(stated)
    if math.isnan(direction) and not is_blank(stated):
        raise ValueError(say("'{value}' is no {role}", value=str(stated), role="dip_dir"))
    if math.isnan(direction):  # by the right-hand rule
        strikes = np.array(
            [number_in(values.get(r)) for r in ("strike", "strike_min", "strike_max")]
        )
        strikes = strikes[:1] if np.isfinite(strikes[0]) else strikes[1:]
        direction = (float(np.angle(np.exp(1j * np.radians(strikes)).sum(), deg=True)) + 90) % 360
    top, bottom = abs(read("top", -100, 100)), abs(read("bottom", -300, 300))
    if bottom <= top and bottom:
        raise ValueError(say("its bottom is not below its top"))
    slip = str(values.get("slip") or "")
    dips = (dip,) if dip > 0 else _likely_dips(number_in(values.get("rake")), slip)
    return Attitude(dips, dip > 0, direction, top, bottom or math.nan)
