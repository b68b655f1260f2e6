"""Bakun and Wentworth's (1997) grid search for the intensity centre, as published."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..geodesy import distance_km, wrap
from ..grid import Bounds, Grid, doubling_levels, size_km, touches_edge
from ..laws.law import SIZE_LIMITS, Law
from ..messages import say
from ..observations import DEFAULT_DEPTH_KM, Observations
from ..progress import Progress, part, silent
from .bootstrap import draw_counts, winners
from .coverage import coverage_warnings, require_points, search_bounds, strongest
from .locate import Location
from .misfit import Misfit
from .plausible import Plausible
from .regions import LEVELS, Regions

_NODES_ACROSS = 201
_MAX_PAIRS = 2e11  # nodes × points: some minutes
_RESOLVED_CELLS = 30  # a 95 % region narrower than this is resampled on a finer grid
_FAR_KM = 50.0


@dataclass(frozen=True)
class Solution:
    """The intensity centre, and the grids of MI and of rms[MI] (rms less the centre's).

    Without resampling, ``regions`` is None and the 95 % interval of MI is NaN. Where the centre
    looks false, ``local_…`` give the least local minimum among the strong reports, if there is one.
    Where a deeper minimum was passed over as implausible, ``deep_…`` give it, and rms[MI] is below
    zero there.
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
) -> Solution:
    """Find the trial epicentre at which the observations agree best on a size.

    Given what ``locate`` makes of them, it is the best minimum where a source is plausible.
    """
    require_points(points)
    limit = _MAX_PAIRS / len(points)
    grid = Grid.covering(bounds or search_bounds(points), cell_km, _NODES_ACROSS, limit)
    misfit = Misfit(points, law, depth_km, weighted)
    split = 0.4 if resamples else 1.0
    mi_grid, rms = misfit.on_grid(grid.lons, grid.lats, part(progress, 0, split))
    plausible = Plausible(located, misfit, grid, rms) if located else None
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
    regions, low, high = None, math.nan, math.nan
    if resamples:
        counts = draw_counts(len(points), resamples, seed)
        penalty = plausible.penalty if plausible else lambda grid: 0.0
        regions, sizes = _resample(
            misfit, grid, rms, counts, rms0, penalty, part(progress, split, 1)
        )
        low, high = np.quantile(sizes, [0.025, 0.975]).tolist()
        low, high = min(low, mi), max(high, mi)
        if regions.grid is grid and touches_edge(regions.surface <= regions.thresholds[95]):
            warnings.append(say("The 95 % region reaches the edge of the grid and is cut there."))
    return Solution(
        float(wrap(lon)),
        lat,
        mi,
        low,
        high,
        rms0,
        grid,
        rms - least,
        mi_grid,
        regions,
        tuple(warnings),
        *(local or ((float(wrap(lon)), lat, mi) if deep else ())),
        **deep,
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


def _resample(
    misfit: Misfit,
    grid: Grid,
    rms: np.ndarray,
    counts: np.ndarray,
    rms0: float,
    penalty: Callable[[Grid], Any],
    progress: Progress,
) -> tuple[Regions, np.ndarray]:
    """The contours of rms that enclose 50, 80 and 95 % of the resampled centres, and their MI.

    Ground that has a ``penalty`` holds no centre, and the contours close there.
    """

    def barred(grid: Grid, rms: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        extra = penalty(grid)
        return rms + extra, np.where(extra > 0, np.inf, rms)

    rms, allowed = barred(grid, rms)
    least = float(allowed.min())
    node, sizes = winners(misfit, grid, allowed, counts, part(progress, 0, 0.6))
    reached = rms.ravel()[node]
    region = rms <= np.quantile(reached, 0.98, method="higher")
    window = grid.window(*grid.around(region, 2))
    if max(window.shape) < _RESOLVED_CELLS and not touches_edge(region):
        near = region.ravel()[node]  # the few centres far outside keep their coarse values
        grid = Grid.covering(window.bounds, max(size_km(window.bounds)) / (1.5 * _RESOLVED_CELLS))
        rms, allowed = barred(grid, misfit.on_grid(grid.lons, grid.lats)[1])
        node, sizes[near] = winners(misfit, grid, allowed, counts[:, near], part(progress, 0.6, 1))
        reached[near] = rms.ravel()[node]
    # However tight the data, a region is at least the best node and its nearest rivals.
    smallest = max(float(np.partition(rms.ravel(), 3)[3]), rms0) + 1e-6
    thresholds = {
        level: max(float(np.quantile(reached, level / 100)), smallest) - least for level in LEVELS
    }
    return Regions(grid, rms - least, thresholds), sizes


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
    return found + coverage_warnings(points, lon, lat) + list(law.range_warnings(mi, km))
