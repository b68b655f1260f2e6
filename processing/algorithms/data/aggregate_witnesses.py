from __future__ import annotations

from ....core.analysis.witnesses import CELL_KM, Cells
from ... import parameters as p
from ...base import Algorithm
from ...inputs.case import begin
from ...inputs.points import points_parameters
from ...job import Job
from ...layers.results import add_results


class AggregateWitnesses(Algorithm):
    """Averages single witnesses, such as EMSC's testimonies, in cells of a given size.

    Each cell has the mean `intensity` of its witnesses, their number `nresp`, their standard
    deviation `spread`, and `i_sd`, the σ of that mean. It stands at their mean position. The other
    algorithms weigh it by `nresp` and `i_sd`. Witnesses who felt nothing count as degree I.
    """

    title = "Aggregate witnesses"

    def define(self) -> list[p.Parameter]:
        fewest = "Cells with fewer are counted in the log, and left out."
        cells = "Fields event_id, intensity, nresp, i_sd, spread and scale."
        return [
            *points_parameters(lowest=1),
            p.number("CELL_KM", "Cell size (km)", "The side of a cell.", CELL_KM, 0.01, 1000),
            p.number("MIN_RESPONSES", "Fewest witnesses in a cell", fewest, 1, 1, whole=True),
            p.sink("OUTPUT", "Intensity cells", cells, p.POINT),
        ]

    def compute(self, job: Job) -> None:
        add_results(job, Cells(begin(job), job.number("CELL_KM"), job.number("MIN_RESPONSES")))
