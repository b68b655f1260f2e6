"""A study's project: its layers in groups, a layout for each, and those as files."""

from __future__ import annotations

import shutil
from collections.abc import Generator, Iterable, Iterator
from typing import Any, NamedTuple

from qgis.core import QgsProject, QgsReferencedRectangle

from ...core.base.errors import InputError
from ...core.base.files import require_room
from ...core.base.messages import message_of
from ..inputs.base_map import with_base_map
from ..layers.stacking import depth
from ..printing.export import exporting
from ..printing.layout import build_layout
from ..printing.sheets import compose, make_lasting
from ..printing.views import Wishes
from ..translation import tr
from .base_map import Shared
from .folder import PICTURES, PROJECT, one_file_each
from .looks import Looks, caption_of
from .memory import AS_WRITTEN
from .steps import Steps

DPI = 300


class Figure(NamedTuple):
    """It is made if its first table is there, and then has its ``caption``."""

    stem: str
    title: str
    tables: tuple[str, ...]
    caption: str = ""


FIGURES = (
    Figure("isoseismals", "What was felt", ("isoseismals", "outlines", "felt", "ruptures")),
    Figure("drawn_isoseismals", "The isoseismals as drawn", ("drawn", "drawn_radii")),
    Figure("maximum", "The strongest shaking felt", ("maximum", "reported")),
    Figure("location", "Where and how large", ("centre", "confidence", "felt", "ruptures")),
    Figure(
        "rms",
        "Bakun and Wentworth's contours",
        ("classic_confidence", "mi_contours", "classic_centre", "felt", "earthquakes"),
    ),
    Figure(
        "residuals",
        "Where it shook more, and less",
        ("residual_bands", "residuals_mapped", "basins", "geology", "ruptures"),
    ),
    Figure("attenuation", "How fast intensity decays", ("attenuation",)),
    Figure("tendency", "How attenuation varies", ("regions", "classes")),
)
_OF_A_CATALOGUE = {
    "location": ("centre", "earthquakes"),
    "residuals": ("stack", "residual_bands", "basins", "geology"),
}
_NAMES = {
    "points": "Intensity",
    "cells": "Intensity",
    "ruptures": "Rupture",
    "centre": "From the intensities",
    "confidence": "Confidence region",
    "classic_confidence": "Confidence: rms[MI]",
    "residuals_mapped": "Residual at a point",
    "residual_bands": "Residual",
    "basins": "Basin or unit",
    "tendency": "Attenuation",
    "regions": "Prevailing",
    "drawn": "Isoseismals as drawn",
    "drawn_radii": "Centre of the highest",
    "drawn_tendency": "Attenuation by isoseismals",
    "listed_tendency": "Attenuation by radii",
    "listed_radii": "Epicentres with radii",
    "tendencies": "Attenuation by any route",
    "earthquakes": "Given epicentre",
    "geology": "Geology",
    "reported": "Reported",
    "sites": "Time after time",
    "stack": "Mean residual",
}


def assemble(
    steps: Steps, several: bool, looks: Looks | None = None
) -> Generator[None, None, list[Figure]]:
    """Write the project, and each figure as PDF and PNG. It returns those that were made.

    It belongs to the main thread, and yields often so that the window does not freeze. With the
    ``looks`` of an earlier study, the figures are drawn once the user's work is in the project.
    """
    looks = looks if looks and (steps.edited or looks.has_work()) else None
    project = _Project(steps)
    try:
        possible = list(_possible(steps, several))
        yield
        for count, figure in enumerate(possible):
            steps.job.progress(75, 97)(count / len(possible))
            if layout := project.add_figure(figure):
                yield
                if not looks:
                    yield from _export(steps, layout, figure.stem, project.made[-1].caption)
        steps.job.progress(75, 97)(1)
        project.add_the_rest()
        yield
        project.write()
    finally:
        project.close()
    shutil.copyfile(steps.folder / PROJECT, steps.folder / AS_WRITTEN)
    return (yield from _with_looks(steps, project.made, looks)) if looks else project.made


def _export(steps: Steps, layout: Any, stem: str, caption: str) -> Iterator[None]:
    path = steps.folder / PICTURES / stem
    yield from exporting(layout, DPI, *map(path.with_suffix, (".pdf", ".png")))
    path.with_suffix(".txt").write_text(caption, encoding="utf-8")
    require_room(steps.folder)


def _with_looks(
    steps: Steps, made: list[Figure], looks: Looks
) -> Generator[None, None, list[Figure]]:
    ours, shown, is_whole = {figure.stem: figure for figure in made}, {}, False
    try:
        yield from looks.merge()
        for stem, layout in looks.layouts():
            caption = caption_of(layout) or (ours[stem].caption if stem in ours else "")
            yield from _export(steps, layout, stem, caption)
            shown[stem] = caption
        is_whole = True
    finally:
        looks.close(is_whole)
    return [figure._replace(caption=shown[figure.stem]) for figure in made if figure.stem in shown]


