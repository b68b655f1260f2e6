"""Which column is which: by its name, its neighbours and its values."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from typing import Callable

from ..base.errors import InputError
from ..base.messages import joined, listing, option, say, term
from ..base.values import fold, is_doubtful, parse_number, tidy
from ..felt.intensity import DEGREE, NO_DEGREE, UNREADABLE, parse_intensity, parse_roman
from ..felt.scales import scale_in
from .dates import Sample, filled, find_date
from .names import BRACKETS, SITE, candidates, ranked, words
from .pairs import Pair, site_and_origin

COLUMNS = "columns"
"""The kind of the message that gives each column's role."""
_RADIUS = re.compile(r"(?:radius|raio|radio|rayon|raggio|r)?[ _.-]*(\S+?)(?:[ _]*km)?", re.I)
_MARKED = re.compile(r"([(\[~≈*\s]*)(\d(?:[.,]\d+)?)([)\]*?†‡#\s]*)")

# A wrong guess at these would change results, so two equal candidates are the user's to settle.
PARAMETERS = {
    "lon": "LON_COLUMN",
    "lat": "LAT_COLUMN",
    "intensity": "INTENSITY_COLUMN",
    "event": "EVENT_COLUMN",
    "magnitude": "MAGNITUDE_COLUMN",
    "depth": "DEPTH_COLUMN",
    "i0": "I0_COLUMN",
}


def unmarked(cell: str) -> tuple[str, str]:
    """A magnitude without the brackets or the mark that a catalogue has put on it; and those.

    >>> unmarked("(6.1)"), unmarked("~5,8 *"), unmarked("6")
    (('6.1', '()'), ('5,8', '~*'), ('6', ''))
    """
    found = _MARKED.fullmatch(cell)
    return (found[2], "".join((found[1] + found[3]).split())) if found else (cell, "")


def _mostly(test: Callable[[str], bool]) -> Callable[[list[str]], bool]:
    return lambda cells: sum(map(test, cells)) >= 0.6 * len(cells)


def _are_degrees(cells: list[str]) -> bool:
    kinds = [kind for cell in cells if (kind := parse_intensity(cell).kind) != NO_DEGREE]
    return bool(kinds) and kinds.count(UNREADABLE) <= 0.4 * len(kinds)


def _number(cell: str) -> float:
    return parse_number(re.sub(r"\s*km$", "", cell))


# Negative numbers and 99 stand for "unknown" in many catalogues.
_LOOKS_LIKE = {
    "intensity": _are_degrees,
    "i0": _mostly(lambda cell: parse_intensity(cell).kind != UNREADABLE),
    "magnitude": _mostly(
        lambda cell: _number(unmarked(cell)[0]) <= 10 or _number(cell) in (99, 999)
    ),
    "depth": _mostly(lambda cell: _number(cell) <= 800_000),
    "nresp": _mostly(lambda cell: _number(cell) % 1 == 0 or is_doubtful(cell)),
    "event_name": _mostly(lambda cell: math.isnan(_number(cell))),
    "i_sd": _mostly(lambda cell: _number(cell) <= 4),
}


def _roman_twin(values: Mapping[int, list[str]], found: list[int]) -> list[int]:
    """Of two columns that agree on every Roman degree, the Roman one: it shows the codes."""
    if len(found) == 2 and len(values[found[0]]) == len(values[found[1]]):
        for own, other in (found, found[::-1]):
            pairs = (
                (parse_intensity(a).value, parse_intensity(b).value)
                for a, b in zip(values[own], values[other])
            )
            if not any(cell[0].isdigit() for cell in values[own]) and all(
                a == b or math.isnan(a) for a, b in pairs
            ):
                return [own]
    return found


