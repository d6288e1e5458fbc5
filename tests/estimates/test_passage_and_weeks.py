from datetime import date, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from estimates.passage import escapement, expand_one_minute_count, standing
from estimates.weeks import statistical_week


def test_escapement_takes_off_unspawned_fish_and_harvest():
    assert escapement(1000, unspawned_downstream=30, harvest_above=120) == 850


def test_one_minute_stands_for_fifteen():
    assert expand_one_minute_count(31) == 465


@pytest.mark.parametrize(
    ("fish", "upper", "expected"),
    [
        (8999, 18000, "below"),
        (9000, 18000, "within"),
        (18000, 18000, "within"),
        (18001, 18000, "above"),
        (10**6, None, "within"),
    ],
)
def test_both_bounds_belong_to_the_goal(fish, upper, expected):
    assert standing(fish, 9000, upper) == expected


def test_weeks_match_the_agency_calendar():
    assert statistical_week(date(2008, 6, 29)) == 27
    assert statistical_week(date(2028, 12, 31)) == 54


@pytest.mark.parametrize("year", [2002, 2004])
def test_chignik_week_23_is_31_may_to_6_june(year):
    days = [date(year, 5, 30), date(year, 5, 31), date(year, 6, 6), date(year, 6, 7)]
    assert [statistical_week(day, week_two_starts=4) for day in days] == [22, 23, 23, 24]


@given(st.dates(date(1950, 1, 1), date(2100, 12, 31)))
def test_the_week_is_one_more_than_the_sundays_since_new_year(day):
    since = [day - timedelta(days=back) for back in range(day.timetuple().tm_yday - 1)]
    assert statistical_week(day) == 1 + sum(one.isoweekday() == 7 for one in since)
