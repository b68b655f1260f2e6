import numpy as np
import pytest

from macroseis.core.felt.observations import Observations
from macroseis.core.geometry.geodesy import destination, east_north
from macroseis.core.location.prior import TERMS, Prior


def test_each_term_has_its_value_for_a_ring_of_equal_reports():
    lon, lat = destination(-8, 39, np.arange(0, 360, 3), 40)
    ring = Observations(lon, lat, np.full(120, 6.0), np.full(120, 0.25))
    nodes = np.array([[0, 0], [0, 4000]], "f4")
    km2 = ((nodes[:, :, None] - east_north((-8, 39), lon, lat)) ** 2).sum(axis=1)
    terms = Prior((-8, 39), ring, ring).terms(nodes, km2)
    middle, far = (dict(zip(TERMS, values)) for values in np.transpose(terms))
    assert middle == pytest.approx(
        {
            "closeness": -np.log(np.hypot(40, 10)),
            "outside": 0,
            "crowding": -np.log(40**2 + (40**2 + 5**2) / 4),
            "nearness": -np.log(np.hypot(40, 5)),
            "centring": 0,
            "surround": 0,
        },
        abs=1e-4,
    )
    assert (far["outside"], far["surround"]) == pytest.approx((1, -1), abs=1e-3)
    assert far["centring"] == pytest.approx(-np.log1p(4000**2 / (40**2 + 5**2)), abs=1e-4)
