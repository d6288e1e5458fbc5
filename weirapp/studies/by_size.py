"""A closed study by length and sex: the selectivity tests, and the abundance and composition that follow."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from estimates import size_strata
from estimates.ages import Age
from estimates.quantity import CannotEstimate, Estimate
from estimates.selectivity import (
    CASES,
    PAIRS,
    SEXES,
    Handled,
    Selectivity,
    by_length,
    by_sex,
    cumulative_lengths,
)
from estimates.size_strata import Group, Stratum
from weirapp.studies.choices import read_breaks
from weirapp.studies.in_time import test_row
from weirapp.studies.inputs import SEED, Row, Tables, parts_of, with_cv
from weirapp.studies.models import Study

TESTS = {"length": by_length, "sex": by_sex}
CLASS_WIDTHS_MM = (10, 25, 50, 100, 250)
MOST_CLASSES = 12
COLUMNS = {
    "selectivity": (
        "study",
        "variable",
        "first",
        "second",
        "first_n",
        "second_n",
        "statistic",
        "p",
        "rejected",
    ),
    "cumulative_lengths": ("study", "length", "marked", "examined", "recaptured"),
    "size_strata": ("study", "stratum", "marked", "examined", "recaptured", *parts_of("abundance"), "case"),
    "composition": ("study", "variable", "class", "sampled", "taken_from", *parts_of("proportion", "fish")),
}


@dataclass
class BySize:
    handled: Handled
    tests: dict[str, Selectivity]
    chosen: bool
    """Whether a biologist set the strata."""
    strata: list[Stratum] = field(default_factory=list)
    problem: str | None = None

    @property
    def needs_strata(self) -> bool:
        return any(found.case == "IV" for found in self.tests.values())

    @property
    def abundance(self) -> Estimate | None:
        return size_strata.summed(self.strata, np.random.default_rng(SEED)) if self.strata else None

    def case_within(self, group: Group) -> str | None:
        own = group.of(self.handled)
        cases = [found.case for test in TESTS.values() if (found := test(own))]
        return max(cases, key=list(CASES.values()).index, default=None)


def analyse(handled: Handled, study: Study) -> BySize:
    tests = {name: result for name, test in TESTS.items() if (result := test(handled))}
    breaks = read_breaks(study.length_breaks)
    found = BySize(handled, tests, chosen=bool(breaks or study.by_sex))
    if not (found.chosen or found.needs_strata):
        return found
    groups = (
        size_strata.chosen_groups(breaks, sexes=study.by_sex)
        if found.chosen
        else size_strata.needed_groups(handled)
    )
    try:
        if len(groups) < 2:
            raise CannotEstimate(f"No split leaves {size_strata.FEWEST_RECAPTURES} recaptures on each side.")
        found.strata = size_strata.stratify(handled, groups)
    except CannotEstimate as error:
        found.problem = str(error)
    return found


def summary(found: BySize | None) -> Row:
    tests = found.tests if found else {}
    return {
        **{f"{name}_case": tests[name].case if name in tests else None for name in TESTS},
        **{f"{name}_evaluation": tests[name].evaluation if name in tests else None for name in TESTS},
        "stratified_problem": found and found.problem,
    }


def tables(
    found: BySize, abundance: Estimate, aged: Sequence[tuple[Any, ...]], *, stratified: bool
) -> Tables:
    curves = cumulative_lengths(found.handled)
    parts = [(one.group, one.abundance) for one in found.strata] if stratified else [(Group(), abundance)]
    return {
        "selectivity": [
            {"variable": name, "first": first, "second": second}
            | {"first_n": own.sizes[first], "second_n": own.sizes[second], **test_row(test)}
            for name, own in found.tests.items()
            for (first, second), test in zip(PAIRS, own.tests, strict=True)
        ],
        "cumulative_lengths": [
            dict(zip(curves, row, strict=True)) for row in zip(*curves.values(), strict=True)
        ],
        "size_strata": [
            {
                "stratum": str(one.group),
                "marked": one.marked,
                "examined": one.examined,
                "recaptured": one.recaptured,
            }
            | {"abundance": with_cv(one.abundance), "case": found.case_within(one.group)}
            for one in found.strata
        ],
        "composition": [*_composition(found.handled, parts), *(_ages(aged, parts) if stratified else ())],
    }


def _composition(handled: Handled, parts: list[tuple[Group, Estimate]]) -> Iterator[Row]:
    classings: dict[str, tuple[list[str], Callable[[Handled], Any]]] = {
        "sex": (
            list(SEXES),
            lambda own: np.bincount(own.sex[own.sex >= 0], own.fish[own.sex >= 0], len(SEXES)),
        )
    }
    if len(lengths := handled.length[~np.isnan(handled.length)]):
        width = next(one for one in CLASS_WIDTHS_MM if np.ptp(lengths // one) < MOST_CLASSES)
        edges = np.arange(lengths.min() // width, lengths.max() // width + 2) * width
        names = [f"{edge:g}–{edge + width - 1:g} mm" for edge in edges[:-1]]
        classings["length"] = (
            names,
            lambda own: np.histogram(own.length[~np.isnan(own.length)], edges)[0] * 1.0,
        )
    for variable, (names, tally) in classings.items():
        own = [group.of(handled) for group, _ in parts]
        fair = [size_strata.fair_sample(one, TESTS[variable]) for one in own]
        counts = np.array([tally(one.where(mask)) for one, (_, mask) in zip(own, fair, strict=True)])
        events = {event for event, _ in fair}
        yield from _classes(variable, names, counts, parts, events.pop() if len(events) == 1 else "varies")


def _ages(aged: Sequence[tuple[Any, ...]], parts: list[tuple[Group, Estimate]]) -> Iterator[Row]:
    """The run's sampled fish, weighted as the strata of length and sex are."""
    ages = [str(Age(freshwater, ocean)) for *_, freshwater, ocean in aged]
    names, classes = np.unique(ages, return_inverse=True)
    sex = np.array([SEXES.index(one[0]) if one[0] in SEXES else -1 for one in aged], dtype=np.int64)
    length = np.array([one[1] for one in aged], dtype=float)
    counts = np.array(
        [np.bincount(classes[group.holds(length, sex)], minlength=len(names)) for group, _ in parts]
    )
    yield from _classes("age", names.tolist(), counts, parts, "samples")


def _classes(
    variable: str, names: list[str], counts: Any, parts: list[tuple[Group, Estimate]], taken_from: str
) -> Iterator[Row]:
    with suppress(CannotEstimate):
        found = size_strata.weighted_composition(counts, [abundance for _, abundance in parts])
        for name, sampled, (share, fish) in zip(names, counts.sum(axis=0).tolist(), found, strict=True):
            row = {"variable": variable, "class": name, "sampled": round(sampled), "taken_from": taken_from}
            yield row | {"proportion": with_cv(share), "fish": with_cv(fish)}
