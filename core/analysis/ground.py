"""The map of residuals, with its test of basins, and a catalogue's places."""

from __future__ import annotations

from functools import cached_property, partial

import numpy as np

from ..base.messages import option, say
from ..catalogue.ground import RepeatingGround
from ..catalogue.places import Sites
from ..catalogue.stack import FEWEST_REPORTS, Stack, stack
from ..felt.observations import Observations
from ..geometry.polygons import in_any, members
from ..model.many_earthquakes import CatalogueModel, Records
from ..model.variogram_fit import VariogramChoice
from ..readers.names import candidates
from ..surface.bands import band_levels, residual_bands
from ..surface.interpolation import Settings, interpolate
from .areas import middles
from .covariate import covariate_at
from .felt import degree, in_order, reports_of, variance_in
from .ground_findings import Subject, conclude, conclude_surveys, name_the_map, warn_of_few_outside
from .masks import kept_ground
from .residuals import Residuals
from .table import Raster, Table, attributes, points, polygons
from .units import Units, units_of
from .values import values_in, with_trend
from .work import Work


class Ground:
    """Of some rows that have their residuals, or any other value."""

    def __init__(self, work: Work, rows: Table) -> None:
        self.work = work
        work.provenance.inherit(rows.record)
        rows, values, trend = with_trend(work, *values_in(work, in_order(work, rows)))
        self._rows, self._values, self._trend = rows, values, trend
        self.units = units = units_of(work, rows)
        self._names = units.areas.names if units else []
        self._basins = basins = units.areas.polygons if units else []
        self.settings = settings = _settings(work, units)
        if not (trend and trend.has_distances) and (settings.remove_trend or basins):
            work.warn(
                say(
                    "{layer} has no distances, so a law's misfit with distance may pass for "
                    "ground.",
                    remedy="Set {DISTANCE_FIELD}, or use the output of {tool[residuals]}.",
                    kind="no_distances",
                    brief=say("A law's misfit with distance may pass for ground here."),
                    layer=rows.label,
                )
            )
        variance, covariate = variance_in(work, rows), covariate_at(work, rows)
        given = trend, variance, covariate.values if covariate else None
        progress = work.progress(6, 65)
        self.fit = fit = interpolate(rows.lon, rows.lat, values, basins, settings, progress, *given)
        sites = self._sites if fit.ground else None
        self.subject = Subject(values, self._names, trend, units.name if units else "", sites)
        conclude(work, fit, settings, self.subject, covariate)
        name_the_map(work, fit, settings, self.subject, rows.has("ev_mean"), self._stack)
        if trend and trend.survey is not None:
            conclude_surveys(work, Observations(rows.lon, rows.lat, values, variance), trend)
        if trend and basins and not self.subject.reference:
            warn_of_few_outside(work, trend, in_any(members(basins, rows.lon, rows.lat), len(rows)))
        if units and units.is_a_map:
            work.provenance.event["pooled"] = True
        if units and units.name:
            work.provenance.event["reference"] = units.name
        self._levels = band_levels(fit, work.settings.band_step)
        layers = {"value": fit.value, "standard error": fit.error}
        self.surface = Raster(fit.grid, layers, {"levels": self._levels})
        self.mapped = rows.adding({"mapped": (float, fit.mapped)}).as_given()

    @cached_property
    def _sites(self) -> Sites | None:
        """They come from the catalogue's model, even where the map does not."""
        rows, trend, places = self._rows, self._trend, self.fit.places
        if trend is None or places is None or not trend.codes.any():
            return None
        ground = self.fit.ground or RepeatingGround(
            CatalogueModel(Records.at(places, self._values, trend), progress=self.work.cancel_check)
        )
        titles = rows.keys("ev_name", self.work.field_of("EVENT_FIELD", rows, quiet=True))
        names = rows.keys("place", "name")
        return Sites(ground, [names[k] for k in places.first], [titles[k] for k in places.first])

    @cached_property
    def _stack(self) -> Stack | None:
        """Of the values as they are mapped; None for one earthquake."""
        work, rows, trend = self.work, self._rows, self._trend
        if trend is None or not trend.codes.any():
            return None
        values, km = np.asarray(self.fit.mapped), work.settings.stack_km
        found = stack(rows.lon, rows.lat, values, trend.codes, trend.sequence_codes, km)
        if found.left_out.any():
            work.remark(
                say(
                    "{STACK} leaves out the {count:,} reports of earthquakes that have under "
                    "{fewest}.",
                    count=int(found.left_out.sum()),
                    fewest=FEWEST_REPORTS,
                )
            )
        return found

    @cached_property
    def sites(self) -> Table:
        self.subject = self.subject._replace(sites=self._sites)  # so that the report has them
        each = self._sites.each if self._sites else []
        columns = attributes(each, place=str, n_events=int, term=float, se=float, differs=int)
        return points([site.lon for site in each], [site.lat for site in each]).adding(columns)

    @cached_property
    def stack(self) -> Table:
        means = self._stack
        names = self._rows.take(means.first).keys("place", "name") if means else []
        kinds = {"n_events": int, "mean": float, "se": float, "stands_out": int}
        columns = {name: (kind, getattr(means, name, [])) for name, kind in kinds.items()}
        where = points(means.lon, means.lat) if means else points([], [])
        return where.adding({"place": (str, names), **columns})

    @cached_property
    def bands(self) -> Table:
        is_cut, progress = self.work.settings.cut_by_basins, self.work.progress(65, 80)
        drawn = residual_bands(self.fit, self._levels, self._basins, is_cut, progress)
        columns = attributes(drawn, low=float, high=float)
        columns["mid"] = float, [round((band.low + band.high) / 2, 10) for band in drawn]
        columns["basin"] = str, [None if b.basin is None else self._names[b.basin] for b in drawn]
        columns["differs"] = int, [band.differs for band in drawn]
        if self.fit.ground:
            columns["term"] = columns["mid"]
        return polygons([band.shape for band in drawn]).adding(columns, levels=self._levels)

    @cached_property
    def basin_stats(self) -> Table:
        """Without basins it is empty, so that a model's next step still finds it."""
        units, each = self.units, self.fit.effects.each if self.fit.effects else ()
        columns = attributes(each, n=int, mean=float)
        columns["surf_mean"] = float, self.fit.basin_means
        columns.update(attributes(each, contrast=float, se=float, p_value=float, p_holm=float))
        columns["raw_diff"] = float, [contrast.raw_difference for contrast in each]
        columns.update(attributes(each, verdict=str, min_effect=float, reason=str))
        columns["caption"] = str, self._names
        lon, lat = middles(self._basins, self._rows).T
        columns.update(mid_lon=(float, lon), mid_lat=(float, lat))
        pooled_by = self.work.wish("UNIT_FIELD")[0]
        if units and pooled_by and pooled_by.lower() not in columns:
            columns = {pooled_by: (str, self._names), **columns}
        rows = units.areas.rows if units else polygons([])
        return rows.adding(columns, is_a_map=bool(units and units.is_a_map))


