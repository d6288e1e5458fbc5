from datetime import date, timedelta
from itertools import combinations
from statistics import fmean, pvariance, variance

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from estimates.harvest import Party, Survey, catch_per_hour, merged_to_publish
from estimates.sampling import Quota, Ratio, ratio_for, season_goal

JULY = [date(2021, 7, day) for day in range(1, 32)]


@pytest.mark.parametrize(
    ("objective", "fish"),
    # The Deshka plan's goal, and Thompson's (1987) own table.
    [((0.07, 0.95, 0.2), 325), ((0.05, 0.95), 510), ((0.05, 0.90), 403), ((0.05, 0.99), 788)],
)
def test_the_season_goal_is_as_published(objective, fish):
    assert season_goal(*objective) == fish


def test_sex_alone_is_binomial():
    assert season_goal(0.12, 0.90, two_classes=True) == 47  # 1.645² × 0.25 / 0.12² = 46.97


def test_the_plans_example_leaves_eight_owed():
    counts = dict(zip(JULY, (95, 40, 200, 900), strict=False))
    assert Ratio(30, {}).owed(JULY[3], counts, {JULY[1]: 3}) == 8


def test_each_day_keeps_its_own_ratio_and_no_fraction_is_lost():
    assert Ratio(30, {JULY[1]: 10}).due(JULY[2], {JULY[0]: 90, JULY[1]: 90}) == 3 + 9
    assert Ratio(10, {}).due(JULY[10], dict.fromkeys(JULY[:10], 1)) == 1
    assert Ratio(30, {}).owed(JULY[1], {JULY[0]: 60}, {JULY[0]: 5}) == 0


def test_a_quota_starts_afresh_in_each_period():
    quota, sampled = Quota(50, JULY[15], 7, 6), {JULY[15]: 20, JULY[23]: 60}
    assert quota.periods[-1].last_day == date(2021, 8, 26)
    assert [quota.owed(JULY[at], sampled) for at in (14, 21, 24, 29)] == [0, 30, 0, 50]
    assert quota.still_to_take(JULY[24], sampled) == 200


@given(st.integers(1, 10**6), st.integers(1, 1000))
def test_the_advised_ratio_is_the_thinnest_that_is_enough(to_come, needed):
    ratio = ratio_for(to_come, needed)
    assert to_come / (ratio + 1) < needed
    assert to_come / ratio >= needed or ratio == 1


@given(st.lists(st.integers(0, 3000), max_size=30), st.integers(1, 100))
def test_a_crew_that_takes_what_is_owed_ends_at_the_ratio(counts, one_in):
    by_day, sampled = dict(zip(JULY, counts, strict=False)), {}
    for day in [*by_day, JULY[-1] + timedelta(days=1)]:
        sampled[day] = Ratio(one_in, {}).owed(day, by_day, sampled)
    assert sum(sampled.values()) == sum(counts) // one_in


def rods(*kept):
    return [Party("rod", fish) for fish in kept]


@given(st.lists(st.integers(0, 500), min_size=2, max_size=20), st.integers(0, 20))
def test_harvest_is_cochrans_expansion(kept, missed):
    m, counted = len(kept), len(kept) + missed
    found = Survey(rods(*kept, *[None] * missed)).total("harvest").total
    assert found.value == approx(counted / m * sum(kept))
    assert found.se**2 == approx((1 - m / counted) * counted**2 * variance(kept) / m)
    assert sum(kept) <= found.lower <= found.value <= found.upper


def test_over_every_possible_sample_the_estimate_and_its_variance_are_unbiased():
    kept = (0, 1, 1, 4, 9, 2)
    found = [Survey(rods(*told, None, None)).total("harvest").total for told in combinations(kept, 4)]
    assert fmean(one.value for one in found) == approx(sum(kept))
    assert fmean(one.se**2 for one in found) == approx(pvariance([one.value for one in found]))


@given(st.lists(st.builds(Party, st.sampled_from("ab"), st.none() | st.integers(0, 99))), st.integers(0, 9))
def test_parts_add_up_to_the_whole(parties, cut):
    survey = Survey(parties)
    parts = [survey.total("harvest", part).total.value or 0 for part in (parties[:cut], parties[cut:])]
    assert sum(parts) == approx(survey.total("harvest").total.value or 0)


def test_one_interview_of_several_has_no_variance_and_none_has_no_estimate():
    one = Survey(rods(3, None)).total("harvest")
    assert (one.total.value, one.total.se, one.no_variance) == (6, None, ("rod",))
    assert Survey(rods(None, None)).total("harvest").total.value is None
    mixed = Survey([*rods(3), Party("seine")]).total("harvest")
    assert (mixed.total.value, mixed.total.se, mixed.left_out) == (3, 0, ("seine",))


def test_catch_per_hour_is_a_ratio_of_sums():
    parties = [Party("rod", 0, 2, 1), Party("rod", 0, 4, 5), Party("rod", 0, 9, None), Party("rod")]
    found = catch_per_hour(parties)
    # Residuals of 1 and −1 give s² = 2; half the parties, with a mean of 3 hours.
    assert (found.value, found.se**2) == approx((1, 0.5 * 2 / (2 * 3**2)))
    assert catch_per_hour([*parties, Party("seine", 0, 50, 1)]).value is None


def test_weeks_are_merged_until_each_has_three_interviews():
    assert merged_to_publish({27: 1, 28: 4, 29: 3, 30: 0, 31: 2}) == [[27, 28], [29, 30, 31]]
    assert merged_to_publish({27: 1, 28: 1}) == []
