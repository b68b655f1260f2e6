"""An analysis as the tables and rasters of a study's folder."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsLayerMetadata, QgsRasterLayer

from ...core.analysis.analysis import Analysis
from ...core.analysis.register import TABLES
from ...core.analysis.table import Raster, Table
from ...core.base.files import require_room
from ...core.folders.draft import Draft
from ..job import Job
from ..layers.metadata import Run, layer_metadata, settings, tags
from ..layers.rasters import run_on, write_raster
from ..layers.stored_styles import open_layer, store_styles, style_text, styled_by_others
from ..styles.registered import style_for
from ..translation import tr
from .folder import PACKAGE, RASTERS
from .ownership import GEOLOGY, Tables
from .package import write_tables
from .sources import style_of_basins


class Contents:
    """Its results go by their roles. An update has the ``tables`` of the earlier study."""

    def __init__(
        self, job: Job, analysis: Analysis, draft: Draft, tables: Tables | None = None
    ) -> None:
        self.job, self.analysis, self.draft = job, analysis, draft
        self.folder, self.scratch, self.package = draft.path, draft.scratch, draft.path / PACKAGE
        self.tables = tables or Tables()
        self._styles: dict[str, str] = {}
        self._metadata: dict[str, QgsLayerMetadata] = {}
        self._renderer: Any = None

    @cached_property
    def results(self) -> dict[str, Table | Raster]:
        results = {name: self.analysis.result(name) for name in self.analysis.names()}
        basins = self.analysis.settings.basins
        if isinstance(basins, Table) and results.get("basins"):
            self._renderer = style_of_basins(self.job)
            results.update({GEOLOGY: basins} if self._renderer else {})
        return results

    def is_filled(self, name: str) -> bool:
        return bool(self.results.get(name))

    def _run_of(self, name: str) -> Run:
        """As if its own algorithm had made it, with those of the study's settings that it has."""
        algorithm = TABLES[name].algorithm
        own = QgsApplication.processingRegistry().algorithmById(f"macroseis:{algorithm}")
        used = {key: value for key, value in self._settings.items() if own.parameterDefinition(key)}
        return Run(algorithm, used, self.results[name].record)

    @cached_property
    def _settings(self) -> dict[str, str]:
        return settings(self.job)

    def source(self, name: str) -> str:
        if isinstance(self.results[name], Raster):
            return str(self.folder / RASTERS / f"{name}.tif")
        return f"{self.package}|layername={self.tables.name(name)}"

    def write(self) -> None:
        tables = {}
        for name, result in self.results.items():
            metadata = QgsLayerMetadata()
            if entry := TABLES.get(name):
                metadata = layer_metadata(self._run_of(name), entry.output, tr(entry.title))
            self._metadata[name] = metadata
            if isinstance(result, Raster):
                (self.folder / RASTERS).mkdir(exist_ok=True)
                write_raster(Path(self.source(name)), result, tags(self._run_of(name)))
            else:
                tables[name] = None if name in self.tables.kept else result, metadata
        named = {self.tables.name(role): own for role, own in tables.items()}
        write_tables(self.package, named, self.job.progress(72, 76))
        self.tables.note(self.package, tables)
        require_room(self.folder)

    def layer(self, name: str) -> Any:
        """With its style and its metadata. It is for the main thread to make and to free."""
        result, entry = self.results[name], TABLES.get(name)
        title = tr(entry.title if entry else "Geology")
        title += tr(" (simulated)") if self.job.provenance.simulated else ""
        is_raster = isinstance(result, Raster)
        layer = (QgsRasterLayer if is_raster else open_layer)(self.source(name), title)
        layer.setMetadata(self._metadata[name])
        if is_raster:
            run_on(layer)
        if entry is None:
            layer.setRenderer(self._renderer.clone())
        elif layer.isSpatial():
            style_for(entry.style, result, self.job.choice("COLOURS"))(layer)
        if is_raster:
            layer.saveNamedStyle(layer.styleURI())
            layer.saveDefaultMetadata()
        elif layer.isSpatial():
            self._styles[self.tables.name(name)] = style_text(layer)
        return layer

    def store_styles(self) -> None:
        """Of the layers that were made, once they are closed, so that each table opens styled."""
        theirs = styled_by_others(self.package)
        store_styles(self.package, {t: own for t, own in self._styles.items() if t not in theirs})
