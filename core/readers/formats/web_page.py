"""The tables of a saved web page. Nothing in it is run or fetched."""

from __future__ import annotations

import re
from html.parser import HTMLParser

from ...base.values import parse_number
from ..records import Row

_MOST_SPAN = 1000


def is_web_page(text: str) -> bool:
    start = re.sub(r"(?s)<\?.*?\?>|<!--.*?-->", "", text[:5000]).lstrip()
    return bool(re.match(r"(?i)<(!doctype html|html|head|body|table|meta|div)\b", start))


class _Tables(HTMLParser):
    """A cell that spans rows is repeated in each; one that spans columns is in the first."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[list[Row]] = []
        self._row: list[str] | None = None
        self._above: dict[int, tuple[int, str]] = {}
        self._cell: tuple[list[str], int, int] | None = None
        self._is_hidden = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._is_hidden |= tag in ("script", "style", "sup")
        if tag in ("table", "tr", "td", "th"):
            self._end_cell()
        if tag == "table":
            self.tables.append([])
            self._row, self._above = None, {}
        elif tag == "tr" and self.tables:
            self._row = []
            self.tables[-1].append((len(self.tables[-1]) + 1, self._row))
            self._fill_from_above()
        elif tag in ("td", "th") and self._row is not None:
            spans = (parse_number(dict(attrs).get(name)) for name in ("colspan", "rowspan"))
            columns, rows = (int(span) if 1 <= span <= _MOST_SPAN else 1 for span in spans)
            self._cell = [], columns, rows
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        self._is_hidden &= tag not in ("script", "style", "sup")
        if tag in ("table", "tr", "td", "th"):
            self._end_cell()

    def handle_data(self, data: str) -> None:
        if self._cell and not self._is_hidden:
            self._cell[0].append(data)

    def _end_cell(self) -> None:
        if self._cell is None or self._row is None:
            return
        pieces, columns, rows = self._cell
        for text in [" ".join("".join(pieces).split()), *[""] * (columns - 1)]:
            self._above[len(self._row)] = rows - 1, text
            self._row.append(text)
        self._cell = None
        self._fill_from_above()

    def _fill_from_above(self) -> None:
        while self._row is not None and self._above.get(len(self._row), (0, ""))[0]:
            rows, text = self._above[len(self._row)]
            self._above[len(self._row)] = rows - 1, text
            self._row.append(text)


def page_tables(text: str) -> dict[str, list[Row]]:
    """By their numbers, from 1, as the sheets of a workbook."""
    parser = _Tables()
    parser.feed(text)
    parser.close()
    return {str(number): rows for number, rows in enumerate(parser.tables, 1)}
