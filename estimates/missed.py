"""Fish that passed on days without a full count, by three methods. Only counted days are fitted to."""

from collections.abc import Sequence
from datetime import date
from functools import cached_property

import numpy as np
import scipy
from numpy.lib.stride_tricks import sliding_window_view

from estimates.counts import SoFar
from estimates.quantity import CannotEstimate, Estimate
from estimates.run_shape import Shape, fit_shape, usual_shape
from estimates.timing import NO_TIMING, Curve, RunCurve, days_of_year, slot

METHODS = ("linear", "proportional", "curve")
LEVEL = 0.8
LEAST_COVERED = 0.10
"""The share of the usual run that the counted days must cover for the proportional method."""
LONGEST_WINDOW = 7
VARIANCE_POWER = 1.5
USUAL_CV = 0.6
"""What a method is taken to miss by, until this season has counted days enough to show."""


class History:
    """Earlier complete seasons, as they were observed."""

    def __init__(self, seasons: Sequence[RunCurve]) -> None:
        self.seasons = [season for season in seasons if season.total > 0]

    @cached_property
    def shares(self) -> Curve:
        """Seasons by slots: each day's share of its run."""
        if not self.seasons:
            raise CannotEstimate(NO_TIMING)
        return np.array([season.daily / season.total for season in self.seasons])

    @cached_property
    def usual(self) -> Curve:
        return self.shares.mean(axis=0)

    @cached_property
    def shape(self) -> tuple[Curve, Curve] | None:
        return usual_shape(self.seasons) if self.seasons else None


class MissedPassage:
    """Estimates for the uncounted days of one season. Each raises CannotEstimate if the data are too thin."""

    def __init__(self, so_far: SoFar, history: History) -> None:
        self.so_far, self.history = so_far, history

    @cached_property
    def shape(self) -> Shape:
        return fit_shape(self.so_far, self.history.shape)

    def expected(self, method: str, days: Sequence[date]) -> Curve:
        """The whole passage on each day, whatever part of it was seen."""
        slots = [slot(day) for day in days]
        if method == "linear":
            return np.array([self._on_line(place) for place in slots])
        return self._fitted(method)[slots]

    def daily(self, method: str, days: Sequence[date]) -> list[int]:
        """Whole fish missed on each day. They are rounded so as to add up to the rounded total."""
        missed = np.maximum(self.expected(method, days) - self._seen(days), 0)
        return np.diff(missed.cumsum().round(), prepend=0).astype(int).tolist()

    def estimate(self, method: str, days: Sequence[date]) -> Estimate:
        """Fish missed over these days, with a gamma interval from the method's misses on counted days."""
        seen = self._seen(days)
        passage = float(np.maximum(self.expected(method, days), seen).sum())
        mean, value = max(passage, 0.5), passage - float(seen.sum())
        slots = [slot(day) for day in days]
        variance = max(mean, self._scatter(method, len(days), mean))
        if method == "curve":
            variance += self.shape.variance(slots)
        elif method == "proportional":
            variance = max(variance, self._between_seasons(slots))
        chances = [(1 - LEVEL) / 2, (1 + LEVEL) / 2]
        lower, upper = scipy.special.gammaincinv(mean**2 / variance, chances) * variance / mean - seen.sum()
        return Estimate(
            value, variance**0.5, float(np.clip(lower, 0, value)), max(float(upper), value), LEVEL
        )

    def _seen(self, days: Sequence[date]) -> Curve:
        return self.so_far.daily[[slot(day) for day in days]]

    def _on_line(self, place: int) -> float:
        """The line runs from the last counted day before the gap to the first after it."""
        counted = np.flatnonzero(self.so_far.full)
        before, after = counted[counted < place][-2:], counted[counted > place][:2]
        if len(before) < 2 or len(after) < 2:
            raise CannotEstimate("A line needs two fully counted days before the gap and two after it.")
        days, fish = days_of_year(self.so_far.as_of.year), self.so_far.daily
        ends = days[[before[-1], after[0]]]
        return float(np.interp(days[place], ends, [fish[before].mean(), fish[after].mean()]))

    def _fitted(self, method: str) -> Curve:
        if method == "curve":
            return self.shape.expected
        if method != "proportional":
            raise ValueError(f"There is no method {method!r}. There are: {', '.join(METHODS)}.")
        full, usual = self.so_far.full, self.history.usual
        covered = usual[full].sum()
        if covered < LEAST_COVERED:
            raise CannotEstimate(
                f"The counted days cover {covered:.1%} of the usual run, and {LEAST_COVERED:.0%} is needed."
            )
        return usual * self.so_far.daily[full].sum() / covered

    def _scatter(self, method: str, length: int, mean: float) -> float:
        """The variance of a gap's passage, from runs of counted days of about its length."""
        fish = self.so_far.daily[self.so_far.full]
        window = max(1, min(length, LONGEST_WINDOW, len(fish) // 3))
        actual = sliding_window_view(fish, window).mean(axis=1)
        if method == "linear":
            pairs = (fish[1:] + fish[:-1]) / 2
            actual, fitted = actual[2:-2], (pairs[: -window - 2] + pairs[window + 2 :]) / 2
        else:
            fitted = sliding_window_view(self._fitted(method)[self.so_far.full], window).mean(axis=1)
        # The gap itself stands in as one more window, with the usual miss.
        rate = mean / length
        squares = ((actual - fitted) ** 2).sum() + window * (USUAL_CV * rate) ** 2
        scale = squares / ((fitted**VARIANCE_POWER).sum() + window * rate**VARIANCE_POWER)
        return float(scale * rate**VARIANCE_POWER * length**2)

    def _between_seasons(self, slots: Sequence[int]) -> float:
        """The variance of the proportional estimate, from how earlier seasons differed on these days."""
        shares, full = self.history.shares, self.so_far.full
        in_gap, covered = shares[:, slots].sum(axis=1), shares[:, full].sum(axis=1)
        misses = in_gap - covered * in_gap.mean() / covered.mean()
        return float(misses.var() * (self.so_far.daily[full].sum() / covered.mean()) ** 2)
