"""Lists as papers print them, with no columns: places by degree, or a place and a degree a line."""

from __future__ import annotations

import re

from ...base.messages import listing, say
from ...base.values import fold, tidy
from ...felt.intensity import DEGREE, UNREADABLE, parse_intensity
from ...geometry.gazetteer import shipped
from ..names import candidates
from ..records import Rejected, Row, Table

_MOST_LINES = 20_000
_ONE = r"(?:[IVX]{1,4}|\d{1,2}(?:[.,]5)?)"
_DEGREES = rf"{_ONE}(?:\s*[-/]\s*{_ONE})?"
_BY_DEGREE = re.compile(
    rf"(?:(?i:intens\w*|gra[du]\w*|degr\w*)\.?\s+)?({_DEGREES})\s*(?::|\.-|[.)-](?=\s))\s*(\D.*)"
)
_BY_PLACE = re.compile(
    rf"([^\W\d][^\t;|\d]*?)(?:\s*[:.-]+\s+|\s+)\(?({_DEGREES}|[A-Z]{{1,2}})\)?[.;]?"
)
_SEPARATOR = re.compile(r"[,;](?![^(]*\))")
_AND = re.compile(r"\s+(?:y|e|i|et|and|und)\s+")


def _is_a_town(name: str) -> bool:
    return bool(shipped({fold(name)}))


def _names(text: str) -> list[str]:
    """The last two may be joined by "and", unless that is within a town's name."""
    names = [name.strip() for name in _SEPARATOR.split(text.rstrip(" .")) if name.strip()]
    if names and _AND.search(names[-1]) and not _is_a_town(names[-1]):
        return [*names[:-1], *_AND.split(names[-1], maxsplit=1)]
    return names


def _by_degree(lines: list[tuple[int, str]]) -> tuple[list[Row], set[int]]:
    """The rows, and the lines that they took. A list goes on to a full stop or another degree."""
    groups: list[tuple[int, str, list[str]]] = []
    used = set()
    for number, line in lines:
        found = _BY_DEGREE.fullmatch(line)
        if found and parse_intensity(found[1]).kind == DEGREE:
            groups.append((number, found[1], [found[2]]))
        elif groups and not groups[-1][2][-1].endswith("."):
            groups[-1][2].append(line)
        else:
            continue
        used.add(number)
    degrees = [degree for _, degree, _ in groups]
    is_numbered = len(degrees) > 2 and degrees == [str(k + 1) for k in range(len(degrees))]
    if len(groups) < 2 or len(used) < 0.6 * len(lines) or is_numbered:
        return [], set()
    named = ((line, degree, _names(" ".join(text))) for line, degree, text in groups)
    return [(line, [name, degree]) for line, degree, names in named for name in names], used


def _by_place(lines: list[tuple[int, str]]) -> list[Row]:
    found = [(number, _BY_PLACE.fullmatch(line)) for number, line in lines]
    rows: list[Row] = [
        (number, [own[1], own[2]])
        for number, own in found
        if own and parse_intensity(own[2]).kind != UNREADABLE and not own[1].endswith(",")
    ]
    return rows if len(rows) >= max(0.7 * len(lines), 2) else []


def list_table(text: str) -> Table | None:
    """None for any other text."""
    if text.count("\n") > _MOST_LINES or text.count("\t") > text.count("\n") / 2:
        return None
    lines = [(k, tidy(line)) for k, line in enumerate(text.split("\n"), 1) if line.strip()]
    rows, used = _by_degree(lines)
    rows = rows or _by_place(lines)
    if not rows:
        return None
    table = Table(say("a list of places and degrees"), ["place", "intensity"], rows)
    first = [word for number, line in lines if number < rows[0][0] for word in line.split()]
    if titles := [first[k] for k in candidates(first, "intensity")]:
        table.header = ["place", titles[-1]]  # which may name the scale
    used |= {number for number, _ in rows}
    reason = say("no place with a degree")
    table.rejected = [
        Rejected(n, reason, line) for n, line in lines if n > rows[0][0] and n not in used
    ]
    if above := [number for number, _ in lines if number < rows[0][0]]:
        table.notes.append(
            say("Lines above the table, taken as its title: {titles}.", titles=listing(above))
        )
    return table
