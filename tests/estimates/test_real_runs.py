"""The hindcast on the five real runs. Mean timing's figures and the targets are from the methods note."""

from statistics import geometric_mean

import pytest
from pytest import approx

from estimates.hindcast import score
from tests import real


@pytest.fixture(scope="module")
def found(shared):
    return {run: real.hindcast_of(run) for run in real.FIVE}


def test_mean_timing_scores_as_published(found):
    scores = [score(one.trials) for one in found.values()]
    assert [one.projections / 4 for one in scores] == [23, 9, 26, 39, 25]
    assert [one.mean_timing_error for one in scores] == approx([0.42, 0.59, 0.33, 0.37, 0.37], abs=0.005)
    by_mark = [score(trials).mean_timing_error for trials in found["Deshka Chinook"].by_mark.values()]
    assert by_mark == approx([0.77, 0.53, 0.29, 0.10], abs=0.005)


def test_the_best_projection_meets_its_targets(found):
    ratios = {run: score(one.trials).ratio for run, one in found.items()}
    assert ratios["Deshka Chinook"] <= 0.60
    assert geometric_mean(ratios.values()) <= 0.75
    assert max(ratios.values()) <= 1
    assert 0.75 <= score([trial for one in found.values() for trial in one.trials]).coverage[0.8] <= 0.88
