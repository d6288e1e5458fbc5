"""The mean-timing projection: the count so far, divided by the share that has usually passed by now."""

import math
from collections.abc import Sequence
from datetime import date

from estimates.quantity import CannotEstimate, Estimate
from estimates.timing import RunCurve, mean_shares, slot


def expand_by_share(cumulative: float, share: float) -> Estimate:
    """The whole run, if `cumulative` fish are `share` of it. The method gives no interval."""
    if not math.isfinite(cumulative) or cumulative < 0:
        raise ValueError(f"The cumulative count must be zero or more, but is {cumulative}.")
    if not 0 <= share <= 1:
        raise ValueError(f"A share lies between 0 and 1, but got {share}.")
    if share == 0:
        raise CannotEstimate("No earlier season had any fish by this date, so it is too early to project.")
    if cumulative == 0:
        raise CannotEstimate(
            "No fish have been counted yet, so there is nothing to project from. "
            f"On average {share:.1%} of the run has passed by this date."
        )
    return Estimate(value=cumulative / share)


def mean_timing(cumulative: float, as_of: date, complete_seasons: Sequence[RunCurve]) -> Estimate:
    """Project a season's final count. Seasons from the year of `as_of` onward are ignored."""
    shares = mean_shares(seasons_behind(complete_seasons, as_of.year))
    return expand_by_share(cumulative, float(shares[slot(as_of)]))


def seasons_behind(complete_seasons: Sequence[RunCurve], year: int) -> list[RunCurve]:
    """The seasons that a projection for `year` rests on: those before it that had any fish."""
    return [season for season in complete_seasons if season.year < year and season.total > 0]
