"""Whether a season's counts look like the whole run. This is advice: a biologist decides."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby

import numpy as np

from estimates.timing import RunCurve, mean_shares, slot

LAST_DAYS = 3
MOST_IN_LAST_DAYS = 0.05
MOST_UNWATCHED = 0.10
ZERO_DAYS = 3
SHARE_IN_ZEROS = 0.05
FISH_BEFORE_ZEROS = 50


@dataclass(frozen=True)
class Completeness:
    last_days_share: float
    """The share of the count that came in the last three days. It is high when a weir is pulled mid-run."""
    unwatched_share: float | None
    """The share of the usual run that falls on days without a full count. None without other seasons."""

    @property
    def looks_complete(self) -> bool:
        return self.last_days_share <= MOST_IN_LAST_DAYS and (self.unwatched_share or 0) <= MOST_UNWATCHED


def completeness(
    season: RunCurve, counted_days: Collection[date], others: Sequence[RunCurve]
) -> Completeness:
    """`counted_days` are those with a full count, of which there must be at least one."""
    before_last_days = max(counted_days) - timedelta(days=LAST_DAYS)
    passed = season.shares[slot(before_last_days)] if before_last_days.year == season.year else 0
    if not others:
        return Completeness(float(1 - passed), None)
    daily_shares = np.diff(mean_shares(others), prepend=0)
    watched = daily_shares[[slot(day) for day in counted_days]].sum()
    return Completeness(float(1 - passed), max(0.0, float(1 - watched)))


def doubtful_zeros(counts: Mapping[date, float], others: Sequence[RunCurve]) -> list[list[date]]:
    """Runs of zeros in the thick of a run. Old records often hold a flood that way."""
    if not others:
        return []
    usual, found = np.diff(mean_shares(others), prepend=0), []
    for has_fish, run in groupby(sorted(counts), lambda day: counts[day] > 0):
        days = list(run)
        if not has_fish and len(days) >= ZERO_DAYS:
            before = sum(counts.get(days[0] - timedelta(days=back), 0) for back in (1, 2))
            if before >= FISH_BEFORE_ZEROS and usual[[slot(day) for day in days]].sum() >= SHARE_IN_ZEROS:
                found.append(days)
    return found
