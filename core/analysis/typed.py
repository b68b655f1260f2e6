"""What a study's user has typed: whether it suits the reports, and an origin as their own."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.errors import InputError
from ..base.messages import option
from .log import Listener
from .reports import Reports
from .ruptures import require_one_rupture
from .settings import Settings
from .table import Column, Table, points
from .work import Case, Work

_OF_ORIGINS = ("EVENTS_SIZE_FIELD", "EVENTS_ID_FIELD", "EVENTS_DEPTH_FIELD")
_OF_UNITS = ("NAME_FIELD", "REFERENCE", "EDGE_KM")
_OF_POINTS = (
    *("EPICENTRE", "SIZE", "DEPTH_KM", "LAW", "DEM", "COVARIATE", "MIN_INTENSITY", "SIZE_PRIOR"),
    *("REMOVE_TREND", "NRESP_FIELD", "SURVEY_FIELD", "BASINS", "UNIT_FIELD"),
    *("NAME", "DATE", "SCALE"),
    *_OF_ORIGINS,
    *_OF_UNITS,
)


def refuse_idle(reports: Reports, settings: Settings) -> None:
    """Refuse a setting that would do nothing, or that names a field that is not there."""
    work = Work(Case(settings=settings), Listener())
    if settings.basins is None and not work.chosen("UNIT_FIELD") and not settings.faults:
        work.refuse_without("BASINS", *_OF_UNITS)
    if reports.points is None:
        tables = {"EVENTS": reports.origins, "RUPTURES": reports.ruptures}
        for name in [*filter(tables.get, tables), *filter(work.chosen, _OF_POINTS)]:
            raise InputError.saying(
                "{name} is for intensity points, and these are isoseismals or radii.",
                remedy="Leave it as it was.",
                name=option(name),
            )
        return
    for name in filter(work.chosen, ("NRESP_FIELD", "SURVEY_FIELD")):
        work.required_field(name, reports.points)
    for name in filter(work.chosen, ("EPICENTRE", "SIZE", "NAME", "DATE")):
        if len(reports.earthquakes()) > 1:
            raise InputError.saying(
                "{name} is for one earthquake, and the points are of several.",
                remedy="Give their origins in {EVENTS} or, if they are one, its id in {EVENT_ID}.",
                name=option(name),
            )
    if reports.origins and not settings.epicentre:
        for name in filter(work.chosen, _OF_ORIGINS):
            work.required_field(name, reports.origins)
    else:
        work.refuse_without("EVENTS", *_OF_ORIGINS)
    if reports.ruptures and reports.earthquakes().isdisjoint(
        filter(None, reports.ruptures.keys("name"))
    ):
        require_one_rupture(reports.ruptures)
    if reports.ruptures and not (reports.origins or settings.epicentre):
        raise InputError.saying(
            "{name} does nothing without {needed}.",
            remedy="Give that too, or leave this one as it was.",
            name=option("RUPTURES"),
            needed=option("EVENTS"),
        )


def with_typed_origin(reports: Reports, settings: Settings) -> tuple[Reports, Settings]:
    """An epicentre that is typed becomes the given one. The file's size, name and date stand."""
    if settings.depth_km != Settings().depth_km:
        field = settings.fields.get("EVENTS_DEPTH_FIELD", "depth_km")
        if field == "depth_km":  # the depth that is typed prevails
            settings = replace(settings, fields={**settings.fields, "EVENTS_DEPTH_FIELD": ""})
    if settings.epicentre is None:
        return reports, settings
    origins = reports.origins
    if not origins:
        takes_i0 = settings.law and settings.law.takes_i0
        origins = points([np.nan], [np.nan]).adding(
            {
                "event_id": (str, [next(iter(reports.earthquakes()), None)]),
                "magnitude": (float, [None if takes_i0 else settings.size]),
                "depth_km": (float, [settings.depth_km]),
                "date": (str, [None]),
                "name": (str, [None]),
            }
        )
    lon, lat = (np.full(len(origins), degrees) for degrees in settings.epicentre)
    moved = replace(origins, lon=lon, lat=lat, stored=None)
    return replace(reports, origins=moved), replace(settings, epicentre=None)


def with_typed_facts(reports: Reports, settings: Settings) -> Reports:
    """The name, date and scale that are typed prevail over the file's."""
    typed = {"name": settings.name, "date": settings.date, "scale": settings.scale}
    facts = {key: text for key, text in typed.items() if text}
    if not facts or reports.points is None:
        return reports

    def recorded(table: Table) -> Table:
        return replace(table, record=replace(table.record, event={**table.record.event, **facts}))

    origins = reports.origins
    if origins:
        columns = {k: Column(str, [facts[k]] * len(origins)) for k in facts if k != "scale"}
        origins = recorded(replace(origins, columns={**origins.columns, **columns}, stored=None))
    return replace(reports, points=recorded(reports.points), origins=origins)
