"""What the Study dialog has beyond any other: its folder in view, a preview, and its result."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QObject, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from ..processing.study.open_project import is_open
from ..processing.translation import tr
from .preview import Preview
from .versions import wrappers_of


class StudyExtras(QObject):
    def __init__(self, dialog: Any, iface: Any) -> None:
        super().__init__(dialog)
        self._iface, self._wrappers = iface, wrappers_of(dialog)
        folder = self._wrappers["OUTPUT"]
        self._put_after("POINTS", folder.wrappedLabel(), folder.wrappedWidget())
        self.preview = Preview(dialog)
        self._put_after("LAW", self.preview)
        dialog.algorithmFinished.connect(self._finished)

    def _put_after(self, name: str, *widgets: Any) -> None:
        anchor = self._wrappers[name].wrappedWidget()
        layout = anchor.parentWidget().layout()
        for widget in reversed(widgets):  # with removeWidget, Python would own and delete them
            layout.insertWidget(layout.indexOf(anchor) + 1, widget)

    def _finished(self, worked: bool, results: dict[str, Any]) -> None:
        if worked and results.get("PROJECT"):  # once the dialog has let go of its context
            QTimer.singleShot(0, partial(show_study, self._iface, results))


def show_study(iface: Any, results: dict[str, Any]) -> None:
    """Open the project, unless the user would rather keep an unsaved one, and offer the report."""
    if not is_open(results["PROJECT"]) and iface.newProject(True):  # which asks
        iface.addProject(results["PROJECT"])
    files = {tr("Read the report"): results["HTML"], tr("Open its folder"): results["OUTPUT"]}
    offer_files(iface, tr("The study is finished."), files)


def offer_files(iface: Any, news: str, files: dict[str, str]) -> None:
    """A message that stays, with a button to open each file."""
    bar = iface.messageBar()
    message = bar.createMessage("Macroseis", news)
    for text, path in files.items():
        button = QPushButton(text, message)
        button.clicked.connect(partial(_open, path))
        message.layout().addWidget(button)
    bar.pushWidget(message, Qgis.MessageLevel.Success, 0)


def _open(path: str, *_: Any) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))
