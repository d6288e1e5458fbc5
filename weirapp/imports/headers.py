"""Making one plain header of two rows, and one date column of a month and a day."""

import re
from collections.abc import Callable
from itertools import accumulate, zip_longest

from weirapp.imports import names
from weirapp.imports.dates import MONTHS, read_date
from weirapp.imports.table import Table, header_key

Test = Callable[[str], bool]
"""It is given a header's key."""

DAY = ("day", "day mm dd", "month day", "mm dd", "day of month")
MONTH = ("month", "mo")
OTHER_UNITS = ("f", "deg f", "degrees f", "m", "meters", "metres", "in", "inches", "ft", "feet", "mm", "%")
_HINT = re.compile(
    r"|n|no|c|deg(rees)? c|cm|fish|text|[mdy]{1,4}( [mdy]{1,4}){1,2}|h+ ?mm|" + "|".join(OTHER_UNITS)
)
_NUMBER = re.compile(r"[\d\W]*\d[\d\W]*")
_YEAR = re.compile(r"(18|19|20)\d\d")
_NOT_PASSAGE = re.compile(
    r"\bcum|running|to date|harvest|catch|%|percent|proportion|mean|average|carcass|dead|mort|estimat|brood"
    r"|boat|raft|canoe|all species|total"
)
_PASSAGE = re.compile(r"(total )?(daily|weir|fish|salmon)( count| passage)?s?( totals?)?|totals?")


def join_rows(table: Table, is_known: Test, is_species: Test) -> str | None:
    """Merged cells leave a name over only the first of their columns. Returns a note if rows were joined."""

    def joined(upper: list[str], lower: list[str]) -> tuple[list[str], bool]:
        """The header, and whether one of its names needs both rows."""
        pairs = list(zip_longest(upper, lower, fillvalue=""))
        spread = accumulate((top for top, _ in pairs), _latest)
        made = [_name(*pair, over, is_known, is_species) for pair, over in zip(pairs, spread, strict=True)]
        return [name for name, _ in made], any(needs_both for _, needs_both in made)

    if table.rows and table.header_row and _could_be_a_header(below := table.rows[0][1], table.header):
        header, needs_both = joined(table.header, below)
        filled = [cell for cell in below if cell]
        is_under_species = len(filled) > 1 and any(is_species(header_key(top)) for top in table.header)
        is_of_names = sum(is_known(header_key(cell)) for cell in filled) > len(filled) / 2
        if (
            needs_both
            or all(map(_is_hint, filled))
            or is_of_names
            or (is_under_species and not all(table.header))
        ):
            table.header, number = header, table.rows.pop(0)[0]
            return f"Rows {table.header_row} and {number} are read as one header."
    if table.above and any(table.above[-1][1:]) and table.titles[-1] == table.header_row - 1:
        header, needs_both = joined(table.above[-1], table.header)
        if needs_both:
            table.header, table.header_row = header, table.titles.pop()
            table.above.pop()
            return f"Rows {table.header_row} and {table.header_row + 1} are read as one header."
    return None


def _latest(earlier: str, name: str) -> str:
    return name or earlier


def _is_hint(cell: str) -> bool:
    """A unit, or how to fill a column in."""
    return cell.startswith("(") or bool(_HINT.fullmatch(header_key(cell)))


def _is_a_date(cell: str) -> bool:
    try:
        return bool(read_date(cell, None, 2000))
    except ValueError:
        return False


def _could_be_a_header(cells: list[str], header: list[str]) -> bool:
    filled = [cell for cell in cells if not names.is_blank(cell)]
    first = next(at for at, cell in enumerate([*header, "end"]) if cell)
    start = "".join(cells[first : first + 1])
    if not filled or not (start == header[first] or _is_hint(start)) or cells == header:
        return False
    if start.isalpha() and len(start) < 3:  # such as the sex of a fish
        return False
    is_of_years = len(filled) > 1 and all(map(_YEAR.fullmatch, filled))
    return is_of_years or not any(_NUMBER.fullmatch(cell) or _is_a_date(cell) for cell in filled)


def _name(top: str, low: str, over: str, is_known: Test, is_species: Test) -> tuple[str, bool]:
    """A column's name, and whether it needs both rows. `over` is `top`, or else the nearest name to its left.

    A name that is made unknown, such as "Carcasses Coho" or "Stage (ft)", leaves its column out.
    """
    both, top_key, low_key, over_key = f"{over} {low}".strip(), *map(header_key, (top, low, over))
    if not (low_key and over_key) or low_key == top_key:
        return (low if low_key else top), False
    if is_known(header_key(both)):
        return both, True
    for name, key, unit in ((top, top_key, low), (low, low_key, top)):
        if unit and is_known(key) and _is_hint(unit) and not is_species(header_key(unit)):
            is_other = header_key(unit) in OTHER_UNITS and header_key(unit) not in [
                *key.split(),
                *"%" * (key == "percent"),
            ]
            return (f"{name} {unit}", True) if is_other else (name, False)
    is_a_count = low_key in names.OF_A_SPECIES or is_species(low_key) or _YEAR.fullmatch(low_key)
    is_of_another = (is_species(over_key) or _YEAR.fullmatch(over_key)) and not is_species(low_key)
    if is_a_count and _NOT_PASSAGE.search(over_key) and not _PASSAGE.fullmatch(over_key):
        return both, True
    if (
        is_of_another
        and low_key not in names.OF_THE_DAY
        and names.ABOUT_THE_ROW.get(low_key, "year") == "year"
    ):
        return both, False
    return (low if is_known(low_key) else both), False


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
        if rows and _is_a_date(rows[0][day]):
            table.header[day] = "Date"
        return None
    named = ""
    for cells in rows:  # a month may be written only on its first day
        if cells[day] and (cells[month] or named):
            number = re.fullmatch(r"0?(\d\d?)(\.0)?", cells[month])
            by_number = (name for name, at in MONTHS.items() if number and at == int(number[1]))
            named = next(by_number, cells[month] or named)
            cells[day], cells[month] = f"{cells[day].removesuffix('.0')} {named.title()}", ""
    note = f"The columns “{table.header[month]}” and “{table.header[day]}” are read as the date."
    table.header[day], table.header[month] = "Date", ""
    return note
