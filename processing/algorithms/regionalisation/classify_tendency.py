from __future__ import annotations

from ....core.analysis.radii import Classified
from ... import parameters as p
from ...base import Algorithm
from ...inputs.radii import radii_parameters
from ...job import Job
from ...layers.reading import read_rows
from ...layers.results import add_results
from ...reports.page import add_report
from ...reports.radii import radii_report


class ClassifyTendency(Algorithm):
    """Gives each epicentre one of the five attenuation tendencies of López Casado et al. (2000).

    Up to I0 VIII, the third and fourth isoseismal radii decide, or else the second. Above it, for
    a half degree, or without those radii, the tendency is that of the law with the lowest rms.

    `basis` gives the reason. `b3` is the slope of ln I = ln I0 − b3·R, in 1/km, and `rms` the
    misfit of the tendency's law. `warning` flags radii that shrink outward, or an isoseismal
    above I0.

    If you have intensity points and no radii, use Tendency from points.
    """

    title = "Classify attenuation tendency"

    def define(self) -> list[p.Parameter]:
        about = (
            "Adds tendency (very_high, high, medium, low, very_low), basis, b3, rms and warning."
        )
        return [
            *radii_parameters(),
            p.sink("OUTPUT", "Attenuation tendency", about, p.POINT),
            p.report("the radii of each class, with its law."),
        ]

    def compute(self, job: Job) -> None:
        classified = Classified(job, read_rows(job, "INPUT", job.progress(0, 20)))
        add_results(job, classified)
        add_report(job, radii_report, classified.tendencies, classified.i0, classified.radii)
