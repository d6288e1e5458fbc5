"""Cook and Lord's (1978) correction of a mixture's classified shares for the classifier's known errors."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import Any

import numpy as np

from estimates.quantity import CannotEstimate
from estimates.scale_variables import Floats

BETTER_THAN_CHANCE = 2.33
"""Standard errors. One worthless model in a hundred passes."""


def multinomial_covariance(shares: Floats, size: float) -> Floats:
    return (np.diag(shares) - np.outer(shares, shares)) / size


@dataclass(frozen=True)
class Matrix:
    """How many knowns of each stock (a row) were classified as each stock (a column)."""

    counts: tuple[tuple[float, ...], ...]

    @classmethod
    def of(cls, stocks: Any, classified: Any) -> "Matrix":
        size = int(stocks.max()) + 1
        counts = np.bincount(stocks * size + classified, minlength=size**2).reshape(size, size)
        return cls(tuple(map(tuple, counts.tolist())))

    @classmethod
    def of_two(cls, first: float, second: float, knowns: float) -> "Matrix":
        """From each stock's accuracy, and the number of knowns that each had."""
        return cls(((first * knowns, (1 - first) * knowns), ((1 - second) * knowns, second * knowns)))

    @cached_property
    def knowns(self) -> Floats:
        return np.sum(self.counts, axis=1)

    @cached_property
    def rates(self) -> Floats:
        return np.array(self.counts) / self.knowns[:, None]

    @property
    def accuracy(self) -> float:
        return float(np.diag(self.rates).mean())

    @cached_property
    def _inverse(self) -> Floats:
        return np.linalg.inv(self.rates.T).astype(float)

    def check(self, names: Sequence[str]) -> None:
        """Raises CannotEstimate unless it tells every two stocks apart. For two, that is a + b − 1 > 0."""
        rates, unit = self.rates, np.eye(len(names))
        for one, other in combinations(range(len(names)), 2):
            contrast = unit[one] - unit[other]
            gain = (rates[one] - rates[other]) @ contrast
            variance = sum(
                contrast @ multinomial_covariance(rates[at], self.knowns[at]) @ contrast
                for at in (one, other)
            )
            if gain <= BETTER_THAN_CHANCE * variance**0.5:
                raise CannotEstimate(
                    f"The model is no better than chance at telling {names[one]} from {names[other]}: it "
                    f"gets {rates[one, one]:.0%} and {rates[other, other]:.0%} of their knowns right. "
                    "Its results cannot be corrected into shares. It needs more knowns, or other variables."
                )
        if np.linalg.cond(rates) > 1000:
            raise CannotEstimate(
                "The model classifies one stock as it would a mixture of the others, so it is no better than "
                "chance at telling their shares."
            )

    def corrected(self, classified: Floats) -> Floats:
        """As computed, even outside 0–1. Cutting each sample off there would bias their mean."""
        return self._inverse @ classified

    def sampling_covariance(self, classified: Floats, size: float) -> Floats:
        return self._inverse @ multinomial_covariance(classified, size) @ self._inverse.T

    def own_covariance(self, shares: Floats) -> Floats:
        """What the error of the matrix itself adds."""
        rows = zip(shares, self.rates, self.knowns, strict=True)
        inner = sum(share**2 * multinomial_covariance(rates, knowns) for share, rates, knowns in rows)
        return self._inverse @ inner @ self._inverse.T

    def errors(self, draws: int, rng: np.random.Generator) -> Floats:
        """Times a sample's shares, each gives the shift that other knowns might have made in them."""
        knowns = np.maximum(np.rint(self.knowns), 1).astype(int)
        rates = rng.multinomial(knowns, self.rates, (draws, len(knowns))) / knowns[:, None]
        return -self._inverse @ (rates - self.rates).transpose(0, 2, 1)
