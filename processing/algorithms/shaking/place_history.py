from __future__ import annotations

from ....core.analysis.histories import Histories
from ... import parameters as p
from ...base import Algorithm
from ...inputs.case import begin
from ...inputs.corrections import corrections_parameters
from ...inputs.events import events_parameters
from ...inputs.law import law_parameters, prior_parameter
from ...inputs.points import points_parameters
from ...job import Job
from ...layers.reading import read_points
from ...layers.results import add_results
from ...reports.history import history_report
from ...reports.page import add_report


class PlaceHistory(Algorithm):
    """Lists what a town has felt, earthquake by earthquake, and plots it against time.

    A degree is `documented` where the place reported one. Otherwise it is what the earthquake's
    intensity map gives there, with a 90 % interval. An earthquake needs only an origin and a size,
    so a catalogue with no points will do.

    `residual` is a documented degree less the law's. An estimate is left out if even its interval
    stays under III. This is a record of the earthquakes that you give, and no statement of hazard.
    """

    title = "History of a place"

    def define(self) -> list[p.Parameter]:
        places = (
            "Points, named by their field place or name. By default, the six best-documented "
            "places of the reports."
        )
        rows = (
            "A row for each place and earthquake: place, event_id, date, dist_km, intensity, "
            "i_low and i_high (90 %), documented and residual."
        )
        return [
            p.source("PLACES", "Places", places, p.POINT, optional=True),
            *points_parameters(optional=True),
            *events_parameters(several=True),
            *law_parameters(),
            prior_parameter(),
            *map(p.later, corrections_parameters()),
            p.sink("OUTPUT", "Histories", rows, p.POINT),
            p.report("intensity against time at each place, and its strongest earthquakes."),
        ]

    def compute(self, job: Job) -> None:
        work = begin(job)
        if job.given("PLACES"):
            work = work.with_settings(places=read_points(job, "PLACES"))
        histories = Histories(work)
        add_results(job, histories)
        add_report(job, history_report, histories.places, histories.entries)
