"""Each earthquake's source, size and law: as they are given, or else as its reports tell."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ..base.errors import InputError, InsufficientDataError
from ..base.messages import message_of
from ..base.progress import Progress, silent
from ..felt.observations import Events, Limits, Observations
from ..laws.depths import deep_warnings
from ..laws.law import Law
from ..laws.source import Source
from ..model.law_choice import Choice, for_origin, for_points
from ..model.size import Size, likely_size
from ..model.size_prior import SizePrior
from .locate import Location, locate, locate_choosing

_ASTRAY_KM = 1500.0


@dataclass(frozen=True)
class Earthquake:
    """``given_size`` is NaN where none is given, and ``location`` None where the origin is.

    ``index`` is for the caller: the rows that the ``points`` came from. ``estimate`` is the size
    with its interval, where the reports gave it.
    """

    key: str
    points: Observations
    limits: Limits
    source: Source
    choice: Choice
    warnings: list[str]
    given_size: float = math.nan
    location: Location | None = None
    index: np.ndarray = field(default_factory=lambda: np.empty(0, dtype=int))
    estimate: Size | None = None

    @property
    def law(self) -> Law:
        return self.choice.law

    def expected(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """What its law expects a report to say."""
        law, km = self.source.path(self.law, lon, lat)
        return law.expected_report(self.source.size, km, self.source.depth_km)


def from_reports(
    key: str,
    points: Observations,
    limits: Limits,
    kind: str,
    named: Law | None,
    depth_km: float,
    prior: SizePrior | None = None,
    progress: Progress = silent,
) -> Earthquake:
    """Located, under a ``named`` law or the one that suits.

    Args:
        key: The earthquake's id.
        points: One earthquake's reports, as ``Observations`` or ``Reports``.
        limits: Reports such as "felt", which only bound the shaking.
        kind: "survey" or "internet".
        named: A law or its id; None or "auto" for the one that suits.
        depth_km: The depth of the source.
        prior: On the magnitude. By default, that of the region and the kind of record.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """
    if named:
        found = locate(points, named, depth_km, None, progress, (), limits, kind, prior)
        choice = Choice(named)
    else:
        found, choice = locate_choosing(
            points, depth_km, kind, progress, limits=limits, prior=prior
        )
    warnings = [*found.warnings, *(named.region_warnings(found.lon, found.lat) if named else ())]
    size = Size(found.mi, found.mi_low, found.mi_high)
    source = Source(found.lon, found.lat, found.mi, depth_km)
    return Earthquake(key, points, limits, source, choice, warnings, location=found, estimate=size)


def from_origin(
    key: str,
    points: Observations,
    limits: Limits,
    kind: str,
    named: Law | None,
    origin: Events,
    prior: SizePrior | None = None,
) -> Earthquake:
    """About the one earthquake of ``origin``. Without a size that the law takes, it is found.

    Args:
        key: The earthquake's id.
        points: One earthquake's reports, as ``Observations`` or ``Reports``.
        limits: Reports such as "felt", which only bound the shaking.
        kind: "survey" or "internet".
        named: A law or its id; None or "auto" for the one that suits.
        origin: Its given origin.
        prior: On the magnitude. By default, that of the region and the kind of record.
    """
    lon, lat, given, depth = (
        float(v[0]) for v in (origin.lon, origin.lat, origin.size, origin.depth_km)
    )
    source = Source(lon, lat, given, depth, origin.rupture(0))
    is_sized = given <= (12 if origin.takes_i0 else 9.9)
    if not (len(points) or is_sized):
        raise InsufficientDataError.saying(
            "It has neither a size nor a degree.",
            kind="too_few",
            several="{count:,} earthquakes have neither a size nor a degree.",
        )
    km = float(np.median(source.surface_km(points.lon, points.lat))) if len(points) else 0.0
    if km > _ASTRAY_KM:
        raise InsufficientDataError.saying(
            "The points lie about {km:,.0f} km from their epicentre.",
            remedy="Check its CRS, and that longitude comes before latitude.",
            kind="astray",
            km=km,
        )
    if named:
        choice = Choice(named)
        is_sized = not math.isnan(given) and named.takes_i0 >= origin.takes_i0
    elif len(points) and (origin.takes_i0 or not is_sized):
        choice, is_sized = for_points(points, lon, lat, depth, kind), False
    else:
        try:
            choice = for_origin(origin, kind)
        except InputError as error:  # no law of I0 is made for there
            raise InsufficientDataError(message_of(error)) from error
    warnings = [*named.region_warnings(lon, lat), *source.warnings(named)] if named else []
    size = (
        None
        if is_sized
        else likely_size(points, choice.law, lon, lat, depth, prior, choice.companion)
    )
    if size:
        source = replace(source, size=size.mi)
        warnings += size.warnings()
    warnings += deep_warnings(lon, lat, depth, 0, choice.law)
    return Earthquake(
        key or origin.ids[0], points, limits, source, choice, warnings, given, estimate=size
    )
