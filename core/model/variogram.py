"""Variogram models, and the empirical variogram to plot beside them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.messages import say
from ..geometry.geodesy import pair_distances

MODELS = ("exponential", "spherical", "gaussian")

# With no nugget, repeated coordinates make the covariance singular. This share averages them.
_LEAST_NUGGET = 1e-10
_SINGLE_PRECISION_NUGGET = 0.02  # with a smaller share, the system needs double precision
_PLOTTED_POINTS = 2000


@dataclass(frozen=True)
class Variogram:
    """γ(d) = nugget + sill·(1 − correlation(d)): ``sill`` is the partial sill.

    ``range_km`` is the practical range, where the correlation has fallen to 5 % (to zero, for the
    spherical model). The nugget belongs to each observation, so two at one place may differ.
    """

    nugget: float
    sill: float
    range_km: float
    model: str = "exponential"

    def __str__(self) -> str:
        return str(self.described())

    def described(self) -> str:
        return say(
            "{model}, with nugget {nugget:.3g}, partial sill {sill:.3g} and practical range "
            "{range_km:,.1f} km",
            model=say(self.model),
            nugget=self.nugget,
            sill=self.sill,
            range_km=self.range_km,
        )

    @property
    def noise(self) -> float:
        return max(self.nugget, _LEAST_NUGGET * self.sill)

    @property
    def total(self) -> float:
        return self.noise + self.sill

    @property
    def precision(self) -> type[np.floating]:
        """The type of number that its correlations need: single is thrice as quick."""
        return np.float32 if self.nugget >= _SINGLE_PRECISION_NUGGET * self.total else np.float64

    def correlate(self, km: np.ndarray) -> np.ndarray:
        """Overwrite distances with their correlations."""
        if self.model == "spherical":
            km *= 1 / self.range_km
            np.minimum(km, 1, out=km)
            km[...] = 1 - km * (1.5 - 0.5 * km * km)
            return km
        if self.model == "gaussian":
            km *= km
            km *= -((7 / 4 / self.range_km) ** 2)
        else:
            km *= -3 / self.range_km
        # Smaller correlations would only breed denormal numbers, which are very slow.
        np.maximum(km, -30, out=km)
        return np.exp(km, out=km)

    def covariance(
        self, km: np.ndarray, noise: np.ndarray | float = 1.0, dtype: type = float
    ) -> np.ndarray:
        """The covariance of observations, from a square matrix of distances or a stack of them.

        ``noise`` is each observation's own nugget, over that of the variogram. The correlations are
        worked out in ``dtype``.
        """
        matrix = self.correlate(km.astype(dtype)).astype(float, copy=False)
        matrix *= self.sill
        diagonal = np.arange(km.shape[-1])
        matrix[..., diagonal, diagonal] = self.sill + self.noise * noise
        return matrix

    def semivariance(self, km: np.ndarray) -> np.ndarray:
        return self.nugget + self.sill * (1 - self.correlate(km.astype(float)))


def empirical(
    xyz: np.ndarray, values: np.ndarray, bins: int = 15
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Mean distance, semivariance and number of pairs in each class; near classes are narrower."""
    keep = np.random.default_rng(0).permutation(len(values))[:_PLOTTED_POINTS]
    first, second = np.triu_indices(len(keep), 1)
    km = pair_distances(xyz[keep])[first, second]
    half_squares = (values[keep][first] - values[keep][second]) ** 2 / 2
    which = np.digitize(km, np.quantile(km, 0.75) * np.linspace(0, 1, bins + 1)[1:] ** 2)
    pairs, lags, sums = (np.bincount(which, w, bins + 1)[:bins] for w in (None, km, half_squares))
    used = pairs > 0
    return lags[used] / pairs[used], sums[used] / pairs[used], pairs[used]
