"""Gives each place of resources/places.tsv.gz its province, and writes resources/provinces.tsv.gz.

    scripts/python scripts/make_provinces.py

The outlines are those of Natural Earth that QGIS ships. The codes, the other names and their
translations are ISO 3166's, from the Python package pycountry, which must be importable.
"""

from __future__ import annotations

import difflib
import gettext
import gzip
import re
from collections.abc import Iterable
from typing import Any

import numpy as np
import pycountry
from osgeo import ogr
from shapely import wkb

from macroseis.core.base.values import fold
from macroseis.core.geometry.gazetteer import TABLE
from macroseis.core.geometry.polygons import members
from macroseis.core.geometry.provinces import COUNTRY, PROVINCE, PROVINCES
from macroseis.processing.printing.coast import world_map
from macroseis.processing.runner import start

_LANGUAGES = ("es", "pt", "fr", "it", "de", "ca")
_BORDER = 0.04  # degrees, by which an outline at this scale may be out
_COAST = 0.3  # degrees, within which a place that is in no outline belongs to the nearest
_TITLES = re.compile(
    r"^(provinc[ei]a?|distri[ct]t?o|d[eé]part[ae]mento?|regi[oó]n|estado) (d[aeiou]s?|del|of|d')\s*"
    r"| (province|region|district|county|governorate|department|prefecture)$",
    re.IGNORECASE,
)
_USUAL = {"US": ["USA", "EEUU", "EUA"], "GB": ["UK"], "TR": ["Turkey"]}


def spelt(names: Iterable[str | None], domain: str = "iso3166-2") -> set[str]:
    """Folded, with their translations, and each half of such as "Girona [Gerona]"."""
    given = set(filter(None, names))
    for language in _LANGUAGES:
        words = gettext.translation(domain, pycountry.LOCALES_DIR, [language], fallback=True)
        given |= set(map(words.gettext, given))
    halves = (half.strip() for name in given for half in (name, *re.split(r"[\[\]/,]", name)))
    return {fold(_TITLES.sub("", half)) for half in halves} - {""}


def subdivisions(names: set[str], country: str) -> list[Any]:
    """ISO's smallest subdivision of such a name, and those that it lies in."""
    every = sorted(pycountry.subdivisions.get(country_code=country) or (), key=lambda s: s.code)
    known = {
        name: own
        for own in sorted(every, key=lambda own: own.parent_code is not None)
        for name in spelt([own.name])
    }
    close = (m for name in sorted(names) for m in difflib.get_close_matches(name, known, 1, 0.85))
    found = [known[name] for name in (sorted(names & known.keys()) or list(close))]
    found = sorted(found, key=lambda own: own.parent_code is None)[:1]
    while found and found[-1].parent is not None:
        found.append(found[-1].parent)
    return found


def describe(row: Any) -> str:
    """Its names, and then its code."""
    names = spelt([row["name"], row["gn_name"]])
    within = subdivisions(names, row["iso_a2"])
    names |= spelt(own.name for own in within)
    codes = [own.code.partition("-")[2] for own in within[:1]]
    return "\t".join([" ".join(sorted(names)), " ".join(map(fold, codes))])


def country_line(country: Any) -> str:
    names = [getattr(country, kind, None) for kind in ("name", "common_name", "official_name")]
    spellings = spelt([*names, *_USUAL.get(country.alpha_2, ())], "iso3166-1")
    codes = f"{country.alpha_2} {country.alpha_3}".lower()
    return "\t".join([COUNTRY, country.alpha_2, " ".join(sorted(spellings)), codes])


def main() -> None:
    start()
    lines = gzip.decompress(TABLE.read_bytes()).decode("utf-8").split("\n")
    places = [line.split("\t")[:6] for line in lines if line]
    lon, lat = (np.array([float(place[k]) for place in places]) for k in (2, 3))
    countries = np.array([place[5] for place in places])
    held: list[list[int]] = [[] for _ in places]
    store = ogr.Open(str(world_map()))
    rows = [row for row in store.GetLayerByName("states_provinces") if row["name"]]
    outlines = [wkb.loads(bytes(row.GetGeometryRef().ExportToWkb())) for row in rows]
    for margin in (_BORDER, _COAST):
        is_free = np.array([not own for own in held])
        for number, (row, outline) in enumerate(zip(rows, outlines)):
            asked = np.flatnonzero(is_free & (countries == row["iso_a2"]))
            if len(asked):
                widened = outline.simplify(margin / 8).buffer(margin, 2)
                for k in asked[members([widened], lon[asked], lat[asked])[0]]:
                    held[k].append(number)
    cells = iter("\t".join([*place, " ".join(map(str, own))]) for place, own in zip(places, held))
    text = "\n".join(next(cells) if line else "" for line in lines)
    TABLE.write_bytes(gzip.compress(text.encode("utf-8"), mtime=0))
    listed = [f"{PROVINCE}\t{row['iso_a2']}\t{describe(row)}" for row in rows]
    listed += map(country_line, pycountry.countries)
    PROVINCES.write_bytes(gzip.compress("\n".join(listed).encode("utf-8"), mtime=0))


if __name__ == "__main__":
    main()
