"""How well each method locates earthquakes whose epicentres are known. It prints Markdown.

    scripts/python benchmarks/accuracy.py

Each earthquake has the default law, refitted without it, and constants chosen on the other four
fifths of all five sets. The one-sided cases are French and Australian ones behind a made-up coast.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

import numpy as np

from macroseis.benchmarks import tuning
from macroseis.benchmarks.catalogues import INSTRUMENTAL, Quake, quakes, table
from macroseis.benchmarks.regional import laws_without
from macroseis.core.felt.coverage import barycentre
from macroseis.core.geometry.geodesy import azimuth, distance_km
from macroseis.core.laws.domain import KINDS, kind_of_data
from macroseis.core.laws.law import Law
from macroseis.core.location.bakun_wentworth import bakun_wentworth
from macroseis.core.location.locate import locate_choosing
from macroseis.core.location.posterior import Constants
from macroseis.core.location.regions import LEVELS

FOLDS = 5
Case = tuple[str, int, Quake]
"""A family, a fold and an earthquake."""


def one_sided(quake: Quake, bearings: Sequence[int]) -> list[Quake]:
    """The earthquake behind a coast 30 km away on each bearing, if 10 points remain."""
    towards = azimuth(quake.lon, quake.lat, quake.points.lon, quake.points.lat)
    beyond = (quake.km * np.cos(np.radians(towards - bearing)) > 30 for bearing in bearings)
    return [
        dataclasses.replace(quake, points=quake.points.take(k)) for k in beyond if k.sum() >= 10
    ]


def cases(sets: Sequence[str] = INSTRUMENTAL) -> list[Case]:
    found: list[Case] = []
    for name in sets:
        for k, quake in enumerate(q for q in quakes(name) if q.located and len(q.points) >= 5):
            found.append((name, k % FOLDS, quake))
            if name in ("france", "australia"):
                halves = one_sided(quake, (90, 270) if k % 2 else (0, 180))
                found += [(tuning.COAST, k % FOLDS, half) for half in halves]
    return found


def attempt(quake: Quake, constants: Constants | None) -> tuple[list[float], list[float], Law]:
    """Of ``locate``: the error; whether the 50 and 95 % regions hold; the radius; the size's error
    and cover. Of rms[MI]: whether each contour holds; the radius, and ``locate``'s; MI's cover.
    """
    found, choice = locate_choosing(quake.points, laws=laws_without(quake), constants=constants)
    truth, regions = (quake.lon, quake.lat), found.regions
    km = float(distance_km(found.lon, found.lat, *truth))
    held = [regions.holds(50, *truth), regions.holds(95, *truth), regions.radius_km(95)]
    size = [found.mi - quake.magnitude, found.mi_low <= quake.magnitude <= found.mi_high]
    rms = bakun_wentworth(quake.points, choice.law, located=found)
    contours = [rms.regions.holds(level, *truth) for level in LEVELS]
    contours += [rms.regions.radius_km(95), regions.radius_km(95)]
    contours.append(rms.mi_low <= quake.magnitude <= rms.mi_high)
    return [km, *held, *size], contours, choice.law


def print_contours(families: dict[str, list[list[float]]]) -> None:
    print(
        "\n| set | the 50, 80 and 95 % contours of rms[MI] hold | median 95 % radius, km "
        "(`locate`'s) | MI's interval holds |"
    )
    print("| --- " * 4 + "|")
    whole = [row for name, rows in families.items() if name != tuning.COAST for row in rows]
    for name, rows in {**families, "all but one-sided": whole}.items():
        *held, radius, located, size = np.array(rows, dtype=float).T
        print(
            f"| {name} ({len(rows)}) | {', '.join(f'{100 * own.mean():.0f}' for own in held)} % | "
            f"{np.median(radius):.0f} ({np.median(located):.0f}) | {100 * size.mean():.0f} % |"
        )


def classic(quake: Quake, law: Law) -> dict[str, float]:
    places = {"barycentre": barycentre(quake.points)}
    for name, weighted in (("weighted rms", True), ("unweighted rms", False)):
        found = bakun_wentworth(quake.points, law, weighted=weighted, cell_km=6, resamples=0)
        places[name] = found.lon, found.lat
    return {name: float(distance_km(*at, quake.lon, quake.lat)) for name, at in places.items()}


def main() -> None:
    every = cases()
    trials = [tuning.prepare(quake, family) for family, _, quake in every]
    chosen = {
        (kind, fold): tuning.choose(
            [t for t, c in zip(trials, every) if t.kind == kind and c[1] != fold]
        )
        for kind in KINDS
        for fold in range(-1, FOLDS)
    }
    print(*(f"On all {kind} data: {chosen[kind, -1]}\n" for kind in KINDS), sep="\n", flush=True)
    prototype = {
        e["event_id"]: float(
            distance_km(*(float(e[k]) for k in ("lon", "lat", "rival_lon", "rival_lat")))
        )
        for e in table("dyfi-catalogue/events.csv")
    }
    print(
        "| set | median error (90th percentile), km | best rival | 50 % region holds | 95 % region "
        "holds | its median radius, km | median magnitude error | 95 % interval holds |"
    )
    print("| --- " * 8 + "|")
    contours: dict[str, list[list[float]]] = {}
    for family in (*INSTRUMENTAL, tuning.COAST):
        own, rows, rivals = [case for case in every if case[0] == family], [], []
        for _, fold, quake in own:
            row, of_rms, law = attempt(quake, chosen[kind_of_data(quake.points.intensity), fold])
            rows.append(row)
            contours.setdefault(family, []).append(of_rms)
            rivals.append(
                {"USGS prototype": prototype[quake.name]}
                if family == "dyfi"
                else classic(quake, law)
            )
        km, in_50, in_95, radius, size, in_size = np.array(rows, dtype=float).T
        others = {name: np.quantile([r[name] for r in rivals], [0.5, 0.9]) for name in rivals[0]}
        best = min(others, key=lambda name, others=others: others[name][0])  # type: ignore[misc]
        print(
            f"| {family} ({len(own)}) | {np.median(km):.1f} ({np.quantile(km, 0.9):.0f}) | "
            f"{others[best][0]:.1f} ({others[best][1]:.0f}), {best} | {100 * in_50.mean():.0f} % | "
            f"{100 * in_95.mean():.0f} % | {np.median(radius):.0f} | "
            f"{np.median(np.abs(size)):.2f} | {100 * in_size.mean():.0f} % |",
            flush=True,
        )
    print_contours(contours)


if __name__ == "__main__":
    main()
