import math
import re
from contextlib import suppress
from datetime import date, datetime, time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from weirapp.core.numbers import read_number, read_whole_number
from weirapp.imports.dates import date_order, read_date, read_time, time_in
from weirapp.imports.findings import BadFile
from weirapp.imports.table import read_table
from weirapp.imports.workbook_process import as_text
from weirapp.samples.ages import read_reading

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
    for read in (read_date, read_whole_number, read_time):
        try:
            value = read(text)
        except ValueError as error:
            value = str(error)
        assert isinstance(value, date | int) or re.fullmatch(r"“.*|\d\d:\d\d", value)


@given(st.binary(max_size=60) | st.text('date,;\t"\n\r1{[', max_size=40).map(str.encode))
def test_any_bytes_give_a_table_or_a_message(content):
    with suppress(BadFile):
        table = read_table("file", content, lambda keys: True)
        assert all(
            number > 0 and all(isinstance(cell, str) for cell in cells) for number, cells in table.rows
        )


@given(days, st.integers(0, 1439), st.sampled_from(["%H:%M", "%H:%M:%S", "%I:%M %p", "%I:%M:%S %p"]))
def test_a_time_is_read_back_alone_after_a_date_and_from_excels_fraction(day, minutes, layout):
    at = datetime.combine(day, time(*divmod(minutes, 60)))
    serial = f"{(day - date(1899, 12, 30)).days + minutes / 1440:.10f}"
    stamps = f"{day} {at:{layout}}", serial
    alone = at.strftime(layout), f"{at.hour}{at.minute:02}", f"{minutes / 1440:.10f}"
    assert {*map(read_time, alone), *(time_in(one)[0] for one in stamps)} == {f"{at:%H:%M}"}
    assert {*map(read_date, stamps)} == {day}


@given(st.lists(days, min_size=1, max_size=4), st.sampled_from(["%m/%d/%Y", "%d/%m/%Y", "%d.%m.%y"]))
def test_a_column_of_dates_is_read_rightly_or_asked_about(column, layout):
    cells = [day.strftime(layout) for day in column]
    if all(day.day <= 12 for day in column) and any(day.day != day.month for day in column):
        with pytest.raises(BadFile, match="month or the day first"):
            date_order(cells)
    else:
        assert [read_date(cell, date_order(cells)) for cell in cells] == column


@given(st.text("0123456789,. -", min_size=1, max_size=9))
def test_a_number_that_is_read_keeps_its_sign_and_its_digits(text):
    with suppress(ValueError):
        number = read_number(text)
        assert re.sub(r"\D", "", f"{number:.9f}").strip("0") == re.sub(r"\D", "", text).strip("0")
        assert number == 0 or (number < 0) == ("-" in text)


@given(st.integers(0, 3), st.integers(1, 6), st.integers(-1, 1))
def test_an_age_survives_being_a_float_in_a_spreadsheet(freshwater, ocean, ulps):
    number = float(f"{freshwater}.{ocean}")
    number += ulps * math.ulp(number)
    forms = as_text(number), f"{number:.17g}", repr(number).replace(".", ",")
    assert {*map(read_reading, forms)} == {(freshwater, ocean)}
