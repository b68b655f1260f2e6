"""The one check of a guess that moves rows: the data must bear it out, and it is always said."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.errors import InputError
from ..base.messages import joined, kind_of, say
from ..geometry.geodesy import earth_centred
from ..geometry.towns import place_name
from .columns import COLUMNS
from .records import Imported, Options, Table

GUESS = "guess"
"""The kind of the message that tells of one."""
_MOST_TRIED = 60
_SCATTER_KM = 300.0  # that either reading may have at no cost


class Positions(NamedTuple):
    lon: np.ndarray
    lat: np.ndarray


def guessed(statement: str, remedy: str) -> str:
    """What was taken for granted, with the way to override it."""
    return joined([statement, remedy]).changed(kind=GUESS)


def _tried(reading: Positions) -> Positions:
    known = np.flatnonzero(np.isfinite(reading.lon + reading.lat))
    rows = known[:: len(known) // _MOST_TRIED + 1]
    return Positions(reading.lon[rows], reading.lat[rows])


def _scatter_km(reading: Positions) -> float:
    xyz = earth_centred(*reading)
    return float(np.linalg.norm(xyz - np.median(xyz, axis=0), axis=1).mean())


def _plausible(readings: list[Positions], options: Options) -> list[bool]:
    """A reading is ruled out by one that is far less scattered, or on land where it is at sea."""
    tried = list(map(_tried, readings))
    scatter = [_scatter_km(own) if len(own.lon) else np.inf for own in tried]
    holds = [km <= 3 * min(scatter) + _SCATTER_KM for km in scatter]
    if not (all(holds) and options.on_land):
        return holds
    ashore = [options.on_land(*own).mean() for own in tried]
    return [share > max(ashore) - 0.9 for share in ashore]


def borne_out(
    table: Table,
    options: Options,
    guess: str,
    remedy: str,
    moved: Positions,
    plain: Positions,
    is_stated: bool,
) -> Positions:
    """The positions as the ``guess`` has ``moved`` them, or else the ``plain`` ones.

    A guess that the file ``is_stated`` in need only be plausible. Any other must be the one reading
    that is. Where the file and its data disagree, or cannot tell, it is refused with both readings.
    """
    if np.allclose(moved, plain, equal_nan=True):
        return plain
    with_it, without = _plausible([moved, plain], options)
    if with_it and (is_stated or not without):
        table.warnings.append(guessed(guess, remedy))
        return moved
    if not (with_it or is_stated):
        passed = say("The points hold together better without this reading: {guess}", guess=guess)
        table.notes.append(passed.changed(kind=GUESS))
        return plain
    there, here = (place_name("", *np.median(_tried(own), axis=1)) for own in (moved, plain))
    raise InputError.saying(
        "It can be read in two ways. {guess} The points are then around {there}, and otherwise "
        "around {here}.",
        remedy="{advice}",
        guess=guess,
        there=there,
        here=here,
        advice=remedy,
    )


def told(imported: Imported) -> list[str]:
    """The columns' roles, and the guesses that were no cause for a warning."""
    return [note for note in imported.notes if kind_of(note) in (COLUMNS, GUESS)]
