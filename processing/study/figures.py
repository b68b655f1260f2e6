"""A study's project: its layers in groups, a layout for each, and those as files."""

from __future__ import annotations

import shutil
from collections.abc import Generator, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from qgis.core import QgsProject, QgsReferencedRectangle

from ...core.analysis.analysis import Analysis
from ...core.analysis.register import FIGURES, Figure
from ...core.base.errors import InputError
from ...core.base.files import require_room
from ...core.base.messages import message_of, say
from ..compat import show_degrees
from ..inputs.base_map import with_base_map
from ..layers.stacking import depth
from ..printing.export import ExportError, exporting
from ..printing.layout import build_layout
from ..printing.sheets import compose, make_lasting
from ..printing.views import Wishes
from ..translation import tr
from .base_map import BACKDROP, Shared
from .contents import Contents
from .folder import PICTURES, PROJECT, one_file_each
from .looks import Looks, caption_of
from .memory import AS_WRITTEN

DPI = 300


class Printed(NamedTuple):
    stem: str
    title: str
    caption: str


def not_done(title: str, why: str) -> str:
    return say("{title}: not done. {why}", title=say(title), why=why)


def assemble(
    contents: Contents, looks: Looks | None = None
) -> Generator[None, None, list[Printed]]:
    """Write the project, and each figure as PDF and PNG. It returns those that were made.

    It belongs to the main thread, and yields often so that the window does not freeze. With the
    ``looks`` of an earlier study, the figures are drawn once the user's work is in the project.
    """
    looks = looks if looks and (contents.tables.kept & set(BACKDROP) or looks.has_work()) else None
    project = _Project(contents)
    try:
        possible = list(_possible(contents))
        yield
        for count, (figure, tables) in enumerate(possible):
            contents.job.progress(76, 97)(count / len(possible))
            if layout := project.add_figure(figure, tables):
                yield
                if not looks:
                    yield from _export(contents, layout, figure.stem, project.made[-1].caption)
        contents.job.progress(76, 97)(1)
        project.add_the_rest()
        yield
        project.write()
    finally:
        project.close()
    with one_file_each():
        contents.store_styles()
    shutil.copyfile(contents.folder / PROJECT, contents.folder / AS_WRITTEN)
    return (yield from _with_looks(contents, project.made, looks)) if looks else project.made


def _export(contents: Contents, layout: Any, stem: str, caption: str) -> Iterator[None]:
    path = contents.folder / PICTURES / stem
    yield from exporting(layout, DPI, *map(path.with_suffix, (".pdf", ".png")))
    path.with_suffix(".txt").write_text(caption, encoding="utf-8")
    require_room(contents.folder)


def _not_exported(layout: Any, why: str) -> str:
    return say("The layout '{name}' is not exported. {why}", name=layout.name(), why=why)


def _with_looks(
    contents: Contents, made: list[Printed], looks: Looks
) -> Generator[None, None, list[Printed]]:
    ours, shown, is_whole = {figure.stem: figure for figure in made}, {}, False
    try:
        yield from looks.merge()
        for stem, layout in looks.layouts():
            caption = caption_of(layout) or (ours[stem].caption if stem in ours else "")
            if not layout.pageCollection().pageCount():
                contents.job.alert(_not_exported(layout, say("It has no page.")))
                continue
            try:
                yield from _export(contents, layout, stem, caption)
            except ExportError:
                require_room(contents.folder)
                why = say("QGIS cannot draw it: check the size of its page.")
                contents.job.alert(_not_exported(layout, why))
                continue
            shown[stem] = caption
        is_whole = True
    finally:
        looks.close(is_whole)
    return [figure._replace(caption=shown[figure.stem]) for figure in made if figure.stem in shown]


