"""How true a catalogue's maps of the ground and of attenuation are, on earthquakes left out.

    scripts/python benchmarks/ground.py [PART ...]

The parts are skill, halves, placebo, planted, attenuation and stations. Whole sequences are left
out, and the maps are read from their rasters as a user would read them.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy.spatial import cKDTree

from macroseis.benchmarks.catalogues import Quake, quakes, table
from macroseis.core.base.parallel import in_parallel
from macroseis.core.catalogue.attenuation import Attenuation
from macroseis.core.catalogue.stack import stack as stacked
from macroseis.core.felt.observations import decimal_year, group_means
from macroseis.core.felt.places import gather
from macroseis.core.felt.sequences import by_time, date_in
from macroseis.core.geometry.geodesy import earth_centred
from macroseis.core.geometry.grid import Grid, bounds_of
from macroseis.core.geometry.polygons import disc, in_any
from macroseis.core.geometry.polygons import members as polygon_members
from macroseis.core.laws.domain import kind_of_data
from macroseis.core.model.law_choice import for_size
from macroseis.core.model.many_earthquakes import Records
from macroseis.core.model.trend import Trend, level_and_decay
from macroseis.core.surface.interpolation import Settings, Surface, interpolate

SPLITS, FOLDS = 3, 5
_BOXES = {"bay": (-123.5, 36.5, -121, 39), "la": (-119.5, 33, -116.5, 35)}
SETS = {
    "italy": "Italy",
    "bay": "San Francisco Bay",
    "la": "Los Angeles",
    "france": "France",
    "ahead": "Iberia",
    "atlas": "Australia's atlas",
}


@dataclass(frozen=True)
class Stack:
    """Every report of some earthquakes, with its residual from the law that suits."""

    lon: np.ndarray
    lat: np.ndarray
    value: np.ndarray
    km: np.ndarray
    variance: np.ndarray
    from_lon: np.ndarray
    from_lat: np.ndarray
    event: np.ndarray
    sequence: np.ndarray

    def take(self, index: np.ndarray) -> Stack:
        return Stack(**{name: values[index] for name, values in vars(self).items()})

    @property
    def trend(self) -> Trend:
        return Trend(self.km, self.event, sequence=self.sequence)

    def detrended(self, values: np.ndarray) -> np.ndarray:
        x = np.log(np.hypot(self.km, 10))
        x, left = (v - group_means(self.event, v) for v in (x, values))
        return (
            left
            - x
            * (np.bincount(self.event, x * left) / (np.bincount(self.event, x * x) + 1e-6))[
                self.event
            ]
        )

    def folds(self, split: int) -> np.ndarray:
        return (
            np.random.default_rng(split).permutation(self.sequence.max() + 1)[self.sequence] % FOLDS
        )

    def signed(self, seed: int) -> Stack:
        """Each earthquake's patches stay, and the ground cancels."""
        signs = np.random.default_rng(seed).choice([-1, 1], self.event.max() + 1)
        return replace(self, value=self.detrended(self.value) * signs[self.event])

    def mapped(self, basins: list[object] | None = None) -> Surface:
        given = {"trend": self.trend, "variance": self.variance}
        return interpolate(
            self.lon, self.lat, self.value, basins or (), Settings(remove_trend=True), **given
        )

    def attenuation(self) -> Attenuation:
        places = gather(self.lon, self.lat, self.trend.codes, self.variance)
        records = Records.at(places, self.value, self.trend)
        return Attenuation(records, self.from_lon[places.first], self.from_lat[places.first])


def members(name: str) -> list[Quake]:
    west, south, east, north = _BOXES.get(name, (-180, -90, 180, 90))
    every = quakes("dyfi" if name in _BOXES else name)
    return [
        q
        for q in every
        if len(q.points) and q.magnitude > 0 and west < q.lon < east and south < q.lat < north
    ]


@cache
def stack(name: str) -> Stack:
    own, columns = members(name), []
    years = np.array([decimal_year(date_in(q.name)) for q in own])
    close = by_time(np.array([q.lon for q in own]), np.array([q.lat for q in own]), years)
    sequence = np.unique([q.sequence or str(k) for q, k in zip(own, close)], return_inverse=True)[1]
    for k, q in enumerate(own):
        p, km = q.points, q.km
        law = for_size(q.lon, q.lat, q.magnitude, q.depth_km, kind_of_data(p.intensity)).law
        residual = p.intensity - law.expected_report(q.magnitude, km, q.depth_km)
        each = 1 if p.variance is None else p.variance, q.lon, q.lat, k, sequence[k]
        columns.append(np.broadcast_arrays(p.lon, p.lat, residual, km, *each))
    *numbers, event, sequences = np.hstack(columns)
    return Stack(*numbers, event.astype(int), sequences.astype(int))


