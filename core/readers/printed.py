"""Tables as papers print them: blocks side by side, or with a degree written once for a group."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import numpy as np

from ..base.messages import listing, say
from ..base.values import fold, is_blank
from ..felt.intensity import parse_intensity
from .guesses import guessed
from .names import candidates
from .records import Options, Row, Table


def _cell(row: Sequence[str], k: int) -> str:
    return row[k] if k < len(row) else ""


def _block_width(header: Sequence[str]) -> int:
    """Of the set of names that the header repeats, with any empty column between; 0 if none."""
    names = [fold(re.sub(r"[\W_]*\d\W*$", "", name)) for name in header]
    for width in range(2, len(names) // 2 + 2):
        padded = names + [""] * (-len(names) % width)
        if len(padded) > width and padded == padded[:width] * (len(padded) // width):
            return width
    return 0


def stack_blocks(table: Table) -> None:
    """Blocks side by side are read one under another, if each has places of its own."""
    width = _block_width(table.header)
    first = [re.sub(r"[\W_]+\d\W*$", "", name) for name in table.header[:width]]
    where = [k for role in ("place", "lon") for k in candidates(first, role)]
    if not (where and candidates(first, "intensity")):
        return
    starts, sample = range(0, len(table.header), width), table.sample()
    varied = [len({_cell(row, start + where[0]) for row in sample}) for start in starts]
    if 3 * min(varied) < max(varied):  # such as an epicentre, which the rows repeat
        return
    rows = list(table.rows)
    blocks = ((line, row[start : start + width]) for start in starts for line, row in rows)
    table.header, table.rows = first, [(line, cells) for line, cells in blocks if any(cells)]
    guess = say("Its {count} blocks of columns are read one under another.", count=len(starts))
    table.notes.append(guessed(guess, say("If they are not alike, rename their columns.")))


def second_set_warnings(table: Table, taken: Sequence[int]) -> list[str]:
    """Of columns that are named as those that were read, and may hold more reports."""
    names = [fold(name) for name in table.header]
    read = {names[k] for k in taken} - {""}
    twins = [table.header[k] for k, name in enumerate(names) if name in read and k not in taken]
    if len(twins) < 2:
        return []
    return [
        say(
            "A second set of columns, {names}, is not read.",
            remedy="If it holds more reports, put them under the first.",
            names=listing(twins),
        )
    ]


def carry_degrees_down(table: Table, options: Options) -> None:
    """A degree heads its group if most rows have none, and those that are written run in order."""
    named = [k for k, name in enumerate(table.header) if name == options.columns.get("intensity")]
    columns = named or candidates(table.header, "intensity")
    cells = [_cell(row, columns[0]) for row in table.sample()] if len(columns) == 1 else []
    if not cells or not cells[0] or 2 * cells.count("") < len(cells):
        return
    degrees = [parse_intensity(cell).value for cell in cells if cell]
    steps = np.diff([degree for degree in degrees if degree == degree])
    is_ordered = len(steps) and steps.all() and max((steps < 0).mean(), (steps > 0).mean()) >= 0.75
    if not is_ordered:
        return

    def carried(rows: Iterator[Row]) -> Iterator[Row]:
        degree, k = "", columns[0]
        for line, row in rows:
            padded = [*row, *[""] * (k + 1 - len(row))]
            degree = padded[k] or degree
            yield line, [*padded[:k], degree, *padded[k + 1 :]]

    table.rows = carried(iter(table.rows))
    guess = say("'{column}' is carried down its block.", column=table.header[columns[0]])
    table.warnings.append(guessed(guess, say("Write ? where a report has no degree.")))


def no_degree_warnings(written: Sequence[str]) -> list[str]:
    blank = sum(map(is_blank, written))
    if 2 * blank <= len(written):
        return []
    return [
        say(
            "{count:,} of {total:,} rows have no degree.",
            remedy="If the degrees are in another column, name it in {INTENSITY_COLUMN}.",
            count=blank,
            total=len(written),
        )
    ]
