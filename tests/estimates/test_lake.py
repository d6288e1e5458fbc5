from math import exp

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.stats import linregress

from estimates import lake
from estimates.quantity import CannotEstimate, Estimate


def test_the_euphotic_depth_uses_the_published_constant():
    kd = lake.extinction({depth / 2: 800 * exp(-0.25 * depth) for depth in range(20)})
    assert (kd.value, lake.euphotic_depth(kd).value) == approx((0.5, 9.241))
    assert lake.euphotic_depth(Estimate()) == Estimate()


@given(st.integers(0, 10_000), st.floats(0.01, 1e4))
def test_kd_is_the_regression_slope_in_any_unit(seed, unit):
    depths = np.arange(0, 10, 0.5)
    light = np.exp(-0.4 * depths + np.random.default_rng(seed).normal(0, 0.2, len(depths)))
    fit, found = (
        linregress(depths, np.log(light[0] / light)),
        lake.extinction(dict(zip(depths, unit * light, strict=True))),
    )
    assert (found.value, found.se) == approx((fit.slope, fit.stderr))


@pytest.mark.parametrize(
    ("light", "words"),
    [
        ({0: 0, 1: 5, 2: 3}, "shallowest reading, is zero"),
        ({0: 9, 1: 0}, "two depths"),
        ({}, "two depths"),
        ({0: 5, 1: 5}, "does not fall"),
    ],
)
def test_light_that_gives_no_kd(light, words):
    with pytest.raises(CannotEstimate, match=words):
        lake.extinction(light)


@pytest.mark.parametrize(
    ("temperatures", "found"),
    [
        ({0: 15, 1: 13.9, 2: 13.8, 3: 12, 4: 9.5, 5: 9, 10: 5}, (2, 4, 2.5)),
        ({0: 8.2, 1: 7.2}, (0, 1, 1)),
        ({0: 14, 5: 10, 10: 6}, None),
        ({0: 0, 1: 4}, None),
        ({0: 9}, None),
    ],
)
def test_the_thermocline(temperatures, found):
    assert lake.thermocline(temperatures) == (found and lake.Thermocline(*found))


def test_density_length_and_biomass():
    # A mean of 12 in 1 mL of 100, under a net of 0.19635 m².
    assert lake.density([10, 12, 14], 100, 1) == approx(6111.5, abs=0.1)
    assert lake.density([12], 100, 1, 1) == approx(6111.5 / 4, abs=0.1)
    assert lake.weighted_length([(300, 1), (100, 0.6), (500, None), (0, 9)]) == approx(0.9)
    assert lake.weighted_length([(0, 1)]) is None
    assert lake.biomass(1000, 0.5, 0.004, 2) == approx(1)
