"""Searching for the most accurate discriminant.

A search inside ten folds scores thousands of sets of variables. So each is scored here from scatter matrices
made once, with leave-one-out in closed form. The tests hold these scores to scikit-learn's.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from estimates.scale_variables import Floats

Labels = NDArray[np.intp]
Subset = tuple[int, ...]

LINEAR, QUADRATIC = "linear", "quadratic"
ALL, FORWARD, BACKWARD = "all", "forward", "backward"
LEAST_OWN_VARIANCE = 1e-8
"""The share of a variable's variance that the others must leave unexplained."""


@dataclass(frozen=True)
class Candidate:
    discriminant: str
    selection: str
    subset: Subset
    accuracy: float


class Search:
    """Over knowns whose stocks are numbered from 0. Each stock has the same prior, however many it has."""

    def __init__(self, values: Floats, stocks: Labels, *, leave_one_out: bool) -> None:
        self.stocks, self.leave_one_out, self.sizes = stocks, leave_one_out, np.bincount(stocks)
        self._rows = np.arange(len(stocks))
        self._weights = 1 / (self.sizes[stocks] * len(self.sizes))
        self._own_size = self.sizes[stocks]
        self._lever = self._own_size / (self._own_size - 1)
        members = [stocks == at for at in range(len(self.sizes))]
        self._from_means = np.stack([values - values[own].mean(axis=0) for own in members])
        self._scatters = np.stack(
            [d[own].T @ d[own] for d, own in zip(self._from_means, members, strict=True)]
        )
        self._scores: dict[tuple[str, Subset], float] = {}

    def _factor(self, discriminant: str, subset: Subset) -> Floats | None:
        """The Cholesky factor of each stock's scatter, or of the pooled one. None if one is singular."""
        scatters = self._scatters[:, subset][:, :, subset]
        if discriminant == LINEAR:
            scatters = scatters.sum(axis=0, keepdims=True)
        elif self.sizes.min() < len(subset) + 3:
            return None
        try:
            factor = np.linalg.cholesky(scatters)
        except np.linalg.LinAlgError:
            return None
        left, whole = np.diagonal(factor, 0, 1, 2) ** 2, np.diagonal(scatters, 0, 1, 2)
        return factor if (left > LEAST_OWN_VARIANCE * np.maximum(whole, 1)).all() else None

    def independent(self, discriminant: str) -> Subset:
        """Every variable that those before it do not fix."""
        kept: Subset = ()
        for at in range(self._scatters.shape[1]):
            kept += (at,) if self._factor(discriminant, (*kept, at)) is not None else ()
        return kept

    def classified(self, discriminant: str, subset: Subset, *, leave_one_out: bool) -> Labels | None:
        if not subset or (factor := self._factor(discriminant, subset)) is None:
            return None
        whitened = self._from_means[:, :, subset] @ np.linalg.inv(factor).transpose(0, 2, 1)
        distances = np.einsum("kij,kij->ki", whitened, whitened)
        own, lever = (self.stocks, self._rows), self._lever
        pull = distances[own]
        left = np.maximum(1 - lever * pull, 1e-12)  # the scatter's determinant, as a share, without this one
        if discriminant == LINEAR:
            if leave_one_out:
                distances += lever * np.einsum("kij,ij->ki", whitened, whitened[own]) ** 2 / left
                distances[own] = lever**2 * pull / left
            return distances.argmin(axis=0)
        spread = 2 * np.log(np.diagonal(factor, 0, 1, 2)).sum(axis=1)
        distances = distances * self.sizes[:, None] + (spread - len(subset) * np.log(self.sizes))[:, None]
        if leave_one_out:
            others = self._own_size - 1
            distances[own] = others * lever**2 * pull / left + spread[self.stocks] + np.log(left)
            distances[own] -= len(subset) * np.log(others)
        return distances.argmin(axis=0)

    def accuracy(self, discriminant: str, subset: Subset) -> float:
        """The mean over stocks, or −1 where there is no such model."""
        if (key := (discriminant, subset)) not in self._scores:
            found = self.classified(discriminant, subset, leave_one_out=self.leave_one_out)
            self._scores[key] = (
                -1 if found is None else round(float(self._weights @ (found == self.stocks)), 12)
            )
        return self._scores[key]

    def _best_of(self, discriminant: str, subsets: Iterable[Subset]) -> Subset:
        return max(subsets, key=lambda subset: self.accuracy(discriminant, subset), default=())

    def forward(self, discriminant: str) -> Subset:
        """Add the variable that helps most, until none helps."""
        kept: Subset = ()
        while True:
            others = [at for at in range(self._scatters.shape[1]) if at not in kept]
            best = self._best_of(discriminant, (tuple(sorted((*kept, at))) for at in others))
            if self.accuracy(discriminant, best) <= self.accuracy(discriminant, kept):
                return kept
            kept = best

    def backward(self, discriminant: str) -> Subset:
        """Drop the variable that is missed least, until each would be missed."""
        kept = self.independent(discriminant)
        while len(kept) > 1:
            best = self._best_of(discriminant, (kept[:at] + kept[at + 1 :] for at in range(len(kept))))
            if self.accuracy(discriminant, best) < self.accuracy(discriminant, kept):
                break
            kept = best
        return kept

    def candidates(self, discriminants: Sequence[str], *, stepwise: bool) -> list[Candidate]:
        ways = {ALL: self.independent} | (
            {FORWARD: self.forward, BACKWARD: self.backward} if stepwise else {}
        )
        return [
            Candidate(discriminant, selection, subset, self.accuracy(discriminant, subset))
            for discriminant in discriminants
            for selection, choose in ways.items()
            if (subset := choose(discriminant))
        ]


def winner(candidates: Iterable[Candidate]) -> Candidate:
    """The most accurate. Of equals, the simplest."""
    return min(candidates, key=lambda one: (-one.accuracy, one.discriminant != LINEAR, len(one.subset)))
