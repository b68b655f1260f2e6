from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ....core.base.messages import say
from ....core.catalogue.ground import RepeatingGround
from ....core.catalogue.places import Sites
from ....core.catalogue.stack import FEWEST_REPORTS, Stack, stack
from ....core.felt.observations import Observations
from ....core.model.many_earthquakes import CatalogueModel, Records
from ....core.model.variogram import MODELS
from ....core.model.variogram_fit import VariogramChoice
from ....core.surface.interpolation import METHODS, Settings, Surface, interpolate
from ... import parameters as p
from ...base import Algorithm
from ...inputs import areas, points
from ...inputs.covariate import covariate_parameter, read_covariate
from ...inputs.masks import mask_parameters, read_mask
from ...inputs.residuals import Values, parameters_of_intensities, read_values_or_intensities
from ...inputs.units import Units, read_units, units_parameters
from ...job import Job
from ...layers import writing
from ...layers.rasters import add_raster
from ...layers.reading import Rows, field_of
from ...layers.residual_bands import band_levels
from ...layers.residual_layers import add_bands, add_basins, add_sites, add_stack
from ...reports.ground import Subject, conclude, conclude_surveys, name_the_map
from ...reports.page import add_report
from ...reports.surface import surface_report
from ...styles import residuals as styles
from ...translation import tr


class InterpolateResiduals(Algorithm):
    """Maps residuals by kriging or inverse distance, and tests basins or geological units.

    Given intensities, it computes the residuals itself, about the origin that you give, or the
    file's own, or else one that it locates. With the trend left in, this is the plain map of Le
    Goff et al. (2014), whose zero is the law. With it removed, zero is the ground outside the
    basins at the same distance.

    One model holds each earthquake's own level and decay, the basins, any covariate, correlated
    fields and each report's noise. So a basin's `contrast` with the ground outside, or with a
    reference unit, does not depend on the law. Its error allows for spatial correlation.

    One earthquake's map shows ground, source and path together. With several earthquakes and the
    trend removed, the map is of the ground that repeats, and `SKILL` is what it explains of
    earthquakes left out. If nothing repeats, it is left at zero. `STACK` shows the data themselves:
    each place's mean residual, with one value for each sequence.

    A `verdict` is `amplifies`, `attenuates`, `none` or `cannot_tell`. `min_effect` is the smallest
    effect that would have been seen. Each basin's verdict allows for testing many.

    The map is blank far from any point. A band's `differs` is 1 where the surface differs from zero
    at 95 %; the rest is hatched. The raster's second band is the error of a new observation or, for
    a catalogue, of the ground.
    """

    title = "Interpolate residuals onto basins"

    def define(self) -> list[p.Parameter]:
        reports = "Felt reports, the output of 'residuals', or any points with a value."
        value = "Without it, the residuals are computed from the intensities. A NULL is left out."
        by_points = "A field of the points that names their ground, such as a soil class."
        fitted = "Fitted, unless you give it."
        drift = "Basin membership becomes a drift term, so that the surface steps at their edges."
        cut = "Splits the bands at the basins' edges, and names the basin in each piece."
        reach = "By default it follows the correlation range and the local spacing."
        remove = "Maps what is left after each earthquake's own level and decay are taken out."
        step = "By default 0.5, or 0.2 for a catalogue's ground. One band is centred on zero."
        stats = (
            "Adds n, mean, surf_mean, contrast, se, p_value, p_holm, raw_diff, verdict, "
            "min_effect, reason, caption (its name), and mid_lon and mid_lat (amid its reports) "
            "to the basins."
        )
        means = (
            "For a catalogue: place, n_events (its sequences), their mean, se, and stands_out "
            "where three or more put that beyond its 95 % interval."
        )
        place = "Reports this near one place count as its own. By default it suits the extent."
        mapped = "The points, with the value that the surface was made from in mapped."
        return [
            p.source("POINTS", "Intensities or residuals", reports, p.POINT),
            p.field("VALUE_FIELD", "Value field", value, "POINTS", "residual", optional=True),
            *units_parameters(),
            p.field(
                "POINT_UNIT_FIELD", "Or units from the points", by_points, "POINTS", None, True
            ),
            *parameters_of_intensities(),
            covariate_parameter(),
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
                p.number("STACK_KM", "Radius of a place's mean (km)", place, least=0.001),
                p.number("BAND_STEP", "Width of a band", step, least=0.001),
                p.choice("MODEL", "Variogram model", "The shape of its rise.", MODELS),
                p.number("NUGGET", "Nugget", f"The variance at one place. {fitted}"),
                p.number("SILL", "Partial sill", f"The correlated variance. {fitted}"),
                p.number("RANGE_KM", "Range (km)", f"The practical range. {fitted}", least=0.001),
                p.number("POWER", "Inverse-distance power", "For METHOD idw.", 2, 0.1, 20),
            ),
            p.raster("SURFACE", "Residual surface", "Band 1 is the value, band 2 its error."),
            p.sink(
                "BANDS",
                "Residual bands",
                "Fields low, high, mid, differs, basin; for a catalogue, term.",
                p.POLYGON,
            ),
            p.sink("BASIN_STATS", "Basins", stats, p.POLYGON),
            p.sink("MAPPED", "Residuals as mapped", mapped, p.POINT),
            p.sink(
                "SITES",
                "Places that repeat",
                "Each place that reported several earthquakes: place, n_events, term, se and "
                "differs.",
                p.POINT,
            ),
            p.sink("STACK", "Mean residual of each place", means, p.POINT),
            p.report("the verdict, residual against distance, the variogram, and its errors."),
            QgsProcessingOutputNumber("CV_RMSE", tr("Leave-one-out rms error of the method")),
            QgsProcessingOutputNumber("SKILL", tr("The share explained in earthquakes left out")),
            QgsProcessingOutputNumber(
                "EDGE_EFFECT", tr("The step in degrees across the basins' edge")
            ),
            QgsProcessingOutputNumber("EDGE_SE", tr("The standard error of that step")),
            QgsProcessingOutputString("VERDICT", tr("The verdict on all the basins together")),
            QgsProcessingOutputNumber("COVARIATE_EFFECT", tr("Degrees per unit of the covariate")),
            QgsProcessingOutputNumber("COVARIATE_SE", tr("The standard error of that")),
        ]

    def compute(self, job: Job) -> None:
        read = read_values_or_intensities(job)
        rows, values, trend = read.rows, read.values, read.trend
        units = read_units(job, rows)
        basins, settings = units.areas if units else None, _settings(job, units)
        if not (trend and trend.has_distances) and (settings.remove_trend or basins):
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
        variance, covariate = points.read_variance(job, rows), read_covariate(job, rows)
        given = trend, variance, covariate.values if covariate else None
        polygons, progress = basins.polygons if basins else [], job.progress(6, 65)
        surface = interpolate(rows.lon, rows.lat, values, polygons, settings, progress, *given)
        names = basins.names if basins else []
        sites = _sites(job, read, surface)
        subject = Subject(values, names, trend, units.name if units else "", sites)
        conclude(job, surface, settings, subject, covariate)
        stacked = _stack(job, read, surface)
        name_the_map(job, surface, settings, subject, read.rows.has("ev_mean"), stacked)
        if trend and trend.survey is not None:
            conclude_surveys(job, Observations(rows.lon, rows.lat, values, variance), trend)

        levels = band_levels(surface, job.optional_number("BAND_STEP"))
        bands = {"value": surface.value, "standard error": surface.error}
        add_raster(job, "SURFACE", surface.grid, bands, styles.surface(levels))
        add_bands(job, surface, levels, polygons, names)
        add_basins(job, surface, basins, rows, bool(units and units.is_a_map))
        add_sites(job, sites)
        add_stack(job, stacked, _names(rows, stacked))
        if units and units.is_a_map:
            job.provenance.event["pooled"] = True
        if units and units.name:
            job.provenance.event["reference"] = units.name
        as_mapped = {**read.columns, "mapped": (float, surface.mapped)}
        writing.add_layer(job, "MAPPED", rows, as_mapped, styles.points("mapped"))
        add_report(job, surface_report, surface, settings, subject)


