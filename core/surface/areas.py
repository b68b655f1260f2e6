"""The basins or units of one fit: which points they hold, and all that is tested of them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from .. import tuned
from ..base.messages import say
from ..base.progress import Progress, part, silent
from ..geometry.polygons import Geometry, in_any, members
from ..model.contrasts import Tests
from .basins import VERDICTS, BasinEffects, basin_effects
from .edges import Crossing, Edges, crossing

_MOST_UNITS_IN_A_FIT = 40  # of the variogram; more are taken together


class Tested(NamedTuple):
    effects: BasinEffects | None = None
    crossing: Crossing | None = None
    warnings: tuple[str, ...] = ()


class Basins:
    """They are compared with the points of a ``reference`` polygon, or else with all the rest.

    A point within ``edge_km`` of one, and in none, belongs to the nearest. One that was not
    ``shaken``, by the law, is on neither side: only the most alarmed report from there.
    """

    def __init__(
        self,
        polygons: Sequence[Geometry],
        lon: np.ndarray,
        lat: np.ndarray,
        reference: Geometry | None = None,
        edge_km: float = 0.0,
        progress: Progress = silent,
        shaken: np.ndarray | None = None,
    ) -> None:
        self._has_reference, self._edge_km, self._edges = reference is not None, edge_km, None
        every = [*polygons, reference] if self._has_reference else list(polygons)
        held = members(every, lon, lat, progress)
        if len(polygons) and (edge_km or not self._has_reference):
            self._edges = Edges(every, held, lon, lat, part(progress, 1, 1))
            held = self._edges.widened(edge_km) if edge_km else held
        self._shaken = np.ones(len(lon), bool) if shaken is None else shaken
        self.memberships = [index[self._shaken[index]] for index in held[: len(polygons)]]
        self.inside = in_any(self.memberships, len(lon))
        self.outside = ~self.inside & self._shaken
        if self._has_reference:
            self.outside &= in_any(held[-1:], len(lon))

    def columns(self) -> Any:
        """What to fit beside a variogram, so that the basins' steps do not swell it."""
        if not (self.inside.any() and self.outside.any()):
            return None
        if not self._has_reference:
            return self.inside[:, None] * 1.0
        fullest = sorted(filter(len, self.memberships), key=len)[-_MOST_UNITS_IN_A_FIT:]
        own = [in_any([index], len(self.inside)) for index in fullest]
        rest = ~self.outside & ~np.any(own, axis=0)
        return np.column_stack([*own, rest] if rest.any() else own) * 1.0

    def test(self, tests: Tests, progress: Progress = silent) -> Tested:
        if not len(self.memberships):
            return Tested()
        effects = basin_effects(tests, self.memberships, self.outside, part(progress, 0, 0.6))
        unshaken = say(
            "{count:,} [count|report|reports] from where the law gives no shaking "
            "[count|has|have] no part in the verdict.",
            kind="unshaken",
            count=int((~self._shaken).sum()),
        )
        warnings: tuple[str, ...] = (unshaken,) * (not self._shaken.all())
        if self._edges is None or self._has_reference:
            return Tested(effects, None, warnings)
        km = self._edges.km(part(progress, 0.6, 0.7))
        across = crossing(tests, km, part(progress, 0.7, 0.8))
        warnings += self._doubts(tests, self._edges, effects, part(progress, 0.8, 1))
        return Tested(effects, across, warnings)

    def _doubts(
        self, tests: Tests, edges: Edges, effects: BasinEffects, progress: Progress
    ) -> tuple[str, ...]:
        """A warning if the verdict changes with the towns on the edge."""
        inside = in_any(edges.widened(0 if self._edge_km else tuned.ROUGH_KM), len(self.inside))
        inside &= self._shaken
        if (inside == self.inside).all():
            return ()
        other = basin_effects(tests, [np.flatnonzero(inside)], self._shaken, progress).overall
        if other.verdict == effects.overall.verdict:
            return ()
        return (
            say(
                "The verdict depends on the {count:,} places within {km:g} km of an edge: counted "
                "on the other side, they make it '{verdict}'.",
                remedy="To choose, set {EDGE_KM}.",
                kind="edge_matters",
                count=len(np.unique(tests.site[inside != self.inside])),
                km=self._edge_km or tuned.ROUGH_KM,
                verdict=VERDICTS[other.verdict],
            ),
        )
