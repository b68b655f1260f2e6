"""Whether residuals in basins differ from those on the ground outside all basins."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .. import tuned
from ..base.messages import kind_of, say
from ..base.progress import Progress, part, silent
from ..geometry.polygons import in_any
from ..model.contrasts import NORMAL_95, Estimate, Tests

SIGNIFICANCE = 0.05
AMPLIFIES, ATTENUATES, NONE, CANNOT_TELL = "amplifies", "attenuates", "none", "cannot_tell"
VERDICTS = {
    AMPLIFIES: say("amplifies"),
    ATTENUATES: say("attenuates"),
    NONE: say("none"),
    CANNOT_TELL: say("cannot tell"),
}
FEWEST_SITES = 3
"""On each side of a basin's edge."""
FEWEST_IN_ALL = 15
MOST_HELD = 0.2
"""The share of predictions held at an end of the scale beyond which there is no verdict."""
LARGEST_USEFUL = 0.5
"""There is no effect only if the interval excludes one of this many degrees."""
_POWER = 0.8
_LIKE_DISTANCE = say("the effect of the ground cannot be told from that of distance")


@dataclass(frozen=True)
class Contrast:
    """One basin, or all of them together. What the data cannot give is NaN.

    ``contrast`` is the generalised least-squares difference from the ground outside all basins;
    ``raw_difference`` is that of the plain means. ``p_holm`` allows for testing many basins.
    ``min_effect`` is the least that would be found four times in five, and ``reason`` says why
    the ``verdict`` is ``"cannot_tell"``.
    """

    n: int
    mean: float
    raw_difference: float = math.nan
    contrast: float = math.nan
    se: float = math.nan
    p_value: float = math.nan
    p_holm: float = math.nan
    verdict: str = CANNOT_TELL
    min_effect: float = math.nan
    reason: str = ""

    @property
    def is_doubtful(self) -> bool:
        """Whether the contrast is too ill known to shape a map."""
        vague = not self.min_effect <= tuned.LARGEST_TRUSTED
        return self.verdict == CANNOT_TELL and (vague or kind_of(self.reason) != "weak")


@dataclass(frozen=True)
class BasinEffects:
    """``outside`` marks the points that they are compared with."""

    each: tuple[Contrast, ...]
    overall: Contrast
    outside: np.ndarray

    def verdict(self) -> str:
        """One plain sentence on whether the basins amplify."""
        whole = self.overall
        if whole.verdict == CANNOT_TELL:
            return say(
                "The data cannot tell whether the basins amplify: {reason}.",
                kind="basins",
                reason=whole.reason,
            )
        low, high = whole.contrast - NORMAL_95 * whole.se, whole.contrast + NORMAL_95 * whole.se
        figures = say(
            "{contrast:+.2f} degrees against the ground outside (95 % interval {low:+.2f} to "
            "{high:+.2f})",
            contrast=whole.contrast,
            low=low,
            high=high,
        )
        if whole.verdict == NONE:
            return say(
                "No basin effect is found: taken together, the basins differ by {figures}. An "
                "effect of {least:.2f} degrees or more would have been seen.",
                kind="basins",
                figures=figures,
                least=whole.min_effect,
            )
        if whole.verdict == AMPLIFIES:
            return say(
                "The basins amplify: taken together, they differ by {figures}.",
                kind="basins",
                figures=figures,
            )
        return say(
            "The basins shake less than their surroundings: they differ by {figures}.",
            kind="basins",
            figures=figures,
        )


def can_contrast(inside: np.ndarray) -> bool:
    """Whether there are points both in and out of the basins."""
    return bool(inside.any() and not inside.all())


def holm(p_values: np.ndarray) -> np.ndarray:
    """Holm's adjustment for testing several hypotheses; NaN stays NaN."""
    tested = int(np.isfinite(p_values).sum())
    order = np.argsort(p_values)[:tested]
    adjusted = np.full(len(p_values), np.nan)
    adjusted[order] = np.maximum.accumulate(p_values[order] * np.arange(tested, 0, -1)).clip(max=1)
    return adjusted


def basin_effects(
    tests: Tests,
    memberships: Sequence[np.ndarray],
    reference: np.ndarray | None = None,
    progress: Progress = silent,
) -> BasinEffects:
    """Contrast each basin, given as the positions of its points, and all of them together.

    ``reference`` marks the points to compare with; by default, all that are in no basin.
    """
    from scipy.sparse import csr_matrix, hstack

    inside = in_any(memberships, len(tests.site))
    outside = ~inside if reference is None else reference & ~inside
    sets = [*memberships, np.flatnonzero(inside)]
    if not (inside.any() and outside.any()):
        reason = (
            say("no point lies outside the basins")
            if inside.any()
            else say("no point lies inside the basins")
        )
        plain = [Contrast(0, math.nan, reason=reason)] * len(sets)
        return BasinEffects(tuple(plain[:-1]), plain[-1], outside)
    pieces, shares = _pieces(memberships, len(inside))
    filled = [k for k, index in enumerate(memberships) if len(index)]
    asked = [(pieces, shares[filled]), (csr_matrix(inside[:, None] * 1.0), np.ones((1, 1)))]
    if (rest := ~inside & ~outside).any():  # ground that is neither has a level of its own
        asked = [
            (hstack([rest[:, None] * 1.0, own], "csr"), np.pad(rows, ((0, 0), (1, 0))))
            for own, rows in asked
        ]
    tested = [*filled, len(memberships)]
    found = dict(zip(tested, tests.estimates(asked, part(progress, 0, 0.9))))
    inflation = dict(zip(tested, tests.inflation(asked, part(progress, 0.9, 0.9))))

    beyond, obstacles = len(np.unique(tests.site[outside])), []
    for k, index in enumerate(sets):
        progress(0.9)
        obstacles.append(_obstacle(tests, index, outside, beyond, inflation.get(k, 1)))
    estimates = [found.get(k, Estimate()) for k in range(len(sets))]
    adjusted = [*holm(np.array([e.p_value for e in estimates[:-1]])).tolist(), math.nan]
    results = []
    for estimate, p_holm, obstacle in zip(estimates, adjusted, obstacles):
        own = Contrast(0, math.nan, math.nan, *estimate, estimate.p_value, p_holm)
        results.append(_judged(own, obstacle, 1 if math.isnan(p_holm) else len(filled)))
    return BasinEffects(tuple(results[:-1]), results[-1], outside)


