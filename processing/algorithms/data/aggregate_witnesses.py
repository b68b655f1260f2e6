from __future__ import annotations

import numpy as np

from ... import parameters as p
from ...base import Algorithm
from ...inputs.points import points_parameters, read_felt
from ...inputs.quakes import split_events
from ...inputs.witnesses import add_cells, cell_parameters
from ...job import Job
from ...layers.reading import field_of


class AggregateWitnesses(Algorithm):
    """Averages single witnesses, such as EMSC's testimonies, in cells of a given size.

    Each cell has the mean `intensity` of its witnesses, their number `nresp`, their standard
    deviation `spread`, and `i_sd`, the σ of that mean. It stands at their mean position. The other
    algorithms weigh it by `nresp` and `i_sd`. Witnesses who felt nothing count as degree I.
    """

    title = "Aggregate witnesses"

    def define(self) -> list[p.Parameter]:
        cells = "Fields event_id, intensity, nresp, i_sd, spread and scale."
        return [
            *points_parameters(lowest=1),
            *cell_parameters(),
            p.sink("OUTPUT", "Intensity cells", cells, p.POINT),
        ]

    def compute(self, job: Job) -> None:
        felt = read_felt(job, job.progress(0, 50), not_felt=1.0)
        name = field_of(job, "NRESP_FIELD", felt.rows, quiet=True)
        counts = felt.rows.numbers(name) if name else np.ones(len(felt.rows))
        counts = np.where(counts >= 1, counts, 1)
        scales = felt.rows.keys("scale" if felt.rows.has("scale") else None)
        events = {
            key: (felt.observations(index), counts[index], {scales[k] for k in index})
            for key, index in split_events(job, felt)
            if len(index)
        }
        add_cells(job, events)
