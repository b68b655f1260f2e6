import json

import numpy as np
import pytest

from macroseis.core.base.errors import InputError
from macroseis.core.laws.catalogue import catalogue, get_law
from macroseis.core.laws.domain import Domain
from macroseis.core.laws.lawfile import read_law, write_law
from macroseis.core.location.locate import locate
from macroseis.core.model.law_choice import for_points, for_size
from macroseis.tests import simulate


@pytest.mark.parametrize(
    "place, size, more, expected",
    [
        ((-8.8, 38.9), 6.2, {}, "le_goff_2014"),
        ((-8.8, 38.9), 5.0, {"kind": "internet"}, "le_goff_2014"),
        ((-8.8, 38.9), 6.7, {}, "macroseis_iberia_large"),
        ((-10, 36.5), 8.5, {}, "macroseis_iberia_large"),
        ((-4, 37), 6.0, {}, "macroseis_iberia_large"),
        ((-1.7, 37.7), 5.1, {"kind": "internet"}, "macroseis_europe_internet"),
        ((-118.5, 34.2), 6.7, {}, "bakun_2006"),
        ((13.1, 42.8), 6.6, {}, "lolli_2024"),
        ((13.1, 42.8), 6.6, {"depth_km": 200}, "allen_2012"),
        ((13.1, 42.8), 9, {"takes_i0": True}, "lolli_2024_i0"),
        ((179.9, -38), 6.0, {}, "allen_2012"),
    ],
)
def test_place_size_depth_and_kind_decide(place, size, more, expected):
    choice = for_size(*place, size, **more)
    assert choice.law.id == expected
    assert choice.reason


def test_i0_is_refused_where_no_law_takes_it():
    with pytest.raises(InputError, match="Give a magnitude"):
        for_size(135, 35, 9, takes_i0=True)


def test_a_law_keeps_a_size_near_its_limit_only_if_the_reports_bear_out_its_decay():
    rng = np.random.default_rng(0)
    own = simulate.felt(rng, 200, law="le_goff_2014", noise=0.6)
    flatter = simulate.felt(rng, 200, size=6.8, law="macroseis_iberia_large", noise=0.6)
    assert for_points(own, -8, 39, kind="survey").law.id == "le_goff_2014"
    assert get_law("le_goff_2014").invert(flatter.intensity, 50).mean() < 6.2
    assert for_points(flatter, -8, 39, kind="survey").law.id == "macroseis_iberia_large"


def test_rivals_widen_the_interval_and_leave_the_size():
    points = simulate.felt(np.random.default_rng(0), law="le_goff_2014", noise=0.5)
    law, rival = get_law("le_goff_2014"), get_law("macroseis_iberia_large")
    alone, beside = locate(points, law), locate(points, law, rivals=[rival])
    assert (beside.mi, beside.mi_low) == (alone.mi, alone.mi_low)
    assert beside.mi_high > locate(points, rival).mi > alone.mi_high


def test_missing_weak_reports_do_not_inflate_the_size():
    rng, law = np.random.default_rng(0), get_law("macroseis_america_west")
    seen = simulate.felt(rng, 6000, size=3.5, law=law.id, noise=0.8)
    reported = seen.take(seen.intensity >= 2)
    assert len(reported) < 0.5 * len(seen)
    assert locate(reported, law).mi == pytest.approx(3.5, abs=0.1)


def test_a_region_may_cross_180():
    fiji = Domain("Fiji", [[(176, -20), (183, -20), (183, -15), (176, -15)]])
    assert [fiji.holds(lon, -17) for lon in (177, -178, -170, 170)] == [True, True, False, False]


def test_every_law_says_where_it_applies_and_survives_saving(tmp_path):
    for law in catalogue().values():
        assert law.applies.region
        write_law(law, tmp_path / "law.json")
        assert read_law(tmp_path / "law.json") == law


@pytest.mark.parametrize(
    "applies", ["x", {}, {"region": "a", "outline": [[1, 2]]}, {"region": "a", "data": []}]
)
def test_a_bad_domain_is_refused(tmp_path, applies):
    write_law(get_law("musson_2013"), file := tmp_path / "law.json")
    file.write_text(json.dumps({**json.loads(file.read_text()), "applies": applies}))
    with pytest.raises(InputError, match="must"):
        read_law(file)


def test_the_shipped_laws_are_what_their_recipes_give(outside):
    from macroseis.benchmarks import regional

    for key in ("macroseis_iberia_large", "macroseis_australia"):
        again = regional.fit(key, regional.members(regional.RECIPES[key]))
        assert again.coefficients == pytest.approx(get_law(key).coefficients, abs=2e-4)
