"""A study's project as XML: its layers, its figures, and the ids that tie them together."""

from __future__ import annotations

import re
import zipfile
from collections import Counter
from copy import deepcopy
from pathlib import Path

from ...core.base.errors import InputError
from ...core.folders.merging import Node, layout_key, parse
from .base_map import VARIABLE
from .folder import PACKAGE, PICTURES, PROJECT, RASTERS

_SHELVES = ("projectlayers", "Layouts")


def _table_of(source: str) -> str:
    found = re.search(rf"{re.escape(PACKAGE)}\|layername=([^|]+)", source)
    return found[1] if found else ""


def tables_shown(file: Path) -> set[str]:
    return {_table_of(node.text) for node in stored(file).all("datasource")}


def project_text(file: Path) -> str:
    with zipfile.ZipFile(file) as archive:
        return archive.read(next(n for n in archive.namelist() if n.endswith(".qgs"))).decode()


def reports_filter(folder: Path, table: str) -> str:
    """That of the project's layer of reports."""
    sources = (node.text for node in stored(folder / PROJECT).all("datasource"))
    own = next((text for text in sources if _table_of(text) == table), "")
    return own.partition("|subset=")[2]


def unfilter(project: Node, table: str) -> None:
    for source in project.all("datasource"):
        if _table_of(source.text) == table:
            source.text = source.text.partition("|subset=")[0]


def stored(file: Path) -> Node:
    try:
        return parse(project_text(file)) if file.exists() else Node("qgis")
    except (zipfile.BadZipFile, StopIteration, ValueError) as error:
        raise InputError.saying(
            "{file} cannot be read.", remedy="Delete it, and it is made anew.", file=file
        ) from error


def layer_ids(project: Node) -> dict[tuple[str, str], str]:
    layers = [
        (own.child("datasource").text, own.child("layername").text, own.child("id").text)
        for own in project.child("projectlayers").children
    ]
    uses = Counter(source for source, _, _ in layers)
    return {(source, name * (uses[source] > 1)): key for source, name, key in layers}


def _figure_of(layout: Node) -> str:
    options = {
        own.attributes.get("name"): own for own in layout.child("customproperties").all("Option")
    }
    names, values = (
        [
            own.attributes.get("value", "")
            for own in (option, *option.children)
            if "value" in own.attributes
        ]
        for option in (options.get(name, Node("")) for name in ("variableNames", "variableValues"))
    )
    return dict(zip(names, values)).get(VARIABLE, "")


def _item_ids(project: Node) -> dict[tuple[str, str], str]:
    found = {}
    for layout in project.child("Layouts").children:
        found[_figure_of(layout), "\0page"] = layout_key(layout)
        for item in layout.children:
            if item.attributes.get("id"):
                found[_figure_of(layout), item.attributes["id"]] = item.attributes["uuid"]
    return found


def with_old_ids(text: str, base: Node) -> Node:
    """The new project, in which each layer and item has the id that it had."""
    new = parse(text)
    for ids in (layer_ids, _item_ids):
        old = ids(base)
        for key, own in ids(new).items():
            text = text.replace(own, old[key]) if own and old.get(key) else text
    return parse(text)


def _key(node: Node) -> str:
    return layout_key(node) if node.tag == "Layout" else node.child("id").text


def wake(project: Node, dormant: Node) -> None:
    """Give a project back the layers and layouts that ``lying_dormant`` took from it."""
    for shelf in _SHELVES:
        if not any(own.tag == shelf for own in project.children):
            project.children.append(Node(shelf))
        project.child(shelf).children += dormant.child(shelf).children


def lying_dormant(base: Node, theirs: Node, new: Node) -> Node:
    """Our layers and layouts that the results no longer give, as we wrote them and as edited.

    They return with their results, as when a filter is cleared.
    """
    found = {side: Node(side, children=list(map(Node, _SHELVES))) for side in ("base", "theirs")}
    for shelf in _SHELVES:
        present = set(map(_key, new.child(shelf).children))
        edited = {_key(own): own for own in theirs.child(shelf).children}
        for own in base.child(shelf).children:
            if _key(own) not in present and _key(own) in edited:
                found["base"].child(shelf).children.append(own)
                found["theirs"].child(shelf).children.append(edited[_key(own)])
    return Node("dormant", children=list(found.values()))


def with_additions(new: Node, old: Node, ours: set[str], folder: Path) -> Node:
    """The new project, with what the user added to one of a release that did not record its own.

    That is their layers and layouts, their titles and the filter of the reports. ``ours`` are the
    tables that we wrote.
    """

    def is_ours(layer: Node) -> bool:
        source = layer.child("datasource").text
        is_beside = source.startswith((f"./{RASTERS}/", f"{folder.as_posix()}/{PICTURES}/"))
        return is_beside or _table_of(source) in ours or "macroseis/extra" in layer.xml()

    def is_a_figure(layout: Node) -> bool:
        return {"map", "title"} <= {item.attributes.get("id") for item in layout.children}

    merged, layers = deepcopy(new), old.child("projectlayers").children
    layouts = old.child("Layouts").children
    # Release 0.2.0 kept what each figure added in a group that was named for its layout.
    titles = tuple(f": {layout.attributes['name']}" for layout in filter(is_a_figure, layouts))
    groups = (
        g for g in old.all("layer-tree-group") if g.attributes.get("name", "").endswith(titles)
    )
    extras = {node.attributes["id"] for group in groups for node in group.all("layer-tree-layer")}
    added = {_key(own): own for own in layers if not is_ours(own) and _key(own) not in extras}
    merged.child("projectlayers").children += added.values()
    nodes = old.child("layer-tree-group").all("layer-tree-layer")
    merged.child("layer-tree-group").children[:0] = (
        n for n in nodes if n.attributes["id"] in added
    )
    filters = dict(source.text.partition("|subset=")[::2] for source in old.all("datasource"))
    for source in merged.all("datasource"):
        if subset := filters.get(source.text):
            source.text += f"|subset={subset}"
    figures = {_figure_of(layout): layout for layout in merged.child("Layouts").children}
    for layout in (own for own in layouts if _figure_of(own) in figures):
        title = _title(layout).attributes.get("labelText")
        if title and title != re.sub(r" \(\d\)$", "", layout.attributes["name"]):
            _title(figures[_figure_of(layout)]).attributes["labelText"] = title
    merged.child("Layouts").children += (own for own in layouts if not is_a_figure(own))
    return merged


def _title(layout: Node) -> Node:
    return next((own for own in layout.children if own.attributes.get("id") == "title"), Node(""))
