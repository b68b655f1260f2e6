"""Ruptures: a table of polygons with depths or of traces, and each earthquake's among them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..base.errors import InputError
from ..base.messages import listing, say
from ..felt.observations import Events
from ..geometry.polygons import Geometry, parts
from ..geometry.rupture import Rupture
from ..readers.ruptures import RuptureFile
from .log import Log
from .screening import objections, usable
from .table import SOLID, Table, shaped
from .work import Work

_ASTRAY_KM = 50.0
_DEEPEST_KM = 800.0
_STEP_KM = 5.0  # the widest gap between segments that a rupture commonly crosses
_MOST_SEGMENTS = 100


def _vertices(line: Geometry) -> np.ndarray:
    """Longitude, latitude and Z, which is zero where the line has none."""
    vertices = np.array(line.coords)
    return np.pad(vertices, ((0, 0), (0, 3 - vertices.shape[1])))


def _rupture(shape: Geometry, depth_km: float) -> Rupture:
    if traces := parts(shape, "LineString"):
        return Rupture.joined([Rupture.from_trace(_vertices(trace)) for trace in traces])
    rings = [_vertices(polygon.exterior) for polygon in parts(shape)]
    # Z is a depth in km in ShakeMap's files, and a height in metres in most of a GIS's.
    deepest = max(float(np.abs(ring[:, 2]).max()) for ring in rings)
    per_km = 1000 if deepest > _DEEPEST_KM else 1
    for ring in rings:
        ring[:, 2] = np.abs(ring[:, 2]) / per_km if deepest else depth_km
    return Rupture.joined([Rupture.from_ring(ring) for ring in rings])


def require_one_rupture(rows: Table) -> None:
    """Features that name no earthquake are one rupture only if they join up."""
    from shapely.ops import unary_union

    if any(rows.keys("event_id")) or len(rows) < 2:
        return
    shapes = [shape for shape in rows.shapes if shape is not None]
    reach = _STEP_KM / 2 / 111  # degrees
    if len(shapes) > _MOST_SEGMENTS or parts(unary_union([s.buffer(reach, 2) for s in shapes]))[1:]:
        raise InputError.saying(
            "{layer} has {count:,} separate faults, which are not one rupture.",
            remedy="Select the one that broke; or, if all did, give them its event_id. To ask "
            "which did, use {tool[rankfaults]}.",
            layer=rows.label,
            count=len(rows),
        )


def ruptures_of(work: Work, events: Events) -> tuple[Rupture | None, ...]:
    """Each earthquake's rupture, or None. A polygon with no Z lies flat, at the focal depth."""
    if not (rows := work.case.ruptures):
        return ()
    work.provenance.inherit(rows.record)
    keys = rows.keys("event_id")
    position = {key: k for k, key in enumerate(events.ids) if key}
    if position.keys().isdisjoint(rows.keys("name")):
        require_one_rupture(rows)
    if rows.has("name"):  # a catalogue may go by the names of the files
        keys = [
            b if a not in position and b in position else a for a, b in zip(keys, rows.keys("name"))
        ]
    if len(events) == 1 and (len(set(keys)) == 1 and not (keys[0] and events.ids[0])):
        position[keys[0]] = 0
    elif not any(key in position for key in keys) and len(events) == len(set(keys)) == 1:
        position[keys[0]] = 0  # each file names it in its own way; the distance is checked below
    if not any(key in position for key in keys):
        raise InputError.saying(
            "No event_id of {layer} ({names}) is that of an earthquake ({known}).",
            remedy="Fill it in, or select one earthquake's rupture.",
            layer=rows.label,
            names=listing(set(keys), 4),
            known=listing(events.ids, 4),
        )
    unplaced = np.array([not (parts(shape) or parts(shape, "LineString")) for shape in rows.shapes])
    orphan = np.array([key not in position for key in keys])
    reasons = objections(
        len(rows), (unplaced, say("no outline")), (orphan, say("no matching earthquake"))
    )
    pieces: list[list[Rupture]] = [[] for _ in events.ids]
    for row in usable(work, rows, reasons):
        k = position[keys[row]]
        pieces[k].append(_rupture(rows.shapes[row], float(events.depth_km[k])))
    found = tuple(Rupture.joined(own) if own else None for own in pieces)
    for name, lon, lat, rupture in zip(events.ids, events.lon, events.lat, found):
        if rupture and (km := float(rupture.distances(lon, lat)[0])) > _ASTRAY_KM:
            work.warn(
                say(
                    "The rupture of {name} lies {km:,.0f} km from its epicentre.",
                    kind="astray",
                    remedy="Check that it is this earthquake's, and that longitude comes first.",
                    name=name or say("the earthquake"),
                    km=km,
                )
            )
    return found


def rupture_table(log: Log, files: Mapping[str, RuptureFile]) -> Table:
    """Given them by the names of their files. A vertical one has no area, so none is repaired."""
    from shapely.geometry import MultiPolygon, Polygon

    log.warn(*(warning for file in files.values() for warning in file.warnings))
    if points := [name for name, own in files.items() if not own.rings]:
        log.warn(
            say(
                "{points}: only a point is given, so there is no rupture to import.",
                points=listing(points),
            )
        )
    if len(files) == 1:
        credits = [f"Rupture: {x.reference}" for x in files.values() if x.reference and x.rings]
        log.provenance.credits += [text for text in credits if text not in log.provenance.credits]
    finite = {stem: own for stem, own in files.items() if own.rings}
    depths = [np.vstack(own.rings)[:, 2] for own in finite.values()]
    columns = {
        "event_id": (str, [own.event_id or stem for stem, own in finite.items()]),
        "name": (str, list(finite)),
        "top_km": (float, [z.min() for z in depths]),
        "bottom_km": (float, [z.max() for z in depths]),
        "reference": (str, [own.reference for own in finite.values()]),
    }
    shapes = [MultiPolygon(list(map(Polygon, own.rings))) for own in finite.values()]
    return replace(shaped(SOLID, shapes).adding(columns), record=log.provenance)
