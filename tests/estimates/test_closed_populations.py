"""Expected values are from the Twelve Mile and Falls Lake reports, SPAS, or a calculation shown here."""

import csv
from importlib.resources import files

import numpy as np
import pytest
import scipy
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from estimates import petersen
from estimates.darroch import darroch, suggest_pooling
from estimates.petersen import bailey, chapman
from estimates.quantity import CannotEstimate
from estimates.recoveries import Recoveries, all_rejected, consistency
from estimates.two_events import loss_rate


def table(marked, examined, cells):
    names = [list(map(str, range(1, len(side) + 1))) for side in (marked, examined)]
    return Recoveries(*names, *(np.array(part, dtype=float) for part in (marked, examined, cells)))


def read(path):
    _, *rows, last = csv.reader(path.read_text(encoding="utf-8").splitlines())
    return table([row[1] for row in rows], last[2:], [row[2:] for row in rows])


FALLS_LAKE = read(files("weirapp.demo") / "published/falls_lake_2008_recovery_matrix.csv")


def test_chapman_matches_twelve_mile_creek_2004():
    found = chapman(81, 84, 70)
    assert (found.value, found.se) == approx((97.17, 1.72), abs=0.005)
    assert found.lower == 81 + 84 - 70  # The report prints 94, fewer fish than were handled.


def test_bailey_matches_twelve_mile_creek_2004():
    found = bailey(8, 145, 3)
    assert (found.value, found.se) == approx((292, 128.8), abs=0.05)
    assert (found.lower, found.upper) == approx((40, 544), abs=0.5)


def test_the_bootstrap_matches_falls_lake_2008():
    found = petersen.chapman_bootstrap(292, 373, 145, np.random.default_rng(0))
    assert found.value == approx(749.6, abs=0.05)
    # The report rounds to 690–820. A draw's quantile can be one recapture, under 0.8%, from the exact one.
    exact = 293 * 374 / (scipy.stats.hypergeom.ppf([0.975, 0.025], 750, 292, 373) + 1) - 1
    assert (exact.round(-1).tolist(), [found.lower, found.upper]) == ([690, 820], approx(exact, rel=0.008))
    assert found.se / found.value == approx(0.046, abs=0.002)


def test_baileys_bootstrap_has_the_binomials_quantiles():
    most, fewest = scipy.stats.binom.ppf([0.975, 0.025], 400, 100 / (100 * 401 / 41))
    found = petersen.bailey_bootstrap(100, 400, 40, np.random.default_rng(0))
    assert (found.lower, found.upper) == approx((40_100 / (most + 1), 40_100 / (fewest + 1)), rel=0.035)


@pytest.mark.parametrize(
    ("counts", "cause"),
    [
        ((50, 80, 0), "no recaptures"),
        ((5, 80, 6), r"more recaptures \(6\) than marks \(5\)"),
        ((50, 8, 9), "than fish examined"),
        ((0, 8, 0), "No fish has been marked"),
        ((8, 0, 0), "No fish has been examined"),
    ],
)
def test_counts_that_give_no_estimate_name_the_cause(counts, cause):
    with pytest.raises(CannotEstimate, match=cause):
        chapman(*counts)


def test_sightings_can_outnumber_the_marks():
    assert bailey(5, 80, 8).value == 5 * 81 / 9


@given(st.integers(1, 400), st.integers(0, 5000), st.integers(0, 5000))
def test_no_bound_is_under_the_fish_handled(recaptured, other_marks, unmarked):
    counts, handled = (
        (recaptured + other_marks, recaptured + unmarked, recaptured),
        recaptured + other_marks + unmarked,
    )
    for found in (chapman(*counts), petersen.chapman_bootstrap(*counts, np.random.default_rng(0))):
        assert handled <= found.lower <= found.upper
        assert found.value >= handled - 1e-6
    assert bailey(*counts).lower >= counts[0]


def test_more_to_examine_is_the_fewest_fish_that_meet_the_objective():
    # Bailey's CV squared is (n − m) / ((n + 1)(m + 2)), and m is 3 in 145 of n.
    needed = next(n for n in range(145, 9999) if n * (1 - 3 / 145) / ((n + 1) * (n * 3 / 145 + 2)) < 0.15**2)
    assert petersen.more_to_examine(bailey, 8, 145, 3, 0.15) == needed - 145
    assert petersen.more_to_examine(chapman, 292, 373, 145, 0.15) == 0


