"""Refits the laws named macroseis_…, and prints how each does on earthquakes left out.

    scripts/python scripts/fit_laws.py

A law is written only if it predicts the intensities of left-out earthquakes better than every
published law for its region, and sizes them no more than 0.05 worse than any.
"""

from __future__ import annotations

import dataclasses
import json
import re
from typing import Callable

import numpy as np

from macroseis.benchmarks import regional
from macroseis.benchmarks.catalogues import Quake
from macroseis.core.base.files import RESOURCES
from macroseis.core.laws.catalogue import catalogue
from macroseis.core.laws.domain import FALLBACK_RANK
from macroseis.core.laws.law import Law
from macroseis.core.laws.lawfile import write_law
from macroseis.core.location.independence import origins_record
from macroseis.core.model.size import size_at


def errors(events: list[Quake], law_of: Callable[[Quake], Law]) -> tuple[float, float]:
    """The rms in intensity, each earthquake weighing the same, and in magnitude."""
    squares = []
    for q in events:
        law = law_of(q)
        misfit = q.points.intensity - law.expected_report(q.magnitude, q.km, q.depth_km)
        size = size_at(q.points, law, q.lon, q.lat, q.depth_km)
        squares.append((np.mean(misfit**2), (size - q.magnitude) ** 2))
    intensity, magnitude = np.sqrt(np.mean(squares, axis=0)).round(2).tolist()
    return intensity, magnitude


def published(events: list[Quake]) -> list[Law]:
    """The published laws of magnitude whose regions hold most of these earthquakes."""
    return [
        law
        for law in catalogue("intensity").values()
        if law.id not in regional.RECIPES and not law.takes_i0
        if np.mean([law.applies.holds(q.lon, q.lat) for q in events]) > 0.5
    ]


def refit(law_id: str) -> str:
    events = regional.members(regional.RECIPES[law_id])
    ours = errors(events, lambda quake: regional.without(law_id, regional.fold_of(quake, law_id)))
    rivals = published(events)
    if regional.RECIPES[law_id].rank >= FALLBACK_RANK:  # it must beat what it would stand in for
        rivals = [catalogue()[name] for name in ("allen_2012", "faccioli_cauzzi_2006")]
    theirs = {law.id: errors(events, lambda _, law=law: law) for law in rivals}
    best = [min(theirs, key=lambda name, k=k: theirs[name][k]) for k in (0, 1)]
    file = RESOURCES / "laws" / f"{law_id}.json"
    file.unlink(missing_ok=True)
    if ours[0] < theirs[best[0]][0] and ours[1] <= theirs[best[1]][1] + 0.05:
        law = regional.fit(law_id, events)
        scores = {"left_out_intensity_rms": ours[0], "left_out_magnitude_rms": ours[1]}
        origins = origins_record(*np.array([(q.lon, q.lat, q.magnitude) for q in events]).T)
        write_law(dataclasses.replace(law, fit={**law.fit, **scores, "origins": origins}), file)
        # Each list goes on one line, as in the other files.
        outline = r'(?:(?<="outline": )|(?<="origins": ))\[[\d\s,.\[\]-]*\]'
        text = re.sub(outline, lambda m: json.dumps(json.loads(m[0])), file.read_text("utf-8"))
        file.write_text(text, "utf-8")
    cells = (f"{ours[k]:.2f} | {theirs[name][k]:.2f}, `{name}`" for k, name in enumerate(best))
    title = f"`{law_id}`" + ", not shipped" * (not file.exists())
    return f"| {title} | {len(events)} | {' | '.join(cells)} |"


if __name__ == "__main__":
    print("| law | earthquakes | intensity rms | best published | magnitude rms | best published |")
    print("| --- " * 6 + "|")
    for name in regional.RECIPES:
        print(refit(name), flush=True)
