"""What differs between versions of QGIS and Qt."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from osgeo import gdal
from qgis import core
from qgis.core import Qgis, QgsField
from qgis.PyQt import QtCore

_TYPE_NAMES = {
    float: ("Double", "Double"),
    int: ("LongLong", "LongLong"),
    str: ("String", "QString"),
}


@contextmanager
def quiet_gdal() -> Iterator[None]:
    """Keep GDAL's remarks off the console, in this thread. Failures still reach us."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def make_field(name: str, kind: type) -> QgsField:
    """A field of ``float``, ``int`` or ``str``."""
    variant, meta = _TYPE_NAMES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, meta))
    return QgsField(name, getattr(QtCore.QVariant, variant))


def plain(value: Any) -> Any:
    """An attribute as a Python value: None for NULL, and ISO text for a date."""
    if value is None or isinstance(value, (str, float, int)):
        return value
    if isinstance(value, (QtCore.QDate, QtCore.QDateTime, QtCore.QTime)):
        return value.toString(QtCore.Qt.DateFormat.ISODate) or None
    return None if isinstance(value, QtCore.QVariant) and value.isNull() else str(value)


def member(name: str, *homes: tuple[Any, str]) -> Any:
    """An enum's member, from the first of some classes' enums that this QGIS has."""
    enums = (getattr(owner, enum, None) for owner, enum in homes)
    return next(getattr(enum, name) for enum in enums if hasattr(enum, name))


def keep_legend_as_set(legend: Any) -> None:
    """Stop a layout's legend from following the project's layers."""
    if hasattr(legend, "setSyncMode") and hasattr(Qgis, "LegendSyncMode"):
        legend.setSyncMode(Qgis.LegendSyncMode.Manual)
    else:
        legend.setAutoUpdateModel(False)


def raster_format(driver: str, extension: str) -> Any:
    """A tuple in the first releases of QGIS 4, and a class of its own in later ones."""
    pair = getattr(core, "QgsProcessingFormatExtensionPair", None)
    return pair(driver, extension) if pair else (driver, extension)


def show_degrees(project: Any) -> None:
    """Have the status bar give longitude and latitude, whatever the map's projection."""
    if hasattr(Qgis, "CoordinateDisplayType"):  # from 3.28
        project.displaySettings().setCoordinateType(Qgis.CoordinateDisplayType.MapGeographic)
    else:
        project.writeEntry("PositionPrecision", "/DegreeFormat", "D")
