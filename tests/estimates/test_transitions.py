import csv
from datetime import date, timedelta

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from estimates.apportion import followed, split, whole_fish
from estimates.mixtures import Mixture
from estimates.quantity import CannotEstimate
from estimates.transition import (
    DAYS,
    FEWEST_DAYS,
    Smoothing,
    Transition,
    date_of,
    day_number,
    fit_transition,
    halfway,
)
from tests.estimates.mixed_runs import late_share, samples


def fit(mixtures, kind="logistic", draws=0, seed=1):
    year = mixtures[0].day.year
    return fit_transition(
        mixtures, Smoothing(kind, date(year, 5, 23), date(year, 7, 31)), draws, np.random.default_rng(seed)
    )


def late_on(curve, month, day):
    return curve.shares[day_number(date(2021, month, day), 2021), -1]


def published(shared, name):
    with (shared / f"published/chignik_2002_{name}.csv").open() as file:
        rows = list(csv.DictReader(file))
    return [(date.fromisoformat(row.pop("date", None) or row.pop("lagoon_date")), row) for row in rows]


def answer_key(shared, model):
    """The table ends on 31 August, and the report gives every later fish to the late run."""
    given = {
        day_number(day, 2002): float(row[model]) / 100 for day, row in published(shared, "published_curves")
    }
    return np.interp(DAYS, list(given), list(given.values()), right=1), list(given)


@pytest.mark.parametrize(("model", "crossing"), [("2.3 postseason", 7), ("1.3 postseason", 10)])
def test_the_default_fit_is_close_to_the_published_curve(shared, model, crossing):
    curve = fit(
        [
            Mixture.given(
                day, int(row["scales"]), np.array([float(row["black_lake"]), float(row["chignik_lake"])])
            )
            for day, row in published(shared, "scale_results")
            if row["model"] == model
        ]
    )
    late, days = answer_key(shared, model)
    assert date_of(float(halfway(curve.shares[:, 0])), 2002) == date(2002, 7, crossing)
    assert curve.shares[days, 1] == approx(late[days], abs=0.022)


def test_the_published_curves_give_the_published_totals(shared):
    late = {age: answer_key(shared, f"{age} postseason")[0] for age in ("1.3", "2.3")}
    curves = {
        age: Transition(np.column_stack([1 - one, one]), np.empty((0, 366, 2))) for age, one in late.items()
    }
    ages = [(day, {age: int(n) for age, n in row.items()}) for day, row in published(shared, "age_samples")]
    shares = split(curves, ages, {}, 2002, np.random.default_rng(1)).by_stock()[0]
    totals = sum(
        np.outer(shares[day_number(day, 2002)], [int(row.pop("escapement")), sum(map(int, row.values()))])
        for day, row in published(shared, "daily_run")
    )
    totals[1, 0] += 55_600
    assert totals.ravel() == approx([380_701, 684_715, 344_519, 565_351], rel=0.001)


def test_each_curve_recovers_its_own_shape():
    days = [date(2021, 6, 10) + timedelta(days=10 * at) for at in range(8)]
    true = np.array([late_share(day) for day in days])
    assert late_on(fit(samples(true)), 7, 18) == approx(1 / (1 + np.exp(-1)))
    assert late_on(fit(samples(0.8 * true), "free_asymptote"), 12, 1) == approx(0.8, abs=1e-4)
    anchored = fit(samples(np.minimum(true / late_share(date(2021, 7, 31)), 1)), "anchored")
    assert [late_on(anchored, 7, day) for day in (8, 31)] == approx([0.5 * (1 + np.exp(-2.3)), 1], abs=1e-4)


def test_the_moving_average_and_straight_lines_by_hand():
    three = samples([0.3, 0.3, 0.9])  # 10, 20 and 30 June
    average, straight = fit(three, "moving_average"), fit(three, "straight_lines")
    days = (5, 23), (6, 1), (6, 10), (6, 15), (6, 20), (6, 30), (7, 31)
    assert [late_on(average, *day) for day in days] == approx([0, 0.1, 0.2, 0.35, 0.5, 2.2 / 3, 1])
    assert [late_on(straight, *day) for day in ((5, 1), (6, 25), (9, 1))] == approx([0.3, 0.6, 0.9])


def test_a_larger_sample_pulls_harder():
    twice = samples([0.1, 0.6, 0.7, 0.9]) + samples([0.2], 300, date(2021, 6, 20))
    assert fit(twice).shares == approx(
        fit([*samples([0.1]), *samples([0.3], 400, date(2021, 6, 20)), *twice[2:4]]).shares, abs=1e-4
    )


