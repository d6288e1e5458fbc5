from datetime import date

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from estimates.escapement_index import scaled
from estimates.imputation import impute, parts
from estimates.peaks import Survey, standing, usual_timing
from estimates.quantity import CannotEstimate
from tests.estimates.peak_tables import by_repeating, coho_table, held, simulated, table_of

NAN = np.nan
SEEDS = st.integers(0, 10_000)


def test_the_scaled_index_of_the_reports_table_8():
    indices = 1_742_219, 2_001_448, 2_985_055, 2_735_122, 2_652_636, 5_894_780
    assert [round(scaled(one, 2_500_000), 2) for one in indices] == [0.70, 0.80, 1.19, 1.09, 1.06, 2.36]
    assert (scaled(None, 5), scaled(5, None), scaled(0, 5)) == (None, None, 0)


@given(SEEDS)
def test_it_settles_where_the_reports_rule_does(seed):
    true, peaks = simulated(np.random.default_rng(seed), np.arange(9) % 3, 6, 0.3)
    peaks[0], peaks[:, 0] = true[0], true[:, 0]
    filled, missing = impute(peaks), np.isnan(peaks)
    assert (np.outer(filled.sum(1), filled.sum(0)) / filled.sum())[missing] == approx(
        filled[missing], rel=1e-9
    )
    assert (filled[~missing] == peaks[~missing]).all()
    assert impute(7 * peaks[::-1]) == approx(7 * filled[::-1])
    assert impute(peaks.T) == approx(filled.T)


@given(SEEDS)
def test_freezing_a_year_moves_no_other(seed):
    true, peaks = simulated(np.random.default_rng(seed), np.arange(8) % 2, 5, 0.3)
    peaks[0], peaks[:, 4] = true[0], true[:, 4]
    filled = impute(peaks)
    peaks[:, :2] = filled[:, :2]
    assert impute(peaks) == approx(filled)


def test_a_long_chain_of_single_links_is_filled_exactly():
    """Repeating the rule is nowhere near after 3,000 rounds."""
    true = np.outer(1.1 ** np.arange(60), 0.8 ** np.arange(61)) * 1e6
    peaks = np.where(np.eye(60, 61) + np.eye(60, 61, 1), true, NAN)
    assert impute(peaks) == approx(true, rel=1e-6)
    assert by_repeating(peaks) != approx(true, rel=0.5)


@given(
    st.lists(
        st.lists(st.sampled_from([NAN, NAN, 0, 1, 30, 1e6]), min_size=4, max_size=4), min_size=1, max_size=5
    )
)
def test_any_table_gives_counts_or_leaves_a_cell_blank(cells):
    table = table_of(cells)
    assert not (np.isinf(table.filled) | (table.filled < 0)).any()
    for one in next(table.sums("sub_region"))[1]:
        assert one.index.value is None or one.index.value >= one.counted
        assert one.index.se is None or one.counted <= one.index.lower <= one.index.value <= one.index.upper
    assert all(0 <= one.held <= 1 for one in table.check(np.random.default_rng(1)).values())


@pytest.mark.parametrize(
    ("peaks", "filled"),
    [
        ([[10, 20], [NAN, NAN]], [[10, 20], [NAN, NAN]]),
        ([[10, NAN], [30, NAN]], [[10, NAN], [30, NAN]]),
        ([[10, NAN], [NAN, 20]], [[10, NAN], [NAN, 20]]),
        ([[10, 20], [0, NAN]], [[10, 20], [0, 0]]),
        ([[10, 0], [30, NAN]], [[10, 0], [30, 0]]),
        ([[10, 0], [NAN, 5]], [[10, 0], [NAN, 5]]),  # the rule would raise it without end
        ([[0, 0], [0, NAN]], [[0, 0], [0, 0]]),
    ],
)
def test_only_what_is_linked_by_fish_is_imputed(peaks, filled):
    assert impute(np.array(peaks, dtype=float)) == approx(np.array(filled), nan_ok=True)


def test_parts_and_impossible_peaks():
    found = parts(np.array([[1, NAN, 2], [NAN, 3, NAN], [NAN, NAN, 4]]))
    assert [(one.streams.tolist(), one.years.tolist()) for one in found] == [
        ([True, False, True], [True, False, True]),
        ([False, True, False], [False, True, False]),
    ]
    with pytest.raises(CannotEstimate, match="from zero up"):
        impute(np.array([[1.0, -1]]))


def test_imputing_keeps_within_a_sub_region_and_a_district_can_span_two():
    table = table_of([[10, 20], [5, NAN], [10, 100], [3, NAN]], sub_region=[*"NNSS"], district=[*"1221"])
    assert [[one.index.value for one in sums] for _, sums in table.sums("district")] == [
        approx([13, 50]),
        approx([15, 110]),
    ]


def test_the_interval_holds_most_simulated_indices():
    groups = [str(at % 18) for at in range(360)]
    true, peaks = simulated(np.random.default_rng(1), groups, 200)
    table = table_of(peaks, stock_group=groups)
    # 200 years give a standard error of 0.02 about the nominal 0.9.
    assert np.mean(held(true, table, "sub_region")) == approx(0.9, abs=0.05)
    assert np.mean(held(true, table, "stock_group")) == approx(0.9, abs=0.05)


def test_the_interval_holds_most_sums_of_hidden_real_peaks(shared):
    found = coho_table(15).check(np.random.default_rng(1))["sub_region"]
    assert (found.sums > 300, found.held, found.bias) == (True, approx(0.9, abs=0.06), approx(0, abs=0.05))


def survey(code, fish, **more):
    return Survey(f"{code}-{fish}", date(2020, 8, 1), "A", code, fish, **more)


@pytest.mark.parametrize(
    ("surveys", "state", "fish"),
    [
        ([], "imputed", None),
        ([survey("01", 90)], "imputed", None),
        ([survey("02", 5), survey("02", 9), survey("01", 90), survey("00", 9)], "suggested", 9),
        (
            [survey("02", 5, calibration=2), survey("02", 9), survey("03", 50, is_of_index_observer=False)],
            "suggested",
            10,
        ),
        ([survey("02", 5), survey("00", 9)], "uncoded", 5),
        ([survey("00", 0)], "uncoded", None),
        ([survey("04", 0), survey("02", 9)], "chosen", 0),
        ([survey("03", 5), survey("04", 7)], "rivals", 7),
        ([survey("05", 99), survey("02", 9)], "imputed", None),
    ],
)
def test_where_a_streams_year_stands(surveys, state, fish):
    found = standing(surveys)
    assert (found.state, found.peak and found.peak.fish) == (state, fish)


def test_usual_timing():
    days = [date(2000 + at, 8, day) for at, day in enumerate((1, 11, 21, 25, 31))]
    assert usual_timing(days, 2021) == (date(2021, 8, 11), date(2021, 8, 21), date(2021, 8, 25), 5)
    assert usual_timing(days[:2], 2021) is None
    assert usual_timing([date(2020, 2, 29)] * 3, 2021).usual == date(2021, 2, 28)
