"""The science, on arrays. Nothing here imports QGIS, Qt or GDAL.

Coordinates are WGS84 degrees, longitude first; distances are kilometres on the ellipsoid.
scipy, shapely and pyproj are imported inside the functions that use them, so that QGIS starts
fast, and starts even when one of them is missing. The public names are loaded on first use.
"""

import importlib
from typing import Any

from . import earlier_names

earlier_names.install()

_PUBLIC = {
    "analysis.entry": "analyse",
    "analysis.analysis": "Analysis",
    "analysis.reports": "Reports",
    "base.errors": "MacroseisError",
    "felt.observations": "Events Limits Observations Paths",
    "felt.intensity": "parse_intensity roman",
    "felt.places": "gather",
    "readers.intensities": "read_intensities",
    "readers.events": "read_events",
    "readers.ruptures": "read_rupture",
    "laws.catalogue": "get_law",
    "laws.lawfile": "read_law write_law",
    "laws.magnitudes": "convert",
    "laws.source": "Source",
    "laws.validation": "validate score",
    "model.kriging": "krige",
    "model.many_earthquakes": "CatalogueModel Records",
    "model.trend": "Trend",
    "location.bakun_wentworth": "bakun_wentworth",
    "location.earthquakes": "from_origin from_reports",
    "location.locate": "locate",
    "sources.box": "boxer",
    "sources.depth": "estimate_depth",
    "catalogue.attenuation": "attenuation_of",
    "catalogue.ground": "RepeatingGround",
    "catalogue.stack": "stack",
    "tendency.adaptive": "adapt",
    "tendency.classify": "classify",
    "tendency.points": "tendency_odds",
    "tendency.radii": "measure",
    "tendency.regions": "smooth tabulate",
    "fitting.intensity_law": "fit_law",
    "fitting.lg": "fit_lg",
    "fitting.radius_laws": "fit_radii",
    "surface.idw": "inverse_distance",
    "surface.interpolation": "interpolate",
    "surface.profile": "residual_profile",
    "surface.residuals": "residuals",
    "surface.sites": "basin_terms site_terms",
    "shaking.field": "ShakingField",
    "shaking.history": "history_at",
    "shaking.isoseismals": "draw",
}
_HOMES = {name: module for module, names in _PUBLIC.items() for name in names.split()}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    public = getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)
    if name != "analyse" and (name == "ShakingField" or not isinstance(public, type)):
        forgiving = importlib.import_module(f"{__name__}.analysis.arguments").forgiving
        if isinstance(public, type):
            public.__init__ = forgiving(public.__init__)  # type: ignore[misc]
        else:
            public = forgiving(public)
    return globals().setdefault(name, public)
