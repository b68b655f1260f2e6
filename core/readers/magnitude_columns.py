"""A table's columns of magnitudes, from the most trusted down."""

from __future__ import annotations

from ..base.values import fold
from .columns import Columns
from .names import ranked, words

_TYPES = {"mw": "Mw", "mwdef": "Mw", "ms": "Ms", "ml": "ML", "mblg": "mbLg", "mb": "mb", "md": "Md"}
_ORDER = ("magnitude", "Mw", "", "Ms", "ML", "mbLg", "mb", "Md")


def type_of(name: str) -> str:
    """The scale that a column's name gives; empty if it gives none."""
    return next(filter(None, map(_TYPES.get, (fold(name), *words(name)))), "")


def find_magnitudes(columns: Columns, keep: bool = False) -> None:
    """The best is the role ``magnitude``, and those to fall back on ``magnitude_2`` and so on."""
    alike = ranked(columns.header, "magnitude")
    ranks = {k: rank for rank, own in enumerate(alike) for k in own if columns.fits("magnitude", k)}

    def order(k: int) -> tuple[int, int]:
        is_preferred = fold(columns.header[k]).startswith("mag") and not type_of(columns.header[k])
        return (
            0 if is_preferred and not ranks[k] else _ORDER.index(type_of(columns.header[k]))
        ), ranks[k]

    best = sorted(ranks, key=order)
    if columns.is_named("magnitude") or len(best) < 2 or order(best[0]) == order(best[1]):
        columns.find("magnitude", keep=keep)
        return
    (columns.seen if keep else columns.taken)["magnitude"] = best[0]
    columns.seen.update({f"magnitude_{number}": k for number, k in enumerate(best[1:], 2)})


def magnitude_roles(texts: dict[str, list[str]]) -> list[str]:
    return [role for role in texts if role.partition("_")[0] == "magnitude"]
