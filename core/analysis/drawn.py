"""Isoseismals that someone has drawn, from the files that hold them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..base.errors import InputError
from ..base.messages import say
from ..felt.intensity import parse_intensity, roman
from ..felt.observations import DEGREES
from ..geometry.polygons import Geometry, parts, repair
from ..readers.columns import Columns
from ..readers.formats.recognition import naming
from ..readers.records import Options
from ..tendency.radii import enclosed, with_gaps_closed
from .log import Log
from .table import Table, polygons

Outline = tuple[str, int, Geometry]
"""An earthquake, a degree, and the ground that reached it."""


def _outlines(log: Log, path: Path, rows: Table, options: Options) -> Iterator[Outline]:
    header, named = list(rows.columns), options.columns
    cells = list(zip(*map(rows.keys, header)))
    if {"value", "units"} <= set(header) and "intensity" not in named:
        raise InputError.saying(
            "{name} holds a ShakeMap's contours, which are a model's and no drawn isoseismals.",
            remedy="To use them all the same, set {INTENSITY_COLUMN} to value.",
            name=path.name,
        )
    with naming(path):
        columns = Columns(header, named, cells)
        degree, event = columns.find("intensity", required=True), columns.find("event")
    shapes: dict[tuple[str, int], list[Geometry]] = {}
    for number, row, shape in zip(rows.ids.tolist(), cells, rows.shapes):
        value = parse_intensity(row[degree or 0]).value
        if value not in DEGREES or shape is None:
            log.remark(
                say(
                    "{name}: feature {number} has no whole degree from II to XII, or no outline, "
                    "and is left out.",
                    name=path.name,
                    number=number,
                )
            )
            continue
        key = (row[event] if event is not None else "") or options.event_id or path.stem
        shapes.setdefault((key, int(value)), []).append(shape)
    for (key, value), own in shapes.items():
        own, closings = with_gaps_closed(own, value)
        log.warn(*closings)
        inside, open_lines = enclosed(own)
        if open_lines:
            log.warn(
                say(
                    "{name}: isoseismal {degree} is an open line, so it has no radius.",
                    remedy="Close it along its edge, or measure it with {tool[isoseismalradii]}.",
                    name=path.name,
                    degree=roman(value),
                )
            )
        else:
            yield from (
                (key, value, piece)
                for shape in (inside, *map(repair, own))
                for piece in parts(shape)
            )


def _repeats(own: Sequence[Outline], earlier: Sequence[Outline]) -> bool:
    """Whether some outlines are those of another file, as its lines are of its polygons."""
    others = [(degree, np.array(shape.bounds)) for _, degree, shape in earlier]

    def is_known(degree: int, shape: Geometry) -> bool:
        near = 0.05 * np.ptp(np.reshape(shape.bounds, (2, 2)), axis=0).max()
        return any(
            degree == theirs and np.abs(box - shape.bounds).max() < near for theirs, box in others
        )

    return 2 * sum(is_known(degree, shape) for _, degree, shape in own) > len(own)


def drawn_table(log: Log, files: Mapping[Path, Table], options: Options, only: str = "") -> Table:
    """``only`` is the points' one earthquake, if so: a single unnamed map is taken to be of it."""
    paths = sorted(files, key=lambda path: len(path.stem))
    outlines: list[Outline] = []
    for path in paths:
        own = list(_outlines(log, path, files[path], options))
        if own and _repeats(own, outlines):
            log.explain(
                say(
                    "{name} repeats the isoseismals of another file, and is passed over.",
                    name=path.name,
                )
            )
        else:
            outlines += own
    if not outlines:
        raise InputError.saying(
            "No isoseismal has a whole degree and closes.", remedy="Close each along its edge."
        )
    keys = {key for key, _, _ in outlines}
    if only and len(keys) == 1 and keys <= {path.stem for path in paths}:
        outlines = [(only, degree, shape) for _, degree, shape in outlines]
    ids, degrees, shapes = zip(*outlines)
    labels = list(map(roman, degrees))
    columns = {"event_id": (str, ids), "intensity": (int, degrees), "label": (str, labels)}
    return replace(polygons(shapes).adding(columns), record=log.provenance)
