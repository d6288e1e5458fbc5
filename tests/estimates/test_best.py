"""Expected values are the true sizes of simulated runs, or follow from the definitions."""

from datetime import timedelta
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from estimates.best import Projector, RunSize, best_projection
from estimates.odds import goal_odds
from estimates.outlook import if_late, outlook
from estimates.prior import Forecast, recent_level, student_density
from estimates.quantity import CannotEstimate
from estimates.timing import RunCurve, mean_shares, slot
from tests.estimates.rivers import YEAR, bell, history, june, on, without

HISTORY = history()
FORECAST = Forecast(20_000, 14_000, 26_000)
EVEN = RunSize(1000, np.array([0, 1000]), np.array([0, 1]))
"""Any total from 1,000 to 2,000 is as likely as another."""


def best(view, seasons=HISTORY, forecast=None):
    return best_projection(view, seasons, forecast).estimate()


def ahead(view):
    projector = Projector(YEAR, HISTORY)
    [size] = projector.sizes([view])
    return size, outlook(projector, view, size)


@pytest.mark.parametrize("seasons", [1, 3, 20])
@pytest.mark.parametrize("total", [100, 10_000, 100_000])
def test_it_closes_in_on_a_usual_run_a_collapse_and_a_boom(seasons, total):
    counts = bell(total)
    late, over = (best(on(day, counts), HISTORY[-seasons:]) for day in (32, 60))
    assert late.value == approx(total, rel=0.12)
    assert (over.lower, over.upper) == approx((sum(counts.values()),) * 2, abs=1 + total / 1000)


def test_a_collapse_is_called_by_the_midpoint():
    assert best(on(20, bell(300))).upper < 2000


def test_no_fish_by_the_usual_end_is_no_run():
    assert best(on(50, bell(0))).upper < 5


def test_before_the_first_fish_it_is_the_level_of_recent_seasons():
    steady = [RunCurve.from_counts(year, bell(10_000, year)) for year in range(2011, YEAR)]
    for view in (on(-100, {}), on(-19, bell(0))):
        assert best(view, steady).value == approx(10_000, rel=0.02)


@pytest.mark.parametrize("seasons", [[], HISTORY])
def test_before_the_first_fish_a_forecast_keeps_its_own_range(seasons):
    found = best(on(-100, {}), seasons, FORECAST)
    assert (found.lower, found.value, found.upper) == approx((14_000, 20_000, 26_000), rel=0.03)


def test_a_forecast_leads_early_and_gives_way_late():
    counts = bell(2000)
    assert best(on(2, bell(10_000)), forecast=FORECAST).value > 1.3 * best(on(2, bell(10_000))).value
    assert best(on(32, counts), forecast=FORECAST).value == approx(2000, rel=0.1)


def test_without_history_there_is_only_a_forecast_or_a_reason():
    assert best(on(60, bell(40_000)), [], FORECAST).lower > 40_000
    with pytest.raises(CannotEstimate, match="no complete earlier season"):
        best(on(20, bell(100)), [])


@pytest.mark.parametrize("numbers", [(5, 5, 9), (5, 0, 9), (5, 1, 4), (5, 1, 9, 1)])
def test_a_forecast_outside_its_range_is_refused(numbers):
    with pytest.raises(ValueError, match="lies"):
        Forecast(*numbers)


def test_uncounted_days_are_not_zeros():
    counts = bell(10_000)
    flooded = without(counts, 17, 23)  # 38% of the run
    assert best(on(30, flooded)).value == approx(10_000, rel=0.15)
    assert best(on(30, dict.fromkeys(counts, 0) | flooded)).value < 7500
    whole, gappy = best(on(60, counts)), best(on(60, flooded))
    assert gappy.lower < 10_000 < gappy.upper
    assert gappy.upper - gappy.lower > 100 * (whole.upper - whole.lower)


