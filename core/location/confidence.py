"""The contours of rms[MI] that hold the epicentre with a stated confidence.

Bakun and Wentworth took their contour values from Californian earthquakes, and those carry to no
other law. Here each earthquake has its own: the contour that encloses that share of the probability
which ``locate`` gives the epicentre.
"""

from __future__ import annotations

import numpy as np

from .. import tuned
from ..base.progress import Progress, silent
from ..geometry.grid import Grid, interpolated
from .misfit import Misfit
from .regions import LEVELS, Regions, enclosing

_NODES_ACROSS = 91


def confidence_contours(
    misfit: Misfit, located: Regions, rms0: float, progress: Progress = silent
) -> Regions:
    """Their thresholds are values of rms[MI], which is the rms less the centre's ``rms0``."""
    from scipy.ndimage import gaussian_filter

    mass = located.probability()
    (edge,) = enclosing(located.surface, mass, [tuned.CONTOURED_SHARE * mass.sum()])
    window = located.grid.window(*located.grid.around(located.surface <= edge, 4))
    grid = Grid.covering(window.bounds, across=_NODES_ACROSS)
    unlikely = gaussian_filter(interpolated(located.grid, located.surface, grid), 1, mode="nearest")
    rms_mi = misfit.on_grid(grid.lons, grid.lats, progress)[1] - rms0
    kept = unlikely <= edge
    density = np.exp(-unlikely[kept])
    values = enclosing(
        rms_mi[kept],
        density / density.sum(),
        [level / 100 / tuned.CONTOURED_SHARE for level in LEVELS],
    )
    # However well the rest of the ground fits, a contour holds the centre, where rms[MI] is zero.
    least = float(np.diff(np.quantile(rms_mi[kept], [0, 0.5]))[0]) / 100
    thresholds = {level: max(value, least) for level, value in zip(LEVELS, values)}
    wall = max(thresholds.values()) * (1 + (unlikely - edge) / 2)
    return Regions(grid, np.maximum(rms_mi, wall), thresholds)
