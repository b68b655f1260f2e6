"""A law: a functional form, its coefficients, and what it is valid for."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import tuned
from ..base.errors import InputError
from ..base.messages import joined, say
from ..felt.intensity import roman
from ..felt.observations import DEFAULT_DEPTH_KM, Paths
from ..felt.truncation import above
from ..geometry.rupture_size import mean_distance
from .domain import Domain
from .forms import FORMS

SIZE_LIMITS = (0.0, 10.0)
"""Magnitudes searched when a form has no inverse. A saturating law may need more than any."""

_SATURATES_FROM = 5.0
_POINTS = say("points")


@dataclass(frozen=True)
class Law:
    """The fields are those of a law file. ``None`` means that the source does not say.

    The law's own distance is D = √(R² + r0² + depth²), with the depth only if it is hypocentral.
    Its methods take the epicentral R. A law of the distance to the ``"rupture"`` or to its
    ``"projection"`` puts the mean of that for the size in R's place; see ``Source.path``.

    >>> from macroseis.core.laws.catalogue import get_law
    >>> get_law("le_goff_2014").predict(6.0, [30, 100]).round(2).tolist()
    [8.41, 6.07]
    """

    id: str
    name: str
    form: str
    coefficients: Mapping[str, float]
    size: str = "Mw"
    distance: str = "epicentral"
    r0_km: float = 0.0
    scale: str | None = None
    sigma: float | None = None
    sigma_between: float | None = None
    sigma_within: float | None = None
    size_range: tuple[float, float] | None = None
    distance_range: tuple[float, float] | None = None
    citation: str = ""
    notes: str = ""
    fit: Mapping[str, Any] = field(default_factory=dict)
    applies: Domain | None = None
    strongest: float | None = None
    reported_from: float | None = None

    @property
    def quantity(self) -> str:
        """What the law predicts: ``"intensity"`` or ``"psa"``."""
        return FORMS[self.form].quantity

    @property
    def takes_i0(self) -> bool:
        return self.size == "I0"

    @property
    def is_finite(self) -> bool:
        """Whether it asks for a distance to the rupture."""
        return self.distance in ("rupture", "projection")

    @property
    def is_invertible(self) -> bool:
        """Whether the size for an intensity has a formula, or must be searched for."""
        return bool(FORMS[self.form].invert) and not self.is_finite

    def as_measured(self) -> Law:
        """The same law, taking a distance that was measured to a known rupture."""
        return replace(self, distance="epicentral") if self.is_finite else self

    @property
    def has_sigma(self) -> bool:
        return self.sigma is not None or FORMS[self.form].sigma is not None

    @property
    def label(self) -> str:
        """Its name, region and range, for a list to choose from."""
        region = self.applies.region if self.applies else ""
        span = " {:g} to {:g}".format(*self.size_range) if self.size_range else ""
        place = "" if region.lower() in self.name.lower() else f"; {region}"
        return f"{self.name}{place}; {self.size}{span}"

    def offset_km(self, depth_km: ArrayLike) -> np.ndarray:
        """The law's own distance at the epicentre."""
        return np.hypot(self.r0_km, np.asarray(depth_km) * (self.distance == "hypocentral"))

    def _arguments(
        self, value: ArrayLike, distance_km: ArrayLike, depth_km: ArrayLike
    ) -> list[np.ndarray]:
        if self.is_finite:
            distance_km = mean_distance(value, distance_km, self.distance == "rupture", depth_km)
        own = np.hypot(np.asarray(distance_km, dtype=float), self.offset_km(depth_km))
        return [np.asarray(value, dtype=float), own]

    def formula(
        self, size: ArrayLike, distance_km: ArrayLike, depth_km: ArrayLike = DEFAULT_DEPTH_KM
    ) -> np.ndarray:
        """The equation as printed, at an epicentral distance: neither capped nor clipped."""
        arguments = self._arguments(size, distance_km, depth_km)
        values = FORMS[self.form].predict(self.coefficients, *arguments)
        per_km = self.coefficients.get("depth")
        return values + per_km * np.asarray(depth_km) if per_km else values

    def predict(
        self, size: ArrayLike, distance_km: ArrayLike, depth_km: ArrayLike = DEFAULT_DEPTH_KM
    ) -> np.ndarray:
        """The value to map: an intensity stays within I to XII, and never exceeds I0."""
        values = self.formula(size, distance_km, depth_km)
        if self.quantity != "intensity":
            return values
        return np.clip(np.minimum(values, size) if self.takes_i0 else values, 1, 12)

    def as_reported(self, intensity: np.ndarray) -> np.ndarray:
        """The mean report for a value of the formula: higher, if weak ones go unreported."""
        if self.reported_from is None:
            return intensity
        return above(intensity, tuned.REPORT_SCATTER, self.reported_from)[0]

    def expected_report(
        self, size: ArrayLike, distance_km: ArrayLike, depth_km: ArrayLike = DEFAULT_DEPTH_KM
    ) -> np.ndarray:
        """What to compare an observation with: ``predict``, given that someone reported."""
        if self.reported_from is None:
            return self.predict(size, distance_km, depth_km)
        return np.minimum(self.as_reported(self.formula(size, distance_km, depth_km)), 12)

    def invert(
        self, intensity: ArrayLike, distance_km: ArrayLike, depth_km: ArrayLike = DEFAULT_DEPTH_KM
    ) -> np.ndarray:
        """The size for which the unclipped formula gives an intensity."""
        self.require_intensity()
        form = FORMS[self.form]
        arguments = self.as_measured()._arguments(intensity, distance_km, depth_km)
        target, own = np.broadcast_arrays(*arguments)
        if form.invert and not self.is_finite:
            return form.invert(self.coefficients, target, own)
        low, step = np.full(target.shape, SIZE_LIMITS[0]), SIZE_LIMITS[1] - SIZE_LIMITS[0]
        for _ in range(32):
            step /= 2
            value = self.formula(low + step, distance_km, depth_km)
            short = value < target
            if self.is_finite:  # near a fault, such a law may peak and then fall with size
                rising = value < self.formula(low + step + 0.01, distance_km, depth_km)
                short &= rising | (low + step <= _SATURATES_FROM)
            low += step * short
        unreached = self.is_finite and self.formula(low, distance_km, depth_km) < target - 1e-6
        return np.where(unreached, SIZE_LIMITS[1], low)

    def scatter(
        self, size: ArrayLike, distance_km: ArrayLike, depth_km: ArrayLike = DEFAULT_DEPTH_KM
    ) -> np.ndarray:
        """σ of one observation: in degrees, or in log10 for PSA."""
        sizes, own = np.broadcast_arrays(*self._arguments(size, distance_km, depth_km))
        varying = FORMS[self.form].sigma
        if self.sigma is not None:
            return np.full(own.shape, self.sigma)
        if varying:
            return varying(self.coefficients, sizes, own)
        raise InputError.saying(
            "The source of the law '{id}' gives no σ.",
            remedy="Give one in {SIGMA}.",
            id=self.id,
        )

    def require_intensity(self) -> None:
        if self.quantity != "intensity":
            raise InputError.saying(
                "The law '{id}' predicts {upper}, not intensity.",
                remedy="Choose an intensity law; PSA laws work in the scenario algorithm.",
                id=self.id,
                upper=self.quantity.upper(),
            )

    def range_warnings(
        self, size: ArrayLike, distance_km: ArrayLike = (), what: str = _POINTS
    ) -> tuple[str, ...]:
        """One warning with a count, if any size or distance is outside the law's range."""
        found = []
        for label, unit, limits, values in (
            (self.size, "", self.size_range, np.asarray(size)),
            (say("distance"), " km", self.distance_range, np.asarray(distance_km)),
        ):
            if limits and (outside := int(((values < limits[0]) | (values > limits[1])).sum())):
                span = say(
                    "{label} {low:g} to {high:g}{unit}",
                    label=label,
                    low=limits[0],
                    high=limits[1],
                    unit=unit,
                )
                if values.size == 1:
                    found.append(
                        say(
                            "{label} {item:.3g}{unit} is outside its range, {span}",
                            label=label,
                            item=values.item(),
                            unit=unit,
                            span=span,
                        )
                    )
                else:
                    found.append(
                        say(
                            "{outside:,} of {size:,} {what} are outside its range, {span}",
                            outside=outside,
                            size=values.size,
                            what=what,
                            span=span,
                        )
                    )
        return (
            (
                say(
                    "The law '{id}' is extrapolated: {found}.",
                    kind="extrapolated",
                    several="For {count:,} earthquakes, the law is used beyond its range of sizes "
                    "or distances.",
                    brief=say("The law is used beyond its range of sizes or distances."),
                    id=self.id,
                    found=joined(found, "; "),
                ),
            )
            if found
            else ()
        )

    def near_warnings(
        self, size: ArrayLike, distance_km: ArrayLike, depth_km: ArrayLike = DEFAULT_DEPTH_KM
    ) -> tuple[str, ...]:
        """A warning if, nearer than its data, the law rises over a degree above all of them."""
        if self.strongest is None or self.takes_i0:
            return ()
        peak = float(np.max(self.predict(size, distance_km, depth_km), initial=0))
        if peak <= self.strongest + 1:
            return ()
        return (
            say(
                "The law '{id}' is used nearer to the source than its data: it gives {degree} "
                "there, and their strongest is {strongest}.",
                remedy="Do not trust it so near.",
                kind="too_near",
                id=self.id,
                degree=roman(round(peak)),
                strongest=roman(self.strongest),
            ),
        )

    def region_warnings(self, lon: ArrayLike, lat: ArrayLike) -> tuple[str, ...]:
        """One warning with a count, if any epicentre is outside the law's region."""
        places = list(zip(np.ravel(lon).tolist(), np.ravel(lat).tolist()))
        if not (self.applies and (away := sum(not self.applies.holds(*at) for at in places))):
            return ()
        figures: dict[str, Any] = {"id": self.id, "region": self.applies.region}
        if len(places) == 1:
            return (
                say(
                    "The law '{id}' is for {region}, and the earthquake is outside that region.",
                    remedy="Set {LAW} to auto, which picks one that suits.",
                    kind="foreign_law",
                    **figures,
                ),
            )
        return (
            say(
                "The law '{id}' is for {region}, and {away:,} of {total:,} earthquakes are "
                "outside that region.",
                remedy="Set {LAW} to auto, which picks one that suits.",
                kind="foreign_law",
                away=away,
                total=len(places),
                **figures,
            ),
        )


def by_law(laws: Law | Sequence[Law], event: np.ndarray) -> Iterator[tuple[Law, np.ndarray]]:
    """Each distinct law with the rows that take it, given one law for all events or one each."""
    if isinstance(laws, Law):
        yield laws, np.arange(len(event))
        return
    distinct = {law.id: law for law in laws}
    codes = np.array([list(distinct).index(law.id) for law in laws])[event]
    for code, law in enumerate(distinct.values()):
        if len(rows := np.flatnonzero(codes == code)):
            yield law, rows


def by_path(
    laws: Law | Sequence[Law], paths: Paths
) -> Iterator[tuple[Law, np.ndarray, np.ndarray]]:
    """As ``by_law``, with the distances to give each: to a known rupture, if it asks."""
    for law, rows in by_law(laws, paths.event):
        measured = paths.rrup_km if law.distance == "rupture" else paths.rjb_km
        if law.is_finite and measured is not None:
            known = np.isfinite(measured[rows])
            if known.any():
                yield law.as_measured(), rows[known], measured[rows[known]]
            rows = rows[~known]
        if len(rows):
            yield law, rows, paths.distance_km[rows]
