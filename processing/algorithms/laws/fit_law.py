from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ....core.analysis.felt import degrees_only
from ....core.analysis.origins import I0_FIELDS, join, origins_of
from ....core.base.errors import InputError
from ....core.base.messages import say
from ....core.fitting.intensity_law import DISTANCES, METHODS, FitOptions, fit_law
from ....core.location.independence import origins_record
from ... import parameters as p
from ...base import Algorithm
from ...inputs.case import begin
from ...inputs.events import events_parameters
from ...inputs.law import labelled, name_parameter, read_name
from ...inputs.points import points_parameters
from ...job import Job
from ...layers.destinations import add_law
from ...reports.fitted_law import fitted_law_report
from ...reports.page import add_report
from ...translation import tr


class FitLaw(Algorithm):
    """Fits I = constant + size·S + ln_d·ln D to the intensities of many earthquakes.

    `mixed_effects` separates the scatter between earthquakes from that within one, and stores
    both. `le_goff` follows Le Goff et al. (2014): weighted least squares on the median distance of
    each degree. Both report the error on an earthquake left out of the fit.

    Weak intensities go unreported far away, which flattens the decay. The completeness cut drops
    the distances at which the law itself predicts less than a degree that you choose.
    """

    title = "Fit a law to intensities"

    def define(self) -> list[p.Parameter]:
        cut = "The lowest degree that is reliably reported, such as 3 or 4. By default, no cut."
        distance = "'auto' is epicentral for le_goff, and the likeliest for mixed_effects."
        noise = "For mixed_effects: by nresp, i_sd or quality, where the points have them."
        size = "What the size is. 'auto' is I0 for a field of that name, and otherwise Mw."
        return [
            *points_parameters(),
            *events_parameters(several=True),
            p.choice(
                "METHOD", "Method", "mixed_effects, or the procedure of Le Goff et al.", METHODS
            ),
            p.number("COMPLETENESS", "Completeness cut (degree)", cut, least=1, most=12),
            *p.advanced(
                p.in_dialog(p.flag("WEIGHTED", "Weigh reports by their noise", noise), True),
                p.choice("DISTANCE", "Distance", distance, DISTANCES),
                p.flag("ANELASTIC", "Add a term d·D", "For absorption at long distances."),
                p.choice("SIZE_KIND", "Kind of size", size, ("auto", "Mw", "ML", "Ms", "mb", "I0")),
                p.text("SCALE", "Intensity scale", "Such as EMS-98. It is recorded in the law."),
                name_parameter(),
            ),
            p.new_file("OUTPUT_LAW", "Law file", "For LAW_FILE in any algorithm.", p.LAW_FILTER),
            p.report("coefficients, errors and diagnostic plots."),
            QgsProcessingOutputNumber("CV_RMSE", tr("Leave-one-event-out rms error")),
        ]

    def compute(self, job: Job) -> None:
        size = job.choice("SIZE_KIND")
        if size == "auto":
            size = "I0" if job.text("EVENTS_SIZE_FIELD").lower() in I0_FIELDS else "Mw"
        if size == "I0" and job.choice("DISTANCE") == "rupture":
            raise InputError.saying(
                "A rupture's size follows from a magnitude.",
                remedy="For I0, choose another {DISTANCE}.",
            )
        options = FitOptions(
            method=job.choice("METHOD"),
            distance=job.choice("DISTANCE"),
            anelastic=job.flag("ANELASTIC"),
            completeness=job.optional_number("COMPLETENESS"),
            size=size,
            scale=job.text("SCALE") or None,
            name=read_name(job),
            weighted=job.flag("WEIGHTED"),
        )
        work = begin(job)
        joined = join(work, degrees_only(work), origins_of(work, size == "I0"))
        fit = fit_law(joined.paths, options, job.progress(30, 70))
        job.warn(*fit.warnings)
        job.info(*(f"{k} = {v:.4f} ± {fit.errors[k]:.4f}" for k, v in fit.law.coefficients.items()))
        job.results["CV_RMSE"] = fit.law.fit["leave_one_event_out_rms"]
        job.info(
            say(
                "σ = {sigma:.3f}; leave-one-event-out rms = {cv_rmse:.3f}.",
                sigma=fit.law.sigma,
                cv_rmse=job.results["CV_RMSE"],
            )
        )
        events, used = joined.events, np.unique(joined.paths.event)
        origins = origins_record(events.lon[used], events.lat[used], events.size[used])
        law = replace(fit.law, fit={**fit.law.fit, "origins": origins})
        add_law(job, "OUTPUT_LAW", labelled(job, law))
        add_report(job, fitted_law_report, fit, list(map(job.title, events.ids)))
