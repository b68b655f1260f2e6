from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ....core.analysis.regions import Regionalised
from ... import parameters as p
from ...base import Algorithm
from ...inputs.areas import areas_parameters, grid_parameters
from ...inputs.case import begin
from ...job import Job
from ...layers.reading import read_points, read_polygons
from ...layers.results import add_results
from ...reports.page import add_report
from ...reports.regions import regions_report
from ...translation import tr


class Regionalise(Algorithm):
    """Finds which attenuation tendency prevails where, with logic-tree weights.

    With zones, it counts the classified epicentres in each. Without, it draws a region for each
    tendency where that is the likeliest under a Gaussian kernel, which widens where earthquakes
    are sparse. The regions keep to ground that more than one earthquake supports, and `WEAK` is the
    rest. An earthquake that has probabilities, from `tendencyfrompoints`, is shared out.

    For each polygon, `n_…` are the counts of each tendency and `s_…` their shares. The weights
    `p_…` add one earthquake shared out as in the whole data set, so they sum to one and none is
    zero, even with two events. Scenario can use them.
    """

    title = "Regionalise tendencies"

    def define(self) -> list[p.Parameter]:
        points = "The output of 'classifytendency' or 'tendencyfrompoints', or both merged."
        zones = "Your own zones. Without them, regions are drawn from the data."
        weak = "The ground that is too far from the epicentres to have a region."
        kernel = "A fixed standard deviation for the kernel."
        return [
            p.source("INPUT", "Classified epicentres", points, p.POINT),
            *areas_parameters("ZONES", "Zones", zones),
            *p.advanced(
                p.field("TENDENCY_FIELD", "Tendency field", points, "INPUT", "tendency", True),
                p.number("BANDWIDTH_KM", "Bandwidth (km)", kernel, least=0.1),
            ),
            *grid_parameters(),
            p.sink(
                "OUTPUT", "Prevailing tendency", "n, dominant, and the fields above.", p.POLYGON
            ),
            p.sink("WEAK", "Weak support", weak, p.POLYGON, by_default=False),
            p.report("the table of weights, and the skill."),
            QgsProcessingOutputNumber("SKILL", tr("Leave-one-out ranked probability skill")),
        ]

    def compute(self, job: Job) -> None:
        rows = read_points(job, "INPUT", job.progress(0, 10))
        zones = read_polygons(job, "ZONES", job.progress(10, 30)) if job.given("ZONES") else None
        regions = Regionalised(begin(job, zones=zones), rows)
        add_results(job, regions)
        add_report(job, regions_report, *regions.details)
