"""Isoseismals that the user has drawn, which take the place of the field's own."""

from __future__ import annotations

from dataclasses import replace

from ..base.errors import InputError
from ..base.messages import listing, say
from ..felt.intensity import roman
from ..felt.observations import DEGREES
from ..geometry.polygons import Geometry, equal_area_radius_km, parts, polygonal, repair
from ..shaking.isoseismals import Drawn
from ..tendency.radii import enclosed
from .felt import degree
from .work import Work

_SAME_LINE = 1e-5  # degrees


def drawn_by_hand(work: Work, key: str) -> dict[int, Geometry]:
    """By degree, the ground within an earthquake's polygons and closed lines."""
    from shapely.ops import unary_union

    rows = work.settings.by_hand
    if not rows:
        return {}
    if not rows.has("intensity"):
        raise InputError.saying(
            "{layer} has no field 'intensity'.",
            remedy="Give each isoseismal its degree there.",
            layer=rows.label,
        )
    shapes: dict[float, list[Geometry]] = {}
    degrees = rows.numbers("intensity", degree).tolist()
    for event, value, shape in zip(rows.keys("event_id"), degrees, rows.shapes):
        if event in ("", key) and shape is not None:
            shapes.setdefault(value if value in DEGREES else 0, []).append(shape)
    found = {}
    for value, own in sorted(shapes.items()):
        within, left_open = enclosed(own)
        area = polygonal(unary_union([within, *map(repair, own)]))
        if value and not left_open and not area.is_empty:
            found[int(value)] = area
        elif value:
            work.warn(
                say(
                    "The isoseismal {degree} that was drawn by hand does not close, so it is not "
                    "used.",
                    kind="unused_drawing",
                    degree=roman(value),
                )
            )
        else:
            work.warn(
                say(
                    "An isoseismal that was drawn by hand has no whole degree, so it is not used.",
                    kind="unused_drawing",
                )
            )
    return found


def with_its_sea(area: Geometry, sea: Geometry) -> Geometry:
    """Where a polygon still ends at the coast, the isoseismal goes on over the field's ``sea``."""
    from shapely.ops import unary_union

    shore = area.boundary.buffer(_SAME_LINE)
    beyond = [
        own for own in parts(sea) if own.boundary.intersection(shore).length > own.length / 10
    ]
    if not beyond:
        return area
    return polygonal(unary_union([area, *(own.buffer(_SAME_LINE) for own in beyond)]))


def measured(drawn: Drawn, areas: dict[int, Geometry]) -> Drawn:
    """With the radii of those areas, which have no interval."""
    radii = drawn.radii.copy()
    for own, area in areas.items():
        radii[:, own - DEGREES[0]] = equal_area_radius_km(area), float("nan"), float("nan")
    return replace(drawn, radii=radii, degrees=tuple(sorted({*drawn.degrees, *areas})))


def by_hand_finding(degrees: list[int]) -> str:
    return say(
        "Drawn by hand, and measured as drawn: {degrees}.",
        kind="by_hand",
        degrees=listing(map(roman, sorted(degrees)), 12),
    )
