"""How true the results from thin historical records are. It prints Markdown.

    scripts/python benchmarks/thin.py [PART ...] [tune]

The parts are maximum, centres, cuts, histories and fitted_law. ``cuts`` scores every other survey;
the rest, which ``tune`` scores instead, are those that the constants were chosen on.
"""

from __future__ import annotations

import os
import sys
from collections import Counter
from collections.abc import Iterator
from itertools import compress
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsApplication

from macroseis.benchmarks.catalogues import DATA, Quake, quakes, table
from macroseis.core.base.parallel import in_parallel
from macroseis.core.base.values import event_key
from macroseis.core.felt.intensity import parse_intensity
from macroseis.core.felt.observations import Observations, Paths
from macroseis.core.fitting.intensity_law import fit_law
from macroseis.core.geometry.coast import on_land
from macroseis.core.geometry.geodesy import distance_km
from macroseis.core.location.bakun_wentworth import bakun_wentworth
from macroseis.core.location.locate import Location, locate, locate_choosing
from macroseis.core.tendency.points import tendency_odds
from macroseis.processing.runner import start
from macroseis.tests import layers

WAYS: dict[str, Callable[[np.ndarray], np.ndarray]] = {
    "at random": np.ones_like,
    "favouring the strong": lambda degrees: 2.0**degrees,
    "only VI and up": lambda degrees: (degrees >= 6) * 1.0,
}


def surveys(tuning: bool) -> list[Quake]:
    every = [
        q for name in ("italy", "france", "australia") for q in quakes(name) if len(q.points) >= 50
    ]
    return every[not tuning :: 2]


def cut(quake: Quake, way: str, seed: int) -> Observations | None:
    """5 to 12 of its reports; None if too few can be kept in that way."""
    rng = np.random.default_rng([seed, len(quake.points)])
    weight, count = WAYS[way](quake.points.intensity), int(rng.integers(5, 13))
    if np.count_nonzero(weight) < count:
        return None
    return quake.points.take(rng.choice(len(weight), count, replace=False, p=weight / weight.sum()))


def cuts(tuning: bool = False) -> Iterator[str]:
    yield (
        "| cut to 5 to 12 reports | size shifts by | its interval holds | tendency shifts by | "
        "stated probability, less the whole survey's |"
    )
    yield "| --- " * 5 + "|"

    def judged(quake: Quake, points: Observations) -> tuple[Location, np.ndarray]:
        odds = tendency_odds(points, quake.lon, quake.lat, quake.i0)
        return locate_choosing(points)[0], odds.probability

    every = surveys(tuning)
    wholes = in_parallel(lambda quake: judged(quake, quake.points), every)
    for way in WAYS:
        cases = [(q, own, whole) for q, whole in zip(every, wholes) if (own := cut(q, way, 0))]
        rows = []
        for (found, odds), (_, _, (whole, truth)) in zip(
            in_parallel(lambda case: judged(*case[:2]), cases), cases
        ):
            held = found.mi_low <= whole.mi <= found.mi_high
            rows.append(
                (
                    found.mi - whole.mi,
                    held,
                    (odds - truth) @ range(5),
                    odds.max() - truth[odds.argmax()],
                )
            )
        size, held, shift, excess = np.mean(rows, axis=0)
        yield (
            f"| {way} ({len(rows)}) | {size:+.2f} | {held:.0%} | {shift:+.2f} | "
            f"{100 * excess:+.0f} points |"
        )


def centres() -> Iterator[str]:
    def errors(quake: Quake) -> list[float]:
        located, choice = locate_choosing(quake.points)
        each = (
            bakun_wentworth(quake.points, choice.law, resamples=0, located=own)
            for own in (None, located)
        )
        return [float(distance_km(found.lon, found.lat, quake.lon, quake.lat)) for found in each]

    start()
    thin = [q for q in quakes("italy") if 8 <= len(q.points) <= 60]
    inland = list(compress(thin, on_land(*np.array([(q.lon, q.lat) for q in thin]).T)))
    whole, plausible = np.mean(np.array(in_parallel(errors, inland)) > 50, axis=0)
    yield (
        f"Of {len(inland)} inland Italian earthquakes with 8 to 60 reports, the centre is over 50 "
        "km off"
    )
    yield f"for {plausible:.0%}, and with SEARCH=whole for {whole:.0%}."
    for quake in (q for q in quakes("ahead") if q.name[:8] in ("15310126", "17551101")):
        yield "{}: {:.0f} km with SEARCH=whole, and {:.0f} km.".format(
            quake.name[:4], *errors(quake)
        )


