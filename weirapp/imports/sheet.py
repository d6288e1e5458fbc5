"""What reading any kind of table shares: matching its columns, and setting aside rows that hold no record."""

import re
from collections import defaultdict
from collections.abc import Callable, Container, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from weirapp.core.numbers import quoted
from weirapp.imports import progress
from weirapp.imports.dates import date_order, read_date
from weirapp.imports.findings import BadFile, Findings, Options, Unclear, in_rows, listing
from weirapp.imports.names import BLANKS, SpeciesNames
from weirapp.imports.table import Table, header_key
from weirapp.imports.titles import species_in_titles, year_in_titles

Cells = dict[Any, str]

TEXT = {
    *("comments", "marks", "tag", "new_tag", "card", "sampler", "interviewer", "observer", "reported_by"),
    *("colour", "new_colour", "tagged_by", "marks_seen", "marks_given", "reach", "redd", "logger"),
    *("note", "description", "source", "scale", "place", "district"),
    *("name", "station", "taxon", "method", "area", "visibility"),
}
"""In Weir's own exports, "NA" or "none" in one of these is what was typed."""

_SUMMARY = re.compile(r"(season(al)? |grand |sub ?)?(totals?|sum|average|mean)\b.*", re.IGNORECASE)
# Max may be a sampler, so these count only in place of a date.
_ALSO_SUMMARY = re.compile(r"[\w ]{1,30} totals?:?|(max|min)(imum)?:?|median:?|cumulative:?", re.IGNORECASE)


