"""What to expect of a run before any of it is counted: a forecast, or the level of recent seasons."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from estimates.timing import Curve, RunCurve

SMOOTHING = (0.2, 0.5, 0.8)
"""Weights on the latest season. Each river leans on whichever has forecast it best."""
USUAL_MISS = 0.4
"""The mean absolute log error assumed of a forecast, until a river has a record of its own."""
FEW = 3
"""How many seasons such an assumption is worth."""
EMPTY_SEASON = 0.01
"""A season with no fish has no log, and stands as this share of the smallest that had some."""
COLLAPSE_CHANCE = 0.15
COLLAPSE_SPREAD = 1.5
TAILS = 5
"""Degrees of freedom, so that counts far above the level can overrule it too."""


def middles(edges: Curve) -> Curve:
    return (edges[..., 1:] + edges[..., :-1]) / 2


def student_density(standard: Curve, freedom: float) -> Curve:
    """Student's t, written out: `scipy.stats.t.pdf` takes several times as long on these grids."""
    scale = math.exp(math.lgamma((freedom + 1) / 2) - math.lgamma(freedom / 2)) / math.sqrt(freedom * math.pi)
    return scale * np.exp(-(freedom + 1) / 2 * np.log1p(standard * standard / freedom))


@dataclass(frozen=True)
class Level:
    """Recent seasons' size, and the spread in logs of earlier runs around the level that stood then."""

    value: float
    spread: float

    def density(self, log_edges: Curve) -> Curve:
        """A run like the others, or a collapse. The first is raised so that the level stays the median."""
        offset = middles(log_edges) - math.log(self.value)
        raised = scipy.special.stdtrit(TAILS, 0.5 / (1 - COLLAPSE_CHANCE))
        usual = student_density(offset / self.spread - raised, TAILS) / self.spread
        collapse = 2 * (offset < 0) * _normal_density(offset / COLLAPSE_SPREAD) / COLLAPSE_SPREAD
        return (1 - COLLAPSE_CHANCE) * usual + COLLAPSE_CHANCE * collapse


@dataclass(frozen=True)
class Forecast:
    """A preseason forecast of the weir count. `level` is the chance that its range holds the run."""

    value: float
    lower: float
    upper: float
    level: float = 0.8

    def __post_init__(self) -> None:
        if not 0 < self.lower < self.value < self.upper < math.inf:
            raise ValueError("A forecast lies strictly inside its range, which lies above zero.")
        if not 0 < self.level < 1:
            raise ValueError(f"A level lies between 0 and 1, but got {self.level}.")

    def density(self, log_edges: Curve) -> Curve:
        """The forecast's own median and range, with wide tails so that the counts can overrule it."""
        edge = scipy.special.ndtri((1 + self.level) / 2)
        knots = np.log([self.lower, self.value, self.upper])
        below, above = np.diff(knots) / edge
        beyond = log_edges - np.clip(log_edges, knots[0], knots[2])
        tail = np.where(beyond < 0, max(below, 2 * COLLAPSE_SPREAD), max(above, COLLAPSE_SPREAD / 2))
        standard = np.interp(log_edges, knots, [-edge, 0, edge]) + beyond / tail
        return _normal_density(middles(standard)) * np.diff(standard) / np.diff(log_edges)


Prior = Level | Forecast
"""`density` is of the log run size, in each cell between the edges that it is given."""


def recent_level(seasons: Sequence[RunCurve], year: int) -> Level:
    """Exponentially smoothed log totals. `seasons` are in order, and at least one has fish.

    One smoother keeps odd and even years apart, as pink salmon do. The smoothers are averaged by the
    likelihood of their own earlier errors.
    """
    least = EMPTY_SEASON * min(season.total for season in seasons if season.total)
    logs = [math.log(season.total or least) for season in seasons]
    forecasts = [_smoothed(logs, weight) for weight in SMOOTHING]
    forecasts.append(_by_line(logs, [*(season.year for season in seasons), year]))
    levels = np.array(forecasts)
    errors = np.abs(levels[:, :-1] - logs[1:])
    misses = (errors.sum(axis=1) + FEW * USUAL_MISS) / (errors.shape[1] + FEW)
    weights = (misses / misses.min()) ** -errors.shape[1]
    level, miss = np.average([levels[:, -1], misses], axis=1, weights=weights)
    return Level(math.exp(level), float(miss) * math.sqrt(math.pi / 2))


def _smoothed(logs: Sequence[float], weight: float) -> list[float]:
    """The level after each season. It is a plain mean until the weight is the larger."""
    levels = [logs[0]]
    for count, log in enumerate(logs[1:], 2):
        levels.append(levels[-1] + max(weight, 1 / count) * (log - levels[-1]))
    return levels


def _by_line(logs: Sequence[float], years: Sequence[int]) -> list[float]:
    """The level for each next season, from those an even number of years before it, if there are any."""
    lines: dict[int, float] = {}
    levels = []
    for log, year, following in zip(logs, years, years[1:], strict=False):
        lines[year % 2] = (lines.get(year % 2, log) + log) / 2
        levels.append(lines.get(following % 2, log))
    return levels


def _normal_density(standard: Curve) -> Curve:
    return np.exp(-standard * standard / 2) / math.sqrt(2 * math.pi)
