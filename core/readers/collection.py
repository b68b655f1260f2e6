"""Many files as one table of points and one of earthquakes."""

from __future__ import annotations

import dataclasses
import tempfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path, PurePosixPath
from typing import Any

import numpy as np

from ..base.errors import InputError
from ..base.messages import joined as joined_text
from ..base.messages import kind_of, listing, merged, say
from ..base.progress import Progress, part, silent
from ..felt.scales import has_twelve_degrees, mixture_warnings
from ..geometry.geodesy import distance_km
from .archives import Member, is_archive, is_data, members_of
from .contents import POINTS, contents
from .events import read_events
from .formats.recognition import cause_of
from .intensities import read_intensities
from .names import candidates
from .placing import UNPLACED
from .records import MAX_ROWS, ORIGIN_ROLES, Imported, Options, Rejected
from .ruptures import rupture_in

_SAME_ORIGIN_KM = 100.0


def read_many(
    paths: Sequence[str | Path],
    options: Options | None = None,
    progress: Progress = silent,
    events_only: bool = False,
) -> Imported:
    """Read files, folders and ZIPs. A file that fails is among the rejected, and stops nothing."""
    given, options = [Path(path) for path in paths], options or Options()
    if len(given) == 1 and not is_archive(given[0]):
        return (read_events if events_only else read_intensities)(given[0], options, progress)
    with tempfile.TemporaryDirectory(prefix="macroseis-") as scratch:
        members = members_of(given, Path(scratch))
        tables: list[Member] = []
        ruptures, skipped = [], []
        for member in members:
            if not (member.path in given or is_data(member.path)):
                skipped.append(member.name)
            elif not member.fault and rupture_in(member.path):
                ruptures.append(member.name)
            else:
                tables.append(member)
        points, origins, failed = _read_each(tables, options, progress, events_only)
        by_name = any(kind_of(row.reason) == UNPLACED for row in failed) or any(
            "placed_as" in table.fields for table in points.values()
        )
        if by_name and origins and not (events_only or options.epicentres):
            known = {k: v for table in origins.values() for k, v in epicentres_of(table).items()}
            guided = dataclasses.replace(options, epicentres=known)
            points, origins, failed = _read_each(tables, guided, part(progress, 1, 1), events_only)
    whole = origins if events_only else points
    if not whole:
        reasons = joined_text(
            say("{name}: {message}", name=row.file, message=row.reason) for row in failed[:3]
        ) or say("It has no data.")
        raise InputError.saying(
            "Cannot import {given}. {reasons}", given=listing(given, 3), reasons=reasons
        )
    if not events_only:
        _name_events(points, origins)
    result = joined(whole)
    result.rejected += failed
    result.notes.insert(
        0, say("Files: {count:,} read, {total:,} failed.", count=len(whole), total=len(failed))
    )
    if skipped:
        result.notes.append(say("Passed over, as no data: {skipped}.", skipped=listing(skipped)))
    if ruptures:
        names = listing(ruptures)
        result.notes.append(
            say("Passed over, as ruptures, which importruptures reads: {names}.", names=names)
        )
    if events_only:
        return _once_each(result)
    own = {name: table.events for name, table in points.items() if table.events}
    if own or origins:
        result.events = _once_each(joined({**own, **origins}, extras=False))
        result.warnings += [w for w in result.events.warnings if w not in result.warnings]
        result.rejected += [row for row in result.events.rejected if row.file in origins]
    scales = (scale for scale in result.fields["scale"] if scale and has_twelve_degrees(scale))
    result.warnings += mixture_warnings(scales)
    return result


def _read_each(
    members: Sequence[Member], options: Options, progress: Progress, events_only: bool
) -> tuple[dict[str, Imported], dict[str, Imported], list[Rejected]]:
    """The files of observations and those of earthquakes alone, by name; and the failures."""
    points: dict[str, Imported] = {}
    origins: dict[str, Imported] = {}
    failed, rows = [], 0
    for k, (name, path, fault) in enumerate(members):
        report = part(progress, k / len(members), (k + 1) / len(members))
        name = f"{name} ({k + 1})" if name in points or name in origins else name
        # What the user says of the observations' columns does not hold for a file of origins.
        named: dict[bool, dict[str, str]] = {True: {}, False: {}}
        for role, column in options.columns.items():
            named[role in ORIGIN_ROLES][role] = column
        own, plain = (dataclasses.replace(options, columns=named[side]) for side in (False, True))
        readers = (
            (read_intensities, own, points),
            (read_events, options if events_only else plain, origins),
        )
        for read, settings, tables in () if fault else readers[events_only:]:
            try:
                table = read(path, settings, report)
            except InputError as error:
                fault = fault or cause_of(error)
                continue
            if read is read_intensities and _is_catalogue(table):
                continue
            if fault and not events_only and contents(path, own) == POINTS:
                break  # its origins must not hide that its reports were refused
            if events_only or tables is points or {"magnitude", "i0"} & table.fields.keys():
                tables[name], rows, fault = table, rows + len(table), ""
            break
        if name not in points and name not in origins:
            failed.append(Rejected(0, fault or say("It holds no observations."), "", name))
        if rows > MAX_ROWS:
            raise InputError.saying(
                "The files are over the limit of {max_rows:,} rows.",
                remedy="Import fewer.",
                max_rows=MAX_ROWS,
            )
    return points, origins, failed


