"""The columns of a regression, each with a normal prior on its coefficient or with none."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from .whitening import dense

_DENSE_VALUES = 20_000_000


@dataclass(frozen=True)
class Design:
    """``matrix`` may be sparse. ``precision`` is 1/σ² of each coefficient about zero; 0 is free."""

    matrix: Any
    precision: np.ndarray

    @classmethod
    def of(cls, columns: Any) -> Design:
        """A design as it is; or a column, or a matrix of them, with free coefficients."""
        if isinstance(columns, Design):
            return columns
        matrix = columns[:, None].astype(float) if columns.ndim == 1 else columns
        return cls(matrix, np.zeros(matrix.shape[1]))

    @property
    def width(self) -> int:
        return len(self.precision)

    def beside(self, *others: Any) -> Design:
        """These columns and then others, of which any may be None. Only a large one is sparse."""
        from scipy.sparse import csr_matrix, hstack

        parts = [self, *(Design.of(other) for other in others if other is not None)]
        precision = np.concatenate([part.precision for part in parts])
        if self.matrix.shape[0] * len(precision) <= _DENSE_VALUES or len(precision) < 8:
            return Design(np.hstack([dense(part.matrix) for part in parts]), precision)
        return Design(hstack([csr_matrix(part.matrix) for part in parts], "csr"), precision)


def information_of(columns: Any, precision: np.ndarray) -> np.ndarray:
    """Of whitened columns. A trace of a ridge keeps it invertible where they repeat one another."""
    information = dense(columns.T @ columns)
    return information + np.diag(precision + 1e-10 * np.diag(information) + 1e-300)
