"""Lets the public functions take ``Reports`` and a law's id, and refuse a wrong type plainly."""

from __future__ import annotations

import inspect
from functools import cached_property, wraps
from typing import Any, Callable

import numpy as np

from ..base.errors import InputError, wrong_type
from ..base.messages import say
from ..felt.observations import Events, Limits, Observations, Paths
from ..laws.law import Law
from ..location.earthquakes import Earthquake, from_reports
from .entry import as_law, as_reports
from .felt import screened, with_limits
from .laws import laws_for
from .log import Listener
from .origins import Joined, join
from .reports import Reports
from .settings import Settings
from .sources import as_given, as_located, completed_origins, each_quake
from .work import Case, Work

_CLASSES = {"Events": Events, "Limits": Limits, "Limits | None": (Limits, type(None))}
_NUMBERS = ("float", "int", "float | None")


class _Given:
    """Some reports as an analysis would take them, under a law or the one that suits."""

    def __init__(self, reports: Reports, law: Law | None, depth_km: float | None) -> None:
        settings = Settings(law=law, depth_km=depth_km or Settings().depth_km)
        self.work = Work(
            Case(reports.points, reports.origins, reports.ruptures, settings), Listener()
        )

    @cached_property
    def _rows(self) -> np.ndarray:
        earthquakes = with_limits(self.work).by_earthquake
        if len(earthquakes) != 1:
            raise InputError.saying(
                "This takes one earthquake, and the reports are of {count:,}.",
                remedy="Choose one, or use analyse().",
                count=len(earthquakes),
            )
        return next(iter(earthquakes.values()))

    def arguments(self) -> dict[str, Any]:
        felt = with_limits(self.work)
        rows = self._rows
        return {
            "points": felt.observations(rows),
            "limits": felt.limits(rows),
            "kind": felt.kind(rows),
        }

    def earthquake(self, is_located: bool) -> Earthquake:
        sources = (as_located if is_located else as_given)(self.work)
        felt = with_limits(self.work)
        ((row, quake),) = each_quake(self.work, felt, sources, lambda quake, _: quake, thin=True)
        if quake is None:
            raise InputError(row.warning)
        return quake

    @cached_property
    def joined(self) -> Joined:
        felt = screened(self.work)
        return join(self.work, felt, completed_origins(self.work, felt, as_given(self.work)))


def _settle(values: dict[str, Any], kinds: dict[str, str]) -> None:
    """Put in place of each plain value what the function itself takes."""
    law = next((name for name, kind in kinds.items() if kind.split(" |")[0] == "Law"), "")
    is_several = isinstance(values.get(law), (list, tuple))
    if is_several:
        values[law] = [as_law(law, each) for each in values[law]]
    elif values.get(law) is not None:
        values[law] = as_law(law, values[law])
    is_auto = law == "law" and values[law] is None
    named = None if is_several else values.get(law)
    if "paths" in kinds and not isinstance(values["paths"], Paths):
        given = _Given(as_reports(values["paths"], "paths"), named, None)
        values["paths"] = given.joined.paths
        if is_auto and "Sequence" in kinds[law]:
            values[law] = laws_for(given.work, given.joined.events, given.joined.paths)
    elif "points" in kinds and not isinstance(values["points"], Observations):
        given = _Given(as_reports(values["points"], "points"), named, values.get("depth_km"))
        for name, value in given.arguments().items():
            if name == "points" or (name in kinds and values.get(name) is None):
                values[name] = value
        if "located" in kinds and values.get("located") is None:
            values["located"] = given.earthquake(is_located=True).location
        if is_auto:
            _choose(values, kinds, given.earthquake(is_located="source" not in kinds))
    elif is_auto and "points" in kinds:
        points, depth_km = values["points"], values.get("depth_km", Settings().depth_km)
        limits, kind = values.get("limits") or Limits(), values.get("kind") or ""
        _choose(values, kinds, from_reports("", points, limits, kind, None, depth_km))
    if is_auto and values[law] is None:
        raise wrong_type(law, "auto", say("a law or its id"))


def _choose(values: dict[str, Any], kinds: dict[str, str], quake: Earthquake) -> None:
    values["law"] = quake.law
    if "rivals" in kinds:
        values.setdefault("rivals", quake.choice.rivals)


def _checked(name: str, value: Any, kind: str) -> Any:
    if kind in _CLASSES and not isinstance(value, _CLASSES[kind]):  # type: ignore[arg-type]
        raise wrong_type(name, value, kind.partition(" ")[0])
    if kind in _NUMBERS and value is not None and np.asarray(value).dtype.kind not in "biuf":
        raise wrong_type(name, value, say("a number"))
    if kind == "np.ndarray" and not isinstance(value, np.ndarray):
        if isinstance(value, (str, dict)) or not hasattr(value, "__len__"):
            raise wrong_type(name, value, say("a list of numbers"))
        return np.asarray(value)
    return value


def forgiving(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function, or a class's ``__init__``, as the public name has it."""
    signature = inspect.signature(function)
    kinds = {name: str(each.annotation) for name, each in signature.parameters.items()}

    @wraps(function)
    def public(*arguments: Any, **named: Any) -> Any:
        given = signature.bind(*arguments, **named).arguments
        values = {name: _checked(name, value, kinds[name]) for name, value in given.items()}
        _settle(values, kinds)
        return function(**values)

    return public
