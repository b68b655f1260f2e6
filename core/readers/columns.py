"""Which column is which, from names in English, Portuguese, Spanish, French and Italian."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from ..errors import InputError, listing
from ..intensity import parse_roman
from ..values import fold, tidy

_LON = "(lon|long|lng|longitude|longitud|longitudine)"
_LAT = "(lat|latitude|latitud|latitudine)"
_UNIT = (
    "(deg|degrees?|graus|grados|degres|gradi|d|dd|dec|decimal|dms|wgs|wgs84|etrs89|[nsewo]){0,2}"
)
_HEADING = "(north|south|east|west|norte|nord|sul|sur|sud|este|est|oeste|ouest|ovest)?"
_SITE = "(reference|site|obs|station|place|decimal)"
_EVENT = "(ev|evt|eq|event|evento|earthquake|sismo|seismo|seisme|terremoto|evenement)"
_SOURCE = f"({_EVENT}|epi|epic|epicent(re|er|ro|ral))"
_ID = "(id|no|num|number|numero|code|codigo|codice)"
_SCALE = "(mmi?|ems|ems98|msk|msk64|mcs)"
_INTENSITY = "(intensity|intensidade|intensidad|intensite|intensita)"
_KIND = "(obs|observed|observad[ao]|observee|osservata|macro[a-z]+|sismica|value)"
_DEPTH = "(depth|dep|prof|profundidade|profundidad|profondeur|profondita|focaldepth|depdef)"

# For each role, patterns for the folded name in order of preference.
_PATTERNS = {
    "lon": (
        f"{_SITE}?{_LON}{_SITE}?{_UNIT}{_HEADING}|oblo|stlo",
        "(coord|coordenada|utm|point)?x(coord|utm|m)?|easting",
    ),
    "lat": (
        f"{_SITE}?{_LAT}{_SITE}?{_UNIT}{_HEADING}|obla|stla",
        "(coord|coordenada|utm|point)?y(coord|utm|m)?|northing",
    ),
    "event_lon": (f"{_SOURCE}{_LON}|{_LON}(d[aeou]l?)?{_SOURCE}|evlo|londef",),
    "event_lat": (f"{_SOURCE}{_LAT}|{_LAT}(d[aeou]l?)?{_SOURCE}|evla|latdef",),
    "intensity": (
        f"({_KIND}|expected|site)?{_INTENSITY}{_KIND}?{_SCALE}?|{_SCALE}{_INTENSITY}"
        f"|i?{_SCALE}|iobs|cdi",
        f"(i|is|int|intens|grau|grado|degree|degre){_SCALE}?",
    ),
    "event": (
        f"{_EVENT}{_ID}|{_ID}(d[aeou]l?)?{_EVENT}|yyyymmdd[a-z]*",
        f"{_EVENT}(name)?",
    ),
    "row_id": (f"{_ID}|publicid", "date|data|fecha|time|datetime|origintime"),
    "place": (
        "place|placename|local|localidade?|locality|localite|localita|lugar|lieu|luogo|sitio"
        "|location|site|sitename|town|village|commune|comune|municipio|concelho|poblacion",
        "name|nome|nombre|nom|city|cidade|ciudad|ville|citta|ziplocation|geocodedbox",
    ),
    "source": ("source|fonte|fuente|reference|referencia|mdpsetid",),
    "flag": ("suspect|intensityflag",),
    "magnitude": (
        "mag|magnitude|magnitud|magnitudo",
        "mw|mwdef|magnitud[eo]?mw",
        "m|ml|ms|mb|mblg",
    ),
    "mag_type": ("(mag|magnitud[eo]?)type|(type|tipo)(of|de|di)?(m|mag|magnitud[eo]?)",),
    "depth": (f"{_DEPTH}(km|m|meters|metres)?", "h|hkm"),
    "i0": (
        f"i[0o]{_SCALE}?|iodef|epicentralintensity|{_INTENSITY}epicentrale?",
        f"imax|max(imum)?intensity|{_INTENSITY}(max|maxima|maximale|massima)",
    ),
    "year": ("year|ano|anno|annee",),
    "month": ("month|mes|mois|mese|mo",),
    "day": ("day|dia|jour|giorno|da",),
    "month_day": ("md|mmdd",),
    "lon_minutes": (f"{_LON}(min|minut[a-z]+)",),
    "lat_minutes": (f"{_LAT}(min|minut[a-z]+)",),
    "lon_seconds": (f"{_LON}(sec|seg|se[cg][ou]nd[a-z]*)",),
    "lat_seconds": (f"{_LAT}(sec|seg|se[cg][ou]nd[a-z]*)",),
    "lon_letter": (f"e[wo]|we|{_LON}(hem[a-z]*|dir|ew)",),
    "lat_letter": (f"ns|{_LAT}(hem[a-z]*|dir|ns)",),
}
_COMPILED = {role: [re.compile(p) for p in patterns] for role, patterns in _PATTERNS.items()}
_BRACKETS = re.compile(r"\(.*?\)|\[.*?\]")
_RADIUS = re.compile(r"(?:radius|raio|radio|rayon|raggio|r)?[ _.-]*(\S+?)(?:[ _]*km)?", re.I)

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


@lru_cache(maxsize=1024)
def _roles(name: str) -> dict[str, int]:
    """The roles that a name fits, each with the rank of the first pattern that matches."""
    spellings = {fold(name), fold(_BRACKETS.sub("", name))} - {""}
    ranks: dict[str, int] = {}
    for spelling in (text for text in spellings if text[0].isalpha() and len(text) < 40):
        for role, patterns in _COMPILED.items():
            for rank, pattern in enumerate(patterns):
                if pattern.fullmatch(spelling):
                    ranks[role] = min(rank, ranks.get(role, rank))
    return ranks


def candidates(header: Sequence[str], role: str) -> list[int]:
    """The columns whose names fit a role best."""
    ranks = {k: _roles(name)[role] for k, name in enumerate(header) if role in _roles(name)}
    return [k for k, rank in ranks.items() if rank == min(ranks.values())]


def header_score(cells: Sequence[str], named: Mapping[str, str]) -> int:
    """How much a row looks like the header: the number of roles, coordinates counting most."""
    cells = [cell[:80] for cell in cells[:300]]
    folded = {fold(cell) for cell in cells}
    wanted = {role for role, name in named.items() if not name.isdigit() and fold(name) in folded}
    roles = wanted.union(*map(_roles, cells))
    placed = all({axis, f"event_{axis}"} & roles for axis in ("lon", "lat"))
    return len(roles) + 100 * placed


class Columns:
    """Finds columns by role, and remembers which were taken."""

    def __init__(self, header: Sequence[str], named: Mapping[str, str]) -> None:
        self.header, self._named = header, named
        self.taken: dict[str, int] = {}

    def is_named(self, role: str) -> bool:
        return role in self._named

    def find(self, role: str, *kinds: str, required: bool = False) -> int | None:
        """The user's column for a role, or else the first of ``kinds`` that some name fits."""
        found = [self._lookup(role)] if role in self._named else []
        for kind in kinds or (role,):
            free = [k for k in candidates(self.header, kind) if k not in self.taken.values()]
            found = found or free
        if len(found) > 1 and role in PARAMETERS:
            names = listing(f"'{self.header[k]}' (column {k + 1})" for k in found)
            raise InputError(
                f"the {role} could be any of {names}. Name or number one in {PARAMETERS[role]}"
            )
        if found:
            self.taken[role] = found[0]
        elif required:
            raise InputError(
                f"no column looks like the {role}; it has {listing(self.header, 20)}. "
                f"Name one in {PARAMETERS[role]}"
            )
        return self.taken.get(role)

    def _lookup(self, role: str) -> int:
        name = self._named[role]
        for same in (str.strip, fold):
            if found := [k for k, title in enumerate(self.header) if same(title) == same(name)]:
                return found[0]
        if name.isdigit() and 1 <= int(name) <= len(self.header):
            return int(name) - 1
        raise InputError(
            f"it has no column '{name}'. Set {role.upper()}_COLUMN to one of "
            f"{listing(self.header, 20)}, or to its number"
        )

    def find_radii(self) -> None:
        """Take the columns named for a degree (``r_7``, ``R7``, ``VII``) as roles ``r_7``..."""
        has_y = any(fold(name) == "y" for name in self.header)
        for k, name in enumerate(self.header):
            match = _RADIUS.fullmatch(tidy(_BRACKETS.sub("", name)))
            if k in self.taken.values() or not match or (has_y and fold(name) == "x"):
                continue
            degree = int(match[1]) if match[1].isdecimal() else parse_roman(match[1])
            if 2 <= degree <= 12 and self.taken.setdefault(f"r_{degree:.0f}", k) != k:
                raise InputError(f"two columns hold the radii of degree {degree:.0f}. Remove one")

    def describe(self) -> str:
        pairs = (f"{role} = '{self.header[k]}'" for role, k in self.taken.items())
        return f"Columns: {', '.join(pairs)}."
