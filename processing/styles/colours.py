"""The colours of maps and plots alike. Each ramp is ordered, and safe for colour-blind readers."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..translation import tr

INK = "#222222"
GREY = "#8c8c8c"
BASIN = "#a6761d"
LINES = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")

TENDENCY = ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725")
"""From very high attenuation to very low."""

UNITS = ("#f2d479", "#a6cee3", "#b2df8a", "#cab2d6", "#fdbf8f", "#8dd3c7", "#f4b6c8", "#c7a98b")
"""Pale, so that marks show on them."""
_INTENSITY = (
    *("#ffffff", "#e4eef6", "#bcd9ea", "#a8dbc8", "#f4f09a", "#fdc554"),
    *("#f58634", "#d9412b", "#a3123a", "#6a0f56", "#380a4e", "#0d0522"),
)
_SHAKEMAP = (
    *("#ffffff", "#bfccff", "#a0e6ff", "#80ffff", "#7aff93", "#ffff00"),
    *("#ffc800", "#ff9100", "#ff0000", "#c80000", "#960000", "#640000"),
)
PALETTES = {"macroseis": _INTENSITY, "shakemap": _SHAKEMAP}
_DIVERGING = ("#2166ac", "#4b98c6", "#a7d0e4", "#fffbe3", "#f7b799", "#da6a55", "#b2182b")
"""Its middle is like neither the sea nor unmapped land."""
SEQUENTIAL = ("#fff7d6", "#fdc554", "#f06a2d", "#a3123a", "#380a4e")

RESIDUAL_LIMIT = 1.5
"""The residual of the strongest colour."""


def blend(stops: Sequence[str], position: float) -> str:
    """The colour at a position from 0 to 1 along evenly spaced stops."""
    channels = np.array([list(bytes.fromhex(stop[1:])) for stop in stops]).T
    along = np.linspace(0, 1, len(stops))
    return "#" + bytes(round(np.interp(position, along, c)) for c in channels).hex()


def intensity(degree: float, palette: str = "macroseis") -> str:
    return blend(PALETTES[palette], (degree - 1) / 11)


def residual(value: float, limit: float = RESIDUAL_LIMIT) -> str:
    """Blue below zero, cream at zero, red above. Beyond the limit it darkens without end."""
    if abs(value) > limit:
        end = _DIVERGING[-1 if value > 0 else 0]
        return blend((end, "#000000"), 0.75 * (1 - limit / abs(value)))
    return blend(_DIVERGING, 0.5 + value / limit / 2)


def signed(value: float) -> str:
    """A number for a legend, with a true minus sign."""
    return tr("{value:+g}", value=value).replace("-", "−") if value else "0"
