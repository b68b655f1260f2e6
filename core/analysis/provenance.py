"""The one record that travels from layer to layer, and on to reports and figures."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ..base.messages import as_message, kind_of, say
from ..laws.law import Law

SIMULATED = say("Simulated data: these are not observations.")
LOCATED = "located"
"""An earthquake's ``size`` where ``locate`` gave it. MI is Bakun and Wentworth's alone."""


def _extend(own: list[str], more: list[str]) -> None:
    own += [text for text in dict.fromkeys(more) if text not in own]


def _citation(law: Law) -> str:
    if not law.citation:
        return law.id
    return say("{law}: {source}", kind="law", law=law.id, source=law.citation)


@dataclass
class Provenance:
    """``laws`` are this run's own, and ``cited`` those that its inputs were made with.

    ``warnings`` bear on the ``findings``; ``remarks`` account for rows and fields; ``choices`` say
    what was chosen for the user, and why. ``event`` holds what
    is known of the earthquake (name, date, magnitude, size, lon, lat, scale, points), or the
    ``count`` of several.
    """

    laws: list[Law] = field(default_factory=list)
    cited: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    findings: list[str] = field(default_factory=list)
    choices: list[str] = field(default_factory=list)
    credits: list[str] = field(default_factory=list)
    event: dict[str, Any] = field(default_factory=dict)
    simulated: bool = False

    def inherit(self, other: Provenance) -> None:
        """Take on an input's record. What is already known of the earthquake stands."""
        _extend(self.cited, other.citations())
        _extend(self.warnings, other.warnings)
        _extend(self.remarks, other.remarks)
        _extend(self.findings, other.findings)
        _extend(self.choices, other.choices)
        _extend(self.credits, other.credits)
        self.event = {**other.event, **self.event}
        self.simulated |= other.simulated

    def use(self, *laws: Law) -> None:
        known = {law.id for law in self.laws}
        self.laws += {law.id: law for law in laws if law.id not in known}.values()

    def citations(self) -> list[str]:
        """Its own laws or, where it has none, those that its inputs were made with."""
        return list(dict.fromkeys(map(_citation, self.laws))) or self.cited

    def sources(self) -> dict[str, list[str]]:
        """Each work that is cited, with the ids of its laws where those are known."""
        found: dict[str, list[str]] = {}
        for cited in self.citations():
            if kind_of(cited) == "law":
                figures = as_message(cited).figures
                found.setdefault(figures["source"], []).append(figures["law"])
            else:
                found.setdefault(cited, [])
        return found
