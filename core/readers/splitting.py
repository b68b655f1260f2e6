"""A column that tells earthquakes apart, though its name does not say so."""

from __future__ import annotations

import numpy as np

from ..base.messages import say
from ..geometry.geodesy import earth_centred
from .records import Imported

_FEWEST_EACH, _MOST_ROWS = 4, 20_000


def _splits(labels: np.ndarray, xyz: np.ndarray, intensity: np.ndarray) -> bool:
    """Whether its groups repeat the same places, or lie apart and each have their own decay."""
    names, group, sizes = np.unique(labels, return_inverse=True, return_counts=True)
    if len(names) < 2 or np.median(sizes) < _FEWEST_EACH:
        return False
    place = np.unique(xyz.round(2), axis=0, return_inverse=True)[1].ravel()
    visits = len(np.unique(place * len(names) + group))
    if visits >= 0.9 * len(place) and place.max() + 1 <= 0.75 * visits:
        return True
    middles = np.array([xyz[group == k].mean(axis=0) for k in range(len(names))])
    km = np.linalg.norm(xyz - middles[group], axis=1)
    spread = np.linalg.norm(xyz - xyz.mean(axis=0), axis=1)
    tops = np.array([np.nanmax(intensity[group == k], initial=0) for k in range(len(names))])
    # Provinces lie apart too, but only one of them has the strong shaking.
    peaked = np.mean(tops >= np.nanmax(intensity, initial=0) - 2) > 0.7
    falls = np.nansum((intensity - np.nanmean(intensity)) * (km - km.mean())) < 0
    return bool(np.median(km) < 0.5 * np.median(spread) and peaked and falls)


def splitting_warnings(points: Imported) -> list[str]:
    """For a table that is read as one earthquake."""
    intensity = np.array(points.fields["intensity"], dtype=float)[:_MOST_ROWS]
    if len(set(points.fields["event_id"])) > 1 or np.isnan(intensity).all():
        return []
    xyz = earth_centred(points.lon[:_MOST_ROWS], points.lat[:_MOST_ROWS])
    for name, values in points.extras:
        labels = values[:_MOST_ROWS]
        if len(set(labels)) <= min(len(labels) / _FEWEST_EACH, 500) and _splits(
            np.array(list(map(str, labels))), xyz, intensity
        ):
            return [
                say(
                    "The column '{column}' seems to split the points into {count:,} earthquakes, "
                    "and they are read as one.",
                    remedy="If it does, name it in {EVENT_COLUMN}.",
                    kind="split",
                    column=name,
                    count=len(set(labels)),
                )
            ]
    return []
