"""What the record of an import says, brought up to date with the user's edits."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..base.messages import kind_of
from ..felt.observations import event_title
from ..felt.strongest import strongest_report
from ..readers.placing import placed_by_name
from .felt import SET_ASIDE, degree, is_set_aside
from .placings import waiting
from .provenance import Provenance
from .reports import Reports
from .table import Table

_OF_THE_ORIGIN = ("name", "date", "origin")


def as_edited(reports: Reports) -> Reports:
    """Reports whose tables no longer count, name or place what they had when they were imported."""
    if reports.points is None:
        return reports
    facts = _facts(reports.points, reports.origins)
    strongest = _strongest(reports.points, reports.origins)
    placed = _by_name(reports.points, reports.rejected)

    def renewed(table: Table | None) -> Table | None:
        if table is None or not table.record.event:
            return table
        record: Provenance = table.record
        event = {key: own for key, own in record.event.items() if key not in _OF_THE_ORIGIN}
        lists = {
            name: [placed if kind_of(text) == "by_name" else text for text in getattr(record, name)]
            for name in ("warnings", "remarks")
        }
        findings = [text for text in record.findings if kind_of(text) != "strongest"]
        findings += strongest if table is reports.points else []
        changes: dict[str, Any] = {"event": {**event, **facts}, "findings": findings, **lists}
        return replace(table, record=replace(record, **changes))

    return replace(
        reports,
        points=renewed(reports.points),
        origins=renewed(reports.origins),
        rejected=renewed(reports.rejected),
    )


def _facts(points: Table, origins: Table | None) -> dict[str, object]:
    count = len(set(points.keys("event_id")))
    facts = {"count": count, "scale": ", ".join(sorted(set(points.keys("scale")) - {""}))}
    if origins and len(origins) == count == 1:
        facts.update({name: origins.keys(name)[0] for name in ("name", "date")})
        size, depth = (
            origins.numbers(name)[0] if origins.has(name) else np.nan
            for name in ("magnitude", "depth_km")
        )
        numbers = origins.lon[0], origins.lat[0], size, depth
        facts["origin"] = [None if np.isnan(number) else float(number) for number in numbers]
    return {key: value for key, value in facts.items() if value}


def _strongest(points: Table, origins: Table | None) -> list[str]:
    ids, titles = points.keys("event_id"), {}
    if origins:
        named = zip(*map(origins.keys, ("name", "date", "event_id")))
        titles = {key: event_title(name, date, key) for name, date, key in named}
    degrees = points.numbers("intensity", degree)
    if points.has(SET_ASIDE):
        degrees[points.column(SET_ASIDE, is_set_aside)] = np.nan
    earthquakes = [titles.get(key, key) for key in ids] if len(set(ids)) > 1 else []
    return strongest_report(points.lon, points.lat, degrees, points.keys("place"), earthquakes)


def _by_name(points: Table, rejected: Table | None) -> str:
    lost = [(own.name, own.text) for own in waiting(points, rejected) if own.row is None]
    count = sum(map(bool, points.keys("placed_as")))
    return placed_by_name(count, lost, points.numbers("intensity", degree))
