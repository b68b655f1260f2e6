"""A long session in a random order, to provoke the faults of threads. See scripts/soak.

    soak.py SEED ROUNDS

All the data are simulated. A fault is an assertion that fails, or the death of this process.
"""

import faulthandler
import gc
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pyproj
from osgeo import gdal, ogr, osr
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateTransform,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, QObject, QThreadPool

from macroseis.processing import runner
from macroseis.tests.layers import Log
from macroseis.tests.recipes import destinations, recipes

POISON = {"MALLOC_PERTURB_": "165", "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0"}
"""With these in its environment, a process that uses freed memory finds it overwritten."""
_SYSTEMS = (4326, 4258, 4230, 3857, 3763, 25829, 25830, 32629, 32630, 23029, 3035)
_BUSY = "import os, sys\nwhile os.getppid() == int(sys.argv[1]): pass"


def in_background(name, values, cancel_at=None):
    """Run an algorithm as the desktop does. It gives the results, or None if it was cancelled."""
    context, log, loop, ended = QgsProcessingContext(), Log(), QEventLoop(), []
    context.setProject(QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().algorithmById(f"macroseis:{name}")
    task = QgsProcessingAlgRunnerTask(algorithm, values, context, log)
    task.executed.connect(lambda *outcome: (ended.extend(outcome), loop.quit()))
    if cancel_at is not None:
        log.progressChanged.connect(lambda percent: percent >= cancel_at and log.cancel())
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    if log.isCanceled():
        return None
    assert ended[0], (name, log.lines[-3:])
    return ended[1]


def stored_systems(package):
    """The EPSG code of each table that has a geometry, as the file itself has it."""
    store = ogr.Open(str(package))
    spatial = [table for table in store if table.GetGeomType() != ogr.wkbNone]
    systems = {table.GetName(): table.GetSpatialRef() for table in spatial}
    return {name: crs and crs.GetAuthorityCode(None) for name, crs in systems.items()}


def strays():
    """The Qt objects that Python holds, and that belong to some thread other than this."""
    alive = (each for each in gc.get_objects() if isinstance(each, QObject))
    here = QgsApplication.instance().thread()
    return [each for each in alive if not sip.isdeleted(each) and each.thread() is not here]


class Session:
    def __init__(self, folder, seed):
        self.folder, self.random, self.count = folder, random.Random(seed), 0
        self.recipes = recipes(folder)[0]
        self.studies = []

    def fresh(self, name=""):
        self.count += 1
        return self.folder / f"{self.count}{name}"

    def felt_in(self, code):
        """Written by GDAL alone, so that QGIS first meets its CRS in a worker."""
        rng = np.random.default_rng(code)
        lon, lat = rng.uniform(-8.5, -7.5, 12), rng.uniform(38.5, 39.5, 12)
        km = pyproj.Geod(ellps="WGS84").inv(lon, lat, np.full(12, -8), np.full(12, 39))[2] / 1000
        systems = [osr.SpatialReference() for _ in range(2)]
        for crs, number in zip(systems, (4326, code)):
            crs.ImportFromEPSG(number)
            crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        transform, file = osr.CoordinateTransformation(*systems), self.fresh(".gpkg")
        store = ogr.GetDriverByName("GPKG").CreateDataSource(str(file))
        table = store.CreateLayer("felt", systems[1], ogr.wkbPoint)
        table.CreateField(ogr.FieldDefn("intensity", ogr.OFTReal))
        for x, y, distance in zip(lon, lat, km):
            row = ogr.Feature(table.GetLayerDefn())
            east, north, _ = transform.TransformPoint(x, y)
            row.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT({east} {north})"))
            row["intensity"] = round(8 - distance / 15)
            table.CreateFeature(row)
        return str(file), km

    def algorithm(self, cancel_at=None):
        name = self.random.choice(sorted(self.recipes))
        outputs = destinations(runner.create(name), self.fresh())
        if in_background(name, {**self.recipes[name], **outputs}, cancel_at) is not None:
            assert all(Path(file).exists() for file in outputs.values()), name

    def cancelled(self):
        self.algorithm(self.random.uniform(1, 90))

    def download(self):
        name = self.random.choice(["findearthquakes", "downloadintensities"])
        values = {**self.recipes[name], "REFRESH": True, "OUTPUT": str(self.fresh(".gpkg"))}
        assert set(stored_systems(in_background(name, values)["OUTPUT"]).values()) == {"4326"}

    def another_crs(self):
        """Twice, with the main thread using the CRS, and the pool's threads ending, in between."""
        code = self.random.choice(_SYSTEMS)
        for _ in range(2):
            (points, km), file = self.felt_in(code), self.fresh(".gpkg")
            origin = {"EPICENTRE": "-8,39 [EPSG:4326]", "SIZE": 6}
            in_background("residuals", {"POINTS": points, **origin, "OUTPUT": str(file)})
            assert list(stored_systems(file).values()) == [str(code)]
            layer = QgsVectorLayer(str(file), "", "ogr", QgsVectorLayer.LayerOptions(False))
            assert np.allclose([row["dist_km"] for row in layer.getFeatures()], km, atol=0.3)
            QgsCoordinateTransform(layer.crs(), layer.crs(), QgsProject.instance())
            assert layer.crs().toWkt()
            self.idle()

    def study(self):
        folder = self.fresh()
        values = {"POINTS": self.felt_in(self.random.choice(_SYSTEMS))[0], "OUTPUT": str(folder)}
        in_background("study", values)
        self.studies.append(folder)
        assert None not in stored_systems(folder / "study.gpkg").values()

    def update(self):
        """As the button does it: with the study's project open."""
        if not self.studies:
            self.study()
        folder, project = self.random.choice(self.studies), QgsProject.instance()
        assert project.read(str(folder / "study.qgz"))
        self.idle()
        in_background("updatestudy", {"STUDY": str(folder)}, self.random.choice([None, None, 50]))
        spatial = [layer for layer in project.mapLayers().values() if layer.isSpatial()]
        assert all(layer.isValid() and layer.crs().toWkt() for layer in spatial)
        assert None not in stored_systems(folder / "study.gpkg").values()
        del spatial
        project.clear()

    def styled(self):
        """QGIS 3.22 itself uses freed memory to load a stored style, so there it is not asked."""
        options = QgsVectorLayer.LayerOptions(Qgis.QGIS_VERSION_INT >= 34400)
        files = [
            self.recipes["locate"]["POINTS"],
            *(f"{own}/study.gpkg|layername=points" for own in self.studies),
        ]
        layer = QgsVectorLayer(self.random.choice(files), "", "ogr", options)
        assert layer.featureCount() > 0
        layer.cycle = layer  # so that only the collector closes it

    def collect(self):
        gc.collect()

    def idle(self):
        """The pool's threads end, as they do half a minute after their last task."""
        manager = QgsApplication.taskManager()
        pool = getattr(manager, "threadPool", QThreadPool.globalInstance)()
        while manager.countActiveTasks():
            QgsApplication.processEvents()
        assert pool.waitForDone(60_000)
        time.sleep(0.05)  # a thread's own C++ objects go after it has been waited for


def soak(seed, rounds):
    """Each round has every kind of action, in an order of its own."""
    actions = ["algorithm"] * 3 + ["cancelled", "download", "styled", "collect"] * 2
    actions += ["another_crs", "study", "update", "idle"]
    with tempfile.TemporaryDirectory() as folder:
        session = Session(Path(folder), seed)
        gc.freeze()  # or each collection searches all the libraries again
        for number in range(rounds):
            for action in session.random.sample(actions, len(actions)):
                print(f"seed {seed}, round {number + 1}: {action}", flush=True)
                getattr(session, action)()
                assert not strays(), strays()


if __name__ == "__main__":
    faulthandler.enable()
    faulthandler.dump_traceback_later(600 * int(sys.argv[2]), exit=True)
    profile = tempfile.TemporaryDirectory()
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile.name)
    gdal.DontUseExceptions()
    runner.start()
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    busy = subprocess.Popen([sys.executable, "-c", _BUSY, str(os.getpid())])
    status = 1
    try:
        soak(*map(int, sys.argv[1:]))
        status = 0
    except BaseException:
        sys.excepthook(*sys.exc_info())
    busy.kill()
    profile.cleanup()
    sys.stderr.flush()
    os._exit(status)  # QGIS can crash while the interpreter shuts down
