"""XLSX and ODS workbooks as rows of text, through GDAL."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core.errors import InputError
from ...core.readers.records import MAX_BYTES, Row

_MARKERS = {"xl/workbook.xml": "XLSX", "content.xml": "ODS"}


def _driver(path: Path) -> str:
    try:
        with zipfile.ZipFile(path) as archive:
            sizes = {member.filename: member.file_size for member in archive.infolist()}
    except zipfile.BadZipFile as error:
        raise InputError("it is a damaged workbook or archive. Save it again") from error
    driver = next((name for marker, name in _MARKERS.items() if marker in sizes), None)
    if driver is None:
        raise InputError("it is an archive, not an XLSX or ODS workbook. Unpack it first")
    if sum(sizes.values()) > MAX_BYTES:
        raise InputError(f"it unpacks to more than {MAX_BYTES // 10**6} MB. Save it as CSV")
    return driver


def read_sheets(path: Path) -> dict[str, list[Row]]:
    """Every sheet by name. The core finds the header, so GDAL is told not to look for one."""
    driver = _driver(path)
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    copy = f"/vsimem/macroseis-{id(options)}.{driver.lower()}"  # GDAL goes by the extension
    gdal.FileFromMemBuffer(copy, path.read_bytes())
    for option in options.items():
        gdal.SetThreadLocalConfigOption(*option)
    try:
        workbook = gdal.OpenEx(copy, gdal.OF_VECTOR, [driver])
        if workbook is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        sheets = map(workbook.GetLayer, range(workbook.GetLayerCount()))
        return {sheet.GetName(): list(_rows(sheet)) for sheet in sheets}
    except RuntimeError as error:
        raise InputError(f"it cannot be read as {driver} ({error}). Save it as CSV") from error
    finally:
        for name in options:
            gdal.SetThreadLocalConfigOption(name, None)
        gdal.Unlink(copy)


def _rows(sheet: Any) -> Iterator[Row]:
    columns = range(sheet.GetLayerDefn().GetFieldCount())
    for feature in sheet:
        yield feature.GetFID(), [feature.GetFieldAsString(k) for k in columns]
