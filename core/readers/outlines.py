"""Telling isoseismals from the cells of a survey, which are polygons too."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.errors import InputError

ISOSEISMALS = "isoseismals"
"""The kind of the refusal."""


def refuse_isoseismals(boxes: Sequence[Sequence[float]], are_lines: bool) -> None:
    """``boxes`` are the west, south, east and north of each line or polygon.

    Isoseismals lie one within another, so most hold a smaller one or lie in a larger one's middle.
    """
    if not len(boxes):
        return
    own = np.array(boxes, dtype=float)[:: len(boxes) // 2000 + 1]
    low, high = own[:, :2], own[:, 2:]
    middle, size = (low + high) / 2, (high - low).prod(axis=1)
    central = (np.abs(middle - middle[:, None]) < 0.35 * (high - low)[:, None]).all(axis=-1)
    holds = central & (size[:, None] > 1.2 * size)
    if are_lines or np.mean(holds.any(axis=0) | holds.any(axis=1)) > 0.7:
        raise InputError.saying(
            "It holds isoseismals, not points.",
            remedy="Give it to {tool[study]} or to {tool[isoseismalradii]}.",
            kind=ISOSEISMALS,
        )
