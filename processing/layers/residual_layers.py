"""The layers of a residual map, beside its raster: bands, basins, and a catalogue's places."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.catalogue.places import Sites
from ...core.catalogue.stack import Stack
from ...core.geometry.polygons import Geometry
from ...core.surface.interpolation import Surface
from ..inputs.areas import Areas, middles
from ..job import Job
from ..styles import residuals as styles
from . import writing
from .reading import Rows
from .residual_bands import residual_bands


def add_bands(
    job: Job,
    surface: Surface,
    levels: list[float],
    basins: Sequence[Geometry],
    names: Sequence[str],
) -> None:
    if not job.given("BANDS"):
        return
    found = residual_bands(surface, levels, basins, job.flag("CUT_BY_BASINS"), job.progress(65, 80))
    columns = writing.attributes(found, low=float, high=float)
    columns["mid"] = float, [round((band.low + band.high) / 2, 10) for band in found]
    columns["basin"] = str, [None if band.basin is None else names[band.basin] for band in found]
    columns["differs"] = int, [band.differs for band in found]
    if surface.ground:
        columns["term"] = columns["mid"]
    shapes = writing.polygons([band.shape for band in found])
    writing.add_layer(job, "BANDS", shapes, columns, styles.bands(levels))


def add_stack(job: Job, found: Stack | None, places: Sequence[str]) -> None:
    """``places`` has the name of each of its rows."""
    kinds = {"n_events": int, "mean": float, "se": float, "stands_out": int}
    columns: dict[str, tuple[type, object]] = {"place": (str, places)}
    columns.update({name: (kind, getattr(found, name, [])) for name, kind in kinds.items()})
    where = writing.points(found.lon, found.lat) if found else writing.points([], [])
    writing.add_layer(job, "STACK", where, columns, styles.stack)


def add_sites(job: Job, sites: Sites | None) -> None:
    each = sites.each if sites else []
    columns = writing.attributes(each, place=str, n_events=int, term=float, se=float, differs=int)
    where = writing.points([site.lon for site in each], [site.lat for site in each])
    writing.add_layer(job, "SITES", where, columns, styles.sites)


def add_basins(
    job: Job, surface: Surface, basins: Areas | None, reports: Rows, is_a_map: bool
) -> None:
    """Without basins the layer is empty, so that a model's next step still finds it."""
    each = surface.effects.each if surface.effects else ()
    columns = writing.attributes(each, n=int, mean=float)
    columns["surf_mean"] = float, surface.basin_means
    columns.update(writing.attributes(each, contrast=float, se=float, p_value=float, p_holm=float))
    columns["raw_diff"] = float, [contrast.raw_difference for contrast in each]
    columns.update(writing.attributes(each, verdict=str, min_effect=float, reason=str))
    rows = writing.as_multi(basins.rows) if basins else writing.polygons([])
    columns["caption"] = str, basins.names if basins else []
    lon, lat = middles(basins.polygons if basins else [], reports).T
    columns.update(mid_lon=(float, lon), mid_lat=(float, lat))
    if basins and job.given("UNIT_FIELD") and job.text("UNIT_FIELD").lower() not in columns:
        columns = {job.text("UNIT_FIELD"): (str, basins.names), **columns}
    writing.add_layer(
        job,
        "BASIN_STATS",
        rows,
        columns,
        styles.basin_outlines if is_a_map else styles.basins,
    )
