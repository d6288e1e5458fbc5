"""Reading tables of counts by day or by period, with species or years across or down, into daily reports."""

import re
from bisect import bisect_left
from calendar import isleap
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from functools import partial
from operator import itemgetter
from typing import Any

from weirapp.core.formats import fish, plural
from weirapp.core.numbers import quoted, read_number
from weirapp.counts import fields
from weirapp.counts.models import Status
from weirapp.imports import count_types, day_columns, progress, series, spans
from weirapp.imports.dates import read_date
from weirapp.imports.day_columns import Counted
from weirapp.imports.days import SETTLED, SKIPPED, settled
from weirapp.imports.days import Days as Days
from weirapp.imports.findings import BadFile, Unclear
from weirapp.imports.rows import day_of, plain_values, with_point_settled
from weirapp.imports.series import RISING_DAYS as RISING_DAYS
from weirapp.imports.series import STRAY_AFTER_DAYS as STRAY_AFTER_DAYS
from weirapp.imports.sheet import Cells, Sheet

LEAP_YEAR = 2000
_DECIMAL_COMMA = re.compile(r"-?\d+,\d\d?")
_OF_TIME = re.compile(r"\b(date|time|hour|start|from|shift|period)\b")

Value = tuple[date, str, Any, str]
"""A day, a path, a value, and the part of that path's sum which it is."""


def read_days(sheet: Sheet, days: Days, *, of_periods: bool = False) -> None:
    day_columns.match_columns(sheet, of_periods=of_periods)
    records = list(sheet.records("date"))
    counts = (cell for _, cells in records for meaning, cell in cells.items() if isinstance(meaning, Counted))
    sheet.has_decimal_commas = any(map(_DECIMAL_COMMA.fullmatch, {*counts}))
    order, parts = sheet.date_order(records), dict[tuple[date, str, str], tuple[Any, int]]()
    for number, cells in progress.each(progress.READING, records):
        with sheet.reading(number):
            row = list(_row(sheet, number, cells, order, of_periods))
            for slug in {path.split(".")[1] for _, path, *_ in row if "." in path}:
                days.sites.add(slug, cells, sheet.where(number))
            for value in spans.take_periods(sheet, number, cells, row, days) if of_periods else row:
                _keep(sheet, number, value, parts)
    values: series.Values = {}
    for (day, path, _), (found, number) in parts.items():
        if found is not SKIPPED:
            values[day, path] = (
                (_together(values[day, path][0], found) if (day, path) in values else found),
                number,
            )
    series.undo_running_totals(sheet, values)
    series.split_counts(sheet, values)
    series.note_doubts(sheet, values)
    _check_other_sheets(sheet, values, days)
    _add(sheet, values, days)


def _together(earlier: Any, more: Any) -> Any:
    """Counts of several types, or the comments on several periods."""
    if isinstance(more, str):
        return earlier if more in earlier else fields.DAY["comments"].read(f"{earlier} {more}"[:5000])
    return earlier + more


def _is_same_time(sheet: Sheet, *numbers: int) -> bool:
    """Two rows with one count are one row written twice, unless they are of different times of day."""
    table = sheet.table
    rows = [table.rows[bisect_left(table.rows, number, key=itemgetter(0))][1] for number in numbers]
    timed = [at for at, key in enumerate(table.keys) if _OF_TIME.search(key)]
    return (
        len({tuple(re.sub(r"^\S*\d[-/]\S+", "", "".join(row[at : at + 1])) for at in timed) for row in rows})
        == 1
    )


def _keep(
    sheet: Sheet, number: int, value: Value, parts: dict[tuple[date, str, str], tuple[Any, int]]
) -> None:
    (day, path, found, part), repeats = value, sheet.options.repeats
    if (earlier := parts.get((day, path, part))) is None:
        parts[day, path, part] = found, number
    elif earlier[0] == found and not (
        found
        and path.startswith("counts.")
        and (repeats == "add" or not _is_same_time(sheet, earlier[1], number))
    ):
        if path.startswith("counts."):
            sheet.left_out["a count already read"].append(number)
    elif earlier[1] == number:
        raise Unclear(
            f"Two of its columns give {' '.join(path.split('.')[-2:])}. Map each to what it holds.", "columns"
        )
    else:
        parts[day, path, part] = (
            settled(day, path, (earlier[0], f"row {earlier[1]}"), found, repeats),
            number,
        )
        sheet.remarks[SETTLED[repeats or ""]] += [earlier[1], number]


def _add(sheet: Sheet, values: series.Values, days: Days) -> None:
    repeats = sheet.options.repeats
    for (day, path), (value, number) in values.items():
        is_again = (day, path) in days.origins
        try:
            if not days.add(day, path, value, sheet.where(number), repeats):
                sheet.left_out["a value that another file or sheet also has"].append(number)
            elif is_again:
                sheet.remarks[SETTLED[repeats or ""]].append(number)
        except ValueError as error:
            sheet.findings.add(sheet.where(number), error)


