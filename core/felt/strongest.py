"""The greatest degree that was reported, and where."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..base.messages import listing, say
from ..geometry.towns import place_name, proper_name
from .intensity import roman

_MOST_NAMED = 3


def strongest_report(
    lon: np.ndarray,
    lat: np.ndarray,
    intensity: np.ndarray,
    places: Sequence[object],
    earthquakes: Sequence[str] = (),
) -> list[str]:
    """One finding; none if no report has a degree. A catalogue names each row's earthquake.

    >>> strongest_report(*np.array([[-1.7, -1.1], [37.7, 38], [7, 4]]), ["LORCA", "Murcia"])
    ['The greatest degree reported is VII, at Lorca.']
    """
    if not np.isfinite(intensity).any():
        return []
    top = float(np.nanmax(intensity))
    rows = np.flatnonzero(intensity == top)
    degree = roman(top) if top % 0.5 == 0 else say("{value:.1f}", value=top)
    titles = dict.fromkeys(earthquakes[k] for k in rows) if len(earthquakes) else {}
    if len(titles) > 1:
        return [
            say(
                "The greatest degree reported is {degree}, in {count:,} earthquakes, such as "
                "{name}.",
                kind="strongest",
                degree=degree,
                count=len(titles),
                name=Counter(earthquakes[k] for k in rows).most_common(1)[0][0],
            )
        ]
    names = sorted(set(filter(None, (proper_name(places[k]) for k in rows))))
    where = listing(names or [place_name("", lon[rows[0]], lat[rows[0]])], _MOST_NAMED)
    if not names and (count := len(set(zip(lon[rows].tolist(), lat[rows].tolist())))) > 1:
        where = say("{count:,} places", count=count)
    if titles:
        return [
            say(
                "The greatest degree reported is {degree}, at {places} ({name}).",
                kind="strongest",
                degree=degree,
                places=where,
                name=next(iter(titles)),
            )
        ]
    return [
        say(
            "The greatest degree reported is {degree}, at {places}.",
            kind="strongest",
            degree=degree,
            places=where,
        )
    ]
