"""The table of places that ships, and the spellings under which a name is looked up in it."""

from __future__ import annotations

import gzip
import re
from collections.abc import Collection, Iterable
from typing import NamedTuple

from ..base.files import RESOURCES
from ..base.values import fold

TABLE = RESOURCES / "places.tsv.gz"
"""Folded spellings, name, longitude, latitude, people, country, and the numbers of the provinces
that it may be in. The towns that label maps come first, down to an empty line."""
_COLUMNS = 7
CREDIT = "GeoNames (CC BY 4.0)"
_ARTICLES = "el|la|los|las|les|els|lo|o|a|os|as|es|ses|sa|il|le|l'"
_SHORT = re.compile(r"(?i)\b(st[aoe]?|s)(\.|\s|-)")
_SAINTS = {"s": ("san", "sao", "santa", "santo", "sant"), "st": ("saint", "sankt", "sant")}
_SAINTS.update(sta=("santa",), sto=("santo",), ste=("sainte",))


class Entry(NamedTuple):
    """The first of its ``spellings``, which are folded, is that of its ``name``.

    A row of the user's gazetteer that cannot be read has no position, and says why in ``fault``.
    """

    spellings: tuple[str, ...]
    name: str
    lon: float
    lat: float
    people: float = 0.0
    region: str = ""
    provinces: tuple[int, ...] = ()
    fault: str = ""


def _entry(line: str) -> Entry:
    spelt, name, lon, lat, people, country, provinces = line.rstrip("\n").split("\t")
    numbers = tuple(map(int, provinces.split()))
    return Entry(
        tuple(spelt.split()), name, float(lon), float(lat), float(people), country, numbers
    )


def _columns(lines: Iterable[str]) -> list[list[str]]:
    cells = "\t".join(lines).split("\t")
    return [cells[k::_COLUMNS] for k in range(1, 5)]


def labelling() -> list[list[str]]:
    """The names, longitudes, latitudes and people of the towns that label maps."""
    with gzip.open(TABLE, "rt", encoding="utf-8") as lines:
        return _columns(iter(lines.readline, "\n"))


def _lines() -> list[str]:
    return gzip.decompress(TABLE.read_bytes()).decode("utf-8").split("\n")


def every_place() -> list[list[str]]:
    """The names, longitudes, latitudes and people of all the places."""
    return _columns(filter(None, _lines()))


def shipped_within(bounds: tuple[float, float, float, float]) -> list[Entry]:
    """The places between a west, a south, an east and a north."""
    west, south, east, north = bounds
    entries = map(_entry, filter(None, _lines()))
    return [own for own in entries if west <= own.lon <= east and south <= own.lat <= north]


def shipped(wanted: Collection[str]) -> list[Entry]:
    """The places that have any of some spellings."""
    keys, lines = set(wanted), _lines()
    return [_entry(line) for line in lines if not keys.isdisjoint(line.partition("\t")[0].split())]


def by_spelling(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    found: dict[str, list[Entry]] = {}
    for entry in entries:
        for spelling in entry.spellings:
            found.setdefault(spelling, []).append(entry)
    return found


def spellings(name: str) -> list[list[str]]:
    """Sets of folded spellings, the most literal first.

    >>> spellings("ZUBIA, LA")[:2], spellings("Sta. Fe")[1]
    ([['zubiala'], ['lazubia']], ['santafe'])
    """
    if name.replace(" ", "").isalpha() and not _SHORT.search(name):
        return [[fold(name)]]
    turned = re.sub(rf"(?i)^(.*?)\s*[,(]\s*({_ARTICLES})\s*\)?$", r"\2 \1", name.strip())
    bare = re.split(r"[(\[,]", turned)[0]
    forms = [[name], _in_full(turned), _in_full(bare), re.split(r"/| - ", bare)]
    return [keys for texts in forms if (keys := list(filter(None, map(fold, texts))))]


def _in_full(name: str) -> list[str]:
    short = _SHORT.search(name)
    if not short:
        return [name]
    return [name.replace(short[0], full, 1) for full in _SAINTS[short[1].lower()]]
