"""Sheets that name each earthquake once: in a title above its reports, or on their first row."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ..base.messages import say
from ..base.values import fold
from .dates import find_date
from .guesses import guessed
from .names import candidates, names_an_earthquake, ranked
from .printed import carry_degrees_down, stack_blocks
from .records import Options, Rejected, Row, Table

_DATE = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\b(1\d|20)\d\d\b")
_OF_THE_EVENT = ("event", "event_name", "event_lon", "event_lat", "magnitude", "mag_type", "depth")


def _title(cells: Sequence[str]) -> str:
    """The text of a row that is nothing but an earthquake's name or date."""
    texts = list(filter(None, cells))
    text = " ".join(texts).lstrip("# ")
    is_lone = len(texts) == 1 or (len(texts) == 2 and len(cells) > 3 and names_an_earthquake(text))
    return text if is_lone and (names_an_earthquake(text) or _DATE.search(text)) else ""


def _titled(table: Table, rows: list[Row]) -> bool:
    """Give each row the title above it, if there are blocks."""
    titles = [_title(cells) for _, cells in rows]
    # A last line, such as a source with its year, has no reports under it.
    heads = [title for title, below in zip(titles, titles[1:]) if title and not below]
    above = next(filter(None, map(_title, table.titles[::-1])), "")
    if len({*heads, *([above] if above and not titles[0] else [])}) < 2:
        return False

    def under_titles(title: str) -> Iterator[Row]:
        for (line, cells), own in zip(rows, titles):
            if own:
                table.rejected.append(Rejected(line, say("an earthquake's title"), own))
            title = own or title
            if not own:
                date = _DATE.search(title)
                yield line, [title, *[date[0] if date else ""] * is_undated, *cells]

    is_undated = not {"date", "year"} & find_date(table.header, table.sample()).keys()
    table.header = ["earthquake", *["date"] * is_undated, *table.header]
    table.rows = list(under_titles(above))
    remedy = say("If they are one, give its id in {EVENT_ID}.")
    table.notes.append(guessed(say("Each title begins an earthquake."), remedy))
    return True


def _carried_down(table: Table, options: Options) -> None:
    header, sample = table.header, table.sample()
    dated = find_date(header, sample)
    named = [
        k for k, name in enumerate(header) if fold(name) == fold(options.columns.get("event", "?"))
    ]
    keys = (
        named or candidates(header, "event") or [dated[r] for r in ("date", "year") if r in dated]
    )
    cells = [row[keys[0]] if keys[0] < len(row) else "" for row in sample] if keys else []
    is_repeated = any(one and one == other for one, other in zip(cells, cells[1:]))
    if not any(cells[:3]) or is_repeated or 2 * cells.count("") < len(cells):
        return
    about = {k for role in (*_OF_THE_EVENT, "i0") for alike in ranked(header, role) for k in alike}
    about |= {keys[0], *dated.values()}

    def carried(rows: Iterator[Row]) -> Iterator[Row]:
        first = [""] * len(header)
        for line, short in rows:
            row = [*short, *[""] * (len(header) - len(short))]
            first = row if row[keys[0]] else first
            yield line, [cell or (first[k] if k in about else "") for k, cell in enumerate(row)]

    table.rows = carried(iter(table.rows))
    guess = say("'{column}' is carried down its block.", column=header[keys[0]])
    table.notes.append(guessed(guess, say("If not, fill it in on every row.")))


def unfold_blocks(table: Table, options: Options) -> None:
    if not table.format.startswith(("table", "sheet")) or table.separator == " ":
        return
    stack_blocks(table)
    _unfold_earthquakes(table, options)
    carry_degrees_down(table, options)


def _unfold_earthquakes(table: Table, options: Options) -> None:
    is_named = "event" in options.columns or candidates(table.header, "event") or options.event_id
    # The columns' numbers must stay as the user counted them.
    if not is_named and not any(map(str.isdigit, options.columns.values())):
        table.rows = rows = list(table.rows)
        if rows and _titled(table, rows):
            return
    _carried_down(table, options)
