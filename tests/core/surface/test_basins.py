import numpy as np
import pytest
from scipy.stats import ttest_ind
from shapely.geometry import box

from macroseis.core.base.progress import silent
from macroseis.core.geometry.geodesy import earth_centred
from macroseis.core.model.contrasts import FieldModel, FieldTests
from macroseis.core.model.dense import Field
from macroseis.core.model.variogram import Variogram
from macroseis.core.model.variogram_fit import VariogramChoice
from macroseis.core.surface.basins import basin_effects, holm
from macroseis.core.surface.interpolation import Settings, interpolate
from macroseis.tests import simulate


def trials(variogram, effect, count):
    rng = np.random.default_rng(0)
    lon, lat = rng.uniform(0, 1.5, (2, 120))
    inside = (np.abs(lon - 0.6) < 0.4) & (np.abs(lat - 0.8) < 0.35)
    for noise in simulate.field(rng, lon, lat, variogram, count).T:
        field = Field(earth_centred(lon, lat), noise + effect * inside)
        fitted = field.fit_variogram(field.design(inside), VariogramChoice())
        naive = ttest_ind(field.values[inside], field.values[~inside]).pvalue
        model = FieldModel(field)
        plausible = model.variograms(fitted, model.design(inside), VariogramChoice(), silent)
        tests = FieldTests(model, fitted, plausible)
        yield basin_effects(tests, [np.flatnonzero(inside)]).each[0], naive


@pytest.mark.parametrize(
    "variogram",
    [Variogram(0.2, 0.3, 60), Variogram(0.05, 0.4, 150), Variogram(0.2, 0.3, 50, "spherical")],
)
def test_no_effect_is_seldom_called_significant(variogram):
    p_values = np.array([(c.p_value, naive) for c, naive in trials(variogram, 0, 400)])
    ours, t_test = (p_values < 0.05).mean(axis=0)
    assert ours <= 0.08
    assert t_test > 0.2


def test_a_planted_effect_is_recovered_within_its_error():
    found = np.array([(c.contrast, c.se) for c, _ in trials(Variogram(0.2, 0.3, 60), 0.7, 200)])
    assert found[:, 0].mean() == pytest.approx(0.7, abs=0.04)
    assert (np.abs(found[:, 0] - 0.7) < 1.96 * found[:, 1]).mean() >= 0.9


def test_holm_by_hand():
    found = holm(np.array([0.01, np.nan, 0.04, 0.03]))
    np.testing.assert_allclose(found, [0.03, np.nan, 0.06, 0.06])


def test_with_drift_the_surface_steps_at_the_edge():
    rng = np.random.default_rng(1)
    lon, lat = rng.uniform(0, 1, (2, 300))
    values = (lon < 0.5) + simulate.field(rng, lon, lat, Variogram(0.02, 0.03, 50))
    settings = Settings(drift=True, bounds=(0, 0, 1, 1), cell_km=1.11)
    surface = interpolate(lon, lat, values, [box(-1, -1, 0.5, 2)], settings)
    assert np.nanmedian(surface.value[:, 49] - surface.value[:, 50]) == pytest.approx(1, abs=0.15)
    assert "amplify" in surface.effects.verdict()
