"""What the Study dialog shows of a file before the run, and where a wrong column is put right."""

from __future__ import annotations

from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from threading import Event
from typing import Any

from qgis.core import QgsProcessingFeedback
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QGridLayout,
    QLabel,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ..core.base.errors import CancelledError, MacroseisError
from ..core.base.messages import message_of
from ..core.readers.glance import Glance, glance
from ..processing.compat import plain, quiet_gdal
from ..processing.inputs import files
from ..processing.job import Job
from ..processing.study.sources import READING
from ..processing.translation import tr
from .versions import wrappers_of

_ROLES = ("lon", "lat", "intensity", "event", "place")
_WATCHED = ("INPUT", "FOLDER", *READING)
_PAUSE_MS, _POLL_MS = 300, 50


def _look(paths: Any, options: Any, stop: Event) -> Glance:
    def progress(_: float) -> None:
        if stop.is_set():
            raise CancelledError

    with quiet_gdal():
        return glance(paths, options, progress)


class Preview(QWidget):
    """The file is read in another thread; a newer choice stops the reading of an older one."""

    def __init__(self, dialog: Any) -> None:
        super().__init__(dialog.mainWidget())
        self._algorithm, self._wrappers = dialog.algorithm(), wrappers_of(dialog)
        self._context = dialog.mainWidget().processing_context
        self._reading: Future[Glance] | None = None
        self._stop = Event()
        self.summary, self.rows, self._lists = QLabel(self), QTableWidget(self), QWidget(self)
        self.summary.setTextFormat(Qt.TextFormat.PlainText)
        self.summary.setWordWrap(True)
        self.rows.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.rows.verticalHeader().hide()
        self.columns = {role: QComboBox(self._lists) for role in _ROLES}
        grid = QGridLayout(self._lists)
        grid.setContentsMargins(0, 0, 0, 0)
        for k, (role, box) in enumerate(self.columns.items()):
            label = self._algorithm.parameterDefinition(f"{role.upper()}_COLUMN").description()
            grid.addWidget(QLabel(label, self._lists), 2 * (k // 2), k % 2)
            grid.addWidget(box, 2 * (k // 2) + 1, k % 2)
            box.setSizeAdjustPolicy(box.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.activated.connect(partial(self._correct, role))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in (self.summary, self._lists, self.rows):
            layout.addWidget(part)
        self._pause, self._poll = QTimer(self), QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._read)
        self._poll.timeout.connect(self._collect)
        for name in _WATCHED:
            self._wrappers[name].widgetValueHasChanged.connect(self._changed)
        self.hide()

    def is_busy(self) -> bool:
        return bool(self._pause.isActive() or self._poll.isActive())

    def _changed(self, *_: Any) -> None:
        self._stop.set()
        self._poll.stop()
        self._pause.start(_PAUSE_MS)

    def _correct(self, role: str, *_: Any) -> None:
        chosen = self.columns[role].currentData()
        self._wrappers[f"{role.upper()}_COLUMN"].setParameterValue(chosen, self._context)
        self._changed()

    def _words(self, message: str) -> str:
        return Job(self._algorithm, {}, self._context, QgsProcessingFeedback()).words(message)

    def _read(self) -> None:
        values = {name: plain(self._wrappers[name].parameterValue()) for name in _WATCHED}
        job = Job(self._algorithm, values, self._context, QgsProcessingFeedback())
        self.setVisible(job.given("INPUT") or job.given("FOLDER"))
        try:
            paths, options = files.given_paths(job), files.read_options(job)
        except MacroseisError as error:
            self._show(Glance([message_of(error)], refused=True))
            return
        self.summary.setText(tr("Reading…"))
        self._stop, pool = Event(), ThreadPoolExecutor(1)
        self._reading = pool.submit(_look, paths, options, self._stop)
        pool.shutdown(wait=False)
        self._poll.start(_POLL_MS)

    def _collect(self) -> None:
        if self._reading is not None and self._reading.done():
            self._poll.stop()
            self._show(self._reading.result())

    def _show(self, seen: Glance) -> None:
        self.summary.setText(" ".join(map(self._words, seen.said)))
        self.summary.setStyleSheet("color: #b03000" if seen.refused else "")
        self._lists.setVisible(bool(seen.header))
        for role, box in self.columns.items():
            box.clear()
            box.addItem(tr("(found by itself)"), "")
            for number, name in enumerate(seen.header, 1):
                is_plain = name and not name.isdigit() and seen.header.count(name) == 1
                box.addItem(name or str(number), name if is_plain else str(number))
            own = plain(self._wrappers[f"{role.upper()}_COLUMN"].parameterValue())
            found = box.findData(own) if own else box.findText(seen.columns.get(role, ""))
            box.setCurrentIndex(max(found, 0))
        self.rows.setVisible(bool(seen.rows))
        self.rows.setColumnCount(len(seen.titles))
        self.rows.setRowCount(len(seen.rows))
        self.rows.setHorizontalHeaderLabels(seen.titles)
        for k, row in enumerate(seen.rows):
            for column, cell in enumerate(row):
                self.rows.setItem(k, column, QTableWidgetItem(cell))
        self.rows.resizeColumnsToContents()
        self.rows.resizeRowsToContents()
        across = self.rows.horizontalHeader().sizeHint().height()
        self.rows.setFixedHeight(self.rows.verticalHeader().length() + 2 * across)
