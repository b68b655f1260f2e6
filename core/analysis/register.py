"""The register of a study's tables, the steps that make them, and the figures that show them."""

from __future__ import annotations

from typing import NamedTuple


class Step(NamedTuple):
    """The algorithm that runs it alone; and about how long it takes, beside the others."""

    title: str
    algorithm: str
    effort: float = 1.0


class Entry(NamedTuple):
    """A table or a raster. It is the ``output`` of a step, or data if the step is an import.

    ``fields`` are those that it always has, beside any that pass through from its input.
    """

    step: str
    output: str
    title: str
    style: str
    fields: str = ""

    @property
    def algorithm(self) -> str:
        return STEPS[self.step].algorithm

    @property
    def is_data(self) -> bool:
        return self.step.startswith("import")

    @property
    def is_raster(self) -> bool:
        return self.output in ("SURFACE", "GRID")


class Figure(NamedTuple):
    """It is made if its first table has rows. A catalogue's may have other tables."""

    stem: str
    title: str
    tables: str
    of_a_catalogue: str = ""


STEPS = {
    "import": Step("Import", "importintensities"),
    "import_radii": Step("Radii", "importevents"),
    "import_ruptures": Step("Rupture", "importruptures"),
    "import_isoseismals": Step("Radii", "isoseismalradii"),
    "witnesses": Step("Witnesses", "aggregatewitnesses"),
    "location": Step("Location", "locate", 10),
    "maximum": Step("Maximum intensity", "maximumintensity", 10),
    "histories": Step("Histories", "placehistory", 2),
    "attenuation": Step("Attenuation", "attenuationmap", 5),
    "shaking": Step("Isoseismals", "intensitymap", 5),
    "classic": Step("rms[MI]", "bakunwentworth", 5),
    "sensitivity": Step("Sensitivity", "locate", 8),
    "catalogue": Step("Revised catalogue", "revisecatalogue", 3),
    "faults": Step("Faults", "rankfaults", 4),
    "residuals": Step("Residuals", "residuals"),
    "ground": Step("Residual map", "interpolateresiduals", 8),
    "elevation": Step("Elevation", "interpolateresiduals", 5),
    "slope": Step("Slope", "interpolateresiduals", 5),
    "tendency": Step("Tendency", "tendencyfrompoints", 2),
    "listed_tendency": Step("Tendency from radii", "classifytendency"),
    "drawn_radii": Step("Radii", "isoseismalradii"),
    "drawn_tendency": Step("Tendency from radii", "classifytendency"),
    "any_route": Step("Tendency", "classifytendency"),
    "regions": Step("Regions", "regionalise", 2),
}

