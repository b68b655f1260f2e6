"""Rows as CSV and as a workbook, in which a text is never a formula."""

from __future__ import annotations

import csv
import io
import math
import re
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from html import escape

from ..base.values import parse_number

Rows = Iterable[Sequence[object]]
_FORMULA = re.compile(r"\s*[=+\-@]")
CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_OPENXML = "http://schemas.openxmlformats.org"
_HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def inert(value: object) -> object:
    """Text that a spreadsheet will not run as a formula."""
    is_risky = isinstance(value, str) and _FORMULA.match(value) and math.isnan(parse_number(value))
    return f"'{value}" if is_risky else value


def xml_text(text: str) -> str:
    """Escaped, and without the characters that XML cannot hold."""
    return escape(CONTROLS.sub(" ", text))


def _is_empty(value: object) -> bool:
    return value is None or value == "" or (isinstance(value, float) and not math.isfinite(value))


def csv_text(rows: Rows) -> str:
    stream = io.StringIO()
    cells = (["" if _is_empty(value) else inert(value) for value in row] for row in rows)
    csv.writer(stream, lineterminator="\n").writerows(cells)
    return stream.getvalue()


def _cell(column: int, row: int, value: object) -> str:
    letters = (chr(64 + column // 26) if column > 25 else "") + chr(65 + column % 26)
    if isinstance(value, (int, float)):
        return f'<c r="{letters}{row}"><v>{value}</v></c>'
    text = f'<t xml:space="preserve">{xml_text(str(value))}</t>'
    return f'<c r="{letters}{row}" t="inlineStr"><is>{text}</is></c>'


def _sheet(rows: Rows) -> str:
    lines = (
        f'<row r="{number}">'
        + "".join(_cell(k, number, value) for k, value in enumerate(row) if not _is_empty(value))
        + "</row>"
        for number, row in enumerate(rows, 1)
    )
    main = f"{_OPENXML}/spreadsheetml/2006/main"
    return f'<worksheet xmlns="{main}"><sheetData>{"".join(lines)}</sheetData></worksheet>'


def _relations(targets: Mapping[str, str]) -> str:
    kinds = f"{_OPENXML}/officeDocument/2006/relationships"
    each = (
        f'<Relationship Id="r{k}" Type="{kinds}/{kind}" Target="{target}"/>'
        for k, (target, kind) in enumerate(targets.items(), 1)
    )
    space = f"{_OPENXML}/package/2006/relationships"
    return f'<Relationships xmlns="{space}">{"".join(each)}</Relationships>'


def workbook(sheets: Mapping[str, Rows]) -> bytes:
    """An XLSX, by the names of its sheets."""
    files = {f"worksheets/sheet{k}.xml": rows for k, rows in enumerate(sheets.values(), 1)}
    types = {"workbook.xml": "sheet.main", **dict.fromkeys(files, "worksheet")}
    listed = (
        f'<sheet name="{xml_text(name[:31])}" sheetId="{k}" r:id="r{k}"/>'
        for k, name in enumerate(sheets, 1)
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_OPENXML}/package/2006/content-types">'
        '<Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        + "".join(
            f'<Override PartName="/xl/{file}" ContentType="{_SHEET_TYPE}.{kind}+xml"/>'
            for file, kind in types.items()
        )
        + "</Types>",
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        "xl/_rels/workbook.xml.rels": _relations(dict.fromkeys(files, "worksheet")),
        "xl/workbook.xml": f'<workbook xmlns="{_OPENXML}/spreadsheetml/2006/main" '
        f'xmlns:r="{_OPENXML}/officeDocument/2006/relationships">'
        f"<sheets>{''.join(listed)}</sheets></workbook>",
        **{f"xl/{file}": _sheet(rows) for file, rows in files.items()},
    }
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, text in parts.items():
            archive.writestr(zipfile.ZipInfo(name), _HEAD + text, zipfile.ZIP_DEFLATED, 1)
    return stream.getvalue()
