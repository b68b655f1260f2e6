"""XLSX and ODS workbooks as rows of text, through GDAL."""

from __future__ import annotations

import datetime
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core.base.errors import InputError
from ...core.readers.records import Row

_DATE = re.compile(r"(\d{4})/(\d\d)/(\d\d)(.*)")
_MARKERS = {"xl/workbook.xml": "XLSX", "content.xml": "ODS"}


def _driver(path: Path) -> str:
    try:
        with zipfile.ZipFile(path) as archive:
            names = archive.namelist()
    except zipfile.BadZipFile as error:
        raise InputError.saying(
            "It is a damaged workbook or archive.", remedy="Save it again."
        ) from error
    driver = next((name for marker, name in _MARKERS.items() if marker in names), None)
    if driver is None:
        raise InputError.saying(
            "It is an archive, not an XLSX or ODS workbook.", remedy="Unpack it first."
        )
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
        found = {sheet.GetName(): list(_rows(sheet)) for sheet in sheets}
        return _from_1904(found, path) if driver == "XLSX" else found
    except RuntimeError as error:
        raise InputError.saying(
            "It cannot be read as {driver} ({error}).",
            remedy="Save it as CSV.",
            driver=driver,
            error=error,
        ) from error
    finally:
        for name in options:
            gdal.SetThreadLocalConfigOption(name, None)
        gdal.Unlink(copy)


def _from_1904(sheets: dict[str, list[Row]], path: Path) -> dict[str, list[Row]]:
    """GDAL counts every workbook's days from 1900, so those that count from 1904 are moved."""
    with zipfile.ZipFile(path) as archive:
        if not re.search(rb"date1904=[\"'](1|true)", archive.read("xl/workbook.xml")):
            return sheets
        parts = (archive.read(name) for name in archive.namelist() if name.startswith("xl/"))
        typed = {text.decode() for xml in parts for text in re.findall(rb">(\d{4}/[^<]*)<", xml)}

    def moved(cell: str) -> str:
        date = None if cell in typed else _DATE.fullmatch(cell)
        if not date:
            return cell
        day = datetime.date(*map(int, date.groups()[:3])) + datetime.timedelta(1462)
        return f"{day:%Y/%m/%d}{date[4]}"

    return {name: [(n, list(map(moved, c))) for n, c in rows] for name, rows in sheets.items()}


def _rows(sheet: Any) -> Iterator[Row]:
    columns = range(sheet.GetLayerDefn().GetFieldCount())
    for feature in sheet:
        yield feature.GetFID(), [feature.GetFieldAsString(k) for k in columns]
