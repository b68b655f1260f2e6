"""Rows that were pasted twice, which would make every result look surer than it is."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.messages import say

_RUN = 5


def copied(
    lon: np.ndarray, lat: np.ndarray, intensity: np.ndarray, events: Sequence[object]
) -> np.ndarray:
    """Which rows repeat an earlier one as copies do: in a long run, or as nearly every row does.

    Neighbours may well agree by chance, so a repeat here and there is no copy.

    >>> x = np.array([1.0, 2, 3, 1, 2, 3])
    >>> copied(x, x, x, [""] * 6).tolist(), bool(copied(x[:4], x[:4], x[:4], [""] * 4).any())
    ([False, False, False, True, True, True], False)
    """
    count = len(lon)
    event = np.fromiter(map(hash, events), np.int64, count)
    numbers = np.nan_to_num(np.array([lon, lat, intensity], dtype=float)).view(np.int64)
    key = event
    for column in numbers:
        key = (key ^ column ^ (column >> 29)) * np.int64(0x2545F4914F6CDD1D)
    _, first, own, uses = np.unique(key, return_index=True, return_inverse=True, return_counts=True)
    original = first[own]
    repeats = original < np.arange(count)
    if len(uses) >= 3 and np.mean(uses == np.median(uses)) >= 0.9 and np.median(uses) > 1:
        return repeats
    follows = repeats[1:] & repeats[:-1] & (np.diff(original) == 1)
    run = np.cumsum(np.append(True, ~follows))
    return repeats & (np.bincount(run)[run] >= _RUN)


def copies_warning(count: int) -> str:
    return say(
        "{count:,} rows are exact copies of others, and count once.",
        remedy="If they are separate reports, give each its own position or its count of "
        "responses.",
        kind="copies",
        several="{count:,} files have rows that are exact copies of others, which count once.",
        count=count,
    )
