"""What a column's name suggests, in English, Portuguese, Spanish, French, Italian and German."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from ..base.values import fold
from ..felt.scales import NAMES

_AXES = {
    "lon": "(lon|long|lng|longitude|longitud|longitudine|lae?nge|lae?ngengrad)",
    "lat": "(lat|latitude|latitud|latitudine|breite|breitengrad)",
}
_LON, _LAT = _AXES.values()
_UNIT = (
    "(deg|degrees?|graus|grados|degres|gradi|grad|d|dd|dec|decimal|dms|wgs|84|wgs84|etrs|89|etrs89"
    "|geogr?|[nsewo]|north|south|east|west|norte|nord|sul|sur|sud|este|est|oeste|ouest|ovest"
    "|d[aeiou]l?|of|der|des)"
)
_SITE = (
    "(reference|ref|site|sito|sitio|obs|observation|station|sta|place|municipality|city|town|village|user|mdp"
    "|idp|point|ponto|punto|loc|local[a-z]*|lugar|lieu|commune|comune|ort)"
)
_EVENT = (
    "(ev|evt|eq|eqk|earth|event|evento|earthquake|quake"
    "|sismo|seismo|seisme|terremoto|evenement|beben)"
)
_SOURCE = f"({_EVENT}|epi|epic|epi[cz]ent(re|er|ro|ral|rum|rale)|hypo[a-z]*|origin|src|source|def)"
_ID = "(id|no|nr|num|number|numero|code|codigo|codice)"
_SCALE = f"(({NAMES})(98|92|64|56|31)?)"
_INTENSITY = "(intensity|intensidade|intensidad|intensite|intensita|intensitae?t|inten|intens)"
_DEGREE = f"(i|int|{_INTENSITY}|{_SCALE})"
_KIND = "(obs|observed|observad[ao]|observee|osservata|macro[a-z]+|sismica|value)"
_DEPTH = (
    "(depth|dep|prof|profundidade|profundidad|profondeur|profondita|focaldepth|depdef|tiefe"
    "|herdtiefe)"
)
_MAGNITUDE = "(mag|magnitude|magnitud|magnitudo)"
_SPREAD = "(sd|std|stddev|stdev|sigma|standarddeviation|unc|uncertainty|err|error)"
_PARISH = "freguesia|parroquia|parish"
_MUNICIPALITY = "concelho|concello|municipio|municipality|comun[ae]|commune|gemeinde"
# A name with one of these parts describes a quantity, and does not hold it.
_ABOUT = re.compile(
    f"{_SPREAD}|dev|flag|type|tipo|typ|scale|escala|echelle|scala|skala|quality|qual|q|count|num"
    "|n|nb|id|min|max|sec|seg|hem[a-z]*|dir|ew|ns|author|agency|ref|method|pred[a-z]*|calc[a-z]*"
    "|res|residual|diff|from|pga|pgv|dist[a-z]*|rival"
)

# For each role, patterns for the folded name in order of preference.
_PATTERNS = {
    "lon": (
        "",
        "",
        "(utm)?(easting|este|east|est)(utm|k?m)?|rechtswert",
        "(coord|coordenada|utm|point)?x(coord|utm|k?m)?",
    ),
    "lat": (
        "",
        "",
        "(utm)?(northing|norte|north|nord)(utm|k?m)?|hochwert",
        "(coord|coordenada|utm|point)?y(coord|utm|k?m)?",
    ),
    "intensity": (
        f"({_KIND}|expected|site)?{_INTENSITY}{_KIND}?{_SCALE}?|{_SCALE}{_INTENSITY}"
        f"|i?{_SCALE}|iobs|icorr|mdpint",
        f"(i|is|int|grau|grado|degree|degre){_SCALE}?|iraw|isr|mdpintnum",
    ),
    "event": (
        f"{_EVENT}{_ID}|{_ID}(d[aeou]l?)?{_EVENT}|yyyymmdd[a-z]*|(ev)?unid",
        f"{_EVENT}(name)?",
    ),
    "row_id": (f"{_ID}|publicid", "date|data|fecha|datum|time|datetime|origintime"),
    "place": (
        "place|placename|local|localidade?|locality|localite|localita|lugar|lieu|luogo|sitio|ort"
        "|location|site|sitename|town|village|poblacion|centropoblado|povoacao|pueblo|toponimo"
        "|toponym|settlement|hamlet|aldei?a|pedania|nucleo|frazione|hameau|ortsteil",
        _PARISH,
        _MUNICIPALITY,
        "name|nome|nombre|nom|city|cidade|ciudad|ville|citta|stadt|ziplocation|geocodedbox",
        "(station|city|town|locality|municipality|mdpplace|mdp|commune)name",
    ),
    "parish": (_PARISH,),
    "municipality": (_MUNICIPALITY,),
    "region": (
        "prov(in[cz][a-z]*)?|distri[ct]t?o?|departe?[a]?mento?|department|kreis|nomos|admin[12]?",
        "state|estado|county",
        "regione?|regiao",
    ),
    "country": ("country(code)?|pais|pays|paese|nazione",),
    "row_type": (
        "(obs|data|record|site|station)?(type|tipo|typ|kind|clase|classe)(de)?(dato|dado)?",
    ),
    "other_names": ("(alt|alternate|alternative|other|old)names?|alias(es)?|variant[es]*",),
    "people": ("pop|population|people|habitantes|abitanti|inhabitants",),
    "position": (
        f"wkt|(the)?geom(etry)?|co+rd[a-z]*|posi[ctz][a-z]*|gps|location|xy|{_LAT}{_LON}|{_LON}{_LAT}",
    ),
    "zone": ("(utm)?(huso|fuso|fuseau|zone|zona)(utm)?",),
    "event_name": (
        f"{_EVENT}(name|locationname|region)|(name|nome|nombre|nom)(d[aeou]l?)?{_EVENT}",
        "epicentralarea|locstring|regione?|regiao|localizacion|localizacao|zona|zone|area|ax",
    ),
    "source": ("source|fonte|fuente|quelle|reference|referencia|mdpsetid",),
    "survey": ("survey(name|id)?|campaign|campanha|campana|inquerito|encuesta|enquete|indagine",),
    "flag": ("suspect|(intensity|mmi)flag",),
    "station_type": ("stationtype",),
    "network": ("netid|network",),
    "instrument": ("insttype|instrumenttype",),
    "nresp": (
        "nresp|(n|no|nb|num|number)?(of|de|di)?(responses|respostas|respuestas|reponses|risposte"
        "|reports|testimonies|questionnaires|questionari|meldungen)|reportcount"
        f"|(quests?|questionnaires?|responses?)(number|count){_SCALE}?",
        "count",
    ),
    "i_sd": (f"(i|{_INTENSITY}|{_SCALE}){_SPREAD}|{_SPREAD}(i|{_INTENSITY}|{_SCALE})", _SPREAD),
    "quality": ("qiobs|(i|intensity)?(quality|qualidade|calidad|qualite|qualita|qualitae?t)",),
    "scale": ("(macroseismic|intensity|i)?(scale|escala|echelle|scala|skala)",),
    "magnitude": (_MAGNITUDE, "mw|mwdef|magnitud[eo]?mw", "m|ml|ms|mb|mblg|me"),
    "mag_type": (f"{_MAGNITUDE}type?|(type|tipo)(of|de|di)?(m|{_MAGNITUDE})",),
    "depth": (f"{_DEPTH}(km|m|meters|metres)?", "h|hkm"),
    "i0": (
        f"i[0o]{_SCALE}?|iodef|epicentralintensity|{_INTENSITY}epicentrale?",
        f"imax|max(imum)?(intensity|{_SCALE})|({_INTENSITY}|int|{_SCALE})(max[a-z]*|massima)",
    ),
    "i_least": (f"{_DEGREE}(min[a-z]*|low|lower|from|inf)|min[a-z]*{_DEGREE}",),
    "i_greatest": (f"{_DEGREE}(max[a-z]*|massima|high|upper|to|sup)|max[a-z]*{_DEGREE}",),
    "lon_minutes": (f"{_LON}(min|minut[a-z]+)",),
    "lat_minutes": (f"{_LAT}(min|minut[a-z]+)",),
    "lon_seconds": (f"{_LON}(sec|seg|se[cg][ou]nd[a-z]*)",),
    "lat_seconds": (f"{_LAT}(sec|seg|se[cg][ou]nd[a-z]*)",),
    "lon_letter": (f"e[wo]|we|{_LON}(hem[a-z]*|dir|ew)",),
    "lat_letter": (f"ns|{_LAT}(hem[a-z]*|dir|ns)",),
}
# Failing those, any part of the name may do: MMI_VALUE, user_cdi, EQ_DEPTH.
_PARTS = {
    "intensity": (f"{_INTENSITY}|i?{_SCALE}", "int"),
    "magnitude": ("mw", f"{_MAGNITUDE}|ml|ms|mb|md"),
    "depth": (_DEPTH,),
}
_BY_PART = 5
LISTING = 50
"""The score of a header with degrees and places, and no coordinates."""
_OF_THE_SOURCE = re.compile(f"{_SOURCE}|i[0o]|0")
_JOINED = {
    axis: re.compile(f"(?P<a>{_SITE}|{_SOURCE})?{word}{_UNIT}?(?P<b>{_SITE}|{_SOURCE})?{_UNIT}*")
    for axis, word in _AXES.items()
}
_SEISMOLOGISTS = re.compile("(ev|ob|st)l([ao])")
_WORD = re.compile(r"[^\W\d_]+|\d+")
BRACKETS = re.compile(r"\(.*?\)|\[.*?\]")
SITE, ORIGIN, PLAIN, UNKNOWN = "site", "origin", "plain", "unknown"


def words(name: str) -> list[str]:
    """The folded parts of a name.

    >>> words("EMS-Main"), words("userCdi_2")
    (['ems', 'main'], ['user', 'cdi', '2'])
    """
    return [
        fold(word) for word in _WORD.findall(re.sub("(?<=[a-z])(?=[A-Z][a-z]|[A-Z]{3})", " ", name))
    ]


def axis_of(name: str) -> tuple[str, str] | None:
    """Whether a name is a ``"lon"`` or a ``"lat"``, and what else it says of whose.

    >>> axis_of("CITY_LAT"), axis_of("Longitude (W)"), axis_of("EVLO"), axis_of("lat_error")
    (('lat', 'city'), ('lon', ''), ('lon', 'ev'), None)
    """
    if short := _SEISMOLOGISTS.fullmatch(fold(name)):
        return "lat" if short[2] == "a" else "lon", "ev" if short[1] == "ev" else "site"
    for text in (name, BRACKETS.sub("", name)):
        for axis, pattern in _JOINED.items():
            if joined := pattern.fullmatch(fold(text)):
                return axis, (joined["a"] or "") + (joined["b"] or "")
    parts = words(BRACKETS.sub("", name))
    hits = [axis for axis, word in _AXES.items() for part in parts if re.fullmatch(word, part)]
    rest = [part for part in parts if not re.fullmatch(f"{_LON}|{_LAT}|{_UNIT}", part)]
    if len(hits) != 1 or len(rest) > 2 or any(map(_ABOUT.fullmatch, rest)):
        return None
    return hits[0], " ".join(rest)


def whose(qualifier: str) -> str:
    """Whether the rest of a coordinate's name means a site or an origin."""
    sides = {
        side
        for part in qualifier.split()
        for side, pattern in ((SITE, _SITE), (ORIGIN, _SOURCE))
        if re.fullmatch(pattern, part)
    }
    return sides.pop() if len(sides) == 1 else UNKNOWN if qualifier else PLAIN


