import csv
import math
from importlib.resources import files

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from estimates import jolly_seber, surveys
from estimates.jolly_seber import History
from estimates.quantity import CannotEstimate, Estimate


def histories(**counts):
    """`h101=4` is four fish caught in the first and third events. With a final x, they were not released."""
    return {
        History(tuple(at for at, digit in enumerate(name[1:]) if digit == "1"), "x" not in name): fish
        for name, fish in counts.items()
    }


PUBLISHED = (
    (files("weirapp.demo") / "published/falls_lake_2007_capture_histories.csv").read_text().splitlines()
)
FALLS_LAKE = histories(**{f"h{row['history']}": int(row["fish"]) for row in csv.DictReader(PUBLISHED)})


def test_jolly_seber_matches_falls_lake_2007():
    found = jolly_seber.bootstrap(FALLS_LAKE, 4, np.random.default_rng(0), 40_000)
    assert found.escapement.value == approx(2651.6, abs=0.05)
    assert (found.escapement.lower, found.escapement.upper) == approx((1700, 4550), rel=0.025)
    assert found.escapement.se / found.escapement.value == approx(0.28, abs=0.015)


def test_three_events_with_losses_by_hand():
    caught = histories(h100=60, h110=20, h101=9, h111=5, h110x=6, h010=40, h011=14, h001=30)
    assert jolly_seber.tallies(caught, 3).tolist() == [
        [100, 85, 58],
        [0, 31, 28],
        [100, 79, 58],
        [40, 19, 0],
        [0, 9, 0],
    ]
    alive = 31 + 80 * 9 / 20
    survival = alive / 100
    assert jolly_seber.escapement(caught, 3) == approx(86 * alive / 32 * math.log(survival) / (survival - 1))


def test_a_survival_of_exactly_one_needs_no_adjustment():
    assert jolly_seber.escapement(histories(h110=10, h010=10, h011=1), 3) == approx(22 * 10 / 11)


def test_undefined_draws_are_counted():
    """A draw is undefined when it lacks the one fish that was caught again after the first event."""
    found = jolly_seber.bootstrap(histories(h100=49, h110=1, h010=25, h011=25), 3, np.random.default_rng(0))
    assert found.undefined / found.draws == approx(0.99**100, abs=0.015)


@pytest.mark.parametrize(
    ("counts", "events", "cause"),
    [
        ({"h10": 5, "h11": 5}, 2, "too few events"),
        ({"h100": 5, "h010": 5, "h001": 5}, 3, "no recaptures"),
        ({"h100": 5, "h011": 5}, 3, "Survival after the 1st event cannot be estimated"),
        ({"h00011": 50, "h10100": 50, "h10010": 1, "h11000": 2, "h01100": 1, "h01010": 50}, 5, "negative"),
    ],
)
def test_histories_that_give_no_estimate_name_the_cause(counts, events, cause):
    with pytest.raises(CannotEstimate, match=cause):
        jolly_seber.escapement(histories(**counts), events)


@given(
    st.dictionaries(
        st.sets(st.integers(0, 4), min_size=1).map(sorted).map(tuple), st.integers(1, 50), min_size=1
    )
)
def test_every_recapture_follows_one_release(counts):
    caught, marked, _, later, missed = jolly_seber.tallies({History(one): n for one, n in counts.items()}, 5)
    assert marked.sum() == later.sum() == caught.sum() - sum(counts.values())
    assert (missed[1:] == missed[:-1] + later[:-1] - marked[1:]).all()


def test_the_survey_estimators_match_the_reports():
    visual = [(611, 844), (844, 859), (674, 674), (336, 380)]
    assert surveys.share_in_study_area(visual) == approx(0.894, abs=0.0005)
    per_redd = surveys.fish_per_redd(Estimate(97.17, 1.72), 63)
    assert (per_redd.value, per_redd.se) == approx((1.54, 0.03), abs=0.005)
    factor = surveys.expansion_factor([(10, 10), (30, 20), (20, 10)])
    assert (factor.value, factor.se, factor.upper) == approx(
        (1.5, 0.5 / 3**0.5, 1.5 + 4.303 * 0.5 / 3**0.5), abs=0.001
    )