def _settings(work: Work, units: Units | None) -> Settings:
    given = work.settings
    return Settings(
        method=given.method,
        variogram=VariogramChoice(given.model, given.nugget, given.sill, given.range_km),
        drift=given.basin_drift,
        power=given.power,
        bounds=given.extent,
        cell_km=given.cell_km,
        reach_km=given.reach_km,
        remove_trend=given.remove_trend,
        clip=partial(kept_ground, work),
        reference=units.reference if units else None,
        edge_km=given.edge_km,
    )


def _intensity_field(work: Work, rows: Table) -> str | None:
    """The field of intensities to take residuals of; None if the points have their values."""
    value = work.wish("VALUE_FIELD")[0] or "residual"
    if work.chosen("INTENSITY_FIELD") and not work.chosen("VALUE_FIELD"):
        return work.field_of("INTENSITY_FIELD", rows)
    if rows.has(value):
        is_named = value == work.wish("INTENSITY_FIELD")[0] or candidates([value], "intensity")
        # A residual may be called "int_diff", but half of them would not be degrees.
        is_degrees = is_named and np.isfinite(rows.numbers(value, degree)).sum() >= 0.8 * max(
            np.isfinite(rows.numbers(value)).sum(), 1
        )
        return value if is_degrees else None
    return (
        None if work.chosen("VALUE_FIELD") else work.field_of("INTENSITY_FIELD", rows, quiet=True)
    )


def of_any_points(work: Work) -> Ground:
    """Of points that have their residuals, or else of the residuals of their intensities."""
    rows, settings = reports_of(work), work.settings
    if (name := _intensity_field(work, rows)) is None:
        given = ["EVENTS"] if work.case.origins else []
        for unused in [*given, *filter(work.chosen, ("EPICENTRE", "SIZE", "LAW"))][:1]:
            work.warn(
                say(
                    "{layer} has its residuals already, so {name} is not used.",
                    remedy="To compute them again, set {VALUE_FIELD} to the intensities.",
                    layer=rows.label,
                    name=option(unused),
                )
            )
        return Ground(work, rows)
    work.explain(say("The residuals are computed from the intensities in '{name}'.", name=name))
    fields = {**settings.fields, "INTENSITY_FIELD": name, "VALUE_FIELD": "residual"}
    work = work.with_settings(
        fields={**fields, "DISTANCE_FIELD": "dist_km"}, remove_event_mean=False
    )
    return Ground(work, Residuals(work, or_the_files=True).output)
