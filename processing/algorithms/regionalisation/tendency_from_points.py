from __future__ import annotations

import math
from functools import partial

import numpy as np

from ....core.base.errors import InsufficientDataError
from ....core.base.messages import kind_of, say
from ....core.base.progress import Progress
from ....core.felt.coverage import too_few
from ....core.felt.decay import NO_DECAY, shows_no_decay
from ....core.felt.observations import RADIUS_FIELDS
from ....core.location.earthquakes import Earthquake
from ....core.shaking.field import ShakingField
from ....core.shaking.isoseismals import draw
from ....core.tendency.classify import TENDENCIES, TITLES, tendency_law
from ....core.tendency.points import Odds, tendency_odds
from ... import parameters as p
from ...base import Algorithm
from ...inputs.events import events_parameters
from ...inputs.law import given_law, law_parameters
from ...inputs.points import points_parameters, read_felt
from ...inputs.quakes import each_quake, optional_origins
from ...inputs.radii import MAPPED_RADII, WEIGHT_FIELDS
from ...job import Job
from ...layers import writing
from ...styles import tendencies as styles

_FEWEST_POINTS = 5
_POOR_RMS = 1.2


class TendencyFromPoints(Algorithm):
    """Gives the probability of each attenuation tendency straight from intensity points.

    It compares the reports with the five laws of López Casado et al. (2000), allowing for the doubt
    in I0, on which the class depends heavily, and for errors that neighbours share. An earthquake
    with no epicentre is located; one with no I0 takes it from its strongest reports.

    The output can be merged with that of `classifytendency`, and `regionalise` uses its
    probabilities. The laws are Iberian: elsewhere, a class only says which of them is nearest.
    """

    title = "Attenuation tendency from points"

    def define(self) -> list[p.Parameter]:
        i0 = "The epicentral intensity: 8, 7.5 or VIII. It may be missing."
        about = (
            "A point for each earthquake: event_id, i0, its radii as mapped, tendency, basis, b3, "
            "rms, warning, and p_vhigh to p_vlow."
        )
        layer, *rest = events_parameters(True, ("EVENTS_SIZE_FIELD", "RUPTURES"))
        return [
            *points_parameters(),
            layer,
            p.field("I0_FIELD", "Their I0 field", i0, "EVENTS", "i0", optional=True),
            *rest,
            *p.advanced(
                *map(p.later, law_parameters()),
                p.later(
                    p.flag(
                        "RADII",
                        "Also map each earthquake, for its radii",
                        "This takes most of the time, and the classes do not use them.",
                        True,
                    )
                ),
            ),
            p.sink("OUTPUT", "Attenuation tendency", about, p.POINT),
        ]

    def compute(self, job: Job) -> None:
        felt = read_felt(job, job.progress(0, 5), limits=True)
        events = optional_origins(job, True, "I0_FIELD")
        job.provenance.use(*map(tendency_law, TENDENCIES))
        unmapped = None if job.flag("RADII") else [math.nan] * len(RADIUS_FIELDS)
        classify = partial(_classify, radii=job.algorithm.configuration.get(MAPPED_RADII, unmapped))
        found = list(each_quake(job, felt, events, given_law(job), classify))
        rows, odds = [row for row, _ in found], [each and each[0] for _, each in found]
        table = np.full((len(found), 8 + len(RADIUS_FIELDS)), np.nan)
        for line, (_, each) in zip(table, found):
            if each:
                line[:] = [*each[1], each[0].b3, each[0].rms, *each[0].probability]
        names = "i0", *RADIUS_FIELDS, "b3", "rms", *WEIGHT_FIELDS
        columns = {
            **writing.attributes(rows, event_id=str, n=int),
            "tendency": (str, [each and each.tendency for each in odds]),
            "basis": (
                str,
                [
                    _basis(each) if each else f"unclassified: {row.warning}"
                    for row, each in zip(rows, odds)
                ],
            ),
            **{name: (float, values) for name, values in zip(names, table.T)},
            **writing.attributes(rows, warning=str),
        }
        if len(odds) == 1 and odds[0]:
            job.conclude(_finding(odds[0]))
        if any(odds) and not any(
            kind_of(m).endswith("not_iberian") for m in job.provenance.warnings
        ):
            job.warn(
                say(
                    "Old records lose their weak shaking, so classes from points lean to lower "
                    "attenuation than those from drawn isoseismals.",
                    kind="points_and_radii",
                )
            )
        job.provenance.event["classified"] = sum(each is not None for each in odds)
        places = writing.points([row.lon for row in rows], [row.lat for row in rows])
        writing.add_layer(job, "OUTPUT", places, columns, styles.epicentres)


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


def _classify(
    quake: Earthquake, progress: Progress, radii: list[float] | None
) -> tuple[Odds, list[float]]:
    """The odds; and I0 with the radii, which are mapped unless they are given."""
    if len(quake.points) < _FEWEST_POINTS:
        raise InsufficientDataError(too_few(len(quake.points), _FEWEST_POINTS))
    source = quake.source
    if shows_no_decay(
        source.surface_km(quake.points.lon, quake.points.lat), quake.points.intensity
    ):
        raise InsufficientDataError(NO_DECAY)
    odds = tendency_odds(quake.points, source.lon, source.lat, quake.given_size)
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
    if radii is None:
        field = ShakingField(quake.points, source, quake.law, quake.limits, progress=progress)
        radii = draw(field, intervals=False).radii[0].round(1).tolist()
    return odds, [round(odds.i0, 1) if math.isnan(quake.given_size) else quake.given_size, *radii]
