"""Intensity = law + the event's own level and decay + ground + a correlated field + noise."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .. import tuned
from ..base.progress import Progress, part, silent
from ..felt.observations import Limits, Observations
from ..felt.places import gather
from ..felt.pooling import cells
from ..felt.truncation import overstatement, reporting_limit, thinness
from ..geometry.geodesy import (
    MEAN_RADIUS_KM,
    destination,
    earth_centred,
    east_north,
    quick_east_north,
    wrap,
)
from ..geometry.grid import Grid, strays
from ..geometry.polygons import Geometry, in_any, members
from ..laws.catalogue import get_law
from ..laws.law import Law
from ..laws.source import Source
from ..model.corrections import Corrections
from ..model.dense import Field
from ..model.design import Design
from ..model.prediction import Conditioned
from ..model.stand_ins import OUTLIER_Z, Reports
from ..model.trend import decay_shapes
from ..model.variogram_fit import Belief, VariogramChoice

_IDLE = 1e5
_USUAL_I0 = "lolli_2024"  # which gives the epicentral intensity for a magnitude
_ROUNDS = 6
_WEAKEST_FELT = 2.4
_NODES = (60, 400)
_FARTHEST_KM = 3000.0


@dataclass(frozen=True)
class Tuning:
    """The field's priors, for a script to vary.

    Errors are shared over distances that grow beyond ``core_km`` from the source. ``priors`` are
    the σ of the event's level, of its three ``decay_shapes``, and of a basin's step.
    """

    core_km: float = tuned.STATIONARY_KM
    priors: tuple[float, ...] = (tuned.LEVEL_SD, *tuned.DECAY_SD, tuned.BASIN_STEP_SD)
    belief: Belief = Belief(**tuned.MAP_VARIOGRAM)  # noqa: RUF009 (immutable)


def _strongest_near(value: np.ndarray, km: np.ndarray, variance: np.ndarray) -> np.ndarray:
    """The strongest reports about the source. Damage is what a survey is surest of.

    Nothing vouches for a lone witness, or for a report far out.
    """
    near = (km <= max(tuned.TRUSTED_KM, np.quantile(km, 0.1))) & (variance < tuned.ROUGH_VARIANCE)
    return near & (value >= value[near].max(initial=0) - 1)


def _ceiling(points: Observations, limits: Limits, source: Source, law: Law) -> float:
    """Nothing is inferred far beyond both the strongest report and the size's usual I0."""
    usual = source.size if law.takes_i0 else float(get_law(_USUAL_I0).formula(source.size, 0))
    strongest = np.append(points.intensity, limits.limit).max(initial=0)
    return float(np.clip(max(usual, strongest + tuned.ABOVE_STRONGEST), 1, 12))


