from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import compress
from typing import NamedTuple

import numpy as np

from ....core import tuned
from ....core.base.errors import InputError
from ....core.base.helpers import aside
from ....core.base.messages import say
from ....core.base.parallel import started
from ....core.base.progress import Progress
from ....core.felt.intensity import roman
from ....core.felt.places import gather
from ....core.geometry.contours import at_most, bands, territories
from ....core.geometry.grid import nearest_cells
from ....core.geometry.polygons import Geometry, cells_inside, parts, polygonal
from ....core.shaking.maximum import Maximum, is_sound, sampled
from ... import parameters as p
from ...base import Algorithm
from ...inputs.fields import common_grid, each_field, field_parameters
from ...inputs.masks import read_mask
from ...inputs.points import Felt, felt_if_any
from ...job import Job
from ...layers import writing
from ...layers.rasters import add_raster
from ...styles import intensities as styles

_LEVELS = np.arange(1.5, 12).tolist()


class MaximumIntensity(Algorithm):
    """Maps the greatest intensity that each place has felt, and which earthquake gave it.

    Each earthquake is mapped as by `intensitymap`, from one report or none if it has an origin and
    a size. The map keeps the strongest, and at a place that reported more it rises to that report.
    Where no report is near, the value is `inferred` from a law, and hatched.

    It knows only the earthquakes that you give it: a low value may be a gap in the record, and is
    no statement of hazard. Ground over 80 km from every source and report is blank.
    """

    title = "Maximum intensity"

    def define(self) -> list[p.Parameter]:
        raster = "The greatest intensity, and the σ of a new report of that earthquake."
        zones = "Adjoining polygons: intensity, label, the event_id that gave it, and inferred."
        reported = "Each place with the greatest intensity that it reported, and that event_id."
        return [
            *field_parameters(several=True),
            p.raster("SURFACE", "Maximum intensity surface", raster),
            p.sink("ZONES", "Maximum intensity", zones, p.POLYGON),
            p.sink("REPORTED", "Greatest degree reported", reported, p.POINT),
        ]

    def compute(self, job: Job) -> None:
        felt = felt_if_any(job, job.progress(0, 5))
        found = list(each_field(job, felt, 45, isoseismals=False))
        mapped = [each for _, each in found if each]
        if not mapped:
            raise InputError.saying(
                "Nothing can be mapped. {warning}",
                remedy="Check the fields of {POINTS}.",
                warning=found[0][0].warning,
            )
        grid = common_grid(job, mapped, 8, across=500)
        best = Maximum(grid)
        for k, own in enumerate(started(lambda each: aside(sampled, grid, each.field), mapped)):
            best.add(k, *own())
            job.progress(45, 75)(k / len(mapped))
        keys = list(dict.fromkeys([*(each.quake.key for each in mapped), *felt.keys]))
        rows = _greatest_at_each_place(felt)
        sound = rows[is_sound(felt.variance, len(felt.keys))[rows]]
        number = {key: k for k, key in enumerate(keys)} if len(found) > 1 else defaultdict(int)
        winners = np.array([number[felt.keys[k]] for k in sound], dtype=int)
        best.honour(
            felt.rows.lon[sound],
            felt.rows.lat[sound],
            felt.intensity[sound],
            winners,
            tuned.REPORT_SD,
        )

        ground = read_mask(job)(
            grid,
            *np.hstack(
                [
                    [m.field.lon, m.field.lat] if len(m.quake.points) else np.empty((2, 0))
                    for m in mapped
                ]
            ),
        )
        shown = best.winner >= 0
        if ground is not None:
            shown.ravel()[np.setdiff1d(np.arange(shown.size), cells_inside(ground, grid))] = False
        if shown.any():
            job.conclude(
                say(
                    "{count:,} of {total:,} earthquakes are mapped, and {share:.0%} of the map is "
                    "inferred, with no report near.",
                    kind="maximum",
                    count=len(mapped),
                    total=len(found),
                    share=np.mean(best.doubt[shown] > 0),
                )
            )
        palette = job.choice("COLOURS")
        layers = dict(
            zip(("intensity", "σ of a new report"), np.where(shown, [best.value, best.sd], np.nan))
        )
        add_raster(job, "SURFACE", grid, layers, styles.intensity_raster(palette))
        if job.given("ZONES"):
            zones = list(_zones(best, ground, job.progress(75, 85)))
            columns = writing.attributes(zones, intensity=int)
            columns["label"] = str, [roman(zone.intensity) for zone in zones]
            columns["event_id"] = str, [keys[zone.winner] for zone in zones]
            columns.update(writing.attributes(zones, inferred=int))
            style = styles.maximum_zones([zone.intensity for zone in zones], palette)
            writing.add_layer(
                job, "ZONES", writing.polygons([zone.shape for zone in zones]), columns, style
            )
        columns = {
            "place": (str, [felt.places[k] for k in rows]),
            "intensity": (float, felt.intensity[rows]),
            "event_id": (str, [felt.keys[k] or keys[0] for k in rows]),
        }
        places = writing.points(felt.rows.lon[rows], felt.rows.lat[rows])
        writing.add_layer(
            job, "REPORTED", places, columns, styles.felt_points(felt.intensity[rows], palette)
        )


def _greatest_at_each_place(felt: Felt) -> np.ndarray:
    """The rows, the strongest first."""
    rows = felt.with_degrees(np.flatnonzero(felt.reasons == ""))
    if not len(rows):
        return rows
    rows = rows[np.argsort(-felt.intensity[rows], kind="stable")]
    return rows[gather(felt.rows.lon[rows], felt.rows.lat[rows]).first]


class _Zone(NamedTuple):
    intensity: int
    winner: int
    inferred: bool
    shape: Geometry


def _zones(best: Maximum, ground: Geometry | None, progress: Progress) -> Iterator[_Zone]:
    """Each degree's band, shared out among the earthquakes that prevail in it."""
    from scipy.ndimage import gaussian_filter
    from shapely.geometry import MultiPolygon

    grid, blank = best.grid, best.winner < 0
    if blank.all():
        return
    # Carried on past the edge of the data, the values draw no false bands along it.
    nearest = nearest_cells(blank)
    reached = at_most(grid, gaussian_filter(blank * 1.0, 1), 0.5)
    reached = reached if ground is None else polygonal(reached.intersection(ground))
    sure = at_most(grid, gaussian_filter((best.doubt[nearest] > 0) * 1.0, 1.5), 0.5)
    halves = {
        False: polygonal(reached.intersection(sure)),
        True: polygonal(reached.difference(sure)),
    }
    prevailing = territories(grid, best.winner[nearest], progress)
    boxes = np.array([shape.bounds for shape in prevailing.values()])
    for k, band in bands(grid, best.value[nearest], _LEVELS).items():
        for inferred, half in halves.items() if k else ():
            pieces: dict[int, list[Geometry]] = {}
            for piece in parts(band.intersection(half)):
                progress(k / len(_LEVELS))
                west, south, east, north = piece.bounds
                meets = (
                    (boxes[:, 0] < east)
                    & (boxes[:, 2] > west)
                    & (boxes[:, 1] < north)
                    & (boxes[:, 3] > south)
                )
                for winner in compress(prevailing, meets):
                    pieces.setdefault(winner, []).extend(
                        parts(piece.intersection(prevailing[winner]))
                    )
            yield from (
                _Zone(k + 1, winner, inferred, MultiPolygon(own))
                for winner, own in pieces.items()
                if own
            )
