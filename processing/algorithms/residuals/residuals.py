from __future__ import annotations

import numpy as np

from ... import parameters as p
from ...base import Algorithm
from ...inputs.corrections import corrections_parameters, terms_at
from ...inputs.events import events_parameters, join, read_origins
from ...inputs.law import given_law, law_parameters
from ...inputs.points import points_parameters, read_felt
from ...inputs.residuals import COMPLETES_ORIGINS, compare, completed_origins
from ...job import Job
from ...layers import writing
from ...styles import residuals as styles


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
            *corrections_parameters(),
            p.sink("OUTPUT", "Residuals", points, p.POINT),
            p.sink(
                "REJECTED", "Points left out", "Each with its reason.", p.POINT, by_default=False
            ),
        ]

    def compute(self, job: Job) -> None:
        named, felt = given_law(job), read_felt(job, job.progress(0, 70), level=False)
        if self.configuration.get(COMPLETES_ORIGINS):
            joined = join(job, felt, completed_origins(job, felt, named))
        else:
            joined = join(job, felt, read_origins(job, named.takes_i0 if named else None))
        terms = terms_at(job, felt)
        site_term = 0.0 if terms is None else terms[joined.index]
        columns = compare(job, felt, joined, named, job.flag("REMOVE_EVENT_MEAN"), site_term)[1]
        if terms is not None:
            columns["site_term"] = float, terms[joined.index]
        used, rest = felt.rows.take(joined.index), np.flatnonzero(joined.reasons != "")
        writing.add_layer(job, "OUTPUT", used, columns, styles.points("residual"))
        writing.add_layer(
            job, "REJECTED", felt.rows.take(rest), {"reason": (str, joined.reasons[rest])}
        )
