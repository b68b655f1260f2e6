"""How probable each of some faults is as an earthquake's source, and how probable none of them.

Ruptures r of each magnitude are slid along and down each fault f, and also strewn over the ground
with any strike and dip. The odds of a fault against "none of these" are

    O_f = κ Σ_r (Δs_r / n_r) p_r g_r L_r^τ  /  ∫ dA ⟨p g L^τ⟩

L is ``locate``'s likelihood of the pattern of the intensities, in distance from the rupture, and τ
how far it is trusted. p is a normal density of the magnitude about that of the reports. g keeps a
rupture's centre near the strongest shaking: s⁻²(1 + d²/s²)⁻², with s² = (20 km)² + (length / 2)².
Δs is the length of fault that r stands for, and n_r the number of faults that coincide there. So a
kilometre of fault is as likely a source as κ square kilometres of ground, whatever its rivals.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .. import tuned
from ..base.progress import Progress, silent
from ..geometry.geodesy import destination, east_north, wrap
from ..geometry.rupture_size import evenly, length_km, width_km
from ..laws.law import Law
from ..location.posterior import Posterior
from .fault_planes import Plane

_SIZE_STEPS = np.linspace(-2.25, 2.25, 10)  # in σ
_STREWN, _STREWN_BOTTOM_KM = 500, 18.0  # of each magnitude
_NEAR_KM = 20.0
_TOO_LONG = 0.5  # the σ of ln(a rupture's length over that of a fault that it outruns)
_SAME_KM = 4.0  # within which parallel faults share their odds
_KM = np.geomspace(1, 2e4, 400)


class Ruptures(NamedTuple):
    """Rectangles, an element each. ``x`` and ``y`` are the middle of the top edge."""

    x: np.ndarray
    y: np.ndarray
    top: np.ndarray
    strike: np.ndarray
    dip: np.ndarray
    length: np.ndarray
    width: np.ndarray
    size: np.ndarray
    """A position among the magnitudes."""
    weight: np.ndarray

    @classmethod
    def joined(cls, sets: Sequence[Ruptures]) -> Ruptures:
        return cls(*map(np.concatenate, zip(*sets)))

    def take(self, index: np.ndarray | slice) -> Ruptures:
        return Ruptures(*(own[index] for own in self))

    def centres(self) -> tuple[np.ndarray, np.ndarray]:
        out = self.width * np.cos(self.dip) / 2
        return self.x + out * np.cos(self.strike), self.y - out * np.sin(self.strike)

    def distances(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """From places at the surface, with a row for each rupture."""
        own = Ruptures(*(values.astype(np.float32)[:, None] for values in self))
        east, north = x.astype(np.float32) - own.x, y.astype(np.float32) - own.y
        along = east * np.sin(own.strike) + north * np.cos(own.strike)
        across = east * np.cos(own.strike) - north * np.sin(own.strike)
        beyond = np.maximum(np.abs(along) - own.length / 2, 0)
        down = (across * np.cos(own.dip) - own.top * np.sin(own.dip)).clip(0, own.width)
        aside, depth = across - down * np.cos(own.dip), own.top + down * np.sin(own.dip)
        return np.sqrt(beyond**2 + aside**2 + depth**2)

    def corners(self, row: int, origin: tuple[float, float]) -> np.ndarray:
        """Longitude, latitude and depth: along the top edge, and back along the bottom."""
        x, y, top, strike, dip, length, width = (float(own[row]) for own in self[:7])
        along, down = np.array([[-0.5, 0.5, 0.5, -0.5], [0, 0, 1, 1]]) * [[length], [width]]
        east = x + along * math.sin(strike) + down * math.cos(dip) * math.cos(strike)
        north = y + along * math.cos(strike) - down * math.cos(dip) * math.sin(strike)
        lon, lat = destination(*origin, np.degrees(np.arctan2(east, north)), np.hypot(east, north))
        return np.column_stack([wrap(lon, origin[0]), lat, top + down * math.sin(dip)])


def _flat(*values: np.ndarray | float) -> Ruptures:
    return Ruptures(*(own.ravel() for own in np.broadcast_arrays(*values)))


def _on_plane(plane: Plane, sizes: np.ndarray, reach_km: float) -> list[Ruptures]:
    along, dip, found = plane.along, math.radians(plane.dip), []
    whole_width = (plane.bottom_km - plane.top_km) / math.sin(dip)

    def at(km: np.ndarray) -> np.ndarray:
        return np.array([np.interp(km, along, values) for values in plane.edge.T])

    for step, size in enumerate(sizes):
        wanted, width = float(length_km(size)), min(float(width_km(size)), whole_width)
        length = min(wanted, along[-1])
        count = math.ceil((along[-1] - length) / max(length / 4, 3)) + 1
        starts = (np.arange(count) + 0.5) / count * (along[-1] - length)
        first, last = at(starts), at(starts + length)
        middle, chord = (first + last) / 2, last - first
        is_near = np.hypot(*middle) < reach_km + length / 2
        (x, y), chord = middle[:, is_near], chord[:, is_near]
        strike = np.arctan2(*chord)
        slides = 1 + (whole_width > 1.5 * width)
        down = ((np.arange(slides) + 0.5) / slides * (whole_width - width))[:, None]
        x, y = x + down * math.cos(dip) * np.cos(strike), y - down * math.cos(dip) * np.sin(strike)
        penalty = math.exp(-((math.log(wanted / length) / _TOO_LONG) ** 2) / 2)
        weight = plane.share * along[-1] / count / slides * penalty
        top = plane.top_km + down * math.sin(dip)
        found.append(_flat(x, y, top, strike, dip, wanted, width, step, weight))
    return found


def _strewn(sizes: np.ndarray, centre: np.ndarray, spread_km: float) -> Ruptures:
    """Anywhere, drawn most thickly about a centre. Each weighs the ground that it stands for."""
    draws = evenly(_STREWN * len(sizes), 5).reshape(5, len(sizes), _STREWN)
    outward, bearing, turn, tilt, sunk = draws
    length, dip = length_km(sizes)[:, None], np.radians(30 + 60 * tilt)
    width = np.minimum(width_km(sizes)[:, None], _STREWN_BOTTOM_KM / np.sin(dip))
    scale = np.hypot(spread_km, length / 4)
    km, strike = scale * np.sqrt(outward / (1 - 0.999 * outward)), 2 * np.pi * turn
    area = np.pi * scale**2 * (1 + (km / scale) ** 2) ** 2 / _STREWN
    back = width * np.cos(dip) / 2
    x = centre[0] + km * np.sin(2 * np.pi * bearing) - back * np.cos(strike)
    y = centre[1] + km * np.cos(2 * np.pi * bearing) + back * np.sin(strike)
    top = (_STREWN_BOTTOM_KM - width * np.sin(dip)) * sunk
    return _flat(x, y, top, strike, dip, length, width, np.arange(len(sizes))[:, None], area)


def _coinciding(
    ruptures: Ruptures, owner: np.ndarray, faults: Sequence[Sequence[Plane]]
) -> np.ndarray:
    """For each rupture, how many faults lie where it does and as it does, its own among them."""
    from scipy.spatial import cKDTree

    back = (ruptures.top / np.tan(ruptures.dip)).clip(max=50)
    surface = np.column_stack([ruptures.x, ruptures.y])
    right = np.column_stack([np.cos(ruptures.strike), -np.sin(ruptures.strike)])
    count = np.ones(len(owner))
    for number, planes in enumerate(faults):
        likeness = np.zeros(len(owner))
        for plane in {id(own.edge): own for own in planes}.values():
            slid = (back - plane.top_km / np.tan(ruptures.dip)).clip(0)[:, None]
            km, near = cKDTree(plane.edge).query(
                surface - slid * right, distance_upper_bound=3 * _SAME_KM
            )
            rows = np.flatnonzero(np.isfinite(km) & (owner != number))
            ahead, behind = (
                plane.edge[(near[rows] + k).clip(0, len(plane.edge) - 1)] for k in (6, -6)
            )
            parallel = np.cos(np.arctan2(*(ahead - behind).T) - ruptures.strike[rows]) ** 4
            own = parallel * np.exp(-((km[rows] / _SAME_KM) ** 2) / 2)
            likeness[rows] = np.maximum(likeness[rows], own)
        count += likeness
    return count


@dataclass(frozen=True)
class Evidence:
    """Every rupture's terms. ``owner`` is its fault's position, or their count if it is on none."""

    ruptures: Ruptures
    owner: np.ndarray
    log_likelihood: np.ndarray
    log_prior: np.ndarray
    sizes: np.ndarray

    def chances(
        self, trust: float = tuned.FAULT_TRUST, kappa_km: float = tuned.FAULT_KM
    ) -> np.ndarray:
        """Each rupture's probability."""
        logs = trust * self.log_likelihood + self.log_prior
        mass = np.exp(logs - logs.max()) * np.where(self.owner < self.owner.max(), kappa_km, 1)
        return mass / mass.sum()

    def magnitude(self, chances: np.ndarray, owner: int) -> tuple[float, float, float]:
        """The median, and the ends of the 95 % interval, if the source is one fault or none."""
        own = self.owner == owner
        mass = np.bincount(self.ruptures.size[own], chances[own], len(self.sizes))
        if not mass.sum() > 0:
            return math.nan, math.nan, math.nan
        step = self.sizes[1] - self.sizes[0]
        edges = np.append(self.sizes - step / 2, self.sizes[-1] + step / 2)
        below = np.append(0, mass.cumsum()) / mass.sum()
        median, low, high = np.interp([0.5, 0.025, 0.975], below, edges).tolist()
        return median, low, high