class Columns:
    """Finds columns by role. Those ``taken`` become our fields; those ``seen`` also pass through.

    The date comes first, since its parts have names that other things share.
    """

    def __init__(
        self, header: Sequence[str], named: Mapping[str, str], sample: Sample = ()
    ) -> None:
        self.header, self.sample, self._named = header, sample, named
        self.taken: dict[str, int] = {}
        self.warnings: list[str] = []
        self._chosen = {role: self._lookup(role) for role in named}
        barred = [k for role, k in self._chosen.items() if role != "event"]
        self.seen = find_date(header, sample, barred)
        self._dated = dict(self.seen)

    def is_named(self, role: str) -> bool:
        return role in self._named

    def title(self, role: str) -> str:
        """The name of a role's column; empty if it has none."""
        k = self.taken.get(role, self.seen.get(role))
        return "" if k is None else self.header[k]

    def fits(self, role: str, k: int) -> bool:
        """Whether a column is free, and its values suit a role."""
        used = {*self.taken.values(), *self.seen.values(), *self._chosen.values()}
        return k not in used and _LOOKS_LIKE[role](filled(self.sample, k))

    def _fitting(self, role: str, kind: str) -> list[int]:
        used = {*self.taken.values(), *self.seen.values(), *self._chosen.values()}
        used -= {self._dated.get("date")} if role == "event" else set()
        looks_right = _LOOKS_LIKE.get(role, lambda cells: True)
        for alike in ranked(self.header, kind):
            values = {k: filled(self.sample, k) for k in alike if k not in used}
            found = [k for k, cells in values.items() if looks_right(cells)]
            # Degrees that are written twice, in Roman and in figures, are one reading.
            if role == "intensity" and len(found) > 1:
                readings = {repr([parse_intensity(c).value for c in values[k]]) for k in found}
                found = found[:1] if len(readings) == 1 else _roman_twin(values, found)
            if role == "nresp" and (scale := scale_in(" ".join(words(self.title("intensity"))))):
                found = [
                    k for k in found if scale_in(" ".join(words(self.header[k]))) == scale
                ] or found
            if found:
                return found
        return []

    def find(
        self, role: str, *kinds: str, required: bool = False, keep: bool = False
    ) -> int | None:
        """The user's column for a role, or else the first of ``kinds`` that some column fits.

        With ``keep``, the column is read and also passes through.
        """
        found = [self._chosen[role]] if role in self._named else []
        for kind in kinds or (role,):
            found = found or self._fitting(role, kind)
        if not found and role == "intensity" and required:
            found = self._unnamed_degrees()
        if len(found) > 1 and role in PARAMETERS:
            names = listing(
                say("'{column}' (column {number})", column=self.header[k], number=k + 1)
                for k in found
            )
            raise InputError.saying(
                "The {role} could be any of {names}.",
                remedy="Name or number one in {option}.",
                role=term(role),
                names=names,
                option=option(PARAMETERS[role]),
            )
        if found and role == "depth" and role not in self._named:
            self._check_not_hour(found[0])
        if found:
            (self.seen if keep else self.taken)[role] = found[0]
        elif required:
            raise InputError(self._lacking(role))
        return found[0] if found else None

    def _lacking(self, role: str) -> str:
        parts = {k: part for part, k in self._dated.items()}
        for k in candidates(self.header, role):
            if k in parts:
                return say(
                    "'{column}' could be the {part} or the {role}, and no other column is the "
                    "{role}.",
                    remedy="If it is, name it in {option}.",
                    column=self.header[k],
                    part=term(parts[k]),
                    role=term(role),
                    option=option(PARAMETERS[role]),
                )
        return say(
            "No column looks like the {role}; it has {names}.",
            remedy="Name one in {option}.",
            role=term(role),
            names=listing(self.header, 20),
            option=option(PARAMETERS[role]),
        )

    def _unnamed_degrees(self) -> list[int]:
        """Columns of Roman numerals, whatever their names; else the best-named, even if blank."""
        used = {*self.taken.values(), *self.seen.values()}

        def is_roman(cell: str) -> bool:
            return parse_intensity(cell).kind == DEGREE and not re.search(r"\d", cell[:2])

        free = {k: filled(self.sample, k) for k in range(len(self.header)) if k not in used}
        found = [
            k
            for k, cells in free.items()
            if cells and _mostly(is_roman)(cells) and not candidates([self.header[k]], "i0")
        ]
        return found or [k for k in candidates(self.header, "intensity") if k in free]

    def _check_not_hour(self, k: int) -> None:
        """H is the usual letter of both, and whole kilometres look like hours."""
        dated, values = self._dated, [parse_number(cell) for cell in filled(self.sample, k)]
        day = dated.get("day", dated.get("month_day", dated.get("date")))
        timed = {"hour", "time"} & dated.keys() or any(
            ":" in c for c in filled(self.sample, day or 0)
        )
        if fold(self.header[k]) != "h" or day is None or timed:
            return
        if not values or not all(value in range(25) for value in values):
            return
        if abs(k - day) == 1 or k - 1 not in self.taken.values():
            raise InputError.saying(
                "'{column}' could be the hour or the depth.",
                remedy="If it is the depth, name it in {DEPTH_COLUMN}; if the hour, rename it.",
                column=self.header[k],
            )
        self.warnings.append(
            say(
                "'{column}' is read as the depth.",
                remedy="If it is the hour, rename it.",
                column=self.header[k],
            )
        )

    def find_pairs(self, own_is_site: bool = True) -> tuple[Pair, Pair | None] | None:
        """The site's coordinates and the origin's, where there are two pairs."""
        own = [self._chosen.get(axis) for axis in ("lon", "lat")]
        if own.count(None) == 1 or (None not in own and not own_is_site):
            return None
        chosen = None if own[0] is None or own[1] is None else Pair(own[0], own[1], SITE)
        event = self._chosen.get("event", next(iter(candidates(self.header, "event")), None))
        keys = [event] if event is not None else list(self._dated.values())
        return site_and_origin(self.header, self.sample, keys, chosen)

    def _lookup(self, role: str) -> int:
        name = self._named[role]
        for same in (str.strip, fold):
            if found := [k for k, title in enumerate(self.header) if same(title) == same(name)]:
                return found[0]
        if name.isdigit() and 1 <= int(name) <= len(self.header):
            return int(name) - 1
        raise InputError.saying(
            "It has no column '{name}'.",
            remedy="Set {option} to one of {names}, or to its number.",
            name=name,
            option=option(f"{role.upper()}_COLUMN"),
            names=listing(self.header, 20),
        )

    def find_radii(self) -> None:
        """Take the columns named for a degree (``r_7``, ``R7``, ``VII``) as roles ``r_7``..."""
        has_y = any(fold(name) == "y" for name in self.header)
        for k, name in enumerate(self.header):
            match = _RADIUS.fullmatch(tidy(BRACKETS.sub("", name)))
            if (
                k in (*self.taken.values(), *self.seen.values())
                or not match
                or (has_y and fold(name) == "x")
            ):
                continue
            degree = int(match[1]) if match[1].isdecimal() else parse_roman(match[1])
            if 2 <= degree <= 12 and self.taken.setdefault(f"r_{degree:.0f}", k) != k:
                raise InputError.saying(
                    "Two columns hold the radii of degree {degree:.0f}.",
                    remedy="Remove one.",
                    degree=degree,
                )

    def describe(self) -> str:
        roles = {**self.taken, **self.seen}.items()
        pairs = (f"{r} = '{self.header[k]}'" for r, k in roles if not r.startswith("magnitude_"))
        used = say("Columns: {pairs}.", pairs=", ".join(pairs))
        idle = [
            name for k, name in enumerate(self.header) if name and k not in dict(roles).values()
        ]
        if idle:
            used = joined([used, say("With no role: {names}.", names=listing(idle, 12))])
        return used.changed(kind=COLUMNS)
