"""The basins' edges: which towns lie on them, and how the residual runs across them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base.progress import Progress, silent
from ..geometry.geodesy import earth_centred
from ..geometry.polygons import Geometry, in_any, joined, parts
from ..model.contrasts import Estimate, Tests

_STEP_KM, _MOST_VERTICES = 0.1, 400_000
_CLASSES, _FEWEST_SITES = 4, 6  # on each side at most, and in each class


def _outline(polygons: Sequence[Geometry]) -> tuple[np.ndarray, np.ndarray]:
    """Earth-centred points close along every ring, and the polygon of each."""
    rings = [
        (k, earth_centred(*np.array(ring.coords)[:, :2].T))
        for k, polygon in enumerate(polygons)
        for piece in parts(polygon)
        for ring in (piece.exterior, *piece.interiors)
    ]
    lengths = [
        np.append(0, np.linalg.norm(np.diff(xyz, axis=0), axis=1).cumsum()) for _, xyz in rings
    ]
    step = max(_STEP_KM, sum(along[-1] for along in lengths) / _MOST_VERTICES)
    points, owners = [np.empty((0, 3))], [np.empty(0, dtype=int)]
    for (k, xyz), along in zip(rings, lengths):
        at = np.arange(0, along[-1] + step, step)
        points.append(np.column_stack([np.interp(at, along, axis) for axis in xyz.T]))
        owners.append(np.full(len(at), k))
    return np.vstack(points), np.concatenate(owners)


class Edges:
    """Each point's distance ``km`` to the edge of all the basins together: positive inside."""

    def __init__(
        self,
        polygons: Sequence[Geometry],
        memberships: Sequence[np.ndarray],
        lon: np.ndarray,
        lat: np.ndarray,
        progress: Progress = silent,
    ) -> None:
        from scipy.spatial import cKDTree

        self._memberships, self._inside = memberships, in_any(memberships, len(lon))
        xyz, (outline, owner) = earth_centred(lon, lat), _outline(polygons)
        progress(1)
        self._away, nearest = cKDTree(outline, balanced_tree=False).query(xyz)
        self._nearest = np.append(owner, -1)[nearest]
        self._polygons, self._xyz = polygons, xyz

    def km(self, progress: Progress = silent) -> np.ndarray:
        from scipy.spatial import cKDTree

        whole = _outline([joined(self._polygons, progress)])[0]  # an edge between two is none
        progress(1)
        within = cKDTree(whole, balanced_tree=False).query(self._xyz)[0]
        return np.where(self._inside, within, -self._away)

    def widened(self, km: float) -> list[np.ndarray]:
        """The memberships, with each point that is this near given to the nearest basin."""
        near = ~self._inside & (self._away <= km)
        return [
            np.union1d(own, np.flatnonzero(near & (self._nearest == k)))
            for k, own in enumerate(self._memberships)
        ]


class Crossing(NamedTuple):
    """Classes of distance to the edge, each with its median ``km``.

    ``levels`` are their residuals against the mean of the classes outside. ``step`` is the nearest
    class inside less the nearest outside.
    """

    km: np.ndarray
    levels: list[Estimate]
    step: Estimate


def crossing(tests: Tests, km: np.ndarray, progress: Progress = silent) -> Crossing | None:
    """None where either side has too few sites."""
    from scipy.sparse import csr_matrix

    of_sites, edges = km[np.unique(tests.site, return_index=True)[1]], [0.0]
    for side in (of_sites[of_sites < 0], of_sites[of_sites >= 0]):
        if (count := min(len(side) // _FEWEST_SITES, _CLASSES)) == 0:
            return None
        edges += np.quantile(side, np.arange(1, count) / count).tolist()
    kinds, kind = np.unique(np.digitize(km, np.unique(edges)), return_inverse=True)
    middles = np.array([np.median(km[kind == k]) for k in range(len(kinds))])
    each, outside = np.eye(len(kinds)), middles < 0
    last = int(outside.sum()) - 1
    rows = np.vstack([each - outside / outside.sum(), each[last + 1] - each[last]])
    columns = csr_matrix((np.ones(len(km)), (np.arange(len(km)), kind)))
    *levels, step = tests.estimates([(columns[:, 1:], rows[:, 1:])], progress)
    return Crossing(middles, levels, step)
