"""How honest the odds of faults are, on earthquakes whose rupture is known. It prints Markdown.

scripts/python benchmarks/faults.py

The two constants are chosen with each sequence left out in turn, by the log of the truth's
probability. The earthquakes whose rupture DISS drew with the intensities in view have no part in
that choice, and are shown apart. No magnitude or epicentre is given.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache
from itertools import product

import numpy as np
from shapely.affinity import translate

from macroseis.benchmarks.catalogues import DATA, quakes, table
from macroseis.benchmarks.workloads import fastest
from macroseis.core import Reports, analyse, tuned
from macroseis.core.analysis.faults import Candidates, evidence_of
from macroseis.core.analysis.log import Listener
from macroseis.core.analysis.shapes import shapes_from
from macroseis.core.analysis.table import Table, shaped
from macroseis.core.analysis.work import Case, Work
from macroseis.core.base.progress import silent
from macroseis.core.base.values import event_key
from macroseis.core.felt.observations import Limits, Observations
from macroseis.core.laws.domain import kind_of_data
from macroseis.core.location.earthquakes import Earthquake, from_reports
from macroseis.core.sources.fault_odds import Evidence

CONSTANTS = list(product((0.5, 0.7, 1.0), (15.0, 30.0, 60.0, 120.0, 240.0)))
_FILES = {"northridge": "northridge/northridge_stations_dat.xml", "el-mayor": "el-mayor"}


@dataclass
class Trial:
    """``truth`` marks the true faults among those tried, and then "none of these"."""

    group: str
    is_old: bool
    evidence: Evidence
    truth: np.ndarray
    nearest_is_true: bool
    without: Evidence | None
    moved: list[Evidence]


@cache
def database(file: str) -> Table:
    return shapes_from(DATA / "faults" / file, file)


def candidates(rows: Table) -> Candidates:
    return Candidates(Work(Case(), Listener()), rows)


def reports_of(row: dict[str, str]) -> Observations:
    if row["folder"] in _FILES:
        points = Reports.read(DATA / _FILES[row["folder"]]).points
        assert points is not None
        kept = points.numbers("intensity") >= 2
        return Observations(points.lon[kept], points.lat[kept], points.numbers("intensity")[kept])
    every = quakes(row["folder"].removesuffix("-catalogue"))
    return next(q.points for q in every if event_key(q.name) == event_key(row["earthquake"]))


def trial(row: dict[str, str], points: Observations) -> Trial:
    kind, whole = kind_of_data(points.intensity), candidates(database(row["file"]))
    quake = from_reports("", points, Limits(*np.empty((3, 0))), kind, None, 10.0)
    evidence, planes, _ = evidence_of(quake, kind, whole, silent)
    is_true = np.isin(whole.names, row["faults"].split(";"))
    truth = np.append(is_true[list(planes)], not row["faults"])
    about = whole.near((quake.source.lon, quake.source.lat), tuned.FAULT_REACH_KM)
    km = {k: min(np.hypot(*plane.edge.T).min() for plane in own) for k, own in about.items()}
    nearest = bool(km and is_true[min(km, key=km.__getitem__)])
    without, moved = None, []
    if truth[:-1].any():
        rest = candidates(whole.rows.take(np.flatnonzero(~is_true)))
        without = evidence_of(quake, kind, rest, silent)[0]
        best = np.bincount(evidence.owner, evidence.chances(), len(truth))[:-1] * truth[:-1]
        true_row = list(planes)[int(best.argmax())]
        chord = planes[true_row][0].edge[-1] - planes[true_row][0].edge[0]
        moved = [_lone_copy(quake, kind, whole, true_row, side * chord) for side in (1, -1)]
    is_old = "in view" in row["known_from"]
    return Trial(
        row["faults"] or row["earthquake"], is_old, evidence, truth, nearest, without, moved
    )


def _lone_copy(
    quake: Earthquake, kind: str, whole: Candidates, row: int, chord: np.ndarray
) -> Evidence:
    """Of a fault that is moved 20 km across its strike."""
    north, east = 20 / 111.2 * chord / np.linalg.norm(chord) * [-1, 1]
    one = whole.rows.take(np.array([row]))
    shape = translate(one.shapes[0], east / np.cos(np.radians(quake.source.lat)), north)
    return evidence_of(quake, kind, candidates(replace(one, shapes=[shape])), silent)[0]


def shares(evidence: Evidence, constants: tuple[float, float]) -> np.ndarray:
    return np.bincount(evidence.owner, evidence.chances(*constants))


def score(trials: list[Trial], constants: tuple[float, float]) -> float:
    """With the truth in the database, and with it taken out."""
    right = [shares(own.evidence, constants) @ own.truth for own in trials]
    right += [shares(own.without, constants)[-1] for own in trials if own.without]
    return float(np.log(np.array(right) + 1e-3).sum())


def figures(trials: list[Trial], chosen: dict[str, tuple[float, float]]) -> list[str]:
    held, members, first, claims, none_wins, wrong, lone = ([] for _ in range(7))  # type: ignore[var-annotated]
    for own in trials:
        constants = chosen[own.group]
        found = shares(own.evidence, constants)
        order = np.argsort(-found)
        within = order[: np.searchsorted(found[order].cumsum(), 0.95) + 1]
        held.append(own.truth[within].any())
        members.append(len(within))
        first.append(own.truth[order[0]])
        claims.append(found.max())
        if own.without:
            rest = shares(own.without, constants)
            none_wins.append(rest.argmax() == len(rest) - 1)
            wrong.append(rest[:-1].max(initial=0) > 0.8)
            lone += [shares(each, constants)[:-1].sum() > 0.8 for each in own.moved]
    nearest = [own.nearest_is_true for own in trials]
    means = (f"{np.mean(own):.0%}" for own in (first, claims, nearest, none_wins, wrong, lone))
    return [str(len(trials)), f"{np.mean(held):.0%}", f"{np.mean(members):.1f}", *means]


def speed() -> float:
    """One earthquake against all of EFSM20's extracts, over ``locate``."""
    extracts = [database(f"efsm20_{name}.geojson") for name in ("iberia", "italy", "greece_turkey")]
    cells = {
        name: [v for own in extracts for v in own.column(name)] for name in extracts[0].columns
    }
    columns = {name: (extracts[0].columns[name].kind, own) for name, own in cells.items()}
    faults = shaped("polygon", [s for own in extracts for s in own.shapes]).adding(columns)
    reports = Reports.read(DATA / "ahead-iberia/18841225_2108_000")
    located, ranked = fastest(
        lambda: analyse(reports).table("centre"),
        lambda: analyse(reports, faults=faults).table("faults"),
    )
    return ranked / located


