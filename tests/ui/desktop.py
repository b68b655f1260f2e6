"""Starting the real QGIS desktop under Xvfb, and working it as a user does."""

import faulthandler
import fcntl
import json
import os
import socket
import struct
import subprocess
import sys
import time
import traceback
from contextlib import contextmanager, suppress
from pathlib import Path


def drive(script, plugin_zip, folder, **settings):
    """Run a file's ``steps(desktop)`` in a new profile, and return the errors that it met."""
    folder.mkdir(parents=True, exist_ok=True)
    settings = {"zip": plugin_zip, "folder": folder, "script": script, **settings}
    starter = folder / "start.py"
    starter.write_text(f"import runpy; runpy.run_path({__file__!r})['inside']()\n")
    environment = {
        k: v for k, v in os.environ.items() if k not in ("QGIS_CUSTOM_CONFIG_PATH", "PYTHONPATH")
    }
    environment.update(QT_QPA_PLATFORM="xcb", HOME=str(folder))
    environment["MACROSEIS_DESKTOP"] = json.dumps(settings, default=str)
    command = [
        *("xvfb-run", "-a", "-s", "-screen 0 1440x900x24", "timeout", "420"),
        *("qgis", "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", starter),
    ]
    if subprocess.run(["unshare", "-n", "true"], capture_output=True).returncode == 0:
        command = ["unshare", "-n", *command]  # QGIS would fetch its news feed
        environment["MACROSEIS_OWN_NETWORK"] = "1"
    done = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True)
    if not (folder / "errors.json").exists():
        return [f"QGIS ended with status {done.returncode}: {done.stderr[-3000:]} {_trace(folder)}"]
    return json.loads((folder / "errors.json").read_text())


def _trace(folder):
    crash = folder / "crash.txt"
    return crash.read_text()[:3000] if crash.exists() else ""


class Desktop:
    def __init__(self, settings):
        from qgis.utils import iface

        self.iface, self.window, self.settings = iface, iface.mainWindow(), settings
        self.folder = Path(settings["folder"])

    def wait(self, until=None, seconds=0.3):
        from qgis.PyQt.QtCore import QCoreApplication, QEvent
        from qgis.PyQt.QtTest import QTest

        deadline = time.monotonic() + (180 if until else seconds)
        while time.monotonic() < deadline and not (until and until()):
            QTest.qWait(20)
            QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        assert until is None or until(), "waited in vain"

    def install(self):
        import pyplugin_installer

        pyplugin_installer.instance().installFromZipFile(self.settings["zip"])

    def lend_tests(self):
        """Let the installed plugin find the tests' helpers, which its ZIP does not hold."""
        sys.modules["macroseis"].__path__.append(str(Path(__file__).parents[2]))

    def find(self, name):
        from qgis.PyQt.QtCore import QObject

        return self.window.findChild(QObject, name)

    def layer(self, name):
        from qgis.core import QgsProject

        return QgsProject.instance().mapLayersByName(name)[0]

    def dialog(self, algorithm, values=None):
        import processing

        dialog = processing.createAlgorithmDialog(f"macroseis:{algorithm}", values or {})
        dialog.show()
        self.wait()
        return dialog

    def window_with(self, attribute):
        from qgis.PyQt.QtWidgets import QApplication

        shown = (w for w in QApplication.topLevelWidgets() if w.isVisible())
        return next((w for w in shown if hasattr(w, attribute)), None)

    def in_dialog(self, open_it, work):
        """Open a modal dialog of Processing, and return what ``work`` makes of it."""
        from qgis.PyQt.QtCore import QTimer

        outcome, timer = {}, QTimer()

        def look():
            dialog = self.window_with("runButton")
            if dialog is not None:
                timer.stop()
                try:
                    outcome["value"] = work(dialog)
                except Exception as error:
                    outcome["error"] = error
                with suppress(RuntimeError):  # it is closed and deleted already
                    dialog.close()

        timer.timeout.connect(look)
        timer.start(100)
        open_it()
        self.wait(lambda: outcome)
        if "error" in outcome:
            raise outcome["error"]
        return outcome["value"]

    def from_menu(self, name, work):
        return self.in_dialog(self.find(f"macroseis_{name}").trigger, work)

    def fill(self, dialog, **values):
        """Change some of a dialog's widgets, and leave the others as they opened."""
        panel = dialog.mainWidget()
        for name, value in values.items():
            panel.wrappers[name].setParameterValue(value, panel.processing_context)
        return dialog

    def log(self, dialog):
        from qgis.PyQt.QtWidgets import QTextEdit

        return dialog.findChild(QTextEdit, "txtLog").toPlainText()

    def press_run(self, dialog):
        ended = []
        dialog.algorithmFinished.connect(lambda worked, results: ended.append(worked))
        dialog.runButton().click()
        started = ended or not dialog.runButton().isEnabled()
        assert started, [item.text() for item in dialog.messageBar().items()]
        self.wait(lambda: ended)
        assert ended == [True], self.log(dialog)
        results = dialog.results()
        dialog.close()
        return results

    @contextmanager
    def answering(self, button):
        """Press a button of any question that QGIS asks. It yields the questions."""
        from qgis.PyQt.QtCore import QTimer
        from qgis.PyQt.QtWidgets import QApplication, QMessageBox

        asked, timer = [], QTimer()

        def look():
            box = QApplication.activeModalWidget()
            if isinstance(box, QMessageBox):
                asked.append(box.text())
                box.button(getattr(QMessageBox.StandardButton, button)).click()

        timer.timeout.connect(look)
        timer.start(100)
        try:
            yield asked
        finally:
            timer.stop()

    def study(self, answer="Discard", **values):
        """Run Study from the menu, and return its results and the questions that were asked."""
        bar = self.iface.messageBar()
        bar.clearWidgets()
        with self.answering(answer) as asked:
            results = self.from_menu("study", lambda d: self.press_run(self.fill(d, **values)))
            self.wait(lambda: any(item.title() == "Macroseis" for item in bar.items()))
        return results, asked

    def picture(self, widget, name):
        self.wait(seconds=0.6)
        self.iface.mapCanvas().waitWhileRendering()
        widget.grab().save(str(Path(self.settings.get("pictures", self.folder), f"{name}.png")))


def _raise_loopback():
    """In a new network namespace it is down."""
    set_flags, up = 0x8914, 0x1
    with socket.socket() as handle:
        fcntl.ioctl(handle, set_flags, struct.pack("16sH14x", b"lo", up))


def inside():
    """Runs in QGIS."""
    import runpy

    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QTimer

    settings, errors = json.loads(os.environ["MACROSEIS_DESKTOP"]), []

    faulthandler.enable(os.open(Path(settings["folder"], "crash.txt"), os.O_WRONLY | os.O_CREAT))
    if os.environ.get("MACROSEIS_OWN_NETWORK"):
        _raise_loopback()

    def logged(text, tag, level):
        if "Traceback" in text or "Python" in tag:
            errors.append(f"{tag}: {text}")

    def main():
        sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))
        QgsApplication.messageLog().messageReceived.connect(logged)
        try:
            desktop = Desktop(settings)
            desktop.window.setGeometry(0, 0, 1440, 900)
            runpy.run_path(settings["script"])["steps"](desktop)
        except BaseException:
            errors.append(traceback.format_exc())
        Path(settings["folder"], "errors.json").write_text(json.dumps(errors))
        os._exit(0)

    QTimer.singleShot(500, main)
