"""Points that carry a value, such as a residual, with their earthquakes and distances."""

from __future__ import annotations

import numpy as np

from ..base.messages import say
from ..felt.observations import decimal_year
from ..felt.sequences import SEQUENCE_FIELDS, by_time, date_in
from ..model.trend import Trend
from .felt import surveys_in
from .log import Log
from .screening import NO_POSITION, objections, usable
from .table import Table


def values_in(log: Log, rows: Table) -> tuple[Table, np.ndarray]:
    """The points that have a position and a value, and those values."""
    name = log.required_field("VALUE_FIELD", rows, "residual")
    values = rows.numbers(name)
    tests = (
        (np.isnan(rows.lon), NO_POSITION),
        (np.isnan(values), say("no number in '{name}'", name=name)),
    )
    index = usable(log, rows, objections(len(rows), *tests), booked=True)
    return rows.take(index), values[index]


def sequences_in(rows: Table, keys: np.ndarray) -> np.ndarray | None:
    """From a field, or else from the dates in a field or in the earthquakes' ids."""
    if name := rows.first_of(*SEQUENCE_FIELDS):
        return np.array([own or f"#{key}" for own, key in zip(rows.keys(name), keys)])
    _, first, event = np.unique(keys, return_index=True, return_inverse=True)
    dates = rows.take(first).keys("date") if rows.has("date") else map(date_in, keys[first])
    years = np.array(list(map(decimal_year, dates)))
    lon, lat = (np.bincount(event, axis) / np.bincount(event) for axis in (rows.lon, rows.lat))
    return by_time(lon, lat, years)[event]


def with_trend(log: Log, rows: Table, values: np.ndarray) -> tuple[Table, np.ndarray, Trend | None]:
    """The rows and values that have a distance, with it; all of them if the table has none."""
    name = log.field_of("DISTANCE_FIELD", rows, quiet=True)
    if name is None:  # the surveys' levels still need a place in the model
        surveys = surveys_in(log, rows)
        return rows, values, None if surveys is None else Trend(np.ones(len(rows)), survey=surveys)
    km, keys = rows.numbers(name), rows.keys(log.field_of("EVENT_FIELD", rows, quiet=True))
    if name == "dist_km" and rows.has("rjb_km"):
        km = np.fmin(km, rows.numbers("rjb_km"))
    index = usable(
        log,
        rows,
        objections(len(rows), (~(km >= 0), say("no distance in '{name}'", name=name))),
        booked=True,
    )
    rows, ids = rows.take(index), np.array(keys)[index]
    event = np.unique(ids, return_inverse=True)[1]
    predicted = rows.numbers("i_pred") if rows.has("i_pred") else None
    if predicted is not None and np.isnan(predicted).any():
        predicted = None
    return (
        rows,
        values[index],
        Trend(
            km[index],
            event,
            predicted,
            surveys_in(log, rows),
            sequences_in(rows, ids) if event.any() else None,
        ),
    )
