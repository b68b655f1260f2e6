"""Each earthquake's law: the one that is named, or the one that suits, with the reason."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..base.messages import listing, say, term
from ..felt.observations import Events, Paths, groups
from ..laws.catalogue import get_law
from ..laws.domain import SURVEY, kind_of_data
from ..laws.law import Law
from ..laws.source import point_law_warning
from ..model.law_choice import Choice, for_origin
from .work import Work


def takes_i0(work: Work) -> bool | None:
    """Whether the size is I0; None until a law is chosen."""
    return work.settings.law.takes_i0 if work.settings.law else None


def with_sigma(law: Law, sigma: float | None) -> Law:
    return replace(law, sigma=sigma) if sigma else law


def announce(work: Work, choices: Mapping[str, Choice]) -> None:
    """Say which laws were chosen, for which earthquakes, and why."""
    alike: dict[tuple[str, str], list[str]] = {}
    for name, choice in choices.items():
        alike.setdefault((choice.law.id, choice.reason), []).append(name)
        work.provenance.use(choice.law)
    for (law_id, reason), names in alike.items():
        figures: dict[str, Any] = {
            "law": law_id,
            "name": term(get_law(law_id).name),
            "reason": reason,
        }
        if len(choices) == 1:
            work.explain(say("Law: {law} ({name}), since {reason}.", **figures))
        else:
            work.explain(
                say(
                    "Law for {names}: {law} ({name}), since {reason}.",
                    names=listing(map(work.title, names), 4),
                    **figures,
                )
            )


def laws_for(work: Work, events: Events, paths: Paths | None = None) -> list[Law]:
    """A law for each earthquake. Given ``paths``, only those that have points are judged."""
    used = dict(groups(paths.event)) if paths else dict.fromkeys(range(len(events)))
    if named := work.settings.law:
        work.provenance.use(named)
        work.warn(*named.region_warnings(events.lon[list(used)], events.lat[list(used)]))
        if any(events.ruptures) and not named.is_finite:
            work.warn(point_law_warning(named))
        return [named] * len(events)
    chosen = {
        k: for_origin(events.one(k), kind_of_data(paths.intensity[rows]) if paths else SURVEY)
        for k, rows in used.items()
    }
    announce(work, {events.ids[k] or f"#{k + 1}": choice for k, choice in chosen.items()})
    spare = next(iter(chosen.values()))
    return [with_sigma(chosen.get(k, spare).law, work.settings.sigma) for k in range(len(events))]
