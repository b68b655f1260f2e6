"""Styles and metadata for a job's layers, kept with the files so that they open styled anywhere."""

from __future__ import annotations

from collections import deque
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
)

from ..job import Job, Output
from .destinations import split_destination
from .metadata import layer_metadata, run_of
from .rasters import run_on
from .stacking import Grouping
from .stored_styles import open_layer, store_style

# QGIS keeps only a pointer to a post-processor, so those of the latest runs are held here.
_GROUPINGS: deque[Grouping] = deque(maxlen=2000)


class Finishing:
    """What is left for the main thread. It keeps no job, whose context dies with the worker."""

    def __init__(self, job: Job) -> None:
        self.results, self._simulated = job.results, job.provenance.simulated
        self._title = job.algorithm.displayName()
        self._outputs = [output for output in job.outputs if output.style]
        run, titles = (
            run_of(job),
            {o.name: job.definition(o.name).description() for o in self._outputs},
        )
        self.metadata = {name: layer_metadata(run, name, title) for name, title in titles.items()}

    def apply(self, context: QgsProcessingContext) -> None:
        group, number = self._title, 1
        while context.project() and context.project().layerTreeRoot().findGroup(group):
            number += 1
            group = f"{self._title} ({number})"
        for output in self._outputs:
            where, metadata = self.results[output.name], self.metadata[output.name]
            file, table = split_destination(where)
            on_disk, loading = Path(file).is_file(), context.willLoadLayerOnCompletion(where)
            if on_disk:
                _store(output, metadata, file, table or Path(file).stem)
            if loading or not on_disk:  # Processing loads a layer without its stored style
                _dress(QgsProcessingUtils.mapLayerFromString(where, context), output, metadata)
            if loading and output.is_spare:
                wanted = context.layersToLoadOnCompletion()
                context.setLayersToLoadOnCompletion({k: v for k, v in wanted.items() if k != where})
            elif loading:
                details = context.layerToLoadOnCompletionDetails(where)
                _GROUPINGS.append(Grouping(group))
                details.setPostProcessor(_GROUPINGS[-1])
                if self._simulated:
                    details.name, details.forceName = f"{details.name} (simulated)", True


def _dress(layer: Any, output: Output, metadata: Any) -> None:
    if layer is not None and layer.isValid():
        layer.setMetadata(metadata)
        if output.is_raster:
            run_on(layer)
        if output.style and layer.isSpatial():
            output.style(layer)


def _store(output: Output, metadata: Any, file: str, table: str) -> None:
    """Keep the style and metadata inside a GeoPackage, or beside any other file."""
    packaged = file.lower().endswith(".gpkg")
    source = f"{file}|layername={table}" if packaged else file
    layer = QgsRasterLayer(source) if output.is_raster else open_layer(source)
    if not layer.isValid():
        return
    _dress(layer, output, metadata)
    if layer.isSpatial() and packaged:
        store_style(layer, file, table)
    elif layer.isSpatial():
        layer.saveNamedStyle(layer.styleURI())
    if output.is_raster or not packaged:
        layer.saveDefaultMetadata()
        return
    # QGIS reads without locks, and such a reader fails once a writer has changed the journal.
    del layer
    QgsProviderRegistry.instance().saveLayerMetadata("ogr", source, metadata)
