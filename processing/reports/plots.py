"""Plotting shared by the reports and the dock. pyplot is never used: it is not safe in a thread."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.felt.intensity import roman
from ...core.felt.observations import median_distances
from ...core.laws.law import Law
from ..styles import colours
from ..translation import decimal_marks, tr

NEAREST_KM = 0.5
"""Nearer points are drawn here, on a logarithmic axis."""

_MOST_DOTS, _MOST_VECTOR_DOTS = 20_000, 1500


def literal(text: str, most: int = 40) -> str:
    """A user's text as a label: not too long, and not taken for mathematics or for hidden."""
    short = text if len(text) <= most else f"{text[: most - 1]}…"
    return "\u200a" * short.startswith("_") + short.replace("$", r"\$")


def tidy_axes(axes: Any) -> None:
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)
    axes.grid(color="#e8e8e8", linewidth=0.6)
    axes.set_axisbelow(True)
    axes.tick_params(labelsize=8.5)


def new_figure(
    cols: int, rows: int, inches: tuple[float, float], **options: Any
) -> tuple[Any, Any]:
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure(inches, constrained_layout=True)
    FigureCanvasAgg(figure)
    axes = figure.subplots(rows, cols, squeeze=False, **options).ravel()
    for each in axes:
        tidy_axes(each)
    return figure, axes if len(axes) > 1 else axes[0]


def localise_ticks(figure: Any) -> None:
    """Give the numbers along the axes the language's decimal mark."""
    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        formatter = axis.get_major_formatter()
        formatter.format_ticks = lambda values, usual=formatter.format_ticks: [
            decimal_marks(text) for text in usual(values)
        ]


def dots(
    axes: Any, x: np.ndarray, y: np.ndarray, colour: str = colours.GREY, **options: Any
) -> None:
    """A scatter that fades as it grows, and is thinned beyond what an eye can tell."""
    step = len(x) // _MOST_DOTS + 1
    alpha = float(np.clip(12 / np.sqrt(len(x) / step + 1), 0.12, 0.8))
    size = 4.5 if len(x) < 1000 else 3
    options["rasterized"] = len(x) > _MOST_VECTOR_DOTS
    axes.plot(x[::step], y[::step], "o", color=colour, ms=size, mew=0, alpha=alpha, **options)


def zero_line(axes: Any) -> None:
    axes.axhline(0, color=colours.INK, linewidth=0.8)


def legend(axes: Any, **options: Any) -> None:
    if axes.get_legend_handles_labels()[0]:
        axes.legend(fontsize=8, framealpha=0.85, edgecolor="none", **options)


def log_axis(axes: Any, label: str = "", sparse: bool = False) -> None:
    """A logarithmic x axis with plain numbers."""
    from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

    axes.set_xscale("log")
    low, high = axes.get_xlim()
    axes.xaxis.set_major_locator(
        LogLocator(subs=(1, 2, 5) if high < (8 if sparse else 300) * low else (1,))
    )
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axes.xaxis.set_minor_locator(NullLocator())
    axes.set_xlabel(label or tr("Epicentral distance (km)"))


def degree_axis(axes: Any, intensity: np.ndarray) -> None:
    """Roman numerals up the side, around the degrees present."""
    low = max(int(np.floor(intensity.min())) - 1, 1)
    high = min(int(np.ceil(intensity.max())) + 1, 12)
    axes.set_yticks(range(low, high + 1))
    axes.set_yticklabels([roman(degree) for degree in range(low, high + 1)])
    axes.set_ylim(low - 0.3, high + 0.3)
    axes.set_ylabel(tr("Intensity"))


def medians(axes: Any, km: np.ndarray, intensity: np.ndarray) -> None:
    degrees, middle, _ = median_distances(intensity, km)
    style = {"color": colours.INK, "mec": "white", "ms": 6.5, "zorder": 4}
    axes.plot(middle.clip(NEAREST_KM), degrees, "D", label=tr("median distance"), **style)


def law_curve(
    axes: Any,
    law: Law,
    size: float,
    depth_km: float,
    km: np.ndarray,
    colour: str,
    label: str,
    band: bool = True,
) -> None:
    """A law over the span of some distances, in its band of ±σ, and dashed beyond its ranges."""
    span = np.geomspace(max(km.min() * 0.8, NEAREST_KM), max(km.max() * 1.2, 1), 200)
    mean = law.expected_report(size, span, depth_km)
    (least, most), (near, far) = law.size_range or (size, size), law.distance_range or (0, np.inf)
    holds = (span >= near) & (span <= far) & (least - 0.05 <= size <= most + 0.05)
    if law.quantity == "intensity":
        mean = np.where(mean > 1, mean, np.nan)
    own = {"color": colour, "zorder": 3, "label": literal(label, 60)}
    if not holds.all():
        axes.plot(span, mean, "--", **{**own, "label": None if holds.any() else own["label"]}, lw=1)
    if holds.any():
        axes.plot(span, np.where(holds, mean, np.nan), **own)
    if law.has_sigma and band:
        sigma = law.scatter(size, span, depth_km)
        is_log = law.quantity != "intensity"
        ends = (mean / 10**sigma, mean * 10**sigma) if is_log else (mean - sigma, mean + sigma)
        axes.fill_between(span, *ends, color=colour, alpha=0.13, linewidth=0)


def residuals_by_distance(axes: Any, km: np.ndarray, residual: np.ndarray) -> None:
    """Residuals, with their mean in each tenth of the points."""
    km = km.clip(NEAREST_KM)
    dots(axes, km, residual)
    tenths = np.array_split(np.argsort(km), min(10, max(len(km) // 5, 1)))
    means = [(np.median(km[own]), residual[own].mean()) for own in tenths]
    axes.plot(*zip(*means), "o-", color=colours.LINES[1], ms=4)
    zero_line(axes)
    log_axis(axes)
