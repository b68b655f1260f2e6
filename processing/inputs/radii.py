"""Epicentres with isoseismal radii, and those that have been given a tendency."""

from __future__ import annotations

import numpy as np

from ...core.base.errors import InputError
from ...core.base.values import fold
from ...core.felt.observations import RADIUS_FIELDS
from ...core.tendency.classify import SHORT_NAMES, TENDENCIES
from .. import parameters as p
from ..job import Job
from ..layers.reading import Rows, required_field
from ..layers.screening import warn_unread
from .points import degree

MAPPED_RADII = "mapped_radii"
"""The key under which a study hands the radii that it has drawn to a later step."""
WEIGHT_FIELDS = tuple(f"p_{name}" for name in SHORT_NAMES)
_POSITIONS = {fold(name): k for k, name in enumerate(TENDENCIES)}


def radii_parameters() -> list[p.Parameter]:
    layer = "Points with the radii in km of isoseismals II to XII, in fields r_2 to r_12."
    return [
        p.source("INPUT", "Epicentres with radii", layer, p.POINT),
        p.field("I0_FIELD", "I0 field", "The epicentral intensity: 8, 7.5 or VIII.", "INPUT", "i0"),
    ]


def read_radii(job: Job, rows: Rows) -> tuple[np.ndarray, np.ndarray]:
    """I0, and a row of radii, for each feature; NaN for none."""
    if not any(map(rows.has, RADIUS_FIELDS)):
        raise InputError.saying(
            "{layer} has none of the fields r_2 to r_12.",
            remedy="Make them with {tool[importevents]} or {tool[isoseismalradii]}.",
            layer=rows.label,
        )
    name = required_field(job, "I0_FIELD", rows)
    i0, table = rows.numbers(name, degree), np.full((len(rows), len(RADIUS_FIELDS)), np.nan)
    warn_unread(job, rows, name, i0)
    for k, field in enumerate(RADIUS_FIELDS):
        if rows.has(field):
            table[:, k] = rows.numbers(field)
            warn_unread(job, rows, field, table[:, k])
    return i0, table


def tendency_position(value: object) -> int:
    """A tendency's position in ``TENDENCIES``, however it is spelt; −1 for anything else."""
    return _POSITIONS.get(fold(str(value)), -1)