def read(grid: Grid, band: np.ndarray, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    return np.append(band, np.nan)[grid.cells_of(lon, lat)]


def skill() -> Iterator[str]:
    yield (
        "| catalogue | skill | slope | with the map's own level and decay left in |\n| --- | --- "
        "| --- | --- |"
    )
    for name, title in SETS.items():
        whole, scores = stack(name), []
        seen = whole.detrended(whole.value)
        for split in range(SPLITS):
            fold, found = whole.folds(split), np.zeros(len(seen))
            maps = in_parallel(Stack.mapped, [whole.take(fold != k) for k in range(FOLDS)])
            for k, own in enumerate(maps):
                found[fold == k] = read(
                    own.grid, own.value, whole.lon[fold == k], whole.lat[fold == k]
                )
            raw = np.nan_to_num(found)
            both = whole.detrended(raw)
            scores.append(
                [1 - np.mean((seen - p) ** 2) / np.mean(seen**2) for p in (both, raw)]
                + [seen @ both, both @ both]
            )
        ours, raw_skill, product, square = np.mean(scores, axis=0)
        slope = f"{product / square:.2f}" if square else "no map"
        yield f"| {title} | {ours:+.4f} | {slope} | {raw_skill:+.4f} |"


def halves() -> Iterator[str]:
    """The whole, and twenty random halves of its sequences, each scored on the other half."""
    yield "| catalogue | largest value of any map | least skill | halves that get a map |"
    yield "| --- | --- | --- | --- |"
    for name, title in SETS.items():
        whole = stack(name)

        def trial(seed: int, whole: Stack = whole) -> tuple[float, float]:
            own = (
                np.random.default_rng(seed).permutation(whole.sequence.max() + 1)[whole.sequence]
                % 2
                == 0
            )
            found, rest = whole.take(own).mapped(), whole.take(~own)
            seen = rest.detrended(rest.value)
            mapped = rest.detrended(
                np.nan_to_num(read(found.grid, found.value, rest.lon, rest.lat))
            )
            return np.nanmax(np.abs(found.value)), 1 - np.mean((seen - mapped) ** 2) / np.mean(
                seen**2
            )

        largest, skills = np.transpose(in_parallel(trial, range(20)))
        most = max(largest.max(), np.nanmax(np.abs(whole.mapped().value)))
        yield f"| {title} | {most:.2f} | {skills.min():+.4f} | {np.count_nonzero(largest)} |"


def some_basins(whole: Stack, seed: int, count: int, km: float) -> list[object]:
    centres = np.random.default_rng(seed).choice(len(whole.lon), count)
    return [disc(whole.lon[k], whole.lat[k], km) for k in centres]


def placebo() -> Iterator[str]:
    yield (
        "| catalogue, with random signs | map that differs from zero | basins with p < 0.05 | "
        "places that stand out, of those with three sequences |\n| --- | --- | --- | --- |"
    )
    for name, title in SETS.items():
        whole = stack(name)
        maps = in_parallel(
            lambda k, whole=whole: whole.signed(k).mapped(some_basins(whole, k, 12, 15)), range(10)
        )
        differs = [np.mean((np.abs(s.value) > 1.96 * s.error)[np.isfinite(s.value)]) for s in maps]
        chances = np.array([c.p_value for s in maps for c in s.effects.each if c.n])
        codes = whole.trend.codes, whole.trend.sequence_codes
        each = [stacked(whole.lon, whole.lat, s.mapped, *codes) for s in maps]
        marked = np.concatenate([s.stands_out[s.n_events >= 3] for s in each])
        shares = np.mean(differs), np.mean(chances < 0.05), marked.mean()
        yield f"| {title} | {' | '.join(f'{share:.1%}' for share in shares)} |"


def planted() -> Iterator[str]:
    """Steps of half a degree in basins, and waves 150 km long, on the placebo's residuals."""
    yield (
        "| catalogue, with an effect planted | basins' intervals that hold it | the map's |\n| "
        "--- | --- | --- |"
    )
    for name, title in SETS.items():
        whole = stack(name)

        def trial(seed: int, whole: Stack = whole) -> tuple[float, float]:
            null, basins = whole.signed(seed), some_basins(whole, seed, 6, 15)
            inside = in_any(polygon_members(basins, whole.lon, whole.lat), len(whole.lon))
            each = replace(null, value=null.value + 0.5 * inside).mapped(basins).effects.each
            wave = 0.5 * np.sin(whole.lon * 3.3 + seed) * np.sin(whole.lat * 4.6 + seed)
            found = replace(null, value=null.value + wave).mapped()
            value, error = (
                read(found.grid, band, whole.lon, whole.lat) for band in (found.value, found.error)
            )
            miss = (value - wave - np.nanmean(value - wave))[np.isfinite(value)]
            return np.mean([abs(c.contrast - 0.5) < 1.96 * c.se for c in each]), np.mean(
                np.abs(miss) < 1.96 * error[np.isfinite(value)]
            )

        basins, surface = np.mean(in_parallel(trial, range(8)), axis=0)
        yield f"| {title} | {basins:.0%} | {surface:.0%} |"


def attenuation() -> Iterator[str]:
    """Each earthquake left out keeps its own level; the rival is one law fitted to the rest."""
    yield "| catalogue | rms with one law | with the map | change |\n| --- | --- | --- | --- |"
    for name in ("italy", "france", "ahead"):
        whole, squares = stack(name), []
        shapes = np.column_stack(
            [v - group_means(whole.event, v) for v in level_and_decay(whole.km).T[1:]]
        )
        level = whole.value - group_means(whole.event, whole.value)
        for split in range(SPLITS):
            fold = whole.folds(split)
            fits = in_parallel(Stack.attenuation, [whole.take(fold != k) for k in range(FOLDS)])
            for k, fit in enumerate(fits):
                out = whole.take(fold == k)
                left = (
                    level
                    - shapes @ np.linalg.lstsq(shapes[fold != k], level[fold != k], rcond=None)[0]
                )[fold == k]
                path = fit.along(out.from_lon, out.from_lat, out.lon, out.lat)
                path -= group_means(out.event, path)
                squares.append([left @ left, (left - path) @ (left - path)])
        one, ours = np.sqrt(np.sum(squares, axis=0) / SPLITS / len(level))
        yield f"| {SETS[name]} | {one:.3f} | {ours:.3f} | {ours / one - 1:+.1%} |"

    whole = stack("italy")
    grid, along = Grid.covering(bounds_of(whole.lon, whole.lat), 10), np.linspace(0, 1, 41)
    steps = np.diff(np.log(np.hypot(whole.km[:, None] * along, 10)), axis=1) / np.log(
        np.hypot(50, 10) / 10
    )
    middles = (along[1:] + along[:-1]) / 2
    lon, lat = (
        a[:, None] + (b - a)[:, None] * middles
        for a, b in ((whole.from_lon, whole.lon), (whole.from_lat, whole.lat))
    )

    def board(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        return 0.6 * np.sign(np.sin(np.pi * lon / 1.6) * np.sin(np.pi * lat / 1.2))

    null = whole.signed(0)
    found = (
        replace(null, value=null.value - (board(lon, lat) * steps).sum(axis=1))
        .attenuation()
        .on(grid)
    )
    truth = board(*np.meshgrid(grid.lons, grid.lats))[found.resolved]
    ours = found.anomaly[found.resolved]
    r, right = np.corrcoef(truth, ours)[0, 1], np.mean(truth * ours > 0)
    yield "\nA checkerboard of 130 km on Italy's paths, where the map is not blank:"
    yield f"r = {r:.2f}, and the sign is right in {right:.0%}."


def stations() -> Iterator[str]:
    yield (
        "| instruments' site terms within 2 km | places | r | 95 % interval |\n| --- | --- | --- "
        "| --- |"
    )
    for name, file in (("italy", "italy"), ("la", "california-ground")):
        ground = stack(name).mapped().ground
        records = ground.model.records
        first, often = np.unique(records.site, return_index=True)[1], np.bincount(records.site) >= 5
        rows = [r for r in table(f"{file}/station_terms.csv") if float(r["records"]) >= 3]
        lon, lat, theirs = np.array(
            [[float(r[k]) for k in ("lon", "lat", "ds2s_log10_pga")] for r in rows]
        ).T
        km, site = cKDTree(earth_centred(records.lon[first], records.lat[first])[often]).query(
            earth_centred(lon, lat)
        )
        near = km < 2
        r = np.corrcoef(ground.of_sites[0][often][site[near]], theirs[near])[0, 1]
        low, high = np.tanh(np.arctanh(r) + np.array([-1.96, 1.96]) / np.sqrt(near.sum() - 3))
        yield f"| {SETS[name]} | {near.sum()} | {r:+.2f} | {low:+.2f} to {high:+.2f} |"


if __name__ == "__main__":
    for part in (skill, halves, placebo, planted, attenuation, stations):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            for line in part():
                print(line, flush=True)
            print()
