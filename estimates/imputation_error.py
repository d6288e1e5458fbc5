"""The error that imputation adds to a sum of peaks, and a check of its interval by hiding known peaks.

A peak departs from its expected value by a relative error. Each stream has its own variance, drawn towards
that of all, and the streams of a stock group err together. See docs/escapement-index.md.
"""

from dataclasses import dataclass
from statistics import NormalDist
from typing import Any

import numpy as np
from numpy.typing import NDArray

from estimates.imputation import Mask, Table, expected

LEVEL = 0.9
_Z = NormalDist().inv_cdf((1 + LEVEL) / 2)
POOLED_WEIGHT = 8
"""The variance of all streams counts for this many years of a stream's own."""
FEWEST_SPARE = 5
"""Peaks beyond those that the fit uses up. With fewer, there is no interval."""
FOLDS = 10

Labels = NDArray[np.integer[Any]]


def members(labels: Labels, number: int | None = None) -> Table:
    """A row for each label, with 1 under each of its streams."""
    return (np.arange(number or labels.max() + 1)[:, None] == labels).astype(float)


def _over(top: Table, bottom: Table) -> Table:
    return np.divide(
        top, bottom, out=np.zeros(np.broadcast_shapes(top.shape, bottom.shape)), where=bottom > 0
    )


class Scatter:
    """How the counted peaks of one sub-region lie about their fitted values."""

    def __init__(self, counted: Table, fitted: Table, groups: Labels) -> None:
        self.fitted, self.groups = np.nan_to_num(fitted), members(np.unique(groups, return_inverse=True)[1])
        seen = np.where(np.isnan(counted), 0, self.fitted)
        of_stream, self.of_year = (_over(seen, seen.sum(axis=axis, keepdims=True)) for axis in (1, 0))
        self.of_size = np.where(seen.any(axis=1), (of_stream**2).sum(axis=1), 1)
        # The share of a peak's variance that is left in its residual, as the fit leans towards the peak.
        left = (1 - 2 * of_stream + self.of_size[:, None]) * (1 - 2 * self.of_year + (self.of_year**2).sum(0))
        left, errors = left * (seen > 0), _over(np.nan_to_num(counted) - seen, seen)
        self.spare = int((seen > 0).sum() - seen.any(axis=0).sum() - seen.any(axis=1).sum() + 1)
        pooled = (errors**2).sum() / max(left.sum(), 1e-9)
        own = ((errors**2).sum(axis=1) + POOLED_WEIGHT * pooled) / (left.sum(axis=1) + POOLED_WEIGHT)
        self.sd = np.sqrt(own)[:, None]
        self.correlation = self._correlation(_over(errors, self.sd), np.sqrt(np.maximum(left, 0)))

    def _correlation(self, errors: Table, scales: Table) -> float:
        """A stock group that is the whole sub-region errs with its year, which is fitted."""
        together, most = (((self.groups @ one) ** 2).sum() - (one**2).sum() for one in (errors, scales))
        return float(np.clip(together / most, 0, 0.9)) if most > 1e-9 and len(self.groups) > 1 else 0

    def variance(self, cells: Mask) -> NDArray[np.float64]:
        """By year, of the error in the sum of these imputed cells. NaN if there are too few peaks to tell."""
        imputed = self.fitted * cells
        if self.spare < FEWEST_SPARE:
            return np.where(cells.any(axis=0), np.nan, 0)
        # The year's strength errs with the streams that were counted, and every imputed cell with it.
        weights = (imputed - imputed.sum(axis=0) * self.of_year) * self.sd
        apart, together = (weights**2).sum(axis=0), ((self.groups @ weights) ** 2).sum(axis=0)
        of_sizes = self.of_size @ (imputed * self.sd) ** 2
        return ((1 - self.correlation) * apart + self.correlation * together + of_sizes) * (
            1 + 2 / self.spare
        )


def bounds(imputed: Table, variance: Table) -> tuple[Table, Table]:
    """Of the fish that were really there: lognormal, with the imputed sum as its mean."""
    spread = np.sqrt(np.log1p(_over(variance, imputed**2) + 0 * variance))
    most = np.minimum(spread, _Z)  # beyond this, more doubt would lower the upper bound
    return imputed * np.exp(-spread * (spread / 2 + _Z)), imputed * np.exp(most * (_Z - most / 2))


@dataclass(frozen=True)
class Trial:
    """Sums of hidden peaks, one for each unit, year and fold that had any."""

    true: NDArray[np.float64]
    imputed: NDArray[np.float64]
    held: Mask


def hide_peaks(
    counted: Table, groups: Labels, scales: list[Labels], rng: np.random.Generator, folds: int = FOLDS
) -> list[Trial]:
    """For each scale. Every counted peak is hidden once, and imputed from the others."""
    fold_of = np.where(np.isnan(counted), -1, rng.integers(folds, size=counted.shape))
    found: list[list[Table]] = [[np.zeros((3, 0))] for _ in scales]
    for fold in range(folds):
        shown = np.where(fold_of == fold, np.nan, counted)
        fitted = expected(shown)
        scatter, hidden = Scatter(shown, fitted, groups), (fold_of == fold) & ~np.isnan(fitted)
        for labels, own in zip(scales, found, strict=True):
            for unit in np.unique(labels):
                cells = hidden & (labels == unit)[:, None]
                true, imputed = (np.where(cells, one, 0).sum(axis=0) for one in (counted, fitted))
                lower, upper = bounds(imputed, scatter.variance(cells))
                tried = cells.any(axis=0) & ~np.isnan(lower)
                own.append(np.stack([true, imputed, (lower <= true) & (true <= upper)])[:, tried])
    return [Trial(true, imputed, held > 0) for true, imputed, held in map(np.hstack, found)]
