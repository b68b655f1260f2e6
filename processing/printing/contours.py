"""Which layers of rms[MI] a figure draws, and two laws' maps side by side."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ..layers.metadata import origin, provenance_of
from ..styles.location import confidence_outlines
from ..translation import tr
from .extras import mark_as_extra
from .layout import View, map_widths

_CLASSIC = "bakunwentworth"


def _runs(layers: Sequence[Any]) -> list[list[Any]]:
    runs: dict[str, list[Any]] = {}
    for layer in (x for x in layers if origin(x)[0] == _CLASSIC):
        runs.setdefault(" ".join(layer.metadata().history()), []).append(layer)
    return list(runs.values())


def readable(layers: Sequence[Any]) -> list[Any]:
    """Of each run: its contours if they close, and otherwise the shaded surface in their place."""
    hidden, is_shaded = [], False
    for run in _runs(layers):
        outputs = {origin(layer)[1] for layer in run}
        is_open = provenance_of(run[0]).event.get("unclosed")
        if is_open and {"RMS_BANDS", "GRID"} & outputs:
            idle, is_shaded = {"CONFIDENCE_LINES", "CONFIDENCE", "RMS_CONTOURS"}, True
        elif "CONFIDENCE_LINES" in outputs:
            idle = {"RMS_BANDS", "CONFIDENCE", "RMS_CONTOURS"}
        else:
            idle = set()
        hidden += [layer for layer in run if origin(layer)[1] in idle]
    shown = [layer for layer in layers if layer not in hidden]
    regions = [layer for layer in layers if origin(layer) == ("locate", "CONFIDENCE")]
    if is_shaded:
        return [_outlined(layer) if layer in regions else layer for layer in shown]
    if any(origin(layer)[1] == "CONFIDENCE_LINES" for layer in layers):
        return [layer for layer in shown if layer not in regions]
    return shown


def _outlined(regions: Any) -> Any:
    """A copy that lets the shading show."""
    copy = regions.clone()
    copy.setMetadata(regions.metadata())
    copy.setName(tr("Locate's regions"))
    confidence_outlines(copy)
    mark_as_extra(copy)
    return copy


def _title(letter: str, run: Sequence[Any]) -> str:
    record = provenance_of(run[0])
    source, ids = next(iter(record.sources().items()), ("", []))
    authors = re.match(r".{1,50}?\(\d{4}\)", source)
    law = authors[0] if authors else ", ".join(ids) or tr(source)
    if "magnitude" not in record.event:
        return f"{letter}  {law}"
    return tr("{letter}  {law}: MI {mi:.1f}", letter=letter, law=law, mi=record.event["magnitude"])


def side_by_side(whole: View, layers: Sequence[Any], width_mm: float) -> list[View]:
    """The rms[MI] of two runs get a map each, as in Le Goff et al.'s figure 7; else none."""
    runs = _runs(layers)
    if len(runs) != 2:
        return []
    return [
        whole._replace(
            layers=[layer for layer in whole.layers if layer not in other],
            title=_title(letter, run),
            width_mm=width,
            locator=whole.locator if letter == "a" else None,
        )
        for letter, run, other, width in zip("ab", runs, runs[::-1], map_widths(width_mm, 1, 1))
    ]


def legend_of_pair(listed: Sequence[Any]) -> tuple[list[Any], dict[str, str]]:
    """One entry for what looks the same in both maps; and by id, the names of those that differ."""
    names, seen, kept = {}, set(), []
    for letter, run in zip("ab", _runs(listed)):
        valued = (x for x in run if origin(x)[1] in ("CONFIDENCE_LINES", "RMS_BANDS", "GRID"))
        names.update({layer.id(): f"{layer.name()} ({letter})" for layer in valued})
    for layer in listed:
        if layer.id() in names or layer.name() not in seen:
            kept.append(layer)
        seen.add(layer.name())
    return kept, names
