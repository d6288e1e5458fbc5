"""How many fish to sample: in a season, and on a day."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from fractions import Fraction

import scipy

MOST_CLASSES = 20


def season_goal(margin: float, confidence: float, unreadable: float = 0, *, two_classes: bool = False) -> int:
    """Fish to sample so that every proportion is within `margin`, whatever the composition.

    It is Thompson's (1987) worst case. With `two_classes`, as for sex alone, it is the binomial's
    (Cochran 1977). Neither allows for a finite run.
    """
    if not (0 < margin < 1 and 0 < confidence < 1 and 0 <= unreadable < 1):
        raise ValueError("The margin, the confidence and the unreadable share are fractions below 1.")
    alpha = 1 - confidence
    if two_classes:
        worst = scipy.special.ndtri(alpha / 2) ** 2 / 4
    else:
        worst = max(
            scipy.special.ndtri(alpha / (2 * k)) ** 2 * (1 / k) * (1 - 1 / k) for k in range(2, MOST_CLASSES)
        )
    return math.ceil(worst / margin**2 / (1 - unreadable))


@dataclass(frozen=True)
class Ratio:
    """One fish for every so many counted."""

    opening: int
    changes: Mapping[date, int]
    """Each applies to the counts from its date on."""

    def on(self, day: date) -> int:
        begun = [start for start in self.changes if start <= day]
        return self.changes[max(begun)] if begun else self.opening

    def earned(self, counts: Iterable[tuple[date, int]]) -> Fraction:
        """Exact, as thirty thirtieths in floating point can fall short of a fish."""
        return sum((Fraction(fish, self.on(day)) for day, fish in counts), Fraction())

    def due(self, today: date, counts: Mapping[date, int]) -> int:
        """The season's sample that the counts through yesterday call for."""
        return math.floor(self.earned((day, fish) for day, fish in counts.items() if day < today))

    def owed(self, today: date, counts: Mapping[date, int], sampled: Mapping[date, int]) -> int:
        """A shortfall carries over, and so does a surplus."""
        return max(0, self.due(today, counts) - sum(fish for day, fish in sampled.items() if day <= today))


@dataclass(frozen=True)
class Period:
    first_day: date
    last_day: date

    def total(self, by_day: Mapping[date, int]) -> int:
        return sum(fish for day, fish in by_day.items() if self.first_day <= day <= self.last_day)


@dataclass(frozen=True)
class Quota:
    """A fixed number of fish in each of several periods. Nothing carries over from one to the next."""

    fish: int
    first_day: date
    days: int
    count: int

    @property
    def periods(self) -> list[Period]:
        starts = [self.first_day + timedelta(days=self.days * number) for number in range(self.count)]
        return [Period(start, start + timedelta(days=self.days - 1)) for start in starts]

    def period_of(self, day: date) -> Period | None:
        return next((one for one in self.periods if one.first_day <= day <= one.last_day), None)

    def owed(self, today: date, sampled: Mapping[date, int]) -> int:
        """What is left of the period that holds today."""
        period = self.period_of(today)
        return max(0, self.fish - period.total(sampled)) if period else 0

    def still_to_take(self, today: date, sampled: Mapping[date, int]) -> int:
        return sum(max(0, self.fish - one.total(sampled)) for one in self.periods if one.last_day >= today)


def ratio_for(fish_to_come: float, samples_needed: float) -> int:
    """The thinnest whole ratio that still gives the samples. 1 means every fish, which may not be enough."""
    if samples_needed <= 0:
        raise ValueError("No more samples are needed.")
    return max(1, math.floor(fish_to_come / samples_needed))
