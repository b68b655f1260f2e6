"""Bakun and Wentworth's (1997) grid search for the intensity centre, as published."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.errors import InputError
from ..base.messages import say
from ..base.progress import Progress, part, silent
from ..felt.coverage import coverage_warnings, require_points, search_bounds, strongest
from ..felt.observations import DEFAULT_DEPTH_KM, Observations
from ..geometry.geodesy import distance_km, wrap
from ..geometry.grid import Bounds, Grid, bounds_of, doubling_levels, touches_edge
from ..laws.law import SIZE_LIMITS, Law
from .bootstrap import draw_counts, resampled_regions
from .ceiling import ceiling_warnings
from .confidence import confidence_contours
from .locate import Location, locate
from .misfit import Misfit
from .plausible import Plausible
from .regions import Regions

REGIONS = ("calibrated", "bootstrap")
_NODES_ACROSS = 201
_MAX_PAIRS = 2e11  # nodes × points: some minutes
_FAR_KM = 50.0


@dataclass(frozen=True)
class Solution:
    """The intensity centre, and the grids of MI and of rms[MI] (rms less the centre's).

    The ``regions`` are contours of rms[MI], and their thresholds its values. With no resamples,
    they are None and the 95 % interval of MI is NaN. Where the centre looks false, ``local_…`` give
    the least local minimum among the strong reports, if there is one. Where a deeper minimum was
    passed over as implausible, ``deep_…`` give it, and rms[MI] is below zero there.
    """

    lon: float
    lat: float
    mi: float
    mi_low: float
    mi_high: float
    rms0: float
    grid: Grid
    rms_mi: np.ndarray
    mi_grid: np.ndarray
    regions: Regions | None
    warnings: tuple[str, ...]
    local_lon: float = math.nan
    local_lat: float = math.nan
    local_mi: float = math.nan
    deep_lon: float = math.nan
    deep_lat: float = math.nan
    deep_mi: float = math.nan
    misfit: Misfit | None = None

    def rms_levels(self) -> list[float]:
        """Levels of rms[MI] in steps of 1, 2, 5, since its interest is near the minimum."""
        top = float(np.quantile(self.rms_mi[self.rms_mi >= 0], 0.9))
        return doubling_levels(top / 40, top)


def bakun_wentworth(
    points: Observations,
    law: Law,
    depth_km: float = DEFAULT_DEPTH_KM,
    weighted: bool = True,
    bounds: Bounds | None = None,
    cell_km: float | None = None,
    resamples: int = 1000,
    seed: int = 0,
    progress: Progress = silent,
    located: Location | None = None,
    regions: str = REGIONS[0],
    whole: bool = False,
) -> Solution:
    """Find the trial epicentre at which the observations agree best on a size.

    Given what ``locate`` makes of them, it is the best minimum where a source is plausible, unless
    the ``whole`` grid is to be searched. The ``"calibrated"`` regions and interval hold the truth
    as often as they say; the ``"bootstrap"`` ones come from resampling, and are too small.

    Args:
        points: One earthquake's reports, as ``Observations`` or ``Reports``.
        law: A law, its id, or "auto" for the one that suits.
        depth_km: The depth of the source.
        weighted: Whether to use the paper's taper to 150 km.
        bounds: West, south, east and north of the grid. By default they suit the data.
        cell_km: The side of a cell. By default it suits the bounds.
        resamples: Of the bootstrap. With none, there are no confidence regions.
        seed: Of the resampling.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
        located: What ``locate`` gave. For ``Reports`` it is found.
        regions: "calibrated" or "bootstrap".
        whole: Takes the least rms anywhere on the grid.
    """
    require_points(points)
    if regions not in REGIONS:
        raise InputError.saying("The regions are 'calibrated' or 'bootstrap'.")
    guide = None if whole else located
    limit = _MAX_PAIRS / len(points)
    grid = Grid.covering(bounds or _ground_to_search(points, guide), cell_km, _NODES_ACROSS, limit)
    misfit = Misfit(points, law, depth_km, weighted)
    split = 0.4 if resamples and regions == "bootstrap" else 0.8
    mi_grid, rms = misfit.on_grid(grid.lons, grid.lats, part(progress, 0, split))
    plausible = Plausible(guide, misfit, grid, rms) if guide else None
    allowed = rms if plausible is None else np.where(plausible.start, rms, np.inf)
    lon, lat = _refine(misfit, grid, allowed, plausible is None or plausible.is_minimum)
    mi, rms0 = misfit.at(lon, lat)
    least = float(allowed.min())
    warnings = _warnings(misfit, lon, lat, mi, touches_edge(allowed == least), plausible is None)
    deep: dict[str, float] = {}
    local: tuple[float, ...] = ()
    if plausible is None:
        local = (
            _local_minimum(misfit, grid, rms) if _from_strongest(points, lon, lat) > _FAR_KM else ()
        )
    elif least > rms.min():
        x, y = _refine(misfit, grid, rms)
        deep = {"deep_lon": float(wrap(x)), "deep_lat": y, "deep_mi": misfit.at(x, y)[0]}
        warnings.insert(
            0, _deeper(float(distance_km(lon, lat, x, y)), deep["deep_mi"], plausible.is_minimum)
        )
        if _law_is_to_blame(misfit, (x, y), (lon, lat)):
            warnings.insert(0, _unfit(law))
    if local:
        warnings.append(
            say(
                "Among the strong reports there is a local minimum, at longitude {local:.2f}, "
                "latitude {other_local:.2f}, with MI {other_local_2:.2f}.",
                local=local[0],
                other_local=local[1],
                other_local_2=local[2],
            )
        )
    contours, low, high = None, math.nan, math.nan
    if resamples and regions == "bootstrap":
        counts = draw_counts(len(points), resamples, seed)
        penalty = plausible.penalty if plausible else lambda grid: 0.0
        contours, sizes = resampled_regions(
            misfit, grid, rms, counts, rms0, penalty, part(progress, split, 1)
        )
        low, high = np.quantile(sizes, [0.025, 0.975]).tolist()
        if contours.grid is grid and touches_edge(contours.surface <= contours.thresholds[95]):
            warnings.append(say("The 95 % region reaches the edge of the grid and is cut there."))
    elif resamples:
        located = located or locate(points, law, depth_km, progress=part(progress, split, 0.9))
        contours = confidence_contours(misfit, located.regions, rms0, part(progress, 0.9, 1))
        low, high = located.mi_low, located.mi_high
    progress(1)
    solution = Solution(
        float(wrap(lon)),
        lat,
        mi,
        min(low, mi),
        max(high, mi),
        rms0,
        grid,
        rms - least,
        mi_grid,
        contours,
        tuple(warnings),
    )
    local = local or ((float(wrap(lon)), lat, mi) if deep else ())
    minima: dict[str, Any] = {**dict(zip(("local_lon", "local_lat", "local_mi"), local)), **deep}
    return replace(solution, misfit=misfit, **minima)


def _ground_to_search(points: Observations, located: Location | None) -> Bounds:
    """The usual square, widened to hold the ground where the source may lie."""
    west, south, east, north = search_bounds(points)
    if located is None:
        return west, south, east, north
    left, low, right, high = located.regions.bounds(95)
    return bounds_of([west, east, left, right], [south, north, low, high])


def _law_is_to_blame(
    misfit: Misfit, false: tuple[float, float], centre: tuple[float, float]
) -> bool:
    """Whether a false minimum is no work of the weights: it fits better in size, and worse in I."""
    plain = replace(misfit, weighted=False)
    is_deeper = plain.at(*false)[1] < plain.at(*centre)[1]
    return bool(is_deeper and plain.residuals(*false).std() > plain.residuals(*centre).std())


def _unfit(law: Law) -> str:
    return say(
        "The law '{law}' fits these reports badly for this method: its magnitudes agree best far "
        "away, where it explains the intensities worse.",
        remedy="Try another {LAW}.",
        kind="unfit_law",
        several="For {count:,} earthquakes, the law fits the reports badly for this method.",
        law=law.id,
    )


def _deeper(km: float, mi: float, is_minimum: bool) -> str:
    figures: dict[str, Any] = {"km": km, "mi": mi}
    if is_minimum:
        return say(
            "rms[MI] has a deeper but implausible minimum {km:.0f} km away, with MI {mi:.1f}, "
            "which is passed over.",
            remedy="To take it, set {SEARCH} to whole.",
            kind="deeper_minimum",
            several="For {count:,} earthquakes, rms[MI] has a deeper but implausible minimum, "
            "which is passed over.",
            **figures,
        )
    return say(
        "rms[MI] has no minimum where a source is plausible, so its centre is only the best place "
        "there. It falls to a false one {km:.0f} km away, with MI {mi:.1f}.",
        remedy="To take that, set {SEARCH} to whole.",
        kind="false_minimum",
        several="For {count:,} earthquakes, rms[MI] has no minimum where a source is plausible, "
        "so the centre is only the best place there.",
        **figures,
    )


def _refine(
    misfit: Misfit, grid: Grid, rms: np.ndarray, follow: bool = True
) -> tuple[float, float]:
    """Follow the minimum on ever finer patches, to about a hundredth of a cell."""
    row, col = divmod(int(rms.argmin()), grid.cols)
    lon, lat = grid.lons[col], grid.lats[row]
    west, south, east, north = grid.bounds
    for cells in (2, 0.4, 0.08) if follow else ():
        steps = np.linspace(-cells, cells, 13)
        lons = (lon + steps * grid.dlon).clip(west, east)
        lats = (lat + steps * grid.dlat).clip(south, north)
        row, col = divmod(int(misfit.on_grid(lons, lats)[1].argmin()), len(lons))
        lon, lat = lons[col], lats[row]
    return float(lon), float(lat)


def _from_strongest(points: Observations, lon: float, lat: float) -> float:
    strong = strongest(points)
    return float(distance_km(lon, lat, strong.lon, strong.lat).min())


def _local_minimum(misfit: Misfit, grid: Grid, rms: np.ndarray) -> tuple[float, ...]:
    """Its longitude, latitude and MI; nothing if no minimum lies near the strongest reports."""
    from scipy.ndimage import minimum_filter

    rows, cols = np.nonzero(rms == minimum_filter(rms, 5))
    for k in np.argsort(rms[rows, cols]):
        if _from_strongest(misfit.points, grid.lons[cols[k]], grid.lats[rows[k]]) <= _FAR_KM:
            only = np.full(grid.shape, np.inf)
            only[rows[k], cols[k]] = 0
            lon, lat = _refine(misfit, grid, only)
            return float(wrap(lon)), lat, misfit.at(lon, lat)[0]
    return ()


def _warnings(
    misfit: Misfit, lon: float, lat: float, mi: float, on_edge: bool, whole: bool
) -> list[str]:
    points, law = misfit.points, misfit.law
    found: list[str] = []
    if on_edge:
        found.append(
            say(
                "The minimum is on the edge of the grid, so it is not a true minimum.",
                kind="on_edge",
            )
        )
    if whole and (nearest := _from_strongest(points, lon, lat)) > _FAR_KM:
        found.append(
            say(
                "The centre is far from the strongest observations ({nearest:.0f} km): unless the "
                "source is offshore, this is a false minimum.",
                remedy="Compare with {tool[locate]}.",
                kind="false_minimum",
                brief=say(
                    "The centre of rms[MI] is far from the strongest reports: unless the source "
                    "is offshore, it is a false minimum."
                ),
                nearest=nearest,
            )
        )
    km = distance_km(lon, lat, points.lon, points.lat)
    if not law.is_invertible:
        sizes = law.invert(points.intensity, km, misfit.depth_km)
        if beyond := int((sizes > SIZE_LIMITS[1] - 1e-3).sum()):
            found.append(
                say(
                    "{beyond} intensities are more than the law gives at any magnitude, and count "
                    "as magnitude {size_limits:g}.",
                    beyond=beyond,
                    size_limits=SIZE_LIMITS[1],
                )
            )
    found += ceiling_warnings(law, mi, misfit.depth_km)
    return found + coverage_warnings(points, lon, lat) + list(law.range_warnings(mi, km))
