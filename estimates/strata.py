"""Cutting a run into periods, and the tests of whether that is needed. Days are ordinals."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import scipy
from numpy.typing import NDArray

Whole = NDArray[np.int64]
Real = NDArray[np.floating[Any]]

QUARTERS = (0.25, 0.5, 0.75)
FEWEST_FISH = 2
ALPHA = 0.05


@dataclass(frozen=True)
class Test:
    statistic: float
    p: float
    df: int | None = None

    @property
    def rejects(self) -> bool:
        return self.p < ALPHA


@dataclass(frozen=True)
class Merge:
    """A stratum that could not stand alone. It runs from cut `first` up to cut `last`, as first given."""

    first: int
    last: int
    sampled: int
    passage: float
    why: Literal["too_few", "more_than_passage"]


def automatic_cuts(days: Whole, passage: Real) -> list[int]:
    """The first days of the later strata: each follows the day nearest a quarter of the passage."""
    if not passage.sum():
        return []
    passed = passage.cumsum()
    nearest = {int(np.abs(passed - share * passed[-1]).argmin()) for share in QUARTERS}
    return [int(days[at]) + 1 for at in sorted(nearest) if 0 < passed[at] < passed[-1]]


def stratum_of(days: Whole, cuts: list[int]) -> Whole:
    return np.searchsorted(np.array(cuts, dtype=np.int64), days, side="right")


def merge_thin(sampled: Whole, passage: Real) -> tuple[list[int], list[Merge]]:
    """The strata that begin a merged one, by number, and why each of the others could not stand.

    A stratum joins the one before it, and the first joins the next.
    """
    starts, merges = list(range(len(sampled))), []
    while len(starts) > 1:
        fish, passed = np.add.reduceat(sampled, starts), np.add.reduceat(passage, starts)
        unfit = np.flatnonzero((fish < FEWEST_FISH) | (fish > passed))
        if not unfit.size:
            break
        at = int(unfit[0])
        last = [*starts, len(sampled)][at + 1] - 1
        too_many = fish[at] > passed[at]
        merges.append(
            Merge(
                starts[at],
                last,
                int(fish[at]),
                float(passed[at]),
                "more_than_passage" if too_many else "too_few",
            )
        )
        del starts[max(at, 1)]
    return starts, merges


def ks_test(sample_days: Whole, days: Whole, passage: Real) -> Test:
    """Two-sample Kolmogorov-Smirnov test of the dates sampled against the dates of passage.

    Dates are heavily tied, so the p-value is the asymptotic one, and errs on the high side.
    """
    sampled, passed = len(sample_days), float(passage.sum())
    first, last = min(sample_days.min(), days.min()), max(sample_days.max(), days.max())
    shares = np.bincount(sample_days - first, minlength=last - first + 1) / sampled
    shares -= np.bincount(days - first, passage, minlength=last - first + 1) / passed
    distance = float(np.abs(shares.cumsum()).max())
    size = sampled * passed / (sampled + passed)
    return Test(distance, float(scipy.special.kolmogorov(size**0.5 * distance)))


def g_test(table: Whole) -> Test | None:
    """Likelihood-ratio test of independence, without a continuity correction. None if nothing can differ."""
    table = table[table.any(axis=1)][:, table.any(axis=0)]
    if min(table.shape) < 2:
        return None
    expected = np.outer(table.sum(axis=1), table.sum(axis=0)) / table.sum()
    statistic = max(0.0, 2 * float(scipy.special.xlogy(table, table / expected).sum()))
    df = (table.shape[0] - 1) * (table.shape[1] - 1)
    return Test(statistic, float(scipy.special.chdtrc(df, statistic)), df)
