"""The greatest intensity that each place has felt, and which earthquake gave it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import compress
from typing import NamedTuple

import numpy as np

from .. import tuned
from ..base.messages import say
from ..base.parallel import started
from ..base.progress import Progress
from ..felt.intensity import roman
from ..felt.places import gather
from ..geometry.contours import at_most, bands, territories
from ..geometry.grid import nearest_cells
from ..geometry.polygons import Geometry, parts, polygonal
from ..shaking.maximum import Maximum, is_sound, sampled
from .felt import Felt, with_limits
from .fields import common_grid, each_field
from .masks import cells_on, kept_ground
from .table import Raster, Table, attributes, points, polygons
from .work import Work

_LEVELS = np.arange(1.5, 12).tolist()


class Maxima:
    def __init__(self, work: Work) -> None:
        self.work = work
        self._felt = felt = with_limits(work)
        outcomes = each_field(work, 45, isoseismals=False)
        mapped = [each for _, each in outcomes if each]
        grid = common_grid(work, mapped, 8, across=500)
        self._best = best = Maximum(grid)
        for number, sample in enumerate(started(lambda each: sampled(grid, each.field), mapped)):
            best.add(number, *sample())
            work.progress(45, 75)(number / len(mapped))
        self._keys = list(dict.fromkeys([*(each.quake.key for each in mapped), *felt.keys]))
        self._rows = _greatest_at_each_place(felt)
        sound = self._rows[is_sound(felt.variance, len(felt.keys))[self._rows]]
        numbers = {key: number for number, key in enumerate(self._keys) if len(outcomes) > 1}
        winners = np.array([numbers.get(felt.keys[row], 0) for row in sound], dtype=int)
        where = felt.rows.lon[sound], felt.rows.lat[sound]
        best.honour(*where, felt.intensity[sound], winners, tuned.REPORT_SD)
        sites = [[each.field.lon, each.field.lat] for each in mapped if len(each.quake.points)]
        self._ground = kept_ground(work, grid, *np.hstack([np.empty((2, 0)), *sites]))
        shown = (best.winner >= 0) & cells_on(self._ground, grid)
        if shown.any():
            work.conclude(
                say(
                    "{count:,} of {total:,} earthquakes are mapped, and {share:.0%} of the map is "
                    "inferred, with no report near.",
                    kind="maximum",
                    count=len(mapped),
                    total=len(outcomes),
                    share=np.mean(best.doubt[shown] > 0),
                )
            )
        value, sd = np.where(shown, [best.value, best.sd], np.nan)
        self.surface = Raster(grid, {"intensity": value, "σ of a new report": sd})

    @cached_property
    def zones(self) -> Table:
        zones = list(_zones(self._best, self._ground, self.work.progress(75, 85)))
        columns = attributes(zones, intensity=int)
        columns["label"] = str, [roman(zone.intensity) for zone in zones]
        columns["event_id"] = str, [self._keys[zone.winner] for zone in zones]
        columns.update(attributes(zones, inferred=int))
        return polygons([zone.shape for zone in zones]).adding(columns)

    @cached_property
    def reported(self) -> Table:
        felt, rows = self._felt, self._rows
        columns = {
            "place": (str, [felt.places[row] for row in rows]),
            "intensity": (float, felt.intensity[rows]),
            "event_id": (str, [felt.keys[row] or self._keys[0] for row in rows]),
        }
        return points(felt.rows.lon[rows], felt.rows.lat[rows]).adding(columns)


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
                for winner, own in sorted(pieces.items())
                if own
            )
