"""One odd cell among the rows of an earthquake, which the other rows outvote."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Sequence

from ..base.messages import listing, say

Signature = tuple[Hashable, ...]
_FEWEST_VOTES, _ODDS = 3, 10  # a lone row needs so many against it, and a few rows so many each


def outvoted(signatures: Sequence[Signature]) -> dict[int, int]:
    """For each odd row, a row of the earthquake that it is taken to be of.

    It differs in one part alone. Two other parts agree, or it stands amid that earthquake's rows;
    otherwise it may well be an earthquake of one report.
    """
    counts, first = Counter(signatures), dict(zip(signatures[::-1], range(len(signatures))[::-1]))

    def without(signature: Signature, k: int) -> Signature:
        return k, *signature[:k], *signature[k + 1 :]

    largest = {
        without(signature, k): signature
        for signature, count in counts.most_common()[::-1]
        if count >= _FEWEST_VOTES
        for k in range(len(signature))
    }
    found = {}
    for row, own in enumerate(signatures if len(counts) > 1 else ()):
        for k in range(len(own) if counts[own] < _ODDS else 0):
            other = largest.get(without(own, k), own)
            if other == own or (counts[own] > 1 and counts[other] < _ODDS * counts[own]):
                continue
            is_amid = 0 < row < len(signatures) - 1
            is_amid = is_amid and signatures[row - 1] == signatures[row + 1] == other
            agreeing = sum(map(bool, without(own, k)[1:]))
            if agreeing > 1 or (agreeing and is_amid):
                found[row] = first[other]
    return found


def outvoted_warning(lines: Sequence[int], columns: Sequence[str]) -> str:
    return say(
        "On line {lines}, {columns} differs from that of the earthquake's other rows, which is "
        "used.",
        remedy="Check that cell.",
        kind="outvoted",
        lines=listing(lines),
        columns=listing(f"'{name}'" for name in dict.fromkeys(columns)),
    )
