"""A raster that the ground's effect may follow, such as Vs30 or the depth of sediments."""

from __future__ import annotations

from ...core.analysis.settings import CHOICES, Quantity
from .. import parameters as p
from ..job import Job
from .terrain import declared_unit, read_raster, read_terrain

_MISSING = (-999, -9999, -32768, -99999)  # as files write it without saying so


def covariate_parameter() -> p.Parameter:
    about = "Such as sediment depth, Vs30 or slope. Its effect is in degrees per unit."
    return p.raster_layer("COVARIATE", "Covariate", about)


def covariate_kind_parameter() -> p.Parameter:
    about = (
        "'elevation' says that the covariate is one. 'slope' tests the logarithm of that "
        "elevation's slope instead. 'auto' goes by the raster's name."
    )
    return p.later(
        p.choice("COVARIATE_AS", "Take the covariate as", about, CHOICES["covariate_as"])
    )


def read_quantity(job: Job, name: str) -> Quantity | None:
    """Elevations are in metres, whatever unit they declare."""
    if not job.given(name):
        return None
    if name == "DEM" or (job.definition("COVARIATE_AS") and job.choice("COVARIATE_AS") != "auto"):
        return Quantity(read_terrain(job, name, _MISSING), job.input_names[name], "m")
    raster = read_raster(job, name, _MISSING)
    return Quantity(raster, job.input_names[name], declared_unit(job, name))