class _Project:
    """Each layer is in it once, in the group of the first figure that shows it."""

    def __init__(self, contents: Contents) -> None:
        self.made: list[Printed] = []
        self._contents, self._project, self._extras = contents, QgsProject(), Shared()
        self._layers: dict[str, Any] = {}
        self._first: Any = None
        self._wishes = with_base_map(contents.job, Wishes(note=contents.job.text("NOTE")))
        for number, extra in enumerate(self._wishes.layers, 1):
            make_lasting(extra, contents.folder / PICTURES / "base_map.qgz", number)

    def _add_group(self, title: str, tables: Iterable[str]) -> None:
        group = self._project.layerTreeRoot().insertGroup(len(self.made), title)
        group.setItemVisibilityChecked(not self.made)
        with one_file_each():
            new = {t: self._contents.layer(t) for t in tables if t not in self._layers}
        for layer in sorted(new.values(), key=depth):
            group.addLayer(self._project.addMapLayer(layer, False)).setExpanded(False)
        self._layers.update(new)

    def add_figure(self, figure: Figure, tables: list[str]) -> Any:
        """Its layout; None if it cannot be drawn."""
        self._add_group(tr(figure.title), tables)
        layers, self._extras.figure = [self._layers[t] for t in tables], figure.stem
        try:
            sheet = compose(self._project, layers, self._wishes, self._extras)
            layout = build_layout(self._project, sheet)
        except InputError as error:
            self._contents.job.warn(not_done(figure.title, message_of(error)))
            return None
        self._extras.claim(layout)
        self._show_as_first_map(layers, sheet.views[0].layers)
        self._first = self._first or layout.referenceMap()
        self.made.append(Printed(figure.stem, figure.title, sheet.caption()))
        return layout

    def _show_as_first_map(self, layers: list[Any], drawn: Sequence[Any]) -> None:
        """On the canvas, the figure's group shows what its first map does."""
        group = self._project.layerTreeRoot().children()[len(self.made)]
        for node in (group.findLayer(layer.id()) for layer in layers if layer not in drawn):
            if node is not None:
                node.setItemVisibilityChecked(False)

    def add_the_rest(self) -> None:
        self._add_group(
            tr("Other results"), filter(self._contents.is_filled, sorted(self._contents.results))
        )
        if self._first:
            _open_at(self._project, self._first)

    def write(self) -> None:
        with one_file_each():
            self._extras.store(self._contents.package, self._contents.tables)
            self._project.writeMapLayer.connect(self._anchor)
            if not self._project.write(str(self._contents.folder / PROJECT)):
                raise OSError(self._project.error())

    def _anchor(self, layer: Any, element: Any, document: Any) -> None:
        """The user's base map goes by its full path, since the study's folder is yet to move."""
        stored = element.firstChildElement("datasource").firstChild()
        if stored.nodeValue().startswith(("../", "file:../")):
            stored.setNodeValue(layer.source())

    def close(self) -> None:
        self._layers.clear()
        self._project.clear()


def is_blank(analysis: Analysis, table: str) -> bool:
    """Whether a table is a fitted map that has no skill, and so is all one colour."""
    is_fitted = table in ("attenuation", "residual_bands")
    return is_fitted and analysis.record(table).event.get("skilful") is False


def _possible(contents: Contents) -> Iterator[tuple[Figure, list[str]]]:
    """Each figure that the results give, with the tables that it shows."""
    analysis = contents.analysis
    felt = "cells" if analysis.has("cells") else "points"
    meant = {"felt": felt, "classes": analysis.classes}
    for figure in FIGURES:
        names = (figure.of_a_catalogue if analysis.is_catalogue else "") or figure.tables
        tables = [meant.get(name, name) for name in names.split()]
        if not analysis.is_catalogue and figure.stem == "isoseismals":
            tables = tables if contents.is_filled(tables[0]) else [felt]
        elif analysis.is_catalogue and figure.stem == "tendency" and not analysis.has("regions"):
            tables = [analysis.classes]
        tables = [table for table in tables if not is_blank(analysis, table)]
        if tables and contents.is_filled(tables[0]):
            yield figure, list(filter(contents.is_filled, tables))


def _open_at(project: QgsProject, view: Any) -> None:
    """The project opens on the first figure's ground, over its land and under its shore."""
    project.setCrs(view.crs())
    show_degrees(project)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view.extent(), view.crs()))
    for names, place in ((("Land", "Countries"), -1), (("Coast", "Borders"), 0)):
        for layer in (x for x in view.layers() if x.name() in map(tr, names)):
            node = project.layerTreeRoot().findLayer(layer.id())
            project.layerTreeRoot().insertLayer(place, layer)
            node.parent().removeChildNode(node)
