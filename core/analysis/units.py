"""What the ground is tested by: basins, or the units of a geological map, and their reference."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from ..base.errors import InputError
from ..base.messages import listing, say
from ..base.values import event_key, fold
from ..geometry.polygons import Geometry, in_any, members
from ..surface.basins import FEWEST_SITES
from ..surface.tiles import unit_tiles
from .areas import Areas, named, pooled_by
from .table import Table, polygons
from .work import Work

MOST_COLOURED = 8
"""Of polygons that touch, and are then taken for kinds of ground."""


@dataclass(frozen=True)
class Units:
    """The ``areas`` to test, and the ``reference`` unit if they have one, with its name."""

    areas: Areas
    reference: Geometry | None = None
    name: str = ""
    is_pooled: bool = False

    @cached_property
    def is_a_map(self) -> bool:
        """Whether they are kinds of ground, which need a colour each, and not separate basins."""
        shapes = self.areas.polygons
        if len(shapes) < 2 or self.is_pooled:
            return len(shapes) > 1
        pairs = combinations(shapes, 2) if len(shapes) <= MOST_COLOURED else ()
        return any(one.intersects(other) for one, other in pairs)


def _of_the_points(work: Work, parameter: str, rows: Table) -> Areas:
    name = work.required_field(parameter, rows)
    labels = np.array(rows.keys(name), dtype=object)
    tiles, outvoted = unit_tiles(rows.lon, rows.lat, labels)
    if not 0 < len(tiles) <= max(len(rows) / FEWEST_SITES, 2):
        raise InputError.saying(
            "'{name}' of {layer} has {count:,} different values, so it names no units.",
            remedy="Choose a field of a few classes. A quantity goes in {COVARIATE}.",
            name=name,
            layer=rows.label,
            count=len(tiles),
        )
    if len(outvoted):
        work.remark(
            say(
                "In {rows}, '{name}' differs from that of most reports at the same place, which is "
                "used.",
                name=name,
                rows=rows.mention(outvoted),
            )
        )
    work.warn(
        say(
            "The units are known at the reports alone: their outlines only surround those.",
            kind="tiles",
        )
    )
    return Areas.of(tiles)


def _field_of_units(work: Work, areas: Areas, rows: Table) -> str:
    """Polygons that cover the reports, and share a few values of a field, are a geological map."""
    own = areas.rows
    kinds = {name: len(set(own.keys(name)) - {""}) for name in own.columns}
    fitting = [name for name, count in kinds.items() if 1 < count <= len(own) / 2]
    if not fitting or work.chosen("NAME_FIELD"):
        return ""
    if in_any(members(areas.polygons, rows.lon, rows.lat), len(rows)).mean() < 0.9:
        return ""
    name = max(fitting, key=lambda name: (not own.is_numeric(name), kinds[name]))
    work.warn(
        say(
            "The polygons cover the ground, so they are pooled as the units of '{name}'.",
            remedy="To choose another field, set {UNIT_FIELD}.",
            name=name,
        )
    )
    return name


def units_of(work: Work, rows: Table) -> Units | None:
    """``rows`` are the points. Where units cover them all, one is the reference."""
    basins, reference = work.settings.basins, work.settings.reference
    pooling = next(filter(work.chosen, ("POINT_UNIT_FIELD", "UNIT_FIELD")), "")
    if basins is not None and pooling == "POINT_UNIT_FIELD":
        raise InputError.saying("Give the units in {BASINS} or in {POINT_UNIT_FIELD}; not both.")
    is_pooled = True
    if isinstance(basins, Table):
        work.provenance.simulated |= basins.record.simulated
        areas = named(work, basins, rows)
        field = work.field_of("UNIT_FIELD", basins) or _field_of_units(work, areas, rows)
        is_pooled = bool(field)
        if is_pooled:
            areas = pooled_by(work, areas, field)
    elif basins is not None:
        areas = Areas.of(basins(rows.lon, rows.lat))
    elif pooling:
        areas = _of_the_points(work, pooling, rows)
    else:
        work.refuse_without("BASINS", "REFERENCE", "NAME_FIELD", "EDGE_KM")
        return None
    if reference:
        return _against(areas, _position(areas, reference))
    if not is_pooled:
        return Units(areas)
    held = members(areas.polygons, rows.lon, rows.lat)
    outside = len(rows) - int(in_any(held, len(rows)).sum())
    # Beyond a raster's classes lies no kind of ground, only what it does not map. So for a blank.
    has_outside = isinstance(basins, Table) and outside >= max(FEWEST_SITES, 0.05 * len(rows))
    if has_outside or sum(len(own) > 0 for own in held) < 2:
        return Units(areas, is_pooled=True)
    units = _against(areas, int(np.argmax([len(own) for own in held])))
    work.warn(
        say(
            "The units cover the ground, so each is compared with the best-reported one, '{name}'.",
            remedy="To choose another, set {REFERENCE}.",
            name=units.name,
        )
    )
    return units


def _position(areas: Areas, name: str) -> int:
    for same in (str, fold, event_key):
        if (wanted := same(name)) in (known := list(map(same, areas.names))) and wanted:
            return known.index(wanted)
    raise InputError.saying(
        "There is no unit '{name}'.",
        remedy="Set {REFERENCE} to one of {names}.",
        name=name,
        names=listing(areas.names, 20),
    )


def _against(areas: Areas, reference: int) -> Units:
    others = [k for k in range(len(areas.names)) if k != reference]
    if not others:
        raise InputError.saying(
            "The reference is the only unit.", remedy="Leave {REFERENCE} empty."
        )
    rest = Areas(polygons([areas.rows.shapes[k] for k in others]), [areas.names[k] for k in others])
    return Units(rest, areas.polygons[reference], areas.names[reference], is_pooled=True)
