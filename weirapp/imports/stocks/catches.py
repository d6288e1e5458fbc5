"""Reading the daily catch, with districts down or across. A daily run also has the weir's escapement."""

import re
from collections.abc import Collection
from datetime import date, timedelta
from functools import cache
from typing import Any

from weirapp.core.formats import plural
from weirapp.core.numbers import quoted
from weirapp.counts import fields
from weirapp.imports import names
from weirapp.imports.day_columns import counted_in
from weirapp.imports.days import SETTLED, Days
from weirapp.imports.findings import BadFile, Unclear, listing
from weirapp.imports.rows import plain_values, with_point_settled, yes_or_no
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.stocks.found import SHARED, StockRows, rows_of_runs
from weirapp.imports.table import header_key
from weirapp.projects.models import Project
from weirapp.records.merge import Document
from weirapp.stocks.kinds import CATCH
from weirapp.stocks.models import StockSettings

OF_ARRIVAL = ("lagoon date", "arrival date", "terminal date")
COLUMNS = SHARED | dict.fromkeys(OF_ARRIVAL, "date")
COLUMNS |= names.synonyms(
    district="district, fishing district", catch="catch, harvest", shifted="shifted", escapement="escapement"
)
_NOT_A_DISTRICT = re.compile(
    r"\b(total|"
    r"sum|cum\w*|week|day|daily|percent|run|simulated|weir|count|permits|landings|boats|pounds|lbs|weight)\b|%"
)

Caught = dict[tuple[str, str, str], tuple[int, Cells, Document]]


def holds_catches(keys: list[str], districts: Collection[str] = ()) -> bool:
    """`districts` are the keys of the project's."""
    found = {*map(COLUMNS.get, keys)}
    is_across = any(key in districts or key in OF_ARRIVAL for key in keys)
    return "date" in found and (is_across or {"district", "catch"} <= found)


def _match_columns(sheet: Sheet, known: Collection[str]) -> list[tuple[str, str]]:
    table = sheet.table
    if "district" in map(COLUMNS.get, table.keys):
        sheet.match_columns((COLUMNS | dict.fromkeys(("fish", "count", "number"), "catch")).get)
        if "catch" not in sheet.columns:
            raise BadFile("Catches by district need a column “catch”.", "columns")
        return []
    titles = dict(zip(table.keys, table.header, strict=True))
    sheet.match_columns(
        lambda key: (
            COLUMNS.get(key)
            or (
                None
                if _NOT_A_DISTRICT.search(key) or counted_in(key, sheet.species)
                else ("district", titles[key])
            )
        )
    )
    if not (across := [meaning for meaning in sheet.columns if isinstance(meaning, tuple)]):
        raise BadFile("Catches need a column “district”, or a column for each district.", "columns")
    strays = [quoted(name) for _, name in across if header_key(name) not in known]
    if known and strays and not {*OF_ARRIVAL} & {*table.keys}:
        raise BadFile(
            f"There is no travel time for {listing(strays)}. Add one under Stocks, in Set-up, or map the "
            "column to another district or to nothing.",
            "columns",
        )
    sheet.note(f"Read as districts: {listing([quoted(name) for _, name in across], 20)}.")
    return across


def read_catches(sheet: Sheet, project: Project, found: StockRows, days: Days) -> None:
    known = {header_key(name): name for name in project.travel_times.values_list("district", flat=True)}
    across, caught, own = _match_columns(sheet, known), Caught(), CATCH.layout.fields
    is_shifted = "date" in sheet.columns and sheet.table.keys[sheet.columns["date"]] in OF_ARRIVAL
    if is_shifted:
        sheet.note("Its dates are of arrival, so no travel time will be added to these catches.")

    def fish(meaning: Any, cells: Cells, field: Any = own["catch"]) -> int | None:
        return sheet.value(
            meaning, cells, lambda cell: field.read(with_point_settled(cell, sheet.options.point))
        )

    weir_days = cache(lambda slug, year: _weir_days(sheet, project, slug, year) if is_shifted else 0)
    for number, cells, of_the_day in rows_of_runs(sheet, project, "Catches"):
        with sheet.reading(number):
            shifted = is_shifted or sheet.value("shifted", cells, yes_or_no) or None
            named = plain_values(sheet, cells, {"district": own["district"]})
            if not across and "catch" in cells and not named:
                raise ValueError("It has no district.")
            columns: dict[Any, Any] = {one: own["district"].read(one[1]) for one in across}
            columns = columns or {"catch": named.get("district")}
            if not cells.keys() & {*columns, "escapement"}:
                sheet.left_out["no catch, which is no record and not a 0"].append(number)
            for meaning in (one for one in columns if one in cells):
                district = known.get(header_key(columns[meaning] or ""), columns[meaning])
                catch = {"district": district, "catch": fish(meaning, cells), "shifted": shifted}
                _keep(sheet, caught, (number, {} if across else cells, of_the_day | catch))
            if (escaped := fish("escapement", cells, fields.COUNT["upstream"])) is not None:
                day, slug = date.fromisoformat(of_the_day["date"]), of_the_day["species"]
                day += timedelta(days=weir_days(slug, day.year))
                days.add(day, f"counts.{slug}.upstream", escaped, sheet.where(number), sheet.options.repeats)
    for number, cells, document in caught.values():
        if document["catch"] is not None:
            found.add(sheet, CATCH, number, cells, document)


def _weir_days(sheet: Sheet, project: Project, slug: str, year: int) -> int:
    species = project.species.filter(slug=slug).first()
    days = StockSettings.of(species, year).weir_days if species else 0
    when = f"{plural(days, 'day')} later" if days else "of the same day"
    sheet.note(
        f"Each escapement of {year} goes in as the weir’s count {when}, by the stock settings. "
        "To use another travel time for the weir, undo this import first."
    )
    return days


def _keep(sheet: Sheet, caught: Caught, row: tuple[int, Cells, Document]) -> None:
    """A day's catch in a district may come as several landings."""
    number, _, new = row
    key, repeats = (new["date"], new["species"], new["district"].casefold()), sheet.options.repeats
    first, _, old = caught.setdefault(key, row)
    if old is new:
        return
    if not repeats and old["catch"] != new["catch"]:
        raise Unclear(
            f"Row {first} also has that day’s catch in {new['district']}. "
            "Choose what to do with repeats: add, last, first or skip.",
            "repeats",
        )
    if not repeats:
        sheet.left_out["a catch already read. If they are two landings, choose to add repeats"].append(number)
        return
    was = old["catch"]
    old["catch"] = {"add": (was or 0) + new["catch"], "last": new["catch"], "first": was, "skip": None}[
        repeats
    ]
    sheet.remarks[SETTLED[repeats]] += [first, number]
