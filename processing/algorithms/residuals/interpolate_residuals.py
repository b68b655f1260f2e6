from __future__ import annotations

import dataclasses

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ....core.errors import InputError
from ....core.messages import say
from ....core.polygons import in_any, members
from ....core.surface.basins import CANNOT_TELL, FEWEST_SITES
from ....core.surface.correlated import VariogramChoice
from ....core.surface.interpolation import METHODS, Settings, Surface, interpolate
from ....core.surface.variogram import MODELS
from ... import parameters as p
from ...base import Algorithm
from ...inputs import areas, points
from ...inputs.masks import mask_parameters, read_mask
from ...inputs.terrain import declared_unit, read_raster
from ...job import Job
from ...layers import writing
from ...layers.rasters import add_raster
from ...layers.reading import Rows
from ...layers.residual_bands import band_levels, residual_bands
from ...reports.page import add_report
from ...reports.surface import Subject, surface_report
from ...styles import residuals as styles
from ...translation import tr


class InterpolateResiduals(Algorithm):
    """Maps residuals by kriging or inverse distance, and tests whether basins amplify.

    One model holds each earthquake's own level and decay, the basins, any covariate, a correlated
    field and each report's noise. So a basin's `contrast` with the ground outside all basins does
    not depend on the law, and many earthquakes stack into one map. Its error allows for spatial
    correlation, and for the variogram being estimated.

    A `verdict` is `amplifies`, `attenuates`, `none` or `cannot_tell`. `min_effect` is the smallest
    effect that would have been seen. Each basin's verdict allows for testing many.

    The map is blank far from any point. A band's `differs` is 1 where the surface differs from
    zero at 95 %; the rest is hatched. The raster's second band is the error of a new observation.
    """

    title = "Interpolate residuals onto basins"

    def define(self) -> list[p.Parameter]:
        fitted = "Fitted, unless you give it."
        drift = "Basin membership becomes a drift term, so that the surface steps at their edges."
        cut = "Splits the bands at the basins' edges, and names the basin in each piece."
        reach = "By default it follows the correlation range and the local spacing."
        remove = "Maps what is left after each earthquake's own level and decay are taken out."
        unit = "Polygons that share its value are tested as one, such as a geological unit."
        covariate = "Such as sediment depth, Vs30 or slope. Its effect is in degrees per unit."
        step = "By default 0.5, as the points' classes. One band is centred on zero."
        stats = (
            "Adds n, mean, surf_mean, contrast, se, p_value, p_holm, raw_diff, verdict, "
            "min_effect, reason and caption (its name) to the basins."
        )
        mapped = "The points, with the value that the surface was made from in mapped."
        return [
            *points.values_parameters(),
            *areas.areas_parameters(
                "BASINS", "Basins", "Polygons, which may overlap or be invalid."
            ),
            p.field("UNIT_FIELD", "Pool the basins by", unit, "BASINS", None, optional=True),
            p.raster_layer("COVARIATE", "Covariate", covariate),
            p.in_dialog(p.flag("REMOVE_TREND", "Remove the trend with distance", remove), True),
            *mask_parameters(),
            p.choice("METHOD", "Method", "Ordinary kriging, or inverse distance.", METHODS),
            p.flag("BASIN_DRIFT", "Let the surface step at basin edges", drift),
            p.flag("CUT_BY_BASINS", "Cut the bands by the basins", cut),
            *areas.grid_parameters(),
            *p.advanced(
                *points.trend_parameters(),
                points.responses_field(),
                p.number("REACH_KM", "Greatest distance from a point (km)", reach, least=0.001),
                p.number("BAND_STEP", "Width of a band", step, least=0.001),
                p.choice("MODEL", "Variogram model", "The shape of its rise.", MODELS),
                p.number("NUGGET", "Nugget", f"The variance at one place. {fitted}"),
                p.number("SILL", "Partial sill", f"The correlated variance. {fitted}"),
                p.number("RANGE_KM", "Range (km)", f"The practical range. {fitted}", least=0.001),
                p.number("POWER", "Inverse-distance power", "For METHOD idw.", 2, 0.1, 20),
            ),
            p.raster("SURFACE", "Residual surface", "Band 1 is the value, band 2 its error."),
            p.sink("BANDS", "Residual bands", "Fields low, high, mid, differs, basin.", p.POLYGON),
            p.sink("BASIN_STATS", "Basins", stats, p.POLYGON),
            p.sink("MAPPED", "Residuals as mapped", mapped, p.POINT),
            p.report("the verdict, residual against distance, the variogram, and its errors."),
            QgsProcessingOutputNumber("CV_RMSE", tr("Leave-one-out rms error of the method")),
            QgsProcessingOutputString("VERDICT", tr("The verdict on all the basins together")),
            QgsProcessingOutputNumber("COVARIATE_EFFECT", tr("Degrees per unit of the covariate")),
            QgsProcessingOutputNumber("COVARIATE_SE", tr("The standard error of that")),
        ]

    def compute(self, job: Job) -> None:
        rows, values, trend = points.read_trend(job, *points.read_values(job, job.progress(0, 3)))
        basins, settings = _basins(job, rows), _settings(job)
        if trend is None and (settings.remove_trend or basins):
            job.warn(
                say(
                    "{layer} has no distances, so a law's misfit with distance may pass for "
                    "ground.",
                    remedy="Set {DISTANCE_FIELD}, or use the output of {tool[residuals]}.",
                    kind="no_distances",
                    brief=say("A law's misfit with distance may pass for ground here."),
                    layer=rows.label,
                )
            )
        given = trend, points.read_variance(job, rows), _covariate(job, rows)
        polygons, progress = basins.polygons if basins else [], job.progress(6, 65)
        surface = interpolate(rows.lon, rows.lat, values, polygons, settings, progress, *given)
        names = basins.names if basins else []
        unit = declared_unit(job, "COVARIATE") if surface.covariate else ""
        subject = Subject(values, names, trend, job.input_names.get("COVARIATE", ""), unit)
        _conclude(job, surface, settings, subject)

        levels = band_levels(surface, job.optional_number("BAND_STEP"))
        bands = {"value": surface.value, "standard error": surface.error}
        add_raster(job, "SURFACE", surface.grid, bands, styles.surface(levels))
        if job.given("BANDS"):
            cut = job.flag("CUT_BY_BASINS")
            found = residual_bands(surface, levels, polygons, cut, job.progress(65, 80))
            columns = writing.attributes(found, low=float, high=float)
            columns["mid"] = float, [round((band.low + band.high) / 2, 10) for band in found]
            columns["basin"] = str, [None if b.basin is None else names[b.basin] for b in found]
            columns["differs"] = int, [band.differs for band in found]
            shapes = writing.polygons([band.shape for band in found])
            writing.add_layer(job, "BANDS", shapes, columns, styles.bands(levels))
        _add_basins(job, surface, basins)
        as_mapped = {"mapped": (float, surface.mapped)}
        writing.add_layer(job, "MAPPED", rows, as_mapped, styles.points("mapped"))
        add_report(job, surface_report, surface, settings, subject)


