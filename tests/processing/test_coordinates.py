import threading
import time

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext
from qgis.PyQt.QtCore import QCoreApplication

from macroseis.processing.layers.coordinates import Reprojection
from macroseis.tests.layers import opened, points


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


def test_a_worker_leaves_no_crs_to_be_stripped_when_its_thread_ends(qgis):
    from qgis.core import QgsProcessingFeedback

    from macroseis.processing.running import at_work

    made = []

    def work():
        with at_work(QgsProcessingFeedback()):
            made.append(QgsCoordinateReferenceSystem("EPSG:32619"))

    thread = threading.Thread(target=work)
    thread.start()
    thread.join()
    time.sleep(0.2)
    QCoreApplication.processEvents()  # the collector is woken again on this thread
    assert "UTM zone 19N" in made[0].toWkt()


def test_a_layer_whose_crs_was_stripped_gives_an_output_that_has_one(run, tmp_path):
    made = []
    thread = threading.Thread(target=lambda: made.append(reprojection("EPSG:32620").crs))
    thread.start()
    thread.join()
    time.sleep(0.2)
    felt = points([5e5, 5.1e5], [2e6, 2e6], intensity=[6.0, 5.0])
    felt.setCrs(made[0])
    origin = {"EPICENTRE": "-63,18 [EPSG:4326]", "SIZE": 6}
    file = run("residuals", POINTS=felt, OUTPUT=tmp_path / "out.gpkg", **origin)["OUTPUT"]
    assert opened(file).crs().authid() == "EPSG:32620"


def test_one_impossible_point_spoils_no_other(qgis):
    lon, _ = reprojection("EPSG:32629").lonlat(np.array([5e5, 1e30, np.nan, 5e5]), np.zeros(4))
    np.testing.assert_allclose(lon, [-9, np.nan, np.nan, -9])
