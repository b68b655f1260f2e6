"""How true the magnitudes of ``locate`` are, from whole records and thin. It prints Markdown.

    scripts/python benchmarks/sizes.py [PART ...]

The parts are cuts, europe and whole. Our own laws are refitted without each earthquake.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from macroseis.benchmarks.catalogues import Quake, quakes
from macroseis.benchmarks.regional import laws_without
from macroseis.core.base.parallel import in_parallel
from macroseis.core.laws.domain import SURVEY, kind_of_data
from macroseis.core.location.locate import locate_choosing

SURVEYS = "italy-instrumental", "france", "australia", "strong"
CUTS_OF_EACH = 3


def _placed(quake: Quake) -> bool:
    return quake.magnitude > 0 and len(set(zip(quake.points.lon, quake.points.lat))) >= 3


def scores(name: str, events: Sequence[Quake]) -> str:
    def errors(quake: Quake) -> list[float]:
        found = locate_choosing(quake.points, laws=laws_without(quake))[0]
        return [value - quake.magnitude for value in (found.mi, found.mi_low, found.mi_high)]

    events = list(filter(_placed, events))
    error, low, high = np.transpose(in_parallel(errors, events))
    return (
        f"| {name} ({len(events)}) | {error.mean():+.2f} | {np.sqrt(np.mean(error**2)):.2f} | "
        f"{100 * np.mean((low <= 0) & (high >= 0)):.0f} % | {np.median(high - low):.1f} | "
        f"{max(high + [quake.magnitude for quake in events]):.1f} |"
    )


def damage_only(quake: Quake, seed: int) -> Quake:
    """3 to 7 of its reports of VI or more."""
    rng = np.random.default_rng([seed, len(quake.points)])
    kept = rng.permutation(np.flatnonzero(quake.points.intensity >= 6))[: rng.integers(3, 8)]
    return replace(quake, points=quake.points.take(kept))


def cuts() -> Iterator[str]:
    every = [
        q for name in SURVEYS for q in quakes(name) if kind_of_data(q.points.intensity) == SURVEY
    ]
    thin = [damage_only(quake, seed) for quake in every for seed in range(CUTS_OF_EACH)]
    yield scores("instrumental surveys, cut to 3 to 7 reports of damage", thin)


def europe() -> Iterator[str]:
    yield scores("historical Europe, against EPICA", quakes("europe"))


def whole() -> Iterator[str]:
    for name in SURVEYS:
        yield scores(name, quakes(name))
    yield scores("Mw 7.9 or more", [q for q in quakes("strong") if q.magnitude >= 7.9])
    yield scores("1755, against EPICA", [q for q in quakes("ahead") if q.name[:8] == "17551101"])


if __name__ == "__main__":
    print("| earthquakes | bias | rms | the 95 % interval holds | its median width | highest end |")
    print("| --- " * 6 + "|")
    for part in (cuts, europe, whole):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            print(*part(), sep="\n", flush=True)
