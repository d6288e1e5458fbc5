"""What reading tables of one row a fish, or one row a party, shares."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date
from functools import lru_cache
from typing import Any
from uuid import UUID

from weirapp.core.fields import Field
from weirapp.core.numbers import quoted
from weirapp.imports import progress
from weirapp.imports.dates import read_date, read_year
from weirapp.imports.findings import BadFile, Unclear
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.table import header_key
from weirapp.records.merge import Document

YES_OR_NO = dict.fromkeys(("1", "y", "yes", "true", "t", "x"), True) | dict.fromkeys(
    ("0", "n", "no", "false", "f"), False
)
_THREE_DIGITS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*")
_SURELY_DECIMAL = re.compile(r"[-−]?(0,\d+|\d+,(\d{1,2}|\d{4,}))")
_SUMMARY = re.compile(
    r"(\w+ )*(sub)?totals?|totals? (\w*plankton|streams|index|count)|sum|mean|average|all( streams| taxa)?"
    r"|((escapement|scaled) )?index|((lower|upper|escapement) )?(goal|target)"
)
_DAMAGED = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)


def dated_rows(sheet: Sheet, noun: str) -> Iterator[tuple[int, date, Cells]]:
    if "date" not in sheet.columns:
        raise BadFile(f"{noun} need a date column.", "columns")
    records = list(sheet.records("date"))
    order = sheet.date_order(records)
    for number, cells in progress.each(progress.READING, records):
        if not cells:
            sheet.left_out["nothing in the columns that are read"].append(number)
            continue
        try:
            yield number, day_of(sheet, cells, order), cells
        except ValueError as error:
            sheet.findings.add(sheet.where(number), error)


def day_of(sheet: Sheet, cells: Cells, order: str | None) -> date:
    if "date" not in cells:
        raise ValueError("It has no date. If it is a total, write “Total” in its first cell.")
    year = sheet.value("year", cells, read_year)
    try:
        day = read_date(
            cells["date"],
            order,
            year or (None if sheet.table.sheet or sheet.year_of_columns else sheet.options.year),
        )
    except Unclear:
        day = read_date(cells["date"], order, sheet.usual_year)
    if sheet.year_over_dates:
        return read_date(f"{day.month}/{day.day}", "month-first", sheet.year_over_dates)
    if year and year != day.year:
        raise ValueError(f"The date {quoted(cells['date'])} is not in the row’s year, {year}.")
    return day


def plain_values(sheet: Sheet, cells: Cells, fields: Mapping[Any, Field]) -> Document:
    """A CSV export guards text that a spreadsheet would run with a leading apostrophe."""
    found, seen = {}, sheet.plain_cells
    for meaning, field in fields.items():
        if (cell := cells.get(meaning)) is None:
            continue
        if (meaning, cell) not in seen:
            is_guarded = sheet.table.is_delimited and cell[0] == "'" and len(cell) > 1
            seen[meaning, cell] = sheet.value(meaning, {meaning: cell[is_guarded:]}, field.read)
        found[meaning] = seen[meaning, cell]
    return found


def one_of(meanings: Mapping[str, Any], expected: str) -> Callable[[str], Any]:
    """A reader of cells that hold one of these words or codes. 01 and 1.0 are the code 1."""

    @lru_cache(maxsize=64)
    def read(cell: str) -> Any:
        code = re.fullmatch(r"0?(\d)(?:[.,]0+)?", cell)
        if (key := code[1] if code else header_key(cell) or cell) not in meanings:
            raise ValueError(f"{quoted(cell)} is not {expected}.")
        return meanings[key]

    return read


yes_or_no = one_of(YES_OR_NO, "yes or no")


def own_id(cells: Cells) -> str | None:
    """Other people's ids are row numbers and the like, which mean nothing outside their file."""
    if "id" in cells:
        with suppress(ValueError):
            return str(UUID(cells["id"]))
    return None


def as_typed(text: str, noun: str) -> str:
    """A tag or the like, which a spreadsheet may have taken for a number."""
    if _DAMAGED.fullmatch(text):
        raise ValueError(
            f"A spreadsheet has turned the {noun} into {quoted(text)}. Format its column as text."
        )
    return re.sub(r"^(\d+)\.0+$", r"\1", text) if "." in text else text


def read_tag(sheet: Sheet, text: str, said: list[str]) -> str | None:
    """None for one that a spreadsheet has made unreadable. `said` gets what was assumed."""
    if sheet.table.is_own:
        return text
    if not _DAMAGED.fullmatch(text):
        return as_typed(text, "tag")
    if not (choice := sheet.options.damaged_tags):
        raise Unclear(
            f"A spreadsheet has turned the tag into {quoted(text)}. Format its column as text and type it "
            "again, or choose for damaged tags: unreadable, or keep.",
            "damaged_tags",
        )
    said.append(
        f"A tag that a spreadsheet damaged is {'kept as written' if choice == 'keep' else 'unreadable'}"
    )
    return text if choice == "keep" else None


def with_point_settled(cell: str, point: str | None, *, decimal_commas: bool = False) -> str:
    """A count of 1.425, or of 1,425 among decimal commas, in a form that has one reading."""
    found = _THREE_DIGITS.fullmatch(cell)
    if not found or (found[1] == "," and not decimal_commas):
        return cell
    if not point:
        raise Unclear(
            f"{quoted(cell)} could be thousands or a fraction. "
            "Choose what the point is: thousands or decimal.",
            "point",
        )
    return cell.replace(found[1], "") if point == "thousands" else f"{cell.replace(',', '.')}0"


def with_decimal_points(rows: Sequence[Cells], meanings: Iterable[Any]) -> bool:
    """In a column of measurements that has any decimal comma, 1,425 is a fraction too. Whether any has."""
    found = False
    for meaning in meanings:
        own = [cells for cells in rows if meaning in cells]
        if any(_SURELY_DECIMAL.fullmatch(cells[meaning]) for cells in own):
            found = True
            for cells in (cells for cells in own if "," in cells[meaning]):
                cells[meaning] = cells[meaning].replace(",", ".")
    return found


def is_summary(name: str) -> bool:
    """Whether what stands in place of a stream's or a taxon's name heads a total, a goal or the like."""
    return bool(_SUMMARY.fullmatch(header_key(name)))
