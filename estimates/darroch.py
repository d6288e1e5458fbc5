"""Darroch's stratified estimator by maximum likelihood (Plante, Rivest and Tremblay 1998).

Every count is Poisson. Each release stratum has its odds against capture, and the unmarked fish expected in a
recovery stratum are its expected recaptures times those odds. With more release than recovery strata, the two
events change places.
"""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import scipy

from estimates.petersen import FEW_RECAPTURES, chapman
from estimates.quantity import CannotEstimate, Estimate, normal
from estimates.recoveries import Recoveries
from estimates.strata import Real, Test

AT_THE_BOUND = 1e-6
NEARLY_SINGULAR = 1e-8
LEAST_PROBABILITY = 1e-9
# Stands in an empty cell, which the likelihood may still expect fish in. It keeps the profile smooth.
TRACE = 1e-7


@dataclass(frozen=True)
class Fit:
    abundance: Estimate
    by_release: bool
    """Whether `strata` are the release strata. If not, they are the recovery strata."""
    strata: list[str]
    probabilities: list[float]
    fish: list[float]
    goodness: Test | None
    """None for a square table, which leaves nothing to test."""

    @property
    def on_boundary(self) -> list[str]:
        """The strata whose capture probability was held at 1."""
        return [name for name, p in zip(self.strata, self.probabilities, strict=True) if p > 1 - AT_THE_BOUND]


def darroch(table: Recoveries) -> Fit:
    table.check()
    table = table.without_empty_strata()
    totals = table.marked.sum(), table.examined.sum(), table.recaptured.sum()
    chapman(totals[0], totals[1], min(totals))
    by_release = len(table.releases) <= len(table.recoveries)
    table = table if by_release else table.transposed()
    _refuse_if_singular(table, "release" if by_release else "recovery")
    odds, cells = _most_likely(table)
    fish = table.marked * (1 + odds)
    abundance = normal(float(fish.sum()), _variance(table, odds, cells), float(sum(totals[:2]) - totals[2]))
    probabilities = (1 / (1 + odds)).tolist()
    return Fit(
        abundance, by_release, table.releases, probabilities, fish.tolist(), _goodness(table, odds, cells)
    )


def _refuse_if_singular(table: Recoveries, side: str) -> None:
    sums = table.recaptured.sum(axis=1)
    if empty := [f"“{name}”" for name, fish in zip(table.releases, sums, strict=True) if not fish]:
        raise CannotEstimate(
            f"The matrix is singular: there are no recaptures in the {side} stratum {' or '.join(empty)}."
        )
    left, sizes, _ = np.linalg.svd(table.recaptured / sums[:, None])
    if sizes[-1] < NEARLY_SINGULAR * sizes[0]:
        alike = ", ".join(f"“{table.releases[at]}”" for at in np.flatnonzero(abs(left[:, -1]) > 1e-6))
        raise CannotEstimate(
            f"The matrix is singular: the recaptures of the {side} strata {alike} are spread alike, "
            "so their capture probabilities cannot be told apart."
        )


def _most_likely(table: Recoveries) -> tuple[Real, Real]:
    """Each row's odds against capture, and each cell's expected recaptures."""
    seen, unmarked = table.recaptured, table.unmarked
    if len(seen) == len(seen.T) and (exact := np.linalg.solve(seen.T, unmarked)).min() >= 0:
        return exact, seen
    seen, unmarked = np.maximum(seen, TRACE), np.maximum(unmarked, TRACE)
    weights = np.sqrt(seen.sum(axis=1))  # so that a step means about as much in every row

    def unlikeliness(point: Real) -> tuple[float, Real]:
        odds = np.expm1(point / weights)
        ratio, cells = _given_odds(odds, seen, unmarked)
        value = (seen * np.log(seen / cells)).sum() + (unmarked * np.log(ratio)).sum()
        return float(value), (cells @ (1 - ratio)) * (1 + odds) / weights

    start = np.log1p(unmarked.sum() / seen.sum()) * weights
    bounds = [(0, -np.log(LEAST_PROBABILITY) * weight) for weight in weights]
    options = {"ftol": 1e-12, "gtol": 1e-5}
    found = scipy.optimize.minimize(unlikeliness, start, jac=True, bounds=bounds, options=options)
    if found.status == 1 or not np.isfinite(found.fun):
        raise CannotEstimate("The stratified fit did not converge.")
    odds = np.expm1(found.x / weights)
    return odds, _given_odds(odds, seen, unmarked)[1]


