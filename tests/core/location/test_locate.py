import dataclasses

import numpy as np
import pytest

from macroseis.core.felt.coverage import barycentre
from macroseis.core.felt.observations import Limits, Observations
from macroseis.core.geometry.geodesy import destination, distance_km
from macroseis.core.geometry.rupture_size import length_km
from macroseis.core.laws.catalogue import catalogue, get_law
from macroseis.core.laws.domain import kind_of_data
from macroseis.core.location.locate import locate
from macroseis.core.location.posterior import constants_for
from macroseis.tests import simulate

LAW = get_law("bakun_2006")


@pytest.mark.parametrize("law", catalogue("intensity"))
def test_every_law_finds_its_own_source(law):
    size = 8 if get_law(law).takes_i0 else 6
    points = simulate.felt(np.random.default_rng(0), 150, size=size, law=law, noise=0.3)
    found = locate(points, get_law(law))
    assert found.regions.holds(95, -8, 39)
    assert distance_km(found.lon, found.lat, -8, 39) < 10
    assert found.mi_low < size < found.mi_high


def test_the_answer_does_not_depend_on_order_or_on_the_meridian():
    points = simulate.felt(np.random.default_rng(1), 900, noise=0.6)
    first, shuffled = locate(points, LAW), locate(points.take(np.arange(900)[::-1]), LAW)
    moved = locate(Observations((points.lon + 368) % 360 - 180, points.lat, points.intensity), LAW)
    assert (first.lon, first.lat) == pytest.approx((shuffled.lon, shuffled.lat), abs=1e-4)
    assert distance_km(first.lon + 188, first.lat, moved.lon, moved.lat) < 0.05


def test_few_or_one_sided_points_widen_the_region_and_say_why():
    rng = np.random.default_rng(2)
    good, few = (locate(simulate.felt(rng, count, noise=0.5), LAW) for count in (100, 8))
    sided = locate(simulate.felt(rng, 100, noise=0.5, bearings=(50, 130)), LAW)
    assert good.warnings == ()
    assert "Few points" in few.warnings[0]
    assert "one-sided" in sided.warnings[0]
    assert good.regions.radius_km(95) < min(x.regions.radius_km(95) for x in (few, sided))


def test_the_interval_holds_the_scatter_between_events():
    points = simulate.felt(np.random.default_rng(3), 300, noise=0.2)
    found = locate(points, dataclasses.replace(LAW, sigma_between=0.705))
    assert found.mi_high - found.mi_low == pytest.approx(2 * 1.96 * 0.705 / 1.41, rel=0.01)


@pytest.mark.parametrize(
    "lon, lat",
    [([0, 0.1, 0.2], [0, 0, 0]), ([0, 0.001, 0], [0, 0, 0.001]), ([0, 40, -60], [0, 10, 50])],
)
def test_degenerate_layouts_give_an_answer_with_warnings(lon, lat):
    found = locate(Observations(lon, lat, [5, 5, 5]), LAW)
    assert np.isfinite([found.lon, found.lat, found.mi_low, found.mi_high]).all()
    assert len(found.warnings) >= 2


def test_a_stray_report_is_harmless():
    points = simulate.felt(np.random.default_rng(4), 60, noise=0.4)
    more = [*points.lon, -4.5], [*points.lat, 41], [*points.intensity, 10]
    before, after = locate(points, LAW), locate(Observations(*more), LAW)
    assert distance_km(before.lon, before.lat, after.lon, after.lat) < 2
    assert distance_km(after.shake_lon, after.shake_lat, -8, 39) < 20


def test_places_where_nothing_was_felt_lower_the_size():
    points = simulate.felt(np.random.default_rng(5), 8, noise=0.4)
    lon, lat = destination(-8, 39, np.arange(0, 360, 30), 130)
    quiet = Limits(lon, lat, np.full(12, -1.5))
    assert locate(points, LAW, limits=quiet).mi < locate(points, LAW).mi - 0.1


def test_a_large_earthquakes_region_holds_the_end_of_its_rupture():
    found = locate(simulate.felt(np.random.default_rng(6), 400, size=7.5, noise=0.2), LAW)
    assert found.regions.holds(95, *destination(-8, 39, 45, float(length_km(7.5)) / 2))


@pytest.mark.parametrize(("size", "warned"), [(6.5, False), (8.2, True)])
def test_a_great_earthquakes_size_comes_with_a_warning(size, warned):
    found = locate(simulate.felt(np.random.default_rng(7), 80, size=size, noise=0.3), LAW)
    assert any("saturate" in warning for warning in found.warnings) == warned


def test_questionnaires_are_located_better_than_by_their_barycentre(outside):
    """The shipped constants have seen these, so this only guards them against a change."""
    from macroseis.benchmarks import accuracy

    some = [quake for _, _, quake in accuracy.cases(("dyfi", "emsc"))[::4]]
    km, _, in_95, *_ = np.array([accuracy.attempt(quake, None)[0] for quake in some], float).T
    rival = [distance_km(*barycentre(q.points), q.lon, q.lat) for q in some]
    assert np.median(km) <= 0.8 * np.median(rival)
    assert in_95.mean() >= 0.9


def test_on_real_earthquakes_it_is_accurate_and_calibrated(outside):
    """With constants that are chosen without each earthquake's fifth of the data."""
    from macroseis.benchmarks import accuracy, tuning

    every = accuracy.cases(("strong", "france", "australia"))
    every = [c for c in every if kind_of_data(c[2].points.intensity) == "survey"]
    trials = [tuning.prepare(quake, family) for family, _, quake in every]
    shipped = dataclasses.astuple(constants_for("survey"))
    assert dataclasses.astuple(tuning.choose(trials)) == pytest.approx(shipped, abs=0.15)
    constants = [
        tuning.choose([trial for trial, case in zip(trials, every) if case[1] != fold])
        for fold in range(accuracy.FOLDS)
    ]

    def outcomes(*families):
        own = [case for case in every if case[0] in families]
        rows = [accuracy.attempt(quake, constants[fold])[0] for _, fold, quake in own]
        rival = [distance_km(*barycentre(q.points), q.lon, q.lat) for _, _, q in own]
        return *np.array(rows, dtype=float).T, rival

    km, in_50, in_95, radius, _, in_interval, rival = outcomes("france", "australia")
    assert len(km) == 38
    for country in (slice(17), slice(17, None)):
        assert np.median(km[country]) <= 0.8 * np.median(rival[country])
    assert np.quantile(km, 0.9) <= np.quantile(rival, 0.9)
    assert min(in_95.mean(), in_interval.mean()) >= 0.9
    assert 0.35 <= in_50.mean() <= 0.65
    assert np.median(radius) <= 4 * np.median(km)
    whole = [case for case in every if case[0] in ("france", "australia")]
    every = [
        ("coast", k, half) for _, k, q in whole for half in accuracy.one_sided(q, range(0, 360, 90))
    ]
    km, _, in_95, *_, rival = outcomes("coast")
    assert in_95.mean() >= 0.85
    assert np.median(km) < np.median(rival)
