"""From a file's bytes to a header and rows of text, whatever its encoding and separator."""

import codecs
import csv
import io
import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from weirapp.imports.findings import BadFile

MOST_BYTES = 20 * 1024 * 1024
HEADER_WITHIN_ROWS = 30
ALONE = ("history", "capture history", "ch")  # the only tables of one column
SEPARATORS = ",\t;|"
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
NO_HEADER = (
    "No header row was found. Counts, fish and interviews need a date column, "
    "and season totals a year and a total. Captures need a tag and an event, or “mark tag” or “recap tag”; "
    "a study’s summary “marked” or “history”; and redds a reach and a redd."
)

Row = tuple[int, list[str]]


@dataclass
class Table:
    name: str
    header: list[str]
    rows: list[Row]
    """Each with its number: the line of a CSV file, or the place in a JSON list."""
    titles: list[int] = field(default_factory=list)
    """The numbers of rows above the header."""
    stated_total: Any = None
    guessed_encoding: bool = False

    @property
    def keys(self) -> list[str]:
        return [header_key(cell) for cell in self.header]


def header_key(cell: str) -> str:
    """ "Fish Count", "fish_count" and "FishCount" all give "fish count"."""
    return " ".join(re.findall(r"[^\W_]+|%", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", cell).casefold()))


def read_table(name: str, content: bytes, is_header: Callable[[list[str]], bool]) -> Table:
    """Raises BadFile. `is_header` is given a row's header keys."""
    if len(content) > MOST_BYTES:
        raise BadFile(f"It is larger than the limit of {MOST_BYTES // 2**20} MB. Split it by year.")
    if content.startswith(WORKBOOK_MARKS):
        raise BadFile("This is a workbook or an archive. Save the sheet as CSV, and import that.")
    text, encoding = _decoded(content)
    if not text.strip():
        raise BadFile("It is empty.")
    if re.match(r"\s*(\{|\[\s*[\[{\]])", text):
        table = _from_json(name, text)
        if not is_header(table.keys):
            raise BadFile(NO_HEADER)
    else:
        table = _from_delimited(name, text, is_header)
    table.guessed_encoding = encoding == "cp1252"
    return table


def _decoded(content: bytes) -> tuple[str, str]:
    encoding = next((name for mark, name in MARKS if content.startswith(mark)), None)
    start = content[:400]
    if encoding is None and start.count(0) > len(start) / 3:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    for candidate in [encoding] if encoding else ["utf-8", "cp1252"]:
        try:
            text = content.removeprefix(codecs.BOM_UTF8).decode(candidate)
        except UnicodeDecodeError as error:
            if (
                candidate == "utf-8"
                and not content.decode(errors="ignore").isascii()
                and b"\0" not in content
            ):
                row = content.count(b"\n", 0, error.start) + 1
                raise BadFile(
                    f"It looks like UTF-8, but row {row} has a character that is not. Save it again as UTF-8."
                ) from error
            continue
        text = text.replace("\ufeff", "").rstrip("\x00\x1a")
        if "\x00" not in text:
            return text, candidate
    raise BadFile("It is not text in UTF-8, UTF-16 or Windows-1252. It may be damaged, or not CSV or JSON.")


def _from_delimited(name: str, text: str, is_header: Callable[[list[str]], bool]) -> Table:
    for separator in SEPARATORS:
        rows, titles = _rows(text, separator), []
        try:
            for number, cells in islice(rows, HEADER_WITHIN_ROWS):
                keys = [header_key(cell) for cell in cells]
                if (sum(map(bool, cells)) > 1 or (len(keys) == 1 and keys[0] in ALONE)) and is_header(keys):
                    break
                titles.append(number)
            else:
                continue
        except BadFile:
            continue  # quotes that make no sense with this separator may with another
        return Table(name, cells, list(rows), titles)
    raise BadFile(NO_HEADER)


def _rows(text: str, separator: str) -> Iterator[Row]:
    """Strict about quotes, because one left open would swallow the rows after it."""
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    number = 1
    try:
        for cells in reader:
            if any(stripped := [cell.strip() for cell in cells]):
                yield number, stripped
            number = reader.line_num + 1
    except csv.Error as error:
        raise BadFile(f"Row {number} has a quotation mark that is not closed, or text after one.") from error


def _from_json(name: str, text: str) -> Table:
    """ADF&G Fish Counts (`COLUMNS` and `DATA`), or a list of objects."""
    try:
        found = json.loads(text, parse_constant=str, parse_float=str, parse_int=str)
    except json.JSONDecodeError as error:
        raise BadFile(
            f"It is not whole JSON at line {error.lineno}: {error.msg.removesuffix(' starting at')}."
        ) from error
    except RecursionError as error:
        raise BadFile("Its JSON is nested too deeply.") from error
    stated_total = None
    if isinstance(found, list) and found and all(isinstance(row, dict) for row in found):
        header = list(dict.fromkeys(key for row in found for key in row))
        data = [[row.get(key) for key in header] for row in found]
    else:
        parts = {key.upper(): value for key, value in found.items()} if isinstance(found, dict) else {}
        header, data = parts.get("COLUMNS", 0), parts.get("DATA", 0)
        if not isinstance(header, list) or not isinstance(data, list):
            raise BadFile("Fish Counts JSON has the lists COLUMNS and DATA, and this does not.")
        if isinstance(parts.get("METADATA"), dict):
            stated_total = parts["METADATA"].get("totalCount")
    rows = []
    for number, row in enumerate(data, start=1):
        if not isinstance(row, list) or len(row) != len(header):
            raise BadFile(
                f"Row {number} of DATA does not have one value for each of the {len(header)} COLUMNS."
            )
        rows.append((number, [_cell(value) for value in row]))
    return Table(name, [str(cell) for cell in header], rows, stated_total=stated_total)


def _cell(value: Any) -> str:
    """JSON can spell characters that no database can store."""
    return "" if value is None else re.sub("[\x00\ud800-\udfff]", "\ufffd", str(value)).strip()
