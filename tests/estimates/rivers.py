"""Simulated rivers, whose true run sizes and timing are known."""

from datetime import date, timedelta

import numpy as np

from estimates.counts import SoFar
from estimates.timing import RunCurve

YEAR = 2021


def june(day, year=YEAR):
    """Day 0 is 31 May, and day 31 is 1 July."""
    return date(year, 5, 31) + timedelta(days=day)


def bell(total, year=YEAR, late=0, rng=None):
    """A normal run that peaks on 20 June with a spread of 7 days, counted from 11 May to 30 July."""
    days = np.arange(-20, 61)
    shape = np.exp(-(((days - 20 - late) / 7) ** 2) / 2)
    if rng:
        shape *= rng.gamma(4, size=len(days))
    return {
        june(int(day), year): round(fish) for day, fish in zip(days, total * shape / shape.sum(), strict=True)
    }


def history(seasons=20, size=10_000, seed=1):
    """Sizes vary by 30% and timing by 3 days."""
    rng = np.random.default_rng(seed)
    return [
        RunCurve.from_counts(year, bell(size * rng.lognormal(0, 0.3), year, rng.normal(0, 3), rng))
        for year in range(YEAR - seasons, YEAR)
    ]


def on(day, counts, partial=()):
    return SoFar.from_counts(june(day), counts, partial)


def without(counts, first, last):
    return {day: fish for day, fish in counts.items() if not june(first) <= day <= june(last)}
