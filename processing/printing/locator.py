"""The inset that says where a map is, and the corners that it and the scale bar may take."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsRectangle

from ...core.geometry.grid import Bounds
from ..layers.coordinates import Reprojection
from .frame import local_view, page_shares

Corner = tuple[int, int]
"""1 for the right, and 1 for the bottom."""
_LEAST_MM = 14.0
_SIDES = 0.19, 0.17, 0.15, 0.13  # of the map's width; one with marks takes the largest that fits
_ROOM = 0.03, 0.015  # likewise, for marks that may be parted from their neighbours; for others


class Locator(NamedTuple):
    """``extent`` is in the map's own projection; ``styles`` are those of some layers, by id."""

    corner: Corner
    side_mm: float
    extent: QgsRectangle
    layers: Sequence[Any] = ()
    styles: dict[str, str] | None = None


def _count(shares: np.ndarray, corner: Corner, across: float, down: float) -> int:
    x, y = np.abs(shares - np.array(corner)[:, None])
    seen = (np.abs(shares - 0.5) <= 0.51).all(axis=0)
    return int((seen & (x < across) & (y < down)).sum())


def beyond(bounds: Bounds, places: np.ndarray, context: Any) -> np.ndarray:
    """Which places are off a map, or so near its edge that their marks would be cut."""
    return ~(np.abs(page_shares(bounds, places, context) - 0.5) <= 0.485).all(axis=0)


def corners(
    bounds: Bounds, width_mm: float, points: np.ndarray, kept: np.ndarray, context: Any, far: bool
) -> tuple[Corner, Locator | None]:
    """The scale bar's, and the locator in its own: where they hide the fewest points.

    There is no locator if it would hide one of the places that are ``kept``. With ``far``, it
    reaches as far as those do.
    """
    crs, extent = local_view(bounds, context)
    tall = extent.height() / extent.width()
    each = [page_shares(bounds, own, context) for own in (kept, points)]

    def hidden(corner: Corner, across: float, down: float) -> list[int]:
        return [
            _count(shares, corner, across + room, (down + room) / tall)
            for shares, room in zip(each, _ROOM)
        ]

    bars = [(0, 1), (1, 1), (0, 0), (1, 0)]
    under = {corner: hidden(corner, 0.32 + 8 / width_mm, 8 / width_mm) for corner in bars}
    bar = min(bars, key=lambda corner: (under[corner][0], -corner[1], under[corner][1]))
    free = [corner for corner in [(1, 0), (0, 0), (1, 1), (0, 1)] if corner != bar]
    for share in _SIDES if far else _SIDES[-1:]:
        side = max(share, _LEAST_MM / width_mm)
        corner = min(free, key=partial(hidden, across=side, down=side))
        if not hidden(corner, side, side)[0]:
            break
    else:
        return bar, None
    middle, half = extent.center(), min(max(2.2 * max(extent.width(), extent.height()), 6e5), 3.5e6)
    if far:
        whole = QgsRectangle(extent)
        for x, y in zip(*Reprojection(crs, context).xy(*kept)):
            whole.combineExtentWith(float(x), float(y))
        middle, half = whole.center(), 0.57 * max(whole.width(), whole.height())
    x, y = middle.x(), middle.y()
    return bar, Locator(
        corner, side * width_mm, QgsRectangle(x - half, y - half, x + half, y + half)
    )
