"""Which attenuation tendency prevails where."""

from __future__ import annotations

import numpy as np

from ..base.errors import InputError
from ..base.messages import option, say
from ..geometry.contours import at_most
from ..geometry.polygons import Geometry, beside, in_any, joined, members, parts, polygonal
from ..tendency import adaptive, regions
from ..tendency.classify import SHORT_NAMES, TENDENCIES, TITLES
from .areas import named
from .radii import WEIGHT_FIELDS, tendency_position
from .screening import NO_POSITION, objections, usable
from .table import Table, polygons
from .work import Work


class Regionalised:
    """Of some classified epicentres."""

    def __init__(self, work: Work, rows: Table) -> None:
        work.provenance.inherit(rows.record)
        rows = rows.in_order(None, work.wish("TENDENCY_FIELD")[0] or "tendency")
        name = work.required_field("TENDENCY_FIELD", rows)
        tendency = np.array(rows.column(name, tendency_position))
        tests = (np.isnan(rows.lon), NO_POSITION), (tendency < 0, say("no tendency"))
        index = usable(work, rows, objections(len(rows), *tests))
        lon, lat, tendency = rows.lon[index], rows.lat[index], _shares(rows, tendency)[index]
        zones = named(work, work.settings.zones) if work.settings.zones else None
        smoothed = None
        weak: list[Geometry] = []
        if not zones:
            work.refuse_without("ZONES", "NAME_FIELD")
        elif clash := next(filter(work.chosen, ("BANDWIDTH_KM", "EXTENT", "CELL_KM")), None):
            raise InputError.saying(
                "{name} is for regions that are drawn, and does nothing with {ZONES}.",
                remedy="Leave one of them empty.",
                name=option(clash),
            )
        if zones:
            inside = members(zones.polygons, lon, lat, work.progress(30, 70))
            if homeless := int((~in_any(inside, len(lon))).sum()):
                work.warn(
                    say(
                        "{homeless:,} of {count:,} classified epicentres lie in no zone.",
                        homeless=homeless,
                        count=len(lon),
                    )
                )
            skill, names, out = regions.zone_skill(tendency, inside), zones.names, zones.rows
        else:
            sizes = work.settings.extent, work.settings.cell_km, work.progress(10, 60)
            if work.settings.bandwidth_km:
                smoothed = regions.smooth(lon, lat, tendency, work.settings.bandwidth_km, *sizes)
                drawn = _outlines(work, smoothed)
            else:
                smoothed = adaptive.adapt(lon, lat, tendency, *sizes)
                drawn, weak = _tiles(smoothed, lon, lat)
            if not drawn:
                work.warn(say("No region is drawn, since no epicentre is near {EXTENT}."))
            inside = members(list(drawn.values()), lon, lat)
            skill, names, out = smoothed.skill, list(drawn), polygons(list(drawn.values()))
            work.info(
                say(
                    "Bandwidth: {bandwidth_km:.3g} km at a usual epicentre.",
                    bandwidth_km=smoothed.bandwidth_km,
                )
            )
        table = regions.tabulate(tendency, inside, smoothed)
        work.results["SKILL"] = skill
        work.conclude(_finding(tendency, skill))
        work.provenance.event = {"count": len(rows), "classified": len(lon)}
        if skill <= 0:
            work.warn(
                say(
                    "These regions predict a left-out earthquake no better than having none.",
                    kind="no_skill",
                )
            )
        columns = {"n": (int, table.counts.sum(axis=1)), "dominant": (str, table.dominant)}
        kinds = ("p", float, table.weights), ("n", int, table.counts), ("s", float, table.shares)
        for prefix, kind, values in kinds:
            columns.update({f"{prefix}_{t}": (kind, v) for t, v in zip(SHORT_NAMES, values.T)})
        self.output = out.adding(columns)
        reach = [round(2 * smoothed.bandwidth_km, 1) for _ in weak if smoothed]
        self.weak = polygons(weak).adding({"beyond_km": (float, reach)})
        self.details = names, table, skill, smoothed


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


def _outlines(work: Work, smoothed: regions.Smoothed) -> dict[str, Geometry]:
    progress = work.progress(60, 80)
    return {
        TENDENCIES[k]: at_most(smoothed.grid, -smoothed.margin(k), 0, progress)
        for k in smoothed.prevailing()
    }


def _shares(rows: Table, tendency: np.ndarray) -> np.ndarray:
    """Each row's probabilities. One that has none, or whose class was edited, is certain."""
    seen = regions.as_shares(tendency)
    if all(map(rows.has, WEIGHT_FIELDS)):
        own = np.column_stack([rows.numbers(name) for name in WEIGHT_FIELDS])
        sound = (own >= 0).all(axis=1) & (own.sum(axis=1) > 0) & (own.argmax(axis=1) == tendency)
        seen[sound] = own[sound] / own[sound].sum(axis=1, keepdims=True)
    return seen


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
