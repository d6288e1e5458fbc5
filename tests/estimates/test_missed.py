"""Expected values are worked out by hand, or by a separate Poisson regression."""

from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from estimates.completeness import doubtful_zeros
from estimates.gaps import find_gaps, refill
from estimates.missed import METHODS, History, MissedPassage
from estimates.quantity import CannotEstimate
from estimates.timing import RunCurve
from tests.estimates.rivers import bell, history, june, on, without

STEADY = [RunCurve.from_counts(year, bell(100_000, year)) for year in (2018, 2019, 2020)]


def days(first, last):
    return [june(day) for day in range(first, last + 1)]


def listed(counts, year=2021):
    return {june(day, year): fish for day, fish in enumerate(counts, 1) if fish is not None}


def missed(counts, earlier=(), partial=(), day=60):
    return MissedPassage(on(day, counts, partial), History(earlier))


def test_linear_runs_between_the_means_of_two_days_on_each_side():
    found = missed(listed([999, 10, 30, None, None, None, 50, 70, 999]))
    assert found.daily("linear", days(4, 6)) == [30, 40, 50]
    assert found.estimate("linear", days(4, 6)).value == approx(120)


def test_a_partial_day_adds_only_what_was_not_seen_and_anchors_nothing():
    found = missed(listed([10, 30, 5, 45, None, 50, 70]), partial=days(3, 4))
    assert found.daily("linear", days(3, 5)) == [25, 0, 50]


def test_proportional_scales_the_usual_share_by_the_counted_days():
    earlier = [
        RunCurve.from_counts(2019, listed([10, 20, 30, 40], 2019)),
        RunCurve.from_counts(2020, listed([300, 200, 300, 200], 2020)),
    ]
    found = missed(listed([50, 150, None, 500]), earlier)  # 700 fish on days that usually hold 70%
    assert found.estimate("proportional", days(3, 3)).value == approx(300)


def test_without_history_the_curve_is_a_poisson_regression_on_log_days():
    counts = without(bell(20_000, rng=np.random.default_rng(3)), 17, 23)

    def design(some):
        logs = np.log([day.timetuple().tm_yday / 171 for day in some])
        return np.vander(logs, 3)

    x, y, coefficients = design(counts), np.array(list(counts.values())), np.array([-300.0, 0, 7])
    for _ in range(50):
        fitted = np.exp(x @ coefficients)
        coefficients += np.linalg.solve(x.T * fitted @ x, x.T @ (y - fitted))
    expected = np.exp(design(days(17, 23)) @ coefficients)
    assert missed(counts).expected("curve", days(17, 23)) == approx(expected, rel=1e-3)


@pytest.mark.parametrize("method", ["proportional", "curve"])
@pytest.mark.parametrize(("first", "last"), [(-20, 14), (24, 60)])
def test_a_late_install_and_an_early_removal_are_filled(method, first, last):
    def run(peak, year):
        dates = [june(day, year) for day in range(-20, 61)]
        return {
            d: round(peak * np.exp(-((np.log(d.timetuple().tm_yday / 171) / 0.04) ** 2) / 2)) for d in dates
        }

    counts, earlier = run(600, 2021), [RunCurve.from_counts(2019, run(5000, 2019))]
    found = missed(without(counts, first, last), earlier).estimate(method, days(first, last))
    assert found.value == approx(sum(counts[day] for day in days(first, last)), rel=0.01)


def test_earlier_seasons_give_a_curve_the_peak_that_the_counts_do_not_show():
    rising = without(bell(10_000, rng=np.random.default_rng(5)), 17, 60)
    assert missed(rising, history()).estimate("curve", days(17, 60)).value == approx(6900, rel=0.5)
    with pytest.raises(CannotEstimate, match="both sides"):
        missed(without(bell(10_000), 17, 60)).estimate("curve", days(17, 60))


@pytest.mark.parametrize(
    ("method", "earlier", "why"),
    [
        ("linear", [], "two fully counted days"),
        ("proportional", [], "no complete earlier season"),
        ("proportional", STEADY, "10% is needed"),
        ("curve", STEADY, "5 fully counted days"),
    ],
)
def test_thin_data_give_a_reason(method, earlier, why):
    with pytest.raises(CannotEstimate, match=why):
        missed(listed([5, 9, None, 4]), earlier).estimate(method, days(3, 3))


@given(
    st.lists(st.none() | st.integers(0, 10**6), min_size=1, max_size=40),
    st.sampled_from(METHODS),
    st.booleans(),
)
def test_any_gap_gets_an_ordered_interval_or_a_reason(counts, method, with_history):
    found = missed(listed(counts), STEADY if with_history else [], day=len(counts))
    for gap in find_gaps(found, june(1), over=True):
        assert not found.so_far.full[[day.timetuple().tm_yday for day in gap.days]].any()
        try:
            one = found.estimate(method, gap.days)
        except CannotEstimate:
            continue
        assert 0 <= one.lower <= one.value <= one.upper < np.inf
        assert sum(found.daily(method, gap.days)) == approx(one.value, abs=0.501)


def spans(found, start, **options):
    return [(gap.days[0], gap.days[-1]) for gap in find_gaps(found, start, **options)]


def test_gaps_are_found_in_the_run_and_at_its_ends():
    counts = without(without(without(bell(10_000), -20, 9), 15, 16), 31, 60)
    found = missed(counts, STEADY, partial=[june(17)], day=30)
    # 0.1% of a normal run lies beyond 3.09 spreads, which is 21.6 days from its peak.
    assert spans(found, june(10)) == [(june(-2), june(9)), (june(15), june(17))]
    assert spans(found, june(10), over=True)[-1] == (june(31), june(42))


def test_a_flood_before_any_fish_are_due_is_no_gap():
    counts = without(bell(10_000), -18, -15)
    assert spans(missed(counts, STEADY), june(-20), over=True) == []


def test_a_gap_is_refilled_from_the_days_up_to_the_date():
    counts, decision = listed([10, 30, None, 50, 70]), SimpleNamespace(first_day=june(3), last_day=june(3))
    decision.method = "linear"
    assert [refill(missed(counts, day=day), [decision], june(day)) for day in (4, 5)] == [{}, {june(3): 40}]


def test_zeros_in_the_thick_of_a_run_are_doubted_and_those_at_its_ends_are_not():
    assert doubtful_zeros(bell(1000), STEADY) == []
    assert doubtful_zeros(bell(1000) | dict.fromkeys(days(18, 20), 0), STEADY) == [days(18, 20)]
