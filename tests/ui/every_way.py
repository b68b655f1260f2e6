"""Every algorithm, model and menu entry by each way in, run in the desktop by test_desktop.py.

All are enumerated, so a new one that has no recipe fails.
"""

from pathlib import Path

import processing
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.tools.dataobjects import createContext
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMenu


def ours(models):
    found = QgsApplication.processingRegistry().providerById("macroseis").algorithms()
    return [a for a in found if isinstance(a, QgsProcessingModelAlgorithm) == models]


def first_output(algorithm, folder):
    output = algorithm.destinationParameterDefinitions()[0]
    path = folder / f"{algorithm.name()}.{output.defaultFileExtension()}".rstrip(".")
    folder.mkdir(exist_ok=True)
    return output.name(), path


def in_batch(desktop, algorithm, values):
    """With only its first output filled."""
    dialog = BatchAlgorithmDialog(algorithm.create(), desktop.window)
    dialog.show()
    panel, context = dialog.mainWidget(), createContext()
    for name, value in values.items():
        panel.wrappers[0][panel.parameter_to_column[name]].setParameterValue(value, context)
    if algorithm.name() == "updatestudy":  # which has no output to name
        path = Path(values["STUDY"], "report.html")
        path.unlink()
    else:
        name, path = first_output(algorithm, desktop.folder / "batch")
        panel.tblParameters.cellWidget(1, panel.parameter_to_column[name]).setValue(str(path))
    dialog.runButton().click()
    desktop.wait(dialog.runButton().isEnabled)  # newer versions run it in the background
    said = [item.text() for item in dialog.messageBar().items()]
    assert path.exists(), (algorithm.name(), said, desktop.log(dialog))
    dialog.close()


def in_dialog_and_again(desktop, algorithm, values):
    """With the dialog's own defaults; then opened from the command that the history keeps."""
    dialog = desktop.fill(desktop.dialog(algorithm.name()), **values)
    given = dialog.createProcessingParameters()
    command = algorithm.asPythonCommand(given, createContext())
    with desktop.answering("Discard"):
        assert desktop.press_run(dialog)
        desktop.wait()

    def reopen():
        script = command.replace("processing.run(", "processing.execAlgorithmDialog(")
        exec(script, {"processing": processing, **vars(__import__("qgis.core").core)})

    again = desktop.in_dialog(reopen, lambda dialog: dialog.createProcessingParameters())
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        if not definition.isDestination():
            texts = [
                definition.valueAsPythonString(x[name], createContext()) for x in (given, again)
            ]
            assert texts[0] == texts[1], (algorithm.name(), name, texts)


def in_builder(desktop, action, values):
    action.trigger()
    desktop.wait(lambda: desktop.window_with("autogenerate_parameter_name"))
    builder = desktop.window_with("autogenerate_parameter_name")
    assert builder.model().name() == action.text()
    assert builder.model().validate() == (True, [])
    results = desktop.in_dialog(
        builder.actionRun().trigger, lambda d: desktop.press_run(desktop.fill(d, **values))
    )
    assert len(results["CHILD_RESULTS"]) == len(builder.model().childAlgorithms())
    with desktop.answering("Discard"):
        builder.close()


class Browser(QObject):
    opened = None

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened = url.toLocalFile()


def other_entries(desktop):
    """Each entry that opens a dialog ends in an ellipsis; each other one has its own check."""
    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser, "open")
    checks = {
        "macroseis_example": lambda: QgsProject.instance().layoutManager().layouts(),
        "macroseis_plot": lambda: desktop.find("macroseisDock").isVisible(),
        "macroseis_place": lambda: desktop.find("macroseisPlacePanel").isVisible(),
        "macroseis_draw": lambda: desktop.iface.activeLayer().isEditable(),
        "macroseis_measure": lambda: desktop.iface.messageBar().items(),
        "macroseis_manual": lambda: browser.opened and Path(browser.opened).is_file(),
    }
    menu = desktop.find("macroseisMenu")
    downloads, _ = menu.findChildren(QMenu)
    for action in (*menu.actions(), *downloads.actions()):
        if action.text().endswith("…"):
            name = desktop.in_dialog(action.trigger, lambda dialog: dialog.algorithm().name())
            is_own = action.objectName() == f"macroseis_{name}" or action.text() == f"{name}…"
            assert is_own or name == "downloadintensities"
        elif action.objectName() in ("macroseis_update", "macroseis_undo"):  # they ask for a study
            assert (
                desktop.in_dialog(action.trigger, lambda d: d.algorithm().name()) == "updatestudy"
            )
        elif not action.isSeparator() and action.menu() is None:
            with desktop.answering("Discard"):
                action.trigger()
            desktop.wait(checks[action.objectName()])
    QDesktopServices.unsetUrlHandler("file")


def steps(desktop):
    desktop.install()
    desktop.lend_tests()
    from macroseis.tests.recipes import recipes

    (desktop.folder / "inputs").mkdir()
    algorithms, models = recipes(desktop.folder / "inputs")
    part = desktop.settings["part"]
    if part == "builder":
        actions = desktop.find("macroseisMenu").findChildren(QMenu)[1].actions()
        assert {action.text() for action in actions} == {model.name() for model in ours(True)}
        for action in actions:
            in_builder(desktop, action, models[action.text()])
            QgsProject.instance().clear()
        other_entries(desktop)
        return
    for algorithm in ours(False):
        run = in_batch if part == "batch" else in_dialog_and_again
        run(desktop, algorithm, algorithms[algorithm.name()])
        QgsProject.instance().clear()
