"""From a file's bytes to its tables: each a header, and rows of text."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice, pairwise
from typing import Any

from weirapp.core.numbers import quoted
from weirapp.imports import limits
from weirapp.imports.findings import BadFile
from weirapp.imports.limits import MOST_BYTES as MOST_BYTES
from weirapp.imports.text import MARKS as MARKS
from weirapp.imports.text import Row as Row
from weirapp.imports.text import decoded, delimited_rows, json_rows
from weirapp.imports.workbook import WORKBOOK_MARKS, read_workbook

HEADER_WITHIN_ROWS = 30
ALONE = ("history", "capture history", "ch", "observer", "index observer")  # the only tables of one column
SEPARATORS = ",\t;|"
NO_HEADER = (
    "No header row was found that says what it holds. Most kinds of file need a date column. "
    "Map its columns, or start from a template."
)

IsHeader = Callable[[list[str]], bool]
"""It is given a row's header keys."""


@dataclass
class Table:
    name: str
    header: list[str]
    rows: list[Row]
    """Each with its number: the line of a CSV file, the row of a sheet, or the place in a JSON list."""
    titles: list[int] = field(default_factory=list)
    """The numbers of rows above the header."""
    stated_total: Any = None
    guessed_encoding: bool = False
    above: list[list[str]] = field(default_factory=list)
    """The cells of those rows."""
    header_row: int = 0
    file: str = ""
    sheet: str = ""
    is_hidden: bool = False
    is_known: bool = True
    """False if no row was a known header, and the likeliest stands in."""
    is_delimited: bool = False

    @property
    def keys(self) -> list[str]:
        return [header_key(cell) for cell in self.header]

    @cached_property
    def is_own(self) -> bool:
        """Whether it is one of Weir's exports, in which nothing is in doubt."""
        return {*self.keys} >= {"id", "version"} or {*self.keys} >= {"condition", "source", "reported by"}


def header_key(cell: str) -> str:
    """ "Fish Count", "fish_count" and "FishCount" all give "fish count"."""
    return " ".join(re.findall(r"[^\W_]+|%", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", cell).casefold()))


def read_table(name: str, content: bytes, is_header: IsHeader) -> Table:
    """The first table with a known header. Raises BadFile."""
    for table in read_tables(name, content, [is_header]):
        if table.is_known:
            return table
    raise BadFile(NO_HEADER)


def read_tables(name: str, content: bytes, tests: Sequence[IsHeader]) -> list[Table]:
    """One for each sheet that is not empty. The header is the first row to pass the earliest test."""
    if len(content) > MOST_BYTES:
        raise BadFile(limits.TOO_LARGE)
    tables = (_of_workbook if content.startswith(WORKBOOK_MARKS) else _of_text)(name, content, tests)
    if not tables:
        raise BadFile("It is empty.")
    for table in tables:
        table.file = name
    return tables


def _of_workbook(name: str, content: bytes, tests: Sequence[IsHeader]) -> list[Table]:
    grids, tables = [grid for grid in read_workbook(content) if grid.rows], []
    for grid in grids:
        _, at, is_known = _find_header([grid.rows[:HEADER_WITHIN_ROWS]], tests)
        table = _table(f"{name}, sheet {quoted(grid.name)}" if grids[1:] else name, grid.rows, at, is_known)
        table.sheet, table.is_hidden = grid.name, grid.is_hidden
        tables.append(table)
    return tables


def _of_text(name: str, content: bytes, tests: Sequence[IsHeader]) -> list[Table]:
    text, encoding = decoded(content)
    if not text.strip():
        return []
    if re.match(r"\s*(\{|\[\s*[\[{\]])", text):
        header, rows, stated_total = json_rows(text)
        table = Table(name, header, rows, stated_total=stated_total)
        table.is_known = any(test(table.keys) for test in tests)
    else:
        if max(map(text.count, "\r\n")) > limits.MOST_ROWS + 1:
            raise BadFile(limits.TOO_LONG)
        # R writes a table with spaces between its cells, and quotes around each name.
        is_spaced = (
            text.lstrip().startswith('"')
            and '" "' in text[:200]
            and not {*SEPARATORS} & {*text.lstrip().partition("\n")[0]}
        )
        separators = " " if is_spaced else SEPARATORS
        which, at, is_known = _find_header([_start(text, one) for one in separators], tests)
        if not (rows := list(delimited_rows(text, separators[which]))):
            return []
        table = _table(name, rows, at, is_known)
        table.is_delimited = True
    if len(table.rows) > limits.MOST_ROWS:
        raise BadFile(limits.TOO_LONG)
    table.guessed_encoding = encoding == "cp1252"
    return [table]


def _start(text: str, separator: str) -> list[Row]:
    rows: list[Row] = []
    with suppress(BadFile):  # quotes that make no sense with this separator may with another
        rows += islice(delimited_rows(text[: 2**20], separator), HEADER_WITHIN_ROWS)
    return rows


def _find_header(readings: list[list[Row]], tests: Sequence[IsHeader]) -> tuple[int, int, bool]:
    """Which of the readings of a file's first rows, the header's place in it, and whether it is known."""
    places = [(which, at, cells) for which, rows in enumerate(readings) for at, (_, cells) in enumerate(rows)]
    keyed = [(which, at, [header_key(cell) for cell in cells], _filled(cells)) for which, at, cells in places]
    for test in tests:
        for which, at, keys, filled in keyed:
            if (
                (filled > 1 or "".join(keys) in ALONE)
                and test(keys)
                and not _is_a_caption(readings[which][at][1])
            ):
                return which, at, True
    which = max(range(len(readings)), key=lambda which: sum(_filled(row) - 1 for _, row in readings[which]))
    widths = [_filled(cells) for _, cells in readings[which]] or [0]
    return which, next(at for at, width in enumerate(widths) if width >= 0.6 * max(widths)), False


def _is_a_caption(cells: list[str]) -> bool:
    """Such as "Date:" beside the day on which the sheet was printed."""
    return any(label.endswith(":") and re.search(r"\d[-/. ]+\w", value) for label, value in pairwise(cells))


def _filled(cells: list[str]) -> int:
    return len(cells) - cells.count("")


def _table(name: str, rows: list[Row], at: int, is_known: bool) -> Table:
    table = Table(name, rows[at][1], rows[at + 1 :], [number for number, _ in rows[:at]], is_known=is_known)
    table.above, table.header_row = [cells for _, cells in rows[:at]], rows[at][0]
    return table
