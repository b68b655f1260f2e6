"""Tendencies from points: on simulated intensities, and against the paper. It prints Markdown.

scripts/python benchmarks/tendencies.py
"""

from __future__ import annotations

import numpy as np

from macroseis.benchmarks.catalogues import quakes
from macroseis.core.base.files import RESOURCES
from macroseis.core.felt.observations import RADIUS_FIELDS, Observations
from macroseis.core.laws.source import Source
from macroseis.core.model.law_choice import for_size
from macroseis.core.readers.events import read_events
from macroseis.core.shaking.field import ShakingField
from macroseis.core.shaking.isoseismals import draw
from macroseis.core.tendency.classify import TENDENCIES, classify, tendency_law
from macroseis.core.tendency.points import tendency_odds


def simulated(repeats: int = 10) -> tuple[np.ndarray, np.ndarray]:
    """Each trial's true tendency and its probabilities, on the sites of real earthquakes.

    Reports are rounded, with σ 0.5, and none is below II. The I0 that is given is off by σ 0.3.
    """
    rng, truth, odds = np.random.default_rng(0), [], []
    for quake in [q for q in quakes("ahead") + quakes("france") if len(q.points) >= 50] * repeats:
        k, i0 = int(rng.integers(len(TENDENCIES))), rng.uniform(7, 9)
        shaking = tendency_law(TENDENCIES[k]).predict(i0, quake.km)
        seen = np.round(shaking + rng.normal(0, 0.5, len(shaking)))
        if (seen >= 2).sum() >= 20:
            points = Observations(quake.points.lon, quake.points.lat, seen).take(seen >= 2)
            truth.append(k)
            given = i0 + rng.normal(0, 0.3)
            odds.append(tendency_odds(points, quake.lon, quake.lat, given).probability)
    return np.array(truth), np.array(odds)


def against_the_paper() -> None:
    paper = read_events(RESOURCES / "example" / "isoseismal_radii.csv")
    days = [
        day.replace("1680-01-09", "1680-10-09").replace("-", "") for day in paper.fields["event_id"]
    ]
    print("| earthquake | points | from the paper's radii | from points | our radii over its |")
    print("| --- " * 5 + "|")
    for quake in (q for q in quakes("ahead") if q.name[:8] in days):
        row = days.index(quake.name[:8])
        i0 = paper.fields["i0"][row]
        radii = np.array(
            [paper.fields[n][row] if n in paper.fields else np.nan for n in RADIUS_FIELDS], float
        )
        odds, origin = (
            tendency_odds(quake.points, quake.lon, quake.lat, i0),
            (quake.lon, quake.lat, quake.magnitude),
        )
        ratios = (
            draw(ShakingField(quake.points, Source(*origin), for_size(*origin).law)).radii[0]
            / radii
        )
        ratio = f"{np.nanmedian(ratios):.2f}" if np.isfinite(ratios).any() else "–"
        ours = f"{odds.tendency} ({odds.probability.max():.2f})"
        theirs = classify(i0, radii).tendency
        print(f"| {quake.name[:4]} | {len(quake.points)} | {theirs} | {ours} | {ratio} |")


if __name__ == "__main__":
    truth, odds = simulated()
    right, sure = odds.argmax(axis=1) == truth, odds.max(axis=1)
    print(f"Of {len(truth)} simulated earthquakes, {right.mean():.0%} get their tendency back.\n")
    for low, high in ((0, 0.7), (0.7, 0.9), (0.9, 1)):
        own = (sure > low) & (sure <= high)
        print(
            f"- Stated {sure[own].mean():.0%}, right {right[own].mean():.0%} ({own.sum()} trials)"
        )
    print()
    against_the_paper()
