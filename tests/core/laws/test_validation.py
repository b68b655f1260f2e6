import dataclasses

import numpy as np
import pytest

from macroseis.core.felt.observations import Paths
from macroseis.core.laws.catalogue import get_law
from macroseis.core.laws.law import Law
from macroseis.core.laws.validation import validate

LAW = get_law("le_goff_2014")


def drawn(rng, sigma, count=400):
    size, km = rng.uniform(4.8, 6, count), np.exp(rng.uniform(2.5, 5, count))
    intensity = np.round(LAW.formula(size, km) + rng.normal(0, sigma, count)).clip(1, 12)
    return Paths(np.arange(count) % 20, size, np.full(count, 10.0), km, intensity)


def test_a_case_worked_by_hand():
    # I = I0 − 1 − 0.05·R and σ = 1. With I0 VII–VIII, the means are 6 or 7 at 0 km and 5 or 6 at
    # 20 km. For threshold VII, G = (Φ(−0.5) + Φ(0.5))/2 = 0.5 and (Φ(−1.5) + Φ(−0.5))/2 = 0.18767.
    law = Law("x", "x", "log_linear", {"constant": -1, "size": 1, "d": -0.05}, "I0", sigma=1.0)
    paths = Paths(
        np.zeros(2, int), np.full(2, 7.5), np.zeros(2), np.array([0, 20.0]), np.array([7, 6.5])
    )
    row = next(t for t in validate(paths, law).thresholds if t.threshold == 7)
    assert (row.n_obs, row.sd_obs) == (1.5, 0.5)
    assert (row.n_exp, row.sd_exp) == pytest.approx((0.68767, 0.63439), abs=1e-5)
    assert row.z == pytest.approx(1.00568, abs=1e-5)


def test_a_true_law_is_rejected_about_one_time_in_twenty():
    rng = np.random.default_rng(0)
    tests = [validate(drawn(rng, LAW.sigma), LAW) for _ in range(600)]
    assert 0.025 <= np.mean([test.rejected for test in tests]) <= 0.075
    rows = [row.rejected for test in tests for row in test.thresholds if row.testable]
    assert 0.035 <= np.mean(rows) <= 0.06


@pytest.mark.parametrize("sigma", [0.25, 1.3])
def test_a_wrong_sigma_is_rejected(sigma):
    paths = drawn(np.random.default_rng(1), LAW.sigma, 3000)
    assert validate(paths, dataclasses.replace(LAW, sigma=sigma)).rejected


def test_allowing_for_unreported_weak_degrees_clears_a_true_law():
    paths = drawn(np.random.default_rng(2), LAW.sigma, 3000)
    reported = paths.take(paths.intensity >= 4)
    assert validate(reported, LAW).rejected
    assert not validate(reported, LAW, reported_from=4).rejected
