"""What the readers give, as tables, with an account of every row of the files."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ..base.messages import kind_of, listing, merged, say
from ..base.values import fold, parse_number
from ..felt.observations import event_title
from ..felt.strongest import strongest_report
from ..geometry.gazetteer import CREDIT
from ..readers.guesses import told
from ..readers.records import Imported, Rejected
from .log import EARTHQUAKES, Log
from .table import RESERVED, Table, attributes, free_name, plain_rows, points, widest

_ALIKE = {"doubt": say("a place that is in doubt")}
_KINDS: dict[str, type] = {"nresp": int, "reports": int}
_KINDS.update(dict.fromkeys(("event_id", "place", "i_text", "kind", "source", "mag_type"), str))
_KINDS.update(dict.fromkeys(("scale", "survey", "quality", "date", "name", "file", "service"), str))
_KINDS.update(mag_mark=str, placed_as=str, doubt=str)


class ImportedEvents:
    def __init__(self, log: Log, table: Imported) -> None:
        self.output = table_of(log, table)
        self.rejected = _account_for(log, table, EARTHQUAKES)


class ImportedPoints:
    """``read_elsewhere`` are the kinds of refusal whose files the caller reads in another way."""

    def __init__(self, log: Log, table: Imported, read_elsewhere: tuple[str, ...] = ()) -> None:
        self.output = table_of(log, table)
        self.events = self.origins = table_of(log, table.events or no_events())
        self.rejected = _account_for(log, table, say("points"), read_elsewhere)
        log.info(say("Earthquakes with an origin given: {count:,}.", count=len(table.events or ())))
        _conclude_strongest(log, table)
        if "placed_as" in table.fields:
            log.provenance.credits.append(say("Places: {source}.", source=CREDIT))
        known = {"count": len(set(table.fields["event_id"]))}
        facts: dict[str, Any] = {
            "scale": ", ".join(sorted(set(filter(None, table.fields["scale"]))))
        }
        if table.events and len(table.events) == known["count"] == 1:
            facts.update({key: table.events.fields[key][0] for key in ("name", "date")})
            source = (table.events.fields.get(key, [None])[0] for key in ("magnitude", "depth_km"))
            numbers = map(parse_number, (table.events.lon[0], table.events.lat[0], *source))
            facts["origin"] = [None if math.isnan(number) else float(number) for number in numbers]
        log.provenance.event = {**known, **{key: value for key, value in facts.items() if value}}


def table_of(log: Log, table: Imported) -> Table:
    """Our fields and then the file's own, each of the widest type among its values."""
    columns = {name: (_KINDS.get(name, float), values) for name, values in table.fields.items()}
    used = {*RESERVED, *map(str.lower, columns)}
    taken = {*used, *(name.lower() for name, _ in table.extras)}
    for name, values in table.extras:
        columns[free_name(name, taken) if name.lower() in used else name] = widest(values), values
        used.add(name.lower())
    log.provenance.simulated |= "simulated" in map(fold, columns)
    return replace(points(table.lon, table.lat).adding(columns), record=log.provenance)


def _not_imported(reason: str) -> str:
    return say("Not imported. {reason}", kind=kind_of(reason), reason=reason)


def _rejection(rows: list[Rejected]) -> str:
    lines = listing(
        say("{line} of {file}", line=row.line, file=row.file) if row.file else row.line
        for row in rows
    )
    figures: dict[str, Any] = {"reason": rows[0].reason, "lines": lines, "subjects": lines.subjects}
    if len(rows) == 1:
        return say("1 row rejected ({reason}): line {lines}.", **figures)
    return say("{count:,} rows rejected ({reason}): lines {lines}.", count=len(rows), **figures)


def _account_for(log: Log, table: Imported, what: str, elsewhere: tuple[str, ...] = ()) -> Table:
    """Log how the file was read and what became of its rows, and give the rejected ones."""
    rejected = [row for row in table.rejected if row.line]
    readings = [] if "file" in table.fields and len(set(table.fields["file"])) > 3 else told(table)
    log.record(*readings)
    log.info(
        *(note for note in table.notes if note not in readings),
        say(
            "{count:,} {what} imported; {rejected:,} rows rejected.",
            count=len(table),
            what=what,
            rejected=len(rejected),
        ),
    )
    for warning in table.warnings:
        if "file" in table.fields and kind_of(warning) != "mixed_scales":
            log.remark(warning)  # what concerns some files of many is no caveat on them all
        else:
            log.warn(warning)
    failed = {
        row.file: [_not_imported(row.reason)]
        for row in table.rejected
        if not row.line and kind_of(row.reason) not in elsewhere
    }
    log.remark(*merged({**failed, "": []}, say("files")))
    alike: dict[str, list[Rejected]] = {}
    for row in rejected:
        alike.setdefault(kind_of(row.reason) or row.reason, []).append(row)
    log.books.open(len(table) + len(rejected))
    log.books.close(
        len(table), {_ALIKE.get(key, rows[0].reason): len(rows) for key, rows in alike.items()}
    )
    log.remark(*map(_rejection, sorted(alike.values(), key=len, reverse=True)[:10]))
    columns = attributes(table.rejected, line=int, reason=str, text=str, file=str)
    columns["line"] = int, [row.line or None for row in table.rejected]
    return replace(plain_rows(len(table.rejected)).adding(columns), record=log.provenance)


def _conclude_strongest(log: Log, table: Imported) -> None:
    ids, events = table.fields["event_id"], (table.events or no_events()).fields
    own = zip(events["name"], events["date"], events["event_id"])
    titles = {key: event_title(name or "", date or "", key or "") for name, date, key in own}
    earthquakes = [titles.get(key, key or "") for key in ids] if len(set(ids)) > 1 else []
    degrees = np.array(table.fields["intensity"], dtype=float)
    for finding in strongest_report(
        table.lon, table.lat, degrees, table.fields["place"], earthquakes
    ):
        log.conclude(finding)


def no_events() -> Imported:
    """An empty table with the usual fields, so that a model's next step finds them."""
    fields: dict[str, list[Any]] = {
        n: [] for n in ("event_id", "magnitude", "depth_km", "date", "name")
    }
    return Imported(np.empty(0), np.empty(0), [], fields, [], [], [], [])
