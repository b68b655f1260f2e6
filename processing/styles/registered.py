"""The style that the register of tables names for each, made to suit its values."""

from __future__ import annotations

from typing import Any, Callable

from ...core.analysis.felt import degree
from ...core.analysis.table import Table
from ..job import Style
from . import faults, intensities, location, residuals, tendencies


def _degrees(table: Table) -> Any:
    return table.numbers("intensity", degree) if table.has("intensity") else []


def _whole(table: Table) -> list[int]:
    return [int(value) for value in _degrees(table) if value == value]


_FIXED: dict[str, Style] = {
    "": lambda layer: None,
    "epicentres": intensities.epicentres,
    "outlines": intensities.outlines,
    "ruptures": location.ruptures,
    "variants": location.variants,
    "influence": location.influence,
    "catalogue": location.catalogue,
    "faults": faults.ranked,
    "fault_rupture": faults.likeliest_rupture,
    "confidence": location.confidence,
    "rms": location.rms_contours,
    "mi": location.mi_contours,
    "rms_confidence": location.confidence_outlines,
    "rms_lines": location.confidence_lines,
    "residual": residuals.points("residual"),
    "mapped": residuals.points("mapped"),
    "outlined": residuals.basin_outlines,
    "sites": residuals.sites,
    "stack": residuals.stack,
    "tendency": tendencies.epicentres,
    "regions": tendencies.regions,
    "weak": tendencies.weak,
}
# Each takes a table or a raster, and the palette of degrees.
_SUITED: dict[str, Callable[[Any, str], Style]] = {
    "felt": lambda table, _: intensities.felt_points(_degrees(table), kinds=table.keys("kind")),
    "reported": lambda table, palette: intensities.felt_points(_degrees(table), palette),
    "isoseismals": lambda table, palette: intensities.degree_areas(_whole(table), palette),
    "drawn": lambda table, palette: intensities.degree_areas(_whole(table), palette, True),
    "maximum": lambda table, palette: intensities.maximum_zones(_whole(table), palette),
    "intensity": lambda _, palette: intensities.intensity_raster(palette),
    "centre": lambda table, _: location.centre(table.facts["size"]),
    "rms_grid": lambda raster, _: location.rms_grid(raster.facts["highest"]),
    "rms_bands": lambda table, _: location.rms_bands(table.facts["levels"]),
    "bands": lambda table, _: residuals.bands(table.facts["levels"]),
    "surface": lambda raster, _: residuals.surface(raster.facts["levels"]),
    "basins": lambda table, _: (
        residuals.basin_outlines if table.facts["is_a_map"] else residuals.basins
    ),
    "losses": lambda table, _: tendencies.losses(table.facts["levels"]),
    "loss_raster": lambda raster, _: tendencies.loss_raster(raster.facts["levels"]),
}


def style_for(name: str, result: Any, palette: str = "macroseis") -> Style:
    return _FIXED[name] if name in _FIXED else _SUITED[name](result, palette)
