from __future__ import annotations

from qgis.core import QgsProcessingParameterPoint

from ....core.analysis.radii import Measured
from ... import parameters as p
from ...base import Algorithm
from ...inputs.events import read_epicentre
from ...inputs.points import event_field
from ...job import Job
from ...layers.reading import read_rows, with_shapes
from ...layers.results import add_results


class IsoseismalRadii(Algorithm):
    """Measures the equal-area radius of each digitised isoseismal, ready for classifying.

    The area is that on the ellipsoid of all the ground that reached a degree or more, so the
    polygons may be nested discs or rings, in several parts. A line that does not close is
    reported, and is measured if `OPEN_LINES` says so: a gap under a tenth of its length is closed,
    and a line that ends at a coast or a border gets the radius of the sector that it covers, if
    that is a quarter of the circle or more.

    Each earthquake becomes a point at `EPICENTRE`, or else at the centre of its innermost
    isoseismal, whose degree is its `i0`. Edit that if you know better, as for an offshore
    earthquake.
    """

    title = "Isoseismal radii"

    def define(self) -> list[p.Parameter]:
        degrees = "The degree of each outline, II to XII, as a number or a Roman numeral."
        points = "A point for each earthquake: event_id, i0, r_2 to r_12 in km, and any warning."
        lines = "skip gives them no radius; measure, the dialog's choice, takes what they cover."
        centre = "Of one earthquake. Open lines are measured about it."
        return [
            p.source("INPUT", "Isoseismals", "Polygons or lines.", p.POLYGON, p.LINE),
            p.field("INTENSITY_FIELD", "Intensity field", degrees, "INPUT", "intensity"),
            event_field("INPUT"),
            p.sink("OUTPUT", "Epicentres with radii", points, p.POINT),
            p.in_dialog(
                p.choice("OPEN_LINES", "Open lines", lines, ("skip", "measure")), "measure"
            ),
            p.later(
                p.define(
                    QgsProcessingParameterPoint, "EPICENTRE", "Epicentre", centre, optional=True
                )
            ),
        ]

    def compute(self, job: Job) -> None:
        rows = with_shapes(job, read_rows(job, "INPUT"), job.progress(0, 30))
        add_results(job, Measured(job, rows, job.choice("OPEN_LINES"), read_epicentre(job)))