if __name__ == "__main__":
    rng, known = np.random.default_rng(0), table("faults/known.csv")
    whole, thin = [], []
    for row in known:
        points = reports_of(row)
        whole.append(trial(row, points))
        thin += [
            trial(row, points.take(np.sort(rng.permutation(len(points))[:30]))) for _ in range(2)
        ]
    usable = [own for own in whole + thin if not own.is_old]
    chosen = {
        group: max(CONSTANTS, key=lambda c: score([t for t in usable if t.group != group], c))
        for group in {own.group for own in whole}
    }
    print("Chosen on them all:", max(CONSTANTS, key=lambda constants: score(usable, constants)))
    print(
        "| earthquakes | trials | the 95 % set holds the truth | its members | the first answer is "
        "right | it claims | the nearest trace is right | truth removed: none wins | "
        "truth removed: a fault passes 0.8 | a lone copy 20 km off passes 0.8 |\n"
        + "| --- " * 10
        + "|"
    )
    for is_old, title in ((False, "known ruptures"), (True, "DISS's older ones")):
        for trials, cut in ((whole, ""), (thin, ", on 30 reports")):
            own = [each for each in trials if each.is_old == is_old]
            print("|", " | ".join([title + cut, *figures(own, chosen)]), "|")
    print(f"Against all of EFSM20's extracts, it takes {speed():.1f} times as long as locate.")
