import numpy as np

from macroseis.processing.layers.coast import on_land


def test_a_place_is_ashore_whatever_was_asked_before_it(qgis):
    madrid, lisbon, gorringe, paris, biscay = (
        (-3.7, 40.4),
        (-9.14, 38.7),
        (-11.5, 36.5),
        (2.35, 48.85),
        (-5, 45),
    )
    places = np.array([madrid, lisbon, gorringe, paris, biscay, madrid])
    assert on_land(*places.T).tolist() == [True, True, False, True, False, True]
    lon, lat = np.random.default_rng(0).uniform((-11, 35), (4, 45), (100, 2)).T
    alone = [on_land(lon[k : k + 1], lat[k : k + 1])[0] for k in range(100)]
    assert on_land(lon, lat).tolist() == alone
