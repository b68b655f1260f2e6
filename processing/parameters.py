"""Parameter definitions, each with its help."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from .compat import plain
from .translation import tr

Parameter = Any
"""A parameter's definition, or that of a plain result."""

FLAG = QgsProcessingParameterDefinition.Flag
POINT = QgsProcessing.SourceType.TypeVectorPoint
LINE = QgsProcessing.SourceType.TypeVectorLine
POLYGON = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
REPEATABLE = "repeatable"
LAW_FILTER = "Law files (*.json)"


class _Field(QgsProcessingParameterField):
    """A field that may be left out where it has a default, which QGIS 3.22 does not allow."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return super().checkValueIsAcceptable(
            value if plain(value) else self.defaultValue(), context
        )


class _Files(QgsProcessingParameterFile):
    """A file that may be given several times, as a list."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        """Whether they exist is left to the algorithm, which names the one that does not."""
        paths = value if isinstance(value, list) else [value]
        return all(isinstance(p, str) for p in paths) or super().checkValueIsAcceptable(
            value, context
        )


class AnyFile(QgsProcessingParameterFeatureSource):
    """A layer, or the path of any file, which the algorithm then imports."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        is_file = isinstance(value, str) and os.path.isfile(value)
        return is_file or super().checkValueIsAcceptable(value, context)


def or_any_file(parameter: Parameter) -> Parameter:
    """The same parameter of a layer, which takes a file or a table with no geometry too."""
    kinds = [*parameter.dataTypes(), TABLE]
    wider = AnyFile(parameter.name(), parameter.description(), kinds, optional=True)
    wider.setHelp(parameter.help())
    wider.setFlags(parameter.flags())
    return wider


def define(kind: Any, name: str, label: str, help_text: str, **options: Any) -> Parameter:
    """Any class of parameter, with a translated label and help."""
    parameter = kind(name, tr(label), **options)
    parameter.setHelp(tr(help_text))
    return parameter


def is_optional(parameter: Parameter) -> bool:
    return bool(parameter.flags() & FLAG.FlagOptional)


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | FLAG.FlagAdvanced)
    return list(parameters)


def later(parameter: Parameter) -> Parameter:
    """A parameter added since a release. Unless it is optional, that release's models break."""
    parameter.setFlags(parameter.flags() | FLAG.FlagOptional)
    return parameter


def in_dialog(parameter: Parameter, default: Any) -> Parameter:
    """A parameter whose dialog starts from another default than scripts have."""
    parameter.setGuiDefaultValueOverride(default)
    return later(parameter)


def source(name: str, label: str, help_text: str, *types: Any, optional: bool = False) -> Parameter:
    kind = QgsProcessingParameterFeatureSource
    return define(kind, name, label, help_text, types=list(types), optional=optional)


def field(
    name: str, label: str, help_text: str, of: str, default: str | None, optional: bool = False
) -> Parameter:
    """A field of any type, since numbers may be stored as text."""
    options = {"parentLayerParameterName": of, "defaultValue": default, "optional": optional}
    return define(_Field, name, label, help_text, **options)


def number(
    name: str,
    label: str,
    help_text: str,
    default: float | None = None,
    least: float = 0.0,
    most: float = 1e6,
    whole: bool = False,
) -> Parameter:
    """A number; optional where it has no default."""
    kinds = QgsProcessingParameterNumber.Type
    parameter = define(
        QgsProcessingParameterNumber,
        name,
        label,
        help_text,
        type=kinds.Integer if whole else kinds.Double,
        defaultValue=default,
        optional=default is None,
        minValue=least,
        maxValue=most,
    )
    parameter.setMetadata({"widget_wrapper": {"decimals": 3 if 0 < least < 0.01 else 2}})
    return parameter


def flag(name: str, label: str, help_text: str, default: bool = False) -> Parameter:
    return define(QgsProcessingParameterBoolean, name, label, help_text, defaultValue=default)


def text(name: str, label: str, help_text: str, default: str | None = None) -> Parameter:
    kind = QgsProcessingParameterString
    return define(kind, name, label, help_text, defaultValue=default, optional=True)


def choice(
    name: str, label: str, help_text: str, options: Iterable[str], default: str | None = None
) -> Parameter:
    """One of some strings, by default the first. Models store the string, not its position."""
    names = list(options)
    return define(
        QgsProcessingParameterEnum,
        name,
        label,
        help_text,
        options=names,
        defaultValue=default or names[0],
        usesStaticStrings=True,
    )


def file(name: str, label: str, help_text: str, kinds: str, optional: bool = False) -> Parameter:
    options = {"fileFilter": f"{kinds};;All files (*.*)", "optional": optional}
    return define(QgsProcessingParameterFile, name, label, help_text, **options)


def raster_layer(name: str, label: str, help_text: str, optional: bool = True) -> Parameter:
    return define(QgsProcessingParameterRasterLayer, name, label, help_text, optional=optional)


def files(name: str, label: str, help_text: str, kinds: str) -> Parameter:
    options = {"fileFilter": f"{kinds};;All files (*.*)", "optional": True}
    parameter = define(_Files, name, label, help_text, **options)
    parameter.setMetadata({REPEATABLE: True})
    return parameter


def folder(name: str, label: str, help_text: str) -> Parameter:
    options = {"behavior": QgsProcessingParameterFile.Behavior.Folder, "optional": True}
    return define(QgsProcessingParameterFile, name, label, help_text, **options)


def sink(name: str, label: str, help_text: str, kind: Any, by_default: bool = True) -> Parameter:
    options = {"type": kind, "createByDefault": by_default}
    return define(QgsProcessingParameterFeatureSink, name, label, help_text, **options)


def raster(name: str, label: str, help_text: str, by_default: bool = True) -> Parameter:
    kind = QgsProcessingParameterRasterDestination
    return define(kind, name, label, help_text, createByDefault=by_default)


def new_file(
    name: str, label: str, help_text: str, kinds: str, by_default: bool = True
) -> Parameter:
    options = {"fileFilter": kinds, "createByDefault": by_default}
    return define(QgsProcessingParameterFileDestination, name, label, help_text, **options)


def new_folder(name: str, label: str, help_text: str, by_default: bool = True) -> Parameter:
    kind = QgsProcessingParameterFolderDestination
    return define(kind, name, label, help_text, createByDefault=by_default)


def lasting_folder(name: str, label: str, help_text: str, proposed: Path) -> Parameter:
    """A folder for which the dialog proposes a place that outlives QGIS's temporary files."""
    parameter = new_folder(name, label, help_text)
    parameter.setGuiDefaultValueOverride(str(proposed))
    return parameter


def plots() -> Parameter:
    return new_folder("PLOTS", "Plots as vector files", "An SVG of each plot of the report.", False)


def report(help_text: str) -> Parameter:
    parameter = new_file("REPORT", "Report", help_text, "HTML files (*.html)")
    parameter.setHelp(tr("One HTML file: {contents}", contents=parameter.help()))
    return parameter
