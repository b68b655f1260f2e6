"""Units of ground that are known only at the reports, such as a soil class, as polygons."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..felt.observations import groups
from ..geometry.geodesy import km_per_degree, unwrap
from ..geometry.polygons import Geometry, polygonal

_LEAST_KM, _MOST_KM = 0.2, 15.0


def unit_tiles(
    lon: np.ndarray, lat: np.ndarray, unit: np.ndarray
) -> tuple[dict[str, Geometry], np.ndarray]:
    """The ground near each unit's reports and nearer to no other; and the reports outvoted.

    An empty name is no unit. Where reports at one place differ, the commonest name is the place's.
    """
    from scipy.spatial import Voronoi, cKDTree
    from shapely.affinity import scale
    from shapely.geometry import MultiPoint, Point
    from shapely.ops import unary_union

    east_km, north_km = km_per_degree(float(np.median(lat)))
    xy = np.column_stack([unwrap(lon) * east_km, lat * north_km])
    places, place = np.unique(xy.round(3), axis=0, return_inverse=True)
    place = place.ravel()
    names = np.array(
        [Counter(filter(None, unit[own])).most_common(1) or [("", 0)] for _, own in groups(place)],
        dtype=object,
    )[:, 0, 0]
    gaps = cKDTree(places).query(places, [min(4, len(places))])[0]
    reach = float(np.clip(np.median(gaps), _LEAST_KM, _MOST_KM))
    # Four places far out close every cell.
    far = 10 * (np.ptp(places, axis=0).max() + reach) * np.array([[1, 0], [-1, 0], [0, 1], [0, -1]])
    middle = places.mean(axis=0)
    diagram = Voronoi(np.vstack([places - middle, far]))
    pieces: dict[str, list[Geometry]] = {}
    for k in np.flatnonzero(names != ""):
        corners = diagram.vertices[diagram.regions[diagram.point_region[k]]] + middle
        cell = MultiPoint(corners.tolist()).convex_hull
        pieces.setdefault(names[k], []).append(cell.intersection(Point(places[k]).buffer(reach, 4)))
    tiles = {
        name: polygonal(scale(unary_union(pieces[name]), 1 / east_km, 1 / north_km, origin=(0, 0)))
        for name in sorted(pieces)
    }
    return tiles, np.flatnonzero((unit != names[place]) & (unit != ""))
