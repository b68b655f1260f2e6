"""``LAW=auto``: the law that suits an earthquake's place, size and kind of data."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from .. import tuned
from ..base.errors import InputError
from ..base.messages import say, term
from ..felt.observations import DEFAULT_DEPTH_KM, Events, Observations
from ..geometry.geodesy import distance_km
from ..laws.catalogue import catalogue
from ..laws.domain import KINDS, SURVEY, Domain, kind_of_data
from ..laws.law import Law
from .size import size_at

RUPTURE_LAW = "allen_2012_rupture"
_ROUNDING = 0.05
_FEWEST_TO_CONFIRM = 30


@dataclass(frozen=True)
class Choice:
    """``rivals`` are the other regional laws that suit; ``reason`` finishes a sentence."""

    law: Law
    rivals: tuple[Law, ...] = ()
    reason: str = ""
    companion: Law | None = None
    """With which a whole survey's size is weighed."""


def for_size(
    lon: float,
    lat: float,
    size: float,
    depth_km: float = DEFAULT_DEPTH_KM,
    kind: str = SURVEY,
    takes_i0: bool = False,
    laws: Mapping[str, Law] | None = None,
    ruptured: bool = False,
) -> Choice:
    """The law for an earthquake whose magnitude, or I0, is known; and its rupture, if ``ruptured``.

    >>> for_size(-8.8, 38.9, 6.0).law.id, for_size(135.0, 34.6, 6.9).law.id
    ('le_goff_2014', 'allen_2012')
    """

    def objection(law: Law) -> str:
        low, high = law.size_range or (size, size)
        # No law of I0 is global, so one is better extrapolated than refused.
        fits = takes_i0 or low - _ROUNDING <= size <= high + _ROUNDING
        return (
            ""
            if fits
            else say("its range is {size} {low:g} to {high:g}", size=law.size, low=low, high=high)
        )

    finite = ruptured and not takes_i0
    found = _choose(_local(lon, lat, depth_km, kind, takes_i0, laws, finite), objection, kind)
    return (
        replace(
            found,
            reason=say("{reason}, among those that measure from the rupture", reason=found.reason),
        )
        if finite
        else found
    )


def for_origin(origin: Events, kind: str) -> Choice:
    """For the one earthquake of ``origin``: the law that gave it its size, or else ``for_size``."""
    if origin.laws and origin.laws[0] in catalogue("intensity"):
        return Choice(catalogue("intensity")[origin.laws[0]], (), say("the size was found with it"))
    lon, lat, size, depth = (
        float(v[0]) for v in (origin.lon, origin.lat, origin.size, origin.depth_km)
    )
    if not origin.takes_i0 and size > 9.9:
        raise InputError.saying(
            "{size:g} is no magnitude.",
            remedy="If it is I0, name a law of I0 in {LAW}.",
            size=size,
        )
    return for_size(lon, lat, size, depth, kind, origin.takes_i0, ruptured=bool(origin.rupture(0)))


def for_points(
    points: Observations,
    lon: float,
    lat: float,
    depth_km: float = DEFAULT_DEPTH_KM,
    kind: str | None = None,
    laws: Mapping[str, Law] | None = None,
) -> Choice:
    """The law for an earthquake at about this place, whose size only the reports can tell."""
    kind, known = kind or kind_of_data(points.intensity), laws or catalogue("intensity")

    def objection(law: Law) -> str:
        if not law.size_range:
            return ""
        (low, high), size = law.size_range, size_at(points, law, lon, lat, depth_km)
        span = say("its range, {size} {low:g} to {high:g}", size=law.size, low=low, high=high)
        slack = tuned.RANGE_SLACK / float(
            np.ptp(law.formula([size - 0.5, size + 0.5], 50, depth_km))
        )
        if not low - slack <= size <= high + slack:
            return say("the reports put the size outside {span}", span=span)
        other = known.get(_domain(law).second_opinion or "")
        if other is None or size_at(points, other, lon, lat, depth_km) <= high:
            return ""
        km = distance_km(lon, lat, points.lon, points.lat)
        if _follows(points.intensity, law.formula(size, np.maximum(km, 5), depth_km)):
            return ""
        return say(
            "'{id}' puts the size above {span}, and the reports do not bear out its decay",
            id=other.id,
            span=span,
        )

    return _choose(_local(lon, lat, depth_km, kind, False, known), objection, kind)


def suiting(lon: float, lat: float, depth_km: float, kind: str) -> list[Law]:
    """Every law of magnitude for a place, a depth and a kind of data, whatever the size."""
    return _local(lon, lat, depth_km, kind, False, None)


def _follows(observed: np.ndarray, predicted: np.ndarray) -> bool:
    """Whether there is evidence that the reports decay as the law does, not just none against."""
    spread = float(predicted.var()) * len(predicted)
    if len(observed) < _FEWEST_TO_CONFIRM or spread < 1e-6:
        return False
    slope, intercept = np.polyfit(predicted, observed, 1)
    error = np.std(observed - slope * predicted - intercept, ddof=2) / spread**0.5
    return bool(
        tuned.CONFIRMED_DECAY[0] < slope - 1.645 * error
        and slope + 1.645 * error < tuned.CONFIRMED_DECAY[1]
    )


def _domain(law: Law) -> Domain:
    return law.applies or Domain("")


def _local(
    lon: float,
    lat: float,
    depth_km: float,
    kind: str,
    takes_i0: bool,
    laws: Mapping[str, Law] | None,
    finite: bool = False,
) -> list[Law]:
    """The laws for this place, depth and kind of data, the preferred first."""
    found = [
        law
        for law in (laws or catalogue("intensity")).values()
        if (own := law.applies) and own.rank is not None and law.takes_i0 == takes_i0
        if own.data in (None, kind) and depth_km <= (own.deepest_km or depth_km)
        if law.is_finite == finite and own.holds(lon, lat)
    ]
    if not found:
        raise InputError.saying(
            "No built-in law takes I0 at longitude {lon:.2f}, latitude {lat:.2f}.",
            remedy="Give a magnitude, or name a law in {LAW} or {LAW_FILE}.",
            lon=lon,
            lat=lat,
        )
    return sorted(found, key=lambda law: (_domain(law).rank, law.id))


def _choose(local: list[Law], objection: Callable[[Law], str], kind: str) -> Choice:
    objections = ["" if _domain(law).is_fallback else objection(law) for law in local]
    first = objections.index("")
    law, own = local[first], _domain(local[first])
    rivals = [
        other
        for other, against in zip(local[first + 1 :], objections[first + 1 :])
        if not against and not _domain(other).is_fallback
    ]
    if not own.outline:
        reason = say(
            "it is the global law, and no regional one suits {data} here", data=KINDS[kind]
        )
    elif own.data:
        reason = say("it is made for {data} in {region}", data=KINDS[kind], region=term(own.region))
    else:
        reason = say("it is made for {region}", region=term(own.region))
    if not own.is_fallback and law.size_range and not law.takes_i0:
        reason = say("{reason}, at this size", reason=reason)
    for other, why in zip(local[:first], objections):
        reason = say("{reason}; not '{other}', as {why}", reason=reason, other=other.id, why=why)
    companion = next((own for own in local if own.id == tuned.COMPANION_LAWS.get(law.id)), None)
    return Choice(law, tuple(rivals), reason, companion)
