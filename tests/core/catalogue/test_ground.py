"""The catalogue's model, on simulated earthquakes whose ground is known."""

from dataclasses import replace

import numpy as np
import pytest

from macroseis.core.catalogue.attenuation import Attenuation
from macroseis.core.catalogue.ground import RepeatingGround
from macroseis.core.felt.places import gather
from macroseis.core.geometry.geodesy import distance_km
from macroseis.core.geometry.grid import Grid
from macroseis.core.geometry.polygons import disc
from macroseis.core.model.event_terms import EventTerms
from macroseis.core.model.lattice import Lattice
from macroseis.core.model.many_earthquakes import CatalogueModel, Check, Records
from macroseis.core.model.sparse import Block, SparseRegression
from macroseis.core.model.trend import Trend
from macroseis.core.model.variogram import Variogram
from macroseis.core.surface.interpolation import Settings, interpolate
from macroseis.tests import simulate


def catalogue(seed, ground_sd=0.0, events=30, sites=250, each=80):
    """Records, each site's true term, and each report's epicentre."""
    rng = np.random.default_rng(seed)
    lon, lat = rng.uniform(0, 3, (2, sites))
    term = ground_sd * rng.standard_normal(sites)
    site = np.concatenate([rng.permutation(sites)[:each] for _ in range(events)])
    event, sources = np.repeat(np.arange(events), each), rng.uniform(0, 3, (2, events))
    own = simulate.field(rng, lon, lat, Variogram(0.15, 0.2, 60), events)[site, event]
    km = distance_km(*sources[:, event], lon[site], lat[site])
    level, slope = rng.normal(0, [[0.6], [0.3]], (2, events))[:, event]
    values = term[site] + own + level + slope * np.log(np.hypot(km, 10) / 50)
    used, site = np.unique(site, return_inverse=True)
    lon, lat, term = lon[used], lat[used], term[used]
    records = Records(values, event, site, np.ones(len(km)), lon[site], lat[site], Trend(km, event))
    return records, term, sources[:, event]


def test_the_solver_agrees_with_dense_algebra():
    records, _, _ = catalogue(0, events=4, sites=30, each=12)
    own = EventTerms(
        records.lon,
        records.lat,
        records.trend.distance_km,
        records.event,
        records.noise,
        records.values,
    )
    precision = own.precision(own.variogram)
    columns = Lattice(records.lon, records.lat, 80).at(records.lon, records.lat)
    fit, dense = SparseRegression([Block(columns)], [0.4], precision), columns.toarray()
    weight = precision(np.eye(len(dense)))
    covariance = np.linalg.inv(dense.T @ weight @ dense + np.eye(dense.shape[1]) / 0.16)
    expected = covariance @ dense.T @ weight @ records.values
    assert fit.heights(records.values[:, None])[:, 0] == pytest.approx(expected, abs=2e-3)
    assert fit.errors(1200).std(axis=1) == pytest.approx(np.sqrt(np.diag(covariance)), rel=0.1)


def test_site_terms_come_back_within_their_errors():
    records, truth, _ = catalogue(1, ground_sd=0.3)
    ground = RepeatingGround(CatalogueModel(records))
    term, variance = ground.of_sites
    assert np.corrcoef(term, truth)[0, 1] > 0.85
    assert np.mean(np.abs(term - truth + truth.mean()) < 1.96 * np.sqrt(variance)) > 0.9
    assert ground.shares.ground == pytest.approx(0.09 / 0.44, abs=0.06)
    assert term @ (truth - truth.mean()) / (term @ term) == pytest.approx(1, abs=0.15)


