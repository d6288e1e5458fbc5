"""Run timing: seasons as cumulative curves that line up by month and day."""

import math
from calendar import isleap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np
from numpy.typing import NDArray

from estimates.quantity import CannotEstimate

Curve = NDArray[np.float64]

NO_TIMING = "There is no complete earlier season with daily counts to take timing from."
SLOTS = 366
LEAP_DAY = 59
_MONTH_STARTS = (0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335)


def slot(day: date) -> int:
    """A day's place in a leap year, so that 15 June has the same place in every season."""
    return _MONTH_STARTS[day.month - 1] + day.day - 1


def day_at(place: int, year: int) -> date:
    """The inverse of `slot`. In a year without 29 February, its place gives 1 March."""
    skipped = place > LEAP_DAY and not isleap(year)
    return date(year, 1, 1) + timedelta(days=place - skipped)


def days_of_year(year: int) -> Curve:
    """Each slot's day of the year, from 1. In a year without 29 February, its slot repeats 1 March."""
    slots = np.arange(SLOTS, dtype=float)
    return slots + 1 - ((slots > LEAP_DAY) & (not isleap(year)))


@dataclass(frozen=True, eq=False)
class RunCurve:
    """One season's cumulative count at the end of each slot."""

    year: int
    cumulative: Curve

    @classmethod
    def from_counts(cls, year: int, counts: Mapping[date, float]) -> "RunCurve":
        """A day that is absent from `counts` adds nothing to the curve."""
        daily = np.zeros(SLOTS)
        for day, fish in counts.items():
            if day.year != year:
                raise ValueError(f"{day} is not in the {year} season.")
            if not math.isfinite(fish) or fish < 0:
                raise ValueError(f"The count on {day} must be zero or more, but is {fish}.")
            daily[slot(day)] = fish
        return cls(year, daily.cumsum())

    @property
    def total(self) -> float:
        return float(self.cumulative[-1])

    @property
    def shares(self) -> Curve:
        if not self.total:
            raise CannotEstimate(f"No fish were counted in {self.year}, so it has no run timing.")
        return self.cumulative / self.total

    @property
    def daily(self) -> Curve:
        return np.diff(self.cumulative, prepend=0)

    def through(self, day: date) -> float:
        """Fish counted by this month and day, whichever year `day` is in."""
        return float(self.cumulative[slot(day)])


def mean_shares(seasons: Sequence[RunCurve]) -> Curve:
    """The share of the run that has passed by each slot, averaged over seasons with equal weights."""
    if not seasons:
        raise CannotEstimate(NO_TIMING)
    return np.mean([season.shares for season in seasons], axis=0)


def date_reaching(shares: Curve, share: float, year: int) -> date:
    """The first date on which a curve of shares reaches `share`."""
    if not 0 < share <= 1:
        raise ValueError(f"A share lies above 0 and at most 1, but got {share}.")
    # The allowance keeps an exact quarter from slipping a day through rounding in the mean.
    return day_at(int(np.searchsorted(shares, share - 1e-12)), year)


def quartile_dates(shares: Curve, year: int) -> list[date]:
    """The dates on which a quarter, a half and three quarters of the run have passed."""
    return [date_reaching(shares, share, year) for share in (0.25, 0.5, 0.75)]


def cumulative_band(seasons: Sequence[RunCurve]) -> Curve:
    """Three rows: the 10th, 50th and 90th percentile of the seasons' cumulative counts in each slot."""
    if not seasons:
        raise CannotEstimate("There is no complete earlier season to compare with.")
    return np.percentile([season.cumulative for season in seasons], [10, 50, 90], axis=0)
