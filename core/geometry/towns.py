"""Towns that people know, to name a place by and to label a map with."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from ..base.messages import say
from .gazetteer import labelling
from .geodesy import distance_km

_NEAR_KM = 30.0
_LONGEST_NAME = 32


@dataclass(frozen=True)
class Towns:
    """``people`` is each one's population."""

    names: np.ndarray
    lon: np.ndarray
    lat: np.ndarray
    people: np.ndarray

    def __len__(self) -> int:
        return len(self.names)

    def take(self, index: np.ndarray) -> Towns:
        return Towns(self.names[index], self.lon[index], self.lat[index], self.people[index])


@cache
def known_towns() -> Towns:
    """From 2,000 people in Iberia, 10,000 around the Mediterranean, and 25,000 elsewhere."""
    names, *numbers = labelling()
    return Towns(np.array(names, dtype=object), *(np.array(own, dtype=float) for own in numbers))


def town_near(lon: float, lat: float, within_km: float = _NEAR_KM) -> str:
    """The town that best says where a place is, a larger one from farther; empty if none is near.

    >>> town_near(-3.61, 37.2), town_near(-20, 37)
    ('Granada', '')
    """
    towns = known_towns()
    towns = towns.take(np.flatnonzero(np.abs(towns.lat - lat) < within_km / 110))
    km = distance_km(lon, lat, towns.lon, towns.lat)
    if not (km <= within_km).any():
        return ""
    return str(
        towns.names[np.where(km <= within_km, (km + 2) / towns.people**0.25, np.inf).argmin()]
    )


def proper_name(text: object) -> str:
    """A place's name, or nothing for the code that a cell or a postcode has in its stead.

    >>> proper_name("LORCA"), proper_name("3 (Intensity V)"), proper_name("Reseda (Kaiser")
    ('Lorca', '', 'Reseda')
    >>> proper_name("UTM:(16S 0710 3930 1000)")
    ''
    """
    name = str(text or "").partition("(")[0].partition(", ")[0].strip()
    if not 1 < len(name) <= _LONGEST_NAME or any(each.isdigit() or each == ":" for each in name):
        return ""
    return name.title() if name.isupper() else name


def place_name(text: object, lon: float, lat: float) -> str:
    """What to call a place: its own name, or else a town's, or else its coordinates."""
    if name := proper_name(text):
        return name
    if town := town_near(lon, lat):
        return say("a place near {town}", town=town)
    return say("longitude {lon:.2f}, latitude {lat:.2f}", lon=lon, lat=lat)
