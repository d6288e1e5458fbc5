"""The best projection: a prior on the run's size, times what the counts say of the share that has passed.

docs/projection.md sets out the method, with these names.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy
from numpy.typing import ArrayLike

from estimates.counts import SoFar
from estimates.mean_timing import seasons_behind
from estimates.missed import USUAL_CV
from estimates.prior import FEW, Forecast, Prior, middles, recent_level, student_density
from estimates.quantity import CannotEstimate, Estimate
from estimates.timing import NO_TIMING, SLOTS, Curve, RunCurve, slot

SHIFT = 0.25
"""The spread of the shifts that turn each season into many, as a share of the days in a run's middle half."""
SHIFT_LIMITS = (2, 7)
MEMORY_SEASONS = 10
"""A season this far back has half the weight of the latest."""
RECENT_DAYS = 3
"""A fish counted this long ago has half the weight, in recent passage, of one counted today."""
PADDING = 0.5
"""Added to a share, as a fraction of its mean, so that one season with next to none cannot rule the logit."""
HEEDED_SHARE = 0.05
"""Until this share of the run is due, the counts are heeded only in proportion."""
LEAST_RECENT = 0.05
LEAST_SPREAD = 0.1
HALF_FISH = 0.5
STEPS = 400


@dataclass(frozen=True, eq=False)
class RunSize:
    """The distribution of a season's total: the fish counted, and those still unseen."""

    counted: float
    unseen: Curve
    chances: Curve
    """The chance of no more than each number in `unseen`."""

    @classmethod
    def known(cls, counted: float) -> "RunSize":
        """A run that is over."""
        return cls(counted, np.zeros(1), np.ones(1))

    def quantiles(self, chances: ArrayLike) -> Curve:
        return self.counted + np.interp(np.asarray(chances, dtype=float), self.chances, self.unseen)

    def chance_below(self, fish: float) -> float:
        """Fish are whole, so a total that rounds to `fish` is not below it."""
        return float(np.interp(fish - HALF_FISH - self.counted, self.unseen, self.chances, left=0))

    def estimate(self, level: float = 0.8) -> Estimate:
        """The median and a central interval. The distribution is too skewed for a standard error."""
        lower, value, upper = self.quantiles([(1 - level) / 2, 0.5, (1 + level) / 2]).tolist()
        return Estimate(value, None, lower, upper, level)


@dataclass(frozen=True, eq=False)
class Passed:
    """What timing alone says, for each view of a season, of the share of the run that has been counted."""

    shares: Curve
    """Views by analogues."""
    padding: tuple[Curve, Curve]
    centre: Curve
    spread: Curve

    def logit(self, shares: Curve) -> Curve:
        return _logit(shares, self.padding)


class Projector:
    """Projects one year's run. Seasons from that year onward are ignored."""

    def __init__(self, year: int, complete_seasons: Sequence[RunCurve], forecast: Forecast | None = None):
        earlier = sorted((one for one in complete_seasons if one.year < year), key=lambda one: one.year)
        self.behind = seasons_behind(earlier, year)
        if not self.behind:
            raise CannotEstimate(NO_TIMING)
        self.prior: Prior = forecast or recent_level(earlier, year)
        self.analogues, self.weights = _analogues(self.behind)

    def sizes(self, views: Sequence[SoFar]) -> list[RunSize]:
        """One projection for each view of the season."""
        passed = self.passed(views)
        counted = np.array([view.counted for view in views])
        edges = _unseen_grid(counted, self.prior)
        seen = counted[:, None] + HALF_FISH
        standard = (passed.logit(seen / (seen + edges)) - passed.centre) / passed.spread
        freedom = len(self.behind) + FEW
        timing = student_density(middles(standard), freedom) * -np.diff(standard)
        # A logit beyond that of the whole run means that no more fish come.
        timing = np.hstack([scipy.special.stdtr(freedom, -standard[:, :1]), timing])
        logs = np.log(seen + edges)
        widths, heed = np.diff(logs), np.minimum(passed.shares @ self.weights / HEEDED_SHARE, 1)[:, None]
        timing = np.hstack([timing[:, :1] * (heed == 1), (timing[:, 1:] / widths) ** heed * widths])
        prior = self.prior.density(logs)
        chances = (timing * np.hstack([prior[:, :1], prior])).cumsum(axis=1)
        sizes = map(RunSize, counted.tolist(), edges, chances / chances[:, -1:])
        return [_allowing_for(view.estimated, size) for view, size in zip(views, sizes, strict=True)]

    def passed(self, views: Sequence[SoFar]) -> Passed:
        """Regress the analogues' share on their pace, over just the days that this season was counted."""
        daily, watched = np.array([view.daily for view in views]), np.array([view.exposure for view in views])
        slots = np.flatnonzero(watched.any(axis=0))
        daily, watched, analogues = daily[:, slots], watched[:, slots], self.analogues.T[slots]
        ages = np.array([slot(view.as_of) for view in views])[:, None] - slots
        recency = 0.5 ** (np.abs(ages) / RECENT_DAYS)
        weights, least = self.weights, HALF_FISH / self.prior.value
        seen = watched @ analogues
        usual = np.minimum(seen @ weights, 1)[:, None]
        shares = np.minimum(seen + least, 1)
        padding = PADDING * usual, PADDING * (1 - usual) + least
        logits = _logit(shares, padding)
        paces = _pace((watched * recency) @ analogues, seen, least)
        pace = _pace((daily * recency).sum(axis=1), daily.sum(axis=1), HALF_FISH)
        centre, usual_pace = logits @ weights, paces @ weights
        logits, paces = logits - centre[:, None], paces - usual_pace[:, None]
        slope = (logits * paces) @ weights / (paces**2 @ weights + LEAST_SPREAD**2)
        slope *= len(self.behind) / (len(self.behind) + FEW)
        variance = (logits - slope[:, None] * paces) ** 2 @ weights + LEAST_SPREAD**2
        # Where few fish are due, the luck of the count swamps the timing, and the prior stands.
        variance += 1 / (usual[:, 0] * self.prior.value + 1e-6)
        variance += np.array([USUAL_CV * view.estimated / max(view.counted, 1) for view in views]) ** 2
        centre += slope * (pace - usual_pace) * daily.any(axis=1)  # no fish, no pace
        return Passed(shares, padding, centre[:, None], np.sqrt(variance)[:, None])


