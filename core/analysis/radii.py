"""López Casado's own route: from drawn isoseismals to their radii, and on to tendencies."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..base.errors import InputError
from ..base.messages import listing, say
from ..base.values import fold
from ..felt.intensity import roman
from ..felt.observations import DEGREES, RADIUS_FIELDS, groups
from ..geometry.polygons import parts
from ..tendency.classify import SHORT_NAMES, TENDENCIES, TITLES, classify, tendency_law
from ..tendency.open_lines import Place
from ..tendency.radii import Isoseismals, measure
from .felt import degree
from .log import Log
from .screening import objections, usable, warn_unread
from .table import Table, attributes, points

WEIGHT_FIELDS = tuple(f"p_{name}" for name in SHORT_NAMES)
_DEGREE_FIELDS = ("intensity", "intensidad", "intensidade", "degree", "grado", "grau")
_POSITIONS = {fold(name): k for k, name in enumerate(TENDENCIES)}


def radii_in(log: Log, rows: Table) -> tuple[np.ndarray, np.ndarray]:
    """I0, and a row of radii, for each feature; NaN for none."""
    if not any(map(rows.has, RADIUS_FIELDS)):
        raise InputError.saying(
            "{layer} has none of the fields r_2 to r_12.",
            remedy="Make them with {tool[importevents]} or {tool[isoseismalradii]}.",
            layer=rows.label,
        )
    name = log.required_field("I0_FIELD", rows)
    i0, table = rows.numbers(name, degree), np.full((len(rows), len(RADIUS_FIELDS)), np.nan)
    warn_unread(log, rows, name, i0)
    for k, field in enumerate(RADIUS_FIELDS):
        if rows.has(field):
            table[:, k] = rows.numbers(field)
            warn_unread(log, rows, field, table[:, k])
    return i0, table


def tendency_position(value: object) -> int:
    """A tendency's position in ``TENDENCIES``, however it is spelt; −1 for anything else."""
    return _POSITIONS.get(fold(str(value)), -1)


class Measured:
    """The radii of some isoseismals, as they were drawn."""

    def __init__(
        self, log: Log, rows: Table, open_lines: str = "skip", epicentre: Place | None = None
    ) -> None:
        log.provenance.inherit(rows.record)
        shapes = rows.shapes
        if not any(parts(shape) or parts(shape, "LineString") for shape in shapes):
            raise InputError.saying(
                "{layer} holds points, not isoseismals.",
                remedy="For radii from points, use {tool[intensitymap]}; for their tendency, "
                "{tool[tendencyfrompoints]}.",
                layer=rows.label,
            )
        usual = [name for name in rows.columns if fold(name) in _DEGREE_FIELDS]
        degrees = rows.numbers(log.required_field("INTENSITY_FIELD", rows, *usual), degree)
        keys = np.array(rows.keys(log.field_of("EVENT_FIELD", rows)), dtype=object)
        reasons = objections(
            len(rows),
            (np.array([shape is None for shape in shapes]), say("no geometry")),
            (~np.isin(degrees, DEGREES), say("no whole degree from II to XII")),
            ((keys == "") & any(keys), say("no event id")),
        )
        index = usable(log, rows, reasons)
        events, count, progress = {}, len(set(keys[index])), log.progress(30, 85)
        if epicentre and count > 1:
            raise InputError.saying(
                "{EPICENTRE} is of one earthquake, and {layer} has {count:,}.",
                remedy="Select one.",
                layer=rows.label,
                count=count,
            )
        for number, (key, own) in enumerate(groups(keys[index])):
            progress(number / count)
            own = index[own]
            outlines = {int(d): [shapes[k] for k in own[same]] for d, same in groups(degrees[own])}
            events[key] = measure(outlines, open_lines, epicentre)
        log.warn_each({key: found.notes for key, found in events.items()})
        measured = list(events.values())
        if all(np.isnan(found.radii).all() for found in measured):
            raise InputError.saying(
                "Every line of {layer} is open.",
                remedy="Close each along its edge; or set {OPEN_LINES} to measure, which needs a "
                "quarter of the circle.",
                layer=rows.label,
            )
        log.provenance.event.update(count=len(events))
        if len(events) == 1:
            log.provenance.event.update(
                id=next(iter(events)), lon=measured[0].lon, lat=measured[0].lat
            )
        log.conclude(_finding(measured))
        radii = np.array([found.radii for found in measured]).T
        columns = {
            "event_id": (str, list(events)),
            "i0": (float, [found.highest for found in measured]),
            **{name: (float, values) for name, values in zip(RADIUS_FIELDS, radii)},
            "warning": (str, [" ".join(found.notes) for found in measured]),
        }
        self.output = points([f.lon for f in measured], [f.lat for f in measured]).adding(columns)


