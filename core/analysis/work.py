"""One step of an analysis at work, and what its steps share."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, field, replace
from functools import wraps
from typing import Any, Callable, TypeVar, cast

from ..base.progress import Progress, silent
from .log import Listener, Log
from .settings import USUAL_FIELDS, Settings
from .table import Table

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True, eq=False)
class Case:
    """Data and settings that never change, so that what follows from them is worked out once."""

    points: Table | None = None
    origins: Table | None = None
    ruptures: Table | None = None
    settings: Settings = field(default_factory=Settings)
    known: dict[Any, tuple[Any, Log]] = field(default_factory=dict, init=False)
    titles: dict[str, str] = field(default_factory=dict)


class Work(Log):
    def __init__(
        self, case: Case, listener: Listener, source: str = "", progress: Progress = silent
    ) -> None:
        super().__init__(listener, source, progress)
        self.case, self.settings, self.titles = case, case.settings, case.titles

    def aside(self) -> Work:
        """Work on the same case, whose findings are kept apart."""
        return Work(self.case, self.listener, self.source, self.report)

    def with_settings(self, **changes: Any) -> Work:
        """The same work, carried on with other settings."""
        other = copy(self)
        other.settings = replace(self.settings, **changes)
        other.case = replace(self.case, settings=other.settings)
        return other

    def naming(self, **fields: str) -> Work:
        """The same work and case, with other fields for what this step alone reads."""
        other = copy(self)
        other.settings = replace(self.settings, fields={**self.settings.fields, **fields})
        return other

    def wish(self, name: str) -> tuple[str | None, str]:
        return self.settings.fields.get(name), USUAL_FIELDS[name]

    def chosen(self, name: str) -> bool:
        if name in USUAL_FIELDS:
            return self.settings.fields.get(name) not in (None, "", USUAL_FIELDS[name])
        return bool(getattr(self.settings, name.lower()) != getattr(Settings(), name.lower()))


def shared(function: Function) -> Function:
    """A function of a ``Work`` that runs once for a case. Each caller takes on what it said."""

    @wraps(function)
    def once(work: Work, *arguments: Any) -> Any:
        key = function, arguments
        if key not in work.case.known:
            apart = work.aside()
            work.case.known[key] = function(apart, *arguments), apart
        value, log = work.case.known[key]
        work.adopt(log)
        return value

    return cast(Function, once)
