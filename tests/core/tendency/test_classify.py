import numpy as np
import pytest

from macroseis.core.tendency.classify import classify


def radii(**km):
    return np.array([km.get(f"r{degree}", np.nan) for degree in range(2, 13)], dtype=float)


@pytest.mark.parametrize(
    "km, tendency",
    [(20, "very_high"), (20.1, "high"), (60, "medium"), (80, "low"), (81, "very_low")],
)
def test_the_third_radius_is_that_of_two_degrees_below_i0(km, tendency):
    assert classify(7, radii(r5=km)).tendency == tendency


def test_a_disagreement_is_settled_between_the_two():
    found = classify(8, radii(r6=15, r5=200))
    assert found.tendency in ("very_high", "very_low")
    assert "lower rms" in found.basis


def test_b3_is_the_slope_of_an_exact_exponential():
    km = {f"r{degree}": np.log(8 / degree) / 0.01 for degree in (7, 6, 5)}
    assert classify(8, radii(**km)).b3 == pytest.approx(0.01)


def test_one_outer_radius_cannot_classify():
    found = classify(8, radii(r3=100))
    assert found.tendency is None
    assert "one radius only" in found.basis


def test_doubts():
    assert classify(6, radii(r7=5, r5=50, r4=30)).doubts == (
        "radii shrink outward",
        "isoseismal VII is above I0 VI",
    )
