"""A rupture as triangles at depth, and the distances from the surface to it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .geodesy import east_north, unwrap, wrap

TRACE_DEPTH_KM = 15.0
"""A trace stands for a vertical plane from the surface to this depth."""


@dataclass(frozen=True, eq=False)
class Rupture:
    """``triangles`` has shape (count, 3, 3): corners of longitude, latitude and depth in km.

    >>> fault = Rupture.from_trace([(0, 0), (0, 1)])
    >>> [round(float(km), 1) for km in fault.distances(0.1, 0.5)]
    [11.1, 11.1]
    """

    triangles: np.ndarray

    @classmethod
    def from_edges(cls, top: ArrayLike, bottom: ArrayLike) -> Rupture:
        """The surface between two edges that run the same way, with as many corners each."""
        a, b = np.asarray(top, dtype=float), np.asarray(bottom, dtype=float)
        halves = np.stack([a[:-1], a[1:], b[1:]], 1), np.stack([a[:-1], b[1:], b[:-1]], 1)
        return cls(np.concatenate(halves))

    @classmethod
    def from_trace(cls, line: ArrayLike) -> Rupture:
        xy = np.asarray(line, dtype=float)[:, :2]
        top, bottom = (np.column_stack([xy, np.full(len(xy), z)]) for z in (0, TRACE_DEPTH_KM))
        return cls.from_edges(top, bottom)

    @classmethod
    def from_ring(cls, ring: ArrayLike) -> Rupture:
        """A ring along one edge and back along the other, as ShakeMap's; or any other outline."""
        corners = np.asarray(ring, dtype=float)
        corners = corners[: -1 if (corners[0] == corners[-1]).all() else None]
        for start in range(len(corners) if len(corners) % 2 == 0 else 0):
            one, other = np.split(np.roll(corners, -start, axis=0), 2)
            if one[:, 2].max() < other[:, 2].min():
                return cls.from_edges(one, other[::-1])
        return cls(_triangulated(corners))

    @classmethod
    def joined(cls, parts: Sequence[Rupture]) -> Rupture:
        return cls(np.concatenate([part.triangles for part in parts]))

    @property
    def centre(self) -> tuple[float, float]:
        """The middle of the box around it."""
        lon, lat = unwrap(self.triangles[..., 0].ravel()), self.triangles[..., 1]
        return float(wrap(lon.min() / 2 + lon.max() / 2)), float(lat.min() + lat.max()) / 2

    @property
    def local(self) -> np.ndarray:
        """The triangles in km east, north and down of the centre."""
        x, y = east_north(self.centre, self.triangles[..., 0], self.triangles[..., 1])
        return np.stack([x, y, self.triangles[..., 2]], axis=-1)

    def distances(self, lon: ArrayLike, lat: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
        """From places at the surface, km to its surface projection and to the rupture itself."""
        x, y = east_north(self.centre, lon, lat)
        places, local = np.stack([x.ravel(), y.ravel(), np.zeros(x.size)], axis=-1), self.local
        flat, deep = (_to_triangles(places, local * scale) for scale in ([1, 1, 0], 1))
        return flat.reshape(x.shape), deep.reshape(x.shape)


def _to_triangles(places: np.ndarray, triangles: np.ndarray) -> np.ndarray:
    least = np.full(len(places), np.inf)
    for corners in triangles:
        normal = np.cross(corners[1] - corners[0], corners[2] - corners[0])
        over = np.full(len(places), normal @ normal > 1e-12)
        for start, end in zip(corners, np.roll(corners, -1, axis=0)):
            edge, offset = end - start, places - start
            along = (offset @ edge / max(edge @ edge, 1e-18)).clip(0, 1)
            offset_from_edge = offset - along[:, None] * edge
            least = np.minimum(least, np.einsum("ij,ij->i", offset_from_edge, offset_from_edge))
            over &= offset @ np.cross(normal, edge) >= 0
        if over.any():
            least[over] = np.minimum(
                least[over], ((places[over] - corners[0]) @ normal) ** 2 / (normal @ normal)
            )
    return np.sqrt(least)


def _triangulated(corners: np.ndarray) -> np.ndarray:
    """The triangles inside an outline as it is seen from above, and its edges as thin ones."""
    from scipy.spatial import Delaunay
    from shapely.geometry import Polygon

    from .polygons import members, repair

    edges = np.stack([corners, np.roll(corners, -1, axis=0), corners], axis=1)
    xy = np.column_stack([unwrap(corners[:, 0]), corners[:, 1]])
    if len(xy) < 3 or (outline := repair(Polygon(xy))).area < 1e-12:
        return edges
    faces = Delaunay(xy, qhull_options="QJ").simplices if len(xy) > 3 else np.array([[0, 1, 2]])
    (inside,) = members([outline], *xy[faces].mean(axis=1).T)
    return np.concatenate([corners[faces[inside]], edges])
