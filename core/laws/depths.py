"""Sources that lie too deep for the laws of the crust."""

from __future__ import annotations

from .. import tuned
from ..base.messages import say
from ..geometry.geodesy import distance_km
from .law import Law

_VRANCEA = 26.6, 45.7
_VRANCEA_KM, _VRANCEA_SIZE = 200.0, 6.0  # its shaking peaks far off, and its crust breaks smaller


def deep_warnings(lon: float, lat: float, depth_km: float, size: float, law: Law) -> list[str]:
    """Of a depth that is given; and of Vrancea, where every large earthquake has been deep."""
    if law.applies is None or "slab" in law.id:  # a user's own law may be made for them
        return []
    if depth_km > tuned.CRUSTAL_KM:
        return [
            say(
                "The source is {depth:.0f} km deep, beyond this law of the crust, so neither its "
                "place nor its size can be trusted.",
                remedy="Give a law for deep sources in {LAW} or {LAW_FILE}.",
                kind="deep",
                several="{count:,} earthquakes are deep, beyond their laws of the crust.",
                depth=depth_km,
            )
        ]
    if size >= _VRANCEA_SIZE and distance_km(*_VRANCEA, lon, lat) < _VRANCEA_KM:
        return [
            say(
                "This is probably a deep source of Vrancea, beyond this law of the crust, so "
                "neither its place nor its size can be trusted.",
                kind="deep",
                several="{count:,} earthquakes are deep, beyond their laws of the crust.",
            )
        ]
    return []
