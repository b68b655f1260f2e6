"""Each earthquake's own level and decay, as columns to be fitted beside the ground's.

Without them a law's misfit with distance is drawn as geology, and a basin near the epicentre is
found to amplify because the law is too low there.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import tuned
from ..felt.observations import group_means
from .design import Design

MOST_TERMS = 600


@dataclass(frozen=True)
class Trend:
    """What is known of each point: its distance, its earthquake's number, the law's prediction.

    Each ``survey`` of an earthquake has a level of its own. Earthquakes of one ``sequence`` are no
    independent witnesses of the ground. Both are labels.

    Args:
        distance_km: Each point's distance from its source.
        event: The number of each row's earthquake, from zero.
        predicted: The law's degree there.
        survey: The label of its survey.
        sequence: The label of its earthquake's sequence.
    """

    distance_km: np.ndarray
    event: np.ndarray | None = None
    predicted: np.ndarray | None = None
    survey: np.ndarray | None = None
    sequence: np.ndarray | None = None

    @property
    def has_distances(self) -> bool:
        return bool(np.ptp(self.distance_km) > 0)

    @property
    def codes(self) -> np.ndarray:
        """The earthquakes, numbered from zero."""
        if self.event is None:
            return np.zeros(len(self.distance_km), dtype=int)
        return np.unique(self.event, return_inverse=True)[1]

    @property
    def sequence_codes(self) -> np.ndarray:
        """Numbered from zero. Where all the earthquakes are of one, each stands alone."""
        event = self.codes
        if self.sequence is None:
            return event
        first = np.unique(event, return_index=True)[1]
        codes = np.unique(self.sequence[first], return_inverse=True)[1]
        return codes[event] if codes.any() else event

    @property
    def sets(self) -> np.ndarray:
        """Each survey of each earthquake, numbered from zero."""
        if self.survey is None:
            return self.codes
        own = np.unique(self.survey, return_inverse=True)[1]
        return np.unique(self.codes * (own.max() + 1) + own, return_inverse=True)[1]

    def survey_columns(self) -> Design | None:
        """One for each survey but the largest of its earthquake."""
        from scipy.sparse import csr_matrix

        sets, event = self.sets, self.codes
        sizes, owner = np.bincount(sets), event[np.unique(sets, return_index=True)[1]]
        order = np.argsort(-sizes, kind="stable")
        lesser = np.delete(order, np.unique(owner[order], return_index=True)[1])
        if not len(lesser):
            return None
        every = csr_matrix((np.ones(len(sets)), (np.arange(len(sets)), sets)))
        return Design(every[:, lesser], np.full(len(lesser), tuned.SURVEY_SD**-2))

    def take(self, index: np.ndarray) -> Trend:
        return Trend(**{name: v[index] for name, v in vars(self).items() if v is not None})

    def held(self) -> float:
        """The share of the predictions that the law held at I or XII."""
        if self.predicted is None:
            return 0.0
        return float(np.mean((self.predicted <= 1) | (self.predicted >= 12)))

    def design(self) -> Design:
        """The columns of every earthquake, each zero at the other earthquakes' points.

        Their priors are widened, so that a test of the ground stands even under a wrong law.
        """
        from scipy.sparse import csr_matrix, hstack

        event = self.codes
        shapes = list(decay_shapes(self.distance_km).T)
        sds = tuned.LAW_DOUBT * np.array([tuned.LEVEL_SD, *tuned.DECAY_SD])
        if self.predicted is not None:  # which can undo the law altogether
            shapes.append(self.predicted)
            sds = np.append(sds, 1.0)
        columns = np.column_stack([shape - group_means(event, shape) for shape in shapes])
        # A single earthquake's level is the regression's own constant.
        columns = np.column_stack([np.full(len(event), float(event.max() > 0)), columns])
        rows, width = columns.shape
        places = event[:, None] * width + np.arange(width)
        matrix = csr_matrix((columns.ravel(), places.ravel(), np.arange(rows + 1) * width))
        precision = np.tile(sds**-2, event.max() + 1)
        if (surveys := self.survey_columns()) is None:
            return Design(matrix, precision)
        both = hstack([matrix, surveys.matrix], "csr")
        return Design(both, np.append(precision, surveys.precision))


def decay_shapes(km: np.ndarray) -> np.ndarray:
    """A column for each curve by which an earthquake's decay may depart from a law's.

    They are its slope, a peak or plateau at the source, and a fall far out; all are near zero at
    30 km. ``tuned.DECAY_SD`` has their priors.
    """
    peaked, broad = (np.log(np.hypot(km, core)) for core in tuned.DECAY_CORES_KM)
    return np.column_stack([broad - math.log(30), peaked - broad, np.log1p(km / 150) - 0.2])


def level_and_decay(km: np.ndarray) -> np.ndarray:
    """A column of ones, and then ``decay_shapes``."""
    return np.column_stack([np.ones(len(km)), decay_shapes(km)])


def absorbed(terms: Design, columns: Any, variance: float = 0.5) -> Any:
    """What is left of some columns, or of values, after each earthquake's terms are fitted alone.

    With thousands of earthquakes the joint fit is too large. Taking the same out of the ground's
    columns as out of the values keeps the contrasts unbiased (Frisch and Waugh).
    """
    from scipy.sparse import csr_matrix, diags, issparse
    from scipy.sparse.linalg import splu

    factor = splu((terms.matrix.T @ terms.matrix + diags(variance * terms.precision)).tocsc())
    if not issparse(columns):
        return columns - terms.matrix @ factor.solve(terms.matrix.T @ columns)
    return columns - terms.matrix @ csr_matrix(factor.solve((terms.matrix.T @ columns).toarray()))
