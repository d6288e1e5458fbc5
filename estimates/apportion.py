"""Dividing each day's fish among ages, and each age among stocks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from estimates.scale_variables import Floats
from estimates.transition import DAYS, Transition, day_number

ALL_AGES, MEAN = "all", "mean"

AgeSample = tuple[date, Mapping[str, int]]


def followed(age: str, curves: Sequence[str], chosen: Mapping[str, str]) -> str:
    """Unless one is chosen: its own, that of fish a year longer at sea, one of all ages, or the mean."""
    if chosen.get(age) in (*curves, MEAN):
        return chosen[age]
    freshwater, _, ocean = age.partition(".")
    older = f"{freshwater}.{int(ocean) + 1}" if ocean else age
    return next((one for one in (age, older, ALL_AGES) if one in curves), MEAN)


@dataclass(frozen=True)
class Split:
    """Each array's first axis is the estimate, followed by the bootstrap's draws."""

    ages: list[str]
    follows: list[str]
    _sampled: Floats
    """The composition by sample and age."""
    _interpolation: Floats
    """By day and sample."""
    _curves: Floats
    """By curve, day and stock."""
    _weights: Floats
    """By age and curve."""

    def by_stock(self) -> Floats:
        """Shares by day and stock."""
        return np.einsum("ndc,ncds->nds", self._interpolation @ (self._sampled @ self._weights), self._curves)

    def by_stock_and_age(self, days: Sequence[int] | range, draws: slice = slice(None)) -> Floats:
        """Shares by day, stock and age."""
        of_age = self._curves[draws][:, :, days].transpose(0, 2, 3, 1) @ self._weights.T
        return of_age * (self._interpolation[days] @ self._sampled[draws])[:, :, None]


def split(
    curves: Mapping[str, Transition],
    samples: Sequence[AgeSample],
    chosen: Mapping[str, str],
    year: int,
    rng: np.random.Generator,
) -> Split:
    """The composition is interpolated between samples, and held level before the first and after the last."""
    samples = samples or [(date(year, 1, 1), {ALL_AGES: 1})]
    ages = sorted({age for _, fish in samples for age, number in fish.items() if number})
    days = sorted({day_number(day, year) for day, _ in samples})
    counts = np.zeros((len(days), len(ages)))
    for day, fish in samples:
        counts[days.index(day_number(day, year))] += [fish.get(age, 0) for age in ages]
    sizes, stacked = (
        counts.sum(axis=1),
        [np.concatenate([[one.shares], one.draws]) for one in curves.values()],
    )
    sampled = counts / sizes[:, None]
    drawn = rng.multinomial(sizes.astype(int), sampled, (len(stacked[0]) - 1, len(days))) / sizes[:, None]
    follows = [followed(age, list(curves), chosen) for age in ages]
    weights = np.array([[one in (name, MEAN) for name in curves] for one in follows], dtype=float)
    return Split(
        ages,
        follows,
        np.concatenate([[sampled], drawn]),
        np.column_stack([np.interp(DAYS, days, unit) for unit in np.eye(len(days))]),
        np.stack(stacked, axis=1),
        weights / weights.sum(axis=1, keepdims=True),
    )


def whole_fish(fish: int, shares: Sequence[float] | Floats) -> list[int]:
    """By largest remainders, so that the parts sum to the whole."""
    exact = abs(fish) * np.asarray(shares, dtype=float) / np.sum(shares)
    parts = np.floor(exact).astype(int)
    parts[np.argsort(parts - exact, kind="stable")[: abs(fish) - parts.sum()]] += 1
    return (parts * np.sign(fish)).tolist()
