"""What placing a report by hand does to the open study."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsPointXY, QgsProject

from ..core.analysis.felt import SET_ASIDE
from ..core.analysis.placings import OWN_PLACES, Waiting, note_place, waiting
from ..core.base.errors import InputError
from ..core.base.files import write_text
from ..core.felt.intensity import parse_intensity
from ..core.geometry.grid import Bounds
from ..processing.layers.coordinates import transform_between, wgs84
from ..processing.layers.reading import features_of
from ..processing.layers.stored_styles import open_layer
from ..processing.study.folder import PACKAGE
from ..processing.study.memory import recall
from ..processing.translation import tr

Place = tuple[float, float]


def _source(layer: Any) -> tuple[Path, str]:
    file, *options = layer.source().split("|")
    return Path(file).resolve(), "".join(options[:1])


class Placings:
    """Each change is saved at once, so that the study and the user's gazetteer always agree."""

    def __init__(self, folder: Path) -> None:
        study = QgsApplication.processingRegistry().algorithmById("macroseis:study")
        tables = recall(folder, study.parameterDefinitions()).tables
        names = {role: f"layername={own.table}" for role, own in tables.items()}
        wanted = (folder / PACKAGE).resolve(), names.get("points")
        shown = [x for x in QgsProject.instance().mapLayers().values() if _source(x) == wanted]
        if not shown:
            raise InputError.saying("This project does not show a study's reports.")
        self.layer, self.file, self._rejected = shown[0], folder / OWN_PLACES, None
        if "rejected" in names:
            rejected = open_layer(f"{folder / PACKAGE}|{names['rejected']}")
            self._rejected = features_of(rejected).table()
        self.undoings: list[Callable[[], None]] = []

    def waiting(self) -> list[Waiting]:
        return waiting(features_of(self.layer).table(), self._rejected)

    def earthquakes(self) -> list[str]:
        return sorted(set(features_of(self.layer).table().keys("event_id")))

    def bounds(self) -> Bounds:
        """Of the reports, and a degree more."""
        box = self._transform(self.layer.crs(), wgs84()).transformBoundingBox(self.layer.extent())
        return box.xMinimum() - 1, box.yMinimum() - 1, box.xMaximum() + 1, box.yMaximum() + 1

    def _transform(self, source: Any, target: Any) -> Any:
        return transform_between(source, target, QgsProject.instance().transformContext())

    def settle(self, report: Waiting, place: Place | None, earthquake: str) -> None:
        """Give a report a place or, with None, set it aside."""
        provider, fields = self.layer.dataProvider(), self.layer.fields()
        before = self.file.read_text("utf-8-sig") if self.file.exists() else None
        values: dict[str, Any] = {"doubt": None}
        shape = QgsGeometry()
        if place:
            note_place(self.file, report.name, place)
            point = self._transform(wgs84(), self.layer.crs()).transform(QgsPointXY(*place))
            shape = QgsGeometry.fromPointXY(point)
        else:
            values[SET_ASIDE] = tr("its place was not found")
        old = None if report.row is None else self.layer.getFeature(report.row)
        if old is None:
            degree, kind = parse_intensity(report.text)
            values.update(
                place=report.name, i_text=report.text, kind=kind, event_id=earthquake or None
            )
            values["intensity"] = None if math.isnan(degree) else degree
        new = QgsFeature(fields) if old is None else QgsFeature(old)
        for name in (name for name in values if name in fields.names()):
            new[name] = values[name]
        if place:
            new.setGeometry(shape)
        worked, (new,) = provider.addFeatures([new]) if old is None else (self._put(new), [new])

        def undo() -> None:
            if old is None:
                provider.deleteFeatures([new.id()])
            else:
                self._put(old)
            if before is None:
                self.file.unlink(missing_ok=True)
            else:
                write_text(self.file, before)

        self.undoings.append(undo)
        if not worked:
            self.undo()
            raise InputError.saying(
                "The study's reports cannot be written.", remedy="Check that its folder can be."
            )
        self.layer.triggerRepaint()

    def _put(self, feature: Any) -> bool:
        values = {feature.id(): dict(enumerate(feature.attributes()))}
        return self.layer.dataProvider().changeFeatures(values, {feature.id(): feature.geometry()})

    def undo(self) -> None:
        self.undoings.pop()()
        self.layer.triggerRepaint()
