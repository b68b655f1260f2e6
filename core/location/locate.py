"""The recommended epicentre and size, with regions and an interval that are calibrated."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from .. import tuned
from ..base.messages import kind_of, say
from ..base.progress import Progress, part, silent
from ..felt.coverage import barycentre, border_warnings, coverage_warnings, require_points
from ..felt.decay import NO_DECAY, shows_no_decay
from ..felt.observations import DEFAULT_DEPTH_KM, Limits, Observations
from ..felt.truncation import thinness
from ..geometry.geodesy import (
    destination,
    distance_km,
    earth_centred,
    pair_distances,
    quick_east_north,
    wrap,
)
from ..geometry.grid import Grid, bounds_of, size_km, touches_edge
from ..geometry.rupture_size import length_km
from ..laws.depths import deep_warnings
from ..laws.domain import SURVEY, kind_of_data
from ..laws.law import Law
from ..model.law_choice import Choice, for_points
from ..model.size import (
    Sizes,
    Thinning,
    balanced,
    best_sizes,
    companion_weight,
    prior_for,
    summarise,
)
from ..model.size_prior import SizePrior
from .ceiling import ceiling_warnings
from .posterior import Constants, Posterior, constants_for
from .regions import LEVELS, Regions, enclosing, probability
from .screening import steadied

SEARCH_KM = 600.0
_NODES_ACROSS = (61, 45, 45, 71)
_REGION_NODES = 161
_SIZE_NODES = 60
_SATURATED = 7.5
_SIDE_NODES = 20
_GREAT = say(
    "Intensities saturate in so large an earthquake: its size may be greater.", kind="saturated"
)
_GREAT_FROM_FEW = say(
    "So large a size from so few reports is more often too high than too low.",
    kind="great_from_few",
)


@dataclass(frozen=True)
class Location:
    """``mi_low`` to ``mi_high`` is the 95 % interval of the size.

    ``shake_lon`` and ``shake_lat`` are the centre of the strongest shaking.
    """

    lon: float
    lat: float
    mi: float
    mi_low: float
    mi_high: float
    regions: Regions
    warnings: tuple[str, ...]
    shake_lon: float = math.nan
    shake_lat: float = math.nan


def locate(
    points: Observations,
    law: Law,
    depth_km: float = DEFAULT_DEPTH_KM,
    constants: Constants | None = None,
    progress: Progress = silent,
    rivals: Sequence[Law] = (),
    limits: Limits | None = None,
    kind: str | None = None,
    prior: SizePrior | None = None,
    companion: Law | None = None,
) -> Location:
    """Locate and size one earthquake. Nothing in it is random.

    ``rivals`` are other laws that suit: where they disagree, the size's interval widens. With no
    ``prior`` the size has that of its region and kind of record.

    Args:
        points: One earthquake's reports, as ``Observations`` or ``Reports``.
        law: A law, its id, or "auto" for the one that suits.
        depth_km: The depth of the source.
        constants: Of the prior. By default, those of the kind of data.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
        rivals: Other laws that suit.
        limits: Reports such as "felt", which only bound the shaking.
        kind: "survey" or "internet". By default the degrees tell.
        prior: On the magnitude. By default, that of the region and the kind of record.
        companion: Another law, with which a whole survey's size is weighed.
    """
    require_points(points)
    kind = kind or kind_of_data(points.intensity)
    constants = constants or constants_for(kind)
    posterior = Posterior(points, law, depth_km, constants, limits)
    grid, surface, cut = _zoom(posterior, part(progress, 0, 0.8))
    mass = probability(grid, surface)
    lon, lat = _spatial_median(grid, mass)
    spread = spread_km(mass, np.hypot(*quick_east_north((lon, lat), grid.lons, grid.lats[:, None])))
    blur_km = _blur_km(constants, posterior.size, law, spread)
    if kind != SURVEY:  # a few cells of questionnaires mark where the towns are as much as anything
        sparse = 1 / (1 + (len(points) / tuned.SPARSE_CELLS) ** 2)
        blur_km = math.hypot(
            blur_km, sparse * math.hypot(tuned.SPARSE_KM, tuned.SPARSE_SPREAD * spread)
        )
    regions = _blurred(grid, surface, mass, blur_km)
    laws = [law, *rivals, *filter(None, [companion])]
    trials = _sizes(posterior.points, laws, depth_km, (lon, lat), grid, mass, Thinning.of(points))
    weighed = (trials.pop(), companion_weight(points)) if companion else None
    prior = prior_for(points, law, lon, lat, prior)
    size = summarise(trials[0], trials[1:], prior, regions.radius_km(95), weighed)
    progress(1)
    warnings = coverage_warnings(points, lon, lat, regions.radius_km(80))
    if "one_sided" not in map(kind_of, warnings):
        warnings += border_warnings(posterior.sites, *regions.trials(lon, lat, _SIDE_NODES))
    warnings += ceiling_warnings(law, float(np.median(trials[0].size)), depth_km)
    if shows_no_decay(distance_km(lon, lat, points.lon, points.lat), points.intensity):
        warnings.insert(0, NO_DECAY)
    if cut:
        warnings.append(
            say(
                "The 95 % region is cut at the search's limit of {search_km:g} km.",
                kind="cut_region",
                search_km=SEARCH_KM,
            )
        )
    warnings += size.warnings()
    if size.mi >= _SATURATED and not law.takes_i0:
        warnings.append(_GREAT if thinness(len(points)) < 0.5 else _GREAT_FROM_FEW)
    warnings += law.range_warnings(size.mi, distance_km(lon, lat, points.lon, points.lat))
    warnings += deep_warnings(lon, lat, depth_km, size.mi, law)
    return Location(lon, lat, *size[:3], regions, tuple(warnings), *posterior.origin)


def locate_choosing(
    points: Observations,
    depth_km: float = DEFAULT_DEPTH_KM,
    kind: str | None = None,
    progress: Progress = silent,
    laws: Mapping[str, Law] | None = None,
    limits: Limits | None = None,
    constants: Constants | None = None,
    prior: SizePrior | None = None,
) -> tuple[Location, Choice]:
    """Locate with the law that suits, which is judged again once the epicentre is known."""

    def under(choice: Choice, report: Progress) -> Location:
        return locate(
            points,
            choice.law,
            depth_km,
            constants,
            report,
            choice.rivals,
            limits,
            kind,
            prior,
            choice.companion,
        )

    require_points(points)
    rough = barycentre(steadied(points)[0], tuned.STRONG_WITHIN)
    first = for_points(points, *rough, depth_km, kind, laws)
    found = under(first, part(progress, 0, 0.7))
    choice = for_points(points, found.lon, found.lat, depth_km, kind, laws)
    if (choice.law, choice.rivals) != (first.law, first.rivals):
        found = under(choice, part(progress, 0.7, 1))
    return found, choice


def spread_km(mass: np.ndarray, km: np.ndarray) -> float:
    """The distance from the estimate that holds half of the probability."""
    order = np.argsort(km, axis=None)
    return float(np.interp(0.5, np.cumsum(mass.ravel()[order]), km.ravel()[order]))


def _blur_km(constants: Constants, size: float, law: Law, spread: float) -> float:
    """How far an epicentre usually lies from the point that best explains its shaking."""
    magnitude = 1 + size / 1.6 if law.takes_i0 else size  # rough, but it only widens a region
    along = constants.blur_length * float(length_km(min(magnitude, 9)))
    return math.hypot(constants.blur_km, along, constants.blur_spread * spread)


def _blurred(grid: Grid, surface: np.ndarray, mass: np.ndarray, km: float) -> Regions:
    """Regions for the epicentre: the probability, spread by a kernel with long tails."""
    from scipy.fft import dctn, irfft2, next_fast_len, rfft2

    west, south, east, north = grid.window(
        *grid.around(surface <= enclosing(surface, mass, [0.99])[0], 1)
    ).bounds
    bounds = bounds_of(
        np.linspace(west, east, 3), [south, north, north], 5.5 * max(km, grid.cell_km)
    )
    wide = Grid.covering(bounds, across=_REGION_NODES)
    lons, lats = np.meshgrid(wrap(grid.lons, (bounds[0] + bounds[2]) / 2), grid.lats)
    box = (-bounds[3], -bounds[1]), (bounds[0], bounds[2])
    held = np.histogram2d(-lats.ravel(), lons.ravel(), wide.shape, box, weights=mass.ravel())[0]
    width, height = size_km(bounds)
    dx, dy = width / wide.cols, height / wide.rows
    half = [next_fast_len(count, real=True) for count in wide.shape]
    y, x, padded = np.arange(half[0] + 1), np.arange(half[1] + 1), [2 * count for count in half]
    scale2 = km**2 + max(grid.cell_km, wide.cell_km) ** 2
    kernel = (
        dx * dy / (np.pi * scale2) / (1 + ((x * dx) ** 2 + (y[:, None] * dy) ** 2) / scale2) ** 2
    )
    gain = dctn(kernel, 1)  # the kernel is even, so a quarter of it gives its transform
    spread = irfft2(rfft2(held, padded) * np.vstack([gain, gain[-2:0:-1]]), padded)
    spread = spread[: wide.rows, : wide.cols]
    spread = np.maximum(spread, 1e-300)
    surface = np.log(spread.max() / spread)
    thresholds = enclosing(surface, spread, [k / 100 for k in LEVELS])
    return Regions(wide, surface, dict(zip(LEVELS, thresholds)))


def _zoom(posterior: Posterior, progress: Progress) -> tuple[Grid, np.ndarray, bool]:
    """A grid that just holds the probability, −ln of its density, and whether the search cut it."""
    (lon, lat), top = posterior.origin, posterior.strongest
    bounds, cut = bounds_of(np.append(top.lon, lon), np.append(top.lat, lat), SEARCH_KM), False
    for step, across in enumerate(_NODES_ACROSS):
        grid = Grid.covering(bounds, across=across)
        report = part(progress, step / len(_NODES_ACROSS), (step + 1) / len(_NODES_ACROSS))
        surface = -posterior.log_density(grid.lons, grid.lats, report)
        surface -= surface.min()
        if step < len(_NODES_ACROSS) - 1:
            most, all_but = enclosing(surface, probability(grid, surface), [0.95, 0.999])
            cut |= step == 0 and touches_edge(surface <= most)
            bounds = grid.window(*grid.around(surface <= all_but, 2)).bounds
    return grid, surface, cut


def _spatial_median(grid: Grid, mass: np.ndarray) -> tuple[float, float]:
    """The place with the least expected distance to the epicentre, by Weiszfeld's iteration."""
    origin = float(grid.lons.mean()), float(grid.lats.mean())
    nodes = quick_east_north(origin, grid.lons, grid.lats[:, None]).reshape(2, -1)
    held = mass.ravel() > 1e-7 * mass.max()
    x, y, mass = nodes[0, held], nodes[1, held], mass.ravel()[held]
    weight, centre = mass, (math.inf, math.inf)
    for _ in range(40):
        before, centre = centre, (x @ weight / weight.sum(), y @ weight / weight.sum())
        if math.dist(before, centre) < grid.cell_km / 2000:
            break
        weight = mass / np.sqrt((x - centre[0]) ** 2 + (y - centre[1]) ** 2 + grid.cell_km**2 / 4)
    lon, lat = destination(*origin, math.degrees(math.atan2(*centre)), math.hypot(*centre))
    return float(wrap(lon)), float(lat)


def _sizes(
    points: Observations,
    laws: Sequence[Law],
    depth_km: float,
    centre: tuple[float, float],
    grid: Grid,
    mass: np.ndarray,
    thinning: Thinning,
) -> list[Sizes]:
    """Under each law, the likelihood of the size from epicentres that stand for all."""
    cells, weight = balanced(points, *centre)
    # Nodes at even steps of the probability, nearest first, stand for all of it.
    away = np.hypot(*quick_east_north(centre, grid.lons, grid.lats[:, None])).ravel()
    order = np.argsort(away)
    steps = (np.arange(_SIZE_NODES) + 0.5) / _SIZE_NODES
    row, col = divmod(order[np.searchsorted(np.cumsum(mass.ravel()[order]), steps)], grid.cols)
    places = earth_centred(grid.lons[col], grid.lats[row]), earth_centred(cells.lon, cells.lat)
    km = pair_distances(*places)
    return [best_sizes(cells.intensity, weight, km, law, depth_km, thinning) for law in laws]
