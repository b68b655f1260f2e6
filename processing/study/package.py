"""Writing a study's GeoPackage: all its tables, with their metadata, in one opening."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsLayerMetadata, QgsWkbTypes
from qgis.PyQt.QtXml import QDomDocument

from ...core.analysis.table import Table
from ...core.base.progress import Progress, part
from ..layers.containers import open_package, sql_text, table_options
from ..layers.writing import fields_of, geometries, kind_of_layer

# By Qt's number for a type, OGR's type and subtype.
_TYPES = {
    1: (ogr.OFTInteger, ogr.OFSTBoolean),
    2: (ogr.OFTInteger, ogr.OFSTNone),
    4: (ogr.OFTInteger64, ogr.OFSTNone),
    6: (ogr.OFTReal, ogr.OFSTNone),
    14: (ogr.OFTDate, ogr.OFSTNone),
    16: (ogr.OFTDateTime, ogr.OFSTNone),
}
_SETTERS = {
    ogr.OFTInteger: ogr.Feature.SetFieldInteger64,
    ogr.OFTInteger64: ogr.Feature.SetFieldInteger64,
    ogr.OFTReal: ogr._ogr.Feature_SetField,
}
_QGIS_METADATA = "http://mrcc.com/qgis.dtd"


@contextmanager
def _failing_aloud() -> Iterator[None]:
    try:
        yield
    except RuntimeError as error:  # which GDAL raises only if someone has asked it to
        raise OSError(str(error)) from error


def _require(succeeded: Any) -> None:
    if not succeeded:
        raise OSError(gdal.GetLastErrorMsg())


def write_tables(
    file: Path, tables: Mapping[str, tuple[Table | None, QgsLayerMetadata]], progress: Progress
) -> None:
    """Beside any that the file has. With no rows, one of those is only described anew."""
    with _failing_aloud():
        store = open_package(file, update=True)
        store = store or ogr.GetDriverByName("GPKG").CreateDataSource(str(file))
        _require(store is not None and store.StartTransaction() == ogr.OGRERR_NONE)
        try:
            for number, (name, (table, _)) in enumerate(tables.items()):
                if table is not None:
                    share = part(progress, number / len(tables), (number + 1) / len(tables))
                    _write(store, file, name, table, share)
            store.SetMetadataItem(
                "WRITER", "Macroseis"
            )  # so that GDAL makes its tables of metadata
            store.FlushCache()
            for name, (_, metadata) in tables.items():
                _describe(store, name, metadata)
            _require(store.CommitTransaction() == ogr.OGRERR_NONE)
        finally:
            getattr(store, "Close", store.Destroy)()  # GDAL 3.8 gave it that name


def _write(store: Any, file: Path, name: str, table: Table, progress: Progress) -> None:
    wkb_type, crs = kind_of_layer(table)
    is_spatial = wkb_type != QgsWkbTypes.Type.NoGeometry
    system = osr.SpatialReference() if is_spatial and crs.isValid() else None
    if system is not None:
        system.SetFromUserInput(crs.authid() if crs.authid()[:5] == "EPSG:" else crs.toWkt())
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    kind = int(QgsWkbTypes.flatType(wkb_type)) if is_spatial else ogr.wkbNone
    kind = ogr.GT_SetModifier(kind, QgsWkbTypes.hasZ(wkb_type), QgsWkbTypes.hasM(wkb_type))
    layer = store.CreateLayer(name, system, kind, table_options(file, len(table)))
    _require(layer is not None)
    setters = []
    for field in fields_of(table):
        own_type, subtype = _TYPES.get(int(field.type()), (ogr.OFTString, ogr.OFSTNone))
        definition = ogr.FieldDefn(field.name(), own_type)
        definition.SetSubType(subtype)
        _require(layer.CreateField(definition) == ogr.OGRERR_NONE)
        setters.append(_SETTERS.get(own_type, _set_text))
    # A result keeps the number of its report, by which the two can be joined.
    is_numbered = table.ids.min(initial=1) > 0 and len(np.unique(table.ids)) == len(table)
    is_numbered = is_numbered and not table.has("fid")
    columns, definition = [each.cells for each in table.columns.values()], layer.GetLayerDefn()
    for row, (number, geometry) in enumerate(zip(table.ids.tolist(), geometries(table))):
        if row % 2000 == 0:
            progress(row / len(table))
        feature = ogr.Feature(definition)
        for position, (setter, cells) in enumerate(zip(setters, columns)):
            if (value := cells[row]) is not None:
                setter(feature, position, value)
        if not geometry.isNull():
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(bytes(geometry.asWkb())))
        if is_numbered:
            feature.SetFID(number)
        _require(layer.CreateFeature(feature) == ogr.OGRERR_NONE)


def _set_text(feature: Any, position: int, value: Any) -> None:
    feature.SetFieldString(position, str(value))


def _describe(store: Any, table: str, metadata: QgsLayerMetadata) -> None:
    """As QGIS keeps a layer's metadata."""
    document = QDomDocument("qgis")
    root = document.createElement("qgis")
    document.appendChild(root)
    metadata.writeMetadataXml(root, document)
    earlier = "SELECT md_file_id FROM gpkg_metadata_reference WHERE table_name ="
    where = ["WHERE md_standard_uri =", sql_text(_QGIS_METADATA), "AND id IN (", earlier]
    store.ExecuteSQL(" ".join(["DELETE FROM gpkg_metadata", *where, sql_text(table), ")"]))
    store.ExecuteSQL(
        "DELETE FROM gpkg_metadata_reference WHERE md_file_id NOT IN (SELECT id FROM gpkg_metadata)"
    )
    values = ", ".join(map(sql_text, ("dataset", _QGIS_METADATA, "text/xml", document.toString())))
    columns = "md_scope, md_standard_uri, mime_type, metadata"
    store.ExecuteSQL(" ".join(["INSERT INTO gpkg_metadata (", columns, ") VALUES (", values, ")"]))
    columns = "reference_scope, table_name, md_file_id"
    values = ", ".join(["'table'", sql_text(table), "last_insert_rowid()"])
    store.ExecuteSQL(
        " ".join(["INSERT INTO gpkg_metadata_reference (", columns, ") VALUES (", values, ")"])
    )
