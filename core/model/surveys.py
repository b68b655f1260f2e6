"""Surveys of one earthquake, such as a field team's and the internet's, each with its own level."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import tuned
from ..base.messages import joined, say
from ..felt.coverage import barycentre
from ..felt.noise import relative
from ..felt.observations import Observations
from ..geometry.geodesy import distance_km, earth_centred
from ..laws.domain import SURVEY, kind_of_data
from .contrasts import NORMAL_95
from .dense import Field
from .design import Design
from .trend import level_and_decay
from .variogram import Variogram

_FEWEST_REPORTS, _ENOUGH_FOR_A_BASE = 5, 15
_USUAL = Variogram(0.25, 0.2, 50.0)
_MOST_TOLD = 2


class Offset(NamedTuple):
    """How many degrees a ``survey`` lies above the ``base``."""

    survey: str
    base: str
    value: float
    se: float


def offsets(points: Observations, survey: np.ndarray, km: np.ndarray | None = None) -> list[Offset]:
    """From one earthquake's reports, in which near neighbours of two surveys count most.

    The base is the largest survey of assessed degrees, which most laws are made for. With ``km``,
    the points' values may be residuals, and the base is the largest survey.
    """
    known, counts = np.unique(survey, return_counts=True)
    names = [
        str(known[k]) for k in np.argsort(-counts, kind="stable") if counts[k] >= _FEWEST_REPORTS
    ]
    xyz = earth_centred(points.lon, points.lat)
    if len(names) < 2 or not np.ptp(xyz, axis=0).any():
        return []

    def is_assessed(name: str) -> bool:
        own = points.intensity[survey == name]
        return len(own) >= _ENOUGH_FOR_A_BASE and kind_of_data(own) == SURVEY

    base = next(filter(is_assessed, names if km is None else ()), names[0])
    others = [name for name in names if name != base]
    if km is None:
        km = distance_km(*barycentre(points), points.lon, points.lat)
    trend = level_and_decay(km)
    columns = Design.of(trend).beside(
        Design(
            np.column_stack([survey == name for name in others]) * 1.0,
            np.full(len(others), tuned.SURVEY_SD**-2),
        )
    )
    field = Field(xyz, points.intensity, noise=relative(points.variance, len(points)), fewest=1)
    fit = field.regress(_USUAL, columns)
    scale = np.sqrt(np.nanmean(fit.left_out**2 / fit.left_out_variance))
    errors = scale * np.sqrt(np.diag(fit.covariance))
    found = zip(others, fit.coefficients[-len(others) :].tolist(), errors[-len(others) :].tolist())
    return [Offset(name, base, value, se) for name, value, se in found]


def offsets_finding(found: Sequence[Offset]) -> str:
    """Those of several earthquakes are averaged for each pair of surveys."""
    pairs: dict[tuple[str, str], list[Offset]] = {}
    for each in found:
        pairs.setdefault((each.survey, each.base), []).append(each)
    told = []
    for (survey, base), own in sorted(pairs.items(), key=lambda item: -len(item[1]))[:_MOST_TOLD]:
        values, errors = np.array([(each.value, each.se) for each in own]).T
        se = max(
            float(np.sqrt((errors**2).sum())) / len(own),
            values.std() / np.sqrt(max(len(own) - 1, 1)),
        )
        value, unnamed = float(values.mean()), say("no named survey")
        told.append(
            say(
                "The degrees of '{survey}' lie {value:+.2f} from those of '{base}' (95 % interval "
                "{low:+.2f} to {high:+.2f}), which is allowed for.",
                survey=survey or unnamed,
                base=base or unnamed,
                value=value,
                low=value - NORMAL_95 * se,
                high=value + NORMAL_95 * se,
            )
        )
    return joined(told).changed(kind="survey_offset")
