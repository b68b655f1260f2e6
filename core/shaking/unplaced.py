"""The doubt that a located epicentre adds to I0 and to the radii.

From each of many trial epicentres, drawn by their probability, the reports ask for another size.
The law says by how much that would raise I0 and stretch each isoseismal, and those changes are
added to draws from the field's own intervals.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..felt.observations import DEGREES
from ..geometry.geodesy import earth_centred, pair_distances
from ..geometry.rupture_size import evenly
from ..location.earthquakes import Earthquake
from ..model.size import Thinning, balanced, best_sizes
from .isoseismals import Drawn

_TRIALS, _DRAWS = 100, 2000
_Z90 = 1.645
_KM = np.geomspace(1, 3000, 120)


def with_epicentres_doubt(drawn: Drawn, quake: Earthquake) -> Drawn:
    """The estimates stay, and the intervals can only widen. A given origin adds nothing."""
    from scipy.special import ndtri

    if quake.location is None:
        return drawn
    source, law = quake.source, quake.law
    lon, lat = quake.location.regions.trials(source.lon, source.lat, _TRIALS)
    cells, weight = balanced(quake.points, source.lon, source.lat)
    trials = earth_centred(np.append(source.lon, lon), np.append(source.lat, lat))
    km = pair_distances(trials, earth_centred(cells.lon, cells.lat))
    sizes = best_sizes(cells.intensity, weight, km, law, source.depth_km, Thinning.of(quake.points))
    curves = law.formula(sizes.size[:, None], _KM, source.depth_km)
    curves = np.minimum.accumulate(curves, axis=1)
    normal = ndtri(evenly(_DRAWS, 1)[0].clip(1e-4, 1 - 1e-4))

    def widened(value: float, low: float, high: float, changes: np.ndarray) -> tuple[float, float]:
        sd = np.where(normal < 0, value - low, high - value) / _Z90
        least, most = np.quantile(value + sd * normal + np.resize(changes, _DRAWS), [0.05, 0.95])
        return min(low, least), max(high, most)

    i0, low, high = drawn.i0
    low, high = widened(i0, low, high, curves[1:, 0] - curves[0, 0])
    radii = drawn.radii.copy()
    for k in np.flatnonzero(np.isfinite(radii).all(axis=0)):
        rises = np.array([np.interp(radii[0, k], _KM, curve) for curve in curves])
        level = DEGREES[k] - 0.5
        # Each curve is set to pass as far from that degree, there, as the size alone moves it.
        reach = [np.interp(-level, -(curve - rises[0] + level), _KM) for curve in curves]
        logs = np.log(radii[:, k].clip(0.1))
        radii[1:, k] = np.exp(widened(logs[0], logs[1], logs[2], np.log(reach[1:] / reach[0])))
    return replace(drawn, i0=(i0, max(low, 1), min(high, 12)), radii=radii)