@pytest.mark.parametrize(
    ("late", "kind", "words"),
    [
        ([0.3], "logistic", "There is a single sample, and this curve needs samples on at least 2 days"),
        ([0.1, 0.3, 0.6], "free_asymptote", "on 3 days, and this curve needs samples on at least 4"),
        ([0.9, 0.5, 0.1], "logistic", "did not converge: the later stock’s share has not risen"),
        ([0.2, 0.2, 0.2], "logistic", "did not converge: the later stock’s share has not risen"),
        ([0, 0, 1, 1], "logistic", "did not converge: too few samples fall within the change"),
        ([0.01, 0.03, 0.09, 0.27], "free_asymptote", "did not converge: the samples do not yet show"),
    ],
)
def test_a_curve_that_cannot_be_fitted_says_why(late, kind, words):
    with pytest.raises(CannotEstimate, match=words):
        fit(samples(late), kind)


def test_a_given_se_sets_the_band():
    def width(se):
        mixtures = [Mixture.given(one.day, 100, one.shares, se) for one in samples([0.1, 0.5, 0.9])]
        return fit(mixtures, draws=200).draws[:, day_number(date(2021, 6, 20), 2021), 0].std()

    assert width(0.04) / width(0.01) == approx(4, rel=0.1)


@settings(max_examples=30)
@given(st.integers(2, 4), st.sampled_from(list(FEWEST_DAYS)), st.integers(0, 999))
def test_stocks_and_ages_always_sum_to_the_whole(number, kind, seed):
    rng, days = np.random.default_rng(seed), [date(2021, 6, 1) + timedelta(days=8 * at) for at in range(11)]
    present = np.exp(-(((np.linspace(0, 1, 11)[:, None] - np.linspace(0.2, 0.8, number)) / 0.3) ** 2))
    shares = present / present.sum(axis=1, keepdims=True) + (noise := rng.normal(0, 0.03, present.shape))
    shares -= noise.mean(axis=1, keepdims=True)
    curve = fit([Mixture.given(day, 80, own) for day, own in zip(days, shares, strict=True)], kind, draws=3)
    ages = [(day, dict(zip(("1.2", "1.3", "2.4"), rng.integers(1, 50, 3), strict=True))) for day in days[::4]]
    found = split({"1.3": curve, "2.3": curve}, ages, {}, 2021, rng)
    by_age = found.by_stock_and_age(range(366))
    assert by_age.min() >= 0
    assert np.allclose(by_age.sum(axis=(2, 3)), 1)
    assert np.allclose(by_age.sum(axis=3), found.by_stock())


@given(
    st.integers(-(10**7), 10**7),
    st.lists(st.floats(0, 1), min_size=2, max_size=8).filter(lambda one: sum(one) > 1e-6),
)
def test_whole_fish_sum_to_the_count(fish, shares):
    parts = whole_fish(fish, shares)
    assert sum(parts) == fish
    assert parts == approx([fish * share / sum(shares) for share in shares], abs=1)


def test_which_curve_an_age_follows():
    ages = ("1.2", "1.3", "2.2", "1.4", "0.3")
    assert [followed(age, ["1.3", "2.3"], {}) for age in ages] == ["1.3", "1.3", "2.3", "mean", "mean"]
    chosen = {"1.2": "mean", "1.4": "2.3", "2.2": "3.3"}
    assert [followed(age, ["1.3", "2.3", "all"], chosen) for age in ages] == [
        "mean",
        "1.3",
        "2.3",
        "2.3",
        "all",
    ]


def test_in_season_a_share_that_has_not_risen_is_level():
    smoothing = Smoothing("logistic", date(2021, 5, 23), date(2021, 7, 31), in_season=True)
    curve = fit_transition(samples([0.15, 0.1, 0.05]), smoothing, 0, np.random.default_rng(1))
    assert (curve.shares[:, 1], "level" in curve.notes[0]) == (approx(0.1), True)
    with pytest.raises(CannotEstimate, match="check the order of the stocks"):
        fit_transition(samples([0.9, 0.8, 0.6]), smoothing, 0, np.random.default_rng(1))


@pytest.mark.parametrize("kind", ["logistic", "anchored", "moving_average"])
def test_a_third_stock_is_not_anchored_and_need_not_have_come(kind):
    def curve(*rows):
        days = (date(2021, 6, 11) + timedelta(days=20 * at) for at in range(len(rows)))
        return fit(
            [Mixture.given(day, 400, np.array(row)) for day, row in zip(days, rows, strict=True)], kind
        )

    early = [0.9, 0.1, 0], [0.5, 0.5, 0]
    assert late_on(curve(*early), 7, 1) == 0
    assert late_on(curve(*early, [0.1, 0.85, 0.05], [0, 0.7, 0.3], [0, 0.2, 0.8]), 8, 10) == approx(
        0.3, abs=0.02
    )
