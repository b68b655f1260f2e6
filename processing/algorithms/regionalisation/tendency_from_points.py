from __future__ import annotations

from ....core.analysis.tendency import Tendencies
from ... import parameters as p
from ...base import Algorithm
from ...inputs.case import begin
from ...inputs.events import events_parameters
from ...inputs.law import law_parameters
from ...inputs.points import points_parameters
from ...job import Job
from ...layers.results import add_results


class TendencyFromPoints(Algorithm):
    """Gives the probability of each attenuation tendency straight from intensity points.

    It compares the reports with the five laws of López Casado et al. (2000), allowing for the doubt
    in I0, on which the class depends heavily, and for errors that neighbours share. An earthquake
    with no epicentre is located; one with no I0 takes it from its strongest reports.

    The output can be merged with that of `classifytendency`, and `regionalise` uses its
    probabilities. The laws are Iberian: elsewhere, a class only says which of them is nearest.
    """

    title = "Attenuation tendency from points"

    def define(self) -> list[p.Parameter]:
        i0 = "The epicentral intensity: 8, 7.5 or VIII. It may be missing."
        about = (
            "A point for each earthquake: event_id, i0, its radii as mapped, tendency, basis, b3, "
            "rms, warning, and p_vhigh to p_vlow."
        )
        layer, *rest = events_parameters(True, ("EVENTS_SIZE_FIELD", "RUPTURES"))
        return [
            *points_parameters(),
            layer,
            p.field("I0_FIELD", "Their I0 field", i0, "EVENTS", "i0", optional=True),
            *rest,
            *p.advanced(
                *map(p.later, law_parameters()),
                p.later(
                    p.flag(
                        "RADII",
                        "Also map each earthquake, for its radii",
                        "This takes most of the time, and the classes do not use them.",
                        True,
                    )
                ),
            ),
            p.sink("OUTPUT", "Attenuation tendency", about, p.POINT),
        ]

    def compute(self, job: Job) -> None:
        add_results(job, Tendencies(begin(job, size=None, i0=job.optional_number("SIZE"))))