def weigh(
    posterior: Posterior,
    law: Law,
    faults: Sequence[Sequence[Plane]],
    magnitude: tuple[float, float],
    epicentre: tuple[float, float, float],
    progress: Progress = silent,
) -> Evidence:
    """The planes are about the posterior's origin, and ``law`` measures from a rupture.

    ``magnitude`` is a mean and a σ. ``epicentre`` is where ``locate`` put it, and the radius in km
    of its 50 % region.
    """
    sizes = min(magnitude[0], tuned.LARGEST_SIZE - 2 * magnitude[1]) + magnitude[1] * _SIZE_STEPS
    centre = np.ravel(east_north(posterior.origin, *epicentre[:2]))
    reach = reach_km(float(np.hypot(*centre)), epicentre[2])
    sets = [
        Ruptures.joined([own for plane in planes for own in _on_plane(plane, sizes, reach)])
        for planes in faults
    ]
    sets.append(_strewn(sizes, centre, max(epicentre[2], 5)))
    ruptures = Ruptures.joined(sets)
    owner = np.repeat(np.arange(len(sets)), [len(own.x) for own in sets])
    on_faults = owner < len(faults)
    weight = ruptures.weight.copy()
    weight[on_faults] /= _coinciding(ruptures.take(on_faults), owner[on_faults], faults)
    scale2 = _NEAR_KM**2 + ruptures.length**2 / 4
    nearness = -np.log(scale2) - 2 * np.log1p(np.hypot(*ruptures.centres()) ** 2 / scale2)
    log_prior = np.log(weight + 1e-300) + nearness - _SIZE_STEPS[ruptures.size] ** 2 / 2
    x, y = east_north(posterior.origin, posterior.sites.lon, posterior.sites.lat)
    curves = np.array(
        [law.as_reported(law.as_measured().formula(size, _KM - 1, 0)) for size in sizes]
    )
    log_likelihood, block = np.empty(len(owner)), 200_000 // len(x) + 1
    for start in range(0, len(owner), block):
        progress(start / len(owner))
        own = ruptures.take(slice(start, start + block))
        steps = np.log1p(own.distances(x, y)) / math.log(_KM[1]) + 0.5
        decay = curves[own.size[:, None], steps.astype(np.intp).clip(max=len(_KM) - 1)]
        log_likelihood[start : start + block] = posterior.likelihood(decay)
    return Evidence(ruptures, owner, log_likelihood, log_prior, sizes)


def reach_km(apart_km: float, radius_km: float) -> float:
    """How far from the strongest shaking faults are tried, given ``locate``'s epicentre."""
    return max(tuned.FAULT_REACH_KM, apart_km + 3 * radius_km)
