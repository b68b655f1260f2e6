"""The probability of each attenuation tendency, from an earthquake's reports."""

from __future__ import annotations

import math

import numpy as np

from ..base.errors import InsufficientDataError
from ..base.messages import kind_of, say
from ..base.progress import Progress
from ..felt.coverage import too_few
from ..felt.decay import NO_DECAY, shows_no_decay
from ..felt.observations import RADIUS_FIELDS
from ..geometry.geodesy import distance_km
from ..location.earthquakes import Earthquake
from ..tendency.classify import TENDENCIES, TITLES, tendency_law
from ..tendency.points import Odds, tendency_odds
from .felt import with_limits
from .origins import any_origins, positions
from .radii import WEIGHT_FIELDS
from .sources import as_given, each_quake
from .table import attributes, points
from .work import Work

_FEWEST_POINTS = 5
_POOR_RMS = 1.2


class Tendencies:
    def __init__(self, work: Work) -> None:
        felt = with_limits(work)
        sources, given_i0 = as_given(work), _given_i0(work, set(felt.keys))
        work.provenance.use(*map(tendency_law, TENDENCIES))
        has_radii = work.settings.radii
        if has_radii is None:
            has_radii = len(felt.by_earthquake) == 1

        def task(quake: Earthquake, progress: Progress) -> tuple[Odds, list[float]]:
            """The odds, and the figures of its row."""
            i0 = given_i0.get(quake.key, math.nan)
            odds = _odds(quake, i0)
            radii = [math.nan] * len(RADIUS_FIELDS)
            if has_radii:
                radii = sources.drawn(quake, intervals=False).radii[0].round(1).tolist()
            i0 = round(odds.i0, 1) if math.isnan(i0) else i0
            return odds, [i0, *radii, odds.b3, odds.rms, *odds.probability]

        outcomes = list(each_quake(work, felt, sources, task))
        rows, odds = [row for row, _ in outcomes], [each and each[0] for _, each in outcomes]
        names = "i0", *RADIUS_FIELDS, "b3", "rms", *WEIGHT_FIELDS
        figures = np.array([each[1] if each else [np.nan] * len(names) for _, each in outcomes])
        bases = [
            _basis(each) if each else f"unclassified: {row.warning}"
            for row, each in zip(rows, odds)
        ]
        columns = {
            **attributes(rows, event_id=str, n=int),
            "tendency": (str, [each and each.tendency for each in odds]),
            "basis": (str, bases),
            **{name: (float, values) for name, values in zip(names, figures.T)},
            **attributes(rows, warning=str),
        }
        if len(odds) == 1 and odds[0]:
            work.conclude(_finding(odds[0]))
        if any(odds) and not any(
            kind_of(m).endswith("not_iberian") for m in work.provenance.warnings
        ):
            work.warn(
                say(
                    "Old records lose their weak shaking, so classes from points lean to lower "
                    "attenuation than those from drawn isoseismals.",
                    kind="points_and_radii",
                )
            )
        work.provenance.event["classified"] = sum(each is not None for each in odds)
        self.output = points([row.lon for row in rows], [row.lat for row in rows]).adding(columns)


def _given_i0(work: Work, keys: set[str]) -> dict[str, float]:
    """By earthquake. Its reports and its origin may have different ids, and it goes by both."""
    if (events := any_origins(work, True, "I0_FIELD")) is None:
        return dict.fromkeys(keys, work.settings.i0 or math.nan)
    matched = positions(work, keys, events).items()
    return {key or events.ids[k]: float(events.size[k]) for key, k in matched}


def _percent(chance: float) -> str:
    return say("over 99 %") if chance > 0.99 else f"{100 * chance:.0f} %"


def _finding(odds: Odds) -> str:
    name, chance = TITLES[odds.tendency], float(odds.probability.max())
    if chance < 0.5:
        return say(
            "The data cannot tell the attenuation tendency: the likeliest, {name}, has a "
            "probability of only {percent}.",
            kind="tendency",
            name=name,
            percent=_percent(chance),
        )
    return say(
        "By its reports, the attenuation tendency is most likely {name} (probability {percent}).",
        kind="tendency",
        name=name,
        percent=_percent(chance),
    )


def _basis(odds: Odds) -> str:
    return f"points: {_percent(odds.probability.max())}, at a fitted I0 of {odds.i0:.1f}"


def _odds(quake: Earthquake, i0: float) -> Odds:
    if len(quake.points) < _FEWEST_POINTS:
        raise InsufficientDataError(too_few(len(quake.points), _FEWEST_POINTS))
    source = quake.source
    if shows_no_decay(
        distance_km(source.lon, source.lat, quake.points.lon, quake.points.lat),
        quake.points.intensity,
    ):
        raise InsufficientDataError(NO_DECAY)
    odds = tendency_odds(quake.points, source.lon, source.lat, i0)
    if odds.rms > _POOR_RMS:
        quake.warnings.append(
            say(
                "Even the likeliest tendency fits poorly (rms {rms:.1f}).",
                kind="poor_fit",
                several="For {count:,} earthquakes, even the likeliest tendency fits poorly.",
                rms=odds.rms,
            )
        )
    if tendency_law("medium").region_warnings(source.lon, source.lat):
        quake.warnings.append(
            say(
                "The five tendencies are Iberian, and the earthquake is not.",
                kind="not_iberian",
                several="The five tendencies are Iberian, and {count:,} of the earthquakes are "
                "not.",
            )
        )
    return odds
