"""One legend for a page: a few rows deep, with only the classes that its layers have."""

from __future__ import annotations

import math
import re
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayoutItem,
    QgsLayoutItemLegend,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsRenderContext,
    QgsSimpleLegendNode,
    QgsVectorLayer,
)

from ..compat import keep_legend_as_set
from ..layers.metadata import origin
from ..styles import symbols
from ..translation import retranslated
from . import items

_SYMBOL_MM, _GAP_MM, _BETWEEN_MM = 4.5, 1.2, 4.0
_FEWEST_ROWS, _NARROW_MM = 4, 100.0
_LONGEST_MM, _LONGEST_LETTERS = 45.0, 32  # of a line of a label
_MOST_COUNTED = 20_000  # features, beyond which every class is listed


class _Block(NamedTuple):
    """A layer's node, the entries that are ``kept``, and the width of each row that it prints."""

    node: Any
    kept: list[int]
    widths: list[float]


def _keys_used(layer: Any) -> set[str] | None:
    """The classes that some feature has; None if that cannot be told cheaply."""
    if not isinstance(layer, QgsVectorLayer) or not 0 <= layer.featureCount() <= _MOST_COUNTED:
        return None
    renderer, context, keys = layer.renderer().clone(), QgsRenderContext(), set()
    if renderer.type() not in ("categorizedSymbol", "graduatedSymbol", "RuleRenderer"):
        return None
    scope = context.expressionContext()
    scope.appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        scope.setFeature(feature)
        keys.update(renderer.legendKeysForFeature(feature, context))
    renderer.stopRender(context)
    if renderer.type() == "RuleRenderer":
        rules = renderer.rootRule().children()
        keys.update(rule.ruleKey() for rule in rules if rule.filterExpression() == symbols.KEY_ONLY)
    return keys


def _block(legend: QgsLayoutItemLegend, layer: Any, title: str, is_narrow: bool) -> _Block:
    node, name = legend.model().rootGroup().addLayer(layer), items.inert(retranslated(title))
    node.setUseLayerName(False)
    node.setName(name)
    entries = legend.model().layerLegendNodes(node)
    if not entries:  # a single symbol, which stands beside the layer's name
        return _Block(node, [], [_SYMBOL_MM + _GAP_MM + items.text_width(name)])
    # A raster's first entry is the name of its band.
    kept = [k for k, entry in enumerate(entries) if not isinstance(entry, QgsSimpleLegendNode)]
    if used := _keys_used(layer):
        keys = [item.ruleKey() for item in layer.renderer().legendSymbolItems()]
        kept = [k for k in kept if keys[k] in used] or kept
    halves = [k for k in kept if re.fullmatch("[IVX]+–[IVX]+", str(entries[k].data(0)))]
    if is_narrow and origin(layer)[0]:  # one half degree shows how all are marked
        kept = [k for k in kept if k not in halves or k == halves[len(halves) // 2]]
    widths = [items.text_width(name, bold=True)]
    for k in kept:
        label = retranslated(own := str(entries[k].data(0) or ""))
        if label != own or items.text_width(label) > _LONGEST_MM:
            label = textwrap.fill(items.inert(label), _LONGEST_LETTERS, break_long_words=False)
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, k, label)
        widths.append(_SYMBOL_MM + _GAP_MM + max(map(items.text_width, label.split("\n"))))
    if len(kept) < len(entries):
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, kept)
    return _Block(node, kept, widths)


def _columns(blocks: Sequence[_Block], rows: int) -> list[list[tuple[_Block, int]]]:
    """Each column's rows, as a block and a position in it. A block is split only if it must be."""
    columns: list[list[tuple[_Block, int]]] = []
    is_open = False
    for block in blocks:
        own = [(block, k) for k in range(len(block.widths))]
        if is_open and len(columns[-1]) + len(own) <= rows:
            columns[-1] += own
            continue
        deep = max(math.ceil(len(own) / math.ceil(len(own) / rows)), min(len(own), 2))
        columns += [own[start : start + deep] for start in range(0, len(own), deep)]
        is_open = len(own) <= rows
    return columns


def _is_one_symbol(layer: Any) -> bool:
    return isinstance(layer, QgsVectorLayer) and len(layer.renderer().legendSymbolItems()) == 1