def epicentres_of(events: Imported) -> dict[str, tuple[float, float]]:
    return dict(zip(events.fields["event_id"], zip(events.lon.tolist(), events.lat.tolist())))


def _is_catalogue(table: Imported) -> bool:
    """Whether the rows are earthquakes that list their greatest intensity."""
    sized = candidates([name for name, _ in table.extras], "magnitude")
    return bool(sized) and not table.events and len(set(table.fields["event_id"])) == len(table) > 1


def _name_events(points: dict[str, Imported], origins: dict[str, Imported]) -> None:
    """A file that names no earthquake is of the one in its folder, or else of its own."""
    unnamed = [name for name, table in points.items() if not any(table.fields["event_id"])]
    stems = Counter(PurePosixPath(name).stem for name in unnamed)
    for name in unnamed:
        path = PurePosixPath(name)
        beside = {
            key
            for other, table in origins.items()
            if PurePosixPath(other).parent == path.parent
            for key in table.fields["event_id"]
        }
        key = path.stem if stems[path.stem] == 1 else str(path.with_suffix(""))
        known = {k for table in origins.values() for k in table.fields["event_id"]}
        if len(beside) == 1 and key not in known:
            key = beside.pop()
        elif len(points) > 1 and key not in known:
            points[name].warnings.append(
                say(
                    "It names no earthquake, so its id is the file's name.",
                    remedy="If the files are all of one earthquake, give its id in {EVENT_ID}.",
                )
            )
        points[name].fields["event_id"] = [key] * len(points[name])


def _said(tables: dict[str, Imported], what: str) -> list[str]:
    """The files' notes or warnings, with those that several share made one."""
    short = Counter(PurePosixPath(name).name for name in tables)
    texts = {
        PurePosixPath(name).name if short[PurePosixPath(name).name] == 1 else name: [
            text for text in getattr(table, what) if kind_of(text) != "kinds"
        ]
        for name, table in tables.items()
    }
    return merged(texts, say("files"))


def joined(tables: dict[str, Imported], extras: bool = True) -> Imported:
    """Tables one under another, with a field ``file``. A column that some lack is NULL there."""

    def stacked(parts: list[dict[str, list[Any]]]) -> dict[str, list[Any]]:
        names = dict.fromkeys(name for columns in parts for name in columns)
        return {
            name: [
                v for own, t in zip(parts, tables.values()) for v in own.get(name, [None] * len(t))
            ]
            for name in names
        }

    own = list(tables.values())
    fields = stacked([{**t.fields, "file": [name] * len(t)} for name, t in tables.items()])
    return Imported(
        np.concatenate([table.lon for table in own]),
        np.concatenate([table.lat for table in own]),
        [line for table in own for line in table.lines],
        fields,
        list(stacked([dict(table.extras) for table in own]).items()) if extras else [],
        [row._replace(file=name) for name, table in tables.items() for row in table.rejected],
        _said(tables, "notes"),
        _said(tables, "warnings"),
    )


def _once_each(events: Imported) -> Imported:
    """One row for each id, however many files repeat it."""
    ids, files = events.fields["event_id"], events.fields["file"]
    rows = []
    owner: dict[Any, int] = {}
    clashes = []
    for row, key in enumerate(ids):
        earlier = owner.setdefault(key, row)
        apart = distance_km(
            events.lon[row], events.lat[row], events.lon[earlier], events.lat[earlier]
        )
        if files[earlier] == files[row] or key is None:
            rows.append(row)
        elif apart > _SAME_ORIGIN_KM:
            clashes.append(key)
            rows.append(row)
    if clashes:
        events.warnings.append(
            say(
                "Different earthquakes share the ids {names}.",
                remedy="Give each its own, or import their files apart.",
                names=listing(dict.fromkeys(clashes)),
            )
        )
    return events.take(rows)