@lru_cache(maxsize=1024)
def roles(name: str) -> dict[str, int]:
    """The roles that a name fits, each with a rank: the lower, the surer."""
    spellings = {fold(name), fold(BRACKETS.sub("", name))} - {""}
    ranks: dict[str, int] = {}
    for spelling in (text for text in spellings if text[0].isalpha() and len(text) < 40):
        for role, patterns in _PATTERNS.items():
            for rank, pattern in enumerate(patterns):
                if pattern and re.fullmatch(pattern, spelling):
                    ranks[role] = min(rank, ranks.get(role, rank))
    if len(name) > 60 or not fold(name)[:1].isalpha():
        return ranks
    if axis := axis_of(name):
        side = whose(axis[1])
        ranks["event_" * (side == ORIGIN) + axis[0]] = int(side == UNKNOWN)
    parts = words(name)
    if ranks or len(parts) > 4 or any(map(_ABOUT.fullmatch, words(BRACKETS.sub("", name)))):
        return ranks
    for role, choices in _PARTS.items():
        for rank, pattern in enumerate(choices, _BY_PART):
            if any(re.fullmatch(pattern, part) for part in parts):
                epicentral = role == "intensity" and any(map(_OF_THE_SOURCE.fullmatch, parts))
                ranks.setdefault("i0" if epicentral else role, rank)
    return ranks


def ranked(header: Sequence[str], role: str) -> list[list[int]]:
    """The columns whose names fit a role, in sets from the surest down."""
    ranks = {k: roles(name)[role] for k, name in enumerate(header) if role in roles(name)}
    return [[k for k in ranks if ranks[k] == rank] for rank in sorted(set(ranks.values()))]


def candidates(header: Sequence[str], role: str) -> list[int]:
    """The columns whose names fit a role best."""
    return next(iter(ranked(header, role)), [])


def header_score(cells: Sequence[str], named: Mapping[str, str]) -> int:
    """How much a row looks like the header: the number of roles, coordinates counting most."""
    cells = [cell[:80] for cell in cells[:300]]
    folded = {fold(cell) for cell in cells}
    wanted = {role for role, name in named.items() if not name.isdigit() and fold(name) in folded}
    found = wanted.union(*map(roles, cells))
    placed = all({axis, f"event_{axis}"} & found for axis in ("lon", "lat"))
    is_listing = "intensity" in found and bool({"place", "position"} & found)
    return len(found) + (100 if placed else LISTING * is_listing)


def names_an_earthquake(text: str) -> bool:
    return any(re.fullmatch(f"{_EVENT}|terramoto|temblor", word) for word in words(text[:200]))
