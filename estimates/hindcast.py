"""Projecting past seasons from what was known at the time, and scoring the projections."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from statistics import fmean

import numpy as np

from estimates.best import Projector
from estimates.counts import SoFar
from estimates.prior import Forecast
from estimates.timing import RunCurve, date_reaching, day_at, mean_shares, slot

LEAST_EARLIER = 8
MARKS = (0.10, 0.25, 0.50, 0.75)
LEVELS = (0.5, 0.8, 0.95)
DATES_BETWEEN = (0.02, 0.98)
"""Dates are scored from when this share of the run has usually passed until that one has."""

Known = Callable[[date], SoFar]
"""A season's counts as they were known on a date."""


@dataclass(frozen=True)
class Trial:
    as_of: date
    counted: float
    final: float
    mean_timing: float | None
    """None before any earlier season had a fish. With none counted it is 0, and scored as that."""
    best: float
    intervals: dict[float, tuple[float, float]]
    estimated: float
    """The part of `counted` that was not seen."""

    def held(self, level: float) -> bool:
        lower, upper = self.intervals[level]
        return round(lower) <= self.final <= round(upper)


@dataclass(frozen=True)
class Score:
    """Errors are fractions of the final count."""

    projections: int
    mean_timing_error: float | None
    mean_timing_bias: float | None
    best_error: float | None
    best_bias: float | None
    coverage: dict[float, float | None]

    @property
    def ratio(self) -> float | None:
        return (self.best_error or 0) / self.mean_timing_error if self.mean_timing_error else None


@dataclass(frozen=True)
class Hindcast:
    by_mark: dict[float, list[Trial]]
    by_slot: dict[int, list[Trial]]

    @property
    def trials(self) -> list[Trial]:
        """Those at the marks, which make the overall score."""
        return [trial for trials in self.by_mark.values() for trial in trials]


def hindcast(
    complete_seasons: Sequence[RunCurve],
    known: Known,
    forecasts: Mapping[int, Forecast] | None = None,
    least_earlier: int = LEAST_EARLIER,
) -> Hindcast:
    """Every season that has `least_earlier` before it is projected from those before it alone."""
    seasons = sorted((one for one in complete_seasons if one.total > 0), key=lambda one: one.year)
    if len(seasons) <= least_earlier:
        return Hindcast({}, {})
    first, last = np.searchsorted(mean_shares(seasons), DATES_BETWEEN).tolist()
    found = Hindcast({mark: [] for mark in MARKS}, {place: [] for place in range(first, last + 1)})
    for season in seasons[least_earlier:]:
        projector = Projector(season.year, complete_seasons, (forecasts or {}).get(season.year))
        shares = mean_shares(projector.behind)
        days = [date_reaching(shares, mark, season.year) for mark in MARKS]
        days += [day_at(place, season.year) for place in found.by_slot]
        lists = [*found.by_mark.values(), *found.by_slot.values()]
        last_count = int(np.flatnonzero(known(date(season.year, 12, 31)).watched)[-1])
        views = [_closed_after(last_count, known(day)) for day in days]
        for trials, view, size in zip(lists, views, projector.sizes(views), strict=True):
            share = float(shares[slot(view.as_of)])
            best, *bounds = size.quantiles([0.5, *((1 + side * at) / 2 for at in LEVELS for side in (-1, 1))])
            intervals = {at: (bounds[2 * index], bounds[2 * index + 1]) for index, at in enumerate(LEVELS)}
            expanded = view.counted / share if share else None
            trials.append(
                Trial(view.as_of, view.counted, season.total, expanded, best, intervals, view.estimated)
            )
    return found


def _closed_after(last_count: int, view: SoFar) -> SoFar:
    """Once the weir is out of a complete season, a day adds nothing to the count that is being scored."""
    watched = view.watched.copy()
    watched[last_count + 1 : slot(view.as_of) + 1] = 1
    return replace(view, watched=watched)


def score(trials: Sequence[Trial]) -> Score:
    by_timing = [trial.mean_timing / trial.final - 1 for trial in trials if trial.mean_timing is not None]
    by_best = [trial.best / trial.final - 1 for trial in trials]
    return Score(
        len(trials),
        _mean([abs(error) for error in by_timing]),
        _mean(by_timing),
        _mean([abs(error) for error in by_best]),
        _mean(by_best),
        {level: _mean([trial.held(level) for trial in trials]) for level in LEVELS},
    )


def _mean(values: Sequence[float]) -> float | None:
    return fmean(values) if values else None