def _given_odds(odds: Real, seen: Real, unmarked: Real) -> tuple[Real, Real]:
    """Each column's unmarked fish over those expected, and the most likely cells.

    A cell is seen / (1 + odds × (1 − ratio)). The ratio is sought by its distance from the value at which the
    row with the highest odds would divide by zero, as it can lie very near that.
    """
    odds = np.maximum(odds, AT_THE_BOUND**2)
    top = 1 + 1 / odds.max()
    apart = (1 / odds - 1 / odds.max())[:, None]
    gap = top * seen[odds.argmax()] / (seen[odds.argmax()] + unmarked)
    for _ in range(100):
        # Newton's method on the concave reciprocal of the fish expected rises straight to the root.
        parts = seen / (apart + gap)
        expected = parts.sum(axis=0)
        slope = (parts / (apart + gap)).sum(axis=0) / expected**2
        step = (top - gap - unmarked / expected) / (1 + unmarked * slope)
        gap = gap + step
        if (step <= 1e-10 * gap).all():
            break
    cells = seen / (apart + gap) / odds[:, None]
    return unmarked / (odds @ cells), cells


def _variance(table: Recoveries, odds: Real, cells: Real) -> float:
    """By the delta method, less the Poisson variance of the population itself."""
    expected, each = odds @ cells, 1 + odds
    spread = np.maximum(expected + odds**2 @ cells, TRACE)
    try:
        pull = np.linalg.solve((cells / spread) @ cells.T, table.marked) @ cells / spread
    except np.linalg.LinAlgError as error:
        raise CannotEstimate("The matrix is too near singular for a variance.") from error
    of_cells = (cells * (each[:, None] - np.outer(odds, pull)) ** 2).sum()
    return float(each**2 @ table.not_recaptured + of_cells + pull**2 @ expected - table.marked @ each)


def _goodness(table: Recoveries, odds: Real, cells: Real) -> Test | None:
    """The likelihood-ratio statistic against a model that fits every count."""
    if not (df := len(table.recoveries) - len(table.releases)):
        return None
    misfit = scipy.special.kl_div
    statistic = 2 * float(misfit(table.recaptured, cells).sum() + misfit(table.unmarked, odds @ cells).sum())
    return Test(statistic, float(scipy.special.chdtrc(df, max(0, statistic))), df)


def suggest_pooling(table: Recoveries) -> tuple[list[int], list[int]]:
    """A label for each release and recovery stratum.

    Neighbours are joined until each has enough recaptures, and then the most alike until the fit is sound.
    If that leaves one stratum, a sound fit from along the way is preferred.
    """
    labels = [np.arange(1, len(names) + 1) for names in (table.releases, table.recoveries)]
    last_sound = None
    while True:
        now = labels[0].tolist(), labels[1].tolist()
        pooled = table.pooled(*now)
        if min(pooled.recaptured.shape) == 1:
            return last_sound or now
        join = _thin_pair(pooled.recaptured)
        if _is_sound(pooled):
            last_sound = now
            if not join:
                return now
        side, first = join or _most_alike(pooled.recaptured)
        labels[side] = labels[side] - (labels[side] > first + 1)


def _is_sound(table: Recoveries) -> bool:
    with suppress(CannotEstimate):
        return not darroch(table).on_boundary
    return False


def _thin_pair(cells: Real) -> tuple[int, int] | None:
    for side, sums in enumerate((cells.sum(axis=1), cells.sum(axis=0))):
        if sums.min() < FEW_RECAPTURES:
            at, beside = int(sums.argmin()), np.pad(sums, 1, constant_values=np.inf)
            return side, at - int(beside[at] < beside[at + 2])
    return None


def _most_alike(cells: Real) -> tuple[int, int]:
    side = int(len(cells) > len(cells.T))
    rows = cells.T if side else cells
    rows = rows / np.linalg.norm(rows, axis=1, keepdims=True)
    return side, int((rows[:-1] * rows[1:]).sum(axis=1).argmax())
