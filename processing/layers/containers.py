"""Files that hold several tables, of which an output may replace only its own."""

from __future__ import annotations

import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import QgsProcessingContext, QgsVectorFileWriter
from qgis.PyQt.QtCore import QCoreApplication, QEvent

_HOUSEKEEPING = ("gpkg_", "rtree_", "sqlite_", "layer_styles")
_OTHER_CONTAINERS = (".xlsx", ".ods", ".sqlite")
_INDEXED_ROWS = 1000


def open_package(file: Path, update: bool = False) -> Any:
    with suppress(RuntimeError):
        return ogr.Open(str(file), int(update)) if file.is_file() else None
    return None


def _ask(store: Any, sql: str) -> list[str]:
    """The first column of a query's answer; nothing if it names a table that is not there."""
    with suppress(RuntimeError):
        if (answer := store.ExecuteSQL(sql)) is not None:
            values = [row.GetFieldAsString(0) for row in answer]
            store.ReleaseResultSet(answer)
            return values
    return []


def sql_text(value: str) -> str:
    return "'" + value.replace("'", "''") + "'"


def _name(table: str) -> str:
    return '"' + table.replace('"', '""') + '"'


def is_geopackage(file: Path) -> bool:
    return file.suffix.lower() == ".gpkg"


def tables_in(file: Path) -> list[str]:
    """The tables or sheets of a file that can hold several, rasters and saved projects included."""
    store = (
        open_package(file)
        if is_geopackage(file) or file.suffix.lower() in _OTHER_CONTAINERS
        else None
    )
    if store is None:
        return []
    if not is_geopackage(file):
        return [store.GetLayer(k).GetName() for k in range(store.GetLayerCount())]
    names = _ask(store, "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")
    return [name for name in names if not name.startswith(_HOUSEKEEPING)]


def has_rows(file: Path, table: str) -> bool:
    store = open_package(file)
    layer = store.GetLayerByName(table) if store else None
    return layer is not None and layer.GetFeatureCount() > 0


def first_table(file: Path) -> str:
    """The table that a file stands for when it is read with none named."""
    store = open_package(file)
    return store.GetLayer(0).GetName() if store and store.GetLayerCount() else file.stem


def made_by_us(file: Path, table: str) -> bool:
    store = open_package(file)
    sql = (
        "SELECT metadata FROM gpkg_metadata, gpkg_metadata_reference "
        "WHERE id = md_file_id AND lower(table_name) = "
    )
    return bool(store) and any(
        "macroseis" in text for text in _ask(store, sql + sql_text(table.lower()))
    )


def table_options(file: Path | None, rows: int) -> list[str]:
    """A few rows need no spatial index, and each index slows every opening of its GeoPackage."""
    return ["SPATIAL_INDEX=NO"] if file and is_geopackage(file) and rows < _INDEXED_ROWS else []


def copy_layer(layer: Any, file: Path, table: str) -> None:
    """Write a layer as a table of a GeoPackage, beside any others."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", table
    key = "FID=row_id"  # the layer's own fid may repeat
    options.layerOptions = [key, *table_options(file, layer.featureCount())]
    if file.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    failed, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(file), layer.transformContext(), options
    )
    if failed:
        raise OSError(message)


def _rename(file: Path, old: str, new: str) -> None:
    store = open_package(file, update=True)
    if store is not None:
        _ask(store, "PRAGMA legacy_alter_table = ON")  # so that views keep to the name
        _ask(store, " ".join(["ALTER TABLE", _name(old), "RENAME TO", _name(new)]))
        store = None
    if new not in tables_in(file):
        raise PermissionError(13, "The table cannot be replaced", str(file))


def drop_table(file: Path, table: str) -> None:
    store = open_package(file, update=True)
    if store is not None and (layer := store.GetLayerByName(table)) is not None:
        store.DeleteLayer(layer.GetName())


@contextmanager
def replacing_table(file: Path, table: str) -> Iterator[None]:
    """Let a block write a table. If it fails, the table that was there before is back."""
    earlier = next((name for name in tables_in(file) if name.lower() == table.lower()), None)
    aside = f"before_{uuid.uuid4().hex}"
    if earlier:
        _rename(file, earlier, aside)
    try:
        yield
    except BaseException:
        drop_table(file, table)
        if earlier:
            _rename(file, aside, earlier)
        raise
    if earlier:
        drop_table(file, aside)


def close_files(context: QgsProcessingContext) -> None:
    """Let go of all that a run opened, since Windows cannot move a file that is open."""
    context.temporaryLayerStore().removeAllMapLayers()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # QGIS's last connection
