"""A layer's style, kept in its GeoPackage.

QGIS's own way to store one may stop to ask a question, in a dialog that nobody can see.
"""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.PyQt.QtXml import QDomDocument

_TABLE = "layer_styles"
_FIELDS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName"),
    *("styleQML", "styleSLD", "useAsDefault", "description", "owner", "ui", "update_time"),
)
_TYPES = {"useAsDefault": ogr.OFTInteger, "update_time": ogr.OFTDateTime}


def store_style(layer: Any, file: str | Path, table: str) -> bool:
    """Make a layer's style the default of a table. The user's other styles stay, by their names."""
    document = QDomDocument()
    layer.exportNamedStyle(document)
    with suppress(RuntimeError):
        store = ogr.Open(str(file), 1)
        if store is not None and (own := store.GetLayerByName(table)) is not None:
            return _store(store, own, document.toString())
    return False


def _store(store: Any, own: Any, qml: str) -> bool:
    styles, table = _styles(store), own.GetName()
    if styles is None:
        return False
    for earlier in [row for row in styles if row["f_table_name"] == table]:
        if earlier["styleName"] == table:
            styles.DeleteFeature(earlier.GetFID())
        else:
            earlier["useAsDefault"] = 0
            styles.SetFeature(earlier)
    row = ogr.Feature(styles.GetLayerDefn())
    values = {
        "f_table_catalog": "",
        "f_table_schema": "",
        "f_table_name": table,
        "f_geometry_column": own.GetGeometryColumn(),
        "styleName": table,
        "styleQML": qml,
        "useAsDefault": 1,
        "description": "Macroseis",
    }
    for name, value in values.items():
        row.SetField(name, value)
    return bool(styles.CreateFeature(row) == ogr.OGRERR_NONE)


def _styles(store: Any) -> Any:
    """The table of styles, which is made as QGIS would make it if there is none."""
    layers = map(store.GetLayer, range(store.GetLayerCount()))
    styles = next((layer for layer in layers if layer.GetName() == _TABLE), None)
    if styles is not None:
        return styles
    made = store.CreateLayer(_TABLE, geom_type=ogr.wkbNone)
    for name in _FIELDS if made is not None else ():
        field = ogr.FieldDefn(name, _TYPES.get(name, ogr.OFTString))
        if name == "useAsDefault":
            field.SetSubType(ogr.OFSTBoolean)
        if name == "update_time":
            field.SetDefault("CURRENT_TIMESTAMP")
        made.CreateField(field)
    return made
