"""The one source: a point, or a rupture with its hypocentre."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..base.messages import say
from ..felt.observations import DEFAULT_DEPTH_KM
from ..geometry.geodesy import distance_km, quick_east_north
from ..geometry.rupture import Rupture
from .law import Law

_MANY, _NEAR_KM = 1000, 2000.0


@dataclass(frozen=True)
class Source:
    """``size`` is a magnitude or I0, as the law that it is used with requires.

    Args:
        lon: The epicentre's longitude.
        lat: Its latitude.
        size: A magnitude, or I0.
        depth_km: The depth of the source.
        rupture: From which distances are then measured.
    """

    lon: float
    lat: float
    size: float
    depth_km: float = DEFAULT_DEPTH_KM
    rupture: Rupture | None = None

    def surface_km(self, lon: ArrayLike, lat: ArrayLike) -> np.ndarray:
        """The distance over the ground: to the rupture's projection, or else to the epicentre."""
        if self.rupture:
            return self.rupture.distances(lon, lat)[0]
        return self._epicentral_km(lon, lat)

    def _epicentral_km(self, lon: ArrayLike, lat: ArrayLike) -> np.ndarray:
        if np.size(lon) > _MANY:  # the cells of a map
            km = np.hypot(*quick_east_north((self.lon, self.lat), lon, lat))
            if km.max() < _NEAR_KM:
                return km
        return distance_km(self.lon, self.lat, lon, lat)

    def path(self, law: Law, lon: ArrayLike, lat: ArrayLike) -> tuple[Law, np.ndarray]:
        """A law, and the distances to give it, such that it gets the kind that it asks for.

        A law of a point source keeps to the hypocentre, even where the rupture is known.
        """
        if self.rupture and law.is_finite:
            return law.as_measured(), self.rupture.distances(lon, lat)[law.distance == "rupture"]
        return law, self._epicentral_km(lon, lat)

    def warnings(self, law: Law) -> tuple[str, ...]:
        """A warning if the law makes no use of the rupture."""
        return (point_law_warning(law),) if self.rupture and not law.is_finite else ()


def point_law_warning(law: Law) -> str:
    return say(
        "The law '{law}' measures from the hypocentre, not from the rupture.",
        remedy="{LAW}=auto picks one that uses the rupture.",
        law=law.id,
    )
