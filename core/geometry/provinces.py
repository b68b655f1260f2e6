"""The provinces, states and countries that the bundled places lie in, by name and by code."""

from __future__ import annotations

import gzip
from functools import cache
from typing import NamedTuple

from ..base.files import RESOURCES
from ..base.values import fold
from .gazetteer import Entry

PROVINCES = RESOURCES / "provinces.tsv.gz"
"""Level, country, folded names and codes. A province's number is that of its line, from 0."""
MUNICIPALITY, PROVINCE, COUNTRY = "municipality", "province", "country"


class Territory(NamedTuple):
    """What a name or a code may mean: some provinces, by their countries, and some countries."""

    provinces: dict[str, set[int]]
    countries: set[str]

    def __bool__(self) -> bool:
        return bool(self.provinces or self.countries)

    def holds(self, place: Entry) -> bool:
        """A place whose province is not known may be in any of its country's."""
        own = self.provinces.get(place.region)
        if own and (not place.provinces or not own.isdisjoint(place.provinces)):
            return True
        return place.region in self.countries


@cache
def _index() -> tuple[dict[str, list[tuple[str, str, int]]], ...]:
    """By name and by code: the level, country and number of each that has it."""
    names: dict[str, list[tuple[str, str, int]]] = {}
    codes: dict[str, list[tuple[str, str, int]]] = {}
    for number, line in enumerate(gzip.decompress(PROVINCES.read_bytes()).decode().split("\n")):
        level, country, *spellings = line.split("\t")
        for index, keys in zip((names, codes), spellings):
            for key in keys.split():
                index.setdefault(key, []).append((level, country, number))
    return names, codes


def territory(text: str, level: str = "") -> Territory:
    """A column's ``level`` settles what a code such as CA means. With none, it needs capitals.

    >>> territory("CA", COUNTRY).countries, "US" in territory("CA", PROVINCE).provinces
    ({'CA'}, True)
    >>> territory("Gerona") == territory("Girona"), bool(territory("El"))
    (True, False)
    """
    names, codes = _index()
    key = fold(text)
    meanings = list(names.get(key, ()))
    if level or text.isupper():
        meanings += codes.get(key.zfill(2), ())
    meanings = [meaning for meaning in meanings if meaning[0] == level] or meanings
    found = Territory({}, set())
    for own_level, country, number in meanings:
        if own_level == COUNTRY:
            found.countries.add(country)
        else:
            found.provinces.setdefault(country, set()).add(number)
    return found
