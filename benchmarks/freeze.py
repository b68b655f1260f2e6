"""How long a study keeps the desktop's window from answering. ``steps`` runs inside QGIS."""

from __future__ import annotations

import json
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent


def steps(desktop: Any) -> None:
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QTimer

    desktop.install()
    QgsApplication.setMaxThreads(1)
    folder = ROOT.parent / "shared" / "data" / "outside" / "northridge"
    values = {"INPUT": folder / "northridge_stations_dat.xml", "BASINS": folder / "basins.geojson"}
    dialog = desktop.fill(desktop.dialog("study"), **{k: str(v) for k, v in values.items()})
    beats, timer = [time.perf_counter()], QTimer()
    timer.timeout.connect(lambda: beats.append(time.perf_counter()))
    dialog.algorithmFinished.connect(timer.stop)
    timer.start(20)
    desktop.press_run(dialog)
    longest = max(after - before for before, after in zip(beats, beats[1:]))
    (desktop.folder / "freeze.json").write_text(json.dumps([longest, beats[-1] - beats[0]]))


def freeze(folder: Path) -> Iterator[tuple[str, ...]]:
    from macroseis.benchmarks.rivals import slower
    from macroseis.tests.ui.desktop import drive

    subprocess.run([ROOT / "scripts" / "package", folder], check=True, capture_output=True)
    if errors := drive(__file__, next(folder.glob("macroseis*.zip")), folder / "desktop"):
        raise RuntimeError(errors[0])
    longest, whole = json.loads((folder / "desktop" / "freeze.json").read_text())
    yield slower("Northridge in the desktop: longest freeze; the whole run", longest, whole, 0.1)
