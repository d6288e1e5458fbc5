"""Dates as spreadsheets and agency exports write them."""

import calendar
import re
from collections.abc import Iterable
from datetime import date, timedelta
from functools import lru_cache

from weirapp.core.converters import FIRST_YEAR, LAST_YEAR
from weirapp.core.numbers import quoted, read_whole_number
from weirapp.imports.findings import BadFile, Unclear

MONTHS = {
    name.lower()[:length]: number
    for number, name in enumerate(calendar.month_name)
    for length in (3, 4, 9)
    if number
}
EXCEL_DAY_ZERO = date(1899, 12, 30)
LATEST_TWO_DIGIT_YEAR = 2059

_TIME = re.compile(r"[ t]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?(am|pm|z|[+-]\d\d:?\d\d)?$")
_YEAR_FIRST = re.compile(r"(?P<year>\d{4})([-/.])(?P<month>\d\d?)\2(?P<day>\d\d?)")
_PACKED = re.compile(r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)")
_YEAR_LAST = r"(?:[-/., ]+(?P<year>\d{4}|\d\d))?"
_MONTH_NAME_FIRST = re.compile(r"(?P<month>[a-z]+)[-/., ]+(?P<day>\d\d?)" + _YEAR_LAST)
_MONTH_NAME_SECOND = re.compile(r"(?P<day>\d\d?)[-/. ]+(?P<month>[a-z]+)" + _YEAR_LAST)
_NUMBERS = re.compile(r"(?P<first>\d\d?)[-/.](?P<second>\d\d?)" + _YEAR_LAST)
_TWO_DIGITS_EACH = re.compile(r"(\d\d)[-/.](\d\d)[-/.](\d\d)")
_EXCEL = re.compile(r"([1-7]\d{4})([.,]\d+)?")
_WEEKDAY = re.compile(r"^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\b[., ]+")
_ORDINAL = re.compile(r"(?<=\d)(st|nd|rd|th)\b")
_CLOCK = re.compile(
    r"(?P<hour>\d\d?)(?::?(?P<minute>\d\d)(?::\d\d(?:\.\d+)?|\.0+)?)? ?(?P<half>[ap])?\.?m?\.?"
)
_FRACTION = re.compile(r"0?[.,]\d+")


def date_order(cells: Iterable[str]) -> str | None:
    """Whether dates such as 6/1/2023 put the month or the day first, as the column as a whole shows."""
    distinct = {_bare(cell): cell for cell in reversed(dict.fromkeys(cells))}
    pairs = [
        (int(m["first"]), int(m["second"]), cell)
        for text, cell in reversed(distinct.items())
        if (m := _NUMBERS.fullmatch(text))
    ]
    threes = [
        m
        for text in distinct
        if (m := _TWO_DIGITS_EACH.fullmatch(text)) and int(m[2]) <= 12 and int(m[3]) <= 31
    ]
    if len(threes) == len(pairs) and len({m[3] for m in threes}) > len({m[1] for m in threes}):
        raise BadFile(
            f"Dates such as {quoted(pairs[0][2])} may have the year first. "
            "Choose the date order: year-first, month-first or day-first.",
            "date_order",
        )
    day_first = next((cell for first, second, cell in pairs if second <= 12 < first), None)
    month_first = next((cell for first, second, cell in pairs if first <= 12 < second), None)
    if day_first and month_first:
        raise BadFile(
            f"Its dates mix month first ({quoted(month_first)}) and day first ({quoted(day_first)})."
        )
    if day_first or month_first:
        return "day-first" if day_first else "month-first"
    if unclear := next(
        (cell for first, second, cell in pairs if first != second and max(first, second) <= 12), None
    ):
        raise BadFile(
            f"Dates such as {quoted(unclear)} could have the month or the day first. "
            "Choose the date order: month-first or day-first.",
            "date_order",
        )
    return None


@lru_cache(maxsize=4096)
def read_date(cell: str, order: str | None = None, year: int | None = None) -> date:
    """`year` serves a date that has none. Raises ValueError with a message for the file's owner."""
    text = _bare(cell)
    if serial := _EXCEL.fullmatch(text):
        return EXCEL_DAY_ZERO + timedelta(days=int(serial[1]))
    if order == "year-first" and (short := _TWO_DIGITS_EACH.fullmatch(text)):
        text = f"{short[2]}/{short[3]}/{short[1]}"
    patterns = (_YEAR_FIRST, _PACKED, _MONTH_NAME_FIRST, _MONTH_NAME_SECOND, _NUMBERS)
    parts = next((match.groupdict() for pattern in patterns if (match := pattern.fullmatch(text))), None)
    if parts and "first" in parts:
        parts |= zip(
            ("day", "month") if order == "day-first" else ("month", "day"),
            (parts["first"], parts["second"]),
            strict=True,
        )
    if parts is None or not (parts["month"].isdigit() or parts["month"] in MONTHS):
        raise ValueError(f"{quoted(cell)} is not a date.")
    if parts["year"] and len(parts["year"]) == 2:
        latest = year or LATEST_TWO_DIGIT_YEAR
        year = latest - (latest - int(parts["year"])) % 100
    elif parts["year"]:
        year = read_year(parts["year"])
    if year is None:
        raise Unclear(
            f"{quoted(cell)} has no year. Add a year column, or give the year with the import.", "year"
        )
    try:
        return date(year, MONTHS.get(parts["month"]) or int(parts["month"]), int(parts["day"]))
    except ValueError as error:
        raise ValueError(f"{quoted(cell)} is not a day in the calendar.") from error


def read_year(cell: str) -> int:
    year = read_whole_number(cell)
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise ValueError(f"{quoted(cell)} is not a year from {FIRST_YEAR} to {LAST_YEAR}.")
    return year


def read_time(cell: str) -> str:
    """HH:MM, from 9:00, 900, 5:30 PM or a spreadsheet's fraction of a day. The day's end is 00:00."""
    text = " ".join(cell.lower().split())[:40]
    if _FRACTION.fullmatch(text):
        return "{:02}:{:02}".format(*divmod(min(round(float(text.replace(",", ".")) * 1440), 1439), 60))
    found = _CLOCK.fullmatch(text.removeprefix("1899-12-31 ").removeprefix("1899-12-30 "))
    if found and (found["minute"] or found["half"] or text in ("0", "00")):
        hour, minute = int(found["hour"]), int(found["minute"] or 0)
        if found["half"] and 1 <= hour <= 12:
            hour = hour % 12 + 12 * (found["half"] == "p")
        elif found["half"]:
            hour = 99
        if (hour < 24 and minute < 60) or (hour, minute) == (24, 0):
            return f"{hour % 24:02}:{minute:02}"
    raise ValueError(f"{quoted(cell)} is not a time of day. Write it as 09:00.")


def time_in(cell: str) -> tuple[str | None, int | None]:
    """The time that follows a date, and its offset from UTC in minutes if it gives one."""
    text = " ".join(cell.lower().split())[:60]
    if serial := _EXCEL.fullmatch(text):
        return read_time(serial[2] or ".0"), None
    if not (found := _TIME.search(text)):
        return None, None
    zone = re.search(r"z$|([+-])(\d\d):?(\d\d)$", found[0])
    offset = zone and (int(f"{zone[1]}1") * (60 * int(zone[2]) + int(zone[3])) if zone[1] else 0)
    return read_time(found[0][1 : zone.start() if zone else None]), offset


def _bare(cell: str) -> str:
    text = _TIME.sub("", " ".join(cell.lower().split())[:60])
    return _ORDINAL.sub("", _WEEKDAY.sub("", text)).rstrip(",")
