"""What the user may decide of an analysis. Each setting is an algorithm's option, in lower case."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable, NamedTuple

import numpy as np

from ..felt.observations import DEFAULT_DEPTH_KM
from ..geometry.grid import Bounds
from ..geometry.polygons import Geometry
from ..laws.law import Law
from ..model.corrections import Corrections
from ..model.size_prior import SizePrior
from ..surface.profile import Terrain
from .table import Table

LOWEST_DEGREE = 2
USUAL_FIELDS = {
    "INTENSITY_FIELD": "intensity",
    "EVENT_FIELD": "event_id",
    "NRESP_FIELD": "nresp",
    "SURVEY_FIELD": "survey",
    "VALUE_FIELD": "residual",
    "DISTANCE_FIELD": "dist_km",
    "EVENTS_ID_FIELD": "event_id",
    "EVENTS_SIZE_FIELD": "magnitude",
    "EVENTS_DEPTH_FIELD": "depth_km",
    "EVENTS_I0_FIELD": "",
    "I0_FIELD": "i0",
    "TENDENCY_FIELD": "tendency",
    "NAME_FIELD": "",
    "DIP_FIELD": "",
    "DIP_DIR_FIELD": "",
    "TOP_FIELD": "",
    "BOTTOM_FIELD": "",
    "UNIT_FIELD": "",
    "POINT_UNIT_FIELD": "",
}
"""Each option that names a field, with the field that is taken if it is left out."""
CHOICES = {
    "weighting": ("distance", "none"),
    "search": ("plausible", "whole"),
    "covariate_as": ("auto", "elevation", "slope"),
}
Classes = Callable[[np.ndarray, np.ndarray], Mapping[str, Geometry]]
"""A map of classes: from some places, to the ground of each class around them."""


class Quantity(NamedTuple):
    """What varies from place to place, with its name and any unit that its source declares."""

    terrain: Terrain
    name: str = ""
    unit: str = ""


@dataclass(frozen=True)
class Settings:
    """The defaults are a study's. None leaves a thing to the data."""

    fields: Mapping[str, str] = field(default_factory=dict)
    """By the options of ``USUAL_FIELDS``, the field to read; empty to read none."""
    min_intensity: float = LOWEST_DEGREE
    """Lower degrees are left out."""
    law: Law | None = None
    """None chooses the one that suits each earthquake."""
    laws: Sequence[Law] = ()
    """More laws to try, beside those that suit, in the table of sensitivity."""
    variants: Sequence[Mapping[str, Any]] = ()
    """Rows of that table from earlier analyses, to be shown beside this one's."""
    instrumental: Collection[str] | None = None
    """The ids of the instrumental earthquakes. By default, those from 1960 on."""
    sigma: float | None = None
    """Replaces the law's σ of one report."""
    size_prior: SizePrior | None = None
    """Of a magnitude that the reports must give."""
    epicentre: tuple[float, float] | None = None
    """Longitude and latitude, of one earthquake."""
    size: float | None = None
    """Its magnitude; or its I0, if the law takes that."""
    i0: float | None = None
    """Its epicentral intensity, for its tendency."""
    depth_km: float = DEFAULT_DEPTH_KM
    """Of earthquakes whose depth is not given."""
    corrections: Corrections | None = None
    """What the ground adds at each site."""

    extent: Bounds | None = None
    """West, south, east and north of the maps."""
    cell_km: float | None = None
    """The side of their cells."""
    land_only: bool = True
    """Blanks the sea."""
    mask: Geometry | None = None
    """The ground to keep the maps to."""

    weighting: str = "distance"
    """Of rms[MI]: Bakun and Wentworth's taper, or ``none``."""
    search: str = "plausible"
    """Where its least value is sought; or ``whole``."""
    regions: str = "calibrated"
    """Its confidence contours; or ``bootstrap``."""
    resamples: int = 1000
    """Of that bootstrap."""
    seed: int = 0
    """Of its draws."""
    rms_levels: Sequence[float] = ()
    """Of the contours of rms[MI]."""
    mi_levels: Sequence[float] = ()
    """Of the contours of MI."""

    faults: Table | None = None
    """Traces or outlines, to be ranked as the source."""

    stepped: Sequence[Geometry] = ()
    """Polygons within which an intensity map may be a step higher."""
    by_hand: Table | None = None
    """Isoseismals, as polygons or closed lines by ``intensity``, that replace the field's own."""
    places: Table | None = None
    """The places whose histories are wanted."""

    complete_origins: bool = True
    """For residuals: an earthquake that lacks an origin or a size takes its reports'."""
    remove_event_mean: bool | None = None
    """From each residual. By default, in a catalogue whose trend is removed."""
    remove_trend: bool = True
    """Maps what each earthquake's own level and decay leave."""
    basins: Table | Classes | None = None
    """The basins or geological units to test."""
    reference: str = ""
    """The unit that the others are compared with."""
    edge_km: float = 0.0
    """Places this near a basin count as inside it."""
    covariate: Quantity | None = None
    """What the ground's effect may follow, such as Vs30."""
    covariate_as: str = "auto"
    """``elevation`` says that it is one, and ``slope`` takes the logarithm of its slope."""
    dem: Quantity | None = None
    """Elevations, to test height and slope by."""
    method: str = "kriging"
    """Of the residual map; or ``idw``."""
    model: str = "exponential"
    """Of its variogram; or ``spherical`` or ``gaussian``."""
    nugget: float | None = None
    """The variogram's variance at one place."""
    sill: float | None = None
    """Its correlated variance."""
    range_km: float | None = None
    """Its practical range."""
    power: float = 2.0
    """Of inverse distance."""
    basin_drift: bool = False
    """Lets the surface step at the basins' edges."""
    cut_by_basins: bool = False
    """Splits the bands at those edges."""
    reach_km: float | None = None
    """The map is blank beyond this distance from every report."""
    stack_km: float | None = None
    """Reports this near one place count as its own."""
    band_step: float | None = None
    """The width of a band of residuals, in degrees."""

    radii: bool | None = None
    """Whether a tendency comes with its isoseismals' radii. By default, for one earthquake."""
    zones: Table | None = None
    """Polygons to count the tendencies in, in place of regions that are drawn."""
    bandwidth_km: float | None = None
    """A fixed σ for the kernel that draws those."""

    name: str = ""
    """Of one earthquake, for its titles, in place of any that the file gives."""
    date: str = ""
    """Its date, likewise."""
    scale: str = ""
    """The scale of the degrees, such as EMS-98, for captions. Nothing is converted."""
