"""Epicentres with isoseismal radii."""

from __future__ import annotations

from .. import parameters as p


def radii_parameters() -> list[p.Parameter]:
    layer = "Points with the radii in km of isoseismals II to XII, in fields r_2 to r_12."
    return [
        p.source("INPUT", "Epicentres with radii", layer, p.POINT),
        p.field("I0_FIELD", "I0 field", "The epicentral intensity: 8, 7.5 or VIII.", "INPUT", "i0"),
    ]
