"""Harvest, catch and effort from interviews, expanded by gear for the parties that were missed.

With M parties of a gear counted and m interviewed, the total is M/m times the sum (Cochran 1977). That is
the same as giving each missed party the gear's mean, which is how a week or a place gets its part here.
The parts then add up to the whole, and one with k missed parties has the variance s²(k + k²/m).
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import Literal, NamedTuple, TypeVar

import scipy

from estimates.quantity import Estimate

LEVEL = 0.95
FEWEST_TO_PUBLISH = 3

Measure = Literal["harvest", "catch", "effort"]
Key = TypeVar("Key")


class Party(NamedTuple):
    """What was not learnt is None, as everything is for a missed party."""

    gear: str
    harvest: float | None = None
    catch: float | None = None
    effort: float | None = None


@dataclass(frozen=True)
class Expanded:
    total: Estimate
    reported: float
    """The part of it that was told to the crew."""
    left_out: tuple[str, ...] = ()
    """Gears with no interview to expand from. The total is then a minimum."""
    no_variance: tuple[str, ...] = ()
    """Gears with one interview of several. The total then has no SE."""


class Survey:
    """One season's parties."""

    def __init__(self, parties: Sequence[Party]) -> None:
        self.parties = parties
        self._by_gear = _by_gear(parties)
        self._moments: dict[tuple[str, Measure], tuple[int, float, float]] = {}

    def total(self, measure: Measure, part: Iterable[Party] | None = None) -> Expanded:
        """For all the parties, or for a part of them."""
        reported, added, is_known = 0.0, 0.0, False
        variances, left_out, no_variance = [], [], []
        for gear, parties in (self._by_gear if part is None else _by_gear(part)).items():
            told = _told(parties, measure)
            missed, (interviews, mean, scatter) = len(parties) - len(told), self._of(gear, measure)
            reported, added = reported + sum(told), added + missed * mean
            is_known |= interviews > 0
            if not interviews:
                left_out.append(gear)
            elif missed and interviews == 1:
                no_variance.append(gear)
            elif missed:
                variances.append((scatter * (missed + missed**2 / interviews), interviews - 1))
        found = Estimate(reported + added if is_known or not left_out else None)
        if found.value is not None and not no_variance:
            found = _with_interval(found.value, variances, least=reported)
        return Expanded(found, reported, tuple(left_out), tuple(no_variance))

    def _of(self, gear: str, measure: Measure) -> tuple[int, float, float]:
        if (gear, measure) not in self._moments:
            told = _told(self._by_gear[gear], measure)
            mean = fmean(told) if told else 0.0
            scatter = sum((value - mean) ** 2 for value in told) / max(len(told) - 1, 1)
            self._moments[gear, measure] = len(told), mean, scatter
        return self._moments[gear, measure]


def catch_per_hour(parties: Sequence[Party]) -> Estimate:
    """The ratio of sums over the parties that gave their hours. Hours of different gears do not compare."""
    pairs = [(one.catch, one.effort) for one in parties if one.catch is not None and one.effort]
    if not pairs or len({one.gear for one in parties}) > 1:
        return Estimate()
    interviews, hours = len(pairs), sum(effort for _, effort in pairs)
    rate = sum(catch for catch, _ in pairs) / hours
    if interviews == 1 < len(parties):
        return Estimate(rate)
    scatter = sum((catch - rate * effort) ** 2 for catch, effort in pairs) / max(interviews - 1, 1)
    variance = (1 - interviews / len(parties)) * interviews * scatter / hours**2
    return _with_interval(rate, [(variance, interviews - 1)], least=0)


def cv(found: Estimate) -> float | None:
    return found.se / found.value if found.value and found.se is not None else None


def merged_to_publish(interviewed: Mapping[Key, int]) -> list[list[Key]]:
    """Consecutive periods joined until each has three interviews, so that no one's catch can be read off.

    With fewer than three in all there is nothing that can be published.
    """
    groups: list[list[Key]] = []
    waiting: list[Key] = []
    for period in interviewed:
        waiting.append(period)
        if sum(interviewed[one] for one in waiting) >= FEWEST_TO_PUBLISH:
            groups.append(waiting)
            waiting = []
    if groups:
        groups[-1] += waiting
    return groups


def _with_interval(value: float, variances: list[tuple[float, int]], least: float) -> Estimate:
    """Student's t, on Satterthwaite's degrees of freedom. Each variance comes with its own."""
    variance = sum(part for part, _ in variances)
    if not variance:
        return Estimate(value, 0.0, value, value, LEVEL)
    df = 1 / sum((part / variance) ** 2 / own for part, own in variances)
    reach = float(scipy.special.stdtrit(df, (1 + LEVEL) / 2)) * math.sqrt(variance)
    return Estimate(value, math.sqrt(variance), max(least, value - reach), value + reach, LEVEL)


def _by_gear(parties: Iterable[Party]) -> dict[str, list[Party]]:
    grouped = defaultdict(list)
    for party in parties:
        grouped[party.gear].append(party)
    return dict(sorted(grouped.items()))


def _told(parties: Iterable[Party], measure: Measure) -> list[float]:
    return [value for party in parties if (value := getattr(party, measure)) is not None]
