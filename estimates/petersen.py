"""The abundance of a closed population from two events (Seber 1982)."""

from bisect import bisect_left
from collections.abc import Callable

import numpy as np

from estimates.quantity import CannotEstimate, Estimate, normal, resampled
from estimates.strata import Real

DRAWS = 5000
FEW_RECAPTURES = 10
_LARGEST_URN = 10**9 - 1  # NumPy's limit for hypergeometric draws

Estimator = Callable[[float, float, float], Estimate]


def check_possible(marked: float, examined: float, recaptured: float, *, repeats: bool = False) -> None:
    """With `repeats`, as in sightings, one marked fish can be recaptured many times."""
    if recaptured > examined:
        raise CannotEstimate(
            f"There are more recaptures ({recaptured:,.0f}) than fish examined ({examined:,.0f}). "
            "The fish examined are the marked and the unmarked together."
        )
    if recaptured > marked and not repeats:
        raise CannotEstimate(
            f"There are more recaptures ({recaptured:,.0f}) than marks ({marked:,.0f}). "
            "Look for releases that were not entered, or fish that were counted twice."
        )


def _check(marked: float, examined: float, recaptured: float, *, repeats: bool = False) -> None:
    if not marked:
        raise CannotEstimate("No fish has been marked and released.")
    if not examined:
        raise CannotEstimate(f"No fish has been examined for the {marked:,.0f} marks yet.")
    check_possible(marked, examined, recaptured, repeats=repeats)
    if not recaptured:
        raise CannotEstimate(
            f"There are no recaptures: none of the {examined:,.0f} fish examined had one of the "
            f"{marked:,.0f} marks, so the population has no upper limit. Mark or examine more fish."
        )


def chapman(marked: float, examined: float, recaptured: float) -> Estimate:
    """For a second event in which each fish counts once."""
    _check(marked, examined, recaptured)
    ratio = (marked + 1) * (examined + 1) / (recaptured + 1)
    variance = ratio * (marked - recaptured) * (examined - recaptured) / ((recaptured + 1) * (recaptured + 2))
    return normal(ratio - 1, variance, least=marked + examined - recaptured)


def bailey(marked: float, examined: float, recaptured: float) -> Estimate:
    """For a second event in which a fish can be seen again, as in snorkel surveys."""
    _check(marked, examined, recaptured, repeats=True)
    value = marked * (examined + 1) / (recaptured + 1)
    variance = value * marked * (examined - recaptured) / ((recaptured + 1) * (recaptured + 2))
    return normal(value, variance, least=marked)


def chapman_draws(marked: int, examined: int, recaptured: int, rng: np.random.Generator) -> Real:
    """The estimates of second events drawn anew from the population as it is estimated."""
    value = chapman(marked, examined, recaptured).value or 0
    if value <= _LARGEST_URN:
        drawn = rng.hypergeometric(marked, round(value) - marked, examined, DRAWS)
    else:
        drawn = rng.binomial(examined, marked / value, DRAWS)
    return (marked + 1.0) * (examined + 1) / (drawn + 1) - 1


def chapman_bootstrap(marked: int, examined: int, recaptured: int, rng: np.random.Generator) -> Estimate:
    value, handled = chapman(marked, examined, recaptured).value or 0, marked + examined - recaptured
    return resampled(value, chapman_draws(marked, examined, recaptured, rng), least=handled)


def bailey_bootstrap(marked: int, examined: int, recaptured: int, rng: np.random.Generator) -> Estimate:
    value = bailey(marked, examined, recaptured).value or 0
    drawn = rng.binomial(examined, marked / value, DRAWS)
    return resampled(value, marked * (examined + 1.0) / (drawn + 1), least=marked)


def more_to_examine(
    estimator: Estimator, marked: float, examined: float, recaptured: float, most_cv: float
) -> int:
    """How many more fish would bring the CV under `most_cv`, if the same share of them were marked."""
    share = recaptured / examined

    def is_enough(more: int) -> bool:
        expected = share * (examined + more)
        if estimator is chapman and expected >= marked:
            return True
        found = estimator(marked, examined + more, min(expected, examined + more))
        return (found.se or 0) < most_cv * (found.value or 0)

    return bisect_left(range(10**12), True, key=is_enough)
