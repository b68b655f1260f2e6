from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ....core.surface.correlated import VariogramChoice
from ....core.surface.interpolation import METHODS, Settings, Surface, interpolate
from ....core.surface.variogram import MODELS
from ... import parameters as p
from ...base import Algorithm
from ...compat import tr
from ...inputs.areas import Areas, areas_parameters, grid_parameters, read_areas, read_bounds
from ...inputs.points import read_values, values_parameters
from ...job import Job
from ...layers import writing
from ...layers.rasters import add_raster
from ...layers.residual_bands import band_levels, residual_bands
from ...reports.page import add_report
from ...reports.surface import surface_report
from ...styles import residuals as styles


class InterpolateResiduals(Algorithm):
    """Maps residuals by kriging or inverse distance, and tests whether basins amplify.

    The variogram, nugget included, is fitted by restricted maximum likelihood. The raster's second
    band is the standard error of a new observation about the surface. Ground far from any point
    stays blank.

    Each basin's `contrast` is its difference from the ground outside all basins, by generalised
    least squares. Its error allows for spatial correlation, since a plain t-test finds effects
    that are not there. With many basins, read `p_holm` in place of `p_value`.
    """

    title = "Interpolate residuals onto basins"

    def define(self) -> list[p.Parameter]:
        fitted = "Fitted, unless you give it."
        drift = "Basin membership becomes a drift term, so that the surface steps at their edges."
        cut = "Splits the bands at the basins' edges, and names the basin in each piece."
        reach = (
            "The map is blank farther than this from a point. By default it suits their spacing."
        )
        stats = "Adds n, mean, surf_mean, contrast, se, p_value, p_holm and raw_diff to the basins."
        return [
            *values_parameters(),
            *areas_parameters("BASINS", "Basins", "Polygons, which may overlap or be invalid."),
            p.choice("METHOD", "Method", "Ordinary kriging, or inverse distance.", METHODS),
            p.flag("BASIN_DRIFT", "Let the surface step at basin edges", drift),
            p.flag("CUT_BY_BASINS", "Cut the bands by the basins", cut),
            *grid_parameters(),
            *p.advanced(
                p.number("REACH_KM", "Greatest distance from a point (km)", reach, least=0.001),
                p.number("BAND_STEP", "Width of a band", "By default, a round one.", least=0.001),
                p.choice("MODEL", "Variogram model", "The shape of its rise.", MODELS),
                p.number("NUGGET", "Nugget", f"The variance at one place. {fitted}"),
                p.number("SILL", "Partial sill", f"The correlated variance. {fitted}"),
                p.number("RANGE_KM", "Range (km)", f"The practical range. {fitted}", least=0.001),
                p.number("POWER", "Inverse-distance power", "For METHOD idw.", 2, 0.1, 20),
            ),
            p.raster("SURFACE", "Residual surface", "Band 1 is the value, band 2 its error."),
            p.sink("BANDS", "Residual bands", "Polygons with low, high, mid and basin.", p.POLYGON),
            p.sink("BASIN_STATS", "Basins", stats, p.POLYGON),
            p.report("the verdict on the basins, the variogram, and leave-one-out errors."),
            QgsProcessingOutputNumber("CV_RMSE", tr("Leave-one-out rms error of the method")),
        ]

    def compute(self, job: Job) -> None:
        rows, values = read_values(job, job.progress(0, 3))
        basins, settings = read_areas(job, "BASINS", job.progress(3, 6)), _settings(job)
        polygons = basins.polygons if basins else []
        surface = interpolate(rows.lon, rows.lat, values, polygons, settings, job.progress(6, 65))
        job.warn(*surface.warnings)
        job.results["CV_RMSE"] = surface.cv_rmse(settings.method)
        job.info(f"The variogram is {surface.variogram}.")
        job.info(f"Leave-one-out rms: {job.results['CV_RMSE']:.3f}.")
        levels = band_levels(surface, job.optional_number("BAND_STEP"))
        bands = {"value": surface.value, "standard error": surface.error}
        add_raster(job, "SURFACE", surface.grid, bands, styles.surface(levels))
        if job.given("BANDS"):
            cut = job.flag("CUT_BY_BASINS")
            found = residual_bands(surface, levels, polygons, cut, job.progress(65, 80))
            names: dict[int | None, str] = dict(enumerate(basins.names if basins else []))
            columns = writing.attributes(found, low=float, high=float)
            columns["mid"] = float, [round((band.low + band.high) / 2, 10) for band in found]
            columns["basin"] = str, [names.get(band.basin) for band in found]
            shapes = writing.polygons([band.shape for band in found])
            writing.add_layer(job, "BANDS", shapes, columns, styles.bands(levels))
        _add_basins(job, surface, basins)
        add_report(job, surface_report, surface, settings, values, basins.names if basins else [])


def _settings(job: Job) -> Settings:
    given = (job.optional_number(name) for name in ("NUGGET", "SILL", "RANGE_KM"))
    return Settings(
        method=job.choice("METHOD"),
        variogram=VariogramChoice(job.choice("MODEL"), *given),
        drift=job.flag("BASIN_DRIFT"),
        power=job.number("POWER"),
        bounds=read_bounds(job),
        cell_km=job.optional_number("CELL_KM"),
        reach_km=job.optional_number("REACH_KM"),
    )


def _add_basins(job: Job, surface: Surface, basins: Areas | None) -> None:
    """Without basins the layer is empty, so that a model's next step still finds it."""
    each = surface.effects.each if surface.effects else ()
    if surface.effects:
        job.info(surface.effects.verdict())
    columns = writing.attributes(each, n=int, mean=float)
    columns["surf_mean"] = float, surface.basin_means
    columns.update(writing.attributes(each, contrast=float, se=float, p_value=float, p_holm=float))
    columns["raw_diff"] = float, [contrast.raw_difference for contrast in each]
    rows = writing.as_multi(basins.rows) if basins else writing.polygons([])
    writing.add_layer(job, "BASIN_STATS", rows, columns, styles.basins)
