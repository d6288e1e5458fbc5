"""Reading tables of one row a day, or one row a day for each species, into changes to daily reports."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from itertools import pairwise
from typing import Any

from weirapp.core.formats import fish, long_day
from weirapp.core.numbers import quoted
from weirapp.counts import fields
from weirapp.counts.models import Status
from weirapp.counts.oddities import WARMEST_C
from weirapp.imports import names
from weirapp.imports.dates import date_order, read_date
from weirapp.imports.findings import BadFile, listing
from weirapp.imports.rows import day_of, plain_values
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.sites import Sites
from weirapp.records.merge import Document

STRAY_AFTER_DAYS = 45
RISING_DAYS = 14


@dataclass
class Days:
    """What all the files of one import say, and where each value was read."""

    changes: dict[date, Document] = field(default_factory=lambda: defaultdict(dict))
    origins: dict[tuple[date, str], str] = field(default_factory=dict)
    sites: Sites = field(default_factory=Sites)

    def add(self, day: date, path: str, value: Any, origin: str) -> bool:
        """False when the same value was already read."""
        if (day, path) not in self.origins:
            self.changes[day][path], self.origins[day, path] = value, origin
            return True
        if (earlier := self.changes[day][path]) != value:
            raise ValueError(
                f"{long_day(day)} is given twice: {quoted(value)} here, and {quoted(earlier)} in "
                f"{self.origins[day, path]}. Keep the one that is right."
            )
        return False

    def origin(self, day: date, path: str) -> str:
        return self.origins.get((day, path)) or self.origins[day, next(iter(self.changes[day]))]


def read_days(sheet: Sheet, days: Days) -> None:
    _match_columns(sheet)
    records = list(sheet.records("date"))
    order = sheet.options.date_order or date_order(cells.get("date", "") for _, cells in records)
    read: dict[str, dict[date, Any]] = defaultdict(dict)
    for number, cells in records:
        with sheet.reading(number):
            for day, path, value in _row(sheet, number, cells, order):
                read[path][day] = value
                if not days.add(day, path, value, sheet.where(number)) and path.endswith(".upstream"):
                    sheet.left_out["a count already read"].append(number)
                if path.startswith("counts."):
                    days.sites.add(path.split(".")[1], cells, sheet.where(number))
    _note_doubts(sheet, read)


def _match_columns(sheet: Sheet) -> None:
    """A count's meaning is its species and field. The species is None where each row gives its own."""
    for key, title in zip(sheet.table.keys, sheet.table.header, strict=True):
        if key in names.OTHER_KINDS:
            raise BadFile(
                f"Its column {quoted(title)} shows that it holds {names.OTHER_KINDS[key]}, not daily counts."
            )

    def meaning_of(key: str) -> Any:
        if key in names.OF_A_SPECIES:
            return None, names.OF_A_SPECIES[key]
        return names.ABOUT_THE_ROW.get(key) or names.OF_THE_DAY.get(key) or sheet.species.in_header(key)

    sheet.match_columns(meaning_of)
    counts = [meaning for meaning in sheet.columns if isinstance(meaning, tuple)]
    if "date" not in sheet.columns:
        raise BadFile("Daily counts need a date column.")
    if not counts and not sheet.columns.keys() & fields.DAY.keys():
        raise BadFile("No column holds counts. Name one “count”, or after its species.")
    unnamed = [meaning for meaning in counts if meaning[0] is None]
    if unnamed and not sheet.options.species and not sheet.columns.keys() & {"species", "species_code"}:
        raise BadFile(
            f"It does not say which species {sheet.title(unnamed[0])} is. Give the species with the import."
        )


def _row(sheet: Sheet, number: int, cells: Cells, order: str | None) -> list[tuple[date, str, Any]]:
    values = [meaning for meaning in cells if isinstance(meaning, tuple) or meaning in fields.DAY]
    if not values and cells.get("status") != Status.NOT_COUNTED:
        sheet.value("date", cells, lambda cell: read_date(cell, order, 2000))
        sheet.left_out["no count, which is no record and not a 0"].append(number)
        return []
    day = day_of(sheet, cells, order)
    species = sheet.species_of(cells)
    if not sheet.is_wanted(number, day.year, species):
        return []
    row = []
    if cells.get("status") in (Status.PARTIAL, Status.NOT_COUNTED):
        row.append((day, "condition", cells["status"]))
    for meaning in values:
        if path := _path(sheet, meaning, species):
            if (value := plain_values(sheet, cells, {meaning: fields.field_at(path)})[meaning]) is not None:
                row.append((day, path, value))
        else:
            sheet.left_out[f"what is not {sheet.options.species}"].append(number)
    return row


def _path(sheet: Sheet, meaning: Any, row_species: str | None) -> str | None:
    if isinstance(meaning, str):
        return meaning
    slug, name = meaning[0] or row_species, meaning[1]
    if slug is None:
        raise ValueError("It has no species.")
    if (
        name == "downstream"
        and slug in sheet.species.with_kelts
        and (meaning[0], "kelts") not in sheet.columns
    ):
        name = "kelts"
    return f"counts.{slug}.{name}" if sheet.options.species in (None, slug) else None


def _note_doubts(sheet: Sheet, read: dict[str, dict[date, Any]]) -> None:
    """What is imported as it stands, but deserves a look."""
    total = 0
    for path, values in read.items():
        if path.endswith(".kelts") and not any(
            isinstance(m, tuple) and m[1] == "kelts" for m in sheet.columns
        ):
            sheet.note(f"Downstream {path.split('.')[1]} are taken as kelts, which stay in the escapement.")
        if path in WARMEST_C and (
            warm := [long_day(day) for day, value in values.items() if value > WARMEST_C[path]]
        ):
            sheet.note(f"{fields.DAY[path].label} may be in Fahrenheit on {listing(warm, 3)}.")
        if path.endswith(".upstream"):
            total += sum(values.values())
            _note_odd_series(sheet, path.split(".")[1], values)
    stated = sheet.table.stated_total
    if isinstance(stated, str) and stated != str(total) and not sheet.findings.problems:
        sheet.note(
            f"Its metadata gives a total of {quoted(stated)}, but the days read add up to {fish(total)}."
        )


def _note_odd_series(sheet: Sheet, slug: str, counts: dict[date, int]) -> None:
    seasons = defaultdict(list)
    for day in sorted(counts):
        seasons[day.year].append(day)
    for year, dates in seasons.items():
        series = [counts[day] for day in dates]
        if series == sorted(series) and len(set(series)) >= RISING_DAYS:
            sheet.note(
                f"The {year} {slug} counts never fall. If they are cumulative, import the daily ones instead."
            )
        for before, after in pairwise(dates):
            if (after - before).days > STRAY_AFTER_DAYS:
                sheet.note(f"No {slug} between {long_day(before)} and {long_day(after)}. Check both dates.")
