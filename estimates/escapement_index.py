"""The escapement index: the sum of the streams' peaks in each unit of a scale, counted or imputed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import isnan

import numpy as np

from estimates.imputation import Mask, Table, expected, parts
from estimates.imputation_error import LEVEL, Labels, Scatter, Trial, bounds, hide_peaks
from estimates.quantity import Estimate

SUB_REGION, STOCK_GROUP = "sub_region", "stock_group"
SCALES = (SUB_REGION, "management_area", "district", STOCK_GROUP)


def scaled(index: float | None, lower_goal: float | None) -> float | None:
    return index / lower_goal if index is not None and lower_goal else None


@dataclass(frozen=True)
class Sum:
    """One unit in one year. It has no index if one of its streams could not be imputed."""

    index: Estimate
    counted: float
    streams: int
    streams_imputed: int


@dataclass(frozen=True)
class Check:
    """How sums of hidden peaks were imputed, on one scale."""

    sums: int
    held: float
    median_error: float | None
    bias: float | None


@dataclass(frozen=True)
class PeakTable:
    """Streams by years."""

    peaks: Table
    """NaN where there is none. A frozen year has its imputed values here."""
    counted: Mask
    units: Mapping[str, Sequence[str]]
    """On each scale, each stream's."""

    @cached_property
    def _labels(self) -> dict[str, Labels]:
        return {scale: np.unique(self.units[scale], return_inverse=True)[1] for scale in SCALES}

    @cached_property
    def regions(self) -> dict[str, Mask]:
        return self._members(SUB_REGION)

    def _members(self, scale: str) -> dict[str, Mask]:
        return {unit: self._labels[scale] == at for at, unit in enumerate(sorted({*self.units[scale]}))}

    @cached_property
    def has_data(self) -> Mask:
        return np.asarray(~np.isnan(self.peaks).all(axis=1))

    @cached_property
    def _fitted(self) -> Table:
        fitted = np.full(self.peaks.shape, np.nan)
        for own in self.regions.values():
            fitted[own] = expected(self.peaks[own])
        return fitted

    @cached_property
    def filled(self) -> Table:
        return np.where(np.isnan(self.peaks), self._fitted, self.peaks)

    @cached_property
    def _counts(self) -> Table:
        return np.where(self.counted, self.peaks, np.nan)

    @cached_property
    def _scatters(self) -> list[tuple[Mask, Scatter]]:
        groups = self._labels[STOCK_GROUP]
        return [
            (own, Scatter(self._counts[own], self._fitted[own], groups[own])) for own in self.regions.values()
        ]

    def sums(self, scale: str) -> Iterator[tuple[str, list[Sum]]]:
        """Each unit, by year. A stream with no peak in any year is in no sum."""
        for unit, own in self._members(scale).items():
            own = own & self.has_data
            cells = own[:, None] & ~self.counted
            counted = np.nansum(self._counts[own], axis=0)
            imputed = np.where(cells[own], self.filled[own], 0).sum(axis=0) + (0 if own.any() else np.nan)
            variance = np.zeros(len(counted))
            for region, scatter in self._scatters:
                variance += scatter.variance(cells[region]) if own[region].any() else 0
            lower, upper = (counted + one for one in bounds(imputed, variance))
            columns = counted + imputed, np.sqrt(variance), lower, upper, counted, cells.sum(axis=0)
            yield (
                unit,
                [
                    Sum(_estimate(*index), fish, int(own.sum()), int(missing))
                    for *index, fish, missing in np.stack(columns).T.tolist()
                ],
            )

    def unlinked(self, region: Mask) -> list[tuple[list[int], list[int]]]:
        """The streams and years of each part, the smallest first, if the sub-region is in several."""
        found = [
            (np.flatnonzero(region)[part.streams].tolist(), np.flatnonzero(part.years).tolist())
            for part in parts(self.peaks[region])
        ]
        return sorted(found, key=lambda part: len(part[0]) * len(part[1])) if found[1:] else []

    def check(self, rng: np.random.Generator) -> dict[str, Check]:
        groups = self._labels[STOCK_GROUP]
        by_region = [
            hide_peaks(self._counts[own], groups[own], [self._labels[scale][own] for scale in SCALES], rng)
            for own in self.regions.values()
        ]
        found = {scale: _check(trials) for scale, *trials in zip(SCALES, *by_region, strict=True)}
        return {scale: one for scale, one in found.items() if one}


def _estimate(value: float, se: float, lower: float, upper: float) -> Estimate:
    if isnan(value):
        return Estimate()
    return Estimate(value) if isnan(se) else Estimate(value, se, lower, upper, LEVEL)


def _check(trials: Sequence[Trial]) -> Check | None:
    if not sum(len(one.true) for one in trials):
        return None
    true, imputed, held = (
        np.concatenate([getattr(one, name) for one in trials]) for name in ("true", "imputed", "held")
    )
    if not (fish := true > 0).any():
        return Check(len(true), float(held.mean()), None, None)
    error = float(np.median(np.abs(imputed[fish] / true[fish] - 1)))
    return Check(len(true), float(held.mean()), error, float(imputed.sum() / true.sum() - 1))
