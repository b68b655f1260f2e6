"""Telling a site's coordinates from its earthquake's, where a table has both."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..base.errors import InputError
from ..base.messages import joined, say
from ..base.values import fold
from .coordinates import position
from .dates import Sample
from .names import ORIGIN, PLAIN, SITE, axis_of, whose


class Pair(NamedTuple):
    lon: int
    lat: int
    side: str


def coordinate_pairs(header: Sequence[str]) -> list[Pair]:
    """Longitudes matched with the latitudes that are named alike."""
    found: dict[str, dict[str, list[int]]] = {}
    for k, name in enumerate(header):
        if axis := axis_of(name):
            found.setdefault(axis[1], {"lon": [], "lat": []})[axis[0]].append(k)
    return [
        Pair(lon, lat, whose(qualifier))
        for qualifier, axes in found.items()
        for lon, lat in zip(axes["lon"], axes["lat"])
    ]


def _places(pair: Pair, sample: Sample, keys: Sequence[int]) -> int:
    """How many positions the pair has beyond one for each earthquake."""
    placed = {
        (tuple(fold(row[k]) for k in keys), place)
        for row in sample
        if len(row) > max(pair.lon, pair.lat, *keys)
        if (place := position(row[pair.lon], row[pair.lat]))
    }
    return len(placed) - len({event for event, _ in placed})


def site_and_origin(
    header: Sequence[str], sample: Sample, keys: Sequence[int], chosen: Pair | None = None
) -> tuple[Pair, Pair | None] | None:
    """Which pair is which, by their names and by which repeats; None without two pairs.

    ``keys`` are the columns that tell earthquakes apart, and ``chosen`` the user's own site.
    """
    pairs = [pair for pair in coordinate_pairs(header) if not chosen or pair[:2] != chosen[:2]]
    pairs += [chosen] if chosen else []
    if len(pairs) < 2:
        return None
    variety = {pair: _places(pair, sample, keys) for pair in pairs}

    def repeats(origin: Pair, site: Pair) -> bool:
        return 2 * variety[origin] < variety[site]

    origins = [pair for pair in pairs if pair.side == ORIGIN]
    others = [pair for pair in pairs if pair.side != ORIGIN]
    sites = [chosen] if chosen else [pair for pair in others if pair.side == SITE] or others
    if len(sites) > 1:
        varying = [a for a in sites if all(repeats(b, a) for b in sites if b is not a)]
        # With no sign of an origin, a plain name beats one that is qualified.
        plain = [pair for pair in sites if pair.side == PLAIN]
        sites = varying or (plain if origins and len(plain) == 1 else sites)
    if len(sites) != 1 or (not chosen and any(repeats(sites[0], other) for other in origins)):
        named = joined(
            (say("'{lon}' and '{lat}'", lon=header[p.lon], lat=header[p.lat]) for p in pairs), "; "
        )
        raise InputError.saying(
            "The sites could be at any of {named}.",
            remedy="Name or number theirs in {LON_COLUMN} and {LAT_COLUMN}.",
            named=named,
        )
    site = sites[0]
    rest = [p for p in others if p is not site and (repeats(p, site) or not variety[p])]
    origins = origins or [pair for pair in rest if pair.side != SITE]
    return site, origins[0] if len(origins) == 1 else None
