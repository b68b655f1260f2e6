"""Symbols, renderers and labels in a line each."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLabeling,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

from ..translation import tr
from .colours import INK

CLEAR = "#00000000"
KEY_ONLY = "false"
"""The filter of a rule that only stands in the legend."""
# On the page, from square degrees. A legend's patch has no geometry.
_PART_MM2 = "area(geometry_n($geometry, @geometry_part_num)) * (1.11e8 / @map_scale) ^ 2"
_SHOWS_A_LINE = f"coalesce({_PART_MM2}, 1) > 0.4"


def marker(colour: str, size: float, shape: str = "circle", outline: str = INK) -> Any:
    settings = {"name": shape, "color": colour, "size": str(size), "outline_color": outline}
    return QgsMarkerSymbol.createSimple({**settings, "outline_width": "0.12"})


def crowding(count: int) -> float:
    """By how much to shrink so many marks, which would otherwise hide the map."""
    return min(max((500 / max(count, 1)) ** 0.4, 0.55), 1)


def line(colour: str, width: float, dashes: str = "") -> Any:
    """``dashes`` are the lengths of a dash and a gap, in mm, such as "2;1"."""
    pattern = {"use_custom_dash": "1", "customdash": dashes, "capstyle": "flat"} if dashes else {}
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "joinstyle": "round", **pattern}
    )


def fill(colour: str | None, outline: str | None = None, width: float = 0.2, **more: str) -> Any:
    """With no outline colour, a hairline of the fill's own hides the seams between neighbours."""
    settings = {"color": colour or INK, "style": "solid" if colour else "no", "joinstyle": "round"}
    edge = {"outline_color": outline or colour, "outline_width": str(width if outline else 0)}
    if outline == CLEAR:  # a PDF would hold the unseen stroke, as a polygon
        edge["outline_style"] = "no"
    return QgsFillSymbol.createSimple({**settings, **edge, **more})


def veil() -> Any:
    """Hatching. Each part costs a PDF an image, so parts too small to show a line go without."""
    lines = QgsLinePatternFillSymbolLayer()
    lines.setSubSymbol(line("#404040", 0.08))
    lines.setDistance(1.1)
    lines.setLineAngle(45)
    enabled = QgsSymbolLayer.Property.PropertyLayerEnabled
    lines.setDataDefinedProperty(enabled, QgsProperty.fromExpression(_SHOWS_A_LINE))
    symbol = QgsFillSymbol()
    symbol.changeSymbolLayer(0, lines)  # the constructor would not take it over from Python
    return symbol


def rules(layer: Any, entries: Iterable[tuple[str, Any, str]]) -> None:
    """Each entry is a filter, its symbol and its label. Later ones are drawn over earlier ones."""
    root = QgsRuleBasedRenderer.Rule(None)
    for condition, symbol, text in entries:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, text))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def single(layer: Any, symbol: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def categories(layer: Any, expression: str, entries: Iterable[tuple[Any, Any, str]]) -> None:
    """Each entry is a value, its symbol and its label."""
    classes = [QgsRendererCategory(*entry) for entry in entries]
    layer.setRenderer(QgsCategorizedSymbolRenderer(expression, classes))


def ranges(layer: Any, field: str, entries: Iterable[tuple[float, float, Any, str]]) -> None:
    """Each entry is a lower and an upper value, a symbol and a label."""
    classes = [QgsRendererRange(*entry) for entry in entries]
    layer.setRenderer(QgsGraduatedSymbolRenderer(field, classes))


def draw_in_order(layer: Any, expression: str) -> None:
    """Features with larger values go on top."""
    clause = QgsFeatureRequest.OrderByClause(expression, True, True)
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([clause]))
    layer.renderer().setOrderByEnabled(True)


def number(field: str, decimals: int | None = None) -> str:
    """An expression for a field's value, with the decimal mark of the figure's language."""
    value = f'"{field}"' if decimals is None else f"format_number(\"{field}\", {decimals}, 'en')"
    return f"replace({value}, '.', '{tr('{value:.1f}', value=0.0)[1]}')"


def family() -> str:
    """The usual font by its own name. With no screen it goes by an alias that a desktop lacks."""
    return str(QFontInfo(QFont()).family())


def text_format(size: float, colour: str = INK, bold: bool = False, halo: bool = False) -> Any:
    style = QgsTextFormat()
    font = QFont(family())
    font.setBold(bold)
    style.setFont(font)
    style.setNamedStyle("Bold" if bold else "")
    style.setSize(size)
    style.setColor(QColor(colour))
    style.buffer().setEnabled(halo)
    style.buffer().setSize(0.6)
    return style


def label(
    layer: Any,
    expression: str,
    colour: str = INK,
    along: str = "",
    size: float = 7.5,
    shortest: float = 15,
    bold: bool = True,
    gap: float = 2.5,
) -> None:
    """Labels beside points or, if ``along`` names a placement, on lines, outlines or areas."""
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text_format(size, colour, bold=bold and not along, halo=True))
    if along:
        settings.placement = getattr(QgsPalLayerSettings.Placement, along)
        settings.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
        settings.thinningSettings().setMinimumFeatureSize(shortest)
    else:
        settings.dist, settings.priority = gap, 10 if bold else 4
    settings.obstacleSettings().setIsObstacle(not along)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def label_at(layer: Any, lon: str, lat: str) -> None:
    """Put a layer's labels about the place that two of its fields give."""
    label_about(layer, f'''transform(make_point("{lon}", "{lat}"), 'EPSG:4326', @layer_crs)''', 1)


def label_about(layer: Any, place: str, gap: float) -> None:
    """The same about the point that an expression gives."""
    settings = layer.labeling().settings()
    settings.geometryGenerator, settings.geometryGeneratorEnabled = place, True
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.placement, settings.dist = QgsPalLayerSettings.Placement.AroundPoint, gap
    settings.priority = 6
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def keep_clear(layer: Any) -> None:
    """No label of any layer may cover these features."""
    settings = QgsPalLayerSettings()
    settings.drawLabels = False
    settings.setFormat(text_format(7))
    settings.obstacleSettings().setIsObstacle(True)
    settings.obstacleSettings().setFactor(2)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def colour_raster(layer: Any, stops: Sequence[tuple[float, str, str]]) -> None:
    """Band 1, blended between stops of a value, a colour and a label."""
    low, high = stops[0][0], stops[-1][0]
    ramp = QgsColorRampShader(low, high)
    items = [QgsColorRampShader.ColorRampItem(v, QColor(colour), text) for v, colour, text in stops]
    ramp.setColorRampItemList(items)
    ramp.legendSettings().setUseContinuousLegend(False)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
