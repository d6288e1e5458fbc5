"""A program that turns the workbook on its input into JSON rows of text on its output.

It runs apart from the server, as the reader lays a whole sheet out in memory, and a file of a few bytes can
claim one of gigabytes.
"""

import gc
import io
import json
import sys
from contextlib import suppress
from datetime import datetime, time, timedelta
from functools import lru_cache
from typing import Any

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

MOST_MEMORY = 3 * 2**30
EXACT_BELOW = 1e15  # a spreadsheet keeps 15 digits


@lru_cache(maxsize=2**16, typed=True)
def as_text(cell: Any) -> str:
    if isinstance(cell, str):
        return cell.replace("\x00", "").strip()
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, int | float):
        return f"{cell:.15g}" if abs(cell) < EXACT_BELOW else f"{cell:.14E}"
    if isinstance(cell, timedelta):
        minutes = round(cell.total_seconds() / 60)
        return f"{minutes // 60:02}:{minutes % 60:02}"
    if isinstance(cell, time):
        return as_text(datetime.combine(datetime.min, cell))[11:]  # noqa: DTZ901
    if isinstance(cell, datetime):  # times are kept as fractions of a day, and so may fall just short
        return (cell + timedelta(seconds=0.5)).isoformat(" ", "seconds")
    return str(cell)


def read(content: bytes, most_rows: int, most_cells: int) -> dict[str, Any]:
    book, sheets = CalamineWorkbook.from_filelike(io.BytesIO(content)), []
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(about.name)
        height, width = (last + 1 for last in sheet.end or (-1, -1))
        most_rows, most_cells = most_rows - height, most_cells - height * width
        if min(most_rows, most_cells) < 0:
            return {"error": "rows" if most_rows < 0 else "cells"}
        rows = enumerate(([*map(as_text, row)] for row in sheet.to_python(skip_empty_area=False)), 1)
        is_hidden = about.visible != SheetVisibleEnum.Visible
        sheets.append([about.name, is_hidden, [(number, cells) for number, cells in rows if any(cells)]])
    return {"sheets": sheets}


def main() -> None:
    gc.disable()
    with suppress(ImportError, ValueError, OSError):  # not every system has this limit
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))
    try:
        found = read(sys.stdin.buffer.read(), *map(int, sys.argv[1:]))
    except PasswordError:
        found = {"error": "password"}
    sys.stdout.write(json.dumps(found))


if __name__ == "__main__":
    main()
