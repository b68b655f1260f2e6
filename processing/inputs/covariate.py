"""A raster that the ground's effect may follow, such as Vs30 or the depth of sediments."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

import numpy as np

from ...core.base.errors import InputError
from ...core.base.messages import say
from ...core.base.values import fold
from ...core.model.contrasts import NORMAL_95, Estimate
from ...core.surface.basins import FEWEST_SITES
from .. import parameters as p
from ..job import Job
from ..layers.reading import Rows
from .terrain import declared_unit, read_raster, read_terrain

IS_ELEVATION = "covariate_is_elevation"
"""In the configuration of a step whose covariate is known to be that."""
AS_SLOPE = "covariate_is_slope"
"""Likewise, of one that is to take the logarithm of such a raster's slope."""
_LEAST_SLOPE = 0.001  # under which a DEM's own noise prevails
_MISSING = (-999, -9999, -32768, -99999)  # as files write it without saying so
_HEIGHTS = re.compile(r"\b(dem|dtm|mdt|mde|srtm|gmted|etopo|elev|topo|altitud)")


class Covariate(NamedTuple):
    """Its ``values`` at the points, NaN where it has none."""

    values: np.ndarray
    name: str
    unit: str

    def finding(self, slope: Estimate) -> str:
        """For a round step that is about as large as the points' own differences."""
        if self.unit == AS_SLOPE:
            return say(
                "For each tenfold slope, intensity changes by {value:+.2f} degrees (95 % interval "
                "{low:+.2f} to {high:+.2f}).",
                kind="slope",
                value=slope.value,
                low=slope.value - NORMAL_95 * slope.se,
                high=slope.value + NORMAL_95 * slope.se,
            )
        step = 10.0 ** round(float(np.log10(np.nanstd(self.values))))
        value, se = slope.value * step, slope.se * step
        figures: dict[str, Any] = {
            "value": value,
            "low": value - NORMAL_95 * se,
            "high": value + NORMAL_95 * se,
            "step": step,
            "unit": self.unit or (say("unit") if step == 1 else say("units")),
            "name": self.name,
        }
        if abs(value) > NORMAL_95 * se:
            return say(
                "Intensity changes by {value:+.2f} degrees per {step:g} {unit} of {name} (95 % "
                "interval {low:+.2f} to {high:+.2f}).",
                kind="covariate",
                **figures,
            )
        return say(
            "Intensity is not shown to vary with {name}: {value:+.2f} degrees per {step:g} {unit} "
            "(95 % interval {low:+.2f} to {high:+.2f}).",
            kind="covariate",
            **figures,
        )


def covariate_parameter() -> p.Parameter:
    about = "Such as sediment depth, Vs30 or slope. Its effect is in degrees per unit."
    return p.raster_layer("COVARIATE", "Covariate", about)


def _described(job: Job) -> tuple[str, str]:
    """What to call it, and its unit: the one that it declares, or else what its name implies."""
    name, unit = job.input_names.get("COVARIATE", ""), declared_unit(job, "COVARIATE")
    if "vs30" in fold(name):
        return "Vs30", unit or "m/s"
    if job.algorithm.configuration.get(IS_ELEVATION) or _HEIGHTS.search(
        name.lower().replace("_", " ")
    ):
        return say("elevation"), unit or "m"
    return name, unit


def read_covariate(job: Job, rows: Rows) -> Covariate | None:
    if not job.given("COVARIATE"):
        return None
    if is_slope := job.algorithm.configuration.get(AS_SLOPE):
        gradient = np.tan(np.radians(read_terrain(job, "COVARIATE").slope(rows.lon, rows.lat)))
        values = np.log10(gradient.clip(_LEAST_SLOPE))
    else:
        values = read_raster(job, "COVARIATE", _MISSING).elevation(rows.lon, rows.lat)
    known = values[np.isfinite(values)]
    if len(known) < 2 * FEWEST_SITES or np.ptp(known) <= 1e-9 * np.abs(known).max():
        raise InputError.saying(
            "{COVARIATE} has a value at {count:,} of {total:,} points, and must vary among "
            "{fewest} or more.",
            remedy="Check its extent and its CRS.",
            count=len(known),
            total=len(rows),
            fewest=2 * FEWEST_SITES,
        )
    if len(known) < len(values):
        job.warn(
            say(
                "{COVARIATE} has no value at {count:,} of {total:,} points.",
                count=len(values) - len(known),
                total=len(rows),
            )
        )
    return Covariate(values, *((say("slope"), AS_SLOPE) if is_slope else _described(job)))