def _settings(job: Job, units: Units | None) -> Settings:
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
        reference=units.reference if units else None,
        edge_km=job.number("EDGE_KM"),
    )


def _sites(job: Job, read: Values, surface: Surface) -> Sites | None:
    """They come from the catalogue's model, even where the map does not."""
    rows, values, trend = read.rows, read.values, read.trend
    ground, places = surface.ground, surface.places
    if trend is None or places is None or not trend.codes.any():
        return None
    if ground is None and not job.given("SITES"):
        return None
    ground = ground or RepeatingGround(
        CatalogueModel(Records.at(places, values, trend), progress=job.cancel_check)
    )
    event = field_of(job, "EVENT_FIELD", rows, quiet=True)
    titles = rows.keys("ev_name" if rows.has("ev_name") else event)
    titles = read.columns.get("ev_name", (str, titles))[1]
    names = rows.keys(next(filter(rows.has, ("place", "name")), None))
    return Sites(ground, [names[k] for k in places.first], [titles[k] for k in places.first])


def _stack(job: Job, read: Values, surface: Surface) -> Stack | None:
    """Of the values as they are mapped; None for one earthquake."""
    rows, trend = read.rows, read.trend
    if trend is None or not trend.codes.any():
        return None
    values, km = np.asarray(surface.mapped), job.optional_number("STACK_KM")
    found = stack(rows.lon, rows.lat, values, trend.codes, trend.sequence_codes, km)
    if found.left_out.any():
        job.remark(
            say(
                "{STACK} leaves out the {count:,} reports of earthquakes that have under {fewest}.",
                count=int(found.left_out.sum()),
                fewest=FEWEST_REPORTS,
            )
        )
    return found


def _names(rows: Rows, stacked: Stack | None) -> list[str]:
    field = next(filter(rows.has, ("place", "name")), None)
    return rows.take(stacked.first).keys(field) if stacked else []
