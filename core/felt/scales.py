"""Intensity scales, as files name them. None is ever converted into another."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from ..base.messages import listing, say

_TWELVE = {
    "EMS-98": r"ems|european macroseismic",
    "MSK": r"msk|medvedev",
    "MCS": r"mcs|mercalli.cancani",
    "MMI": r"mmi?|cdi|(modified.)?mercalli",
    "ESI": r"esi",
}
_OTHERS = {"JMA": r"jma|shindo", "Rossi–Forel": r"rf|rossi.?forel", "PEIS": "peis", "CWA": "cw[ab]"}
NAMES = "|".join((*_TWELVE.values(), *_OTHERS.values()))
_PATTERNS = {
    name: re.compile(rf"(?<![a-z])i?({pattern})(?![a-z])", re.IGNORECASE)
    for name, pattern in {**_TWELVE, **_OTHERS}.items()
}


@lru_cache(maxsize=1024)
def scale_in(text: str) -> str:
    """The scale that a cell or a column's name mentions; empty if none.

    >>> scale_in("8 EMS-98"), scale_in("I_msk64"), scale_in("5+ (JMA)"), scale_in("Items")
    ('EMS-98', 'MSK', 'JMA', '')
    """
    return next((name for name, pattern in _PATTERNS.items() if pattern.search(text)), "")


def is_jma(texts: Iterable[str]) -> bool:
    """Whether values are those of Japan's scale, which splits 5 and 6 and ends at 7.

    >>> is_jma(["4", "5-", "6+"]), is_jma(["4+", "5-", "6+"]), is_jma(["5+", "8"])
    (True, False, False)
    """
    values = {text.strip().replace("−", "-").replace(" ", "").lower() for text in texts} - {""}
    split = {value for value in values if re.fullmatch(r"[56]([-+弱強]|lower|upper)", value)}
    if values & {"5weak", "6weak"}:  # on twelve degrees, "weak" is III
        split |= values & {"5weak", "5strong", "6weak", "6strong"}
    others = {value for value in values - split if re.match(r"\d", value)}
    return bool(split) and others <= set("01234567" if len(split) > 1 else "012347")


def has_twelve_degrees(scale: str) -> bool:
    """False only for a scale that is known to have another number."""
    return scale_in(scale) not in _OTHERS


def mixture_warnings(scales: Iterable[str | None]) -> list[str]:
    """A warning if the degrees that are pooled come from several scales."""
    counts: Counter[str] = Counter()
    for text, count in Counter(scales).items():
        if text and "," not in text:  # a list of scales has been warned of where it was made
            counts[scale_in(text) or text] += count
    if len(counts) < 2:
        return []
    each = listing(f"{name} ({count:,})" for name, count in counts.most_common())
    return [
        say(
            "Intensity scales are mixed, and are pooled as they are: {each}.",
            kind="mixed_scales",
            each=each,
        )
    ]
