"""The curve a·exp(−½(ln(t/μ)/b)²), fitted to a season's counted days by quasi-Poisson."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from estimates.counts import SoFar
from estimates.prior import FEW
from estimates.quantity import CannotEstimate
from estimates.timing import Curve, RunCurve, days_of_year

LEAST_DAYS_WITH_FISH = 5
USUAL_SPREAD = np.array([0.025, 0.25])
"""How far ln μ (about four days) and ln b are taken to vary, until there are seasons enough to tell."""


@dataclass(frozen=True, eq=False)
class Shape:
    expected: Curve
    """Fish in each slot."""
    slopes: Curve
    """Slots by parameters: how `expected` moves with ln a, ln μ and ln b."""
    covariance: Curve

    def variance(self, slots: Sequence[int]) -> float:
        """Of the curve's sum over these slots, from the doubt in its parameters."""
        slope = self.slopes[list(slots)].sum(axis=0)
        return float(slope @ self.covariance @ slope)


def fit_shape(so_far: SoFar, usual: tuple[Curve, Curve] | None) -> Shape:
    """μ and b are drawn toward the `usual_shape`, as strongly as the counts' scatter calls for."""
    log_days = np.log(days_of_year(so_far.as_of.year))
    at, fish = log_days[so_far.full], so_far.daily[so_far.full]
    if np.count_nonzero(fish) < LEAST_DAYS_WITH_FISH:
        raise CannotEstimate(f"A curve needs {LEAST_DAYS_WITH_FISH} fully counted days with fish.")
    centre, pull = usual or (_moments(at, fish), np.zeros(2))

    def misfit(parameters: Curve, dispersion: float) -> Curve:
        return np.append(
            _deviance(fish, _curve(parameters, at)[0]) / dispersion**0.5, (parameters[1:] - centre) * pull
        )

    def slopes_of_misfit(parameters: Curve, dispersion: float) -> Curve:
        expected, slopes = _curve(parameters, at)
        residuals = _deviance(fish, expected)
        steepness = np.divide(
            1 - fish / expected, residuals, out=-(expected**-0.5), where=abs(residuals) > 1e-4
        )
        return np.vstack([slopes * steepness[:, None] / dispersion**0.5, np.diag(np.append(0, pull))[1:]])

    parameters = np.append(np.log(fish.max()), centre)
    dispersion = max(1.0, float(fish.var() / fish.mean()))
    for _ in range(2):
        parameters = scipy.optimize.leastsq(
            misfit, parameters, (dispersion,), slopes_of_misfit, full_output=True
        )[0]
        fitted, slopes = _curve(parameters, at)
        dispersion = _dispersion(fish, fitted)
    if not usual and not at[0] < parameters[1] < at[-1]:
        raise CannotEstimate("Without earlier seasons, a curve needs counts on both sides of the run’s peak.")
    information = (slopes.T / fitted) @ slopes / dispersion + np.diag(np.append(0, pull**2))
    return Shape(*_curve(parameters, log_days), np.linalg.pinv(information).astype(float))


def _curve(parameters: Curve, log_days: Curve) -> tuple[Curve, Curve]:
    log_height, log_peak, log_width = np.clip(parameters, -30, 30)
    standard = (log_days - log_peak) / np.exp(log_width)
    expected = np.exp(log_height - standard**2 / 2) + 1e-100
    slopes = np.array([np.ones_like(standard), standard / np.exp(log_width), standard**2])
    return expected, (slopes * expected).T


def _deviance(fish: Curve, expected: Curve) -> Curve:
    """Residuals whose squares add up to the Poisson deviance."""
    return np.sign(fish - expected) * np.sqrt(2 * np.abs(scipy.special.kl_div(fish, expected)))


def _dispersion(fish: Curve, fitted: Curve) -> float:
    """Fish pass in pulses of several days, so the scatter is raised by its day-to-day correlation."""
    residuals = _deviance(fish, fitted)
    squares = float(residuals @ residuals)
    correlation = float(np.clip(residuals[1:] @ residuals[:-1] / (squares + 1e-9), 0, 0.8))
    days = max(1, int((np.maximum(fish, fitted) >= 1).sum()) - 3)
    return max(1.0, squares / days * (1 + correlation) / (1 - correlation))


def _moments(log_days: Curve, fish: Curve) -> Curve:
    """ln μ and ln b. On a whole season, the quasi-Poisson fit is the one that matches these moments."""
    mean = np.average(log_days, weights=fish)
    variance = np.average((log_days - mean) ** 2, weights=fish) + 1e-6
    return np.array([mean - variance, np.log(variance) / 2])


def usual_shape(earlier: Sequence[RunCurve]) -> tuple[Curve, Curve]:
    """The mean of ln μ and ln b, and one over their standard deviation."""
    each = np.array([_moments(np.log(days_of_year(season.year)), season.daily) for season in earlier])
    squares = each.var(axis=0) * len(each) + FEW * USUAL_SPREAD**2
    return each.mean(axis=0), np.sqrt((len(each) - 1 + FEW) / squares)
