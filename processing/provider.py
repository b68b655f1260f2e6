"""The Processing provider."""

from __future__ import annotations

import pkgutil
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from ..core.base.files import RESOURCES
from . import algorithms
from .base import GROUPS, Algorithm, icon
from .compat import raster_format
from .translation import interface_language, tr


def algorithm_classes() -> Iterator[type[Algorithm]]:
    """Every algorithm under ``algorithms/``, so that a new file needs no registering."""
    for found in pkgutil.walk_packages(algorithms.__path__, f"{algorithms.__name__}."):
        # QGIS watches __import__, and not importlib, to know what to forget when it unloads us.
        for value in vars(__import__(found.name, fromlist=["__name__"])).values():
            if isinstance(value, type) and Algorithm in value.__bases__:
                yield value


class _Model(QgsProcessingModelAlgorithm):
    """Its name is its id, so only what is shown of it is translated."""

    def displayName(self) -> str:
        return tr(self.name())

    def group(self) -> str:
        return tr(super().group())

    def groupId(self) -> str:
        return next(
            (key for key, title in GROUPS.items() if title == super(_Model, self).group()), ""
        )

    def shortDescription(self) -> str:
        return tr(super().shortDescription())


class MacroseisProvider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self._classes = list(algorithm_classes())  # here, a missing package can still be caught

    def id(self) -> str:
        return "macroseis"

    def name(self) -> str:
        return "Macroseis"

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return icon()

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """What QGIS 4 asks instead."""
        return [raster_format("GTiff", end) for end in self.supportedOutputRasterLayerExtensions()]

    def isSupportedOutputValue(self, value: Any, parameter: Any, context: Any) -> tuple[bool, str]:
        if isinstance(value, str) and "|layername=" in value:  # which we write, and QGIS would not
            value = value.partition("|")[0]
        return super().isSupportedOutputValue(value, parameter, context)

    def loadAlgorithms(self) -> None:
        interface_language.cache_clear()
        for algorithm in self._classes:
            self.addAlgorithm(algorithm())
        for file in sorted((RESOURCES / "models").glob("*.model3")):
            model = _Model()
            if model.fromFile(str(file)):
                for parameter in model.parameterDefinitions():
                    parameter.setDescription(tr(parameter.description()))
                self.addAlgorithm(model)