@pytest.mark.parametrize("ground_sd", [0, 0.3])
def test_the_skill_is_what_the_map_explains_of_new_earthquakes(ground_sd):
    records, _, _ = catalogue(5, ground_sd, events=120)
    km, known = records.trend.distance_km, records.event < 30
    columns = records.values, records.event, records.site, records.noise, records.lon, records.lat
    own = Records(*(column[known] for column in columns), Trend(km[known], records.event[known]))
    ground, errors = RepeatingGround(CatalogueModel(own)), []
    for event in range(30, 120):
        rows = records.event == event
        both = np.column_stack([records.values[rows], ground.of_sites[0][records.site[rows]]])
        line = np.column_stack([np.ones(80), np.log(np.hypot(km[rows], 15))])
        errors.append(both - line @ np.linalg.lstsq(line, both, rcond=None)[0])
    seen, mapped = np.vstack(errors).T
    on_new = 1 - np.var(seen - mapped) / np.var(seen)
    assert ground.check.skill == pytest.approx(on_new, abs=0.04 if ground_sd else 0.01)


def test_a_broad_ground_that_few_earthquakes_show_is_within_the_errors():
    held = []
    for seed in range(12):
        records = catalogue(seed, events=5, each=50)[0]
        wave = 0.5 * np.sin(records.lon * 4 + seed) * np.sin(records.lat * 4 + seed)
        ground = RepeatingGround(CatalogueModel(replace(records, values=records.values + wave)))
        term, variance = (each[records.site] for each in ground.of_sites)
        held.append(np.mean(np.abs(term - wave - np.mean(term - wave)) < 1.96 * np.sqrt(variance)))
    assert np.mean(held) > 0.9


def test_earthquakes_own_patches_are_not_drawn_as_ground():
    grounds = [RepeatingGround(CatalogueModel(catalogue(seed)[0])) for seed in range(6)]
    assert sum(ground.repeats for ground in grounds) <= 1
    quiet = next(ground for ground in grounds if not ground.repeats)
    assert not quiet.of_sites[0].any()
    assert "no surface is fitted" in quiet.finding()


def test_aftershocks_that_copy_one_another_are_one_witness():
    records, _, _ = catalogue(2, events=8)
    lon, lat, values, km = (
        np.tile(x, 3) for x in (records.lon, records.lat, records.values, records.trend.distance_km)
    )
    event = np.repeat(np.arange(24), 80)

    def repeats(sequence):
        trend = Trend(km, event, sequence=sequence)
        return interpolate(
            lon, lat, values, (), Settings(remove_trend=True, cell_km=20), trend=trend
        ).ground.repeats

    assert repeats(None)
    assert not repeats(event % 8)


def test_a_basin_that_a_second_survey_favours_keeps_its_true_contrast():
    records, _, _ = catalogue(3)
    basin, rng = disc(1.5, 1.5, 90), np.random.default_rng(0)
    inside = distance_km(1.5, 1.5, records.lon, records.lat) < 90
    online = rng.random(len(inside)) < np.where(inside, 0.8, 0.2)
    trend = Trend(records.trend.distance_km, records.event, survey=online)
    values = records.values + 0.4 * inside - 0.8 * online
    found = interpolate(
        records.lon,
        records.lat,
        values,
        [basin],
        Settings(remove_trend=True, cell_km=20),
        trend=trend,
    )
    assert found.effects.overall.contrast == pytest.approx(0.4, abs=0.1)
    assert found.crossing.step.value == pytest.approx(0.4, abs=0.15)


def test_attenuation_comes_back_where_it_was_planted_and_nowhere_else():
    records, _, (from_lon, from_lat) = catalogue(4, events=120, each=30)
    assert not Attenuation(records, from_lon, from_lat).varies
    along = np.linspace(0, 1, 51)
    km = records.trend.distance_km[:, None] * along
    steps = np.diff(np.log(np.hypot(km, 10)), axis=1) / np.log(np.hypot(50, 10) / 10)
    east = from_lon[:, None] + (records.lon - from_lon)[:, None] * along[1:] > 1.5
    planted = Records(**{**vars(records), "values": records.values - (east * steps).sum(axis=1)})
    found = Attenuation(planted, from_lon, from_lat).on(Grid((-6, 0, 3, 3), 3, 9))
    assert found.anomaly[1, 8] - found.anomaly[1, 6] == pytest.approx(1, abs=0.3)
    assert found.resolved[1, 7]
    assert not found.resolved[:, :4].any()


