from __future__ import annotations

from ....core.analysis.residuals import Residuals as Compared
from ... import parameters as p
from ...base import Algorithm
from ...inputs.case import begin
from ...inputs.corrections import corrections_parameters
from ...inputs.events import events_parameters
from ...inputs.law import law_parameters, prior_parameter
from ...inputs.points import points_parameters
from ...job import Job
from ...layers.results import add_results


class Residuals(Algorithm):
    """Compares each observed intensity with a law. A positive residual means amplified shaking.

    Give the earthquakes as a layer, or type one epicentre and its size. Distances are true
    kilometres on the ellipsoid. Predictions stay within I to XII, and never exceed I0.

    With many earthquakes, remove each one's mean residual, so that an error in a magnitude does
    not pass for an effect of the ground.
    """

    title = "Intensity residuals"

    def define(self) -> list[p.Parameter]:
        mean = "Subtracts from each residual the mean of its earthquake, and keeps that in ev_mean."
        complete = "An earthquake with no origin or no size takes its reports', as in a study."
        points = (
            "Adds dist_km (epicentral), i_obs, i_pred, residual and law; for a catalogue, "
            "sequence and ev_name; with corrections, site_term; with ruptures, rjb_km and "
            "rrup_km."
        )
        return [
            *points_parameters(),
            *events_parameters(),
            *law_parameters(),
            p.flag("REMOVE_EVENT_MEAN", "Remove each earthquake's mean residual", mean),
            *p.advanced(
                p.later(p.flag("COMPLETE_ORIGINS", "Locate and size what is not given", complete)),
                prior_parameter(),
            ),
            *corrections_parameters(),
            p.sink("OUTPUT", "Residuals", points, p.POINT),
            p.sink(
                "REJECTED", "Points left out", "Each with its reason.", p.POINT, by_default=False
            ),
        ]

    def compute(self, job: Job) -> None:
        add_results(job, Compared(begin(job)), REJECTED="")
