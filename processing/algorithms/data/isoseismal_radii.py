from __future__ import annotations

import numpy as np

from ....core.base.errors import InputError
from ....core.base.messages import listing, say
from ....core.felt.intensity import roman
from ....core.felt.observations import DEGREES, RADIUS_FIELDS, groups
from ....core.geometry.polygons import parts
from ....core.tendency.radii import Isoseismals, measure
from ... import parameters as p
from ...base import Algorithm
from ...inputs.points import degree, event_field
from ...job import Job
from ...layers import writing
from ...layers.reading import field_of, read_shapes, required_field
from ...layers.screening import objections, usable
from ...styles import intensities as styles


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
        rows, shapes = read_shapes(job, "INPUT", job.progress(0, 30))
        if not any(parts(shape) or parts(shape, "LineString") for shape in shapes):
            raise InputError.saying(
                "{layer} holds points, not isoseismals.",
                remedy="For radii from points, use {tool[intensitymap]}; for their tendency, "
                "{tool[tendencyfrompoints]}.",
                layer=rows.label,
            )
        degrees = rows.numbers(required_field(job, "INTENSITY_FIELD", rows), degree)
        keys = np.array(rows.keys(field_of(job, "EVENT_FIELD", rows)), dtype=object)
        reasons = objections(
            len(rows),
            (np.array([shape is None for shape in shapes]), say("no geometry")),
            (~np.isin(degrees, DEGREES), say("no whole degree from II to XII")),
            ((keys == "") & any(keys), say("no event id")),
        )
        index = usable(job, rows, reasons)
        events, count, progress = {}, len(set(keys[index])), job.progress(30, 85)
        for number, (key, own) in enumerate(groups(keys[index])):
            progress(number / count)
            own = index[own]
            outlines = {int(d): [shapes[k] for k in own[same]] for d, same in groups(degrees[own])}
            events[key] = measure(outlines)
        job.warn_each({key: found.notes for key, found in events.items()})
        found_all = list(events.values())
        if all(np.isnan(found.radii).all() for found in found_all):
            raise InputError.saying(
                "Every line of {layer} is open.",
                remedy="Close each along its edge.",
                layer=rows.label,
            )
        job.provenance.event.update(count=len(events))
        if len(events) == 1:
            job.provenance.event.update(
                id=next(iter(events)), lon=found_all[0].lon, lat=found_all[0].lat
            )
        job.conclude(_finding(found_all))
        radii = np.array([found.radii for found in found_all]).T
        columns = {
            "event_id": (str, list(events)),
            "i0": (float, [found.highest for found in found_all]),
            **{name: (float, values) for name, values in zip(RADIUS_FIELDS, radii)},
            "warning": (str, [" ".join(found.notes) for found in found_all]),
        }
        places = writing.points([f.lon for f in found_all], [f.lat for f in found_all])
        writing.add_layer(job, "OUTPUT", places, columns, styles.epicentres)


def _finding(found: list[Isoseismals]) -> str:
    highest = roman(max(own.highest for own in found))
    if len(found) > 1:
        return say(
            "The isoseismals of {count:,} earthquakes are measured. The highest is {degree}.",
            kind="drawn",
            count=len(found),
            degree=highest,
        )
    each = [
        say("{degree} {km:.0f} km", degree=roman(k), km=km)
        for k, km in zip(DEGREES[::-1], found[0].radii[::-1])
        if km > 0
    ]
    return say(
        "The highest drawn isoseismal is {degree}. Their equal-area radii are: {radii}.",
        kind="drawn",
        degree=highest,
        radii=listing(each, 7),
    )
