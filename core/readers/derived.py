"""Degrees that have no column of their own: in a least and a greatest, or in a placemark's text."""

from __future__ import annotations

import re
from typing import Callable

from ..base.messages import listing, say
from ..base.values import fold, is_blank
from ..felt.intensity import DEGREE, parse_intensity
from .names import candidates
from .records import Options, Table

_TEXTS = ("description", "name", "title", "label", "snippet")
_STATED = re.compile(r"(?i)\b(?:intens\w*|mmi?|ems(?:-?98)?|msk|mcs)\W*?[:=]?\s*(\w[^<;,\n]*)")
_PARTS = re.compile(r"\s+-\s+|[:;,()\[\]]")


def _range(least: str, greatest: str) -> str:
    ends = [text.rstrip(".") for text in dict.fromkeys((least, greatest)) if not is_blank(text)]
    return "-".join(ends)


def _within(text: str) -> str:
    """The one part of a text that is a degree; else the text, which is then refused by name."""
    stated = _STATED.search(re.sub("<[^>]*>", " ", text))
    parts = [stated[1]] if stated else _PARTS.split(text)
    degrees = [part.strip() for part in parts if parse_intensity(part).kind == DEGREE]
    return degrees[0] if len(degrees) == 1 else text


def _recipe(table: Table) -> tuple[list[int], Callable[..., str]] | None:
    header, sample = table.header, table.sample()
    ends = candidates(header, "i_least") + candidates(header, "i_greatest")
    if any(k not in ends for k in candidates(header, "intensity")):
        return None
    if len(ends) == 2 and candidates(header, "i_least") == ends[:1]:
        return ends, _range
    for name in _TEXTS:
        for k in (k for k, title in enumerate(header) if fold(title) == name):
            cells = [_within(row[k]) for row in sample if k < len(row) and row[k]]
            degrees = [cell for cell in cells if parse_intensity(cell).kind == DEGREE]
            # Placemarks are often just numbered, and 1, 2, 3 are no degrees.
            numbered = len(set(degrees)) == len(degrees) > 2 and all(map(str.isdigit, degrees))
            if cells and len(degrees) >= 0.6 * len(cells) and not numbered:
                return [k], _within
    return None


def derive_intensity(table: Table, options: Options) -> None:
    """Add the column to a table that lacks one."""
    if "intensity" in options.columns or table.separator == " " or not (found := _recipe(table)):
        return
    (sources, combine), width = found, len(table.header)

    names = [table.header[k] for k in sources]
    table.extend(
        [" – ".join(names) + " (degree)"], lambda row: [combine(*(row[k] for k in sources))]
    )
    table.columns = {**table.columns, "intensity": str(width + 1)}
    table.notes.append(say("The intensity is taken from {names}.", names=listing(names)))
