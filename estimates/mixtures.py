"""One day's sample of stock shares with its error, however it was classified."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from statistics import NormalDist

import numpy as np

from estimates.cook_lord import Matrix, multinomial_covariance
from estimates.quantity import Estimate
from estimates.scale_variables import Floats

LEVEL = 0.9
Z = NormalDist().inv_cdf((1 + LEVEL) / 2)


@dataclass(frozen=True)
class Mixture:
    day: date
    size: int
    shares: Floats
    """By stock, the earliest first."""
    covariance: Floats
    """Of this sample alone."""
    matrix: Matrix | None = None
    """The one that corrected it, whose error it shares with other samples."""

    @classmethod
    def classified(cls, day: date, size: int, shares: Floats, matrix: Matrix) -> "Mixture":
        return cls(day, size, matrix.corrected(shares), matrix.sampling_covariance(shares, size), matrix)

    @classmethod
    def given(cls, day: date, size: int, shares: Floats, se: float | None = None) -> "Mixture":
        """`se` is that of the largest share. Without one, it is a simple random sample's."""
        fish = size * np.clip(shares, 0, 1) + 0.5  # so that a sample all of one stock has some error
        covariance = multinomial_covariance(fish / fish.sum(), size)
        scale = 1 if se is None else se**2 / np.diag(covariance)[shares.argmax()]
        return cls(day, size, shares, covariance * scale)

    def estimates(self) -> list[Estimate]:
        covariance = self.covariance + (self.matrix.own_covariance(self.shares) if self.matrix else 0)
        errors = np.sqrt(np.maximum(np.diag(covariance), 0)).tolist()
        return [
            Estimate(share, se, share - Z * se, share + Z * se, LEVEL)
            for share, se in zip(self.shares.tolist(), errors, strict=True)
        ]


def redrawn(samples: Sequence[Mixture], draws: int, rng: np.random.Generator, scatter: float = 1) -> Floats:
    """Shares by draw, sample and stock. `scatter` multiplies each sample's own variance."""
    shared = {one: one.errors(draws, rng) for one in dict.fromkeys(s.matrix for s in samples) if one}
    found = []
    for one in samples:
        shift = shared[one.matrix] @ one.shares if one.matrix else 0
        # Cholesky's factor, unlike an eigenvector's sign, is the same on every machine.
        free = scatter * one.covariance[1:, 1:] + 1e-12 * np.eye(len(one.shares) - 1)
        own = rng.standard_normal((draws, len(free))) @ np.linalg.cholesky(free).T
        found.append(one.shares + shift + np.column_stack([-own.sum(axis=1), own]))
    return np.stack(found, axis=1)


def with_interval(values: Floats, draws: Floats) -> list[dict[str, float | None]]:
    """Each of an array's values, flattened, laid out as an estimate with a percentile interval."""
    flat = values.ravel().tolist()
    if len(draws) < 2:
        return [{"value": value, "se": None, "lower": None, "upper": None, "level": None} for value in flat]
    draws = draws.reshape(len(draws), -1)
    lower, upper = np.quantile(draws, [(1 - LEVEL) / 2, (1 + LEVEL) / 2], axis=0).tolist()
    parts = zip(flat, draws.std(axis=0, ddof=1).tolist(), lower, upper, strict=True)
    return [{"value": v, "se": se, "lower": low, "upper": high, "level": LEVEL} for v, se, low, high in parts]