def _finding(found: list[Isoseismals]) -> str:
    highest = roman(max(own.highest for own in found))
    if len(found) > 1:
        return say(
            "The isoseismals of {count:,} earthquakes are measured. The highest is {degree}.",
            kind="drawn",
            count=len(found),
            degree=highest,
        )
    each = [
        say("{degree} {km:.0f} km", degree=roman(k), km=km)
        for k, km in zip(DEGREES[::-1], found[0].radii[::-1])
        if km > 0
    ]
    return say(
        "The highest drawn isoseismal is {degree}. Their equal-area radii are: {radii}.",
        kind="drawn",
        degree=highest,
        radii=listing(each, 7),
    )


class Classified:
    """The tendency of each row of radii."""

    def __init__(self, log: Log, rows: Table) -> None:
        log.provenance.inherit(rows.record)
        found, progress = [], log.progress(20, 85)
        self.i0, self.radii = radii_in(log, rows)
        for k, (i0, radii) in enumerate(zip(self.i0, self.radii)):
            progress(k / len(rows))
            found.append(classify(float(i0), radii))
        log.provenance.use(*map(tendency_law, TENDENCIES))
        counts = Counter(c.tendency for c in found)
        log.info(", ".join(f"{t or 'unclassified'}: {counts[t]:,}" for t in (*TENDENCIES, None)))
        if len(found) == 1 and found[0].tendency:
            log.conclude(
                say(
                    "By its isoseismal radii, the attenuation tendency is {name}.",
                    kind="by_radii",
                    name=TITLES[found[0].tendency],
                )
            )
        elif len(found) > 1:
            log.provenance.event = {"count": len(found), "classified": len(found) - counts[None]}
            shares = [say("{count:,} {name}", count=counts[t], name=TITLES[t]) for t in TENDENCIES]
            log.conclude(
                say(
                    "By their isoseismal radii, the tendencies are: {shares}.",
                    kind="by_radii",
                    shares=listing(shares),
                )
            )
        if doubtful := [k for k, c in enumerate(found) if c.doubts]:
            log.warn(
                say(
                    "Doubtful radii in {rows}: see the field 'warning'.",
                    rows=rows.mention(doubtful),
                )
            )
        columns = attributes(found, tendency=str, basis=str, b3=float, rms=float)
        warnings = ["; ".join(c.doubts) for c in found]
        if rows.has("warning") and not rows.has("tendency"):
            # How a radius was measured bears on the class, so both are said in one field.
            pairs = zip(rows.keys("warning"), warnings)
            warnings = [" ".join(filter(None, pair)) for pair in pairs]
        columns["warning"] = str, warnings
        self.tendencies = [each.tendency for each in found]
        self.output = rows.adding(columns)


class ByAnyRoute:
    """Every earthquake's class. One that has several counts once, by its isoseismals."""

    def __init__(self, log: Log, by_radii: Sequence[Table], by_points: Table | None) -> None:
        tables = [*by_radii, *filter(None, [by_points])]
        log.provenance.inherit(tables[0].record)
        rows: dict[str, dict[str, Any]] = {}
        for table in tables:
            names = filter(table.has, ("tendency", *WEIGHT_FIELDS))
            fields: dict[str, Any] = {
                "lon": table.lon,
                "lat": table.lat,
                **{n: table.column(n) for n in names},
            }
            for k, key in enumerate(table.column("event_id")):
                if key not in rows or rows[key]["tendency"] is None:
                    rows[key] = {name: values[k] for name, values in fields.items()}
                rows[key]["by_points" if table is by_points else "by_radii"] = fields["tendency"][k]
        kinds: dict[str, type] = dict.fromkeys(("tendency", "by_radii", "by_points"), str)
        kinds.update(dict.fromkeys(WEIGHT_FIELDS, float))
        columns = {n: (kind, [row.get(n) for row in rows.values()]) for n, kind in kinds.items()}
        where = points(*([row[axis] for row in rows.values()] for axis in ("lon", "lat")))
        self.output = where.adding({"event_id": (str, list(rows)), **columns})