def test_the_attenuations_error_holds_a_planted_field_and_is_the_priors_where_no_path_runs():
    misses = []
    for seed in range(4):
        records, _, (from_lon, from_lat) = catalogue(seed, events=60, each=25)
        rng, along = np.random.default_rng(seed), np.linspace(0, 1, 41)
        phase = rng.uniform(0, 6.3, 2)

        def rate(lon, lat, phase=phase):
            return 0.7 * np.sin(3 * lon + phase[0]) * np.sin(3 * lat + phase[1])

        km, middles = records.trend.distance_km[:, None] * along, (along[1:] + along[:-1]) / 2
        steps = np.diff(np.log(np.hypot(km, 10)), axis=1) / np.log(np.hypot(50, 10) / 10)
        ends = (from_lon, records.lon), (from_lat, records.lat)
        lost = (rate(*(a[:, None] + (b - a)[:, None] * middles for a, b in ends)) * steps).sum(1)
        fit = Attenuation(replace(records, values=records.values - lost), from_lon, from_lat)
        grid = Grid((0.2, 0.2, 2.8, 2.8), 10, 10)
        found = fit.on(grid)
        miss = found.anomaly - rate(*np.meshgrid(grid.lons, grid.lats))
        misses.append((miss - miss.mean()) / found.error)
        assert fit.on(Grid((20, 0, 23, 3), 3, 3)).error.min() > found.error.max()
    assert 0.4 < np.std(misses) < 1.3


def test_two_places_that_repeat_cannot_set_the_grounds_size():
    rng = np.random.default_rng(0)
    lon, lat = rng.uniform(0, 20, (2, 600))
    event, values = np.repeat(np.arange(20), 30), rng.normal(0, 0.5, 600)
    for rows, value in (([0, 30], 2.5), ([60, 90], -2.5)):
        lon[rows], lat[rows], values[rows] = lon[rows[0]], lat[rows[0]], value
    trend = Trend(rng.uniform(10, 200, 600), event)
    found = interpolate(lon, lat, values, (), Settings(remove_trend=True), trend=trend)
    assert found.ground.sds.max() < 0.2
    assert np.nanmax(np.abs(found.value)) < 0.3


def test_a_town_is_one_place_though_each_map_has_it_a_little_elsewhere():
    rng = np.random.default_rng(0)
    lon, lat = (axis.ravel() for axis in np.meshgrid(np.arange(12) / 5, np.arange(12) / 5))
    event, town = np.nonzero(rng.random((25, 144)) < 0.4)
    x, y = (axis[town] + rng.uniform(-0.008, 0.008, len(town)) for axis in (lon, lat))
    found = Records.at(gather(x, y, event), np.zeros(len(x)), Trend(np.ones(len(x)), event)).site
    assert len(set(zip(found, town))) == len(set(found)) == 144
    # Cells of a kilometre that one earthquake tells apart stay apart in all of them.
    cells = Records.at(gather(lon[town] / 20, lat[town] / 20, event), x, Trend(x, event)).site
    assert len(set(cells)) == 144


def test_a_map_of_chance_seldom_agrees_with_the_earthquakes_left_out():
    """Each sequence is predicted by the mean of the others, which share nothing with it or do."""
    rng, sequence = np.random.default_rng(3), np.repeat(np.arange(30), 20)

    def share_agreeing(shared):
        verdicts = []
        for _ in range(300):
            seen = rng.normal(size=(30, 20)) + shared * rng.normal(size=20)
            others = (seen.sum(axis=0) - seen) / 29
            verdicts.append(Check.of(seen.ravel(), 0.5 * others.ravel(), sequence).agrees)
        return np.mean(verdicts)

    assert share_agreeing(0) < 0.04
    assert share_agreeing(0.35) > 0.8