def _width(columns: Sequence[Sequence[tuple[_Block, int]]]) -> float:
    widest = (max(block.widths[k] for block, k in column) for column in columns)
    return sum(widest) + _BETWEEN_MM * (len(columns) - 1)


def add_legend(
    layout: QgsPrintLayout,
    layers: Sequence[Any],
    names: Mapping[str, str],
    left: float,
    top: float,
    width: float,
) -> float:
    """Add the shallowest legend that fits a width, and return its height."""
    legend, part = QgsLayoutItemLegend(layout), QgsLegendStyle.Style
    legend.setId("legend")
    keep_legend_as_set(legend)
    legend.model().rootGroup().clear()
    is_narrow = width < _NARROW_MM
    if is_narrow:  # single symbols go last, where they fill the shorter column
        layers = sorted(layers, key=_is_one_symbol)
    blocks = [
        _block(legend, layer, names.get(layer.id(), layer.name()), is_narrow) for layer in layers
    ]
    depths = range(_FEWEST_ROWS, sum(len(block.widths) for block in blocks) + _FEWEST_ROWS + 1)
    trials = [_columns(blocks, rows) for rows in depths]
    columns = next((own for own in trials if _width(own) <= width), trials[-1])
    for block, k in (column[0] for column in columns[1:]):
        if k:
            QgsMapLayerLegendUtils.setLegendNodeColumnBreak(block.node, block.kept[k - 1], True)
        else:
            block.node.setCustomProperty("legend/column-break", True)
    for block in blocks:
        legend.model().refreshLayerLegend(block.node)
    for kind, font in ((part.Subgroup, items.font(7, True)), (part.SymbolLabel, items.font(7))):
        if hasattr(QgsLegendStyle, "setTextFormat"):
            legend.rstyle(kind).setTextFormat(symbols.text_format(7, bold=font.bold()))
        else:
            legend.setStyleFont(kind, font)
    legend.rstyle(part.Symbol).setMargin(QgsLegendStyle.Side.Top, 0.6)
    legend.rstyle(part.SymbolLabel).setMargin(QgsLegendStyle.Side.Left, _GAP_MM)
    legend.rstyle(part.Subgroup).setMargin(QgsLegendStyle.Side.Top, 0.6)
    legend.setSymbolWidth(_SYMBOL_MM)
    legend.setSymbolHeight(2.6)
    legend.setSplitLayer(True)
    legend.setColumnCount(max(len(columns), 1))
    legend.setColumnSpace(_BETWEEN_MM)
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)
    layout.addLayoutItem(legend)
    legend.attemptMove(QgsLayoutPoint(left, top))
    return float(_size(legend).height())


def _size(legend: QgsLayoutItemLegend) -> Any:
    return QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()


def list_also(legend: QgsLayoutItemLegend, layer: Any) -> None:
    """In a column of its own if the page has room. Otherwise the legend deepens, and the page."""
    layout, before = legend.layout(), _size(legend)
    page, corner = layout.pageCollection().page(0), legend.pos()
    node = legend.model().rootGroup().addLayer(layer)
    node.setUseLayerName(False)
    node.setName(items.inert(textwrap.shorten(layer.name(), _LONGEST_LETTERS, placeholder="…")))
    node.setCustomProperty("legend/column-break", True)
    legend.setColumnCount(legend.columnCount() + 1)
    if corner.x() + _size(legend).width() > page.rect().width():
        node.setCustomProperty("legend/column-break", False)
        legend.setColumnCount(legend.columnCount() - 1)
    while corner.x() + _size(legend).width() > page.rect().width() and legend.columnCount() > 1:
        for own in legend.model().rootGroup().findLayers():
            for key in (key for key in own.customProperties() if "column-break" in key):
                own.removeCustomProperty(key)
            legend.model().refreshLayerLegend(own)
        legend.setColumnCount(legend.columnCount() - 1)
    if (deeper := _size(legend).height() - before.height()) > 0:
        for item in (own for own in layout.items() if isinstance(own, QgsLayoutItem)):
            if item is not page and item.pos().y() >= corner.y() + before.height():
                item.attemptMoveBy(0, deeper)
        page.setPageSize(QgsLayoutSize(page.rect().width(), page.rect().height() + deeper))
