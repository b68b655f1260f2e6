"""What the ground's effect may follow, such as Vs30 or the depth of sediments."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

import numpy as np

from ..base.errors import InputError
from ..base.messages import say
from ..base.values import fold
from ..model.contrasts import NORMAL_95, Estimate
from ..surface.basins import FEWEST_SITES
from .table import Table
from .work import Work

_SLOPE = "slope"
_LEAST_SLOPE = 0.001  # under which a DEM's own noise prevails
_HEIGHTS = re.compile(r"\b(dem|dtm|mdt|mde|srtm|gmted|etopo|elev|topo|altitud)")


class Covariate(NamedTuple):
    """Its ``values`` at the points, NaN where it has none."""

    values: np.ndarray
    name: str
    unit: str

    def finding(self, slope: Estimate) -> str:
        """For a round step that is about as large as the points' own differences."""
        if self.unit == _SLOPE:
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


def covariate_at(work: Work, rows: Table) -> Covariate | None:
    if work.settings.covariate is None:
        return None
    terrain, name, unit = work.settings.covariate
    if work.settings.covariate_as == _SLOPE:
        gradient = np.tan(np.radians(terrain.slope(rows.lon, rows.lat)))
        values = np.log10(gradient.clip(_LEAST_SLOPE))
        name, unit = say("slope"), _SLOPE
    else:
        values = terrain.elevation(rows.lon, rows.lat)
        is_height = _HEIGHTS.search(name.lower().replace("_", " "))
        if "vs30" in fold(name):
            name, unit = "Vs30", unit or "m/s"
        elif is_height or work.settings.covariate_as == "elevation":
            name, unit = say("elevation"), unit or "m"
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
        work.warn(
            say(
                "{COVARIATE} has no value at {count:,} of {total:,} points.",
                count=len(values) - len(known),
                total=len(rows),
            )
        )
    return Covariate(values, name, unit)
