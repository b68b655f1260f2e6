"""Leaving out the rows that cannot be used, with an account of each."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..base.errors import InputError
from ..base.messages import joined, say
from ..base.values import is_blank
from .log import Log
from .table import Table

NO_POSITION = say("no position")


def usable(log: Log, rows: Table, reasons: np.ndarray, booked: bool = False) -> np.ndarray:
    """The positions of the rows with no reason against them. The log accounts for the rest.

    Reports are ``booked``: a study tells what became of them at each step.
    """
    keep = reasons == ""
    counts = Counter(reasons[~keep].tolist()).most_common()
    detail = joined(
        (
            say(
                "{count:,} with {reason} ({rows})",
                count=count,
                reason=reason,
                rows=rows.mention(np.flatnonzero(reasons == reason)),
            )
            for reason, count in counts
        ),
        "; ",
    )
    if not keep.any():
        raise InputError.saying(
            "No row of {layer} can be used: {detail}.",
            remedy="Check the fields chosen.",
            layer=rows.label,
            detail=detail,
        )
    if booked:
        log.books.open(len(rows))
        log.books.close(int(keep.sum()), dict(counts))
    if counts:
        log.remark(
            say(
                "{layer}: {count:,} of {total:,} rows are left out: {detail}.",
                layer=rows.label,
                count=(~keep).sum(),
                total=len(rows),
                detail=detail,
            )
        )
    return np.flatnonzero(keep)


def objections(count: int, *tests: tuple[np.ndarray, str]) -> np.ndarray:
    """For each row, the reason of the first test that is true of it; else empty text."""
    reasons = np.full(count, "", dtype=object)
    for failed, reason in reversed(tests):
        reasons[failed] = reason
    return reasons


def warn_unread(log: Log, rows: Table, name: str, values: np.ndarray) -> None:
    """Name the rows whose text gave no number, so that it is not taken for a blank."""
    unread = np.flatnonzero(np.isnan(values) & ~np.array(rows.column(name, is_blank), dtype=bool))
    if len(unread):
        log.remark(
            say(
                "{layer}: '{name}' cannot be read, and is left out, in {rows}.",
                layer=rows.label,
                name=name,
                rows=rows.mention(unread),
            )
        )
