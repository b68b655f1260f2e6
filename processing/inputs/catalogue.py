"""Locating each earthquake of a layer in turn, and the outputs that both locators have."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...core.errors import InputError, InsufficientDataError
from ...core.observations import Observations, groups
from ...core.polygons import Geometry, equal_area_radius_km
from ...core.progress import Progress
from .. import parameters as p
from ..job import Job
from ..layers import writing
from ..layers.screening import usable
from ..styles import location as styles
from .points import Felt


@dataclass(frozen=True)
class Centre:
    """A row of CENTRE. An earthquake that could not be located has only its ``warning``."""

    event_id: str
    n: int
    warning: str
    lon: float = math.nan
    lat: float = math.nan
    mi: float = math.nan
    mi_low: float = math.nan
    mi_high: float = math.nan
    rms0: float = math.nan


def centre_parameter() -> p.Parameter:
    about = (
        "A point for each earthquake, with its size mi, the 95 % interval mi_low to mi_high, and "
        "any warning. One with too few points has a row with no geometry."
    )
    return p.sink("CENTRE", "Intensity centre", about, p.POINT)


def confidence_parameter() -> p.Parameter:
    about = "The 50, 80 and 95 % regions, each with the radius of a circle of its area."
    return p.sink("CONFIDENCE", "Confidence regions", about, p.POLYGON)


def each_event(
    job: Job, felt: Felt, solve: Callable[[Observations, Progress], Any], centres: list[Centre]
) -> Iterator[tuple[str, Observations, Any]]:
    """Yield each earthquake that ``solve`` can locate, and add every one to ``centres``."""
    keys, reasons = np.array(felt.keys, dtype=object), felt.reasons.copy()
    if any(felt.keys):
        reasons[(keys == "") & (reasons == "")] = "no event id"
    usable(job, felt.rows, reasons)
    events = [(str(key), index) for key, index in groups(keys) if key or not any(felt.keys)]
    for k, (key, index) in enumerate(events):
        points = felt.observations(index[reasons[index] == ""])
        progress = job.progress(10 + 70 * k / len(events), 10 + 70 * (k + 1) / len(events))
        label = f"Event {key}: " if key else ""
        try:
            found = solve(points, progress)
        except InsufficientDataError as error:
            if len(events) == 1:
                raise InputError(f"{felt.rows.label} has {error}. Check its fields.") from error
            job.warn(f"{label}not located, {error}.")
            centres.append(Centre(key, len(points), f"Not located: {error}."))
            continue
        place = f"longitude {found.lon:.3f}, latitude {found.lat:.3f}"
        job.info(f"{label}{place}, MI {found.mi:.2f}, from {len(points):,} points.")
        job.warn(*(label + warning for warning in found.warnings))
        values = found.lon, found.lat, found.mi, found.mi_low, found.mi_high
        rms0 = getattr(found, "rms0", math.nan)
        centres.append(Centre(key, len(points), " ".join(found.warnings), *values, rms0))
        yield key, points, found


def add_centres(job: Job, centres: Sequence[Centre], size: str, **extra: type) -> None:
    kinds = {"event_id": str, "n": int, "mi": float, "mi_low": float, "mi_high": float, **extra}
    columns = writing.attributes(centres, **kinds, warning=str, lon=float, lat=float)
    rows = writing.points([c.lon for c in centres], [c.lat for c in centres])
    writing.add_layer(job, "CENTRE", rows, columns, styles.centre(size))


def add_regions(job: Job, regions: Mapping[str, Mapping[int, Geometry]]) -> None:
    found = [(key, *item) for key, shapes in regions.items() for item in shapes.items()]
    columns = {
        "event_id": (str, [row[0] for row in found]),
        "level": (int, [row[1] for row in found]),
        "radius_km": (float, [equal_area_radius_km(row[2]) for row in found]),
    }
    rows = writing.polygons([row[2] for row in found])
    writing.add_layer(job, "CONFIDENCE", rows, columns, styles.confidence)
