"""The curve of stock shares through a season, as an early run gives way to a later one.

Each stock after the first has a curve of the share that is of it or of a still later stock. The shares are
the gaps between those curves, so they always sum to 1.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from math import ceil
from typing import NamedTuple

import numpy as np
import scipy

from estimates.mixtures import Mixture, redrawn
from estimates.quantity import CannotEstimate
from estimates.scale_variables import Floats

LOGISTIC, FREE, ANCHORED = "logistic", "free_asymptote", "anchored"
MOVING_AVERAGE, STRAIGHT = "moving_average", "straight_lines"
FEWEST_DAYS = {LOGISTIC: 2, FREE: 4, ANCHORED: 2, MOVING_AVERAGE: 2, STRAIGHT: 1}
LEVEL = "level"
DAYS = np.arange(366.0)
"""Every curve is given for each of these, counted from 1 January."""
STEEPEST = 2.0
"""In logits a day: from 12% to 88% in two days."""
UNANCHORED = {ANCHORED: LOGISTIC, MOVING_AVERAGE: STRAIGHT}
"""For the change between later stocks, of which the anchor says nothing."""
WAY_OUT = "Wait for more samples, or choose straight lines between them as the curve."


class Smoothing(NamedTuple):
    kind: str
    early_until: date
    """The moving average takes the run to be all of the first stock until then."""
    late_from: date
    """It and the anchored curve take none to be of the first stock from then on."""
    in_season: bool = False
    """Then samples from before any rise give a level line, where a logistic curve would fail."""


@dataclass(frozen=True)
class Transition:
    shares: Floats
    """By day and stock."""
    draws: Floats
    """By draw, day and stock."""
    notes: Sequence[str] = ()


def day_number(day: date, year: int) -> int:
    return min(max((day - date(year, 1, 1)).days, 0), len(DAYS) - 1)


def date_of(number: float, year: int) -> date:
    """The first day that is not before it."""
    return date(year, 1, 1) + timedelta(days=ceil(number))


def halfway(first_share: Floats) -> Floats:
    """The day, with its fraction, on which the first stock's share falls to a half for good. NaN if none."""
    above = first_share > 0.5
    last = len(DAYS) - 1 - above[..., ::-1].argmax(axis=-1)
    crosses = above.any(axis=-1) & ~above[..., -1]
    before, after = (
        np.take_along_axis(first_share, np.minimum(last + step, len(DAYS) - 1)[..., None], -1)[..., 0]
        for step in (0, 1)
    )
    return np.where(crosses, last + (before - 0.5) / np.where(crosses, before - after, 1), np.nan)


def fit_transition(
    samples: Sequence[Mixture], smoothing: Smoothing, draws: int, rng: np.random.Generator
) -> Transition:
    """Raises CannotEstimate."""
    observed, notes = _later(np.array([one.shares for one in samples])), []
    fits = [_Fit(samples, smoothing, observed[:, 0])]
    if fits[0].kind == LEVEL:
        notes.append("The later stock has not begun to rise, so the curve is level at the samples’ mean.")
    for column in observed.T[1:]:
        try:
            fits.append(
                _Fit(
                    samples,
                    smoothing._replace(kind=UNANCHORED.get(smoothing.kind, smoothing.kind), in_season=False),
                    column,
                )
            )
        except CannotEstimate:
            fits.append(_Fit(samples, smoothing._replace(kind=STRAIGHT), column))
            notes.append(
                f"No curve fits the arrival of stock {len(fits) + 1} yet, so straight lines are used."
            )
    again = _later(redrawn(samples, draws, rng, fits[0].scatter(observed[:, 0])))
    drawn = np.empty((draws, len(DAYS), len(fits)))
    for draw, at in np.ndindex(draws, len(fits)):
        drawn[draw, :, at] = fits[at].curve(again[draw, :, at], fits[at].parameters)[0]
    return Transition(_shares(np.column_stack([one.best for one in fits])), _shares(drawn), notes)


def _later(shares: Floats) -> Floats:
    """For each stock but the first, the share that is of it or a later one."""
    return np.cumsum(shares[..., :0:-1], axis=-1)[..., ::-1]


def _shares(later: Floats) -> Floats:
    return -np.diff(np.minimum.accumulate(np.clip(later, 0, 1), axis=-1), prepend=1, append=0)


