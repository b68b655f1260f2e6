from __future__ import annotations

import numpy as np

from ....core.base.errors import InputError
from ....core.felt.intensity import roman
from ....core.felt.observations import DEGREES, RADIUS_FIELDS
from ....core.geometry.grid import Grid
from ....core.geometry.polygons import Geometry, polygonal
from ... import parameters as p
from ...base import Algorithm
from ...inputs import areas
from ...inputs.fields import Mapped, common_grid, each_field, field_parameters, on_grid
from ...inputs.masks import Keeper, blanked, read_mask
from ...inputs.points import felt_if_any
from ...inputs.quakes import Row
from ...job import Job
from ...layers import writing
from ...layers.isoseismals import Isoseismal, isoseismals
from ...layers.rasters import add_raster
from ...layers.shakemap import add_shakemap, require_one_earthquake, shakemap_parameter
from ...reports.page import add_report
from ...reports.shaking import decay_finding, finding, shaking_report
from ...styles import intensities as styles


class IntensityMap(Algorithm):
    """Maps the intensity everywhere from the reports, and draws the isoseismals.

    The law gives the shape of the decay; the reports set the earthquake's own level and slope, and
    pull the map towards them nearby. They weigh by their noise, outliers count for less, and
    "felt", "not felt" or ">VI" count as limits. With no origin, it locates the earthquake first.
    With an origin and a size, one report is enough, or none: the map is then inferred from the law.

    Isoseismal VII encloses the ground where the shaking rounds to VII or more. Its line is dashed
    where no report is near. Radii are those of circles of the same area, the part at sea included,
    with 90 % intervals. In a catalogue, each earthquake has two bands of the raster.
    """

    title = "Intensity map and isoseismals"

    def define(self) -> list[p.Parameter]:
        bands = "The intensity, and the σ of a new report."
        nested = (
            "Nested polygons: event_id, intensity, label, on_data (the share of the edge that has "
            "a report near) and inferred (1 where that is under half)."
        )
        lines = "Their edges, at sea too. inferred is 1 where no report is near."
        radii = (
            "A point for each earthquake: i0 and r_2 to r_12 in km, each with _low and _high. One "
            "that cannot be mapped has its reason in warning."
        )
        return [
            *field_parameters(),
            p.raster("SURFACE", "Intensity surface", bands),
            p.sink("ISOSEISMALS", "Isoseismals", nested, p.POLYGON),
            p.sink("OUTLINES", "Isoseismal lines", lines, p.LINE),
            p.sink("RADII", "Epicentre and radii", radii, p.POINT),
            shakemap_parameter(),
            p.report("the decay with distance, the radii and the outliers."),
        ]

    def compute(self, job: Job) -> None:
        found = list(each_field(job, felt_if_any(job, job.progress(0, 5)), 60))
        mapped = [each for _, each in found if each]
        if not mapped:
            raise InputError.saying(
                "Nothing can be mapped. {warning} Check the fields of {POINTS}.",
                warning=found[0][0].warning,
            )
        keep, palette = read_mask(job), job.choice("COLOURS")
        if len(found) == 1:
            for message in filter(None, (finding(mapped[0]), decay_finding(mapped[0]))):
                job.conclude(message)
        if job.given("SURFACE"):
            grid, bands = common_grid(job, mapped, 2 * len(mapped)), {}
            blank = blanked(keep, grid, *np.hstack([[m.field.lon, m.field.lat] for m in mapped]))
            for k, each in enumerate(mapped):
                job.progress(60, 75)(k / len(mapped))
                value, sd = np.where(blank, np.float32("nan"), on_grid(each, grid))
                name = f"{each.quake.key}: " * (len(found) > 1)
                bands.update({f"{name}intensity": value, f"{name}σ of a new report": sd})
            add_raster(job, "SURFACE", grid, bands, styles.intensity_raster(palette))
        require_one_earthquake(job, len(found))
        if job.given("SHAKEMAP"):
            grid, quake = common_grid(job, mapped, 2), mapped[0].quake
            whole = mapped[0].field.sample(grid.lons, grid.lats[:, None])
            add_shakemap(job, grid, whole, quake.source, quake.key)
        if job.given("ISOSEISMALS") or job.given("OUTLINES"):
            _add_isoseismals(job, mapped, keep, palette)
        _add_radii(job, found)
        add_report(job, shaking_report, found)


def _add_isoseismals(job: Job, mapped: list[Mapped], keep: Keeper, palette: str) -> None:
    from shapely.geometry import box

    whole: list[Isoseismal] = []
    shown: list[tuple[Isoseismal, Geometry]] = []
    for k, each in enumerate(mapped):
        job.progress(75, 85)(k / len(mapped))
        if not (own := isoseismals(each.quake.key, each.field, each.drawn)):
            continue
        whole += own
        grid = Grid.covering(areas.read_bounds(job) or own[0].area.bounds, across=400)
        ground = keep(grid, each.field.lon, each.field.lat)
        ground = box(*grid.bounds) if ground is None and job.given("EXTENT") else ground
        cut = [i.area if ground is None else polygonal(ground.intersection(i.area)) for i in own]
        shown += [pair for pair in zip(own, cut) if not pair[1].is_empty]

    def columns(items: list[Isoseismal]) -> dict[str, tuple[type, object]]:
        labels = [roman(item.intensity) for item in items]
        return {**writing.attributes(items, event_id=str, intensity=int), "label": (str, labels)}

    kept = [item for item, _ in shown]
    support = {
        "inferred": (int, [item.on_data < 0.5 for item in kept]),
        "on_data": (float, [round(item.on_data, 2) for item in kept]),
    }
    style = styles.degree_areas([i.intensity for i in kept], palette, not job.given("OUTLINES"))
    polygons = writing.polygons([shape for _, shape in shown])
    writing.add_layer(job, "ISOSEISMALS", polygons, {**columns(kept), **support}, style)
    edges = [(i, kind, line) for i in whole for kind, line in i.lines.items() if not line.is_empty]
    fields = {**columns([e[0] for e in edges]), "inferred": (int, [e[1] for e in edges])}
    writing.add_layer(
        job, "OUTLINES", writing.lines([e[2] for e in edges]), fields, styles.outlines
    )


def _add_radii(job: Job, found: list[tuple[Row, Mapped | None]]) -> None:
    rows, table = [row for row, _ in found], np.full((len(found), 3, len(DEGREES) + 1), np.nan)
    for line, (_, each) in zip(table, found):
        if each:
            line[:] = np.column_stack([each.drawn.i0, each.drawn.radii]).round(1)
    columns = writing.attributes(rows, event_id=str, n=int)
    for end, suffix in enumerate(("", "_low", "_high")):
        names = (f"{name}{suffix}" for name in ("i0", *RADIUS_FIELDS))
        columns.update({name: (float, values) for name, values in zip(names, table[:, end].T)})
    columns.update(writing.attributes(rows, law=str, warning=str))
    places = writing.points([row.lon for row in rows], [row.lat for row in rows])
    writing.add_layer(job, "RADII", places, columns, styles.epicentres)
