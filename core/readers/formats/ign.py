"""The ``.macro`` files of Spain's IGN: an origin, then a degree and a place on each line."""

from __future__ import annotations

import re

from ...base.messages import say
from ..records import Rejected, Table

_ORIGIN = re.compile(
    r"\s*(\S+)\s+(\d{4}/\d\d/\d\d)\s+(\d\d:\d\d\S*)\s+(-?\d+\.\d+)\s+(-?\d+\.\d+)"
    r"(?:\s+(\d+(?:\.\d+)?)\s*km)?(?:\s+(\d\.\d+)\s?([A-Za-z]\w*)?)?"
    r"(?:\s+(?:[\d.]+|[IVX-]+|Sentido)(?=\s))?\s*(.*)"
)
_REPORT = re.compile(r"\s*(?:(MAN|AUT)\s+)?([IVX]+(?:-[IVX]+)?|(?i:(?:no )?sentido))\s+(\S.*?)\s*")
# The provinces' letters, as on their number plates, each with its capital.
_PROVINCES = (
    "A:Alicante,AB:Albacete,AL:Almería,AV:Ávila,B:Barcelona,BA:Badajoz,BI:Bilbao,"
    "BU:Burgos,C:A Coruña,CA:Cádiz,CC:Cáceres,CE:Ceuta,CO:Córdoba,CR:Ciudad Real,"
    "CS:Castellón de la Plana,CU:Cuenca,GC:Las Palmas de Gran Canaria,GI:Girona,GR:Granada,"
    "GU:Guadalajara,H:Huelva,HU:Huesca,IB:Palma,J:Jaén,L:Lleida,LE:León,LO:Logroño,"
    "LU:Lugo,M:Madrid,MA:Málaga,ML:Melilla,MU:Murcia,NA:Pamplona,O:Oviedo,OU:Ourense,"
    "P:Palencia,PO:Pontevedra,S:Santander,SA:Salamanca,SE:Sevilla,SG:Segovia,SO:Soria,"
    "SS:San Sebastián,T:Tarragona,TE:Teruel,TF:Santa Cruz de Tenerife,TO:Toledo,V:Valencia,"
    "VA:Valladolid,VI:Vitoria,Z:Zaragoza,ZA:Zamora"
)
_CAPITALS = dict(pair.split(":") for pair in _PROVINCES.split(","))


def _report(found: re.Match[str]) -> list[str]:
    """A hamlet has its municipality after a comma."""
    name, province = re.fullmatch(r"(.*?)(?:\.([A-Z]{1,3}))?", found[3]).groups("")  # type: ignore[union-attr]
    within = name.partition(",")[2].strip()
    regions = filter(None, (within * (len(within) > 3), _CAPITALS.get(province)))
    return [name, ";".join(regions), found[2], found[1] or ""]


def macro_table(text: str) -> Table | None:
    """None if the text is no such file."""
    if "POBLACIONES" not in text[:1500].upper():
        return None
    lines = text.strip("\n").split("\n")
    if not (origin := _ORIGIN.fullmatch(lines[0].rstrip())):
        return None
    found = {k: _REPORT.fullmatch(line) for k, line in enumerate(lines, 1)}
    rows = [(k, _report(match)) for k, match in found.items() if match]
    table = Table("IGN's .macro", ["place", "province", "intensity", "assessed"], rows)
    table.scale, table.event_id = "EMS-98", origin[1]
    table.rejected = [
        Rejected(k, say("no degree and place"), lines[k - 1])
        for k, match in found.items()
        if rows and k > rows[0][0] and not match and lines[k - 1].strip()
    ]
    names = "event_id", "date", "time", "lat", "lon", "depth_km", "magnitude", "mag_type", "name"
    table.origins = Table("origins", names, [(1, origin.groups(""))])
    return table
