"""Abundance and composition summed over strata of length or sex, for a study whose events were selective."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from estimates.petersen import chapman, chapman_draws
from estimates.quantity import CannotEstimate, Estimate, normal, resampled
from estimates.selectivity import SEXES, Handled, Mask, by_length, by_sex
from estimates.strata import Real, Whole

FEWEST_RECAPTURES = 7  # With fewer, Chapman's estimate is biased (Seber 1982).
MOST_HALVINGS = 2


@dataclass(frozen=True)
class Group:
    sex: int | None = None
    shortest: float = -math.inf
    under: float = math.inf

    def holds(self, length: Real, sex: Whole) -> Mask:
        inside = np.ones(len(sex), dtype=bool) if self.sex is None else sex == self.sex
        if (self.shortest, self.under) == (-math.inf, math.inf):
            return inside
        return inside & (length >= self.shortest) & (length < self.under)

    def of(self, handled: Handled) -> Handled:
        return handled.where(self.holds(handled.length, handled.sex))

    def __str__(self) -> str:
        sex = "" if self.sex is None else f"{SEXES[self.sex]}s"
        lengths = {
            (False, False): "",
            (False, True): f"under {self.under:g} mm",
            (True, False): f"{self.shortest:g} mm or more",
            (True, True): f"{self.shortest:g} to under {self.under:g} mm",
        }[math.isfinite(self.shortest), math.isfinite(self.under)]
        return ", ".join(filter(None, (sex, lengths))) or "all fish"


@dataclass(frozen=True)
class Stratum:
    group: Group
    marked: float
    examined: float
    recaptured: float
    abundance: Estimate


def chosen_groups(breaks: Sequence[float], *, sexes: bool) -> list[Group]:
    spans = list(pairwise([-math.inf, *breaks, math.inf]))
    return [Group(sex, *span) for sex in (range(len(SEXES)) if sexes else [None]) for span in spans]


def needed_groups(handled: Handled) -> list[Group]:
    """Split while both events are selective and the recaptures allow it: first by sex, then by length."""
    found = by_sex(handled)
    sexes = bool(found and found.case == "IV" and handled.sexes("recaptured").min() >= FEWEST_RECAPTURES)
    return [
        part for group in chosen_groups([], sexes=sexes) for part in _split(handled, group, MOST_HALVINGS)
    ]


def _split(handled: Handled, group: Group, halvings: int) -> list[Group]:
    """At the length where the recaptures stand farthest from the fish marked and examined."""
    own = group.of(handled)
    if not (halvings and (found := by_length(own)) and found.case == "IV"):
        return [group]
    recaptured, marked, examined = (
        np.sort(own.lengths(name)) for name in ("recaptured", "marked", "examined")
    )
    cuts = np.unique(np.ceil(recaptured))
    shorter = recaptured.searchsorted(cuts)
    allowed = np.minimum(shorter, len(recaptured) - shorter) >= FEWEST_RECAPTURES
    if not allowed.any():
        return [group]
    apart = sum(
        abs(one.searchsorted(cuts) / len(one) - shorter / len(recaptured)) for one in (marked, examined)
    )
    cut = float(cuts[np.where(allowed, apart, -1).argmax()])
    halves = replace(group, under=cut), replace(group, shortest=cut)
    return [part for half in halves for part in _split(handled, half, halvings - 1)]


def stratify(handled: Handled, groups: Sequence[Group]) -> list[Stratum]:
    """Fish of no known length or sex are shared out as the known fish of their own sample are."""
    inside = np.array([group.holds(handled.length, handled.sex) for group in groups])

    def shared_out(sample: Mask) -> Real:
        known, everyone = inside @ (handled.fish * sample), handled.fish @ sample
        if everyone and not known.any():
            raise CannotEstimate("One of the samples has no fish of known length or sex to stratify by.")
        return known * (everyone / max(1, known.sum()))

    samples = handled.marked, handled.examined & ~handled.recaptured, handled.recaptured
    strata = []
    for group, (marked, unmarked, recaptured) in zip(
        groups, np.array([*map(shared_out, samples)]).T.tolist(), strict=True
    ):
        counts = marked, unmarked + recaptured, recaptured
        try:
            strata.append(Stratum(group, *counts, chapman(*counts)))
        except CannotEstimate as error:
            raise CannotEstimate(f"Among {group}: {error}") from error
    return strata


def summed(strata: Sequence[Stratum], rng: np.random.Generator) -> Estimate:
    """With the formulas' SE, and the interval of the strata's bootstraps added together."""
    value = sum(one.abundance.value or 0 for one in strata)
    counts = np.ceil([(one.marked, one.examined, one.recaptured) for one in strata]).astype(int).tolist()
    draws = np.sum([chapman_draws(marked, examined, back, rng) for marked, examined, back in counts], axis=0)
    rounding = value / sum(chapman(*own).value or 0 for own in counts)
    handled = sum(one.marked + one.examined - one.recaptured for one in strata)
    se = math.hypot(*(one.abundance.se or 0 for one in strata))
    return replace(resampled(value, draws * rounding, least=handled), se=se)


def fair_sample(handled: Handled, test: Callable[[Handled], object]) -> tuple[str, Mask]:
    """The fish to take a composition from, each once: those of the "first" event, the "second", or "both".

    An event that favoured a length is not trusted for sex either, unless that would leave no event.
    """
    found = {one: one(handled) for one in (by_length, by_sex)}
    for tested in (list(found.values()), [result for one, result in found.items() if one is test]):
        first = not any(one and one.first_event for one in tested)
        second = not any(one and one.second_event for one in tested)
        if first != second:
            return ("first", handled.marked) if first else ("second", handled.examined)
    return "both", handled.marked | (handled.examined & ~handled.recaptured)


def weighted_composition(counts: Real, abundances: Sequence[Estimate]) -> list[tuple[Estimate, Estimate]]:
    """Each class's share and its number of fish, from a row of fish classed for each stratum."""
    sampled = counts.sum(axis=1, keepdims=True)
    if not sampled.all():
        raise CannotEstimate("A stratum has no fish to take its composition from.")
    shares = counts / sampled
    errors = shares * (1 - shares) / np.maximum(1, sampled - 1)
    fish = np.array([one.value or 0 for one in abundances])
    variances = np.array([(one.se or 0) ** 2 for one in abundances])
    overall = fish @ shares / fish.sum()
    of_shares = (fish**2 @ errors + variances @ (shares - overall) ** 2) / fish.sum() ** 2
    of_numbers = fish**2 @ errors + variances @ (shares**2 - errors)  # Goodman (1960)
    found = []
    for share, of_share, of_number in zip(
        overall.tolist(), of_shares.tolist(), of_numbers.tolist(), strict=True
    ):
        part = normal(share, of_share)
        found.append(
            (replace(part, upper=min(1.0, part.upper or 0)), normal(share * float(fish.sum()), of_number))
        )
    return found
