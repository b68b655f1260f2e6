"""The ground that a surface is kept to: the land, the user's polygons, or both."""

from __future__ import annotations

from ...core.geometry.polygons import Geometry
from .. import parameters as p
from ..job import Job
from ..layers.reading import read_polygons


def mask_parameters() -> list[p.Parameter]:
    sea = "Blanks the sea, but not the towns on the coast."
    own = "Polygons to keep the map to, such as a finer coast or a country."
    return [
        p.in_dialog(p.flag("LAND_ONLY", "Land only", sea), True),
        *p.advanced(p.source("MASK", "Mask", own, p.POLYGON, optional=True)),
    ]


def read_mask(job: Job) -> Geometry | None:
    from shapely.ops import unary_union

    return unary_union(read_polygons(job, "MASK").shapes) if job.given("MASK") else None
