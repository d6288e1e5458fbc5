"""What reading any kind of table shares: matching its columns, and setting aside rows that hold no record."""

import re
from collections import defaultdict
from collections.abc import Callable, Container, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from weirapp.core.numbers import quoted
from weirapp.imports.findings import BadFile, Findings, Options, listing
from weirapp.imports.names import SpeciesNames, is_blank
from weirapp.imports.table import Table, header_key

Cells = dict[Any, str]

_SUMMARY = re.compile(r"(season |grand |sub)?(totals?|sum|average|mean)\b.*", re.IGNORECASE)


@dataclass
class Sheet:
    table: Table
    options: Options
    species: SpeciesNames
    findings: Findings
    columns: dict[Any, int] = field(default_factory=dict)
    """Where each meaning is found."""
    left_out: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))

    def match_columns(self, meaning_of: Callable[[str], Any]) -> None:
        unused = []
        for place, key in enumerate(self.table.keys):
            meaning = meaning_of(key)
            if meaning == "comments" and meaning in self.columns:
                meaning = None
            if meaning in self.columns:
                raise BadFile(
                    f"The columns {self.title(meaning)} and {quoted(self.table.header[place])} "
                    "hold the same thing. Remove one."
                )
            if meaning:
                self.columns[meaning] = place
            elif key or any(cells[place : place + 1] not in ([], [""]) for _, cells in self.table.rows):
                unused.append(
                    quoted(self.table.header[place]) if key else f"column {place + 1}, which has no name"
                )
        if unused:
            self.note(f"Columns left out: {listing(unused, 20)}.")

    def title(self, meaning: Any) -> str:
        return quoted(self.table.header[self.columns[meaning]])

    def records(self, key: str, words: Container[str] = ()) -> Iterator[tuple[int, Cells]]:
        """Rows by meaning, blanks left out. `key` is the column without which a row is no record.

        A last row that holds only text is a footnote, unless it is one of a record's `words`.
        """
        table, place = self.table, self.columns[key]
        if table.titles:
            self.left_out["text above the header"] += table.titles
        dated = [
            number
            for number, cells in table.rows
            if re.search(r"\d", "".join(cells[place : place + 1])) and any(cells[:place] + cells[place + 1 :])
        ]
        for number, cells in table.rows:
            filled = [cell for cell in cells if cell]
            if cells == table.header:
                self.left_out["the header again"].append(number)
            elif filled and _SUMMARY.fullmatch(filled[0]) and filled[0] in cells[: place + 1]:
                self.left_out["a total"].append(number)
            elif (
                len(filled) == 1
                and number > max(dated[-1:], default=0)
                and re.search(r"[^\W\d]{4}", filled[0])
                and header_key(filled[0]) not in words
            ):
                self.left_out["a footnote"].append(number)
            elif any(cells[len(table.header) :]):
                self.problem(
                    number, "It has more cells than the header. Put quotes around a number such as 1,425."
                )
            else:
                if len(cells) <= max(self.columns.values()):
                    self.left_out["the last columns, as the row is short"].append(number)
                values = {meaning: cells[at] for meaning, at in self.columns.items() if at < len(cells)}
                yield number, {meaning: cell for meaning, cell in values.items() if not is_blank(cell)}

    def species_of(self, cells: Cells) -> str | None:
        """The row's own species, or failing that the one given with the import."""
        named = [self.species.read(cells["species"])] if "species" in cells else []
        if "species_code" in cells:
            coded = (
                self.species.find(cells["species_code"])
                if named
                else self.species.read(cells["species_code"])
            )
            named += [coded] if coded else []
        if len(set(named)) > 1:
            raise ValueError(f"The species is {named[0]}, but its code is that of {named[1]}.")
        return named[0] if named else self.options.species

    def is_wanted(self, number: int, year: int, species: str | None) -> bool:
        for asked, found in ((self.options.year, year), (self.options.species, species)):
            if asked and found and asked != found:
                self.left_out[f"what is not {asked}"].append(number)
                return False
        return True

    @contextmanager
    def reading(self, number: int) -> Iterator[None]:
        """A ValueError inside becomes a problem with this row, and reading goes on to find any others."""
        try:
            yield
        except ValueError as error:
            self.problem(number, str(error))

    def value(self, meaning: Any, cells: Cells, read: Callable[[str], Any]) -> Any:
        try:
            return read(cells[meaning]) if meaning in cells else None
        except ValueError as error:
            raise ValueError(f"In {self.title(meaning)}: {error}") from error

    def where(self, number: int) -> str:
        return f"{self.table.name}, row {number}"

    def problem(self, number: int, cause: str) -> None:
        self.findings.problems.append(f"{self.where(number)}: {cause}")

    def note(self, text: str) -> None:
        self.findings.notes.append(f"{self.table.name}: {text}")

    def note_rows_left_out(self) -> None:
        for why, numbers in self.left_out.items():
            rows = list(dict.fromkeys(numbers))
            self.note(f"Left out, row{'s' * (len(rows) > 1)} {listing(rows)}: {why}.")
