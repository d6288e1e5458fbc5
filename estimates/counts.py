"""A season's daily counts as they were known on a date, with how much of each day was watched."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import date

import numpy as np
from numpy.typing import NDArray

from estimates.timing import LEAP_DAY, SLOTS, Curve, RunCurve, day_at, slot

PART_WATCHED = 0.5
"""The share of a partly counted day's fish that the projection takes to have been seen."""


@dataclass(frozen=True, eq=False)
class SoFar:
    """Both arrays have a place for each slot, and hold nothing after `as_of`."""

    as_of: date
    daily: Curve
    watched: Curve
    """1 on a counted day, `PART_WATCHED` on a partial one, and 0 without a count."""
    estimated: float = 0
    """How many of the fish in `daily` were not seen."""

    @classmethod
    def from_counts(
        cls, as_of: date, counts: Mapping[date, float], partial: Collection[date] = ()
    ) -> "SoFar":
        """A day that is absent from `counts` was not counted. It is not a zero."""
        watched = np.zeros(SLOTS)
        watched[list(map(slot, counts))] = 1
        watched[[slot(day) for day in partial if day in counts]] = PART_WATCHED
        return cls(as_of, RunCurve.from_counts(as_of.year, counts).daily, watched).on(as_of)

    @property
    def counted(self) -> float:
        return float(self.daily.sum())

    @property
    def full(self) -> NDArray[np.bool_]:
        return self.watched == 1

    @property
    def exposure(self) -> Curve:
        """`watched`, with the slot of a 29 February that this year lacks following 1 March."""
        exposure = self.watched.copy()
        exposure[LEAP_DAY] = self.watched[slot(day_at(LEAP_DAY, self.as_of.year))]
        return exposure

    @property
    def curve(self) -> RunCurve:
        return RunCurve(self.as_of.year, self.daily.cumsum())

    def on(self, day: date) -> "SoFar":
        """The same observed counts as they were known on an earlier day."""
        known = np.arange(SLOTS) <= slot(day)
        return SoFar(day, self.daily * known, self.watched * known)

    def filled(self, missed: Mapping[date, float]) -> "SoFar":
        """With estimated fish added, and their days taken as counted."""
        slots, daily, watched = [slot(day) for day in missed], self.daily.copy(), self.watched.copy()
        daily[slots] += list(missed.values())
        watched[slots] = 1
        return SoFar(self.as_of, daily, watched, self.estimated + sum(missed.values()))
