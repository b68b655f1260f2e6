"""Ruptures, from any layer of polygons or traces."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.analysis.table import SOLID, Table, plain_rows
from ...core.geometry.polygons import Geometry
from .. import parameters as p
from ..job import Job
from ..layers.coordinates import Reprojection
from ..layers.reading import is_empty, read_rows, reprojection


def ruptures_parameter() -> p.Parameter:
    about = (
        "The output of 'importruptures', or any polygons with depths in Z, or traces, which stand "
        "for vertical faults 15 km deep. With several earthquakes, each needs its event_id."
    )
    return p.source("RUPTURES", "Ruptures", about, p.POLYGON, p.LINE, optional=True)


def _shape(geometry: QgsGeometry, transform: Reprojection) -> Geometry | None:
    """Each line or outer ring, with its Z; None unless all of it is on the Earth."""
    from shapely.geometry import MultiLineString, MultiPolygon, Polygon

    is_trace = geometry.type() == QgsWkbTypes.GeometryType.LineGeometry
    outlines = []
    for part in () if geometry.isEmpty() else geometry.constParts():
        line = part.exteriorRing() if hasattr(part, "exteriorRing") else part
        x, y, z = np.reshape([(v.x(), v.y(), v.z()) for v in line.vertices()], (-1, 3)).T
        if len(x) > (1 if is_trace else 3):
            outlines.append(np.column_stack([*transform.lonlat(x, y), np.nan_to_num(z)]))
    if not outlines or np.isnan(np.concatenate(outlines)).any():
        return None
    return MultiLineString(outlines) if is_trace else MultiPolygon(list(map(Polygon, outlines)))


def with_depths(job: Job, rows: Table) -> Table:
    transform = reprojection(job, rows)
    shapes = [_shape(feature.geometry(), transform) for feature in rows.stored.features]
    return replace(rows, geometry=SOLID, shapes=shapes)


def read_ruptures(job: Job) -> Table | None:
    if not job.given("RUPTURES"):
        return None
    return (
        plain_rows(0) if is_empty(job, "RUPTURES") else with_depths(job, read_rows(job, "RUPTURES"))
    )


def read_faults(job: Job) -> Table | None:
    return with_depths(job, read_rows(job, "FAULTS")) if job.given("FAULTS") else None