def _settings(job: Job) -> Settings:
    given = (job.optional_number(name) for name in ("NUGGET", "SILL", "RANGE_KM"))
    return Settings(
        method=job.choice("METHOD"),
        variogram=VariogramChoice(job.choice("MODEL"), *given),
        drift=job.flag("BASIN_DRIFT"),
        power=job.number("POWER"),
        bounds=areas.read_bounds(job),
        cell_km=job.optional_number("CELL_KM"),
        reach_km=job.optional_number("REACH_KM"),
        remove_trend=job.flag("REMOVE_TREND"),
        clip=read_mask(job),
    )


def _basins(job: Job, rows: Rows) -> areas.Areas | None:
    """The basins or their units. Where units cover all the points, one is the reference."""
    basins = areas.read_areas(job, "BASINS", job.progress(3, 6))
    if not (basins and job.given("UNIT_FIELD")):
        return basins
    units = areas.pooled_by(job, basins, "UNIT_FIELD")
    held = members(units.polygons, rows.lon, rows.lat)
    outside = len(rows) - int(in_any(held, len(rows)).sum())
    if outside >= max(FEWEST_SITES, 0.05 * len(rows)) or sum(len(own) > 0 for own in held) < 2:
        return units
    reference = int(np.argmax([len(own) for own in held]))
    job.warn(
        say(
            "The units cover nearly every point, so each is compared with the best-reported one, "
            "'{names}', which counts as the ground outside.",
            names=units.names[reference],
        )
    )
    polygons, names = ([*x[:reference], *x[reference + 1 :]] for x in (units.polygons, units.names))
    return dataclasses.replace(
        units, rows=writing.polygons(polygons), polygons=polygons, names=names
    )


