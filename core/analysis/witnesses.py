"""Single witnesses, averaged in cells."""

from __future__ import annotations

import numpy as np

from ..base.errors import InputError
from ..base.messages import say
from ..felt.aggregation import aggregate
from .felt import levelled, screened
from .table import Table, points
from .work import Work

CELL_KM = 5
_MANY = 500


def are_witnesses(rows: Table) -> bool:
    """Whether the reports are so many single people's that a study averages them."""
    return len(rows) > _MANY and rows.has("nresp") and set(rows.column("nresp")) - {None} == {1}


class Cells:
    """A witness who felt nothing counts as degree I."""

    def __init__(self, work: Work, cell_km: float = CELL_KM, fewest: float = 1) -> None:
        felt = levelled(work, screened(work, not_felt=1.0))
        felt.account(work)
        counts = np.ones(len(felt.rows)) if felt.responses is None else felt.responses
        counts = np.where(counts >= 1, counts, 1)
        reported = {key: rows for key, rows in felt.by_earthquake.items() if len(rows)}
        stated, found, scales = felt.rows.keys("scale"), {}, []
        for number, (key, rows) in enumerate(reported.items()):
            work.progress(60, 85)(number / len(reported))
            found[key] = aggregate(felt.observations(rows), cell_km, counts[rows])
            scales.append(", ".join(sorted({stated[row] for row in rows} - {""})))
        every = {
            name: np.concatenate([getattr(cells, name) for cells in found.values()])
            for name in ("lon", "lat", "intensity", "nresp", "i_sd", "spread")
        }
        sizes = [len(cells.lon) for cells in found.values()]
        every["event_id"] = np.repeat(np.array(list(found), dtype=object), sizes)
        every["scale"] = np.repeat(np.array(scales, dtype=object), sizes)
        kept, total = every["nresp"] >= fewest, int(every["nresp"].sum())
        if not kept.any():
            raise InputError.saying(
                "No cell has enough witnesses.", remedy="Lower {MIN_RESPONSES}, or raise {CELL_KM}."
            )
        if not kept.all():
            lost = int(every["nresp"][~kept].sum())
            work.remark(
                say(
                    "{count:,} cells, with {lost:,} witnesses, are under {MIN_RESPONSES}.",
                    count=(~kept).sum(),
                    lost=lost,
                )
            )
        work.explain(
            say(
                "{total:,} witnesses are averaged in {count:,} cells of {value:g} km.",
                total=total,
                count=len(kept),
                value=cell_km,
            )
        )
        kinds = {"event_id": str, "intensity": float, "nresp": int, "i_sd": float, "spread": float}
        columns = {
            name: (kind, every[name][kept]) for name, kind in {**kinds, "scale": str}.items()
        }
        self.output = points(every["lon"][kept], every["lat"][kept]).adding(columns)
