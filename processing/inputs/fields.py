"""The parameters of the maps of shaking."""

from __future__ import annotations

from ...core.analysis.work import Work
from .. import parameters as p
from ..job import Job
from ..layers.reading import read_polygons
from ..styles.colours import PALETTES
from . import areas
from .case import begin
from .corrections import corrections_parameters
from .events import events_parameters
from .law import law_parameters, prior_parameter
from .masks import mask_parameters
from .points import points_parameters


def colours_parameter() -> p.Parameter:
    about = "Ours, which keep their order in grey and for the colour-blind, or ShakeMap's."
    return p.choice("COLOURS", "Colours", about, PALETTES)


def field_parameters(several: bool = False) -> list[p.Parameter]:
    basins = "Polygons within which the shaking may be a step higher. The step is fitted."
    return [
        *points_parameters(optional=True),
        *events_parameters(several),
        *law_parameters(),
        prior_parameter(),
        *mask_parameters(),
        colours_parameter(),
        *p.advanced(p.source("BASINS", "Basins", basins, p.POLYGON, optional=True)),
        *corrections_parameters(),
        *areas.grid_parameters(),
    ]


def begin_mapping(job: Job) -> Work:
    work = begin(job)
    if job.given("BASINS"):
        return work.with_settings(stepped=read_polygons(job, "BASINS").shapes)
    return work
