from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ....core.analysis.ground import of_any_points
from ....core.model.variogram import MODELS
from ....core.surface.interpolation import METHODS
from ... import parameters as p
from ...base import Algorithm
from ...inputs import areas, points
from ...inputs.case import begin
from ...inputs.covariate import covariate_kind_parameter, covariate_parameter
from ...inputs.events import events_parameters
from ...inputs.law import law_parameters, prior_parameter
from ...inputs.masks import mask_parameters
from ...inputs.points import points_parameters
from ...inputs.units import read_basins, units_parameters
from ...job import Job
from ...layers.results import add_results
from ...reports.page import add_report
from ...reports.surface import surface_report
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
            *_parameters_of_intensities(),
            covariate_parameter(),
            p.in_dialog(p.flag("REMOVE_TREND", "Remove the trend with distance", remove), True),
            *mask_parameters(),
            p.choice("METHOD", "Method", "Ordinary kriging, or inverse distance.", METHODS),
            p.flag("BASIN_DRIFT", "Let the surface step at basin edges", drift),
            p.flag("CUT_BY_BASINS", "Cut the bands by the basins", cut),
            *areas.grid_parameters(),
            *p.advanced(
                covariate_kind_parameter(),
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
        ground = of_any_points(begin(job).with_settings(basins=read_basins(job)))
        add_results(job, ground, BASIN_STATS="outlined")  # which the bands show through
        add_report(job, surface_report, ground)


def _parameters_of_intensities() -> list[p.Parameter]:
    """What a map needs besides, if its points have intensities and no residuals."""
    about = {each.name(): each for each in points_parameters(optional=True)}
    events, size, *rest = events_parameters()
    law, file = law_parameters()
    more = p.advanced(
        size, about["INTENSITY_FIELD"], about["MIN_INTENSITY"], file, prior_parameter()
    )
    return list(map(p.later, [events, *rest, law, *more]))