def test_a_partial_day_is_not_taken_for_a_whole_one():
    halved = [june(day) for day in range(15, 26)]
    counts = {day: fish // 2 if day in halved else fish for day, fish in bell(10_000).items()}
    assert best(on(40, counts, halved)).value == approx(10_000, rel=0.1)


def test_odd_and_even_years_are_kept_apart_where_they_differ():
    pinks = [RunCurve.from_counts(y, bell(1000 if y % 2 else 100_000, y)) for y in range(2005, YEAR)]
    assert recent_level(pinks, YEAR).value == approx(1000, rel=0.05)


def test_the_t_density_is_scipys():
    grid = np.linspace(-30, 30, 13)
    assert student_density(grid, 4) == approx(stats.t.pdf(grid, 4))


def test_the_intervals_hold_simulated_runs_about_as_often_as_they_say():
    rng, held = np.random.default_rng(7), []
    for seed in range(30):
        projector = Projector(YEAR, history(12, seed=seed))
        for _ in range(5):
            counts = bell(10_000 * rng.lognormal(0, 0.3), late=rng.normal(0, 3), rng=rng)
            for size in projector.sizes([on(day, counts) for day in (11, 15, 20, 25)]):
                held.append(size.estimate().lower <= sum(counts.values()) <= size.estimate().upper)
    assert 0.75 < np.mean(held) < 0.92


seasons = st.dictionaries(st.integers(-150, 213), st.integers(0, 10**7), max_size=12)


@given(st.lists(seasons, min_size=1, max_size=4), seasons, st.integers(-150, 213))
def test_any_counts_give_ordered_finite_intervals_above_the_count(earlier, this, day):
    curves = [
        RunCurve.from_counts(year, {june(20, year): 1} | {june(at, year): n for at, n in counts.items() if n})
        for year, counts in enumerate(earlier, 2013)
    ]
    view, projector = on(day, {june(at): fish for at, fish in this.items()}), Projector(YEAR, curves)
    [size] = projector.sizes([view])
    chances = (0.025, 0.1, 0.5, 0.9, 0.975)
    ends, fan = size.quantiles(chances), outlook(projector, view, size).fan(chances)
    assert np.isfinite(ends).all()
    assert all(low <= high for low, high in pairwise([view.counted, *ends]))
    assert fan[:, -1] == approx(ends)
    assert (np.diff(fan) >= -1e-6).all()


@given(st.integers(-20, 59))
def test_nothing_after_the_date_and_no_later_season_is_used(day):
    counts = bell(7000, late=2)
    past = {when: fish for when, fish in counts.items() if when <= june(day)}
    future = [RunCurve.from_counts(year, bell(99, year, late=20)) for year in (YEAR, YEAR + 1)]
    assert best(on(day, counts), HISTORY + future) == best(on(day, past))


@pytest.mark.parametrize(
    ("goal", "taken", "odds"),
    [
        ((1200, 1699), {}, (0.2, 0.5, 0.3)),
        ((1200, None), {}, (0.2, 0.8, 0)),
        ((1200, 1699), {"taken_above": 100}, (0.3, 0.5, 0.2)),
        ((1200, 1699), {"taken_below": 400}, (0.6, 0.4, 0)),
        ((1000, 1699), {"taken_below": 400}, (0, 1, 0)),  # fish that have passed cannot be caught below
        ((1000, 1699), {"taken_above": 400}, (0.4, 0.6, 0)),
        ((10, 999), {}, (0, 0, 1)),
    ],
)
def test_goal_odds(goal, taken, odds):
    assert goal_odds(EVEN, *goal, **taken) == approx(odds, abs=0.001)


@pytest.mark.parametrize(
    ("total", "odds"), [(99, (1, 0, 0)), (100, (0, 1, 0)), (200, (0, 1, 0)), (201, (0, 0, 1))]
)
def test_both_bounds_of_a_finished_run_are_within_the_goal(total, odds):
    assert goal_odds(RunSize.known(total), 100, 200) == odds


def test_the_likely_date_of_a_goal():
    _, found = ahead(on(16, bell(10_000)))
    earliest, likely, latest = found.dates_reaching(5000)
    assert earliest <= june(20) <= latest
    assert abs((likely - june(20)).days) <= 1
    assert found.dates_reaching(100_000) is None


@pytest.mark.parametrize("late", [-6, 0, 6])
def test_early_and_late_runs_are_told_apart(late):
    _, found = ahead(on(28, bell(10_000, late=late)))
    assert found.days_late(mean_shares(HISTORY)).value == approx(late, abs=2)


def test_the_run_if_some_days_early_or_late():
    shares = np.clip((np.arange(366) - slot(june(10))) / 20, 0, 1)  # 5% a day from 11 June
    found = [if_late(100, june(15), shares, days) for days in (-5, -3, 0, 3, 5)]
    assert found == approx([200, 250, 400, 1000, None])


def test_a_year_without_29_february_has_no_gap_there():
    def winter(year):
        return {day - timedelta(days=111): fish for day, fish in bell(10_000, year).items()}

    earlier = [RunCurve.from_counts(year, winter(year)) for year in (2018, 2019, 2020)]
    assert best(on(0, winter(YEAR)), earlier).upper == approx(sum(winter(YEAR).values()), abs=2)


def test_complete_seasons_without_fish_lower_the_prior():
    empty = [RunCurve.from_counts(year, {}) for year in (2018, 2019, 2020)]
    assert best(on(-100, {}), [*HISTORY[:-3], *empty]).value < 500


def test_only_the_fish_seen_are_certain():
    counts = bell(10_000)
    gap = {june(day): counts[june(day)] for day in range(14, 27)}
    view, missed = on(60, without(counts, 14, 26)).filled(gap), sum(gap.values())
    size, found = ahead(view)
    # The estimate is taken as lognormal with a spread of 0.6, whose 10% and 90% points are at 1.2816 spreads.
    expected = view.counted - missed + missed * np.exp(0.6 * np.array([-1.2816, 0, 1.2816]))
    assert size.quantiles([0.1, 0.5, 0.9]) == approx(expected, rel=0.02)
    assert found.fan((0.1, 0.5, 0.9))[:, -1] == approx(expected, rel=0.02)


@pytest.mark.parametrize("first_fish", [0, 1, 30])
def test_the_first_few_fish_hardly_move_it(first_fish):
    counts = bell(0) | {june(-8): first_fish}
    assert best(on(-7, counts)).value == approx(best(on(-100, {})).value, rel=0.05)
