"""López Casado's own route: from drawn isoseismals or their radii, to tendencies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsLayerMetadata, QgsVectorLayer, QgsWkbTypes

from ...core.base.errors import InputError
from ...core.base.messages import say
from ...core.base.values import event_key
from ...core.felt.intensity import parse_intensity, roman
from ...core.felt.observations import DEGREES
from ...core.geometry.polygons import Geometry, parts, repair
from ...core.readers.columns import Columns
from ...core.readers.formats.recognition import naming
from ...core.tendency.radii import enclosed
from ..compat import make_field, plain
from ..inputs.files import read_options
from ..inputs.radii import WEIGHT_FIELDS
from ..layers.containers import copy_layer
from ..layers.coordinates import Reprojection, to_qgis
from ..layers.stored_styles import open_layer, store_style
from ..styles import intensities, tendencies
from .sources import READING
from .steps import Steps

Outline = tuple[str, int, Geometry]
"""An earthquake, a degree, and the ground that reached it."""


def _outlines(steps: Steps, path: Path) -> Iterator[Outline]:
    job, layer = steps.job, open_layer(path, path.stem)
    job.protect(str(path))
    header, features = layer.fields().names(), list(layer.getFeatures())
    cells = [[event_key(plain(value)) for value in row.attributes()] for row in features]
    options = read_options(job)
    named = {**options.columns}
    for role in ("intensity", "event"):
        if job.chosen(f"{role.upper()}_FIELD"):
            named[role] = job.text(f"{role.upper()}_FIELD")
    if {"value", "units"} <= set(header) and "intensity" not in named:
        raise InputError.saying(
            "{name} holds a ShakeMap's contours, which are a model's and no drawn isoseismals.",
            remedy="To use them all the same, set {INTENSITY_COLUMN} to value.",
            name=path.name,
        )
    with naming(path):
        columns = Columns(header, named, cells)
        degree, event = columns.find("intensity", required=True), columns.find("event")
    crs = (
        job.algorithm.parameterAsCrs(job.parameters, "CRS", job.context)
        if job.given("CRS")
        else layer.crs()
    )
    transform = Reprojection(crs, job.context.transformContext())
    shapes: dict[tuple[str, int], list[Geometry]] = {}
    for row, feature in zip(cells, features):
        value, shape = parse_intensity(row[degree or 0]).value, transform.shape(feature.geometry())
        if value not in DEGREES or shape is None:
            job.remark(
                say(
                    "{name}: feature {number} has no whole degree from II to XII, or no outline, "
                    "and is left out.",
                    name=path.name,
                    number=feature.id(),
                )
            )
            continue
        key = (row[event] if event is not None else "") or options.event_id or path.stem
        shapes.setdefault((key, int(value)), []).append(shape)
    for (key, value), own in shapes.items():
        inside, open_lines = enclosed(own)
        if open_lines:
            job.warn(
                say(
                    "{name}: isoseismal {degree} is an open line, so it has no radius.",
                    remedy="Close it along its edge.",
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


def store_rows(
    steps: Steps,
    table: str,
    kind: str,
    fields: dict[str, type],
    rows: Sequence[tuple[Any, list[Any]]],
    style: Any,
    metadata: Any,
) -> None:
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4326", table, "memory")
    layer.dataProvider().addAttributes([make_field(name, own) for name, own in fields.items()])
    layer.updateFields()
    features = []
    for geometry, values in rows:
        features.append(QgsFeature(layer.fields()))
        features[-1].setGeometry(geometry)
        features[-1].setAttributes(values)
    layer.dataProvider().addFeatures(features)
    copy_layer(layer, steps.package, table)
    steps.made[table] = metadata
    steps.forget(table)
    stored = steps.layer(table)
    style(stored)
    store_style(stored, steps.package, table)
    stored.saveDefaultMetadata()


def from_isoseismals(steps: Steps, paths: Sequence[Path], only: str) -> None:
    """``only`` is the points' one earthquake, if so: a single unnamed map is taken to be of it."""
    if "drawn" not in steps.kept:
        _import_isoseismals(steps, paths, only)
    steps.run(
        "Radii",
        "isoseismalradii",
        {"OUTPUT": "drawn_radii"},
        needed=True,
        INPUT=steps.source("drawn"),
    )
    steps.run(
        "Tendency from radii",
        "classifytendency",
        {"OUTPUT": "drawn_tendency"},
        INPUT=steps.source("drawn_radii"),
    )


def _import_isoseismals(steps: Steps, paths: Sequence[Path], only: str) -> None:
    outlines: list[Outline] = []
    for path in sorted(paths, key=lambda path: len(path.stem)):
        own = list(_outlines(steps, path))
        if own and _repeats(own, outlines):
            steps.job.explain(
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
    kind = QgsWkbTypes.Type.MultiPolygon
    rows = [(to_qgis(shape, kind), [key, degree, roman(degree)]) for key, degree, shape in outlines]
    style = intensities.degree_areas(
        [degree for _, degree, _ in outlines], steps.job.choice("COLOURS"), labelled=True
    )
    metadata = QgsLayerMetadata()
    metadata.setKeywords({"macroseis": ["isoseismalradii", "ISOSEISMALS"]})
    store_rows(
        steps,
        "drawn",
        "MultiPolygon",
        {"event_id": str, "intensity": int, "label": str},
        rows,
        style,
        metadata,
    )


def from_tables(steps: Steps, paths: Sequence[Path]) -> None:
    values = {name: steps.job.parameters[name] for name in READING if steps.job.chosen(name)}
    if "listed_radii" not in steps.kept:
        tables, files = {"OUTPUT": "listed_radii"}, list(map(str, paths))
        steps.run("Radii", "importevents", tables, needed=True, INPUT=files, **values)
    steps.run(
        "Tendency from radii",
        "classifytendency",
        {"OUTPUT": "listed_tendency"},
        INPUT=steps.source("listed_radii"),
    )


def merge_tendencies(steps: Steps) -> str:
    """The table of every earthquake's class, by each route; empty if there is none.

    An earthquake with several has them side by side, and counts once, by its isoseismals.
    """
    tables = list(filter(steps.filled, ("drawn_tendency", "listed_tendency", "tendency")))
    if len(tables) < 2:
        return next(iter(tables), "")
    fields: dict[str, type] = {"event_id": str, "tendency": str, "by_radii": str, "by_points": str}
    fields.update(dict.fromkeys(WEIGHT_FIELDS, float))
    rows: dict[str, tuple[Any, list[Any]]] = {}
    for table in tables:
        for feature in steps.layer(table).getFeatures():
            own = dict(zip(feature.fields().names(), map(plain, feature.attributes())))
            key, weights = own["event_id"], [own.get(name) for name in WEIGHT_FIELDS]
            if key not in rows or rows[key][1][1] is None:
                rows[key] = feature.geometry(), [key, own["tendency"], None, None, *weights]
            rows[key][1][3 if table == "tendency" else 2] = own["tendency"]
    store_rows(
        steps,
        "tendencies",
        "Point",
        fields,
        list(rows.values()),
        tendencies.epicentres,
        steps.made[tables[0]],
    )
    return "tendencies"