class _Project:
    """Each layer is in it once, in the group of the first figure that shows it."""

    def __init__(self, steps: Steps) -> None:
        self.made: list[Figure] = []
        self._steps, self._project, self._extras = steps, QgsProject(), Shared()
        self._layers: dict[str, Any] = {}
        self._first: Any = None
        self._wishes = with_base_map(steps.job, Wishes(note=steps.job.text("NOTE")))
        for number, extra in enumerate(self._wishes.layers, 1):
            make_lasting(extra, steps.folder / PICTURES / "base_map.qgz", number)

    def _add_group(self, title: str, tables: Iterable[str]) -> None:
        group = self._project.layerTreeRoot().insertGroup(len(self.made), title)
        group.setItemVisibilityChecked(not self.made)
        with one_file_each():
            new = {t: _named(self._steps, t) for t in tables if t not in self._layers}
        for layer in sorted(new.values(), key=depth):
            group.addLayer(self._project.addMapLayer(layer, False)).setExpanded(False)
        self._layers.update(new)

    def add_figure(self, figure: Figure) -> Any:
        """Its layout; None if it cannot be drawn."""
        self._add_group(tr(figure.title), figure.tables)
        layers, self._extras.figure = [self._layers[t] for t in figure.tables], figure.stem
        try:
            sheet = compose(self._project, layers, self._wishes, self._extras)
            layout = build_layout(self._project, sheet)
        except InputError as error:
            self._steps.skip(figure.title, message_of(error))
            return None
        self._extras.claim(layout)
        self._first = self._first or layout.referenceMap()
        self.made.append(figure._replace(caption=sheet.caption()))
        return layout

    def add_the_rest(self) -> None:
        self._add_group(tr("Other results"), filter(self._steps.filled, sorted(self._steps.made)))
        if self._first:
            _open_at(self._project, self._first)

    def write(self) -> None:
        with one_file_each():
            self._extras.store(self._steps.package, self._steps.edited)
            self._project.writeMapLayer.connect(self._anchor)
            if not self._project.write(str(self._steps.folder / PROJECT)):
                raise OSError(self._project.error())

    def _anchor(self, layer: Any, element: Any, document: Any) -> None:
        """The user's base map goes by its full path, since the study's folder is yet to move."""
        stored = element.firstChildElement("datasource").firstChild()
        if stored.nodeValue().startswith(("../", "file:../")):
            stored.setNodeValue(layer.source())

    def close(self) -> None:
        self._layers.clear()
        self._project.clear()


def is_blank(steps: Steps, table: str) -> bool:
    """Whether a table is a fitted map that has no skill, and so is all one colour."""
    is_fitted = table in ("attenuation", "residual_bands") and table in steps.made
    return is_fitted and steps.record(table).event.get("skilful") is False


def _possible(steps: Steps, several: bool) -> Iterator[Figure]:
    felt = "cells" if "cells" in steps.made else "points"
    classes = next(
        filter(steps.filled, ("tendencies", "drawn_tendency", "listed_tendency")), "tendency"
    )
    for figure in FIGURES:
        own = _OF_A_CATALOGUE.get(figure.stem, figure.tables) if several else figure.tables
        tables = [{"felt": felt, "classes": classes}.get(table, table) for table in own]
        if several and figure.stem == "tendency" and "regions" not in steps.made:
            tables = [classes]
        elif not several and figure.stem == "isoseismals" and not steps.filled(tables[0]):
            tables = [felt]
        tables = [table for table in tables if not is_blank(steps, table)] or [""]
        if steps.filled(tables[0]):
            yield figure._replace(tables=tuple(filter(steps.filled, tables)))


def _named(steps: Steps, table: str) -> Any:
    layer = steps.layer(table, styled=True)
    name = tr(_NAMES[table]) if table in _NAMES else layer.metadata().title() or table
    layer.setName(name + tr(" (simulated)") * steps.job.provenance.simulated)
    return layer


def _open_at(project: QgsProject, view: Any) -> None:
    """The project opens on the first figure's ground, over its land and under its shore."""
    project.setCrs(view.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view.extent(), view.crs()))
    for names, place in ((("Land", "Countries"), -1), (("Coast", "Borders"), 0)):
        for layer in (x for x in view.layers() if x.name() in map(tr, names)):
            node = project.layerTreeRoot().findLayer(layer.id())
            project.layerTreeRoot().insertLayer(place, layer)
            node.parent().removeChildNode(node)
