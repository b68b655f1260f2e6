from __future__ import annotations

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputNumber

from ....core.analysis import table as tables
from ....core.analysis.felt import degrees_only
from ....core.analysis.laws import laws_for, takes_i0
from ....core.analysis.origins import join, origins_of
from ....core.laws.law import by_law
from ....core.laws.validation import validate
from ... import parameters as p
from ...base import Algorithm
from ...inputs.case import begin
from ...inputs.events import events_parameters
from ...inputs.law import law_parameters, sigma_parameter
from ...inputs.points import points_parameters, reported_from, truncated_parameter
from ...job import Job
from ...layers.writing import add_layer
from ...reports.page import add_report
from ...reports.validation import validation_report
from ...translation import tr


class ValidateLaw(Algorithm):
    """Tests a law by Albarello and D'Amico's counts of the sites that reached each degree.

    An uncertain degree such as VII–VIII counts half for each, at a site and at the epicentre.
    |Z| ≥ 2 rejects the law at a threshold. The verdict allows for testing several thresholds.

    `z` takes the sites as independent, as the paper does, and so rejects almost any law given
    thousands of points from a few earthquakes. `z_event` takes only the earthquakes as
    independent.
    """

    title = "Validate a law"

    def define(self) -> list[p.Parameter]:
        table = "A row for each threshold: n_obs, sd_obs, n_exp, sd_exp, z and z_event."
        return [
            *points_parameters(),
            *events_parameters(),
            *law_parameters(),
            *p.advanced(sigma_parameter(), truncated_parameter()),
            p.sink("OUTPUT", "Validation", table, p.TABLE),
            p.report("observed against expected counts, and the residuals against the normal."),
            QgsProcessingOutputNumber("WORST_Z", tr("The largest Z")),
            QgsProcessingOutputBoolean("LAW_REJECTED", tr("Whether the law is rejected")),
        ]

    def compute(self, job: Job) -> None:
        work = begin(job)
        felt = degrees_only(work)
        joined = join(work, felt, origins_of(work, takes_i0(work)))
        paths, laws = joined.paths, laws_for(work, joined.events, joined.paths)
        test = validate(paths, laws, reported_from(job, felt))
        for law, rows in by_law(laws, paths.event):
            job.warn(*law.range_warnings(paths.size[rows], paths.distance_km[rows]))
        job.info(test.verdict())
        job.results.update(WORST_Z=test.worst_z, LAW_REJECTED=test.rejected)
        kinds = dict.fromkeys(("n_obs", "sd_obs", "n_exp", "sd_exp", "z", "z_event"), float)
        columns = tables.attributes(test.thresholds, threshold=int, **kinds)
        add_layer(job, "OUTPUT", tables.plain_rows(len(test.thresholds)).adding(columns))
        add_report(job, validation_report, test)
