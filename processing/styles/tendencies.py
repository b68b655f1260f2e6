"""Epicentres and regions by attenuation tendency."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.tendency.classify import TENDENCIES, TITLES
from ...core.tendency.losses import nearest_tendency
from ..job import Style
from ..translation import tr
from . import colours, symbols


def _classes() -> list[tuple[str, str, str]]:
    return [(t, colour, tr(TITLES[t])) for t, colour in zip(TENDENCIES, colours.TENDENCY)]


def epicentres(layer: Any) -> None:
    count = sum(1 for _ in layer.getFeatures("tendency <> ''"))
    size = 2.5 * min(max((130 / max(count, 1)) ** 0.4, 0.5), 1.1)
    entries = [(name, symbols.marker(colour, size), text) for name, colour, text in _classes()]
    rest = (
        None,
        symbols.marker(colours.GREY, 0.5 * size, "cross2", colours.GREY),
        tr("unclassified"),
    )
    symbols.categories(layer, "tendency", [*entries, rest])
    symbols.draw_in_order(layer, '"tendency" IS NOT NULL')


def regions(layer: Any) -> None:
    """Paler than the epicentres, yet opaque, so that a class has one colour on land and at sea."""
    entries: list[Any] = [
        (name, symbols.fill(colours.blend((colour, "#ffffff"), 0.58), "#ffffff", 0.2), text)
        for name, colour, text in _classes()
    ]
    if None in layer.uniqueValues(layer.fields().lookupField("dominant")):
        entries.append((None, symbols.fill(None, colours.GREY), tr("no events")))
    symbols.categories(layer, "dominant", entries)


def weak(layer: Any) -> None:
    symbols.single(layer, symbols.fill(None, colours.GREY, outline_style="dot"))


def _loss_classes(levels: Sequence[float]) -> list[tuple[float, float, str, str]]:
    """Each band with its colour and label, which names a tendency where the nearest changes."""
    found, named = [], ""
    for k in range(len(levels) - 1, 0, -1):
        low, high = levels[k - 1], levels[k]
        text = tr("{low:.1f} to {high:.1f}", low=low, high=high)
        nearest = nearest_tendency((low + high) / 2)
        if nearest != named:
            text, named = f"{text}: {tr(TITLES[nearest])}", nearest
        position = (k - 1) / (len(levels) - 2) if len(levels) > 2 else 0.5
        found.append(
            (low, high, colours.blend(colours.TENDENCY[::-1], 0.05 + 0.85 * position), text)
        )
    return found


def losses(levels: Sequence[float]) -> Style:
    def style(layer: Any) -> None:
        entries = [
            (f'abs("low" - {low}) < 0.001', symbols.fill(colour), text)
            for low, high, colour, text in _loss_classes(levels)
        ]
        symbols.rules(layer, entries)

    return style


def loss_raster(levels: Sequence[float]) -> Style:
    stops = [((low + high) / 2, colour, text) for low, high, colour, text in _loss_classes(levels)]
    return lambda layer: symbols.colour_raster(layer, stops[::-1])
