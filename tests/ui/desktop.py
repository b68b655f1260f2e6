"""Starting the real QGIS desktop under Xvfb, and working it as a user does."""

import json
import os
import subprocess
import sys
import time
import traceback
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
        *("xvfb-run", "-a", "-s", "-screen 0 1440x900x24", "timeout", "400"),
        *("qgis", "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", starter),
    ]
    if subprocess.run(["unshare", "-n", "true"], capture_output=True).returncode == 0:
        command = ["unshare", "-n", *command]  # QGIS would fetch its news feed
    done = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True)
    if not (folder / "errors.json").exists():
        return [f"QGIS ended with status {done.returncode}: {done.stderr[-3000:]}"]
    return json.loads((folder / "errors.json").read_text())


class Desktop:
    def __init__(self, settings):
        from qgis.utils import iface

        self.iface, self.window, self.settings = iface, iface.mainWindow(), settings
        self.folder = Path(settings["folder"])

    def wait(self, until=None, seconds=0.3):
        from qgis.PyQt.QtCore import QCoreApplication, QEvent
        from qgis.PyQt.QtTest import QTest

        deadline = time.monotonic() + (90 if until else seconds)
        while time.monotonic() < deadline and not (until and until()):
            QTest.qWait(20)
            QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        assert until is None or until(), "waited in vain"

    def install(self):
        import pyplugin_installer

        pyplugin_installer.instance().installFromZipFile(self.settings["zip"])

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

    def press_run(self, dialog):
        dialog.runButton().click()
        self.wait(dialog.wasExecuted)
        results = dialog.results()
        dialog.close()
        return results

    def picture(self, widget, name):
        self.wait(seconds=0.6)
        self.iface.mapCanvas().waitWhileRendering()
        widget.grab().save(str(Path(self.settings.get("pictures", self.folder), f"{name}.png")))


def inside():
    """Runs in QGIS."""
    import runpy

    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QTimer

    settings, errors = json.loads(os.environ["MACROSEIS_DESKTOP"]), []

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