def _covariate(job: Job, rows: Rows) -> np.ndarray | None:
    if not job.given("COVARIATE"):
        return None
    values = read_raster(job, "COVARIATE").elevation(rows.lon, rows.lat)
    known = values[np.isfinite(values)]
    if len(known) < 2 * FEWEST_SITES or np.ptp(known) <= 1e-9 * np.abs(known).max():
        raise InputError(
            say(
                "{COVARIATE} has a value at {count:,} of {total:,} points, and must vary among "
                "{fewest_sites} or more.",
                remedy="Check its extent and its CRS.",
                count=len(known),
                total=len(rows),
                fewest_sites=2 * FEWEST_SITES,
            )
        )
    if len(known) < len(values):
        job.warn(
            say(
                "{COVARIATE} has no value at {count:,} of {total:,} points.",
                count=len(values) - len(known),
                total=len(rows),
            )
        )
    return values


def _conclude(job: Job, surface: Surface, settings: Settings, subject: Subject) -> None:
    effects = surface.effects
    job.results["VERDICT"] = effects.overall.verdict if effects else CANNOT_TELL
    if effects and effects.overall.verdict == CANNOT_TELL:
        job.warn(effects.verdict())
    if effects:
        job.conclude(effects.verdict())
    if surface.covariate:
        job.results["COVARIATE_EFFECT"], job.results["COVARIATE_SE"] = surface.covariate
        job.conclude(subject.covariate_sentence(surface.covariate))
    if settings.remove_trend and surface.decay:
        job.explain(say("The map shows what each earthquake's own level and decay leave."))
    job.warn(*surface.warnings)
    job.results["CV_RMSE"] = surface.cv_rmse(settings.method)
    job.info(say("The variogram is {variogram}.", variogram=surface.variogram))
    job.info(say("Leave-one-out rms: {cv_rmse:.3f}.", cv_rmse=job.results["CV_RMSE"]))


def _add_basins(job: Job, surface: Surface, basins: areas.Areas | None) -> None:
    """Without basins the layer is empty, so that a model's next step still finds it."""
    each = surface.effects.each if surface.effects else ()
    columns = writing.attributes(each, n=int, mean=float)
    columns["surf_mean"] = float, surface.basin_means
    columns.update(writing.attributes(each, contrast=float, se=float, p_value=float, p_holm=float))
    columns["raw_diff"] = float, [contrast.raw_difference for contrast in each]
    columns.update(writing.attributes(each, verdict=str, min_effect=float, reason=str))
    rows = writing.as_multi(basins.rows) if basins else writing.polygons([])
    columns["caption"] = str, basins.names if basins else []
    if basins and job.given("UNIT_FIELD") and job.text("UNIT_FIELD").lower() not in columns:
        columns = {job.text("UNIT_FIELD"): (str, basins.names), **columns}
    writing.add_layer(job, "BASIN_STATS", rows, columns, styles.basins)
