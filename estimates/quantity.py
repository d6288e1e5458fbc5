"""What every estimator returns, and how it declines."""

from dataclasses import dataclass
from statistics import NormalDist
from typing import Any

import numpy as np
from numpy.typing import NDArray


class CannotEstimate(ValueError):
    """The data do not support an estimate. The message is written for a biologist."""


@dataclass(frozen=True)
class Estimate:
    """An unrounded estimated quantity. A part that does not apply is None."""

    value: float | None = None
    se: float | None = None
    lower: float | None = None
    upper: float | None = None
    level: float | None = None


LEVEL = 0.95
_Z = NormalDist().inv_cdf((1 + LEVEL) / 2)


def normal(value: float, variance: float, least: float = 0) -> Estimate:
    """With a normal interval, whose lower bound is never under `least`."""
    se = max(0.0, variance) ** 0.5
    return Estimate(value, se, max(least, value - _Z * se), max(least, value + _Z * se), LEVEL)


def resampled(value: float, draws: NDArray[np.floating[Any]], least: float = 0) -> Estimate:
    """With the SD and the percentile interval of a bootstrap's draws."""
    lower, upper = np.quantile(draws, [(1 - LEVEL) / 2, (1 + LEVEL) / 2]).tolist()
    return Estimate(value, float(draws.std(ddof=1)), max(least, lower), max(least, upper), LEVEL)


def rescaled(found: Estimate, times: float = 1, plus: float = 0) -> Estimate:
    """Multiplied by, and added to, numbers that are taken as exact."""
    value, lower, upper = (
        None if part is None else part * times + plus for part in (found.value, found.lower, found.upper)
    )
    return Estimate(value, None if found.se is None else found.se * times, lower, upper, found.level)
