"""The button that updates the study whose project is open."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QTimer

from ..core.base.errors import InputError
from ..core.folders.draft import finish_moves
from ..processing.study.folder import PACKAGE, PROJECT
from ..processing.translation import tr
from .study_dialog import show_study


def open_study() -> Path | None:
    file = Path(QgsProject.instance().fileName())
    return file.parent if file.name == PROJECT and file.with_name(PACKAGE).is_file() else None


def make_whole() -> None:
    """If the study that has been opened was left in the middle of a move, finish that."""
    project = QgsProject.instance()
    file = Path(project.fileName())
    with suppress(InputError, OSError):  # another run is at work there, or it cannot be written
        if file.name == PROJECT and finish_moves(file.parent):
            QTimer.singleShot(0, project.read)


class _Errors(QgsProcessingFeedback):
    last = ""

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.last = error


class Updater:
    """It holds what the task only points to."""

    def __init__(self, iface: Any) -> None:
        self._iface, self.is_busy = iface, False

    def start(self, folder: Path, undo: bool = False) -> None:
        if self.is_busy:
            return
        algorithm = QgsApplication.processingRegistry().algorithmById("macroseis:updatestudy")
        self._context, self._feedback, self.is_busy = QgsProcessingContext(), _Errors(), True
        self._context.setProject(QgsProject.instance())
        values = {"STUDY": str(folder), "UNDO": undo}
        task = QgsProcessingAlgRunnerTask(algorithm, values, self._context, self._feedback)
        task.executed.connect(self._finished)
        QgsApplication.taskManager().addTask(task)
        self._iface.messageBar().pushInfo(algorithm.displayName(), tr("It runs in the background."))

    def _finished(self, worked: bool, results: dict[str, Any]) -> None:
        self.is_busy = False
        if worked and results.get("PROJECT"):
            show_study(self._iface, results)
        elif self._feedback.last:
            self._iface.messageBar().pushCritical("Macroseis", self._feedback.last)
