"""Making one plain header of two rows, and one date column of a month and a day."""

import re
from collections.abc import Callable
from contextlib import suppress
from itertools import accumulate, zip_longest

from weirapp.imports import names
from weirapp.imports.dates import MONTHS, read_date
from weirapp.imports.table import Table, header_key

Test = Callable[[str], bool]
"""It is given a header's key."""

DAY = ("day", "day mm dd", "month day", "mm dd", "day of month")
MONTH = ("month", "mo")
_HINT = re.compile(
    r"|n|no|[cf]|deg(rees)? [cf]|[cm]m|m|in|ft|%|fish|text|[mdy]{1,4}( [mdy]{1,4}){1,2}|h+ ?mm"
)
_NUMBER = re.compile(r"[\d\W]*\d[\d\W]*")
_YEAR = re.compile(r"(18|19|20)\d\d")


def join_rows(table: Table, is_known: Test, is_species: Test) -> str | None:
    """Merged cells leave a name over only the first of their columns. Returns a note if rows were joined."""

    def joined(upper: list[str], lower: list[str]) -> tuple[list[str], bool]:
        pairs = list(zip_longest(upper, lower, fillvalue=""))
        spread = accumulate((top for top, _ in pairs), _latest)
        made = [
            _name(top, over, low, is_known, is_species)
            for (top, low), over in zip(pairs, spread, strict=True)
        ]
        return made, any(
            name not in pair and is_known(header_key(name)) for name, pair in zip(made, pairs, strict=True)
        )

    if table.rows and table.header_row and _could_be_a_header(below := table.rows[0][1], table.header):
        header, gains = joined(table.header, below)
        filled = [header_key(cell) for cell in below if cell]
        if gains or all(map(_HINT.fullmatch, filled)) or sum(map(is_known, filled)) > len(filled) / 2:
            table.header, number = header, table.rows.pop(0)[0]
            return f"Rows {table.header_row} and {number} are read as one header."
    if table.above and any(table.above[-1][1:]) and table.titles[-1] == table.header_row - 1:
        header, gains = joined(table.above[-1], table.header)
        if gains:
            table.header, table.header_row = header, table.titles.pop()
            table.above.pop()
            return f"Rows {table.header_row} and {table.header_row + 1} are read as one header."
    return None


def _latest(earlier: str, name: str) -> str:
    return name or earlier


def _could_be_a_header(cells: list[str], header: list[str]) -> bool:
    filled = [cell for cell in cells if not names.is_blank(cell)]
    first = next(at for at, cell in enumerate([*header, "end"]) if cell)
    start = "".join(cells[first : first + 1])
    if not filled or not (start == header[first] or _HINT.fullmatch(header_key(start))) or cells == header:
        return False
    if start and not start.startswith("(") and len(start) < 3:  # such as the sex of a fish
        return False
    is_of_years = len(filled) > 1 and all(map(_YEAR.fullmatch, filled))
    return is_of_years or not any(map(_NUMBER.fullmatch, filled))


def _name(top: str, over: str, low: str, is_known: Test, is_species: Test) -> str:
    """`over` is `top`, or failing that the nearest name to its left."""
    both = f"{over} {low}".strip()
    if not low or low == top:
        return top
    if is_known(header_key(both)):
        return both
    if top and is_known(header_key(top)) and _HINT.fullmatch(key := header_key(low)):
        return both if key in ("f", "deg f", "degrees f", "m", "in", "ft", "mm", "%") else top
    is_of_a_group = is_species(header_key(over)) or _YEAR.fullmatch(over)
    if is_of_a_group and header_key(low) in names.OF_A_SPECIES:
        return both
    # "Cumulative" over "Chinook" is not the day's Chinook.
    if is_species(header_key(low)) and re.search(r"cum|total|to date|harvest|%|percent|mean", over.lower()):
        return both
    return low if is_known(header_key(low)) or not over else both


def has_days(keys: list[str]) -> bool:
    """Whether a header without a date column may still have dates."""
    return bool({*DAY} & {*keys}) and (bool({*MONTH} & {*keys}) or sum(map(names.has_year, keys)) > 1)


def make_date_column(table: Table) -> str | None:
    """Returns a note if it did."""
    keys = table.keys
    day = next((at for at, key in enumerate(keys) if key in DAY), None)
    if day is None or any("date" in key for key in keys):
        return None
    month = next((at for at, key in enumerate(keys) if key in MONTH), None)
    rows = [cells for _, cells in table.rows if len(cells) > max(day, month or 0) and cells != table.header]
    if month is None:
        with suppress(ValueError, IndexError):
            read_date(rows[0][day], None, 2000)
            table.header[day] = "Date"
        return None
    for cells in rows:
        if cells[day] and cells[month]:
            number = re.fullmatch(r"0?(\d\d?)(\.0)?", cells[month])
            named = next(
                (name for name, at in MONTHS.items() if number and at == int(number[1])), cells[month]
            )
            cells[day], cells[month] = f"{cells[day].removesuffix('.0')} {named.title()}", ""
    note = f"The columns “{table.header[month]}” and “{table.header[day]}” are read as the date."
    table.header[day], table.header[month] = "Date", ""
    return note