def _italy(keep: Callable[[dict[str, str]], bool]) -> dict[str, Any]:
    """As a user would give it, with some rows only."""
    start()
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    rows = list(filter(keep, table("italy/points.csv")))
    columns = {name: [row[name] for row in rows] for name in ("event_id", "place", "intensity")}
    felt = layers.points(*([row[axis] for row in rows] for axis in ("lon", "lat")), **columns)
    events = layers.run_algorithm("importevents", INPUT=DATA / "italy/events.csv")["OUTPUT"]
    return {"POINTS": felt, "EVENTS": events}


def maximum() -> Iterator[str]:
    counts = Counter(row["event_id"] for row in table("italy/points.csv"))
    given = _italy(lambda row: counts[row["event_id"]] < 10)
    thin = ", ".join(f"'{key}'" for key, count in counts.items() if count < 10)
    given["EVENTS"].setSubsetString(f"event_id IN ({thin})")
    found = layers.run_algorithm("maximumintensity", "REPORTED", **given)
    (value, _), lons, lats = layers.raster(found["SURFACE"])
    lon, lat = layers.lonlat(found["REPORTED"])
    seen = np.array(layers.column(found["REPORTED"], "intensity"))
    mapped = value[
        np.abs(lats - lat[:, None]).argmin(axis=1), np.abs(lons - lon[:, None]).argmin(axis=1)
    ]
    low = ~(mapped > seen - 1.5)[seen >= 7]
    yield f"Of {len(low)} places that reported VII or more, {low.mean():.1%} are too low or blank."


def histories() -> Iterator[str]:
    rows = [
        row for row in table("italy/points.csv") if parse_intensity(row["intensity"]).value >= 2
    ]
    towns = {key for key, _ in Counter(row["place_id"] for row in rows).most_common(40)}
    hidden = [row for row in rows if row["place_id"] in towns]
    each = {row["place_id"]: row for row in hidden}.values()
    places = layers.points(
        *([row[axis] for row in each] for axis in ("lon", "lat")),
        place=[row["place_id"] for row in each],
    )
    given = _italy(lambda row: row["place_id"] not in towns)
    found = layers.rows(layers.run_algorithm("placehistory", PLACES=places, **given)["OUTPUT"])
    known = {(float(row["place"]), event_key(row["event_id"])): row for row in found}
    pairs = [
        (
            parse_intensity(row["intensity"]).value,
            known.get((float(row["place_id"]), event_key(row["event_id"]))),
        )
        for row in hidden
    ]
    seen, value, low, high = np.array(
        [(degree, own["intensity"], own["i_low"], own["i_high"]) for degree, own in pairs if own]
    ).T
    rms, held = np.sqrt(np.mean((seen - value) ** 2)), np.mean((low <= seen) & (seen <= high))
    yield (
        f"{len(seen):,} of {len(hidden):,} degrees come back, with an rms of {rms:.2f}; "
        f"{held:.0%} are in their 90 % interval."
    )


def fitted_law() -> Iterator[str]:
    """A law is fitted to every other EMSC earthquake, and locates the rest."""
    every, held = quakes("emsc"), []
    for half in (0, 1):
        columns = np.hstack(
            [
                np.broadcast_arrays(k, q.magnitude, q.depth_km, q.km, q.points.intensity)
                for k, q in enumerate(every[half::2])
            ]
        )
        law = fit_law(Paths(columns[0].astype(int), *columns[1:])).law
        rest = every[1 - half :: 2]
        found = in_parallel(lambda q, law=law: locate(q.points, law).regions, rest)
        held += [(own.holds(95, q.lon, q.lat), own.radius_km(95)) for own, q in zip(found, rest)]
    yield (
        f"The 95 % region holds {np.mean(held, axis=0)[0]:.0%}, with a median radius of "
        f"{np.median(held, axis=0)[1]:.0f} km."
    )


if __name__ == "__main__":
    asked = set(sys.argv[1:]) - {"tune"}
    for part in (maximum, centres, cuts, histories, fitted_law):
        if part.__name__ in asked or not asked:
            print(*(cuts("tune" in sys.argv) if part is cuts else part()), "", sep="\n", flush=True)
    os._exit(0)  # QGIS can crash while the interpreter shuts down
