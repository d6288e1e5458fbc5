"""Looking at a season's counts as a series: running totals, net and estimated counts, and stray dates."""

import re
from collections import defaultdict
from datetime import date
from itertools import pairwise
from typing import Any

from weirapp.core.formats import fish, long_day
from weirapp.core.numbers import quoted
from weirapp.counts import fields
from weirapp.counts.oddities import WARMEST_C
from weirapp.imports.findings import in_rows, listing
from weirapp.imports.sheet import Sheet

STRAY_AFTER_DAYS = 45
RISING_DAYS = 14
"""So many different counts that keep rising are asked about."""
DOUBTFUL_DAYS = 8
"""So many are noted. A run does begin like that."""
_CUMULATIVE = re.compile(r"\bcum(ul\w*)?\b|running total")

Values = dict[tuple[date, str], tuple[Any, int]]
"""One sheet's values by day and path, each with its row."""


def _seasons(values: Values, ending: str | tuple[str, ...]) -> dict[tuple[str, int], list[date]]:
    found = defaultdict(list)
    for day, path in sorted(key for key in values if key[1].endswith(ending)):
        found[path, day.year].append(day)
    return found


def undo_running_totals(sheet: Sheet, values: Values) -> None:
    table, choice, seasons = (
        sheet.table,
        sheet.options.cumulative,
        _seasons(values, (".upstream", ".cumulative")),
    )
    is_sure = table.is_own or str(table.stated_total) == str(_total(values))
    has_own_column = any(_CUMULATIVE.search(key) for key in table.keys)
    is_titled = not has_own_column and _CUMULATIVE.search(f"{table.sheet} {table.above}".lower())
    ended: dict[str, tuple[date, float]] = {}
    for (path, year), days in seasons.items():
        series, slug = [values[day, path][0] for day in days], path.split(".")[1]
        rows, steps = [values[day, path][1] for day in days], 0 if is_sure else len(set(series))
        falls = [row for row, (was, now) in zip(rows[1:], pairwise(series), strict=True) if now < was]
        is_rising = len(falls) <= steps // RISING_DAYS  # a long running total may have a slip in it
        is_named = path.endswith(".cumulative") or bool(is_titled and is_rising and steps > 1)
        is_suspect = is_named or (is_rising and steps >= RISING_DAYS)
        if choice is None and is_suspect:
            why = "are named as running totals" if is_named else "keep rising, so they may be running totals"
            sheet.findings.ask(
                "cumulative",
                f"{table.name}, {in_rows(rows)}: The {year} {slug} counts {why}. "
                "Choose for cumulative counts: differences, or daily to take them as they stand.",
            )
        elif choice == "differences" and (is_suspect or (is_rising and not has_own_column)):
            for row in falls:
                sheet.problem(row, f"The running total of {slug} falls here. Correct it, or the one before.")
            last_day, last = ended.get(path, (date.min, 0))
            goes_on = (days[0] - last_day).days <= STRAY_AFTER_DAYS and series[0] >= last  # over New Year
            ended[path] = days[-1], series[-1]
            series = [round(now - was, 6) for was, now in pairwise([last * goes_on, *series])]
            sheet.note(f"The {year} {slug} counts are each day’s rise in the running total.")
            for row, (before, day) in zip(rows[1:], pairwise(days), strict=True):
                if (day - before).days > 1:
                    sheet.remarks["The rise over days without a total is put on the day after"].append(row)
        elif choice == "differences":
            sheet.note(f"The {year} {slug} counts are not running totals, so they are taken as daily.")
        elif choice is None and is_rising and steps >= DOUBTFUL_DAYS:
            sheet.note(f"The {year} {slug} counts never fall. If they are cumulative, choose differences.")
        for day, count, row in zip(days, series, rows, strict=True):
            if path.endswith(".cumulative"):
                del values[day, path]
            values[day, f"counts.{slug}.upstream"] = count, row


def split_counts(sheet: Sheet, values: Values) -> None:
    """A weir count is of whole fish seen going up. Other numbers in its column have fields of their own."""
    for (day, path), (count, row) in list(values.items()):
        if not path.endswith(".upstream"):
            continue
        stem = path.removesuffix("upstream")
        if count < 0:
            sheet.remarks["A negative count is stored as none going up, and that many going down"].append(row)
            values[day, path] = 0, row
            values[day, f"{stem}downstream"] = (
                values.get((day, f"{stem}downstream"), [0])[0] - round(count),
                row,
            )
            if count != round(count):
                sheet.remarks["A negative count with a fraction is rounded"].append(row)
        elif count != int(count):
            sheet.remarks["A count with a fraction is stored as an estimate, apart from fish seen"].append(
                row
            )
            values[day, path] = None, row
            values[day, f"{stem}calculated"] = values.get((day, f"{stem}calculated"), [0])[0] + count, row
        else:
            values[day, path] = int(count), row
            if (day, f"{stem}calculated") in values and not sheet.table.is_own:
                sheet.remarks["A day with both a count and an estimate is marked partly counted"].append(row)
                values.setdefault((day, "condition"), ("partial", row))


def _total(values: Values) -> float:
    return sum(value or 0 for (_, path), (value, _) in values.items() if path.endswith(".upstream"))


def note_doubts(sheet: Sheet, values: Values) -> None:
    """What is imported as it stands, but deserves a look."""
    for path, warmest in WARMEST_C.items():
        if warm := [
            long_day(day) for (day, own), (value, _) in values.items() if own == path and value > warmest
        ]:
            sheet.note(f"{fields.DAY[path].label} may be in Fahrenheit on {listing(warm, 3)}.")
    for (path, _), days in _seasons(values, ".upstream").items():
        for before, after in pairwise(days):
            if (after - before).days > STRAY_AFTER_DAYS:
                sheet.note(
                    f"No {path.split('.')[1]} between {long_day(before)} and {long_day(after)}. "
                    "Check both dates."
                )
    stated, total = sheet.table.stated_total, _total(values)
    if isinstance(stated, str) and stated != str(total) and not sheet.findings.problems:
        sheet.note(
            f"Its metadata gives a total of {quoted(stated)}, but the days read add up to {fish(total)}."
        )
