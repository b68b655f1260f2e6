"""The laws that Macroseis fits for itself: their recipes, and the fit.

The decay comes from within earthquakes, allowing for weak reports being missing. The size term is
the reduced major axis of the earthquakes' levels on their magnitudes: both have errors, and the
law must serve in both directions.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from functools import cache
from typing import Callable, NamedTuple

import numpy as np

from macroseis.benchmarks.catalogues import Quake, quakes
from macroseis.core import tuned
from macroseis.core.felt.truncation import above
from macroseis.core.geometry.geodesy import distance_km
from macroseis.core.laws.catalogue import catalogue
from macroseis.core.laws.domain import INTERNET, SURVEY, Domain
from macroseis.core.laws.law import Law
from macroseis.core.model.size import balanced

FOLDS = 7
R0_KM = 10.0
REPORTED_FROM = 2.0
_EUROPE = [[(-25, 34), (-10, 30), (46, 30), (46, 48), (30, 62), (-12, 68), (-25, 68)]]
_MEDITERRANEAN = [[(-14, 28), (50, 28), (50, 44), (30, 49), (10, 49), (-14, 45)]]
_AUSTRALIA = [
    [(111, -36), (145, -45), (156, -36), (154, -22), (143, -10.5), (125, -11), (111, -21)]
]


class Recipe(NamedTuple):
    """``region`` is a law whose region this one shares, or a name and an outline."""

    name: str
    set: str
    kind: str
    region: str | tuple[str, list]
    rank: float
    credit: str
    notes: str
    wanted: Callable[[Quake], bool] = lambda quake: True


RECIPES = {
    "macroseis_iberia_large": Recipe(
        *("Iberia, large historical earthquakes", "ahead", SURVEY, "lopez_casado_2000_medium", 5),
        "AHEAD (Albini, Locati, Rovida and Stucchi 2013)",
        "Its magnitudes are those of the EPICA catalogue, which are not instrumental: most were "
        "themselves derived from intensities, so it gives sizes on that catalogue's scale.",
        lambda quake: len(quake.points) >= 4,
    ),
    "macroseis_france": Recipe(
        *("France, moderate earthquakes", "france", SURVEY, "baumont_2018", 10),
        "SisFrance and others, compiled by L. Provost",
        "Nearly half of the earthquakes are Pyrenean.",
    ),
    "macroseis_mediterranean": Recipe(
        *("The Mediterranean", "mediterranean", SURVEY, ("the Mediterranean", _MEDITERRANEAN), 50),
        "CFTI5Med (Guidoboni et al. 2018) and the USGS, with Mw from HORUS and the USGS",
        "Most of the moderate earthquakes are Italian; the large ones are Greek, Turkish and "
        "Iranian.",
    ),
    "macroseis_australia": Recipe(
        *("Australia", "australia", SURVEY, ("Australia", _AUSTRALIA), 10),
        "the HIBI data set",
        "",
    ),
    "macroseis_europe_internet": Recipe(
        *("Internet reports", "emsc", INTERNET, ("Europe and the Mediterranean", _EUROPE), 10),
        "EMSC's felt reports",
        "Its magnitudes are of mixed types, and most of the earthquakes are Balkan or Aegean.",
    ),
    "macroseis_america_west": Recipe(
        *("Internet reports", "dyfi", INTERNET, "atkinson_2014_west", 10),
        "the USGS's Did You Feel It?",
        "The earthquakes are Californian.",
        lambda quake: quake.lon < -110,
    ),
    "macroseis_america_east": Recipe(
        *("Internet reports", "dyfi", INTERNET, "atkinson_boore_1997", 10),
        "the USGS's Did You Feel It?",
        "The earthquakes are in and around Oklahoma, and mostly shallow.",
        lambda quake: quake.lon > -110,
    ),
}


def members(recipe: Recipe) -> list[Quake]:
    return [quake for quake in quakes(recipe.set) if recipe.wanted(quake)]


def fold_of(quake: Quake, law_id: str) -> int:
    return [other.name for other in quakes(RECIPES[law_id].set)].index(quake.name) % FOLDS


def _cells(quake: Quake) -> np.ndarray:
    cells, weight = balanced(quake.points, quake.lon, quake.lat)
    km = distance_km(quake.lon, quake.lat, cells.lon, cells.lat)
    return np.array([np.log(np.hypot(km, R0_KM)), cells.intensity, weight])


def _decay(events: Sequence[Quake]) -> tuple[float, np.ndarray]:
    """The coefficient of ln D, and each earthquake's level, by reweighted least squares."""
    tables = [_cells(quake) for quake in events]
    event = np.repeat(np.arange(len(tables)), [table.shape[1] for table in tables])
    x, seen, weight = np.hstack(tables)
    weight = weight / (np.bincount(event, weight) + 40)[event]  # so that no earthquake rules
    shaking = seen
    for _ in range(30):
        mean, rise = above(shaking, tuned.REPORT_SCATTER, REPORTED_FROM)
        pull = weight * rise**2 / np.maximum(np.abs(seen - mean) / tuned.OUTLYING, 1)
        y = shaking + (seen - mean) / rise
        mean_x, mean_y = (np.bincount(event, pull * v) / np.bincount(event, pull) for v in (x, y))
        centred = x - mean_x[event]
        slope = float((pull * centred) @ y / ((pull * centred) @ centred))
        levels = mean_y - slope * mean_x
        shaking = levels[event] + slope * x
    return slope, levels


