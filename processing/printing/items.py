"""Text and shapes on a page, in millimetres."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsLayoutItemLabel, QgsLayoutItemPolyline, QgsLayoutItemShape, QgsPrintLayout
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPolygonF

from ..styles import colours, symbols

SMALLEST_PT = 7.0
_MM_PER_PT = 25.4 / 72


def inert(text: str) -> str:
    """Text that QGIS will not run as an expression: an invisible joiner breaks its mark."""
    return text.replace("[%", "[\u2060%")


def font(size: float, bold: bool = False) -> QFont:
    found = QFont(symbols.family())
    found.setPointSizeF(size)
    found.setBold(bold)
    return found


def text_width(text: str, size: float = SMALLEST_PT, bold: bool = False) -> float:
    large = font(size, bold)
    large.setPixelSize(100)
    return float(QFontMetricsF(large).horizontalAdvance(text) * size * _MM_PER_PT / 100)


def text_height(text: str, size: float, width: float, bold: bool = False) -> float:
    """The room that text needs once it is wrapped, with a little to spare."""
    large = font(size, bold)
    large.setPixelSize(100)
    metrics, unit = QFontMetricsF(large), size * _MM_PER_PT / 100
    box = QRectF(0, 0, 0.97 * width / unit, 1e6)
    return float(
        1.04 * unit * metrics.boundingRect(box, Qt.TextFlag.TextWordWrap, text).height() + 0.6
    )


def label(
    layout: QgsPrintLayout,
    name: str,
    text: str,
    box: QRectF,
    size: float = SMALLEST_PT,
    align: str = "Left",
    colour: str = colours.INK,
) -> None:
    item, bold = QgsLayoutItemLabel(layout), name == "title"
    item.setId(name)
    item.setText(inert(text))
    if hasattr(item, "setTextFormat"):
        item.setTextFormat(symbols.text_format(size, colour, bold))
    else:
        item.setFont(font(size, bold))
        item.setFontColor(QColor(colour))
    item.setMargin(0)
    item.setHAlign(getattr(Qt.AlignmentFlag, f"Align{align}"))
    item.attemptSetSceneRect(box)
    layout.addLayoutItem(item)


def line(layout: QgsPrintLayout, ends: Sequence[tuple[float, float]], symbol: Any) -> None:
    item = QgsLayoutItemPolyline(QPolygonF([QPointF(*end) for end in ends]), layout)
    item.setSymbol(symbol)
    layout.addLayoutItem(item)


def dot(layout: QgsPrintLayout, x: float, y: float, symbol: Any) -> None:
    item = QgsLayoutItemShape(layout)
    item.setShapeType(QgsLayoutItemShape.Shape.Ellipse)
    item.setSymbol(symbol)
    item.attemptSetSceneRect(QRectF(x - 0.9, y - 0.9, 1.8, 1.8))
    layout.addLayoutItem(item)
