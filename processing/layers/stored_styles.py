"""A layer's style, kept in its GeoPackage.

QGIS's own way to store one may stop to ask a question, in a dialog that nobody can see. Its
way to load one uses freed memory in QGIS 3.22.
"""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ..compat import plain
from .containers import first_table, is_geopackage, open_package

_TABLE, _OURS = "layer_styles", "Macroseis"
_FIELDS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName"),
    *("styleQML", "styleSLD", "useAsDefault", "description", "owner", "ui", "update_time"),
)
_TYPES = {"useAsDefault": ogr.OFTInteger, "update_time": ogr.OFTDateTime}


def style_text(layer: Any) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return str(document.toString())


def store_style(layer: Any, file: str | Path, table: str) -> bool:
    return store_styles(Path(file), {table: style_text(layer)})


def store_styles(file: Path, styles: Mapping[str, str]) -> bool:
    """Make each the default of its table. The user's other styles stay, by their names."""
    with suppress(RuntimeError):
        if (store := open_package(file, update=True)) is not None:
            tables = list(map(store.GetLayerByName, styles))
            if None not in tables:
                return all(_store(store, own, qml) for own, qml in zip(tables, styles.values()))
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
        "description": _OURS,
    }
    for name, value in values.items():
        row.SetField(name, value)
    return bool(styles.CreateFeature(row) == ogr.OGRERR_NONE)


def styled_by_others(file: Path) -> set[str]:
    """The tables whose default style, or the one of their own name, is not ours."""
    store = open_package(file)
    rows = (_existing_styles(store) if store else None) or ()
    return {
        row["f_table_name"]
        for row in rows
        if row["description"] != _OURS
        if row["useAsDefault"] or row["styleName"] == row["f_table_name"]
    }


def _existing_styles(store: Any) -> Any:
    layers = map(store.GetLayer, range(store.GetLayerCount()))
    return next((layer for layer in layers if layer.GetName() == _TABLE), None)


def _styles(store: Any) -> Any:
    """The table of styles, which is made as QGIS would make it if there is none."""
    styles = _existing_styles(store)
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


def load_style(layer: Any) -> None:
    """Give a layer the default style that is kept with its file, if there is one."""
    where = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    file = Path(where.get("path") or "")
    if layer.providerType() != "ogr" or not is_geopackage(file):
        layer.loadDefaultStyle()
        return
    table, document = plain(where.get("layerName")) or first_table(file), QDomDocument()
    if qml := _default_style(file, table):
        document.setContent(qml)
        layer.importNamedStyle(document)
    elif (beside := file.with_suffix(".qml")).is_file():
        document.setContent(beside.read_bytes())
        layer.importNamedStyle(document)


def _default_style(file: Path, table: str) -> str:
    store = open_package(file)
    styles = _existing_styles(store) if store else None
    rows = [row for row in styles or () if (row["f_table_name"] or "").lower() == table.lower()]
    rows.sort(key=lambda row: (bool(row["useAsDefault"]), row["update_time"] or ""))
    return str(rows[-1]["styleQML"] or "") if rows else ""


def open_layer(source: str | Path, name: str = "", styled: bool = False) -> QgsVectorLayer:
    """A layer of a file. Unless it is to be ``styled``, the file is opened only once."""
    layer = QgsVectorLayer(str(source), name, "ogr", QgsVectorLayer.LayerOptions(False))
    if styled and layer.isValid():
        load_style(layer)
        layer.loadDefaultMetadata()
    return layer
