"""Which of a stream's surveys in one year is its peak, and whether a person has yet to say."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

UNCODED, INCOMPLETE, COMPLETE, BY_MANAGER, BY_RESEARCH, IMPUTED = "00", "01", "02", "03", "04", "05"
PEAKS = (BY_MANAGER, BY_RESEARCH)
CHOSEN, RIVALS, SUGGESTED, NEEDS_CODING, TO_IMPUTE = "chosen", "rivals", "suggested", "uncoded", "imputed"
UNDECIDED = (RIVALS, NEEDS_CODING, SUGGESTED)
FEWEST_DATES = 3


class Survey(NamedTuple):
    id: str
    date: date | None
    """None for a peak that is known only by its year."""
    observer: str
    code: str
    total: float
    calibration: float = 1
    is_of_index_observer: bool = True

    @property
    def fish(self) -> float:
        return self.total * self.calibration


class Standing(NamedTuple):
    state: str
    peak: Survey | None
    """The survey that the index uses for now. Without one, the peak is imputed."""


def _largest(surveys: Iterable[Survey]) -> Survey | None:
    return min(surveys, key=lambda one: (-one.fish, one.date or date.min, one.id), default=None)


def standing(surveys: Sequence[Survey]) -> Standing:
    usable = [one for one in surveys if one.is_of_index_observer]
    if chosen := [one for one in usable if one.code in PEAKS]:
        return Standing(RIVALS, _largest(chosen)) if chosen[1:] else Standing(CHOSEN, chosen[0])
    if any(one.code == IMPUTED for one in surveys):
        return Standing(TO_IMPUTE, None)
    best, uncoded = (_largest(one for one in usable if one.code == code) for code in (COMPLETE, UNCODED))
    if uncoded and not (best and best.fish >= uncoded.fish):
        return Standing(NEEDS_CODING, best)
    return Standing(SUGGESTED if best else TO_IMPUTE, best)


def larger_than_chosen(surveys: Sequence[Survey]) -> Survey | None:
    """A usable survey above the chosen peak. It may have come in after the choice."""
    state, peak = standing(surveys)
    usable = (one for one in surveys if one.is_of_index_observer and one.code in (COMPLETE, UNCODED))
    return _largest(one for one in usable if one.fish > peak.fish) if peak and state == CHOSEN else None


class Timing(NamedTuple):
    """Of other years' peaks, as dates in one year."""

    early: date
    usual: date
    late: date
    peaks: int


def in_year(day: date, year: int) -> date:
    return day.replace(year=year, day=min(day.day, 28) if day.month == 2 else day.day)


def usual_timing(peak_days: Sequence[date], year: int) -> Timing | None:
    """The median and the quartiles."""
    if len(peak_days) < FEWEST_DATES:
        return None
    days = np.quantile([in_year(day, year).toordinal() for day in peak_days], [0.25, 0.5, 0.75])
    early, usual, late = (date.fromordinal(round(day)) for day in days)
    return Timing(early, usual, late, len(peak_days))
