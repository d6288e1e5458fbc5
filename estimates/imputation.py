"""Filling a stream-by-year table of peak counts, in which NaN is a missing peak.

A missing cell is its stream's total times its year's total over the grand total, repeated until it settles.
Where it settles, each cell is a stream's size times a year's strength, and the fitted values of the known
cells have the same totals as those cells. That point is solved for directly, as repeating can be very slow.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from estimates.quantity import CannotEstimate

Table = NDArray[np.float64]
Mask = NDArray[np.bool_]

MOST_STEPS = 500
LONGEST_STEP = 0.5
"""In a year's log strength. Newton's method overshoots with longer ones."""


@dataclass(frozen=True)
class Part:
    """Streams and years that are linked by peaks above zero."""

    streams: Mask
    years: Mask


def parts(peaks: Table) -> Iterator[Part]:
    positive = peaks > 0
    left = np.asarray(positive.any(axis=0))
    while left.any():
        years, found = np.arange(len(left)) == left.argmax(), 0
        while years.sum() > found:
            found, streams = years.sum(), np.asarray(positive[:, years].any(axis=1))
            years = np.asarray(positive[streams].any(axis=0))
        yield Part(streams, years)
        left = left & ~years


def expected(peaks: Table) -> Table:
    """Every cell's fitted value. It is NaN where nothing links the cell's stream with its year."""
    known, fitted = ~np.isnan(peaks), np.full(peaks.shape, np.nan)
    if (peaks < 0).any() or np.isinf(peaks).any():
        raise CannotEstimate("A peak is a count, from zero up.")
    empty_streams, empty_years = (~(peaks > 0).any(axis=axis) for axis in (1, 0))
    if empty_years.all():
        fitted[np.ix_(known.any(axis=1), known.any(axis=0))] = 0
    for part in parts(peaks):
        # Zeros alone, where there were fish elsewhere, are of a barren stream or a failed year.
        barren = empty_streams & known[:, part.years].any(axis=1)
        failed = empty_years & known[part.streams].any(axis=0)
        fitted[np.ix_(part.streams | barren, part.years | failed)] = 0
        cells = np.ix_(part.streams, part.years)
        fitted[cells] = _fit(peaks[cells])
    return fitted


def impute(peaks: Table) -> Table:
    """With each missing peak filled that can be."""
    return np.where(np.isnan(peaks), expected(peaks), peaks)


def _fit(peaks: Table) -> Table:
    known = (~np.isnan(peaks)).astype(float)
    of_streams, of_years = np.nansum(peaks, axis=1), np.nansum(peaks, axis=0)
    strength = np.ones(len(of_years))
    for _ in range(MOST_STEPS):
        strength = of_years / ((of_streams / (known @ strength)) @ known)
        size = of_streams / (known @ strength)
        fitted = known * np.outer(size, strength)
        short = of_years - fitted.sum(axis=0)
        if np.abs(short / of_years).max() < 1e-12:
            return np.outer(size, strength)
        links = fitted.T @ (fitted / of_streams[:, None])
        np.fill_diagonal(links, 0)
        # The strongest year keeps its strength, which fixes the scale.
        free, step = np.arange(len(short)) != of_years.argmax(), np.zeros(len(short))
        step[free] = np.linalg.solve((np.diag(links.sum(axis=0)) - links)[np.ix_(free, free)], short[free])
        strength = strength * np.exp(step / max(1, np.abs(step).max() / LONGEST_STEP))
    raise CannotEstimate("The imputation does not settle. Too few peaks link some streams with the rest.")
