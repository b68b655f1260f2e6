"""Warnings about positions that can be read but look wrong."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..base.messages import joined, listing, say
from ..geometry.geodesy import distance_km, earth_centred
from .records import Imported, Options

_LEAST_ISOLATION_KM = 300.0
_SWAPPED = say(
    "Latitude and longitude look swapped.",
    remedy="If so, name them the other way round in {LON_COLUMN} and {LAT_COLUMN}.",
)


def _nearest(xyz: np.ndarray, places: np.ndarray, rank: int) -> np.ndarray:
    """The distance to each place's nearest point, or second nearest."""
    if len(xyz) * len(places) < 250_000:  # quicker than loading scipy
        return np.sort(np.linalg.norm(places[:, None] - xyz, axis=-1), axis=1)[:, rank - 1]
    from scipy.spatial import cKDTree

    return cKDTree(xyz).query(places, [rank])[0][:, 0]


def position_warnings(points: Imported) -> list[str]:
    """Points far from all others, and among them those that fit with their coordinates swapped."""
    # Only isolation by hundreds of kilometres matters, so one point stands for each small cell.
    cells = np.round(points.lon * 20) * 10_000 + np.round(points.lat * 20)
    _, first, cell = np.unique(cells, return_index=True, return_inverse=True)
    if len(first) < 4:
        return []
    xyz = earth_centred(points.lon[first], points.lat[first])
    from_middle = np.linalg.norm(xyz - np.median(xyz, axis=0), axis=1)
    limit = max(_LEAST_ISOLATION_KM, 3 * float(np.median(from_middle)))
    gaps = _nearest(xyz, xyz, 2)
    # Strays can keep each other company, so a great distance from the middle counts too.
    lonely = (gaps > limit) | (from_middle > max(2000, 5 * limit))
    strays = np.flatnonzero(lonely[cell])
    if not len(strays) or lonely.all():
        return []
    turned = earth_centred(points.lat[strays], points.lon[strays].clip(-90, 90))
    swapped = _nearest(xyz[~lonely], turned, 1) < limit / 2

    def lines(which: np.ndarray) -> str:
        return listing(
            say(
                "line {line} (lat {lat:g}, lon {lon:g})",
                line=points.lines[k],
                lat=points.lat[k],
                lon=points.lon[k],
            )
            for k in which
        )

    found: list[str] = []
    if not swapped.all():
        found.append(
            say(
                "Far from all other points: {lines}.",
                remedy="Check the coordinates.",
                lines=lines(strays[~swapped]),
            )
        )
    if swapped.any():
        found.append(
            say(
                "Far from all other points, and latitude and longitude look swapped: {lines}.",
                lines=lines(strays[swapped]),
            )
        )
    return found


def origin_warnings(points: Imported, events: Imported) -> list[str]:
    """Observations that lie nowhere near their own earthquake."""
    position = {key: k for k, key in enumerate(events.fields["event_id"])}
    index = np.array([position.get(key, -1) for key in points.fields["event_id"]])
    known = np.flatnonzero(index >= 0)[:: len(points) // 5000 + 1]
    if not len(known):
        return []
    lon, lat, source = points.lon[known], points.lat[known], index[known]
    direct = np.median(distance_km(events.lon[source], events.lat[source], lon, lat))
    if direct < 1500:
        return []
    turned = np.median(distance_km(events.lon[source], events.lat[source], lat, lon.clip(-90, 90)))
    far = say("The points lie about {km:,.0f} km from their epicentre.", kind="astray", km=direct)
    return [joined([far, _SWAPPED]).changed(kind=far.kind) if turned < direct / 3 else far]


def sea_warnings(points: Imported, options: Options) -> list[str]:
    """Places at sea that would be on land with their coordinates swapped, or their sign changed."""
    if not options.on_land or options.projected or len(points) < 3:
        return []
    sample = np.unique(np.linspace(0, len(points) - 1, 40).astype(int))
    lon, lat = points.lon[sample], points.lat[sample]
    ashore = options.on_land(lon, lat).mean()
    if ashore > 0.6:
        return []
    found = []
    if np.abs(lon).max() <= 90 and options.on_land(lat, lon).mean() > ashore + 0.35:
        found.append(_SWAPPED)
    if options.on_land(-lon, lat).mean() > ashore + 0.35:
        found.append(
            say("The longitudes may have the wrong sign.", remedy="If so, change {WEST_POSITIVE}.")
        )
    return [
        say(
            "{share:.0%} of the points are at sea. {cause}",
            kind="at_sea",
            share=1 - ashore,
            cause=cause,
        )
        for cause in found
    ]


def piling_warnings(points: Imported) -> list[str]:
    """Many places on one spot have the coordinates of something larger, such as a municipality."""
    rows = zip(points.fields["event_id"], points.lon.tolist(), points.lat.tolist())
    named = {(*row, name) for row, name in zip(rows, points.fields["place"]) if name}
    piled = sum(count for count in Counter(row[:3] for row in named).values() if count > 2)
    if piled < max(len(named) / 3, 4):
        return []
    return [
        say(
            "{count:,} of {total:,} places share their coordinates with others of other names.",
            remedy="Check that those are the places' own, and not their municipality's.",
            count=piled,
            total=len(named),
        )
    ]
