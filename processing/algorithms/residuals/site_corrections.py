from __future__ import annotations

from typing import Any

import numpy as np

from ....core.analysis import table as tables
from ....core.analysis.felt import variance_in
from ....core.analysis.screening import objections, usable
from ....core.analysis.values import values_in, with_trend
from ....core.base.messages import say
from ....core.felt.places import group_sites
from ....core.geometry.geodesy import unwrap, wrap
from ....core.geometry.polygons import members
from ....core.surface.sites import Located, basin_terms, site_terms
from ... import parameters as p
from ...base import Algorithm
from ...inputs.areas import read_areas
from ...inputs.points import (
    event_field,
    responses_field,
    trend_parameters,
    values_parameters,
)
from ...job import Job
from ...layers import reading
from ...layers.writing import add_layer
from ...styles import residuals as styles


class SiteCorrections(Algorithm):
    """Estimates what each site, or each basin, adds to the intensity, from many earthquakes.

    It is a view of the model that maps a catalogue's ground, so each earthquake's own level, decay
    and patches are removed. A site's `term` is relative to the average site, and is drawn towards
    zero where it has few reports. A basin's is relative to the ground outside all basins. `se` is
    its standard error.

    Give the output as CORRECTIONS to Intensity residuals, Bakun–Wentworth, Locate or Scenario.
    """

    title = "Site corrections"

    def define(self) -> list[p.Parameter]:
        site = "Names each report's site. By default, reports are grouped by distance."
        found = "Points for sites, or the basins' polygons, with n, n_events, term and se."
        return [
            *values_parameters(optional_field=True),
            event_field("POINTS"),
            p.source("BASINS", "Basins", "Terms by basin, not by site.", p.POLYGON, optional=True),
            *p.advanced(
                *(each for each in trend_parameters() if each.name() != "EVENT_FIELD"),
                responses_field(),
                p.field("SITE_FIELD", "Site field", site, "POINTS", None, optional=True),
                p.number(
                    "SITE_KM", "Size of a site (km)", "Reports this close are one site.", 1, 0.001
                ),
            ),
            p.sink("OUTPUT", "Site corrections", found, p.ANY_GEOMETRY),
        ]

    def compute(self, job: Job) -> None:
        rows = reading.read_points(job, "POINTS", job.progress(0, 20))
        rows = rows.in_order(
            job.text("EVENT_FIELD") or "event_id", job.text("VALUE_FIELD") or "residual"
        )
        rows, values, trend = with_trend(job, *values_in(job, rows))
        events = np.array(rows.keys(job.required_field("EVENT_FIELD", rows)))
        site_field = job.field_of("SITE_FIELD", rows)
        names = np.array(rows.keys(site_field))
        tests = (
            (events == "", say("no event id")),
            ((names == "") & bool(site_field), say("no site")),
        )
        index = usable(job, rows, objections(len(rows), *tests))
        lon, lat, events, values = rows.lon[index], rows.lat[index], events[index], values[index]
        known = Located(lon, lat, trend and trend.take(index), variance_in(job, rows.take(index)))
        if site_field:
            names, site = np.unique(names[index], return_inverse=True)
        else:
            site = group_sites(lon, lat, job.number("SITE_KM"))
        basins, progress = read_areas(job, "BASINS", job.progress(20, 30)), job.progress(40, 85)
        columns: dict[str, tuple[type, Any]] = {}
        if basins:
            inside = members(basins.polygons, lon, lat, job.progress(30, 40))
            terms = basin_terms(inside, site, events, values, progress, known)
            out, style = basins.rows, styles.areas("term")
        else:
            terms = site_terms(site, events, values, progress, known)
            job.conclude(terms.finding)
            x, y = (np.bincount(site, degrees) / terms.n for degrees in (unwrap(lon), lat))
            out, style = tables.points(wrap(x), y), styles.points("term")
            columns["site"] = str, names if site_field else range(1, len(x) + 1)
        job.info(
            say(
                "{known:,} of {count:,} have a term. One report scatters by {noise:.2f}.",
                known=np.isfinite(terms.term).sum(),
                count=len(terms.n),
                noise=terms.noise,
            )
        )
        kinds = {"n": int, "n_events": int, "term": float, "se": float}
        columns.update({name: (kind, getattr(terms, name)) for name, kind in kinds.items()})
        add_layer(job, "OUTPUT", out.adding(columns), style)
