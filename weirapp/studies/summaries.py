"""A study's summary as a table of text: a recovery matrix, or capture histories.

Files and pasted cells are both read here. The readers raise ValueError with a message for the table's owner.
"""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np

from estimates.jolly_seber import History
from estimates.recoveries import Recoveries
from weirapp.core.numbers import quoted, read_number, read_whole_number

Row = tuple[int, list[str]]

MOST_STRATA = 60
MOST_EVENTS = 60
MOST_FISH = 100_000_000
MARKED = ("marked", "marks", "released", "releases", "tagged", "n1")
EXAMINED = ("examined", "total examined", "inspected", "captured", "caught", "n2")
HISTORY = ("history", "capture history", "encounter history", "histories", "ch")
FISH = ("fish", "count", "freq", "frequency", "n", "number", "number of fish")
_EVENT = re.compile(r"(event|occasion|e|t) ?\d+")


@dataclass(frozen=True)
class Histories:
    counts: Counter[History]
    events: int
    notes: list[str] = field(default_factory=list, compare=False)


Summary = Recoveries | Histories


def key_of(cell: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", cell.casefold()))


def is_matrix(keys: Sequence[str]) -> bool:
    named = [key for key in keys[2:] if key]
    return bool(named) and keys[1] in MARKED and not {*EXAMINED} & {*named}


def is_histories(keys: Sequence[str]) -> bool:
    return any(key in HISTORY for key in keys) or sum(bool(_EVENT.fullmatch(key)) for key in keys) > 1


def numbers_its_rows(numbers: Sequence[int]) -> bool:
    """Whether a column rises as serial numbers do, and as counts hardly could."""
    steps = [later - earlier for earlier, later in pairwise(numbers)]
    return ({*steps} == {1} and len(steps) > 3) or (len(steps) > 9 and min(steps) > 0)


def read_text(text: str) -> Summary:
    separator = next((one for one in "\t;" if one in text.strip().partition("\n")[0]), ",")
    try:
        lines = list(csv.reader(io.StringIO(text, newline=None), delimiter=separator, strict=True))
    except csv.Error as error:
        raise ValueError("A quotation mark is not closed, or has text after it.") from error
    rows = [(at, cells) for at, line in enumerate(lines, 1) if any(cells := [cell.strip() for cell in line])]
    return read_summary(rows[0][1] if rows else [], rows[1:])


def read_summary(header: list[str], rows: list[Row]) -> Summary:
    keys = [key_of(cell) for cell in header]
    if not (is_matrix(keys) or is_histories(keys)):
        raise ValueError(
            "The first row must be a header: “stratum,marked,” and the recovery strata for a matrix, "
            "or “history,fish” for capture histories."
        )
    rows = [(number, cells) for number, cells in rows if cells != header]
    return _matrix(header, rows) if is_matrix(keys) else _histories(keys, rows)


def as_text(summary: Summary) -> str:
    """The one layout in which a summary is stored."""
    rows: list[list[Any]]
    if isinstance(summary, Histories):
        rows = [["history", "fish"]]
        for history, fish in sorted(summary.counts.items()):
            digits = "".join("01"[at in history.caught] for at in range(summary.events))
            rows.append([digits, fish if history.released else -fish])
    else:
        numbers = [
            [f"{one:.10g}" for one in row] for row in np.column_stack([summary.marked, summary.recaptured])
        ]
        rows = [
            ["stratum", "marked", *summary.recoveries],
            *([name, *row] for name, row in zip(summary.releases, numbers, strict=True)),
            ["examined", "", *(f"{one:.10g}" for one in summary.examined)],
        ]
    text = io.StringIO()
    csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_MINIMAL).writerows(rows)
    return text.getvalue().strip()


@contextmanager
def _in_row(number: int) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise ValueError(f"Row {number}: {error}") from error


def _count(cell: str, *, whole: bool = True) -> float:
    if not cell:
        raise ValueError("A count is blank. Enter 0 for none.")
    number = read_whole_number(cell) if whole else read_number(cell)
    if not 0 <= number <= MOST_FISH:
        raise ValueError(f"{quoted(cell)} is not a count from 0 to {MOST_FISH:,}.")
    return number


