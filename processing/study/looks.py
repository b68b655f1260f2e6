"""The user's work on a study's project, carried over to the project of its update."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Generator, Iterator
from html import escape
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpressionContextUtils,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsProject,
)

from ...core.base.messages import listing, say
from ...core.folders.merging import Node, merge, parse
from ..layers.stacking import depth
from ..printing.extras import is_extra
from ..printing.legend import list_also
from .base_map import VARIABLE
from .contents import Contents
from .folder import PACKAGE, PROJECT, RASTERS, one_file_each
from .memory import AS_WRITTEN, DORMANT, INPUTS
from .project_files import (
    layer_ids,
    lying_dormant,
    project_text,
    stored,
    unfilter,
    wake,
    with_additions,
    with_old_ids,
)

_LOCAL = ("ogr", "gdal", "delimitedtext", "spatialite")


def _opened(file: Path) -> QgsProject:
    project = QgsProject()
    with one_file_each():
        if not project.read(str(file)):
            raise OSError(project.error())
    return project


def _as_text(project: QgsProject, scratch: Path) -> str:
    """As this QGIS writes it, with full paths."""
    project.writeEntryBool("Paths", "/Absolute", True)
    if not project.write(str(scratch / "plain.qgs")):
        raise OSError(project.error())
    text = (scratch / "plain.qgs").read_text("utf-8")
    return with_relative_paths(text)


def with_relative_paths(text: str) -> str:
    """A project's XML, which QGIS 3 and QGIS 4 spell differently.

    >>> with_relative_paths('<properties type="bool" name="Absolute">true</properties>')
    '<properties type="bool" name="Absolute">false</properties>'
    >>> with_relative_paths('<Absolute type="bool">true</Absolute>')
    '<Absolute type="bool">false</Absolute>'
    """
    return re.sub(r'(<(?:Absolute|properties [^>]*?name="Absolute")[^>]*>)true', r"\1false", text)


def _relative(text: str, folder: Path, *names: str) -> str:
    for name in names:
        text = text.replace(escape(f"{folder.as_posix()}/{name}", False), f"./{name}")
    return text


def _restyled(base: Node, theirs: Node) -> set[str]:
    def styles(project: Node) -> dict[str, Any]:
        parts = "renderer-v2", "labeling", "pipe", "layerOpacity", "blendMode"
        return {
            own.child("id").text: [*map(own.child, parts), own.attributes.get("labelsEnabled")]
            for own in project.child("projectlayers").children
        }

    before = styles(base)
    return {key for key, own in styles(theirs).items() if before.get(key, own) != own}


def _classes(project: QgsProject) -> dict[str, dict[str, Any]]:
    renderers = {k: getattr(x, "renderer", lambda: None)() for k, x in project.mapLayers().items()}
    return {
        key: {str(each.value()): each for each in own.categories()}
        for key, own in renderers.items()
        if isinstance(own, QgsCategorizedSymbolRenderer)
    }


class Looks:
    """It belongs to the main thread. ``folder`` has the earlier study, and ``contents`` the new."""

    def __init__(self, folder: Path, contents: Contents) -> None:
        self._folder, self._draft, self._scratch = folder, contents.folder, contents.scratch
        self._job, self._tables = contents.job, contents.tables
        self._ours: set[str] = set()
        self.project: Any = None

    def has_work(self) -> bool:
        earlier = self._folder / PROJECT, self._folder / AS_WRITTEN
        if not earlier[0].exists():
            return False
        if (self._folder / DORMANT).exists():
            return True
        return not earlier[1].exists() or stored(earlier[0]) != stored(earlier[1])

    def _normal(self, name: str) -> tuple[Node, dict[str, dict[str, Any]]]:
        project = _opened(self._folder / name)
        try:
            own = PACKAGE, f"{RASTERS}/", f"{INPUTS}/"
            text = _relative(_as_text(project, self._scratch), self._folder, *own)
            labels = {
                k: {v: c.label() for v, c in own.items()} for k, own in _classes(project).items()
            }
            return parse(text), labels
        finally:
            project.clear()

    def merge(self) -> Generator[None, None, None]:
        """Open the draft's project with the user's work in it."""
        theirs = self._normal(PROJECT)[0]
        if "points" not in self._tables.kept:  # the filter was of other reports
            unfilter(theirs, self._tables.name("points"))
        yield
        text = _relative(project_text(self._draft / PROJECT), self._folder, f"{INPUTS}/")
        if (self._folder / AS_WRITTEN).exists():
            base, labels = self._normal(AS_WRITTEN)
            yield
            self._wake(base, theirs)
            new = with_old_ids(text, base)
            self._keep_dormant(lying_dormant(base, theirs, new))
        else:
            new = with_old_ids(text, theirs)
            ours = {own.table for own in self._tables.written.values()}
            base, theirs, labels = new, with_additions(new, theirs, ours, self._folder), {}
        self._save(new, AS_WRITTEN)
        self._ours = set(layer_ids(new).values())
        restyled = _restyled(base, theirs)
        for styles in new.all("LayerStyles"):  # a figure's own version would hide the user's
            styles.children = [
                s for s in styles.children if s.attributes["layerid"] not in restyled
            ]
        self._save(merge(base, theirs, new), PROJECT)
        self.project = _opened(self._draft / PROJECT)
        if restyled & _classes(self.project).keys():
            self._renew_classes(restyled, labels)
        self._draw_added()

    def _wake(self, base: Node, theirs: Node) -> None:
        if (self._folder / DORMANT).exists():
            dormant = stored(self._folder / DORMANT)
            wake(base, dormant.child("base"))
            wake(theirs, dormant.child("theirs"))

    def _keep_dormant(self, dormant: Node) -> None:
        if dormant.child("base").children != dormant.child("theirs").children:
            self._save(dormant, DORMANT)

    def _renew_classes(self, restyled: set[str], labels: dict[str, dict[str, Any]]) -> None:
        """A user's colours must not hide a degree that is new, or keep a value that is old."""
        fresh = _opened(self._draft / AS_WRITTEN)
        theirs = _classes(self.project)
        for key, classes in _classes(fresh).items():
            renderer = self.project.mapLayer(key).renderer() if key in theirs else None
            if key not in restyled or renderer is None:
                continue
            if renderer.classAttribute() != fresh.mapLayer(key).renderer().classAttribute():
                continue
            for value, category in classes.items():
                if value not in theirs[key] and value not in labels.get(key, {}):
                    renderer.addCategory(category)
                elif value in theirs[key] and theirs[key][value].label() == labels.get(key, {}).get(
                    value
                ):
                    renderer.updateCategoryLabel(list(theirs[key]).index(value), category.label())
        fresh.clear()

    def _draw_added(self) -> None:
        """A ticked layer of the user's is in every figure or, within a figure's group, in that."""
        nodes = self.project.layerTreeRoot().findLayers()
        added = [n for n in nodes if n.layerId() not in self._ours and n.layer() is not None]
        added = [n for n in added if n.layer().isValid() and n.layer().isSpatial()]
        added = [n for n in added if not is_extra(n.layer())]
        elsewhere = [n for n in added if n.layer().providerType() not in _LOCAL]
        if names := [node.name() for node in elsewhere if node.isVisible()]:
            self._job.alert(
                say(
                    "These layers are in no file of yours, so no figure has them: {names}.",
                    remedy="Save a scratch layer, and update again.",
                    names=listing(names),
                )
            )
        added = [n for n in added if n not in elsewhere]
        for layout in filter(figure_of, self.project.layoutManager().printLayouts()):
            view, legend = layout.itemById("map"), layout.itemById("legend")
            if not isinstance(view, QgsLayoutItemMap):
                continue
            layers = view.layers()
            for node in added:
                layer, group = node.layer(), node.parent()
                beside = [n.layer() for n in group.findLayers() if n.layerId() in self._ours]
                is_own = group.parent() is not None and bool(beside)
                is_shown = node.itemVisibilityChecked() if is_own else node.isVisible()
                is_wanted = is_shown and (not is_own or all(x in layers for x in beside))
                if is_wanted and layer not in layers:
                    data = [k for k, x in enumerate(layers) if not is_extra(x)] or [0]
                    below = (k for k in data if depth(layers[k]) >= depth(layer))
                    layers.insert(next(below, data[-1] + 1), layer)
                    if isinstance(legend, QgsLayoutItemLegend):
                        list_also(legend, layer)
            view.setLayers(layers)

    def _save(self, project: Node, name: str) -> None:
        """With whatever else the user's file holds, such as the positions of moved labels."""
        earlier, more = self._folder / PROJECT, {}
        if name == PROJECT:
            with zipfile.ZipFile(earlier) as archive:
                more = {n: archive.read(n) for n in archive.namelist() if not n.endswith(".qgs")}
        with zipfile.ZipFile(self._draft / name, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(Path(PROJECT).with_suffix(".qgs").name, project.xml())
            for member, data in more.items():
                archive.writestr(member, data)

    def layouts(self) -> Iterator[tuple[str, Any]]:
        """Each with the stem of its files. The user's own go by their names."""
        taken: set[str] = set()
        every = self.project.layoutManager().printLayouts()
        written = {own.attributes["name"] for own in stored(self._draft / AS_WRITTEN).all("Layout")}
        for layout in sorted(every, key=lambda layout: layout.name() not in written):
            stem = figure_of(layout)
            if not stem or stem in taken:
                stem = own = "own_" + re.sub(r"\W+", "_", layout.name()).strip("_")[:60]
                numbers = count(2)
                while stem.lower() in taken:
                    stem = f"{own}_{next(numbers)}"
                self._check_caption(layout)
            taken.add(stem.lower())
            yield stem, layout

    def _check_caption(self, layout: Any) -> None:
        if caption_of(layout):
            self._job.alert(
                say(
                    "Your layout '{name}' shows the new results under the caption that it had.",
                    remedy="Check its figures, or print it anew.",
                    name=layout.name(),
                )
            )

    def close(self, write: bool) -> None:
        if self.project is not None and write:
            with one_file_each():
                text = _relative(_as_text(self.project, self._scratch), self._draft, "")
            done = parse(_relative(text, self._folder, ""))
            known = {child.tag for child in done.children}  # the window's parts are the desktop's
            done.children += [
                c for c in stored(self._folder / PROJECT).children if c.tag not in known
            ]
            self._save(done, PROJECT)
        if self.project is not None:
            self.project.clear()


def figure_of(layout: Any) -> str:
    return str(QgsExpressionContextUtils.layoutScope(layout).variable(VARIABLE) or "")


def caption_of(layout: Any) -> str:
    """From the page as it stands; empty if its caption is not printed."""
    items = (layout.itemById(name) for name in ("title", "facts", "notes"))
    title, facts, notes = (
        " ".join(item.currentText().split()) if isinstance(item, QgsLayoutItemLabel) else ""
        for item in items
    )
    return f"{title}{f' ({facts})' * bool(facts)}. {notes}\n" if notes else ""
