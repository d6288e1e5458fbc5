from datetime import date, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from estimates.ages import Age, agreed
from estimates.asl import Fish, Label, Passage, analyse
from estimates.composition import margin
from estimates.quantity import CannotEstimate
from estimates.strata import automatic_cuts, g_test, ks_test
from tests.estimates import sampled_runs

JUNE = [date(2023, 6, day) for day in range(1, 31)]
FEMALE = Label(sex="female")


def sexed(day, females=(), males=()):
    return [
        Fish(day, sex, None, mm) for sex, lengths in (("female", females), ("male", males)) for mm in lengths
    ]


# Females are 1/2 of 100 and 3/4 of 300. var p is 0.96 × 1/4 / 3 = 0.08, and 296/300 × 3/16 / 3 = 0.0616667.
TWO_STRATA = sexed(JUNE[0], (600, 620), (500, 540)) + sexed(JUNE[1], (700, 720, 740), (560,))
COUNTS = {JUNE[0]: 100, JUNE[1]: 300}


def test_two_strata_by_hand():
    classes = analyse(TWO_STRATA, Passage(COUNTS), [JUNE[1]]).compositions["sex"].classes
    females = classes[FEMALE]
    assert (females.fish.value, females.fish.se**2) == approx((275, 800 + 5550))
    assert (females.proportion.value, females.proportion.se) == approx((0.6875, 6350**0.5 / 400))
    assert (females.proportion.lower, females.proportion.upper) == approx((0.2633, 0.9312), abs=1e-4)
    assert females.lengths.mean.value == approx(700)
    within = (50 / 275) ** 2 * 100 + (225 / 275) ** 2 * 400 / 3
    assert females.lengths.mean.se**2 == approx(within + (90 / 275) ** 2 * 800 + (20 / 275) ** 2 * 5550)
    assert females.lengths.spread == (600, 620, 700, 720, 740)
    assert (females.lengths.lone_strata, classes[Label(sex="male")].lengths.lone_strata) == (0, 1)


def test_an_estimated_total_adds_goodmans_variance_to_the_numbers_alone():
    found = analyse(TWO_STRATA, Passage({JUNE[0]: 1, JUNE[1]: 3}, total=400, total_se=40), [JUNE[1]])
    females, var_p = found.compositions["sex"].classes[FEMALE], 6350 / 400**2
    assert females.proportion.se**2 == approx(var_p)
    assert females.fish.se**2 == approx(400**2 * var_p + 0.6875**2 * 40**2 - var_p * 40**2)


def test_an_error_in_one_stratum_is_added_there():
    found = analyse(TWO_STRATA, Passage(COUNTS, [{JUNE[0]: 20}]), [JUNE[1]])
    assert found.compositions["sex"].classes[FEMALE].fish.se ** 2 == approx(6350 + 0.25 * 400 - 0.08 * 400)


def test_standard_errors_and_brood_years_match_twelve_mile_creek_2004():
    published = {Age(2, 2): 4, Age(2, 3): 9, Age(3, 2): 7, Age(2, 4): 1, Age(3, 3): 11, Age(3, 4): 1}
    fish = [Fish(date(2004, 5, 1), age=age, length=700) for age, n in published.items() for _ in range(n)]
    classes = analyse(fish, Passage(total=97)).compositions["age"].classes
    errors = [100 * classes[Label(age)].proportion.se for age, n in published.items() if n > 1]
    assert errors == approx([4.7, 6.4, 5.9, 6.8], abs=0.05)
    assert [age.brood_year(2004) for age in published] == [1999, 1998, 1998, 1997, 1997, 1996]
    assert classes[Label(Age(2, 4))].lengths.mean.se is None


def test_without_a_total_there_is_no_correction_and_no_number():
    females = analyse(TWO_STRATA, None).compositions["sex"].classes[FEMALE]
    assert (females.proportion.se**2, females.fish.value) == (approx(5 / 8 * 3 / 8 / 7), None)


def test_fish_all_alike_do_not_claim_certainty():
    females = analyse(sexed(JUNE[0], [600] * 5), Passage(COUNTS)).compositions["sex"].classes[FEMALE]
    exact = stats.binomtest(5, 5).proportion_ci().low
    assert (females.proportion.lower, margin(females, 0.95)) == approx((exact, 1 - exact))
    assert females.lengths.mean.se is None


def test_no_fish_cannot_be_analysed():
    with pytest.raises(CannotEstimate, match="No fish"):
        analyse([], Passage(COUNTS))


