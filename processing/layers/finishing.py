"""Styles and metadata for a job's layers, kept with the files so that they open styled anywhere."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsRasterLayer, QgsVectorLayer

from ..job import Job, Output
from .destinations import split_destination
from .provenance import layer_metadata


def finish(job: Job, context: QgsProcessingContext) -> None:
    for output in job.outputs:
        where = job.results[output.name]
        layer = _open(output, where, context) if output.style else None
        if layer is None or not layer.isValid() or not output.style:
            continue
        layer.setMetadata(layer_metadata(job, output.name))
        if layer.isSpatial():
            output.style(layer)
        if Path(split_destination(where)[0]).is_file():
            save_style(layer)
        if job.simulated and context.willLoadLayerOnCompletion(where):
            details = context.layerToLoadOnCompletionDetails(where)
            details.name, details.forceName = f"{details.name} (simulated)", True


def _open(output: Output, where: str, context: QgsProcessingContext) -> Any:
    """The very layer that the user will see, if it is to be loaded; else one that we close."""
    if context.willLoadLayerOnCompletion(where) or not Path(split_destination(where)[0]).is_file():
        return QgsProcessingUtils.mapLayerFromString(where, context)
    return QgsRasterLayer(where) if output.is_raster else QgsVectorLayer(where)


def save_style(layer: Any) -> None:
    """Store the style and metadata inside a GeoPackage, or beside any other file."""
    if layer.isSpatial():
        if isinstance(layer, QgsVectorLayer) and layer.storageType() == "GPKG":
            table = split_destination(layer.source())[1] or Path(layer.source()).stem
            layer.saveStyleToDatabase(table, "Macroseis", True, "")
        else:
            layer.saveNamedStyle(layer.styleURI())
    layer.saveDefaultMetadata()
