from __future__ import annotations

import numpy as np

from ....core.errors import InputError
from ....core.grid import Grid, nearest_cells
from ....core.intensity import roman
from ....core.messages import say
from ....core.polygons import Geometry, cells_inside, polygonal
from ... import parameters as p
from ...base import Algorithm
from ...inputs.fields import common_grid, each_field, field_parameters, on_grid
from ...inputs.masks import read_mask
from ...job import Job
from ...layers import writing
from ...layers.contours import at_most, bands
from ...layers.rasters import add_raster
from ...styles import intensities as styles

_LEVELS = np.arange(1.5, 12).tolist()


class MaximumIntensity(Algorithm):
    """Maps the greatest intensity that each place has felt, and which earthquake gave it.

    Each earthquake is mapped as by `intensitymap`, and the map keeps the strongest. So it shows the
    usual shaking of an area, and a single town may have reported a degree more.

    It knows only the earthquakes that you give it: a low value may be a gap in the record, and is
    no statement of hazard. Ground beyond the reach of every earthquake's reports is blank.
    """

    title = "Maximum intensity"

    def define(self) -> list[p.Parameter]:
        raster = "The greatest intensity, and the σ of a new report of that earthquake."
        zones = "Adjoining polygons: intensity, label, and the event_id that gave it."
        return [
            *field_parameters(several=True),
            p.raster("SURFACE", "Maximum intensity surface", raster),
            p.sink("ZONES", "Maximum intensity", zones, p.POLYGON),
        ]

    def compute(self, job: Job) -> None:
        found = list(each_field(job, 55))
        mapped = [each for _, each in found if each]
        if not mapped:
            raise InputError(
                say(
                    "Nothing can be mapped. {warning} Check the fields of {POINTS}.",
                    warning=found[0][0].warning,
                )
            )
        grid = common_grid(job, mapped, 8)
        best, second, sd = np.zeros((3, *grid.shape))
        winner = np.full(grid.shape, -1)
        for k, each in enumerate(mapped):
            job.progress(55, 75)(k / len(mapped))
            value, doubt = np.nan_to_num(on_grid(each, grid, generalised=True))
            wins = value > best
            second = np.maximum(second, np.minimum(value, best))
            best[wins], sd[wins], winner[wins] = value[wins], doubt[wins], k
        ground = read_mask(job)(grid, *np.hstack([[m.field.lon, m.field.lat] for m in mapped]))
        shown = winner >= 0
        if ground is not None:
            shown.ravel()[np.setdiff1d(np.arange(shown.size), cells_inside(ground, grid))] = False
        if shown.any():
            top = np.where(shown, best, 0).argmax()
            job.conclude(
                say(
                    "The strongest shaking mapped is {degree}{value}; {count:,} of {total:,} "
                    "earthquakes could be mapped.",
                    degree=roman(round(best.flat[top])),
                    value=f", from {name}" if (name := mapped[winner.flat[top]].quake.key) else "",
                    count=len(mapped),
                    total=len(found),
                )
            )
        palette = job.choice("COLOURS")
        layers = dict(zip(("intensity", "σ of a new report"), np.where(shown, [best, sd], np.nan)))
        add_raster(job, "SURFACE", grid, layers, styles.intensity_raster(palette))
        if job.given("ZONES"):
            zones = _zones(job, grid, best, best - second, winner, ground)
            degrees = [degree for degree, _, _ in zones]
            columns = {
                "intensity": (int, degrees),
                "label": (str, list(map(roman, degrees))),
                "event_id": (str, [mapped[k].quake.key for _, k, _ in zones]),
            }
            shapes = writing.polygons([shape for _, _, shape in zones])
            writing.add_layer(job, "ZONES", shapes, columns, styles.degree_areas(degrees, palette))


def _zones(
    job: Job,
    grid: Grid,
    best: np.ndarray,
    lead: np.ndarray,
    winner: np.ndarray,
    ground: Geometry | None,
) -> list[tuple[int, int, Geometry]]:
    """Each degree's band, shared out among the earthquakes that prevail in it."""
    zones: list[tuple[int, int, Geometry]] = []
    if not (winner >= 0).any():
        return zones
    # Carried on past the edge of the data, the values draw no false bands along it.
    by_degree = {
        k + 1: shape
        for k, shape in bands(grid, best[nearest_cells(winner < 0)], _LEVELS).items()
        if k
    }
    left = at_most(grid, (winner < 0) * 1.0, 0.5)
    left = left if ground is None else polygonal(left.intersection(ground))
    present = np.unique(winner[winner >= 0]).tolist()
    for k in present:
        job.progress(75, 85)(k / (present[-1] + 1))
        own = left
        if k != present[-1]:
            # It reaches into earlier earthquakes' ground, which is gone, and so leaves no gap.
            margin = np.where(winner <= k, -1.0, 1.0) * np.maximum(lead, 1e-6)
            own = polygonal(left.intersection(at_most(grid, margin, 0)))
            left = polygonal(left.difference(own))
        pieces = (
            (d, polygonal(own.intersection(band)))
            for d, band in by_degree.items()
            if not own.is_empty
        )
        zones += [(degree, k, piece) for degree, piece in pieces if not piece.is_empty]
    return zones