class ShakingField:
    """One earthquake's field. ``outliers`` are the positions of such points, and their misfits.

    Args:
        points: One earthquake's reports, as ``Observations`` or ``Reports``.
        source: Its epicentre, size, depth and any rupture.
        law: A law, its id, or "auto" for the one that suits.
        limits: Reports such as "felt", which only bound the shaking.
        basins: Polygons within which the shaking may be a step higher.
        corrections: What the ground is known to add.
        tuning: The field's priors, for a script to vary.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """

    def __init__(
        self,
        points: Observations,
        source: Source,
        law: Law,
        limits: Limits | None = None,
        basins: Sequence[Geometry] = (),
        corrections: Corrections | None = None,
        tuning: Tuning | None = None,
        progress: Progress = silent,
    ) -> None:
        self.points, self.source, self.law, self.limits = points, source, law, limits or Limits()
        self._basins, self._corrections, self._tuning = basins, corrections, tuning or Tuning()
        self._ceiling = _ceiling(points, self.limits, source, law)
        self._kriged: dict[int, np.ndarray] = {}
        # With no degree at all, one that weighs nothing stands at the source: the law is the map.
        known = (
            points
            if len(points)
            else Observations(*np.array([[source.lon], [source.lat], [6], [_IDLE]]))
        )
        places = gather(known.lon, known.lat, None, known.variance)
        self.lon, self.lat = (
            np.append(getattr(places, axis), getattr(self.limits, axis)) for axis in ("lon", "lat")
        )
        self.is_thin = len(places) < tuned.THIN_PLACES
        self._middle = source.rupture.centre if source.rupture else (source.lon, source.lat)
        km = np.hypot(*east_north(self._middle, places.lon, places.lat))
        self.reported_km = float(km[~strays(places.lon, places.lat)].max())
        self.reach_km = min(max(1.6 * self.reported_km, self._least_reach()), _FARTHEST_KM)
        flat = source.surface_km(places.lon, places.lat)
        # Nearer and farther than the reports, a fitted decay may even turn round: the law's holds.
        self._fitted_km = flat.min(), np.quantile(flat, tuned.FITTED_SHARE, method="higher")
        self._usual = decay_shapes(flat.clip(*self._fitted_km)).mean(axis=0)
        usual = (
            tuned.REPORT_SD**2
            if points.variance is None or not len(points)
            else float(places.variance.mean())
        )
        own = np.ones(len(places)) if known.variance is None else places.variance / usual
        noise = np.append(own, np.full(len(self.limits), tuned.LIMIT_SD**2 / usual))
        value = np.append(places.mean(known.intensity), np.abs(self.limits.limit))
        side = np.append(np.zeros(len(places)), np.sign(self.limits.limit))
        self.floor = reporting_limit(points.intensity, bool((side < 0).any())) - 0.5 * thinness(
            len(points)
        )
        trusted = np.append(
            _strongest_near(value[: len(places)], flat, own * usual),
            np.zeros(len(self.limits), bool),
        )
        misfit = self._condition(value, side, noise, trusted, progress)[places.row[: len(points)]]
        self.outliers = {int(k): float(misfit[k]) for k in np.flatnonzero(abs(misfit) > OUTLIER_Z)}

    def _least_reach(self) -> float:
        """A thin record is mapped as far as its law gives a plain shaking."""
        if not self.is_thin:
            return tuned.LEAST_REACH_KM
        km = np.geomspace(tuned.LEAST_REACH_KM, 600, 40)
        felt = self.law.formula(self.source.size, km, self.source.depth_km) >= tuned.THIN_WEAKEST
        return float(km[min(int(felt.sum()), len(km) - 1)])

    @property
    def reported(self) -> np.ndarray:
        """The longitudes and latitudes of every report, of which there may be none."""
        return np.array([self.lon, self.lat])[:, 0 if len(self.points) else 1 :]

    def _condition(
        self,
        value: np.ndarray,
        side: np.ndarray,
        noise: np.ndarray,
        trusted: np.ndarray,
        progress: Progress,
    ) -> np.ndarray:
        lon, lat = self.in_plane(self.lon, self.lat)
        xyz, (base, columns) = earth_centred(lon, lat), self._trend(self.lon, self.lat)
        precision, exact = np.array(self._tuning.priors[: columns.shape[1]]) ** -2.0, side == 0
        # A crowd of neighbours says little more of the decay than a few of them do.
        cell = cells(*east_north(self._middle, self.lon[exact], self.lat[exact]), tuned.CELL_SIZE)
        weight = 1 / (noise[exact] + 0.5 * (np.bincount(cell)[cell] - 1))
        given = value[exact], base[exact], columns[exact], precision
        excess = np.zeros(len(value))
        excess[exact] = overstatement(*given, weight, self.floor)
        value = value - excess
        field = Field(
            xyz[exact], (value - base)[exact], part(progress, 0, 0.1), noise[exact], fewest=1
        )
        variogram = self._tuning.belief.variogram
        if not self.is_thin:
            design, report = Design(columns[exact], precision), part(progress, 0.1, 0.6)
            belief = self._tuning.belief
            variogram = field.fit_variogram(design, VariogramChoice(), report, belief, variogram)
        reports = Reports(value, side, variogram.noise * noise, trusted)
        values, variance = value, np.where(exact, reports.variance, 1e3)
        if not exact.all():
            field = Field(xyz, value, part(progress, 0.6, 0.6), fewest=1)
        settled = False
        for k in range(_ROUNDS + 1):
            progress(0.6 + 0.4 * k / (_ROUNDS + 1))
            field.revise(values - base, variance / variogram.noise)
            fit = field.regress(variogram, Design(columns, precision), checked=not settled)
            if settled:
                break
            doubt = np.maximum(np.nan_to_num(fit.left_out_variance - variance), 1e-6)
            before, others = variance, values - np.nan_to_num(fit.left_out)
            values, variance, misfit = reports.stand_ins(others, doubt)
            settled = k == _ROUNDS - 1 or float(np.abs(np.log(variance / before)).mean()) < 0.02
        # A survey that goes down to II lacks only "not felt". Its decay has allowed for that, but
        # where people did feel the earthquake, the map keeps to what they felt.
        values = field.values + excess * (self.floor < _WEAKEST_FELT)
        self._field = Conditioned(lon, lat, values, field.noise, columns, variogram, fit)
        return misfit

    @property
    def basin_step(self) -> tuple[float, float] | None:
        """What lying in a basin adds, and its standard error."""
        fit = self._field.fit
        last = float(fit.coefficients[-1]), float(fit.covariance[-1, -1]) ** 0.5
        return last if len(self._basins) else None

    def _shrunk(self, km: np.ndarray | float) -> np.ndarray:
        """A distance from the source, in degrees of the plane in which the field is stationary."""
        core = self._tuning.core_km
        return np.degrees(core * np.log1p(np.asarray(km) / core) / MEAN_RADIUS_KM)

    def in_plane(self, lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x, y = quick_east_north(self._middle, lon, lat)
        km = np.maximum(np.hypot(x, y), 1e-9)
        return x * self._shrunk(km) / km, y * self._shrunk(km) / km

    def plane(self, nodes: int) -> Grid:
        """A grid on the plane of ``on_earth``, whose cells are finest at the source."""
        half = float(self._shrunk(self.reach_km))
        return Grid((-half, -half, half, half), nodes, nodes)

    def km_out(self, shrunk: np.ndarray) -> np.ndarray:
        """The distance from the source that a distance in that plane stands for."""
        core = self._tuning.core_km
        return core * np.expm1(np.radians(shrunk) * MEAN_RADIUS_KM / core)

    def on_earth(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The longitude, unbroken at 180°, and latitude of places in the field's own plane."""
        lon, lat = destination(
            *self._middle, np.degrees(np.arctan2(x, y)), self.km_out(np.hypot(x, y))
        )
        return wrap(lon, self._middle[0]), lat

    def _trend(
        self, lon: np.ndarray, lat: np.ndarray, ground: bool = True
    ) -> tuple[np.ndarray, np.ndarray]:
        """The law with any site terms, and the columns of what is fitted on top of it."""
        source = self.source
        law, km = source.path(self.law, lon, lat)
        flat = source.surface_km(lon, lat) if source.rupture else km
        lacking = max(tuned.LEAST_OFFSET_KM**2 - float(law.offset_km(source.depth_km)) ** 2, 0)
        base = law.formula(
            source.size, np.sqrt(km**2 + lacking * (law is self.law)), source.depth_km
        )
        if law.takes_i0 or law.strongest:
            base = np.minimum(base, source.size if law.takes_i0 else (law.strongest or 0) + 1)
        shapes = decay_shapes(flat.clip(*self._fitted_km)) - self._usual
        columns = [np.ones(len(km)), shapes]
        if self._corrections and ground:
            base = base + self._corrections.at(lon, lat)
        if len(self._basins):
            columns.append(in_any(members(self._basins if ground else (), lon, lat), len(km)))
        return base, np.column_stack(columns)

    def jointly(
        self, lon: np.ndarray, lat: np.ndarray, ground: bool = True
    ) -> tuple[np.ndarray, np.ndarray]:
        """The shaking at some hundreds of places, and its covariance; without a report's noise."""
        base, columns = self._trend(lon, lat, ground)
        mean, covariance = self._field.at(*self.in_plane(lon, lat), columns)
        return np.minimum(base + mean, self._ceiling), covariance

    @property
    def noise(self) -> float:
        """The variance of a usual report about the shaking."""
        return self._field.variogram.noise

    def at(self, lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """What ``sample`` gives, for a few places and with no grid."""
        mean, covariance = self.jointly(lon, lat)
        return self._as_reports(mean, np.diag(covariance), np.hypot(*self.in_plane(lon, lat)))

    def _as_reports(
        self, mean: np.ndarray, variance: np.ndarray, shrunk: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        # Beyond the reports only the law's slope is known, and this earthquake's may differ.
        km = self.km_out(shrunk)
        unseen = np.log(np.hypot(km, 15) / np.hypot(km.clip(*self._fitted_km), 15))
        unseen *= tuned.UNSEEN_SLOPE_SD * (self.is_thin and len(self.points) > 0)
        return mean.clip(1, self._ceiling), np.sqrt(variance + unseen**2 + self.noise)

    def _bands(self, cell_km: float) -> tuple[Grid, np.ndarray]:
        # Few points leave nothing fine to resolve, and a coarse map could not show it.
        nodes = max(7 * np.sqrt(len(self.lon)), 0 if self.is_thin else 100)
        if cell_km:
            nodes = min(
                nodes, 2 * MEAN_RADIUS_KM * np.radians(self._shrunk(self.reach_km)) / cell_km
            )
        count = int(np.clip(nodes, *_NODES))
        if count not in self._kriged:
            self._kriged[count] = self._field.on(self.plane(count))
        return self.plane(count), self._kriged[count]

    def sample(
        self,
        lon: np.ndarray,
        lat: np.ndarray,
        generalised: bool = False,
        blank: bool = False,
        cell_km: float = 0.0,
    ) -> tuple[np.ndarray, np.ndarray]:
        """The intensity at any places, and the σ of a new report there; the arrays broadcast.

        A ``generalised`` field is smoothed as a hand would draw it. With ``blank``, places beyond
        ``reach_km``, or whose σ is over ``MOST_SD``, get NaN. ``cell_km`` is the finest detail
        wanted.
        """
        from scipy.ndimage import gaussian_filter, map_coordinates

        lon, lat = np.broadcast_arrays(lon, lat)
        (grid, bands), (x, y) = self._bands(cell_km), self.in_plane(lon.ravel(), lat.ravel())
        if generalised:
            bands = np.concatenate([[gaussian_filter(bands[0], grid.rows / 90)], bands[1:]])
        at = [(grid.bounds[3] - y) / grid.dlat - 0.5, (x - grid.bounds[0]) / grid.dlon - 0.5]
        rows = np.column_stack([map_coordinates(b, at, order=1, mode="nearest") for b in bands])
        base, columns = self._trend(lon.ravel(), lat.ravel())
        mean, variance = self._field.combine(rows, columns)
        value, sd = self._as_reports(base + mean, variance, np.hypot(x, y))
        if blank:
            beyond = (np.hypot(x, y) > grid.bounds[2]) | (sd > tuned.MOST_MAPPED_SD)
            value[beyond] = sd[beyond] = np.nan
        return value.reshape(lon.shape), sd.reshape(lon.shape)
