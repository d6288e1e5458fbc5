"""XLSX with real dates and numbers, in which text is never taken for anything else."""

import io
import json
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import date, datetime
from typing import Any

import xlsxwriter

from weirapp.core.errors import Refused
from weirapp.core.spreadsheet import laid_flat

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
MOST_ROWS = 1_048_575
TEXT_COLUMNS = {
    *("age", "final_age", "reading_1", "reading_2", "reading_3", "class", "history", "card", "reach", "redd"),
    *(
        "tag",
        "new_tag",
        "comments",
        "stratum",
        "release",
        "recovery",
        "logger",
        "name",
        "description",
        "reason",
    ),
}
"""They are formatted as text, so that what is typed in them later stays text too."""

_ISO_DAY = re.compile(r"\d{4}-\d\d-\d\d")


class Book:
    def __init__(self) -> None:
        self._file = io.BytesIO()
        self.workbook = xlsxwriter.Workbook(self._file, {"in_memory": True, "nan_inf_to_errors": True})
        self.header = self.workbook.add_format({"bold": True, "bottom": 1, "bg_color": "#E4F1F9"})
        self.day = self.workbook.add_format({"num_format": "yyyy-mm-dd", "align": "left"})
        self.text = self.workbook.add_format({"num_format": "@"})

    def add_sheet(self, title: str) -> Any:
        name = re.sub(r"[][:*?/\\']", " ", title).strip()[:27] or "Sheet"
        taken = {sheet.name.casefold() for sheet in self.workbook.worksheets()} | {"history"}
        names = (f"{name} {number}".removesuffix(" 1") for number in range(1, len(taken) + 2))
        return self.workbook.add_worksheet(next(one for one in names if one.casefold() not in taken))

    def write(self, sheet: Any, row: int, column: int, value: Any, look: Any = None) -> None:
        if value is None or value == "":
            return
        if isinstance(value, bool):
            sheet.write_boolean(row, column, value)
        elif isinstance(value, int | float):
            sheet.write_number(row, column, value, look)
        elif isinstance(value, date) and not isinstance(value, datetime) and value.year > 1900:
            sheet.write_datetime(row, column, value, look or self.day)
        elif (text := _as_text(value)).startswith("<r>"):  # XlsxWriter would pass this on as markup
            sheet.write_rich_string(row, column, text[0], text[1], text[2:])
        else:
            sheet.write_string(row, column, text, look)

    def add_table(self, title: str, rows: Iterable[Mapping[str, Any]], columns: Sequence[str] = ()) -> Any:
        """Laid out as its CSV is."""
        header, flat = laid_flat(rows, columns)
        if len(flat) > MOST_ROWS:
            raise Refused(
                f"A sheet holds {MOST_ROWS:,} rows, and this has more. Take a year at a time, or CSV."
            )
        sheet = self.add_sheet(title)
        sheet.freeze_panes(1, 0)
        for at, name in enumerate(header):
            values, look = [row.get(name) for row in flat], self.text if name in TEXT_COLUMNS else None
            widest = max((len(str(value)) for value in values[:200] if isinstance(value, str)), default=0)
            sheet.set_column(at, at, min(max(len(name), widest, 10) + 2, 50), look)
            self.write(sheet, 0, at, name, self.header)
            for number, value in enumerate(values if look else _with_dates(values), 1):
                self.write(sheet, number, at, value, look if isinstance(value, str) else None)
        return sheet

    def content(self) -> bytes:
        self.workbook.close()
        return self._file.getvalue()


def to_xlsx(rows: Iterable[Mapping[str, Any]], columns: Sequence[str] = (), title: str = "Sheet") -> bytes:
    book = Book()
    book.add_table(title, rows, columns)
    return book.content()


def _as_text(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, default=str) if isinstance(value, list) else str(value)


def _with_dates(values: list[Any]) -> list[Any]:
    """JSON gives dates as text."""
    if all(not one or (isinstance(one, str) and _ISO_DAY.fullmatch(one)) for one in values):
        with suppress(ValueError):
            return [one and date.fromisoformat(one) for one in values]
    return values