def fit(law_id: str, events: Sequence[Quake]) -> Law:
    """A recipe's law from some of its earthquakes."""
    recipe, (decay, levels) = RECIPES[law_id], _decay(events)
    sizes, counts = np.array([(quake.magnitude, len(quake.points)) for quake in events]).T
    weights = counts / (counts + 5)
    spread = np.cov(sizes, levels, aweights=weights)
    slope = math.sqrt(spread[1, 1] / spread[0, 0])
    constant = float(np.average(levels - slope * sizes, weights=weights))
    between = math.sqrt(np.cov(levels - slope * sizes, aweights=weights, ddof=2))
    squares = []
    for quake, level in zip(events, levels):
        shaking = level + decay * np.log(np.hypot(quake.km, R0_KM))
        expected = above(shaking, tuned.REPORT_SCATTER, REPORTED_FROM)[0]
        squares.append(np.mean((quake.points.intensity - expected) ** 2))
    within = math.sqrt(np.average(squares, weights=weights))
    if isinstance(recipe.region, str):
        place = catalogue()[recipe.region].applies
    else:
        place = Domain(*recipe.region)
    # Among many earthquakes, a lone large one does not show that the law holds up to it.
    largest = np.sort(sizes)[-2 if len(sizes) > 40 else -1]
    terms = {"constant": constant, "size": slope, "ln_d": decay}
    return Law(
        id=law_id,
        name=recipe.name,
        form="log_linear",
        coefficients={name: round(value, 4) for name, value in terms.items()},
        r0_km=R0_KM,
        sigma=round(math.hypot(between, within), 3),
        sigma_between=round(between, 3),
        sigma_within=round(within, 3),
        size_range=(math.floor(sizes.min() * 10) / 10, math.ceil(largest * 10) / 10),
        citation=f"Fitted by Macroseis to intensities from {recipe.credit}",
        notes=recipe.notes,
        fit={"events": len(events), "points": int(counts.sum())},
        applies=dataclasses.replace(place, data=recipe.kind, deepest_km=40, rank=recipe.rank),
        strongest=float(max(round(quake.points.intensity.max()) for quake in events)),
        reported_from=REPORTED_FROM,
    )


@cache
def without(law_id: str, fold: int) -> Law:
    """A recipe's law, fitted without the earthquakes of one fold."""
    return fit(
        law_id, [quake for quake in members(RECIPES[law_id]) if fold_of(quake, law_id) != fold]
    )


def laws_without(quake: Quake) -> dict[str, Law]:
    """The catalogue as it would be had this earthquake's fold been unknown."""
    laws = catalogue("intensity")
    sets = {key: {q.name for q in quakes(recipe.set)} for key, recipe in RECIPES.items()}
    own = (key for key in RECIPES if quake.name in sets[key] and key in laws)
    return {**laws, **{key: without(key, fold_of(quake, key)) for key in own}}
