"""Where each earthquake was and how large, beside any origin that is given."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Callable

import numpy as np

from ..base.messages import joined, kind_of, say
from ..felt.observations import Events
from ..geometry.geodesy import distance_km
from ..geometry.towns import town_near
from ..laws.depths import deep_warnings
from ..laws.law import Law
from ..location.independence import independence_warnings
from .centres import Centre, centre_table, each_centre, region_table
from .felt import with_limits
from .origins import describe, origins_of, positions
from .sensitivity import Sensitivity
from .table import Table
from .work import Work

_GIVEN = ("given_lon", "given_lat", "given_size", "apart_km")


class Locations:
    """``solved`` has each earthquake that could be located, with its ``Location``."""

    def __init__(self, work: Work) -> None:
        self.work = work
        with_limits(work)  # whose record of the earthquake comes before that of the origins
        given = origins_of(work, None, sized=False) if work.case.origins else None
        self.centres, self.solved = each_centre(work, lambda quake, _: quake.location)
        if given:
            self.centres = _beside_given(work, self.centres, given)
        if len(self.centres) == 1:
            work.conclude(finding(self.centres[0], self.solved[0][0].law))
        else:
            work.conclude(catalogue_finding(self.centres, work.title))

    @cached_property
    def centre(self) -> Table:
        given = () if self.work.case.origins is None else _GIVEN
        return centre_table(self.work, self.centres, "radius_km", "shake_lon", "shake_lat", *given)

    @cached_property
    def _variants(self) -> Sensitivity:
        return Sensitivity(self.work, [quake for quake, _ in self.solved])

    @property
    def sensitivity(self) -> Table:
        return self._variants.sensitivity

    @property
    def influence(self) -> Table:
        return self._variants.influence

    @cached_property
    def confidence(self) -> Table:
        return region_table(self.work, {quake.key: found.regions for quake, found in self.solved})


def _beside_given(work: Work, centres: Sequence[Centre], events: Events) -> list[Centre]:
    """The centres, each with the origin that is given for it, and the distance between them."""
    position, found = positions(work, set(with_limits(work).keys), events), []
    for centre in centres:
        more = dict(centre.more)
        if (k := position.get(centre.event_id)) is not None:
            more.update(given_lon=events.lon[k], given_lat=events.lat[k], given_size=events.size[k])
            more["excess"] = math.nan if events.takes_i0 else centre.mi - events.size[k]
            more["apart_km"] = float(
                distance_km(centre.lon, centre.lat, events.lon[k], events.lat[k])
            )
            if len(centres) == 1:
                describe(work, events.one(k))
        found.append(replace(centre, more=more))
    laws = {law.id: law for law in work.provenance.laws}
    compared = [c for c in centres if c.event_id in position and c.law in laws]
    pairs = [(position[centre.event_id], laws[centre.law]) for centre in compared]
    work.warn(*independence_warnings(events, pairs))
    deep = {
        centre.event_id: deep_warnings(centre.lon, centre.lat, events.depth_km[k], 0, law)
        for centre, (k, law) in zip(compared, pairs)
    }
    if not any(kind_of(message).endswith("deep") for message in work.provenance.warnings):
        work.warn_each(deep)
    return found


def finding(centre: Centre, law: Law) -> str:
    if not centre.decays:
        return say("The reports cannot place the epicentre.", kind="location")
    where = say("longitude {lon:.2f}, latitude {lat:.2f}", lon=centre.lon, lat=centre.lat)
    if town := town_near(centre.lon, centre.lat):
        where = say("{where}, near {town}", where=where, town=town)
    parts = [
        say(
            "The intensities put the epicentre at {where} (the 95 % region has a radius of "
            "{km:.0f} km).",
            where=where,
            km=centre.more["radius_km"],
        ),
        say(
            "{size} is {mi:.1f} (95 % interval {low:.1f} to {high:.1f}).",
            size=law.size,
            mi=centre.mi,
            low=centre.mi_low,
            high=centre.mi_high,
        ),
    ]
    if "apart_km" in centre.more:
        parts.append(say("The given epicentre is {km:.0f} km away.", km=centre.more["apart_km"]))
    return joined(parts).changed(kind="location")


def catalogue_finding(centres: Sequence[Centre], title: Callable[[str], str]) -> str:
    located = sum(not math.isnan(centre.mi) for centre in centres)
    parts = [
        say(
            "{count:,} of {total:,} earthquakes have enough reports to be located.",
            count=located,
            total=len(centres),
        )
    ]
    apart = sorted((km, c.event_id) for c in centres if (km := c.more.get("apart_km", np.nan)) >= 0)
    if apart:
        misses = [say("{km:.0f} km ({name})", km=km, name=title(key)) for km, key in apart[:-3:-1]]
        parts.append(
            say(
                "The {count:,} with a given epicentre [count|lies|lie] a median of {km:.0f} km "
                "from it; the largest misses are {misses}.",
                count=len(apart),
                km=np.median([km for km, _ in apart]),
                misses=joined(misses, "; "),
            )
        )
    if (excess := [c.more["excess"] for c in with_both_sizes(centres)])[1:]:
        parts.append(
            say(
                "Their sizes differ from the given ones by {bias:+.2f} on average (rms {rms:.2f}).",
                bias=np.mean(excess),
                rms=np.sqrt(np.mean(np.square(excess))),
            )
        )
    return joined(parts).changed(kind="location")


def with_both_sizes(centres: Sequence[Centre]) -> list[Centre]:
    """Those that have both our size and a given one."""
    return [centre for centre in centres if math.isfinite(centre.more.get("excess", math.nan))]
