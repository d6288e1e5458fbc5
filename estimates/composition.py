"""Proportions, numbers and mean lengths of classes of fish, from a sample stratified by time.

These are equations 1 to 13 of the Deshka weir plan (Lescanec 2022). A pooled sample is one stratum.
"""

import math
from dataclasses import dataclass

import numpy as np
import scipy

from estimates.quantity import CannotEstimate, Estimate
from estimates.strata import Real, Whole

LEVEL = 0.95


@dataclass(frozen=True)
class Totals:
    """The passage in each stratum."""

    fish: Real
    errors: Real | None = None
    """For totals that are estimates: a row for each independent error, with its SD in each stratum."""


@dataclass(frozen=True)
class Lengths:
    mean: Estimate
    measured: int = 0
    spread: tuple[float, ...] | None = None
    """The shortest fish measured, the three quartiles and the longest."""
    lone_strata: int = 0
    """Strata with one measured fish. They add no variance, so the SE is a minimum."""


@dataclass(frozen=True)
class Share:
    """One class."""

    sampled: int
    proportion: Estimate
    fish: Estimate
    lengths: Lengths


def cross_table(strata: Whole, classes: Whole, shape: tuple[int, int]) -> Whole:
    return np.bincount(strata * shape[1] + classes, minlength=shape[0] * shape[1]).reshape(shape)


def compose(strata: Whole, classes: Whole, lengths: Real, totals: Totals | None) -> list[Share]:
    """Each fish's stratum and class are numbered from 0, and a length not taken is NaN.

    Without totals there is one stratum, no finite-population correction and no numbers of fish.
    """
    if not len(classes):
        raise CannotEstimate("No fish has been sampled.")
    passage = totals.fish if totals else np.ones(1)
    errors = np.zeros((0, len(passage))) if totals is None or totals.errors is None else totals.errors
    table = cross_table(strata, classes, (len(passage), int(classes.max()) + 1))
    sampled = table.sum(axis=1)
    if len(passage) > 1 and sampled.min() < 2:
        raise CannotEstimate("Each stratum needs at least two fish.")
    if totals and (sampled > passage).any():
        raise CannotEstimate("More fish were sampled than passed.")
    unsampled = 1 - sampled / passage if totals else np.ones(1)
    shares = table / sampled[:, None]
    variances = (unsampled / np.maximum(sampled - 1, 1))[:, None] * shares * (1 - shares)
    run = _Run(passage, errors, len(classes), is_known=totals is not None, is_census=not unsampled.any())
    return [
        run.share(int(table[:, at].sum()), shares[:, at], variances[:, at], strata[own], lengths[own])
        for at in range(table.shape[1])
        for own in [classes == at]
    ]


def logit_interval(share: float, se: float, level: float = LEVEL) -> tuple[float, float]:
    reach = _z(level) * se / (share * (1 - share))
    middle = math.log(share / (1 - share))
    return float(scipy.special.expit(middle - reach)), float(scipy.special.expit(middle + reach))


def margin(share: Share, confidence: float) -> float | None:
    """How far from the truth a proportion may be, to hold against a precision objective."""
    found = share.proportion
    if found.se is None:
        return None
    if found.value == 1 and found.lower != 1:
        return 1 - _lowest_if_all_alike(share.sampled, confidence)
    return _z(confidence) * found.se


@dataclass(frozen=True)
class _Run:
    passage: Real
    errors: Real
    sampled: int
    is_known: bool
    is_census: bool

    def share(self, sampled: int, shares: Real, variances: Real, strata: Whole, lengths: Real) -> Share:
        proportion = self._proportion(sampled, shares, variances)
        fish = self._fish(proportion, shares, variances) if self.is_known else Estimate()
        return Share(sampled, proportion, fish, self._lengths(shares, variances, strata, lengths))

    def _proportion(self, sampled: int, shares: Real, variances: Real) -> Estimate:
        total = float(self.passage.sum())
        value = 1.0 if sampled == self.sampled else float(self.passage @ shares) / total
        if self.sampled < 2:
            return Estimate(value)
        # An error in the totals moves a proportion only as far as the strata differ.
        se = math.sqrt(self.passage**2 @ variances + ((self.errors @ (shares - value)) ** 2).sum()) / total
        if value == 1 and not self.is_census:
            return Estimate(value, se, _lowest_if_all_alike(sampled, LEVEL), 1.0, LEVEL)
        lower, upper = logit_interval(value, se) if se and 0 < value < 1 else (value, value)
        return Estimate(value, se, lower, upper, LEVEL)

    def _fish(self, proportion: Estimate, shares: Real, variances: Real) -> Estimate:
        total, value = float(self.passage.sum()), float(self.passage @ shares)
        if proportion.lower is None or proportion.upper is None:
            return Estimate(value)
        # Goodman's (1960) variance of a product.
        squares = np.maximum(self.passage**2 - (self.errors**2).sum(axis=0), 0)
        se = math.sqrt(squares @ variances + ((self.errors @ shares) ** 2).sum())
        if not (self.errors.any() and value):
            return Estimate(value, se, total * proportion.lower, total * proportion.upper, LEVEL)
        factor = math.exp(_z(LEVEL) * math.sqrt(math.log1p((se / value) ** 2)))
        return Estimate(value, se, value / factor, value * factor, LEVEL)

    def _lengths(self, shares: Real, variances: Real, strata: Whole, lengths: Real) -> Lengths:
        taken = ~np.isnan(lengths)
        strata, lengths, size = strata[taken], lengths[taken], len(self.passage)
        if not len(lengths):
            return Lengths(Estimate())
        measured = np.bincount(strata, minlength=size)
        means = np.bincount(strata, lengths, size) / np.maximum(measured, 1)
        squares = np.bincount(strata, (lengths - means[strata]) ** 2, size)
        fish = self.passage * shares * (measured > 0)
        weights = fish / fish.sum()
        mean = float(weights @ means)
        within = float(weights**2 @ (squares / np.maximum(measured * (measured - 1), 1)))
        pull = (means - mean) * (measured > 0) / fish.sum()
        between = float(
            pull**2 @ (self.passage**2 * variances) + ((self.errors @ (pull * shares)) ** 2).sum()
        )
        found = Estimate(mean)
        if within > 1e-12:
            se = math.sqrt(within + between)
            df = len(lengths) - np.count_nonzero(measured)
            reach = float(scipy.special.stdtrit(df, (1 + LEVEL) / 2)) * se
            found = Estimate(mean, se, max(mean - reach, 0), mean + reach, LEVEL)
        ordered = np.sort(lengths)
        spread = np.interp(np.linspace(0, len(ordered) - 1, 5), np.arange(len(ordered)), ordered)
        return Lengths(found, len(lengths), tuple(spread.tolist()), int((measured == 1).sum()))


def _z(level: float) -> float:
    return float(scipy.special.ndtri((1 + level) / 2))


def _lowest_if_all_alike(sampled: int, level: float) -> float:
    """The exact binomial bound. The usual variance is 0 here, and would claim certainty."""
    return float(((1 - level) / 2) ** (1 / sampled))
