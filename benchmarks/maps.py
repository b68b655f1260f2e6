"""How well intensity maps predict reports that were left out. It prints Markdown.

    scripts/python benchmarks/maps.py [tune]

Every other earthquake of each set is scored. The rest, which ``tune`` scores instead, are those
that the model's constants were chosen on. Fitted laws have not seen the earthquake.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from typing import Any, Callable

import numpy as np

from macroseis.benchmarks.catalogues import Quake, quakes
from macroseis.benchmarks.regional import laws_without
from macroseis.core.felt.observations import Observations
from macroseis.core.felt.pooling import cells
from macroseis.core.geometry.geodesy import distance_km, east_north
from macroseis.core.laws.catalogue import get_law
from macroseis.core.laws.domain import kind_of_data
from macroseis.core.laws.source import Source
from macroseis.core.model.law_choice import for_size
from macroseis.core.shaking.field import ShakingField, Tuning

SETS, FOLDS, MOST_POINTS = ("france", "australia", "strong"), 5, 600
Predictor = Callable[[Quake, Observations, Observations], tuple[np.ndarray, np.ndarray]]


def ours(quake: Quake, known: Observations, wanted: Observations, **tuning: Any) -> Any:
    origin = quake.lon, quake.lat, quake.magnitude, quake.depth_km
    law = for_size(*origin, kind_of_data(known.intensity), laws=laws_without(quake)).law
    field = ShakingField(known, Source(*origin), law, tuning=Tuning(**tuning))
    return field.sample(wanted.lon, wanted.lat)


def _apart(one: Observations, other: Observations) -> np.ndarray:
    return distance_km(one.lon[:, None], one.lat[:, None], other.lon, other.lat)


def shakemap(quake: Quake, known: Observations, wanted: Observations) -> Any:
    """Worden et al. (2018), with Allen et al. (2012) and Loth and Baker's correlation at 1 s."""
    law = get_law("allen_2012")

    def prior(points: Observations) -> tuple[np.ndarray, np.ndarray]:
        path = quake.magnitude, distance_km(quake.lon, quake.lat, points.lon, points.lat)
        return law.formula(*path, quake.depth_km), law.scatter(*path, quake.depth_km)

    def correlation(km: np.ndarray) -> np.ndarray:
        within = 0.33 * np.exp(-3 * km / 20) + 0.48 * np.exp(-3 * km / 70)
        return 0.55**2 + (1 - 0.55**2) * within

    mean, sigma = prior(known)
    misfit = known.intensity - mean
    kept = np.abs(misfit - np.median(misfit)) <= 3 * sigma
    known, misfit, sigma = known.take(kept), misfit[kept], sigma[kept]
    among = correlation(_apart(known, known))
    np.fill_diagonal(among, 1 + (0.3 / sigma) ** 2)
    there, spread = prior(wanted)
    towards = correlation(_apart(wanted, known))
    weights = np.linalg.solve(among, towards.T).T
    variance = spread**2 * (1 - (weights * towards).sum(axis=1)) + 0.3**2
    return there + spread * (weights @ (misfit / sigma)), np.sqrt(variance)


def inverse_distance(quake: Quake, known: Observations, wanted: Observations) -> Any:
    weights = 1 / (_apart(wanted, known) ** 2 + 1e-8)
    return weights @ known.intensity / weights.sum(axis=1), np.full(len(wanted), np.nan)


def splits(quake: Quake, blocks: bool) -> Iterator[tuple[Observations, Observations]]:
    """Folds of single points, or of blocks about as wide as half their distance from the source."""
    rng = np.random.default_rng(0)
    points = quake.points.take(rng.permutation(len(quake.points))[:MOST_POINTS])
    unit = np.arange(len(points))
    if blocks:
        unit = cells(*east_north((quake.lon, quake.lat), points.lon, points.lat), 0.6)
    fold = rng.permutation(unit.max() + 1)[unit] % FOLDS
    for k in np.unique(fold):
        if (fold != k).sum() >= 8:
            yield points.take(fold != k), points.take(fold == k)


def score(events: list[Quake], predict: Predictor, blocks: bool) -> tuple[float, float]:
    """The rms, and the share inside the 90 % interval. Each earthquake weighs the same."""
    rows = []
    for quake in events:
        trials = [
            (test.intensity, *predict(quake, rest, test)) for rest, test in splits(quake, blocks)
        ]
        seen, mean, sd = map(np.concatenate, zip(*trials))
        rows.append((np.mean((seen - mean) ** 2), np.mean(np.abs(seen - mean) < 1.645 * sd)))
    squares, inside = np.mean(rows, axis=0)
    return float(np.sqrt(squares)), float(inside)


def main(tuning: bool) -> None:
    sets = {
        name: [q for q in quakes(name) if len(q.points) >= 20][not tuning :: 2] for name in SETS
    }
    sets["all"] = [quake for own in sets.values() for quake in own]
    print("| set | left out | our rms | ShakeMap's | inverse distance | our 90 % interval holds |")
    print("| --- " * 6 + "|")
    for blocks in (False, True):
        found = {
            name: np.array(
                [score(sets[name], f, blocks) for f in (ours, shakemap, inverse_distance)]
            )
            for name in SETS
        }
        shares = [len(sets[name]) for name in SETS]
        found["all"] = np.average(np.power(list(found.values()), [2, 1]), 0, shares) ** [0.5, 1]
        for name, table in found.items():
            figures = " | ".join(f"{rms:.3f}" for rms in table[:, 0])
            title = f"{name} ({len(sets[name])}) | {'blocks' if blocks else 'points'}"
            print(f"| {title} | {figures} | {100 * table[0, 1]:.0f} % |", flush=True)


if __name__ == "__main__":
    main("tune" in sys.argv)