def described(
    effects: BasinEffects,
    values: np.ndarray,
    memberships: Sequence[np.ndarray],
    outside: np.ndarray,
) -> BasinEffects:
    """The same, with the counts and plain means of some points' values."""
    sets = [*memberships, np.flatnonzero(in_any(memberships, len(values)))]
    reference = float(values[outside].mean()) if outside.any() else math.nan
    means = [float(values[index].mean()) if len(index) else math.nan for index in sets]
    results = [
        replace(own, n=len(index), mean=mean, raw_difference=mean - reference)
        for own, index, mean in zip((*effects.each, effects.overall), sets, means)
    ]
    return BasinEffects(tuple(results[:-1]), results[-1], outside)


def _pieces(memberships: Sequence[np.ndarray], count: int) -> tuple[Any, np.ndarray]:
    """Overlapping basins cut into pieces that share no point, and each basin's shares of them."""
    from scipy.sparse import csr_matrix

    piece = np.zeros(count, dtype=int)
    for number, index in enumerate(memberships, 1):
        piece[index] = number * count + np.unique(piece[index], return_inverse=True)[1]
    piece = np.unique(piece, return_inverse=True)[1]  # piece 0 is the ground outside
    columns = csr_matrix((np.ones(count), (np.arange(count), piece)))[:, 1:]
    width = columns.shape[1] + 1
    shares = [np.bincount(piece[own], minlength=width) / max(len(own), 1) for own in memberships]
    return columns, np.array(shares)[:, 1:]


def _obstacle(
    tests: Tests, index: np.ndarray, outside: np.ndarray, beyond: int, inflation: float
) -> str:
    """What stands in the way of any verdict on a basin; empty if nothing does.

    ``beyond`` counts the sites ``outside``.
    """
    site = tests.site
    within = len(np.unique(site[index]))
    if tests.trend and (held := tests.trend.held()) > MOST_HELD:
        return say(
            "the law is held at an end of the scale at {held:.0%} of the sites, so does not suit",
            held=held,
        )
    if min(within, beyond) < FEWEST_SITES or len(site) < FEWEST_IN_ALL:
        return say(
            "there are too few sites, {within:,} inside and {beyond:,} outside",
            within=within,
            beyond=beyond,
        )
    if not tests.trend:
        return ""
    km, event = tests.trend.distance_km, tests.trend.codes
    nearest, farthest = np.full(event.max() + 1, np.inf), np.zeros(event.max() + 1)
    np.minimum.at(nearest, event[outside], km[outside])
    np.maximum.at(farthest, event[outside], km[outside])
    matched = (km[index] >= nearest[event[index]]) & (km[index] <= farthest[event[index]])
    if matched.sum() < max(2, 0.1 * len(index)):
        return say(
            "{like_distance}, since hardly any site outside is as near or as far",
            like_distance=_LIKE_DISTANCE,
        )
    return _LIKE_DISTANCE if inflation > tuned.MOST_INFLATION else ""


def _judged(own: Contrast, obstacle: str, among: int) -> Contrast:
    from scipy.special import ndtri

    least = float(ndtri(1 - SIGNIFICANCE / 2 / among) + ndtri(_POWER)) * own.se
    own = replace(own, min_effect=least)
    if obstacle:
        return replace(own, reason=obstacle)
    if (own.p_holm if among > 1 else own.p_value) < SIGNIFICANCE:
        return replace(own, verdict=AMPLIFIES if own.contrast > 0 else ATTENUATES)
    if own.p_value < SIGNIFICANCE:
        return replace(
            own, reason=say("one of {among:,} basins could differ this much by chance", among=among)
        )
    if NORMAL_95 * own.se >= LARGEST_USEFUL:
        return replace(
            own,
            reason=say(
                "only an effect of {least:.1f} degrees or more would be seen",
                kind="weak",
                least=least,
            ),
        )
    if abs(end := own.contrast + math.copysign(NORMAL_95 * own.se, own.contrast)) >= LARGEST_USEFUL:
        reason = say("an effect of {end:+.2f} degrees is within the interval", kind="weak", end=end)
        return replace(own, reason=reason)
    return replace(own, verdict=NONE)
