"""A field generalised into isoseismals, with their equal-area radii and I0.

Isoseismal k encloses the ground where the shaking rounds to k or more, at sea as on land.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import tuned
from ..felt.decay import shows_no_decay
from ..felt.observations import DEGREES
from ..felt.truncation import quantiles_above
from ..geometry.geodesy import destination, earth_centred
from ..geometry.grid import Grid, nearest_cells, touches_edge
from .field import ShakingField

_NODES = 170
_ROUNDING, _SLOPE = 2.5, 0.15  # cells; degrees a cell
_RINGS, _SPOKES, _DRAWS = 22, 12, 300
_SURELY_KM, _THIN_FROM = 1.0, 5
_ROUND_KM = (10, 20, 30, 50, 100, 200, 300, 500)


@dataclass(frozen=True)
class Drawn:
    """``values`` lie on ``grid``, in the field's own plane; ``degrees`` are those that close.

    ``radii`` has a row for the estimate and for each end of its 90 % interval, and a column for
    each of II to XII, in km. ``i0`` has the same three.
    """

    grid: Grid
    values: np.ndarray
    degrees: tuple[int, ...]
    radii: np.ndarray
    i0: tuple[float, float, float]
    decays: bool = True


def draw(field: ShakingField, intervals: bool = True) -> Drawn:
    """Only degrees that someone reported, or that lie between such, get an isoseismal.

    A thin record also gets those from V up that its law gives. Without ``intervals`` it is quicker,
    and the radii have none.

    Args:
        field: One earthquake's ``ShakingField``.
        intervals: Whether to work out each radius's 90 % interval.
    """
    grid = field.plane(_NODES)
    x, y = np.meshgrid(grid.lons, grid.lats)
    values = field.sample(*field.on_earth(x, y), generalised=True)[0]
    out, step = np.hypot(x, y), grid.dlon / 2
    area = (
        (field.km_out(out + step) - field.km_out(out - step)) * field.km_out(out) * 2 * step / out
    )
    across, up = field.in_plane(field.lon, field.lat)
    edges = np.linspace(grid.bounds[0], grid.bounds[2], _NODES + 1)
    sites = np.histogram2d(-up, across, (edges, edges))[0]
    across, up = field.in_plane(field.points.lon, field.points.lat)
    graded = np.zeros(values.shape)
    at = (np.digitize(axis, edges[1:-1]) for axis in (-up, across))
    np.maximum.at(graded, tuple(at), field.points.intensity)
    seen, radii = field.points.intensity, np.full(len(DEGREES), np.nan)
    decays = not shows_no_decay(field.source.surface_km(field.points.lon, field.points.lat), seen)
    for k, degree in enumerate(DEGREES):
        values = _tidied(_blunted(values, degree - 0.5, graded), degree - 0.5, sites)
        inside = values >= degree - 0.5
        radius = float(np.sqrt(area[inside].sum() / np.pi))
        closes = inside.sum() >= 6 and not touches_edge(inside)
        reported = seen.min(initial=13) - 0.5 <= degree <= seen.max(initial=0) + 0.5
        supported = reported and radius <= max(tuned.ISOSEISMAL_REACH * field.reported_km, 10)
        if decays and closes and (supported or (field.is_thin and degree >= _THIN_FROM)):
            radii[k] = radius
    mean, covariance = field.jointly(np.array([field.source.lon]), np.array([field.source.lat]))
    # Nearer than any report, the law's shape is all there is, and it may well be wrong.
    unseen = 0.6 * np.log1p(field.source.surface_km(field.lon, field.lat).min() / 20)
    doubt = np.hypot(covariance[0, 0] ** 0.5, unseen)
    degrees = tuple(DEGREES[np.isfinite(radii)].tolist())
    table = _intervals(field, radii) if intervals else np.tile(radii, (3, 1))
    sure = DEGREES[table[1] > _SURELY_KM]
    least = sure.max() - 0.5 if len(sure) else -np.inf  # no sure isoseismal exceeds I0
    i0, low, high = quantiles_above(min(mean[0], 12), doubt, least).clip(1, 12).tolist()
    return Drawn(grid, values, degrees, table, (i0, low, high), decays)


def fall(field: ShakingField) -> tuple[float, float, float, float] | None:
    """A near and a far distance among the reports, the degrees lost between them, and their σ."""
    km = field.source.surface_km(field.points.lon, field.points.lat)
    if field.is_thin:
        return None
    inner, outer = np.quantile(km, [0.1, 0.9])
    near = next((step for step in _ROUND_KM if step >= 0.7 * inner), None)
    far = next((step for step in _ROUND_KM[::-1] if step <= 1.3 * outer), None)
    if near is None or far is None or far < 2 * near:
        return None
    bearings = np.arange(0, 360, 30)
    lon, lat = destination(field.source.lon, field.source.lat, bearings, np.array([[near], [far]]))
    mean, covariance = field.jointly(lon.ravel(), lat.ravel(), ground=False)
    weights = np.repeat([1, -1], len(bearings)) / len(bearings)
    return near, far, float(weights @ mean), float(np.sqrt(weights @ covariance @ weights))


def _blunted(values: np.ndarray, level: float, graded: np.ndarray) -> np.ndarray:
    """The values, less the narrow spikes at a level that too few degrees bear out.

    ``graded`` has the greatest degree reported in each cell.
    """
    from scipy.ndimage import distance_transform_edt, gaussian_filter, label

    inside = values >= level
    if not inside.any() or inside.all():
        return values
    width = tuned.SPIKE_WIDTH * np.sqrt(inside.sum() / np.pi)
    core = distance_transform_edt(inside) > width
    if not core.any():
        return values
    spike, count = label(inside & (distance_transform_edt(~core) > width + 1.5))
    borne = np.bincount(spike.ravel(), (graded >= level).ravel(), count + 1) >= tuned.ISLAND_SITES
    borne[0] = True
    if borne.all():
        return values
    # A smooth slope down to the ground that is nearest those spikes keeps the line round.
    lost = ~borne[spike][nearest_cells(~inside)]
    away = gaussian_filter(distance_transform_edt(~lost) - distance_transform_edt(lost), _ROUNDING)
    ceiling = level + _SLOPE * away.clip(-3)
    return -_SLOPE * np.logaddexp(-values / _SLOPE, -ceiling / _SLOPE)


def _tidied(values: np.ndarray, level: float, sites: np.ndarray) -> np.ndarray:
    """The values, less the islands and holes at a level that are too slight to draw."""
    from scipy.ndimage import label

    for side in (1, -1):
        patch, count = label((values >= level) == (side > 0))
        if count < 2:
            continue
        size, held = (np.bincount(patch.ravel(), w)[1:] for w in (None, sites.ravel()))
        slight = (size < tuned.ISLAND_SHARE * (values >= level).sum()) | (held < tuned.ISLAND_SITES)
        slight[size.argmax() if side > 0 else max(patch[0, 0], 1) - 1] = False
        values = np.where(np.append(False, slight)[patch], level - side * 0.01, values)
    return values


def _intervals(field: ShakingField, radii: np.ndarray) -> np.ndarray:
    """The radii of fields drawn from the model, on spokes, give the doubt about each."""
    rings = (np.arange(_RINGS) + 0.2) / (_RINGS - 0.8) * field.plane(3).bounds[2]
    angle = 2 * np.pi * np.arange(_SPOKES)[:, None] / _SPOKES
    x, y = (rings * np.sin(angle)).ravel(), (rings * np.cos(angle)).ravel()
    mean, covariance = field.jointly(*field.on_earth(x, y))
    factor = np.linalg.cholesky(covariance + 1e-4 * np.eye(len(mean)))
    noise = np.random.default_rng(0).standard_normal((_DRAWS, len(mean)))
    draws = (mean + noise @ factor.T).reshape(_DRAWS, _SPOKES, _RINGS)
    low = np.minimum(draws[..., :-1], draws[..., 1:])
    high = np.maximum(draws[..., :-1], draws[..., 1:])
    annuli, table = np.diff(field.km_out(rings) ** 2), np.tile(radii, (3, 1))
    for k in np.flatnonzero(np.isfinite(radii)):
        share = ((high - DEGREES[k] + 0.5) / (high - low + 1e-9)).clip(0, 1)
        least, middle, most = np.quantile(np.sqrt(share.mean(axis=1) @ annuli), [0.05, 0.5, 0.95])
        table[1:, k] *= np.array([least + 0.1, most + 0.1]) / (middle + 0.1)
    return table


def constrained(
    field: ShakingField, lon: np.ndarray, lat: np.ndarray, at_sea: np.ndarray | bool = False
) -> np.ndarray:
    """Whether a report lies near each place: within 8 km and a quarter of its distance out.

    That is never more than 40 km, or 10 km for a place at sea.
    """
    from scipy.spatial import cKDTree

    if not field.reported.size:
        return np.zeros(np.shape(lon), dtype=bool)
    nearest = cKDTree(earth_centred(*field.reported)).query(
        earth_centred(lon, lat), distance_upper_bound=tuned.SUPPORT_KM + 1
    )[0]
    limit = np.where(at_sea, tuned.SUPPORT_AT_SEA_KM, tuned.SUPPORT_KM)
    return nearest <= np.minimum(8 + 0.25 * field.source.surface_km(lon, lat), limit)
