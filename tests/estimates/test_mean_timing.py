from datetime import date, timedelta
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from estimates.completeness import completeness
from estimates.mean_timing import expand_by_share, mean_timing
from estimates.quantity import CannotEstimate
from estimates.timing import RunCurve, cumulative_band, day_at, mean_shares, quartile_dates, slot


def june(year, counts):
    return RunCurve.from_counts(
        year, {date(year, 6, 1) + timedelta(days=n): fish for n, fish in enumerate(counts)}
    )


seasons = st.lists(st.lists(st.integers(1, 5000), min_size=10, max_size=10), min_size=1, max_size=8)


def test_shares_are_averaged_with_equal_weights_whatever_the_size_of_the_run():
    # (10% + 50%) / 2 = 30%. Pooling the fish would give nearly 50%.
    history = [june(2019, [1, 9]), june(2020, [5000, 5000])]
    assert mean_timing(300, date(2021, 6, 1), history).value == approx(1000)


def test_leap_years_line_up_by_month_and_day():
    assert mean_timing(25, date(2021, 6, 1), [june(2020, [25, 75])]).value == approx(100)
    assert mean_timing(25, date(2024, 6, 1), [june(2021, [25, 75])]).value == approx(100)


def test_the_season_itself_and_later_ones_are_ignored():
    history = [june(2020, [1, 1]), june(2021, [1, 99]), june(2022, [1, 99])]
    assert mean_timing(10, date(2021, 6, 1), history).value == approx(20)


@pytest.mark.parametrize(
    ("cumulative", "history", "why"),
    [
        (5, [], "no complete earlier season"),
        (5, [june(2020, [0, 0])], "no complete earlier season"),
        (5, [june(2020, [0, 9])], "too early"),
        (0, [june(2020, [1, 9])], "No fish have been counted"),
    ],
)
def test_it_says_why_it_cannot_project(cumulative, history, why):
    with pytest.raises(CannotEstimate, match=why):
        mean_timing(cumulative, date(2021, 6, 1), history)


@pytest.mark.parametrize("fish", [-1, float("nan"), float("inf")])
def test_impossible_counts_are_errors(fish):
    with pytest.raises(ValueError, match="zero or more"):
        expand_by_share(fish, 0.5)
    with pytest.raises(ValueError, match="zero or more"):
        june(2020, [fish])


@given(seasons, st.integers(1, 10), st.integers(1, 10**6))
def test_it_agrees_with_exact_arithmetic_and_is_never_below_the_count(history, day, cumulative):
    share = sum(Fraction(sum(counts[:day]), sum(counts)) for counts in history) / len(history)
    curves = [june(2000 + n, counts) for n, counts in enumerate(history)]
    projected = mean_timing(cumulative, date(2021, 6, day), curves).value
    assert projected == approx(float(cumulative / share))
    assert projected >= cumulative


@given(seasons)
def test_quartiles_and_the_band_are_in_order(history):
    curves = [june(2000 + n, counts) for n, counts in enumerate(history)]
    first, second, third = quartile_dates(mean_shares(curves), 2021)
    assert date(2021, 6, 1) <= first <= second <= third <= date(2021, 6, 10)
    low, middle, high = cumulative_band(curves)
    assert (low <= middle).all()
    assert (middle <= high).all()


def test_a_quartile_is_the_first_day_that_reaches_it():
    assert [day.day for day in quartile_dates(june(2020, [25, 24, 1, 0, 50]).shares, 2020)] == [1, 3, 5]


def test_the_band_is_the_tenth_to_the_ninetieth_percentile():
    band = cumulative_band([june(2000 + n, [100 * n]) for n in range(1, 12)])
    assert band[:, slot(date(2020, 6, 1))].tolist() == approx([200, 600, 1000])


@given(st.dates(date(1900, 1, 1), date(2100, 12, 31)))
def test_a_slot_gives_back_its_day(day):
    assert day_at(slot(day), day.year) == day


def test_a_weir_pulled_mid_run_does_not_look_complete():
    usual = june(2019, [10, 40, 30, 18, 2, 0, 0, 0])
    pulled = completeness(june(2020, [10, 40]), [date(2020, 6, 1), date(2020, 6, 2)], [usual])
    assert (pulled.last_days_share, pulled.unwatched_share, pulled.looks_complete) == (1, approx(0.5), False)
    assert completeness(usual, [date(2019, 6, day) for day in range(1, 9)], [usual]).looks_complete
