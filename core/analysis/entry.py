"""``analyse``, which takes plain Python values for an analysis's settings."""

from __future__ import annotations

import difflib
from dataclasses import fields
from numbers import Real
from pathlib import Path
from typing import Any, Callable

from ..base.errors import InputError, wrong_type
from ..base.messages import listing, say
from ..base.progress import Progress, silent
from ..base.values import event_key
from ..laws.catalogue import get_law
from ..laws.law import Law
from ..laws.lawfile import read_law
from ..location.bakun_wentworth import REGIONS
from ..model.corrections import Corrections
from ..model.size_prior import SizePrior, parse_prior
from ..model.variogram import MODELS
from ..surface.interpolation import METHODS
from ..surface.profile import Terrain
from .analysis import Analysis
from .reports import Reports
from .settings import CHOICES, USUAL_FIELDS, Quantity, Settings
from .shapes import polygons_from, shapes_from
from .table import Table, points

_CHOICES = {**CHOICES, "regions": REGIONS, "method": METHODS, "model": MODELS}
_SLOPE_KM = 1.0  # over which the slope of a function's elevations is taken


def analyse(reports: Any, progress: Progress = silent, **settings: Any) -> Analysis:
    """Every table of a study, each worked out when it is first asked for.

    Args:
        reports: ``Reports``; or a file or a DataFrame, which is read with no options.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
        settings: The algorithms' options in lower case, as ``Settings`` describes them. ``law`` is
            a law, its id, its file or "auto". ``basins``, ``zones``, ``stepped``, ``mask``,
            ``faults`` and ``places`` are a GeoJSON file, a GeoDataFrame or shapely geometries.
            ``dem`` and ``covariate`` are functions of arrays of longitudes and latitudes.
    """
    named = {name.lower(): name for name in USUAL_FIELDS}
    known = [*(each.name for each in fields(Settings) if each.name != "fields"), *named]
    values: dict[str, Any] = {"fields": {}}
    for name, value in settings.items():
        if name not in known:
            raise InputError.saying(
                "There is no option '{name}'.",
                remedy="Choose from {options}.",
                name=name,
                options=listing(difflib.get_close_matches(name, known) or known, 70),
            )
        if name in named and value is not None:
            values["fields"][named[name]] = _of_type(name, value, str, say("a text"))
        elif value is not None:
            values[name] = _READERS.get(name, _plain)(name, value)
    return Analysis(as_reports(reports), Settings(**values), progress=progress)


def as_reports(given: Any, name: str = "reports") -> Reports:
    if isinstance(given, (str, Path)):
        return Reports.read(given)
    if hasattr(given, "items"):
        return Reports.from_table(given)
    return _of_type(name, given, Reports, say("Reports, a path or a DataFrame"))


def as_law(name: str, given: Any) -> Law | None:
    """None for "auto"."""
    if isinstance(given, Path) or (isinstance(given, str) and given.endswith(".json")):
        return read_law(given)
    if isinstance(given, str):
        return None if given == "auto" else get_law(given)
    return _of_type(name, given, Law, say("a law, its id, or 'auto'"))


def _of_type(name: str, value: Any, kind: Any, wanted: str) -> Any:
    if not isinstance(value, kind):
        raise wrong_type(name, value, wanted)
    return value


def _plain(name: str, value: Any) -> Any:
    kind = Settings.__annotations__[name]
    if kind.startswith("bool"):
        return _of_type(name, value, bool, say("True or False"))
    if kind != "str":
        if not 0 <= _of_type(name, value, Real, say("a number")) < float("inf"):
            raise InputError.saying("{name} is '{value}'.", name=name, value=value)
        return value
    if _of_type(name, value, str, say("a text")) not in _CHOICES.get(name, [value]):
        raise InputError.saying(
            "{name} is '{value}'.",
            remedy="Choose from {options}.",
            name=name,
            value=value,
            options=listing(_CHOICES[name]),
        )
    return value


def _numbers(name: str, value: Any) -> tuple[float, ...]:
    count = {"epicentre": 2, "extent": 4}.get(name)
    items: list[Any] = list(value) if hasattr(value, "__len__") else [None]
    if not all(isinstance(item, Real) for item in items) or count not in (None, len(items)):
        wanted = say("{count} numbers", count=count) if count else say("a list of numbers")
        raise wrong_type(name, value, wanted)
    return tuple(map(float, items))


def _law_of_intensity(name: str, value: Any) -> Law | None:
    if law := as_law(name, value):
        law.require_intensity()
    return law


def _prior(name: str, value: Any) -> SizePrior | None:
    if isinstance(value, SizePrior):
        return value
    return parse_prior(
        value if isinstance(value, str) else " ".join(map(str, _numbers(name, value)))
    )


def _mask(name: str, value: Any) -> Any:
    from shapely.ops import unary_union

    return unary_union(polygons_from(value, name).shapes)


def _places(name: str, value: Any) -> Table:
    rows = shapes_from(value, name)
    middles = [shape.centroid for shape in rows.shapes]
    names = rows.keys("place", "name", rows.name_field())
    return points([p.x for p in middles], [p.y for p in middles]).adding({"place": (str, names)})


def _quantity(name: str, value: Any) -> Quantity:
    if callable(value):
        value = Terrain(value, _SLOPE_KM)
    return Quantity(
        _of_type(name, value, Terrain, say("a function of longitudes and latitudes")), name
    )


_READERS: dict[str, Callable[[str, Any], Any]] = {
    "law": _law_of_intensity,
    "laws": lambda name, value: [
        _law_of_intensity(name, own) for own in _of_type(name, value, (list, tuple), say("a list"))
    ],
    "variants": lambda name, value: _of_type(name, value, (list, tuple), say("a list")),
    "instrumental": lambda name, value: set(
        map(event_key, _of_type(name, value, (list, tuple, set), say("a list")))
    ),
    "size_prior": _prior,
    "corrections": lambda name, value: _of_type(name, value, Corrections, "Corrections"),
    "mask": _mask,
    "stepped": lambda name, value: polygons_from(value, name).shapes,
    "places": _places,
    "faults": lambda name, value: shapes_from(value, name),
    **dict.fromkeys(("basins", "zones"), lambda name, value: polygons_from(value, name)),
    **dict.fromkeys(("dem", "covariate"), _quantity),
    **dict.fromkeys(("epicentre", "extent", "rms_levels", "mi_levels"), _numbers),
}
