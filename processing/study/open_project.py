"""The project that is open in QGIS, while the files under it are replaced."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsMapLayerStyle, QgsProject, QgsProviderRegistry, QgsVectorLayer

from ...core.base.errors import InputError
from ...core.base.messages import say


def is_open(project_file: str | Path) -> bool:
    name = QgsProject.instance().fileName()
    return bool(name) and Path(name).resolve() == Path(project_file).resolve()


def _file_of(layer: Any) -> Path | None:
    path = (
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    )
    return Path(path).resolve() if path else None


def _is_edited(layer: Any) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.isModified()


def save_work(project_file: Path, files: Collection[Path]) -> list[Any]:
    """Save the pending edits of some files, and their project. It returns their open layers."""
    project = QgsProject.instance()
    using = [layer for layer in project.mapLayers().values() if _file_of(layer) in files]
    for layer in filter(_is_edited, using):
        if not layer.commitChanges():
            raise InputError.saying(
                "The edits of '{name}' cannot be saved.",
                remedy="Save or discard them, and run the study again.",
                name=layer.name(),
            )
    if is_open(project_file) and project.isDirty() and not project.write():
        raise OSError(project.error())
    return using


@contextmanager
def letting_go(
    project_file: Path, files: Collection[Path], tell: Callable[[str], None]
) -> Iterator[None]:
    """Close some files for a block, and open what then has their names.

    Unsaved work on them is saved first, so that it counts as the user's and is kept.
    """
    project, using = QgsProject.instance(), save_work(project_file, files)
    whole = is_open(project_file)
    with _reopening(project) if whole else _reconnecting(using):
        yield
    if whole:
        tell(say("The open project is reloaded."))


@contextmanager
def _reopening(project: QgsProject) -> Iterator[None]:
    """Scratch layers, and others' pending edits, are in no file. They are carried over."""
    file = project.fileName()
    layers = project.mapLayers().values()
    unsaved = [layer for layer in layers if layer.providerType() == "memory" or _is_edited(layer)]
    carried = list(map(project.takeMapLayer, unsaved))
    project.clear()
    try:
        yield
    finally:
        project.read(file)
        project.removeMapLayers([layer.id() for layer in carried])  # if the swap failed
        project.addMapLayers(carried)


@contextmanager
def _reconnecting(layers: list[Any]) -> Iterator[None]:
    states = [(layer.source(), layer.providerType(), QgsMapLayerStyle()) for layer in layers]
    for layer, (_, provider, style) in zip(layers, states):
        style.readFromLayer(layer)
        layer.setDataSource("", layer.name(), provider)
    try:
        yield
    finally:
        for layer, (source, provider, style) in zip(layers, states):
            layer.setDataSource(source, layer.name(), provider)
            style.writeToLayer(layer)
            layer.loadDefaultMetadata()
