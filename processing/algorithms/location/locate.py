from __future__ import annotations

from ....core.analysis.location import Locations
from ... import parameters as p
from ...base import Algorithm
from ...inputs.case import begin
from ...inputs.centres import centre_parameter
from ...inputs.corrections import corrections_parameters
from ...inputs.events import depth_parameter, events_parameters
from ...inputs.law import law_parameters, other_laws_parameters, prior_parameter, read_other_laws
from ...inputs.points import points_parameters
from ...job import Job
from ...layers.results import add_results
from ...reports.location import location_report
from ...reports.page import add_report
from ...translation import tr


class Locate(Algorithm):
    """Estimates the epicentre and size, with regions whose 95 % means 95 %. The one we recommend.

    It weighs each trial epicentre by how well the law's decay fits the pattern of intensities,
    allowing for the earthquake's own slope and for errors that neighbours share, and prefers a
    source near the strongest reports or where nobody could report. It needs no tuning, and gives
    the same answer every time.

    Stray reports count for less, and "felt" and "not felt" as limits. The regions are for the
    epicentre, which may be at the end of a long rupture; `shake_lon` and `shake_lat` give the
    centre of the shaking. Given `EVENTS`, their origins are set beside ours, and never used.

    Regions widen where the points are few or one-sided, and `warning` says so. The interval of the
    size includes the law's scatter between earthquakes and, with LAW=auto, the disagreement among
    the laws that suit. The epicentre depends little on the law.
    """

    title = "Locate earthquake"

    def define(self) -> list[p.Parameter]:
        held = "The 50, 80 and 95 % regions, each with the radius of a circle of its area."
        variants = (
            "The epicentre and size under each law that suits, without the outliers, the poor "
            "reports or each survey, and with half degrees taken down and up."
        )
        each = (
            "shift_km and shift_mi are what leaving it out would change. rerun is 1 for those that "
            "count most, which are left out in earnest; the others have an estimate."
        )
        return [
            *points_parameters(),
            *law_parameters(),
            prior_parameter(),
            *other_laws_parameters(),
            *_given_parameters(),
            *corrections_parameters(),
            centre_parameter(),
            p.sink("CONFIDENCE", "Confidence regions", held, p.POLYGON),
            p.later(p.sink("SENSITIVITY", "Variants", variants, p.POINT, by_default=False)),
            p.later(
                p.sink("INFLUENCE", "Influence of each report", each, p.POINT, by_default=False)
            ),
            p.report("intensity against distance, and the classic solution beside this one."),
        ]

    def compute(self, job: Job) -> None:
        located = Locations(begin(job, laws=read_other_laws(job)))
        add_results(job, located)
        add_report(job, location_report, located)


def _given_parameters() -> list[p.Parameter]:
    unused = "RUPTURES", "EPICENTRE", "SIZE", "DEPTH_KM"
    layer, *fields = events_parameters(without=unused)
    layer.setHelp(tr("Known origins, to set beside ours in CENTRE and the report."))
    return p.advanced(layer, *fields, depth_parameter())
