"""A revised catalogue as QuakeML 1.2, and as the CSV of OpenQuake's catalogue toolkit."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

from .sheets import csv_text, xml_text

Row = Mapping[str, Any]
_PREFIX = "smi:local/macroseis"
_HMTK = (
    "eventID Agency year month day hour minute second timeError longitude latitude SemiMajor90 "
    "SemiMinor90 ErrorStrike depth depthError magnitude sigmaMagnitude magnitudeType"
)
_RADIUS_90 = math.sqrt(math.log(0.1) / math.log(0.05))  # over that of 95 %, of a round normal


def _day(date: str) -> tuple[int, int, int] | None:
    """An unknown month or day is the first."""
    found = re.match(r"(\d{3,4})(?:-(\d\d)(?:-(\d\d))?)?", date or "")
    return (int(found[1]), int(found[2] or 1) or 1, int(found[3] or 1) or 1) if found else None


def is_exported(row: Row) -> bool:
    """Both formats need a date, a place and a magnitude."""
    return bool(_day(row["date"])) and math.isfinite(row["lon"] + row["lat"] + row["mw"])


def _magnitude_type(row: Row) -> str:
    unconverted = re.fullmatch(r"\w+ (.*), not converted", row["mw_from"])
    return unconverted[1][:32] if unconverted else "Mw"


def _element(tag: str, value: float, pattern: str) -> str:
    return f"<{tag}>{value:{pattern}}</{tag}>" if math.isfinite(value) else ""


def _event(number: int, row: Row, simulated: bool) -> str:
    key = f"{number}_{re.sub('[^A-Za-z0-9_.-]', '_', row['event_id'])[:100]}"
    year, month, day = _day(row["date"]) or (1, 1, 1)
    notes = [f"id: {row['event_id']}", f"date: {row['date']}", f"quality: {row['quality']}"]
    notes += [f"{name}: {row[name]:.1f}" for name in ("imax", "i0") if math.isfinite(row[name])]
    notes += ["Simulated data: these are not observations."] * simulated
    name = f"<description><text>{xml_text(row['name'])}</text></description>" if row["name"] else ""
    depth = _element("value", 1000 * row["depth_km"], ".0f")
    radius = _element("horizontalUncertainty", 1000 * row["radius_km"], ".0f")
    level = "<confidenceLevel>95</confidenceLevel>"
    return "".join(
        [
            f'<event publicID="{_PREFIX}/event/{key}">',
            f"<preferredOriginID>{_PREFIX}/origin/{key}</preferredOriginID>",
            f"<preferredMagnitudeID>{_PREFIX}/magnitude/{key}</preferredMagnitudeID>",
            f"<type>earthquake</type>{name}",
            f"<comment><text>{xml_text('; '.join(notes))}</text></comment>",
            f'<origin publicID="{_PREFIX}/origin/{key}">',
            f"<time><value>{year:04}-{month:02}-{day:02}T00:00:00Z</value></time>",
            f"<latitude><value>{row['lat']:.4f}</value></latitude>",
            f"<longitude><value>{row['lon']:.4f}</value></longitude>",
            f"<depth>{depth}</depth>" if depth else "",
            f"<methodID>{_PREFIX}/method/{row['loc_from']}</methodID>",
            "" if row["loc_from"] == "instrumental" else "<type>macroseismic</type>",
            f"<originUncertainty>{radius}{level}</originUncertainty>" if radius else "",
            f'</origin><magnitude publicID="{_PREFIX}/magnitude/{key}">',
            f"<mag><value>{row['mw']:.2f}</value>",
            f"{_element('uncertainty', row['mw_sd'], '.2f')}</mag>",
            f"<type>{xml_text(_magnitude_type(row))}</type>",
            f"<originID>{_PREFIX}/origin/{key}</originID>",
            f"<methodID>{_PREFIX}/method/{row['mw_from'].split()[0]}</methodID></magnitude></event>",
        ]
    )


def quakeml(rows: Sequence[Row], simulated: bool = False) -> str:
    """The time of day is not known, and is written as midnight."""
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<q:quakeml xmlns:q="http://quakeml.org/xmlns/quakeml/1.2" '
        'xmlns="http://quakeml.org/xmlns/bed/1.2">',
        f'<eventParameters publicID="{_PREFIX}/catalogue">',
        *(_event(k, row, simulated) for k, row in enumerate(filter(is_exported, rows), 1)),
        "</eventParameters></q:quakeml>\n",
    ]
    return "\n".join(lines)


def hmtk(rows: Sequence[Row], simulated: bool = False) -> str:
    lines: list[Sequence[object]] = [_HMTK.split()]
    for row in filter(is_exported, rows):
        radius = round(_RADIUS_90 * row["radius_km"], 1)
        agency = "Macroseis" + " (simulated)" * simulated
        place = (
            round(row["lon"], 4),
            round(row["lat"], 4),
            radius,
            radius,
            None,
            row["depth_km"],
            None,
        )
        size = round(row["mw"], 2), round(row["mw_sd"], 2), _magnitude_type(row)
        lines.append(
            (row["event_id"], agency, *(_day(row["date"]) or ()), 0, 0, 0, None, *place, *size)
        )
    return csv_text(lines)
