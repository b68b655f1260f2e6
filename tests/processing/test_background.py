"""What must hold while a worker runs."""

import gc
import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QObject

from macroseis.processing import translation
from macroseis.processing.runner import create
from macroseis.tests.layers import Log
from macroseis.tests.recipes import BENAVENTE, destinations, recipes
from macroseis.tests.soak import POISON


def in_background(algorithm, values, log=None):
    context, log, loop, ended = QgsProcessingContext(), log or Log(), QEventLoop(), []
    context.setProject(QgsProject.instance())
    task = QgsProcessingAlgRunnerTask(algorithm, values, context, log)
    task.executed.connect(lambda worked, results: (ended.append((worked, results)), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert ended[0][0], log.lines[-3:]
    return ended[0][1]


def test_no_worker_frees_the_main_threads_objects(run, tmp_path):
    freed_in = set()

    class ClosedDialog(QObject):
        def __del__(self):
            freed_in.add(threading.current_thread() is threading.main_thread())

    class Littering(Log):
        """Each line of the log leaves one as garbage, as closing a dialog does."""

        def pushInfo(self, text):
            if dialogs:
                dialogs.pop()

    felt, dialogs = run("importintensities", INPUT=BENAVENTE)["OUTPUT"], []
    values = {"POINTS": felt, "CENTRE": "memory:", "REPORT": str(tmp_path / "r.html")}
    thresholds = gc.get_threshold()
    try:
        for _ in range(3):
            dialogs[:] = [ClosedDialog() for _ in range(3)]
            for k in range(3):
                dialogs[k].cycle = dialogs[k]
            gc.set_threshold(200, 2, 2)
            in_background(create("locate"), values, Littering())
            gc.collect()
    finally:
        gc.set_threshold(*thresholds)
    assert freed_in == {True}
    assert gc.isenabled()


@pytest.mark.usefixtures("undrawn")
def test_every_model_runs_as_an_exported_script(run, tmp_path):
    from qgis.core import QgsProcessing

    for number, (name, values) in enumerate(recipes(tmp_path)[1].items()):
        model, space = create(name), {}
        kind = QgsProcessing.PythonOutputType.PythonQgsProcessingAlgorithmSubclass
        exec("\n".join(model.asPythonCode(kind, 4)), space)
        script = list(space.values())[-1]().create()
        defaults = {p.name(): p.defaultValue() for p in script.parameterDefinitions()}
        outputs = destinations(script, tmp_path / str(number))
        outputs.update({key: f"{tmp_path}/{number}.pdf" for key in outputs if key == "Map"})
        results = in_background(script, {**defaults, **values, **outputs})
        assert set(results) == set(outputs), name


def test_a_broken_translation_gives_english_and_names_its_file(qgis, tmp_path, monkeypatch):
    (tmp_path / "es.ts").write_text("<TS><message><source>a & b</source></message></TS>")
    monkeypatch.setattr(translation, "file_of", lambda code: tmp_path / "es.ts")
    heard = []
    connection = QgsApplication.messageLog().messageReceived.connect(lambda t, *_: heard.append(t))
    translation._catalogue.cache_clear()
    try:
        with translation.speaking("es"):
            assert translation.tr("Law") == "Law"
    finally:
        translation._catalogue.cache_clear()
        QgsApplication.messageLog().disconnect(connection)
    assert "es.ts" in heard[0]


@pytest.mark.parametrize(("count", "text"), [(1, "1 terremoto"), (2, "2 terremotos")])
def test_a_translation_has_plurals(qgis, count, text):
    with translation.speaking("es"):
        assert translation.tr("Study of {count:,} earthquakes", count=count).endswith(text)


def test_a_short_soak_in_poisoned_memory(tmp_path):
    (tmp_path / "macroseis").symlink_to(Path(__file__).resolve().parents[2])
    paths = os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")])
    done = subprocess.run(
        [sys.executable, "-m", "macroseis.tests.soak", "1", "1"],
        cwd=tmp_path,
        env={**os.environ, **POISON, "PYTHONPATH": paths},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout[-500:] + done.stderr[-3000:]
