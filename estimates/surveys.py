"""Turning what observers saw into fish."""

from collections.abc import Sequence
from statistics import fmean, variance

import scipy

from estimates.quantity import LEVEL, CannotEstimate, Estimate, rescaled


def expansion_factor(surveys: Sequence[tuple[float, float]]) -> Estimate:
    """The mean of fish present over fish seen, from pairs of those two."""
    if not surveys:
        raise CannotEstimate("No survey can be set against a weir count.")
    factors = [present / seen for present, seen in surveys]
    mean = fmean(factors)
    if len(factors) == 1:
        return Estimate(mean)
    se = (variance(factors) / len(factors)) ** 0.5
    reach = se * float(scipy.special.stdtrit(len(factors) - 1, (1 + LEVEL) / 2))
    return Estimate(mean, se, max(0.0, mean - reach), mean + reach, LEVEL)


def share_in_study_area(surveys: Sequence[tuple[float, float]]) -> float:
    """From pairs of the study area's count and the whole count. Each survey weighs as its whole count."""
    if not any(inside for inside, _ in surveys):
        raise CannotEstimate("No visual survey has counted fish both in the study area and in the whole.")
    return sum(inside for inside, _ in surveys) / sum(whole for _, whole in surveys)


def fish_per_redd(abundance: Estimate, redds: int) -> Estimate:
    """The redds are taken as a census, so the error is the abundance's alone."""
    if not redds:
        raise CannotEstimate("No redd has been found above the weir.")
    return rescaled(abundance, 1 / redds)
