"""From a table's two numbers to a longitude and a latitude: units, meridians, zones and a CRS."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..base.messages import joined, say
from ..base.values import fold, parse_number
from ..geometry.geodesy import wrap
from .guesses import Positions, borne_out, guessed
from .names import words
from .records import Options, Table

# Degrees east of Greenwich, as in the EPSG register.
_MERIDIANS = {"madrid": -3.687375, "lisbo[an]|lisbonne": -9.131906, "paris": 2.337229}
_MERIDIANS.update({"rom[ae]|montemario": 12.452333, "ferro|hierro": -17.666667})
_GRADS = {"grade", "grades", "grads", "gradian", "gradians", "gon", "gons", "centesimal"}
_MOST_KM = 10_000  # from the equator to the pole
_ZONE = re.compile(r"(\d\d?)\s*([A-Za-z]?)")
_FALSE_NORTHING = 10_000_000.0  # metres, south of the equator
_RENAME = say("If not, rename that column.")


def meridian_of(name: str) -> float:
    """The longitude that a column's name says that it counts from."""
    spelt = [*words(name), fold(name)[-10:]]
    return next((lon for p, lon in _MERIDIANS.items() if any(re.fullmatch(p, w) for w in spelt)), 0)


def are_zones(cells: Sequence[str]) -> bool:
    return 2 * sum(bool(_ZONE.fullmatch(cell)) for cell in cells) > len(cells)


def _converted(options: Options, x: np.ndarray, y: np.ndarray) -> Positions:
    if options.to_lonlat is None:
        return Positions(x, y)
    found, given = Positions(*np.full((2, len(x)), np.nan)), np.isfinite(x + y)
    if given.any():
        found.lon[given], found.lat[given] = options.to_lonlat(x[given], y[given])
    return found


def _at(options: Options, x: float, y: float) -> tuple[float, float]:
    lon, lat = _converted(options, np.array([x]), np.array([y]))
    return float(lon[0]), float(lat[0])


def from_angles(
    table: Table, options: Options, title: str, x: np.ndarray, y: np.ndarray
) -> Positions:
    """``title`` is the longitude's. Its unit and meridian count, unless the CRS has its own."""
    plain = _converted(options, x, y)
    lon, lat = _at(options, 0, 40)
    stated = []
    if _GRADS.intersection(words(title)) and abs(lat - 40) < 1:
        x, y = 0.9 * x, 0.9 * y
        stated.append(say("'{name}' is in grads, of 400 to the circle.", name=title))
    if (meridian := meridian_of(title)) and abs(lon) < 0.1:
        x = wrap(x + meridian)
        stated.append(say("'{name}' counts from {lon:.4f}.", name=title, lon=meridian))
    if not stated:
        return plain
    moved = _converted(options, x, y)
    return borne_out(table, options, joined(stated), _RENAME, moved, plain, is_stated=True)


def from_metres(
    table: Table, options: Options, title: str, x: np.ndarray, y: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Projected coordinates, in metres if they were in kilometres."""
    if "km" in words(title) or fold(title).endswith("km"):
        return 1000 * x, 1000 * y
    largest = max(np.nanmax(np.abs(x)), np.nanmax(np.abs(y)))
    if largest <= 180:
        table.warnings.append(say("CRS is projected, but the coordinates look like degrees."))
    elif largest < _MOST_KM:
        guess = say("The coordinates are so small that they are read as kilometres.")
        table.warnings.append(guessed(guess, say("If they are metres, check {CRS}.")))
        return 1000 * x, 1000 * y
    return x, y


def from_zones(
    table: Table, options: Options, title: str, zones: Sequence[str], x: np.ndarray, y: np.ndarray
) -> Positions:
    """``zones`` are the cells of a column that may hold each row's UTM zone, or be empty.

    Every zone has the same shape, so a place in another lies just so much farther east.
    """
    plain = _converted(options, x, y)
    middle = _at(options, 500_000, float(np.nanmedian(y)))[0]
    own = round((middle + 183) / 6) if np.isfinite(middle) else 0
    if not zones or not abs(middle + 183 - 6 * own) < 0.02:  # the CRS is no UTM
        return plain
    parts = [found.groups() if (found := _ZONE.fullmatch(cell)) else ("", "") for cell in zones]
    numbers = np.array([parse_number(number) for number, _ in parts])
    numbers[(numbers < 1) | (numbers > 60)] = np.nan
    shifted = _converted(options, x, y + _northing_shifts(options, [own for _, own in parts], y))
    moved = Positions(wrap(shifted.lon + 6 * (numbers - own)), shifted.lat)
    is_stated = own in numbers or bool(re.search("utm|[fh]uso|fuseau", fold(title)))
    guess = say("'{name}' gives each row's UTM zone.", name=title)
    remedy = say("If it does, call it utm_zone; if not, give it another name.")
    return borne_out(table, options, guess, remedy, moved, plain, is_stated)


def _northing_shifts(options: Options, letters: Sequence[str], y: np.ndarray) -> np.ndarray:
    """From each row's hemisphere to the CRS's.

    The letters are bands of latitude, from C to X; or N and S for the hemispheres. S is also the
    band from 32° to 40° north, which its northings tell.
    """
    is_crs_south = _at(options, 500_000, 5_000_000)[1] < 0
    letter = np.array([own.upper() for own in letters])
    is_band_s = (y > 3_500_000) & (y < 4_450_000) & (not is_crs_south)
    is_south = np.where(letter == "S", ~is_band_s, letter < "N")
    return np.where(letter == "", 0, is_crs_south - is_south.astype(float)) * _FALSE_NORTHING
