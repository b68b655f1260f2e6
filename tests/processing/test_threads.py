"""Figures and studies, when QGIS has one thread to give."""

import subprocess
import sys

from macroseis.core.base.files import RESOURCES

AS_THE_DIALOG_RUNS_IT = """
import faulthandler, os, sys
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsProxyProgressTask
from macroseis.processing import runner

faulthandler.dump_traceback_later(120, exit=True)
runner.start()
QgsApplication.setMaxThreads(1)
task = QgsProxyProgressTask("holds the only thread")
QgsApplication.taskManager().addTask(task)
context = QgsProcessingContext()
context.setProject(QgsProject.instance())
runner.run("study", {"INPUT": "few.csv", "OUTPUT": "study"}, context)
os._exit(0)
"""


def test_figures_are_drawn_while_a_task_holds_the_only_thread(tmp_path):
    (tmp_path / "macroseis").symlink_to(RESOURCES.parent)
    (tmp_path / "few.csv").write_text("lon,lat,intensity\n-4,40,7\n-4.2,40,6\n-4,40.4,4\n")
    command = [sys.executable, "-c", AS_THE_DIALOG_RUNS_IT]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "study/figures/isoseismals.png").stat().st_size > 10_000
