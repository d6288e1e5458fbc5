"""The whole age-sex-length analysis of a run: strata, tests, the choice to pool, and each composition."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple

import numpy as np

from estimates.ages import Age
from estimates.composition import Share, Totals, compose, cross_table
from estimates.quantity import CannotEstimate
from estimates.strata import Merge, Real, Test, Whole, automatic_cuts, g_test, ks_test, merge_thin, stratum_of

Why = Literal["no_total", "no_timing", "one_stratum", "chosen", "proportional", "steady", "changing"]


class Fish(NamedTuple):
    day: date
    sex: str | None = None
    age: Age | None = None
    length: float | None = None


class Label(NamedTuple):
    age: Age | None = None
    sex: str | None = None


@dataclass(frozen=True)
class Passage:
    """The fish that the sample stands for."""

    daily: Mapping[date, float] = field(default_factory=dict)
    errors: Sequence[Mapping[date, float]] = ()
    """For days that are estimates: each independent error, with its SD on each day."""
    total: float | None = None
    """An estimate of the whole, which takes the place of the days' sum. The days then give only timing."""
    total_se: float = 0

    @property
    def fish(self) -> float:
        return sum(self.daily.values()) if self.total is None else self.total

    @property
    def se(self) -> float:
        if self.total is not None:
            return self.total_se
        return sum(sum(error.values()) ** 2 for error in self.errors) ** 0.5

    def by_stratum(self, cuts: list[int]) -> Totals:
        fish = _summed(self.daily, cuts)
        if self.total is None:
            errors = np.array([_summed(error, cuts) for error in self.errors]).reshape(-1, len(fish))
            return Totals(fish, errors)
        shares = fish / fish.sum() if cuts else np.ones(1)
        return Totals(shares * self.total, self.total_se * shares[None, :])


@dataclass(frozen=True)
class Composition:
    """The run by one way of classing its fish."""

    classes: dict[Label, Share]
    by_stratum: list[list[int]]
    """Fish sampled in each stratum before any merging, in the order of `classes`."""
    merges: list[Merge]
    ks: Test | None
    g: Test | None
    why: Why

    @property
    def is_stratified(self) -> bool:
        return self.why in ("chosen", "changing")

    @property
    def sampled(self) -> int:
        return sum(share.sampled for share in self.classes.values())


@dataclass(frozen=True)
class Analysis:
    cuts: list[date]
    """The first days of the later strata."""
    passage: list[float] | None
    """In each stratum. None if it is unknown, or less than the sample."""
    compositions: dict[str, Composition]
    """Those of `age`, `sex` and `age_sex` that any fish can be classed by, and `all`."""


def analyse(fish: Sequence[Fish], passage: Passage | None, cuts: Sequence[date] | None = None) -> Analysis:
    """Given `cuts`, it stratifies by them, and an empty list pools. Otherwise the tests decide."""
    if not fish:
        raise CannotEstimate("No fish has been sampled.")
    if passage and passage.fish < len(fish):
        passage = None
    sample = _Sample(fish, passage, cuts)
    ages, age_of = _numbered([one.age for one in fish])
    sexes, sex_of = _numbered([one.sex for one in fish])
    both = np.where((age_of < 0) | (sex_of < 0), -1, sex_of * len(ages) + age_of)
    classings = {
        "age": ([Label(age=age) for age in ages], age_of),
        "sex": ([Label(sex=sex) for sex in sexes], sex_of),
        "age_sex": ([Label(age, sex) for sex in sexes for age in ages], both),
    }
    found = {name: sample.classed(*classing) for name, classing in classings.items() if classing[0]}
    compositions = {name: one for name, one in found.items() if one}
    changing = any(one.is_stratified for one in compositions.values())
    if whole := sample.classed([Label()], np.zeros(len(fish), dtype=np.int64), changing=changing):
        compositions["all"] = whole
    by_stratum = passage.by_stratum(sample.cuts).fish.tolist() if passage else None
    return Analysis([date.fromordinal(cut) for cut in sample.cuts], by_stratum, compositions)


class _Sample:
    def __init__(self, fish: Sequence[Fish], passage: Passage | None, cuts: Sequence[date] | None) -> None:
        self.passage, self.is_chosen = passage, cuts is not None
        self.days = np.array([one.day.toordinal() for one in fish])
        self.lengths = np.array([one.length for one in fish], dtype=float)
        self.timing = _arrays(passage.daily) if passage and any(passage.daily.values()) else None
        self.cuts: list[int] = []
        if self.timing:
            chosen = sorted({cut.toordinal() for cut in cuts or ()})
            self.cuts = chosen if self.is_chosen else automatic_cuts(*self.timing)

    def classed(self, labels: list[Label], class_of: Whole, *, changing: bool = False) -> Composition | None:
        """`changing` stands in for the G-test where there is only the one class of all fish."""
        known = class_of >= 0
        if not known.any():
            return None
        present, classes = np.unique(class_of[known], return_inverse=True)
        days, cuts = self.days[known], self.cuts
        table = cross_table(stratum_of(days, cuts), classes, (len(cuts) + 1, len(present)))
        merges: list[Merge] = []
        ks = g = None
        if self.passage and self.timing:
            starts, merges = merge_thin(table.sum(axis=1), self.passage.by_stratum(cuts).fish)
            cuts = [cuts[start - 1] for start in starts[1:]]
            ks, g = ks_test(days, *self.timing), g_test(np.add.reduceat(table, starts))
        why = self._why(cuts, ks, g, changing=changing)
        cuts = cuts if why in ("chosen", "changing") else []
        totals = self.passage.by_stratum(cuts) if self.passage else None
        shares = compose(stratum_of(days, cuts), classes, self.lengths[known], totals)
        by_label = {labels[at]: share for at, share in zip(present, shares, strict=True)}
        return Composition(by_label, table.tolist(), merges, ks, g, why)

    def _why(self, cuts: list[int], ks: Test | None, g: Test | None, *, changing: bool) -> Why:
        if ks is None:
            return "no_timing" if self.passage else "no_total"
        if not cuts:
            return "one_stratum"
        if self.is_chosen:
            return "chosen"
        if changing or (ks.rejects and g and g.rejects):
            return "changing"
        return "steady" if ks.rejects else "proportional"


def _numbered(values: list[Age | None] | list[str | None]) -> tuple[list, Whole]:
    """The distinct values in order, and each fish's place among them, or -1."""
    distinct = sorted(value for value in set(values) if value)
    places = {value: at for at, value in enumerate(distinct)}
    return distinct, np.array([places.get(value, -1) for value in values])  # type: ignore[arg-type]


def _arrays(by_day: Mapping[date, float]) -> tuple[Whole, Real]:
    days = sorted(by_day)
    return (
        np.array([day.toordinal() for day in days], dtype=np.int64),
        np.array([by_day[day] for day in days], dtype=float),
    )


def _summed(by_day: Mapping[date, float], cuts: list[int]) -> Real:
    days, fish = _arrays(by_day)
    return np.bincount(stratum_of(days, cuts), fish, len(cuts) + 1).astype(float)
