"""Every earthquake's reports as residuals from its law, for the catalogue's model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...core.felt.noise import variance_of
from ...core.felt.observations import Events
from ...core.felt.places import gather
from ...core.felt.sequences import sequences_of
from ...core.location.earthquakes import Earthquake
from ...core.model.many_earthquakes import Records
from ...core.model.trend import Trend
from ..job import Job
from .law import given_law
from .points import Felt
from .quakes import Row, each_quake, optional_origins, without_rows


@dataclass(frozen=True)
class Stack:
    """``reported`` are the quakes that have a degree, in the order of the records' numbers.

    ``records`` is None if there are none. ``failed`` are those with no origin, or no size.
    """

    quakes: list[Earthquake]
    reported: list[Earthquake]
    failed: list[Row]
    events: Events | None
    records: Records | None


def predicted(quake: Earthquake, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """What its law expects a report to say."""
    law, km = quake.source.path(quake.law, lon, lat)
    return law.expected_report(quake.source.size, km, quake.source.depth_km)


def read_stack(
    job: Job, felt: Felt, end: float, wanted: Callable[[Events], Sequence[int]] | None = None
) -> Stack:
    """``wanted`` chooses among the earthquakes that have no row."""
    named = given_law(job)
    events = optional_origins(job, named.takes_i0 if named else None)
    unreported = (
        sorted(set(wanted(events)) & set(without_rows(felt, events))) if events and wanted else []
    )
    found = list(
        each_quake(
            job, felt, events, named, lambda quake, _: quake, end, thin=True, unreported=unreported
        )
    )
    quakes = [quake for _, quake in found if quake]
    reported = [quake for quake in quakes if len(quake.points)]
    failed = [row for row, quake in found if quake is None]
    return Stack(quakes, reported, failed, events, _records(reported, events) if reported else None)


def _records(quakes: list[Earthquake], events: Events | None) -> Records:
    sequences = dict(zip(events.ids, sequences_of(events))) if events else {}
    labels = np.array([sequences.get(quake.key, quake.key) for quake in quakes])
    columns = []
    for k, quake in enumerate(quakes):
        points = quake.points
        residual = points.intensity - predicted(quake, points.lon, points.lat)
        km = quake.source.surface_km(points.lon, points.lat)
        columns.append(
            np.broadcast_arrays(points.lon, points.lat, residual, km, variance_of(points), k)
        )
    lon, lat, residual, km, variance, number = np.hstack(columns)
    event = number.astype(int)
    return Records.at(
        gather(lon, lat, event, variance), residual, Trend(km, event, sequence=labels[event])
    )