def best_projection(
    so_far: SoFar, complete_seasons: Sequence[RunCurve], forecast: Forecast | None = None
) -> RunSize:
    """Without an earlier season, a forecast stands alone, and the count can only cut off its low end."""
    year = so_far.as_of.year
    if forecast is None or seasons_behind(complete_seasons, year):
        return Projector(year, complete_seasons, forecast).sizes([so_far])[0]
    edges = _unseen_grid(np.array([so_far.counted]), forecast)[0]
    logs = np.log(so_far.counted + HALF_FISH + edges)
    chances = np.append(0, (forecast.density(logs) * np.diff(logs)).cumsum())
    return RunSize(so_far.counted, edges, chances / chances[-1])


def _allowing_for(estimated: float, size: RunSize) -> RunSize:
    """Fish estimated for a gap may be too many or too few, so only those seen remain certain."""
    if not estimated:
        return size
    missed = estimated * np.exp(USUAL_CV * scipy.special.ndtri(middles(np.linspace(0, 1, 156))))
    to_come = size.quantiles(middles(np.linspace(0, 1, 62))) - size.counted
    unseen = np.sort(np.add.outer(missed, to_come), axis=None)
    return RunSize(size.counted - estimated, np.append(0, unseen), np.linspace(0, 1, unseen.size + 1))


def _unseen_grid(counted: Curve, prior: Prior) -> Curve:
    """Numbers of fish still unseen: from none to far beyond belief, in steps of a few percent."""
    largest = np.log(1000 * np.maximum(counted, prior.value))
    return np.expm1(np.outer(largest, np.linspace(0, 1, STEPS + 1) ** 0.6))


def _analogues(seasons: Sequence[RunCurve]) -> tuple[Curve, Curve]:
    """Each season's daily shares at each shift, and their weights. Fewer seasons are shifted further."""
    shares = np.array([season.shares for season in seasons])
    middle_days = ((shares >= 0.25) & (shares < 0.75)).sum(axis=1).mean()
    spread = np.clip(SHIFT * middle_days * np.sqrt(1 + FEW / len(seasons)), *SHIFT_LIMITS)
    shifts = (spread * np.linspace(-2, 2, 9)).round().astype(int)
    source = np.arange(SLOTS) - shifts[:, None]
    shifted = shares[:, np.clip(source, 0, SLOTS - 1)] * (source >= 0)
    shifted[..., -1] = 1
    ages = np.arange(len(seasons))[::-1]
    weights = np.outer(0.5 ** (ages / MEMORY_SEASONS), np.exp(-((shifts / spread) ** 2) / 2)).ravel()
    return np.diff(shifted.reshape(-1, SLOTS), prepend=0), weights / weights.sum()


def _logit(shares: Curve, padding: tuple[Curve, Curve]) -> Curve:
    return np.log((shares + padding[0]) / (1 - shares + padding[1]))


def _pace(recent: Curve, so_far: Curve, least: float) -> Curve:
    """How much of the passage so far was recent. It is high while a run builds, and low once it fades."""
    return np.log((recent + least) / (so_far + least) + LEAST_RECENT)