class _Fit:
    """The curve of one change between stocks. Raises CannotEstimate."""

    def __init__(self, samples: Sequence[Mixture], smoothing: Smoothing, shares: Floats) -> None:
        self.kind, year = smoothing.kind, smoothing.late_from.year
        self.first, self.last = day_number(smoothing.early_until, year), day_number(smoothing.late_from, year)
        self.days = np.array([day_number(one.day, year) for one in samples])
        self.sizes = np.array([one.size for one in samples], dtype=float)
        self.variances = np.array([one.covariance[0, 0] for one in samples])
        self.weights = np.sqrt(self.sizes / self.sizes.mean())
        used = np.full(len(samples), True) if self.kind != ANCHORED else self.days < self.last
        if self.kind == MOVING_AVERAGE:
            used = (self.first < self.days) & (self.days < self.last)
        self.used, self.sampled = used, np.unique(self.days[used])
        self._pooling = (self.days == self.sampled[:, None]) * self.sizes
        if (number := len(self.sampled)) < FEWEST_DAYS[self.kind]:
            has = {0: "is no sample", 1: "is a single sample"}.get(number, f"are samples on {number} days")
            raise CannotEstimate(
                f"There {has}{'' if used.all() else ' before the anchor'}, "
                f"and this curve needs samples on at least {FEWEST_DAYS[self.kind]} days. {WAY_OUT}"
            )
        self.best, self.parameters = self._checked(shares, may_be_level=smoothing.in_season)

    def _form(self) -> Callable[[Floats, Floats], Floats]:
        """Of the parameters and the days. The parameters are the midpoint, the rate and any asymptote."""
        expit, log_expit = scipy.special.expit, scipy.special.log_expit
        if self.kind == ANCHORED:  # stretched, so as to reach 1 on the anchor's day
            return lambda p, days: np.exp(
                np.minimum(log_expit(p[1] * (days - p[0])) - log_expit(p[1] * (self.last - p[0])), 0)
            )
        if self.kind == FREE:
            return lambda p, days: p[2] * expit(p[1] * (days - p[0]))
        return lambda p, days: expit(p[1] * (days - p[0]))

    def curve(self, shares: Floats, start: Floats) -> tuple[Floats, Floats, float]:
        """With its parameters, and its weighted sum of squares, which is infinite unless it converged."""
        if self.kind == LEVEL:
            return np.full(len(DAYS), np.average(shares, weights=self.sizes)), start, 0
        if self.kind in (MOVING_AVERAGE, STRAIGHT):
            days, pooled = self.sampled, self._pooling @ shares / self._pooling.sum(axis=1)
            if self.kind == MOVING_AVERAGE:
                pooled = np.r_[0, np.convolve(np.r_[0, pooled, 1], np.ones(3) / 3, "valid"), 1]
                days = np.r_[self.first, days, self.last]
            return np.interp(DAYS, days, pooled), start, 0
        form, days = self._form(), self.days.astype(float)
        with np.errstate(all="ignore"):  # of the covariance, which is not used
            found, _, report, _, status = scipy.optimize.leastsq(
                lambda p: self.weights * (form(p, days) - shares), start, full_output=True, ftol=1e-10
            )
        return form(found, DAYS), found, report["fvec"] @ report["fvec"] if status <= 4 else np.inf

    def _checked(self, shares: Floats, *, may_be_level: bool) -> tuple[Floats, Floats]:
        """From the best of several starts."""
        middles = np.quantile(self.sampled, [0.2, 0.5, 0.8, 1])
        extra = [1.0] * (self.kind == FREE)
        tries = [self.curve(shares, np.array([day, rate, *extra])) for day in middles for rate in (0.1, 0.02)]
        curve, found, squares = min(tries, key=lambda one: round(one[2], 8))
        if self.kind in (MOVING_AVERAGE, STRAIGHT):
            return curve, found
        between = curve[self.sampled][(curve[self.sampled] > 0.002) & (curve[self.sampled] < 0.998)]
        if found[1] <= 0 or np.ptp(curve) < 0.05 or not curve[self.sampled].max() > 0.002:
            if may_be_level and shares.max() < 0.5:
                self.kind = LEVEL
                return self.curve(shares, found[:1])[:2]
            why = "the later stock’s share has not risen. If it should have, check the order of the stocks"
        elif found[1] > STEEPEST or not between.size:
            why = "too few samples fall within the change from one stock to the next to show its pace"
        elif np.isinf(squares) or (self.kind == FREE and found[2] > 2):
            why = "the samples do not yet show where the curve levels off"
        else:
            return curve, found
        raise CannotEstimate(f"The logistic fit did not converge: {why}. {WAY_OUT}")

    def scatter(self, shares: Floats) -> float:
        """How many times more the samples vary about a fitted curve than their own errors explain."""
        sizes, number = self.sizes * self.used, self.used.sum()
        freedom, expected = number - len(self.parameters), sizes @ self.variances
        if self.kind in (MOVING_AVERAGE, STRAIGHT) or freedom < 1 or not expected:
            return 1
        return max(1, sizes @ (shares - self.best[self.days]) ** 2 * number / freedom / expected)
