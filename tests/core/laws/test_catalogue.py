import dataclasses

import numpy as np
import pytest

from macroseis.core.base.errors import InputError
from macroseis.core.laws.catalogue import catalogue, get_law


def read(file):
    return np.genfromtxt(file, delimiter=",", names=True)


@pytest.mark.parametrize(
    "law, size, km, expected",
    [
        ("lopez_casado_2000_very_high", 8, 50, 2.556),
        ("lopez_casado_2000_high", 8, 50, 4.850),
        ("lopez_casado_2000_medium", 8, 50, 5.893),
        ("lopez_casado_2000_low", 8, 50, 6.671),
        ("lopez_casado_2000_very_low", 8, 50, 7.253),
        ("le_goff_2014", 6, 30, 8.412),
        ("le_goff_2014", 6, 100, 6.072),
        # Worked by hand from the printed equations, at a depth of 10 km.
        ("bakun_wentworth_1997", 6, 100, -3.29 + 10.08 - 2.06),
        ("bakun_2006", 6, 9900**0.5, 1.64 + 8.46 - 0.526 - 5.26),
        ("ecos_2009", 6, 800**0.5, (6 - 1.0363) / 0.7725),
        ("ecos_2009_top", 6, 3500**0.5, (6 - 1.132) / 0.732 - 0.4834 * 0.693147 - 0.00179 * 30),
        ("bindi_2011", 6, 22275**0.5, 6.294 + 0.686 - 2.706 - 0.0001811 * 135),
        ("faccioli_cauzzi_2006", 6, 96**0.5, 1.0157 + 7.5396 - 0.6547 * 2.302585),
        ("lolli_2024", 6, 0, -2.578 + 11.202),
        ("lolli_2024_i0", 9, 4.49 * 99**0.5, 9 - 0.0081 * 40.41 - 1.072 * 2.302585),
        ("atkinson_2014_west", 6, 9704**0.5, 0.309 + 11.184 - 3.344 - 0.219 + 0.53282 - 4.596),
        ("bakun_scotti_2006_a", 5, 0, 4.81 + 6.35 - 3.87),
        ("bakun_scotti_2006_b", 5, 0, 4.66 + 6.35 - 3.83),
        # From OpenQuake's table of expected values, at 20 and 200 km from the hypocentre.
        ("ecos_2009_depth", 5.5, 300**0.5, 6.187),
        ("ecos_2009_depth", 7.3, 39900**0.5, 6.887),
        ("musson_2013", 5, 0, 3.5 + 6.4 - 1.18 * 2.302585),
        ("carletti_gasperini_2003", 9, 9900**0.5, 9 - 0.445 - 2.655 - 0.0207 * 55),
    ],
)
def test_published_values(law, size, km, expected):
    assert get_law(law).predict(size, km) == pytest.approx(expected, abs=6e-4)


@pytest.mark.parametrize("region, psa", [("ip", 48.39), ("ne", 49.42), ("sse", 49.33)])
def test_published_psa(region, psa):
    assert get_law(f"garcia_fernandez_canas_{region}").predict(5, 20) == pytest.approx(
        psa, abs=0.005
    )


@pytest.mark.parametrize(
    "law, method, file, tolerance",
    [
        ("allen_2012", "formula", "AWW_IPE_RHYPO_MEAN.csv", 1e-6),
        ("allen_2012", "scatter", "AWW_IPE_RHYPO_SIGMA.csv", 1e-6),
        ("baumont_2018", "formula", "BaumontEtAl2018High2210IAVGDC30n7_mean_EXCERPT.csv", 1e-3),
    ],
)
def test_openquake_tables(outside, law, method, file, tolerance):
    table = read(outside / "law-tables" / file)
    found = getattr(get_law(law), method)(table["rup_mag"], table["dist_rhypo"], 0)
    np.testing.assert_allclose(found, table["mmi"], atol=tolerance)


@pytest.mark.parametrize(
    "suffix, column",
    [
        ("", "wald1999"),
        ("_atkinson_kaka_2007", "atkinson_kaka2007"),
        ("_worden_2012", "worden2012"),
    ],
)
def test_pga_conversions(outside, suffix, column):
    from scipy.optimize import brentq

    for row in read(outside / "law-tables" / "pga_to_mmi.csv"):
        km = brentq(lambda r, g=row["pga_g"]: 1.841 - np.log(r) - 0.00311 * r - np.log(g), 1, 999)
        found = get_law(f"atkinson_boore_1997{suffix}").formula(6, km, 0)
        assert found == pytest.approx(row[column], abs=1e-6)


def test_predictions_are_capped_floored_and_clipped():
    low, portugal = get_law("lopez_casado_2000_low"), get_law("le_goff_2014")
    assert low.formula(7, 0) == pytest.approx(7 + 4.33, abs=0.01)
    assert low.predict(7, 0) == 7
    assert portugal.formula(5, 0) == portugal.formula(5, 1)
    assert portugal.predict([8, 3], [1, 900]).tolist() == [12, 1]


@pytest.mark.parametrize("law", catalogue("intensity").values(), ids=lambda law: law.id)
def test_inversion_undoes_prediction(law):
    rng = np.random.default_rng(0)
    size, km = rng.uniform(4.5, 7.5, 300), rng.uniform(15, 300, 300)
    intensity = law.formula(size, km)
    np.testing.assert_allclose(law.formula(law.invert(intensity, km), km), intensity, atol=0.03)
    assert np.median(np.abs(law.invert(intensity, km) - size)) < 1e-6


def test_leaving_the_range_gives_one_warning_with_counts():
    law = dataclasses.replace(get_law("le_goff_2014"), distance_range=(0, 100))
    (warning,) = law.range_warnings([5, 7, 8], [10, 20, 300])
    assert "2 of 3" in warning
    assert "1 of 3" in warning


def test_an_unknown_sigma_is_asked_for():
    with pytest.raises(InputError, match="SIGMA"):
        get_law("bakun_2006").scatter(6, 10)
