import numpy as np
import pytest

from macroseis.core.geometry import coast
from macroseis.core.geometry.coast import land, on_land
from macroseis.core.geometry.polygons import area_km2, members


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


def test_the_fine_coast_keeps_the_ports_ashore_and_the_estuaries_wet(qgis):
    ashore = {"Cádiz": (-6.295, 36.53), "Gibraltar": (-5.347, 36.135), "Madrid": (-3.7, 40.4)}
    at_sea = {"the Tagus": (-9.03, 38.76), "the strait": (-5.6, 35.96), "Gorringe": (-11.5, 36.5)}
    (held,) = members([land((-12, 35, 0, 42))], *np.array([*ashore.values(), *at_sea.values()]).T)
    assert held.tolist() == [0, 1, 2]
    assert coast.FILE.stat().st_size < 2e6


@pytest.mark.parametrize(
    "box, km2", [((8, 38.8, 10, 41.28), 24_100), ((23.4, 34.7, 26.4, 35.8), 8_340)]
)
def test_sardinia_and_crete_have_their_areas(box, km2):
    assert area_km2(coast.fine_land(box)) == pytest.approx(km2, rel=0.02)


def test_a_box_cuts_the_same_land_whatever_its_size():
    from shapely.geometry import box

    whole, rng = coast.fine_land((-12, 34, 20, 48)), np.random.default_rng(0)
    for west, south in rng.uniform((-10, 35), (15, 44), (15, 2)).tolist():
        own = west, south, west + 3, south + 2
        assert coast.fine_land(own).area == pytest.approx(whole.intersection(box(*own)).area)
