"""Ruptures, from any layer of polygons or traces."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.base.errors import InputError
from ...core.base.messages import listing, say
from ...core.felt.observations import Events
from ...core.geometry.rupture import Rupture
from ...core.readers.ruptures import RuptureFile
from .. import parameters as p
from ..job import Job
from ..layers import writing
from ..layers.coordinates import Reprojection
from ..layers.reading import is_empty, read_rows, reprojection
from ..layers.screening import objections, usable
from ..styles import location as styles

_ASTRAY_KM = 50.0
_DEEPEST_KM = 800.0


def ruptures_parameter() -> p.Parameter:
    about = (
        "The output of 'importruptures', or any polygons with depths in Z, or traces, which stand "
        "for vertical faults 15 km deep. With several earthquakes, each needs its event_id."
    )
    return p.source("RUPTURES", "Ruptures", about, p.POLYGON, p.LINE, optional=True)


def _outlines(shape: QgsGeometry, transform: Reprojection) -> list[np.ndarray]:
    """Longitude, latitude and Z along each line or outer ring."""
    found = []
    for part in shape.constParts():
        line = part.exteriorRing() if hasattr(part, "exteriorRing") else part
        x, y, z = np.reshape([(v.x(), v.y(), v.z()) for v in line.vertices()], (-1, 3)).T
        if len(x) > 1:
            found.append(np.column_stack([*transform.lonlat(x, y), np.nan_to_num(z)]))
    return found


def _rupture(shape: QgsGeometry, outlines: list[np.ndarray], depth_km: float) -> Rupture:
    if shape.type() == QgsWkbTypes.GeometryType.LineGeometry:
        return Rupture.joined([Rupture.from_trace(line) for line in outlines])
    # Z is a depth in km in ShakeMap's files, and a height in metres in most of a GIS's.
    deepest = max(float(np.abs(ring[:, 2]).max()) for ring in outlines)
    for ring in outlines:
        ring[:, 2] = (
            np.abs(ring[:, 2]) / (1000 if deepest > _DEEPEST_KM else 1) if deepest else depth_km
        )
    return Rupture.joined([Rupture.from_ring(ring) for ring in outlines])


def read_ruptures(job: Job, events: Events) -> tuple[Rupture | None, ...]:
    """Each earthquake's rupture, or None. A polygon with no Z lies flat, at the focal depth."""
    if not job.given("RUPTURES") or is_empty(job, "RUPTURES"):
        return ()
    rows = read_rows(job, "RUPTURES")
    transform = reprojection(job, rows)
    keys = rows.keys("event_id" if rows.has("event_id") else None)
    shapes = [feature.geometry() for feature in rows.features]
    outlines = [[] if shape.isEmpty() else _outlines(shape, transform) for shape in shapes]
    position = {key: k for k, key in enumerate(events.ids) if key}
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
    unplaced = np.array([not own or np.isnan(np.concatenate(own)).any() for own in outlines])
    orphan = np.array([key not in position for key in keys])
    reasons = objections(
        len(rows), (unplaced, say("no outline")), (orphan, say("no matching earthquake"))
    )
    pieces: list[list[Rupture]] = [[] for _ in events.ids]
    for row in usable(job, rows, reasons):
        k = position[keys[row]]
        pieces[k].append(_rupture(shapes[row], outlines[row], float(events.depth_km[k])))
    found = tuple(Rupture.joined(own) if own else None for own in pieces)
    for name, lon, lat, rupture in zip(events.ids, events.lon, events.lat, found):
        if rupture and (km := float(rupture.distances(lon, lat)[0])) > _ASTRAY_KM:
            job.warn(
                say(
                    "The rupture of {name} lies {km:,.0f} km from its epicentre.",
                    kind="astray",
                    remedy="Check that it is this earthquake's, and that longitude comes first.",
                    name=name or say("the earthquake"),
                    km=km,
                )
            )
    return found


def add_ruptures(job: Job, name: str, files: Mapping[str, RuptureFile]) -> None:
    """Queue the layer of ruptures, given them by the names of their files."""
    finite = {stem: own for stem, own in files.items() if own.rings}
    depths = [np.vstack(own.rings)[:, 2] for own in finite.values()]
    columns = {
        "event_id": (str, [own.event_id or stem for stem, own in finite.items()]),
        "name": (str, list(finite)),
        "top_km": (float, [z.min() for z in depths]),
        "bottom_km": (float, [z.max() for z in depths]),
        "reference": (str, [own.reference for own in finite.values()]),
    }
    shapes = writing.solids([own.rings for own in finite.values()])
    writing.add_layer(job, name, shapes, columns, styles.ruptures)
