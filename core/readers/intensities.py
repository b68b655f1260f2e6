"""Importing intensity observations."""

from __future__ import annotations

import dataclasses
from collections import Counter
from pathlib import Path

import numpy as np

from ..base.errors import InputError
from ..base.messages import listing, option, say, term
from ..base.progress import Progress, part, silent
from ..felt.copies import copied, copies_warning
from ..geometry.provinces import COUNTRY, MUNICIPALITY, PROVINCE
from .blocks import unfold_blocks
from .columns import Columns
from .derived import derive_intensity
from .events import events_of
from .formats.recognition import naming, open_table
from .names import candidates
from .origins import find_origin, identify, inline_origins
from .placing import place_by_name
from .positions import origin_warnings, piling_warnings, position_warnings, sea_warnings
from .printed import no_degree_warnings, second_set_warnings
from .records import ORIGIN_ROLES, Imported, Options, Table
from .rows import RowReader
from .splitting import splitting_warnings
from .stations import INSTRUMENT, StationRule, surveys
from .written_positions import lacks_positions


def read_intensities(
    path: str | Path, options: Options | None = None, progress: Progress = silent
) -> Imported:
    """Read a file of observations, in any of the formats of the manual.

    Args:
        path: The file.
        options: What the user knows and the file does not say.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """
    path, options = Path(path), options or Options()
    with naming(path):
        table = open_table(path, options, "intensity", part(progress, 0, 0.2))
        if table.format.startswith(("ShakeMap", "GeoJSON")) and not table.sample():
            raise InputError.saying(
                "There are no stations in it.",
                remedy="Download it again once there are reports.",
            )
        points = _points(table, options, part(progress, 0.2, 1))
    progress(1)
    points.warnings += position_warnings(points) + splitting_warnings(points)
    if set(points.fields["nresp"]) != {1}:  # witnesses in one street may well agree
        degrees = np.array(points.fields["intensity"], dtype=float)
        if count := int(copied(points.lon, points.lat, degrees, points.fields["event_id"]).sum()):
            points.warnings.append(copies_warning(count))
    progress(1)
    far = origin_warnings(points, points.events) if points.events else []
    points.warnings += far if table.origins else far or sea_warnings(points, options)
    kinds = Counter(points.fields["kind"]).most_common()
    points.notes.append(
        say(
            "Kinds: {names}.",
            kind="kinds",
            names=[say("{n:,} {what}", n=n, what=term(kind)) for kind, n in kinds],
        )
    )
    return points


def _points(table: Table, options: Options, progress: Progress) -> Imported:
    unfold_blocks(table, options)
    derive_intensity(table, options)
    by_name = lacks_positions(table, options)
    columns = Columns(table.header, {**table.columns, **options.columns}, table.sample())
    site, origin = columns.find_pairs() or (None, None)
    for k, axis in enumerate(("lon", "lat")):
        if site:
            columns.taken[axis] = int(site[k])
        else:
            columns.find(axis, required=True)
    columns.find("intensity", required=True)
    for role in ("event", "place", "source", "survey"):
        columns.find(role)
    if by_name or columns.is_named("region"):
        for role in ("region", "parish", "municipality", "country"):
            columns.find(role, keep=True)
    rule = StationRule(table, columns, options)
    if not table.origins:
        find_origin(columns, origin)
    for role in set(ORIGIN_ROLES) & set(options.columns) - set(columns.seen):
        raise InputError.saying(
            "It repeats no epicentre on its rows, so {name} does nothing.",
            remedy="Leave that empty.",
            name=option(f"{role.upper()}_COLUMN"),
        )
    reader = RowReader(table, columns, options, by_name and "place" in columns.taken)
    reader.trust_names_up_to(("lon", "lat", "intensity"))
    try:
        points, texts = reader.read(rule.objection, part(progress, 0, 0.9))
    except InputError as error:
        if {row.reason for row in table.rejected} != {INSTRUMENT}:
            raise
        raise InputError.saying(
            "It holds only instruments ({count} stations) and no felt observations.",
            remedy="Choose the file with the macroseismic data.",
            count=len(table.rejected),
        ) from error
    progress(0.9)
    points.columns = {role: table.header[k] for role, k in columns.taken.items()}
    fallback = options.event_id or table.event_id or None
    found: list[str | None] = [None] * len(points)
    if "event" in texts or not fallback:
        found = identify(texts, columns, points.warnings, points.lines, part(progress, 0.9, 0.94))
    progress(0.94)
    ids = [key or fallback for key in found]
    own, blank = rule.fields(points, texts), [""] * len(points)
    progress(0.95)
    place, written, source = (
        [text or None for text in texts.get(role, blank)]
        for role in ("place", "intensity", "source")
    )
    points.fields.update(event_id=ids, place=place, intensity=own.pop("intensity"), i_text=written)
    points.fields.update(kind=own.pop("kind"), source=source, **own)
    points.fields["survey"] = surveys(texts, listed=table.format.startswith("ShakeMap"))
    origins = table.origins or inline_origins(columns, texts, ids, points.lines, points.warnings)
    if origins:
        _add_events(points, origins, options)
    if np.isnan(points.lon).any():
        areas = _areas(columns, texts)
        points = place_by_name(points, areas, options, part(progress, 0.95, 1))
    points.warnings += second_set_warnings(table, list(columns.taken.values()))
    points.warnings += no_degree_warnings(texts["intensity"]) + piling_warnings(points)
    if len(points) > 2 and np.ptp(points.lon) == np.ptp(points.lat) == 0 and len(set(ids)) == 1:
        points.warnings.append(
            say("Every point is at one place. Are these the epicentre's coordinates?")
        )
    return points


def _areas(columns: Columns, texts: dict[str, list[str]]) -> list[tuple[str, list[str]]]:
    """A column that the user names as the region has the level that its own name says."""
    levels = {"parish": MUNICIPALITY, "municipality": MUNICIPALITY, "region": PROVINCE}
    levels["country"] = COUNTRY
    title = [columns.title("region")]
    levels["region"] = next((levels[role] for role in levels if candidates(title, role)), "")
    return [(level, texts[role]) for role, level in levels.items() if role in texts]


def _add_events(points: Imported, origins: Table, options: Options) -> None:
    """The origins that the file gives: in elements or a sheet of their own, or on every row."""
    own = not origins.format.startswith(("ShakeMap", "QuakeML"))
    settings = dataclasses.replace(options, columns=origins.columns) if own else Options()
    try:
        events = events_of(origins, settings)
    except InputError as error:
        points.warnings.append(say("The file's origins are left out. {error}", error=error))
        return
    points.events = events
    points.warnings += [warning for warning in events.warnings if warning not in points.warnings]
    if events.rejected:
        lines = listing(
            say("line {line} ({reason})", line=row.line, reason=row.reason)
            for row in events.rejected
        )
        points.warnings.append(say("Origins left out: {lines}.", lines=lines))
    if len(events) == 1 and len(set(points.fields["event_id"])) == 1:
        shared = options.event_id or events.fields["event_id"][0]
        events.fields["event_id"], points.fields["event_id"] = [shared], [shared] * len(points)
