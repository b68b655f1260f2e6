from __future__ import annotations

from qgis.core import QgsProcessing

from ....core.analysis.faults import FaultRanking
from ... import parameters as p
from ...base import Algorithm
from ...inputs.case import begin
from ...inputs.events import events_parameters
from ...inputs.law import law_parameters
from ...inputs.points import points_parameters
from ...inputs.ruptures import read_faults
from ...job import Job
from ...layers.results import add_results
from ...reports.faults import faults_report
from ...reports.page import add_report


class RankFaults(Algorithm):
    """Gives each of some faults its probability of being the source, and so does "none of these".

    Ruptures of each likely size are slid along and down each fault, and weighed by how well they
    explain the pattern of the intensities. Give a few traces that you have drawn, or a whole
    database: traces, top edges, planes seen from above, or polygons with depths. The dip, its
    direction and the depths are found by their usual names, and what is not given is summed over.

    Intensities tell faults apart only if they are about 20 km apart or more. A given magnitude is
    used; a given epicentre is not, since an old one came from the same intensities.
    """

    title = "Which fault was it?"

    def define(self) -> list[p.Parameter]:
        def field(name: str, label: str, help_text: str) -> p.Parameter:
            return p.field(name, label, help_text, "FAULTS", None, optional=True)

        usual = "By default it is found by its name."
        ranked = (
            "The faults within reach, with event_id, fault, prob, mw, mw_low, mw_high and dip_az. "
            "What prob leaves of 1 is 'none of these'. One that cannot be read has its reason."
        )
        rupture = "On the likeliest fault. The other algorithms take it as RUPTURES."
        return [
            *points_parameters(),
            p.source("FAULTS", "Faults", "Lines or polygons.", p.LINE, p.POLYGON),
            *events_parameters(without=("RUPTURES",)),
            *law_parameters(),
            *p.advanced(
                field("NAME_FIELD", "Name field", usual),
                field("DIP_FIELD", "Dip field", usual),
                field(
                    "DIP_DIR_FIELD", "Dip direction field", "Degrees, or a point of the compass."
                ),
                field("TOP_FIELD", "Top depth field (km)", usual),
                field("BOTTOM_FIELD", "Bottom depth field (km)", usual),
            ),
            p.sink(
                "OUTPUT",
                "Probability of each fault",
                ranked,
                QgsProcessing.SourceType.TypeVectorAnyGeometry,
            ),
            p.sink("RUPTURE", "Likeliest rupture", rupture, p.POLYGON),
            p.report("the ranking."),
        ]

    def compute(self, job: Job) -> None:
        ranking = FaultRanking(begin(job, faults=read_faults(job)))
        add_results(job, ranking)
        add_report(job, faults_report, ranking)
