"""The cases are those of the Twelve Mile Creek report's Appendix A1."""

import numpy as np
import pytest
import scipy
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from estimates import selectivity, size_strata, strata
from estimates.quantity import Estimate
from estimates.selectivity import Handled

LARGE, SMALL = (
    {"marked": 500, "examined": 500, "recaptured": 50},
    {"marked": 500, "examined": 500, "recaptured": 20},
)


@pytest.mark.parametrize(
    ("ps", "sizes", "case", "evaluation"),
    [
        ((0.5, 0.5, 0.5), SMALL, "I", None),
        ((0.01, 0.5, 0.01), LARGE, "II", None),
        ((0.01, 0.5, 0.5), LARGE, "II", None),
        ((0.5, 0.01, 0.01), LARGE, "III", None),
        ((0.5, 0.01, 0.5), LARGE, "III", None),
        ((0.01, 0.01, 0.5), LARGE, "IV", None),
        ((0.1, 0.1, 0.01), LARGE, "I", "A"),
        ((0.1, 0.4, 0.01), SMALL, "II", "B"),
        ((0.1, 0.1, 0.01), LARGE | {"marked": 80}, "II", "B"),
        ((0.4, 0.1, 0.01), SMALL, "III", "C"),
        ((0.1, 0.15, 0.01), SMALL, "IV", "D"),
        ((0.6, 0.6, 0.01), SMALL, "I", "open"),
    ],
)
def test_the_decision(ps, sizes, case, evaluation):
    found = selectivity.decide([strata.Test(0, p) for p in ps], sizes)
    assert (found.case, found.evaluation) == (case, evaluation)


def handled(*groups):
    """Each group is a length, a sex, and its fish that were only marked, recaptured, and only examined."""
    rows = [
        (length, sex, 1, kind < 2, kind > 0, kind == 1)
        for length, sex, *counts in groups
        for kind, count in enumerate(counts)
        for _ in range(count)
    ]
    return Handled(*map(np.array, zip(*rows, strict=True)))


@given(st.integers(0, 10**6), st.integers(40, 400))
def test_the_distances_are_scipys(seed, fish):
    rng = np.random.default_rng(seed)
    sample = handled(
        *((round(rng.normal(600, 50), -1), 0, *np.eye(3, dtype=int)[at % 3]) for at in range(fish))
    )
    for test, (one, other) in zip(selectivity.by_length(sample).tests, selectivity.PAIRS, strict=True):
        theirs = scipy.stats.ks_2samp(sample.lengths(one), sample.lengths(other))
        assert (test.statistic, test.p) == (approx(theirs.statistic), approx(theirs.pvalue, abs=0.04))


def test_sexes_are_compared_without_a_continuity_correction():
    found = selectivity.by_sex(handled((600, 0, 60, 40, 60), (600, 1, 90, 10, 190)))
    theirs = scipy.stats.chi2_contingency([[100, 100], [40, 10]], correction=False)
    assert (found.tests[0].statistic, found.tests[0].p, found.case) == (
        approx(theirs[0]),
        approx(theirs[1]),
        "IV",
    )


def test_case_four_is_split_and_summed():
    sample = handled((500, 0, 90, 9, 90), (800, 0, 100, 99, 100))
    groups = size_strata.needed_groups(sample)
    assert list(map(str, groups)) == ["under 800 mm", "800 mm or more"]
    total = size_strata.summed(size_strata.stratify(sample, groups), np.random.default_rng(0))
    assert total.value == approx(100 * 100 / 10 - 1 + 200 * 200 / 100 - 1)
    assert total.se**2 == approx(100 * 100 * 90 * 90 / (100 * 11) + 200 * 200 * 100 * 100 / (100**2 * 101))


def test_fish_without_a_length_are_shared_out():
    sample = handled((500, 0, 20, 10, 10), (800, 0, 0, 10, 30), (np.nan, 0, 8, 0, 20))
    small, large = size_strata.stratify(sample, size_strata.chosen_groups([600], sexes=False))
    assert (small.marked, large.marked, small.examined, large.examined) == approx((36, 12, 25, 55))


def test_composition_is_weighted_by_each_stratums_abundance():
    (share, fish), _ = size_strata.weighted_composition(
        np.array([[1, 4], [8, 2]]), [Estimate(300, 30), Estimate(100, 5)]
    )
    assert (share.value, fish.value) == approx((0.35, 140))
    by_hand = 300**2 * 0.16 / 4 + 100**2 * 0.16 / 9 + 0.15**2 * 30**2 + 0.45**2 * 5**2
    assert share.se**2 == approx(by_hand / 400**2)


def test_composition_comes_from_the_event_that_was_not_selective():
    second_is_selective = handled((500, 0, 190, 10, 40), (800, 0, 100, 100, 400))
    assert size_strata.fair_sample(second_is_selective, selectivity.by_length)[0] == "first"
