"""Single witnesses, and the layer of cells that they are averaged in."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...core.base.errors import InputError
from ...core.base.messages import say
from ...core.felt.aggregation import aggregate
from ...core.felt.observations import Observations
from .. import parameters as p
from ..job import Job
from ..layers import writing
from ..styles import intensities as styles

Witnesses = tuple[Observations, np.ndarray, set[str]]
"""An earthquake's reports, how many people each stands for, and their scales."""


def cell_parameters() -> list[p.Parameter]:
    fewest = "Cells with fewer are counted in the log, and left out."
    return [
        p.number("CELL_KM", "Cell size (km)", "The side of a cell.", 5, 0.01, 1000),
        p.number("MIN_RESPONSES", "Fewest witnesses in a cell", fewest, 1, 1, whole=True),
    ]


def add_cells(job: Job, events: Mapping[str, Witnesses]) -> None:
    """Queue OUTPUT."""
    found, progress = {}, job.progress(60, 85)
    for k, (key, (points, counts, _)) in enumerate(events.items()):
        progress(k / len(events))
        found[key] = aggregate(points, job.number("CELL_KM"), counts)
    every = {
        name: np.concatenate([getattr(cells, name) for cells in found.values()])
        for name in ("lon", "lat", "intensity", "nresp", "i_sd", "spread")
    }
    sizes = [len(cells.lon) for cells in found.values()]
    every["event_id"] = np.repeat(np.array(list(found), dtype=object), sizes)
    scales = [", ".join(sorted(filter(None, own[2]))) for own in events.values()]
    every["scale"] = np.repeat(np.array(scales, dtype=object), sizes)
    kept, total = every["nresp"] >= job.number("MIN_RESPONSES"), int(every["nresp"].sum())
    if not kept.any():
        raise InputError.saying(
            "No cell has enough witnesses.", remedy="Lower {MIN_RESPONSES}, or raise {CELL_KM}."
        )
    if not kept.all():
        lost = int(every["nresp"][~kept].sum())
        job.remark(
            say(
                "{count:,} cells, with {lost:,} witnesses, are under {MIN_RESPONSES}.",
                count=(~kept).sum(),
                lost=lost,
            )
        )
    job.explain(
        say(
            "{total:,} witnesses are averaged in {count:,} cells of {value:g} km.",
            total=total,
            count=len(kept),
            value=job.number("CELL_KM"),
        )
    )
    kinds = {"event_id": str, "intensity": float, "nresp": int, "i_sd": float, "spread": float}
    columns = {name: (kind, every[name][kept]) for name, kind in {**kinds, "scale": str}.items()}
    rows = writing.points(every["lon"][kept], every["lat"][kept])
    writing.add_layer(job, "OUTPUT", rows, columns, styles.felt_points(every["intensity"][kept]))
