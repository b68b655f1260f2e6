"""An epicentre that is typed becomes the study's given origin, so that every step has the one."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsLayerMetadata, QgsPointXY

from ..compat import plain
from ..inputs.events import typed_origin
from ..inputs.law import given_law
from ..layers.coordinates import Reprojection
from ..styles import intensities as styles
from .radii import store_rows
from .steps import Steps


def place_epicentre(steps: Steps) -> None:
    """The file's magnitude, depth, name and date stand."""
    job, law = steps.job, given_law(steps.job)
    typed = typed_origin(job, bool(law and law.takes_i0), sized=False)
    if steps.filled("earthquakes"):
        layer = steps.layer("earthquakes")
        x, y = Reprojection(layer.crs(), job.context.transformContext()).xy(typed.lon, typed.lat)
        point = QgsGeometry.fromPointXY(QgsPointXY(x[0], y[0]))
        layer.dataProvider().changeGeometryValues({row.id(): point for row in layer.getFeatures()})
        return
    points = steps.layer("points")
    ids = map(plain, points.uniqueValues(points.fields().lookupField("event_id")))
    fields = {"event_id": str, "magnitude": float, "depth_km": float, "date": str, "name": str}
    size = None if typed.takes_i0 else job.optional_number("SIZE")
    values = [next(filter(None, ids), None), size, job.number("DEPTH_KM"), None, None]
    row = QgsGeometry.fromPointXY(QgsPointXY(typed.lon[0], typed.lat[0])), values
    metadata = QgsLayerMetadata()
    metadata.setKeywords({"macroseis": ["importintensities", "EVENTS"]})
    store_rows(steps, "earthquakes", "Point", fields, [row], styles.epicentres, metadata)
