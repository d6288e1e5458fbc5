from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from weirapp.core.numbers import read_number, read_whole_number
from weirapp.imports.dates import read_date
from weirapp.imports.findings import BadFile
from weirapp.imports.table import read_table

days = st.dates(date(1960, 1, 1), date(2059, 12, 31))


@pytest.mark.parametrize(
    "layout",
    [
        "%Y-%m-%d",
        "%Y%m%d",
        "%m/%d/%Y",
        "%m/%d/%y",
        "%d-%b-%Y",
        "%d %B %Y",
        "%B, %d %Y 00:00:00",
        "%Y-%m-%dT08:00:00",
        "%b %d, %Y",
    ],
)
@given(day=days)
def test_a_date_is_read_back_from_any_layout(layout, day):
    assert read_date(day.strftime(layout), "month-first") == day


@given(days)
def test_day_first_and_year_elsewhere(day):
    assert read_date(f"{day.day}.{day.month}", "day-first", day.year) == day


def test_excel_counts_1_january_2000_as_36526():
    assert read_date("36526") == date(2000, 1, 1)


@given(st.integers(0, 10**9))
def test_a_count_is_read_with_or_without_separators(number):
    assert {read_whole_number(text) for text in (number, f" {number} ", f"{number:,}", f"{number}.0")} == {
        number
    }


@given(st.integers(-999, 999))
def test_a_decimal_comma_is_a_point(tenths):
    assert read_number(f"{tenths / 10}".replace(".", ",")) == tenths / 10


@given(st.text("0123456789-/., :eEJunT+", max_size=14) | st.text(max_size=14))
def test_any_cell_is_read_or_explained(text):
    for read in (read_date, read_whole_number):
        try:
            value = read(text)
        except ValueError as error:
            value = str(error)
        assert isinstance(value, date | int) or value.startswith("“")


@given(st.binary(max_size=60) | st.text('date,;\t"\n\r1{[', max_size=40).map(str.encode))
def test_any_bytes_give_a_table_or_a_message(content):
    with suppress(BadFile):
        table = read_table("file", content, lambda keys: True)
        assert all(
            number > 0 and all(isinstance(cell, str) for cell in cells) for number, cells in table.rows
        )
