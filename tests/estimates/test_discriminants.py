import csv
from datetime import date

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis, QuadraticDiscriminantAnalysis
from sklearn.model_selection import LeaveOneOut, cross_val_predict

from estimates.cook_lord import Matrix
from estimates.discriminant import Rules, fit_model
from estimates.mixtures import Mixture, redrawn
from estimates.quantity import CannotEstimate
from estimates.scale_variables import Scale, Screen, variables
from estimates.stepwise import Search
from tests.estimates.mixed_runs import coho_trial

DAY = date(2002, 7, 1)
TWO = ["Early", "Late"]


def fit(values, stocks, **rules):
    return fit_model(values, stocks, list("abcdefghijklmnopqrst")[: values.shape[1]], TWO, Rules(**rules))


def knowns(each, shifts, seed=1):
    stocks = np.repeat([0, 1], each)
    return np.random.default_rng(seed).normal(size=(2 * each, len(shifts))) + np.outer(stocks, shifts), stocks


def test_the_variables_by_hand():
    scales = [Scale([6, 3, 2, 1, 4], {"x": 1, "y": 2}), Scale([5, 2, 2, 5], {"x": 7})]
    names, values = variables(scales)
    assert dict(zip(names, values.T.tolist(), strict=True)) == {
        "Number of circuli": [5, 4],
        "Freshwater growth": [16, 14],
        **{
            f"Distance to circulus {at}": own for at, own in enumerate(([6, 5], [9, 7], [11, 9], [12, 14]), 1)
        },
        "Mean spacing of the first four": [2, 3],
        "x": [1, 7],
    }
    assert [bool(Scale(own).flaw) for own in ([6, 3, 2], [6, 3, 2, 200, 2], [6, 3, 2, 2], [])] == [1, 1, 0, 0]


def test_knowns_in_two_units_are_refused():
    with pytest.raises(CannotEstimate, match="1,000 times the growth"):
        Screen([[Scale([6, 3, 2, 1])], [Scale([6000, 3000, 2000, 1000])]], [])


@settings(max_examples=4)
@given(st.integers(0, 99), st.integers(2, 3), st.sampled_from(["linear", "quadratic"]))
def test_the_quick_scores_are_scikit_learns(seed, number, kind):
    rng, stocks = np.random.default_rng(seed), np.repeat(range(number), [14, 22, 9][:number])
    values = rng.normal(size=(len(stocks), 4)) * (1 + stocks[:, None]) + 0.5 * stocks[:, None]
    theirs = LinearDiscriminantAnalysis if kind == "linear" else QuadraticDiscriminantAnalysis
    model, used = theirs(priors=np.full(number, 1 / number)), values[:, [0, 2, 3]]
    ours = [
        Search(values, stocks, leave_one_out=True).classified(kind, (0, 2, 3), leave_one_out=out)
        for out in (False, True)
    ]
    assert ours[0].tolist() == model.fit(used, stocks).predict(used).tolist()
    assert ours[1].tolist() == cross_val_predict(model, used, stocks, cv=LeaveOneOut()).tolist()


def test_selection_finds_the_variables_that_matter():
    model = fit(*knowns(150, [0, 2, 0, 0, 2]))
    assert all({1, 4} <= {*one.candidate.subset} for one in model.candidates)
    assert len(model.chosen.subset) < 5
    assert model.cross_validated.accuracy == approx(0.921, abs=0.04)  # Φ(√8 ÷ 2)


def test_a_quadratic_wins_where_stocks_differ_only_in_spread():
    values, stocks = knowns(100, [0, 0])
    assert fit(values * (1 + 3 * stocks[:, None]), stocks).chosen.discriminant == "quadratic"


def test_selection_inside_the_folds_is_not_fooled_by_noise():
    model = fit(*knowns(30, [0] * 12))
    assert min(model.chosen.accuracy, model.resubstitution.accuracy) > 0.65
    with pytest.raises(CannotEstimate, match="no better than chance at telling Early from Late"):
        model.cross_validated.check(TWO)


def test_too_few_knowns_and_collinear_variables_are_named():
    values, stocks = knowns(30, [2, 1])
    with pytest.raises(CannotEstimate, match="Too few knowns: Late has 5"):
        fit(values[:35], stocks[:35])
    model = fit(np.column_stack([values, values @ [2, -1], np.full(60, 0.1)]), stocks, stepwise=False)
    assert model.collinear == [
        "“c” is collinear with “a” and “b”, so no model has them all.",
        "“d” does not vary within a stock, so it is left out.",
    ]
    assert model.resubstitution == fit(values, stocks, stepwise=False).resubstitution
    with pytest.raises(CannotEstimate, match="No variable varies"):
        fit(stocks[:, None] * 1.0, stocks)


@pytest.mark.parametrize(
    ("model", "a", "b", "within"),
    [
        ("2.3 postseason", 0.837, 0.89, 0.004),
        ("1.3 postseason", 0.89, 0.788, 0.004),
        ("2.3 inseason", 0.823, 0.845, 0.007),
    ],
)
def test_cook_and_lord_gives_the_published_shares(shared, model, a, b, within):
    with (shared / "published/chignik_2002_scale_results.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["model"] == model]
    assert len(rows) == 19
    for row in rows:
        p, n = float(row["classified_black_lake"]), int(row["scales"])
        black, _ = Mixture.classified(DAY, n, np.array([p, 1 - p]), Matrix.of_two(a, b, 200)).estimates()
        t = black.value
        variance = (p * (1 - p) / n + t**2 * a * (1 - a) / 200 + (1 - t) ** 2 * b * (1 - b) / 200) / (
            a + b - 1
        ) ** 2
        assert t == approx(float(row["black_lake"]), abs=within)
        assert (black.upper - t, black.level) == approx((1.64485 * variance**0.5, 0.9), rel=1e-4)


@given(st.integers(2, 5), st.integers(0, 99))
def test_the_correction_undoes_misclassification_for_any_number_of_stocks(number, seed):
    rng = np.random.default_rng(seed)
    counts = rng.integers(0, 15, (number, number)) + 120 * np.eye(number)
    truth, matrix = rng.dirichlet(np.ones(number)), Matrix(tuple(map(tuple, counts)))
    classified = sum(share * row / row.sum() for share, row in zip(truth, counts, strict=True))
    assert Mixture.classified(DAY, 100, classified, matrix).shares == approx(truth)


def test_samples_corrected_by_one_matrix_share_its_error():
    matrix = Matrix(((70, 20, 10), (10, 80, 10), (5, 15, 80)))
    sample = Mixture.classified(DAY, 400, np.array([0.5, 0.3, 0.2]), matrix)
    draws = redrawn([sample, sample], 20_000, np.random.default_rng(1))
    assert draws.std(axis=0)[0] == approx([one.se for one in sample.estimates()], rel=0.03)
    assert np.cov(draws[:, :, 0].T)[0, 1] == approx(matrix.own_covariance(sample.shares)[0, 0], rel=0.06)
    assert draws.sum(axis=2) == approx(1)


def test_the_correction_removes_the_bias_from_real_mixtures(shared):
    truth = np.array([[0.1, 0.8, 0.1]])
    classified, corrected, _ = coho_trial(truth, trainings=6, mixtures=50)
    assert (classified.mean(axis=1) - truth)[0, 1] < -0.09
    assert corrected.mean(axis=1) == approx(truth, abs=0.04)
