"""Which towns a figure names: those that people know, and those that shook most."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.base.values import fold, parse_number
from ...core.geometry.geodesy import distance_km, earth_centred
from ...core.geometry.grid import Bounds, size_km
from ...core.geometry.towns import Towns, known_towns, proper_name
from ...core.readers.names import candidates
from ..compat import plain
from ..translation import tr
from .extras import Place
from .frame import inside, positions

EXONYMS = (
    "Lisbon",
    "Rome",
    "Naples",
    "Milan",
    "Turin",
    "Florence",
    "Venice",
    "Genoa",
    "Tangier",
    "Algiers",
)
"""Towns that the table has by their English names."""
_MOST, _APART = 13, 0.12  # of the map's width
_A_DEGREE = 0.3  # counts as much as this power of ten in people
_STRONGEST_COUNTS_AS, _NEAR_KM = 30_000, 15.0


def _rows(layer: Any, context: Any, *names: str) -> tuple[np.ndarray, list[list[Any]]]:
    """Each feature's position; and the values of each field, None where the layer lacks it."""
    features = list(layer.getFeatures())
    fields = [layer.fields().lookupField(name) for name in names]
    values = [[plain(row[k]) if k >= 0 else None for row in features] for k in fields]
    return positions(layer, context, features), values


def own_towns(layer: Any, context: Any) -> Towns:
    """The user's points, by their field of names; without populations, in their own order."""
    names = layer.fields().names()
    title = next(
        (n for role in ("place", "event_name") for n in names if candidates([n], role)), None
    )
    title = title or next((field.name() for field in layer.fields() if not field.isNumeric()), "")
    count = next((name for name in names if fold(name).startswith(("pop", "pob", "habit"))), "")
    (lon, lat), (texts, people) = _rows(layer, context, title, count)
    sizes = np.nan_to_num([parse_number(value) for value in people], nan=1.0).clip(1)
    towns = Towns(np.array([str(text or "") for text in texts], dtype=object), lon, lat, sizes)
    return towns.take(np.flatnonzero((towns.names != "") & np.isfinite(lon)))


def chief_places(
    reports: Any, bounds: Bounds, context: Any, given: Towns | None = None, scale: float = 1.0
) -> list[Place]:
    """Well-spread names. ``scale`` is the map's width over the usual one."""
    from scipy.spatial import cKDTree

    towns = known_towns() if given is None else given
    towns = towns.take(np.flatnonzero(inside(bounds, towns.lon, towns.lat, 0.04)))
    names, lon, lat, score = list(towns.names), towns.lon, towns.lat, np.log10(towns.people + 1)
    if reports is not None and "intensity" in reports.fields().names():
        (x, y), (places, degrees) = _rows(reports, context, "place", "intensity")
        degree = np.array([parse_number(value) for value in degrees])
        seen = np.flatnonzero(np.isfinite(degree) & np.isfinite(x) & inside(bounds, x, y, 0.04))
        if len(seen) and len(names):
            km, nearest = cKDTree(earth_centred(x[seen], y[seen])).query(earth_centred(lon, lat))
            felt = np.where(km < _NEAR_KM, degree[seen][nearest], degree[seen].min() - 1)
            score = score + _A_DEGREE * (felt - degree[seen].max())
        top = [k for k in seen if degree[k] == degree[seen].max() and proper_name(places[k])][:1]
        if top and given is None:
            names.append(proper_name(places[top[0]]))
            lon, lat = np.append(lon, x[top]), np.append(lat, y[top])
            score = np.append(score, np.log10(_STRONGEST_COUNTS_AS))
    chosen: list[Place] = []
    most, apart = round(_MOST * scale), _APART / scale * size_km(bounds)[0]
    if given is not None and len(names) <= 3 * _MOST:  # the user's own choice is kept whole
        most, apart = len(names), 0.0
    free = np.ones(len(names), dtype=bool)
    for k in np.argsort(-score, kind="stable"):
        if free[k] and len(chosen) < most:
            chosen.append(
                (
                    float(lon[k]),
                    float(lat[k]),
                    tr(names[k]) if given is None and names[k] in EXONYMS else names[k],
                )
            )
            free &= distance_km(lon[k], lat[k], lon, lat) >= apart
    return chosen
