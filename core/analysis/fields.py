"""Each earthquake's field of shaking, and the grid to show them on."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .. import tuned
from ..base.errors import InputError
from ..base.messages import say
from ..base.progress import Progress
from ..felt.decay import NO_DECAY
from ..felt.intensity import roman
from ..felt.strongest import strongest_report
from ..felt.truncation import catch_all
from ..geometry.grid import Grid, bounds_of, size_km, strays
from ..location.earthquakes import Earthquake
from ..shaking.field import ShakingField
from ..shaking.isoseismals import Drawn
from ..shaking.maximum import window
from ..shaking.unplaced import with_epicentres_doubt
from .felt import Felt, with_limits
from .sources import Row, Sources, as_given, each_quake
from .work import Work


@dataclass(frozen=True)
class Mapped:
    """``outliers`` names the places that were given less weight, with their misfits in σ."""

    quake: Earthquake
    field: ShakingField
    outliers: list[tuple[str, int, float]]
    sources: Sources
    redrawn: Drawn | None = None

    @cached_property
    def drawn(self) -> Drawn:
        return self.redrawn or with_epicentres_doubt(self.sources.drawn(self.quake), self.quake)


def _unreported(work: Work, felt: Felt, sources: Sources, nearby: bool) -> list[int]:
    """The earthquakes with no row that are mapped too: those ``nearby``, or else a minority.

    Many more than have rows are a catalogue that was given only to look origins up in.
    """
    events, idle = sources.events, sources.unreported
    if events is None or not felt.keys:
        return idle
    if not nearby:
        return idle if len(idle) <= len(set(felt.keys)) else []
    placed = np.isfinite(felt.rows.lon)
    lon, lat = felt.rows.lon[placed], felt.rows.lat[placed]
    together = ~strays(lon, lat)
    bounds = work.settings.extent or bounds_of(lon[together], lat[together], 50)
    is_within = Grid(bounds, 1, 1).cells_of(events.lon, events.lat) == 0
    return [k for k in idle if is_within[k]]


def each_field(work: Work, end: float, isoseismals: bool) -> list[tuple[Row, Mapped | None]]:
    """Without ``isoseismals`` the fields are for one map of them all."""
    felt = with_limits(work)
    sources = as_given(work)
    several = len(set(felt.keys)) > 1
    earthquakes = list(map(work.title, felt.keys)) if several else []
    degrees = np.where(felt.reasons == "", felt.intensity, np.nan)
    for finding in strongest_report(
        felt.rows.lon, felt.rows.lat, degrees, felt.places, earthquakes
    ):
        work.conclude(finding)

    def task(quake: Earthquake, progress: Progress) -> Mapped:
        field = sources.field(quake, progress)
        outliers = [(felt.place(quake.index[k]), k, z) for k, z in field.outliers.items()]
        mapped = Mapped(quake, field, outliers, sources)
        if field.is_thin:
            quake.warnings.append(
                say(
                    "Only {count:,} [count|place has|places have] a degree, so the map is mostly "
                    "inferred from the law and the earthquake's size.",
                    kind="inferred",
                    several="{count:,} earthquakes have under ten reports, so their shaking is "
                    "mostly inferred from the law and their size.",
                    count=len(quake.points),
                )
            )
        if isoseismals:
            quake.warnings.extend(_doubts(mapped))
        if isoseismals and outliers and not several:
            where = felt.rows.mention(quake.index[list(field.outliers)])
            work.info(say("Outliers, which count for less: {where}.", where=where))
        return mapped

    unreported = _unreported(work, felt, sources, nearby=not isoseismals)
    outcomes = list(each_quake(work, felt, sources, task, end, thin=True, unreported=unreported))
    if not any(mapped for _, mapped in outcomes):
        raise InputError.saying(
            "Nothing can be mapped. {warning}",
            remedy="Check the fields of {POINTS}.",
            warning=outcomes[0][0].warning,
        )
    return outcomes


def _doubts(mapped: Mapped) -> list[str]:
    """What weakens an earthquake's isoseismals and its I0."""
    quake, field = mapped.quake, mapped.field
    doubts: list[str] = []
    if not mapped.drawn.decays:
        doubts.append(NO_DECAY)
    elif not mapped.drawn.degrees:
        doubts.append(
            say(
                "No isoseismal closes within reach of the reports.",
                kind="no_isoseismal",
                several="For {count:,} earthquakes, no isoseismal closes within reach of the "
                "reports.",
            )
        )
    if (nearest := float(quake.source.surface_km(field.lon, field.lat).min())) > 30:
        doubts.append(
            say(
                "No report is within {nearest:.0f} km of the source, so I0 is an extrapolation.",
                kind="far_from_reports",
                several="{count:,} earthquakes have no report near their source, so their I0 "
                "is an extrapolation.",
                nearest=nearest,
            )
        )
    degrees = quake.points.intensity
    if (weakest := catch_all(degrees)) is not None and 3 <= weakest <= degrees.max() - 2:
        doubts.append(
            say(
                "Most reports are of the weakest degree, {degree}.",
                remedy="If it stands for all weaker shaking too, the map is too strong far "
                "from the source.",
                kind="catch_all",
                several="For {count:,} earthquakes most reports are of the weakest degree, so "
                "their maps may be too strong far from the source.",
                degree=roman(weakest),
            )
        )
    return doubts


def common_grid(work: Work, mapped: Sequence[Mapped], bands: int, across: int = 400) -> Grid:
    """EXTENT, or a grid over every earthquake, such that so many bands fit in memory."""
    reports = np.hstack([[each.quake.points.lon, each.quake.points.lat] for each in mapped])
    sources = np.array([(each.quake.source.lon, each.quake.source.lat) for each in mapped]).T
    lon, lat = np.hstack([reports[:, ~strays(*reports)] if reports.size else reports, sources])
    inferred = (
        min(each.field.reach_km, tuned.SPEAKS_FOR_KM if mapped[1:] else np.inf)
        for each in mapped
        if each.field.is_thin
    )
    margin = max(0.08 * max(size_km(bounds_of(lon, lat))), 5, *inferred)
    bounds = work.settings.extent or bounds_of(lon, lat, margin)
    most = 1e8 / bands
    return Grid.covering(bounds, work.settings.cell_km, min(across, int(0.99 * most**0.5)), most)


def on_grid(mapped: Mapped, grid: Grid) -> np.ndarray:
    """The intensity and σ of a new report; NaN beyond the reach of the earthquake's reports."""
    field, bands = mapped.field, np.full((2, *grid.shape), np.nan, np.float32)
    (rows, cols), step = window(grid, field), max(200_000 // grid.cols, 1)
    for block in np.split(rows, range(step, len(rows), step)) if len(rows) * len(cols) else ():
        found = field.sample(grid.lons[cols], grid.lats[block, None], blank=True)
        bands[:, block[:, None], cols] = found
    return bands