@pytest.mark.parametrize(
    ("early", "late", "why"),
    [((40, 10), (10, 40), "proportional"), ((90, 90), (10, 10), "steady"), ((150, 30), (5, 15), "changing")],
)
def test_it_stratifies_only_when_sampling_is_uneven_and_the_run_changes(early, late, why):
    fish = [
        one for day, (f, m) in ((JUNE[0], early), (JUNE[1], late)) for one in sexed(day, [1] * f, [1] * m)
    ]
    found = analyse(fish, Passage({JUNE[0]: 1000, JUNE[1]: 1000})).compositions["sex"]
    pooled, weighted = (early[0] + late[0]) / len(fish), (early[0] / sum(early) + late[0] / sum(late)) / 2
    assert found.why == why
    assert found.classes[FEMALE].proportion.value == approx(weighted if why == "changing" else pooled)


def test_a_stratum_without_fish_joins_the_one_before_it():
    found = analyse(TWO_STRATA, Passage(COUNTS | {JUNE[2]: 200}), JUNE[1:3]).compositions["sex"]
    assert [(one.first, one.sampled, one.why) for one in found.merges] == [(2, 0, "too_few")]
    assert found.classes[FEMALE].fish.value == approx(50 + 0.75 * 500)


def test_cuts_follow_the_days_nearest_each_quarter():
    # Cumulative shares are 10, 30, 30, 45, 90 and 100%.
    assert automatic_cuts(np.arange(1, 7), np.array([10.0, 20, 0, 15, 45, 10])) == [3, 5, 6]
    assert automatic_cuts(np.arange(1, 4), np.array([0.0, 50, 0])) == []


@given(
    st.lists(st.tuples(st.integers(1, 40), st.integers(1, 40), st.integers(1, 40)), min_size=2, max_size=5)
)
def test_the_tests_agree_with_scipy(rows):
    table, days = np.array(rows), np.arange(len(rows))
    expected = stats.chi2_contingency(table, correction=False, lambda_="log-likelihood")
    found = g_test(table)
    assert (found.statistic, found.p, found.df) == approx(expected[:3], abs=1e-6)
    sampled, passed = np.repeat(days, table[:, 0]), np.repeat(days, table[:, 1])
    distance = stats.ks_2samp(sampled, passed, method="asymp").statistic
    assert ks_test(sampled, days, table[:, 1] * 1.0).statistic == approx(distance)


FISH = st.builds(
    Fish,
    st.sampled_from(JUNE[:8]),
    st.sampled_from([None, "female", "male"]),
    st.sampled_from([None, Age(1, 1), Age(1, 2), Age(2, 3)]),
    st.none() | st.integers(300, 900),
)


@given(
    st.lists(FISH, min_size=1, max_size=40),
    st.dictionaries(st.sampled_from(JUNE[:8]), st.integers(0, 200), min_size=1),
    st.none() | st.lists(st.sampled_from([JUNE[0] - timedelta(days=3), *JUNE[:10]])),
    st.sampled_from([{}, {"total": 5000, "total_se": 9000}, {"errors": [{JUNE[1]: 30}]}]),
)
def test_proportions_sum_to_one_and_numbers_to_the_passage(fish, daily, cuts, more):
    passage = Passage(daily, **more)
    for found in analyse(fish, passage, cuts).compositions.values():
        shares = found.classes.values()
        assert sum(one.proportion.value for one in shares) == approx(1)
        if passage.fish >= len(fish):
            assert sum(one.fish.value for one in shares) == approx(passage.fish)
        else:
            assert {one.fish.value for one in shares} == {None}
        for one in shares:
            assert one.lengths.mean.se != 0
            for estimate in (one.proportion, one.fish, one.lengths.mean):
                if estimate.se is not None:
                    assert 0 <= estimate.lower <= estimate.value + 1e-9 <= estimate.upper + 2e-9


@pytest.mark.parametrize("rates", [sampled_runs.EVEN, sampled_runs.UNEVEN], ids=["even", "uneven"])
def test_the_95_percent_intervals_cover_93_to_97_percent(rates):
    found = sampled_runs.coverage(rates, samples=1500)
    assert len(found) == 12
    assert {key: share for key, share in found.items() if not 0.93 <= share <= 0.97} == {}


@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        ([], None),
        ([Age(1, 2)], None),
        ([Age(1, 2), Age(1, 2)], Age(1, 2)),
        ([Age(1, 2), Age(1, 3)], None),
        ([Age(1, 2), Age(1, 3), Age(1, 3)], Age(1, 3)),
        ([Age(1, 2), Age(1, 3), Age(1, 4)], "readers_disagree"),
        (["regenerated"], "regenerated"),
        (["regenerated", Age(1, 2)], None),
        (["regenerated", Age(1, 2), Age(1, 2)], Age(1, 2)),
        (["regenerated", Age(1, 2), "regenerated"], "regenerated"),
    ],
)
def test_a_fish_is_aged_when_two_readings_agree(readings, expected):
    assert agreed(readings) == expected
