"""The earthquakes of a scenario, each with its law or its zone's weighted laws."""

from __future__ import annotations

import numpy as np

from ...core.analysis.laws import laws_for, takes_i0, with_sigma
from ...core.analysis.origins import describe, origins_of
from ...core.analysis.radii import WEIGHT_FIELDS
from ...core.analysis.table import Table
from ...core.analysis.work import Work
from ...core.base.errors import InputError
from ...core.base.messages import kind_of, say
from ...core.felt.observations import Events
from ...core.geometry.polygons import Geometry, smallest_holding
from ...core.laws.law import by_law
from ...core.laws.scenario import ScenarioSource
from ...core.tendency.classify import TENDENCIES, tendency_law
from .. import parameters as p
from ..job import Job
from ..layers.reading import read_polygons

_AROUND_DEGREES = 2.0


def zones_parameter() -> p.Parameter:
    about = "The output of 'regionalise'. Its weights of the five tendency laws replace LAW."
    return p.source("ZONES", "Zones with tendency weights", about, p.POLYGON, optional=True)


def read_sources(job: Job, work: Work) -> tuple[tuple[str, ...], list[ScenarioSource]]:
    """The earthquakes' ids, and their sources."""
    if job.given("ZONES"):
        job.provenance.use(*map(tendency_law, TENDENCIES))
        laws = [with_sigma(tendency_law(name), work.settings.sigma) for name in TENDENCIES]
        events = origins_of(work, True)
        mixes = [list(zip(laws, row)) for row in _zone_weights(job, events).tolist()]
    else:
        events = origins_of(work, takes_i0(work))
        mixes = [[(law, 1.0)] for law in laws_for(work, events)]
    for position in range(len(mixes[0])):
        for law, rows in by_law([mix[position][0] for mix in mixes], np.arange(len(events))):
            job.warn(*law.range_warnings(events.size[rows], what="earthquakes"))
            job.warn(*law.near_warnings(events.size[rows], 0.0, events.depth_km[rows]))
    describe(work, events)
    origins = np.column_stack([events.lon, events.lat, events.size, events.depth_km]).tolist()
    return events.ids, [
        ScenarioSource(lon, lat, size, depth, mixes[k], events.rupture(k))
        for k, (lon, lat, size, depth) in enumerate(origins)
    ]


def _take_nearest(job: Job, zone: np.ndarray, polygons: list[Geometry], events: Events) -> None:
    """Drawn regions have gaps where no earthquake supports them. One in a gap takes the nearest."""
    from shapely.geometry import Point
    from shapely.ops import unary_union

    around = unary_union(polygons).convex_hull.buffer(_AROUND_DEGREES)
    for k in np.flatnonzero(zone < 0):
        if around.contains(place := Point(events.lon[k], events.lat[k])):
            zone[k] = np.argmin([np.inf if p.is_empty else p.distance(place) for p in polygons])
            job.warn(
                say(
                    "No classified earthquake is near {lon:.2f}, {lat:.2f}, so the nearest "
                    "region's weights are used there.",
                    lon=place.x,
                    lat=place.y,
                )
            )


def _zone_weights(job: Job, events: Events) -> np.ndarray:
    rows = read_polygons(job, "ZONES")
    polygons = list(rows.shapes)
    weights_of(rows, np.empty(0, dtype=int))
    zone = smallest_holding(polygons, events.lon, events.lat)
    if (zone < 0).any() and any(kind_of(m) == "regions" for m in job.provenance.findings):
        _take_nearest(job, zone, polygons, events)
    if (zone < 0).any():
        k = int(zone.argmin())
        raise InputError.saying(
            "The epicentre {ids} at {lon:.2f}, {lat:.2f} lies in no zone of {layer}.",
            remedy="Extend a zone, or leave {ZONES} empty and choose a {LAW}.",
            ids=events.ids[k],
            lon=events.lon[k],
            lat=events.lat[k],
            layer=rows.label,
        )
    weights = weights_of(rows, zone)
    job.info(
        say(
            "Weights from very high to very low, at the first epicentre: {weights}.",
            weights=weights[0].round(2),
        )
    )
    return weights


def weights_of(rows: Table, zone: np.ndarray) -> np.ndarray:
    """A row for each of some zones, which sums to one."""
    if not all(map(rows.has, WEIGHT_FIELDS)):
        raise InputError.saying(
            "{layer} lacks p_vhigh to p_vlow.",
            remedy="Use the output of {tool[regionalise]}.",
            layer=rows.label,
        )
    table = np.column_stack([rows.numbers(name) for name in WEIGHT_FIELDS])
    weights = table[zone]
    if (bad := ~((weights >= 0).all(axis=1) & (weights.sum(axis=1) > 0))).any():
        raise InputError.saying(
            "{layer} has no usable weights in {rows}.",
            remedy="Fill them in.",
            layer=rows.label,
            rows=rows.mention(zone[bad]),
        )
    weights /= weights.sum(axis=1, keepdims=True)
    return weights