_CENTRE = "event_id n mi mi_low mi_high warning lon lat law"
_WEIGHTS = "p_vhigh p_high p_medium p_low p_vlow"
_CLASS = "tendency basis b3 rms warning"
_DEGREE = "event_id intensity label"
# fmt: off
TABLES = {
    "points": Entry("import", "OUTPUT", "Intensity", "felt", "intensity"),
    "earthquakes": Entry("import", "EVENTS", "Given epicentre", "epicentres"),
    "rejected": Entry("import", "REJECTED", "Rejected rows", "", "line reason text file"),
    "ruptures": Entry("import_ruptures", "OUTPUT", "Rupture", "ruptures"),
    "listed_radii": Entry("import_radii", "OUTPUT", "Epicentres with radii", "epicentres"),
    "drawn": Entry("import_isoseismals", "ISOSEISMALS", "Isoseismals as drawn", "drawn", _DEGREE),
    "cells": Entry("witnesses", "OUTPUT", "Intensity", "felt", "event_id intensity nresp i_sd"),
    "centre": Entry("location", "CENTRE", "From the intensities", "centre",
                    f"{_CENTRE} radius_km shake_lon shake_lat"),
    "confidence": Entry("location", "CONFIDENCE", "Confidence region", "confidence",
                        "event_id level radius_km"),
    "maximum": Entry("maximum", "ZONES", "Maximum intensity", "maximum", f"{_DEGREE} inferred"),
    "maximum_surface": Entry("maximum", "SURFACE", "Maximum intensity surface", "intensity"),
    "reported": Entry("maximum", "REPORTED", "Reported", "reported", "place intensity event_id"),
    "histories": Entry("histories", "OUTPUT", "Histories", "felt",
                       "place event_id date dist_km intensity i_low i_high documented residual"),
    "attenuation": Entry("attenuation", "REGIONS", "Degrees lost in 50 km", "losses",
                         f"low high loss se n dominant {_WEIGHTS}"),
    "attenuation_surface": Entry("attenuation", "SURFACE", "Attenuation surface", "loss_raster"),
    "isoseismals": Entry("shaking", "ISOSEISMALS", "Isoseismals", "isoseismals",
                         f"{_DEGREE} inferred on_data"),
    "outlines": Entry("shaking", "OUTLINES", "Isoseismal lines", "outlines", f"{_DEGREE} inferred"),
    "radii": Entry("shaking", "RADII", "Epicentre and radii", "epicentres",
                   "event_id n i0 i0_low i0_high r_2 r_12 law warning"),
    "intensity_surface": Entry("shaking", "SURFACE", "Intensity surface", "intensity"),
    "classic_centre": Entry("classic", "CENTRE", "Intensity centre", "centre", f"{_CENTRE} rms0"),
    "rms_contours": Entry("classic", "RMS_CONTOURS", "rms[MI] contours", "rms", "event_id rms_mi"),
    "mi_contours": Entry("classic", "MI_CONTOURS", "MI contours", "mi", "event_id mi"),
    "classic_confidence": Entry("classic", "CONFIDENCE", "Confidence: rms[MI]", "rms_confidence",
                                "event_id level radius_km rms_mi"),
    "classic_lines": Entry("classic", "CONFIDENCE_LINES", "Contours of rms[MI]", "rms_lines",
                           "event_id level rms_mi closing"),
    "rms_bands": Entry("classic", "RMS_BANDS", "rms[MI]", "rms_bands", "event_id low high"),
    "rms_surface": Entry("classic", "GRID", "rms[MI] grid", "rms_grid"),
    "sensitivity": Entry("sensitivity", "SENSITIVITY", "Variants", "variants",
                         "event_id variant law n lon lat mi apart_km"),
    "influence": Entry("sensitivity", "INFLUENCE", "Influence of each report", "influence",
                       "shift_km shift_mi rerun"),
    "catalogue": Entry("catalogue", "OUTPUT", "Revised catalogue", "catalogue",
                       "event_id date name n imax i0 mw mw_sd mw_from mw_macro loc_from quality"),
    "faults": Entry("faults", "OUTPUT", "Probability of each fault", "faults",
                    "event_id fault prob mw mw_low mw_high dip_az reason"),
    "fault_rupture": Entry("faults", "RUPTURE", "Likeliest rupture", "fault_rupture",
                           "event_id fault prob mw top_km bottom_km"),
    "residuals": Entry("residuals", "OUTPUT", "Residuals", "residual",
                       "dist_km i_obs i_pred residual law"),
    "residual_bands": Entry("ground", "BANDS", "Residual", "bands", "low high mid basin differs"),
    "residuals_mapped": Entry("ground", "MAPPED", "Residual at a point", "mapped", "mapped"),
    "residual_surface": Entry("ground", "SURFACE", "Residual surface", "surface"),
    "sites": Entry("ground", "SITES", "Time after time", "sites", "place n_events term se differs"),
    "stack": Entry("ground", "STACK", "Mean residual", "stack", "place n_events mean stands_out"),
    "basins": Entry("ground", "BASIN_STATS", "Basin or unit", "basins",
                    "n mean contrast se p_value p_holm verdict min_effect reason caption"),
    "residuals_with_dem": Entry("elevation", "MAPPED", "Residuals as mapped", "mapped", "mapped"),
    "residuals_with_slope": Entry("slope", "MAPPED", "Residuals as mapped", "mapped", "mapped"),
    "tendency": Entry("tendency", "OUTPUT", "Attenuation", "tendency", f"i0 {_CLASS} {_WEIGHTS}"),
    "listed_tendency": Entry("listed_tendency", "OUTPUT", "Attenuation by radii", "tendency",
                             _CLASS),
    "drawn_radii": Entry("drawn_radii", "OUTPUT", "Centre of the highest", "epicentres",
                         "event_id i0 r_2 r_12 warning"),
    "drawn_tendency": Entry("drawn_tendency", "OUTPUT", "Attenuation by isoseismals", "tendency",
                            _CLASS),
    "tendencies": Entry("any_route", "OUTPUT", "Attenuation by any route", "tendency",
                        f"event_id tendency by_radii by_points {_WEIGHTS}"),
    "regions": Entry("regions", "OUTPUT", "Prevailing", "regions", f"n dominant {_WEIGHTS}"),
    "weak_support": Entry("regions", "WEAK", "Weak support", "weak", "beyond_km"),
}

# "felt" stands for the reports or their cells, and "classes" for the tendencies by every route.
FIGURES = (
    Figure("isoseismals", "What was felt", "isoseismals outlines felt ruptures"),
    Figure("drawn_isoseismals", "The isoseismals as drawn", "drawn drawn_radii"),
    Figure("maximum", "The strongest shaking felt", "maximum reported"),
    Figure("location", "Where and how large", "centre confidence felt ruptures",
           "centre earthquakes"),
    Figure("catalogue", "The catalogue, revised", "", "catalogue"),
    Figure("rms", "Bakun and Wentworth's contours",
           "classic_lines rms_bands confidence mi_contours classic_centre felt earthquakes"),
    Figure("faults", "Which fault it was", "faults fault_rupture felt", "fault_rupture"),
    Figure("residuals", "Where it shook more, and less",
           "residual_bands residuals_mapped basins geology ruptures",
           "stack residual_bands basins geology"),
    Figure("attenuation", "How fast intensity decays", "attenuation"),
    Figure("tendency", "How attenuation varies", "regions classes"),
)
# fmt: on


def outputs_of(algorithm: str) -> dict[str, Entry]:
    """The entries that an algorithm writes, by the names of its outputs."""
    entries = (entry for entry in TABLES.values() if entry.algorithm == algorithm)
    return {entry.output: entry for entry in reversed(list(entries))}