def _name(cell: str) -> str:
    """Separators are kept out of it, so that the stored text is read back as it was written."""
    return " ".join(cell.replace(";", ",").split())[:60]


def _matrix(header: list[str], rows: list[Row]) -> Recoveries:
    width = max(at for at, cell in enumerate(header) if cell) + 1
    if not all(header[2:width]) or any(key_of(cell) in ("total", "totals", "sum") for cell in header[2:]):
        raise ValueError("Each column after “marked” must be a named recovery stratum. Remove any totals.")
    names, cells, examined = list[str](), [], None
    for number, row in rows:
        with _in_row(number):
            if any(row[width:]) or len(row) < width:
                raise ValueError(f"It has {len(row)} cells, and the header has {width}.")
            if examined is not None or key_of(row[0]) in ("total", "totals", "sum"):
                raise ValueError("The last row must be “examined”. Remove any totals and notes.")
            if key_of(row[0]) in EXAMINED:
                examined = [_count(cell) for cell in row[2:width]]
            elif _name(row[0]) in ("", *names):
                raise ValueError("Each release stratum needs a name of its own in the first cell.")
            else:
                names.append(_name(row[0]))
                cells.append([_count(row[1]), *(_count(cell, whole=False) for cell in row[2:width])])
    if examined is None or not names:
        raise ValueError(
            "A matrix needs a row for each release stratum, and a last row, “examined”, "
            "with the marked and unmarked fish together."
        )
    if max(len(names), len(examined)) > MOST_STRATA:
        raise ValueError(f"A matrix can have at most {MOST_STRATA} strata each way.")
    table = np.array(cells, dtype=float)
    found = Recoveries(
        names, [*map(_name, header[2:width])], table[:, 0], np.array(examined, float), table[:, 1:]
    )
    found.check()
    return found


def _histories(keys: list[str], rows: list[Row]) -> Histories:
    places = [at for at, key in enumerate(keys) if key in HISTORY][:1]
    places = places or [at for at, key in enumerate(keys) if _EVENT.fullmatch(key)]
    counted = next((at for at, key in enumerate(keys) if key in FISH), None)
    read, notes = list[tuple[int, str, int]](), []
    if unused := [quoted(key) for at, key in enumerate(keys) if key and at not in (*places, counted)]:
        notes.append(f"Columns left out: {', '.join(unused)}.")
    for number, row in rows:
        with _in_row(number):
            if any(row[len(keys) :]):
                raise ValueError("It has more cells than the header.")
            row = row + [""] * len(keys)
            digits = "".join(row[at].lstrip("'") or "?" for at in places).replace(" ", "")
            if not re.fullmatch("0*1[01]*", digits):
                raise ValueError(
                    f"{quoted(digits)} is not a history: 1 for caught and 0 for not, with a 1 in it."
                )
            cell = "1" if counted is None else row[counted]
            read.append((number, digits, int(_count(cell.lstrip("-"))) * (-1 if cell[0] == "-" else 1)))
    if not any(fish for *_, fish in read):
        raise ValueError("There are no capture histories under the header.")
    events = max(len(digits) for _, digits, _ in read)
    if short := [(number, digits) for number, digits, _ in read if len(digits) < events]:
        if any(digits.startswith("0") for _, digits, _ in read):
            raise ValueError(f"Row {short[0][0]}: {quoted(short[0][1])} is shorter than the longest history.")
        notes.append(
            f"A spreadsheet seems to have dropped leading zeros, so {len(short):,} histories got them back."
        )
    counts = Counter[History]()
    for _, digits, fish in read:
        caught = tuple(at for at, digit in enumerate(digits.zfill(events)) if digit == "1")
        counts[History(caught, released=fish > 0)] += abs(fish)
    if events > MOST_EVENTS or counts.total() > MOST_FISH:
        raise ValueError(f"Histories can have at most {MOST_EVENTS} events and {MOST_FISH:,} fish.")
    repeats = len({digits for _, digits, _ in read}) < len(read)
    if counted is not None and repeats and numbers_its_rows([fish for *_, fish in read]):
        raise ValueError(
            f"The column {quoted(keys[counted])} numbers the fish, and does not count them. Name it “id”."
        )
    return Histories(+counts, events, notes)
