"""The fields of shaking that a layer's earthquakes give, and the grid to show them on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core import tuned
from ...core.base.helpers import aside
from ...core.base.messages import say
from ...core.base.progress import Progress
from ...core.felt.decay import NO_DECAY
from ...core.felt.intensity import roman
from ...core.felt.observations import Events
from ...core.felt.strongest import strongest_report
from ...core.felt.truncation import catch_all
from ...core.geometry.grid import Grid, bounds_of, size_km, strays
from ...core.geometry.polygons import Geometry
from ...core.location.earthquakes import Earthquake
from ...core.model.corrections import Corrections
from ...core.shaking.field import ShakingField
from ...core.shaking.isoseismals import Drawn, draw
from ...core.shaking.maximum import window
from .. import parameters as p
from ..job import Job
from ..styles.colours import PALETTES
from . import areas
from .corrections import corrections_parameters, read_corrections
from .events import events_parameters
from .law import given_law, law_parameters, prior_parameter
from .masks import mask_parameters
from .points import Felt, points_parameters
from .quakes import Row, each_quake, optional_origins, without_rows

SHARED_FIELDS = "shared_fields"


@dataclass(frozen=True)
class Mapped:
    """``outliers`` names the places that were given less weight, with their misfits in σ."""

    quake: Earthquake
    field: ShakingField
    outliers: list[tuple[str, int, float]]

    @cached_property
    def drawn(self) -> Drawn:
        return draw(self.field)


def colours_parameter() -> p.Parameter:
    about = "Ours, which keep their order in grey and for the colour-blind, or ShakeMap's."
    return p.choice("COLOURS", "Colours", about, PALETTES)


def field_parameters(several: bool = False) -> list[p.Parameter]:
    basins = "Polygons within which the shaking may be a step higher. The step is fitted."
    return [
        *points_parameters(optional=True),
        *events_parameters(several),
        *law_parameters(),
        prior_parameter(),
        *mask_parameters(),
        colours_parameter(),
        *p.advanced(p.source("BASINS", "Basins", basins, p.POLYGON, optional=True)),
        *corrections_parameters(),
        *areas.grid_parameters(),
    ]


def _unreported(job: Job, felt: Felt, events: Events | None, nearby: bool) -> list[int]:
    """The earthquakes with no row that are mapped too: those ``nearby``, or else a minority.

    Many more than have rows are a catalogue that was given only to look origins up in.
    """
    if events is None:
        return []
    idle, keys = np.array(without_rows(felt, events), dtype=int), set(felt.keys)
    if not felt.keys:
        return idle.tolist()
    if not nearby:
        return idle.tolist() if len(idle) <= len(keys) else []
    placed = np.isfinite(felt.rows.lon)
    lon, lat = felt.rows.lon[placed], felt.rows.lat[placed]
    bounds = areas.read_bounds(job) or bounds_of(lon[~strays(lon, lat)], lat[~strays(lon, lat)], 50)
    return idle[Grid(bounds, 1, 1).cells_of(events.lon[idle], events.lat[idle]) == 0].tolist()


def field_of_quake(
    job: Job,
    quake: Earthquake,
    basins: Sequence[Geometry],
    terms: Corrections | None,
    progress: Progress,
) -> ShakingField:
    """A study's steps have the same inputs, so they share their fields."""
    known = job.algorithm.configuration.get(SHARED_FIELDS, {})
    if quake.key not in known:
        given = quake.points, quake.source, quake.law, quake.limits
        known[quake.key] = aside(ShakingField, *given, basins, terms, progress=progress)
    return known[quake.key]


def each_field(
    job: Job, felt: Felt, end: float, isoseismals: bool = True
) -> Iterator[tuple[Row, Mapped | None]]:
    """Without ``isoseismals`` the fields are for one map of them all."""
    named = given_law(job)
    events = optional_origins(job, named.takes_i0 if named else None)
    basins, corrections = areas.read_areas(job, "BASINS"), read_corrections(job)
    ground = basins.polygons if basins else (), corrections

    several = len(set(felt.keys)) > 1
    earthquakes = list(map(job.title, felt.keys)) if several else []
    degrees = np.where(felt.reasons == "", felt.intensity, np.nan)
    for finding in strongest_report(
        felt.rows.lon, felt.rows.lat, degrees, felt.places, earthquakes
    ):
        job.conclude(finding)

    def work(quake: Earthquake, progress: Progress) -> Mapped:
        field = field_of_quake(job, quake, *ground, progress)
        odd = [(felt.place(quake.index[k]), k, z) for k, z in field.outliers.items()]
        mapped = Mapped(quake, field, odd)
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
        if not isoseismals:
            return mapped
        if not mapped.drawn.decays:
            quake.warnings.append(NO_DECAY)
        elif not mapped.drawn.degrees:
            quake.warnings.append(
                say(
                    "No isoseismal closes within reach of the reports.",
                    kind="no_isoseismal",
                    several="For {count:,} earthquakes, no isoseismal closes within reach of the "
                    "reports.",
                )
            )
        if (nearest := float(quake.source.surface_km(field.lon, field.lat).min())) > 30:
            quake.warnings.append(
                say(
                    "No report is within {nearest:.0f} km of the source, so I0 is an "
                    "extrapolation.",
                    kind="far_from_reports",
                    several="{count:,} earthquakes have no report near their source, so their I0 "
                    "is an extrapolation.",
                    nearest=nearest,
                )
            )
        degrees = quake.points.intensity
        if (weakest := catch_all(degrees)) is not None and 3 <= weakest <= degrees.max() - 2:
            quake.warnings.append(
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
        if odd and not several:
            where = felt.rows.mention(quake.index[list(field.outliers)])
            job.info(say("Outliers, which count for less: {where}.", where=where))
        return mapped

    return each_quake(
        job,
        felt,
        events,
        named,
        work,
        end,
        thin=True,
        unreported=_unreported(job, felt, events, nearby=not isoseismals),
    )


def common_grid(job: Job, mapped: Sequence[Mapped], bands: int, across: int = 400) -> Grid:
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
    bounds = areas.read_bounds(job) or bounds_of(lon, lat, margin)
    most = 1e8 / bands
    return Grid.covering(
        bounds, job.optional_number("CELL_KM"), min(across, int(0.99 * most**0.5)), most
    )


def on_grid(mapped: Mapped, grid: Grid) -> np.ndarray:
    """The intensity and σ of a new report; NaN beyond the reach of the earthquake's reports."""
    field, bands = mapped.field, np.full((2, *grid.shape), np.nan, np.float32)
    (rows, cols), step = window(grid, field), max(200_000 // grid.cols, 1)
    for block in np.split(rows, range(step, len(rows), step)) if len(rows) * len(cols) else ():
        found = field.sample(grid.lons[cols], grid.lats[block, None], blank=True)
        bands[:, block[:, None], cols] = found
    return bands
