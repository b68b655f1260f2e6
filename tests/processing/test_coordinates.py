import threading
import time

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from macroseis.processing.layers.coordinates import Reprojection


def reprojection(code):
    return Reprojection(QgsCoordinateReferenceSystem(code), QgsCoordinateTransformContext())


def test_transforms_outlive_the_thread_that_first_made_them(qgis):
    found, used, release = [], threading.Event(), threading.Event()

    def work():  # UTM zone 17, which no other test may use first
        found.append(reprojection("EPSG:32617").lonlat(np.array([5e5]), np.array([0.0]))[0][0])

    first = threading.Thread(target=lambda: (work(), used.set(), release.wait(30)))
    first.start()
    used.wait(30)
    work()
    release.set()
    first.join()
    time.sleep(0.2)  # the thread's C++ objects go after join returns
    later = threading.Thread(target=work)
    later.start()
    later.join()
    assert found == pytest.approx([-81] * 3)


def test_a_crs_outlives_the_thread_that_made_it(qgis):
    made = []
    thread = threading.Thread(target=lambda: made.append(reprojection("EPSG:32618")))
    thread.start()
    thread.join()
    time.sleep(0.2)
    assert made[0].lonlat(np.array([5e5]), np.array([0.0]))[0] == pytest.approx([-75])


def test_one_impossible_point_spoils_no_other(qgis):
    lon, _ = reprojection("EPSG:32629").lonlat(np.array([5e5, 1e30, np.nan, 5e5]), np.zeros(4))
    np.testing.assert_allclose(lon, [-9, np.nan, np.nan, -9])