def _check_other_sheets(sheet: Sheet, values: series.Values, days: Days) -> None:
    """A workbook often holds the same days twice: as counted, and with the gaps filled in."""
    table, own = (
        sheet.table,
        {key: value for key, (value, _) in values.items() if key[1].endswith(".upstream")},
    )
    if not table.sheet or sheet.options.repeats:
        return
    for (file, name), other in days.sheets.items():
        shared = own.keys() & other.keys() if file == table.file and own != other else set()
        if 2 * len(shared) > min(len(own), len(other)):
            totals = [fish(sum(filter(None, one.values()))) for one in (own, other)]
            raise BadFile(
                f"It and the sheet {quoted(name)} both give {plural(len(dict(shared)), 'day')}, "
                f"but it has {totals[0]} fish in all and the other {totals[1]}. Choose which sheet to read.",
                "sheets",
            )
    days.sheets[table.file, table.sheet] = own


def _row(sheet: Sheet, number: int, cells: Cells, order: str | None, of_periods: bool) -> Iterator[Value]:
    kind = sheet.value("count_type", cells, count_types.read_type)
    if kind == count_types.NONE_SEEN and Counted(None, "upstream") in sheet.columns:
        cells = {Counted(None, "upstream"): "0"} | cells
    if kind == count_types.CLOSED:
        cells = {
            meaning: cell
            for meaning, cell in cells.items()
            if not (isinstance(meaning, Counted) and cell == "0")
        }
    by_year = defaultdict(list)
    for meaning in cells:
        if isinstance(meaning, Counted) or meaning in fields.DAY:
            by_year[getattr(meaning, "year", None)].append(meaning)
    if cells.get("status") == Status.NOT_COUNTED or (of_periods and "id" in cells and sheet.table.is_own):
        by_year.setdefault(None, [])
    if not by_year:
        sheet.value("date", cells, lambda cell: read_date(cell, order, LEAP_YEAR))
        why = "the weir was closed" if kind == count_types.CLOSED else "no count"
        sheet.left_out[f"{why}, which is no record and not a 0"].append(number)
    for year, meanings in by_year.items():
        if (
            year
            and not isleap(year)
            and {cells[one] for one in meanings} == {"0"}
            and _is_leap_day(cells, order)
        ):
            sheet.left_out["a 0 on 29 February in a year without one"].append(number)
            continue
        day, species = _day(sheet, cells, order, year), sheet.species_of(cells)
        if not sheet.is_wanted(number, day.year, species):
            continue
        if cells.get("status") in (Status.PARTIAL, Status.NOT_COUNTED):
            yield day, "condition", cells["status"], ""
        if of_periods and not meanings:
            yield day, f"counts.{species}.upstream", None, ""
        for meaning in meanings:
            if isinstance(meaning, Counted):
                yield from _count(sheet, number, cells, meaning, day, meaning.species or species)
            elif (value := plain_values(sheet, cells, {meaning: fields.DAY[meaning]})[meaning]) is not None:
                yield day, meaning, value, ""


def _is_leap_day(cells: Cells, order: str | None) -> bool:
    return "date" in cells and f"{read_date(cells['date'], order, LEAP_YEAR):%m-%d}" == "02-29"


def _day(sheet: Sheet, cells: Cells, order: str | None, year: int | None) -> date:
    """With years across, a date's own year is only the one in which it was typed."""
    if year is None or "date" not in cells:
        return day_of(sheet, cells, order)
    try:
        return read_date(cells["date"], order, LEAP_YEAR).replace(year=year)
    except ValueError as error:
        raise ValueError(f"{quoted(cells['date'])} is not a day in {year}.") from error


def _count(
    sheet: Sheet, number: int, cells: Cells, meaning: Counted, day: date, slug: str | None
) -> Iterator[Value]:
    if slug is None:
        raise ValueError("It has no species.")
    if sheet.options.species not in (None, slug):
        sheet.left_out[f"what is not {sheet.options.species}"].append(number)
        return
    name, part = meaning.field, ""
    if name == "upstream" and not cells.keys().isdisjoint(count_types.COLUMNS):
        name, part = count_types.field_of(sheet, number, cells)
    if (
        name == "downstream"
        and slug in sheet.species.with_kelts
        and meaning._replace(field="kelts") not in sheet.columns
        and not sheet.table.is_own
    ):
        name = "kelts"
        sheet.remarks[f"Downstream {slug} are taken as kelts, which stay in the escapement"].append(number)
    count = sheet.value(meaning, cells, partial(_number, sheet, meaning.field))
    if name not in ("upstream", "cumulative", "calculated") and count != int(count):
        count = round(count)
        sheet.remarks["A fraction is rounded in a count that is not of adults going up"].append(number)
    if name != meaning.field:
        count = sheet.value(meaning, {meaning: f"{count:.10g}"}, fields.COUNT[name].read)
    yield day, f"counts.{slug}.{name}", count, part


def _number(sheet: Sheet, name: str, cell: str) -> float:
    """The weir count's column may also hold net counts and estimates, which `series` sets apart."""
    if len(cell) < 7 and cell.isascii() and cell.isdigit():
        return int(cell)
    cell = cell.removeprefix("'") or cell
    if name != "calculated":
        cell = with_point_settled(cell, sheet.options.point, decimal_commas=sheet.has_decimal_commas)
    if name not in ("upstream", "cumulative"):
        return fields.COUNT[name].read(cell)
    if abs(number := read_number(cell)) > (most := fields.MOST_FISH * (100 if name == "cumulative" else 1)):
        raise ValueError(f"This cannot be more than {most:,}.")
    return int(number) if number.is_integer() else number
