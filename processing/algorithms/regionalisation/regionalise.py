from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ....core.base.errors import InputError
from ....core.base.messages import option, say
from ....core.geometry.contours import at_most
from ....core.geometry.polygons import Geometry, beside, in_any, joined, members, parts, polygonal
from ....core.tendency import adaptive, regions
from ....core.tendency.classify import SHORT_NAMES, TENDENCIES, TITLES
from ... import parameters as p
from ...base import Algorithm
from ...inputs.areas import areas_parameters, grid_parameters, read_areas, read_bounds
from ...inputs.radii import WEIGHT_FIELDS, tendency_position
from ...job import Job
from ...layers import reading, screening, writing
from ...reports.page import add_report
from ...reports.regions import regions_report
from ...styles import tendencies as styles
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
        rows = reading.read_points(job, "INPUT", job.progress(0, 10))
        name = reading.required_field(job, "TENDENCY_FIELD", rows)
        tendency = np.array(rows.column(name, tendency_position))
        tests = (np.isnan(rows.lon), screening.NO_POSITION), (tendency < 0, say("no tendency"))
        index = screening.usable(job, rows, screening.objections(len(rows), *tests))
        lon, lat, tendency = rows.lon[index], rows.lat[index], _shares(rows, tendency)[index]
        zones, smoothed = read_areas(job, "ZONES", job.progress(10, 30)), None
        weak: list[Geometry] = []
        if not zones:
            job.refuse_without("ZONES", "NAME_FIELD")
        elif clash := next(filter(job.given, ("BANDWIDTH_KM", "EXTENT", "CELL_KM")), None):
            raise InputError.saying(
                "{name} is for regions that are drawn, and does nothing with {ZONES}.",
                remedy="Leave one of them empty.",
                name=option(clash),
            )
        if zones:
            inside = members(zones.polygons, lon, lat, job.progress(30, 70))
            if homeless := int((~in_any(inside, len(lon))).sum()):
                job.warn(
                    say(
                        "{homeless:,} of {count:,} classified epicentres lie in no zone.",
                        homeless=homeless,
                        count=len(lon),
                    )
                )
            skill, names, out = regions.zone_skill(tendency, inside), zones.names, zones.rows
            out = writing.as_multi(out)
        else:
            sizes = read_bounds(job), job.optional_number("CELL_KM"), job.progress(10, 60)
            if job.given("BANDWIDTH_KM"):
                smoothed = regions.smooth(lon, lat, tendency, job.number("BANDWIDTH_KM"), *sizes)
                drawn = _outlines(job, smoothed)
            else:
                smoothed = adaptive.adapt(lon, lat, tendency, *sizes)
                drawn, weak = _tiles(smoothed, lon, lat)
            if not drawn:
                job.warn(say("No region is drawn, since no epicentre is near {EXTENT}."))
            inside = members(list(drawn.values()), lon, lat)
            skill, names, out = smoothed.skill, list(drawn), writing.polygons(list(drawn.values()))
            job.info(
                say(
                    "Bandwidth: {bandwidth_km:.3g} km at a usual epicentre.",
                    bandwidth_km=smoothed.bandwidth_km,
                )
            )
        table = regions.tabulate(tendency, inside, smoothed)
        job.results["SKILL"] = skill
        job.conclude(_finding(tendency, skill))
        job.provenance.event = {"count": len(rows), "classified": len(lon)}
        if skill <= 0:
            job.warn(
                say(
                    "These regions predict a left-out earthquake no better than having none.",
                    kind="no_skill",
                )
            )
        columns = {"n": (int, table.counts.sum(axis=1)), "dominant": (str, table.dominant)}
        kinds = ("p", float, table.weights), ("n", int, table.counts), ("s", float, table.shares)
        for prefix, kind, values in kinds:
            columns.update({f"{prefix}_{t}": (kind, v) for t, v in zip(SHORT_NAMES, values.T)})
        writing.add_layer(job, "OUTPUT", out, columns, styles.regions)
        reach = {"beyond_km": (float, [_weak_km(smoothed) for _ in weak if smoothed])}
        writing.add_layer(job, "WEAK", writing.polygons(weak), reach, styles.weak)
        add_report(job, regions_report, names, table, skill, smoothed)


def _finding(shares: np.ndarray, skill: float) -> str:
    overall = shares.mean(axis=0)
    return say(
        "The commonest attenuation tendency is {name}, with {share:.0%} of {count:,} earthquakes. "
        "The regions' skill on an earthquake left out is {skill:.2f}, where 0 is none and 1 is "
        "perfect.",
        kind="regions",
        name=TITLES[TENDENCIES[int(overall.argmax())]],
        share=overall.max(),
        count=len(shares),
        skill=skill,
    )


def _outlines(job: Job, smoothed: regions.Smoothed) -> dict[str, Geometry]:
    progress = job.progress(60, 80)
    return {
        TENDENCIES[k]: at_most(smoothed.grid, -smoothed.margin(k), 0, progress)
        for k in smoothed.prevailing()
    }


def _shares(rows: reading.Rows, tendency: np.ndarray) -> np.ndarray:
    """Each row's probabilities. One that has none, or whose class was edited, is certain."""
    seen = regions.as_shares(tendency)
    if all(map(rows.has, WEIGHT_FIELDS)):
        own = np.column_stack([rows.numbers(name) for name in WEIGHT_FIELDS])
        sound = (own >= 0).all(axis=1) & (own.sum(axis=1) > 0) & (own.argmax(axis=1) == tendency)
        seen[sound] = own[sound] / own[sound].sum(axis=1, keepdims=True)
    return seen


def _weak_km(smoothed: regions.Smoothed) -> float:
    return round(2 * smoothed.bandwidth_km, 1)


def _tiles(
    smoothed: regions.Smoothed, lon: np.ndarray, lat: np.ndarray
) -> tuple[dict[str, Geometry], list[Geometry]]:
    """Regions, each cut from what the last left so that they share borders; and weak ground."""
    from shapely.geometry import MultiPolygon, box

    grid, ground, drawn = smoothed.grid, adaptive.ground_covered(lon, lat), {}
    around = polygonal(beside(ground, float(grid.lons.mean())).intersection(box(*grid.bounds)))
    near = at_most(grid, -adaptive.support(smoothed, lon, lat), -1.02)
    left = polygonal(around.intersection(near))
    fields = adaptive.borders(smoothed) if smoothed.prevailing() else {}
    for k, field in fields.items():
        own = left if k == max(fields) else at_most(grid, -field, 0)
        patches = parts(left.intersection(own))
        held = members(patches, lon, lat)
        drawn[TENDENCIES[k]] = MultiPolygon(
            [one for one, index in zip(patches, held) if len(index) > 1]
        )
        left = polygonal(left.difference(own))
    weak = polygonal(around.difference(joined(list(drawn.values())))) if drawn else around
    return drawn, [] if weak.is_empty else [weak]