def test_the_consistency_tests_match_falls_lake_2008():
    tests = consistency(FALLS_LAKE)
    assert [(round(one.statistic, 2), one.df) for one in tests.values()] == [(14.58, 6), (7.46, 5), (6.79, 1)]
    assert tests["equal_marked_fractions"].p == approx(0.19, abs=0.005)
    assert not all_rejected(tests)


def test_darroch_matches_spas(shared):
    conne = read(shared / "real/conne_1992_recovery_matrix.csv")
    square, pooled = darroch(conne), darroch(conne.pooled([1, 1, 2, 2, 3, 3], None))
    assert (square.abundance.value, square.abundance.se) == approx((71_126.5, 2245.7), abs=0.1)
    assert (pooled.abundance.value, pooled.abundance.se) == approx((74_712.0, 2328.0), abs=0.1)
    assert (square.goodness, pooled.goodness.df) == (None, 3)
    assert darroch(FALLS_LAKE).abundance.value == approx(732.5, abs=0.05)


def test_more_release_than_recovery_strata_change_places():
    found = darroch(FALLS_LAKE.transposed())
    assert (found.abundance.value, found.by_release) == (approx(732.5, abs=0.05), False)


def test_strata_that_do_not_mix_sum_their_petersen_estimates():
    found = darroch(table([100, 200], [50, 90], [[10, 0], [0, 30]]))
    assert found.fish == approx([100 * 50 / 10, 200 * 90 / 30])


def test_a_fit_on_the_boundary_is_the_likelihoods_highest_point():
    """Against a general optimiser over every cell and both odds. Solving the table gives negative odds."""
    counts = table([100, 100], [45, 130], [[30, 10], [10, 30]])

    def unlikeliness(point):
        cells, odds = point[:4].reshape(2, 2), point[4:]
        poisson = scipy.stats.poisson.logpmf
        return -poisson(counts.recaptured, cells).sum() - poisson(counts.unmarked, odds @ cells).sum()

    best = scipy.optimize.minimize(unlikeliness, [20, 20, 20, 20, 1, 1], bounds=[(1e-9, None)] * 6, tol=1e-12)
    found = darroch(counts)
    assert found.abundance.value == approx(counts.marked @ (1 + best.x[4:]), rel=1e-4)
    assert found.on_boundary == ["1"]


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ([[10, 20], [5, 10]], "singular: the recaptures of the release strata “1”, “2” are spread alike"),
        ([[10, 20], [0, 0]], "singular: there are no recaptures in the release stratum “2”"),
        ([[90, 20], [5, 10]], "In the stratum “1”: There are more recaptures"),
        ([[0, 0], [0, 0]], "no recaptures"),
    ],
)
def test_a_table_that_cannot_be_fitted_names_the_cause(cells, cause):
    with pytest.raises(CannotEstimate, match=cause):
        darroch(table([100, 100], [200, 200], cells))


def test_the_suggested_pooling_joins_the_strata_that_are_alike():
    singular = table([200, 100, 150], [300, 260, 250], [[40, 20, 0], [20, 10, 0], [0, 10, 40]])
    assert suggest_pooling(singular) == ([1, 1, 2], [1, 2, 3])


@given(st.integers(0, 10**6), st.integers(1, 5), st.integers(1, 5))
def test_any_table_is_fitted_or_declined_and_its_suggested_pooling_is_sound(seed, rows, columns):
    rng = np.random.default_rng(seed)
    cells = rng.poisson(rng.uniform(0, 25, (rows, columns)) * (rng.random((rows, columns)) < 0.7))
    cells[0, 0] += 1
    marked, examined = cells.sum(1) + rng.integers(1, 200, rows), cells.sum(0) + rng.integers(1, 300, columns)
    pooled = (counts := table(marked, examined, cells)).pooled(*suggest_pooling(counts))
    found = darroch(pooled)
    assert found.abundance.value >= marked.sum() + examined.sum() - cells.sum() - 1e-3
    assert all(0 < probability <= 1 for probability in found.probabilities)
    assert not found.on_boundary


def test_tag_loss_has_the_exact_interval():
    found, exact = loss_rate(13, 70), scipy.stats.binomtest(13, 70).proportion_ci()
    assert (found.value, found.lower, found.upper) == approx((13 / 70, exact.low, exact.high))
