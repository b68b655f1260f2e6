from __future__ import annotations

from ....core.analysis.radii import Measured
from ... import parameters as p
from ...base import Algorithm
from ...inputs.points import event_field
from ...job import Job
from ...layers.reading import read_rows, with_shapes
from ...layers.results import add_results


class IsoseismalRadii(Algorithm):
    """Measures the equal-area radius of each digitised isoseismal, ready for classifying.

    The area is that on the ellipsoid of all the ground that reached a degree or more, so the
    polygons may be nested discs or rings, in several parts. Lines count only where they close; an
    open one is reported, and never closed for you.

    Each earthquake becomes a point at the centroid of its innermost isoseismal, whose degree is
    its `i0`. Edit both if you know better, as for an offshore earthquake.
    """

    title = "Isoseismal radii"

    def define(self) -> list[p.Parameter]:
        degrees = "The degree of each outline, II to XII, as a number or a Roman numeral."
        points = "A point for each earthquake: event_id, i0, r_2 to r_12 in km, and any warning."
        return [
            p.source("INPUT", "Isoseismals", "Polygons, or closed lines.", p.POLYGON, p.LINE),
            p.field("INTENSITY_FIELD", "Intensity field", degrees, "INPUT", "intensity"),
            event_field("INPUT"),
            p.sink("OUTPUT", "Epicentres with radii", points, p.POINT),
        ]

    def compute(self, job: Job) -> None:
        add_results(
            job, Measured(job, with_shapes(job, read_rows(job, "INPUT"), job.progress(0, 30)))
        )