@dataclass
class Sheet:
    table: Table
    options: Options
    species: SpeciesNames
    findings: Findings
    columns: dict[Any, int] = field(default_factory=dict)
    """Where each meaning is found."""
    left_out: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    remarks: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    """What was assumed, and in which rows."""
    usual_species: str | None = None
    """For rows that name none, where the import gives none either."""
    year_of_columns: int | None = None
    """The one year that its columns of counts are named for."""
    year_over_dates: int | None = None
    """Takes the place of the dates' own, if that was chosen."""
    has_decimal_commas: bool = False
    plain_cells: dict[tuple[Any, str], Any] = field(default_factory=dict)
    """Those already read, as most recur."""
    understood: dict[int, Any] = field(default_factory=dict)
    """Each column's meaning by its place, even if the file was then refused."""

    def match_columns(self, meaning_of: Callable[[str], Any]) -> None:
        unused, twice = [], []
        for place, key in enumerate(self.table.keys):
            meaning = meaning_of(key) if key else None
            if meaning == "comments" and meaning in self.columns:
                meaning = None
            if meaning:
                self.understood[place] = meaning
                if self.columns.setdefault(meaning, place) != place:
                    twice.append(f"{self.title(meaning)} and {quoted(self.table.header[place])}")
            elif key or any(cells[place : place + 1] not in ([], [""]) for _, cells in self.table.rows):
                unused.append(
                    quoted(self.table.header[place]) if key else f"column {place + 1}, which has no name"
                )
        if twice:
            raise BadFile(
                f"The columns {twice[0]} hold the same thing. Map one to another name or to nothing. "
                "To add counts together, map both to the same name.",
                "columns",
            )
        if unused:
            self.note(f"Columns left out: {listing(unused, 20)}.")

    def need_species(self, problem: str) -> None:
        """For a table with values whose columns do not name their species."""
        if self.columns.keys() & {"species", "species_code"}:
            return
        species, where = species_in_titles(self.table, self.species)
        if species and (where == "sheet’s name" or not self.options.species):
            self.usual_species = species
            self.note(f"It has no species column, so it is taken as {species}, as its {where} says.")
        elif not self.options.species:
            raise BadFile(f"{problem} Give the species with the import.", "species")

    @cached_property
    def usual_year(self) -> int | None:
        """For dates that have none."""
        year, where = self._named_year()
        if year and (where in ("sheet’s name", "header") or not self.options.year):
            self.note(f"Its dates are taken to be of {year}, as its {where} says.")
            return year
        return self.options.year

    def _named_year(self) -> tuple[int | None, str]:
        year, where = year_in_titles(self.table)
        return (
            (self.year_of_columns, "header") if self.year_of_columns else (int(year) if year else None, where)
        )

    def _check_year(self, dates: list[tuple[int, str]], order: str | None) -> None:
        """A spreadsheet gives "14-Jun" the year in which it was typed."""
        (named, where), years = self._named_year(), set()
        if not named or where == "name" or any(getattr(meaning, "year", None) for meaning in self.columns):
            return
        for cell in {cell[:24] for _, cell in dates}:
            with suppress(ValueError):  # said when its row is read
                years.add(read_date(cell, order).year)
        if not years or named in years or self.options.years == "dates":
            return
        own = listing(sorted(years), 3)
        doubt = f"Its {where} says {named}, but its dates from row {dates[0][0]} on are of {own}."
        if self.options.years == "names":
            self.year_over_dates = named
            self.note(f"{doubt} They are moved to {named}.")
        elif where == "title":
            self.note(f"{doubt} To move them, choose for years: names.")
        else:
            raise BadFile(f"{doubt} Choose which years are right: dates or names.", "years")

    def date_order(self, records: Sequence[tuple[int, Cells]], meanings: Sequence[str] = ("date",)) -> Any:
        dates = [(number, cells[name]) for number, cells in records for name in meanings if name in cells]
        try:
            order = self.options.date_order or date_order(cell for _, cell in dates)
        except BadFile as error:
            first = {quoted(cell): number for number, cell in reversed(dates[:50_000])}
            message = re.sub("“.*?”", lambda cell: f"{cell[0]} in row {first.get(cell[0], '?')}", str(error))
            raise BadFile(message, error.asks) from error
        if meanings == ("date",):
            self._check_year(dates, order)
        return order

    def title(self, meaning: Any) -> str:
        return quoted(self.table.header[self.columns[meaning]])

    def records(self, key: str, words: Container[str] = ()) -> Iterator[tuple[int, Cells]]:
        """Rows by meaning, blanks left out. `key` is the column without which a row is no record.

        A last row that holds only text is a footnote, unless it is one of a record's `words`.
        """
        table, place = self.table, self.columns[key]
        if table.titles:
            self.left_out["text above the header"] += table.titles
        dated = (
            number
            for number, cells in reversed(table.rows)
            if re.search(r"\d", "".join(cells[place : place + 1])) and any(cells[:place] + cells[place + 1 :])
        )
        last, width, reach = next(dated, 0), len(table.header), max(self.columns.values())
        columns = [
            (meaning, at, {""} if meaning in TEXT and table.is_own else BLANKS)
            for meaning, at in self.columns.items()
        ]
        for number, cells in progress.each(progress.READING, table.rows):
            first = next(filter(None, cells), "")
            if not first:  # all that it held was left out by the mapping
                continue
            if cells == table.header:
                self.left_out["the header again"].append(number)
            elif self._is_a_total(first, cells, place):
                self.left_out["a total"].append(number)
            elif number > last and (why := self._at_the_foot(cells, place, words)):
                self.left_out[why].append(number)
            elif any(cells[width:]):
                self.problem(
                    number, "It has more cells than the header. Put quotes around a number such as 1,425."
                )
            else:
                if len(cells) <= reach:
                    self.left_out["the last columns, as the row is short"].append(number)
                    cells = cells + [""] * width
                yield (
                    number,
                    {
                        meaning: cells[at]
                        for meaning, at, blanks in columns
                        if cells[at].lower() not in blanks
                    },
                )

    def _is_a_total(self, first: str, cells: list[str], place: int) -> bool:
        if _SUMMARY.fullmatch(first):
            return first in cells[: place + 1] or self._is_label(cells, place)
        return bool(_ALSO_SUMMARY.fullmatch(first)) and (
            cells[place : place + 1] == [first] or self._is_label(cells, place)
        )

    def _at_the_foot(self, cells: list[str], place: int, words: Container[str]) -> str | None:
        filled = [cell for cell in cells if cell]
        if not re.search(r"[^\W\d]{4}", filled[0]) or header_key(filled[0]) in words:
            return None
        return "a footnote" if len(filled) == 1 else "a total" if self._is_label(cells, place) else None

    def _is_label(self, cells: list[str], place: int) -> bool:
        """Whether a row without a date begins with words in a column that is not read."""
        at = next(at for at, cell in enumerate(cells) if cell)
        is_undated = place == self.columns.get("date") and not any(cells[place : place + 1])
        return is_undated and at not in self.columns.values()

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
        return named[0] if named else self.usual_species or self.options.species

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
            self.findings.add(self.where(number), error)

    def value(self, meaning: Any, cells: Cells, read: Callable[[str], Any]) -> Any:
        try:
            return read(cells[meaning]) if meaning in cells else None
        except ValueError as error:
            raise Unclear(f"In {self.title(meaning)}: {error}", getattr(error, "asks", None)) from error

    def where(self, number: int) -> str:
        return f"{self.table.name}, row {number}"

    def problem(self, number: int, cause: str) -> None:
        self.findings.problems.append(f"{self.where(number)}: {cause}")

    def note(self, text: str) -> None:
        self.findings.notes.append(f"{self.table.name}: {text}")

    def note_rows_left_out(self) -> None:
        for why, numbers in self.left_out.items():
            if numbers:
                self.note(f"Left out, {in_rows(numbers)}: {why}.")
        for remark, numbers in self.remarks.items():
            self.note(f"{remark}: {in_rows(numbers)}.")
