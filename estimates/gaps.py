"""Finding a season's gaps, and filling those for which a method was accepted."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby
from typing import Protocol

import numpy as np

from estimates.missed import METHODS, MissedPassage
from estimates.quantity import CannotEstimate
from estimates.timing import SLOTS, Curve, day_at, slot

LEAST_AT_AN_END = 0.01
"""The share of the usual run that makes an install late, or a removal early."""
NEGLIGIBLE = 0.001
PREFERRED = ("linear", "proportional", "curve")
"""The first that can be worked out is the default. docs/missed-passage.md has the trial behind the order."""


class Decision(Protocol):
    @property
    def first_day(self) -> date: ...
    @property
    def last_day(self) -> date: ...
    @property
    def method(self) -> str:
        """One of METHODS. Anything else leaves the count as a minimum."""


@dataclass(frozen=True)
class Gap:
    days: list[date]
    usual_share: float | None
    """Of the run that passes on these days. None without earlier seasons."""


def find_gaps(missed: MissedPassage, start: date, *, over: bool = False, by_curve: bool = True) -> list[Gap]:
    """Runs of days without a full count, from `start` to the date of the counts, in which fish could pass.

    They reach back to the usual first fish if the weir went in late. Once the season is `over`, they reach
    on to the usual last fish if it came out early. With no earlier season, only `by_curve` can tell either.
    """
    end, usual = missed.so_far.as_of, missed.history.usual if missed.history.seasons else None
    shares = _curve_shares(missed) if usual is None and by_curve else usual
    if shares is not None:
        first, last = np.searchsorted(shares.cumsum(), [NEGLIGIBLE, 1 - NEGLIGIBLE]).tolist()
        if shares[: slot(start)].sum() >= LEAST_AT_AN_END:
            start = day_at(first, start.year)
        if over and shares[slot(end) + 1 :].sum() >= LEAST_AT_AN_END:
            end = day_at(min(last, SLOTS - 1), end.year)
    gaps = [
        Gap(days, None if usual is None else float(usual[[slot(day) for day in days]].sum()))
        for days in _runs_without_a_count(missed, start, end)
    ]
    return [gap for gap in gaps if _matters(gap, missed)]


def refill(missed: MissedPassage, decisions: Iterable[Decision], through: date) -> dict[date, int]:
    """Estimated fish on each decided day that still lacks a full count. Too thin a gap stays unfilled."""
    filled: dict[date, int] = {}
    for decision in decisions:
        if decision.method in METHODS:
            for days in _runs_without_a_count(missed, decision.first_day, min(decision.last_day, through)):
                with suppress(CannotEstimate):
                    filled |= zip(days, missed.daily(decision.method, days), strict=True)
    return filled


def _runs_without_a_count(missed: MissedPassage, first: date, last: date) -> Iterator[list[date]]:
    full = missed.so_far.full
    days = (first + timedelta(days=offset) for offset in range((last - first).days + 1))
    return (list(run) for counted, run in groupby(days, lambda day: full[slot(day)]) if not counted)


def _curve_shares(missed: MissedPassage) -> Curve | None:
    try:
        return missed.shape.expected / missed.shape.expected.sum()
    except CannotEstimate:
        return None


def _matters(gap: Gap, missed: MissedPassage) -> bool:
    """A flood in May hides no coho. A gap matters if fish are usual in it, or were passing around it."""
    if gap.usual_share is None or gap.usual_share >= NEGLIGIBLE:
        return True
    fish, first, last = missed.so_far.daily, slot(gap.days[0]), slot(gap.days[-1])
    return bool(fish[max(0, first - 2) : last + 3].sum() > LEAST_AT_AN_END * fish.sum())
