"""Reading a table of published season totals."""

from dataclasses import dataclass, field
from datetime import date
from functools import partial

from weirapp.core.fields import Choice, Text, Whole
from weirapp.imports import names
from weirapp.imports.dates import read_date, read_year
from weirapp.imports.findings import BadFile
from weirapp.imports.rows import plain_values, yes_or_no
from weirapp.imports.sheet import Cells, Sheet

TOTAL = Whole("Total", 2**31 - 1)
INCOMPLETE = Choice("Incomplete", ("yes", "no", "true", "false"), implied=("no", "false"))
OWN = ("complete", "note")


@dataclass(frozen=True)
class SeasonTotal:
    year: int
    species: str
    total: int
    incomplete: bool
    dates: dict[str, date]
    note: str
    origin: str = field(compare=False)
    complete: bool = False
    """Only Weir's own export says so."""


Totals = dict[tuple[int, str], SeasonTotal]


def read_totals(sheet: Sheet, totals: Totals) -> None:
    own = {name: name for name in OWN} if {*sheet.table.keys} >= {"published total", *OWN} else {}
    sheet.match_columns((names.ABOUT_THE_ROW | names.OF_A_SEASON | own).get)
    if not {"year", "published_total"} <= sheet.columns.keys() or "date" in sheet.columns:
        raise BadFile(
            "Season totals need a year column and a total column, and have no date column.", "columns"
        )
    records = list(sheet.records("year"))
    order = sheet.date_order(records, ("installed", "removed"))
    sheet.need_species("It has no species column.")
    for number, cells in records:
        with sheet.reading(number):
            if "published_total" not in cells:
                sheet.left_out["no total"].append(number)
                continue
            row = _row(sheet, number, cells, order)
            if sheet.is_wanted(number, row.year, row.species):
                earlier = totals.setdefault((row.year, row.species), row)
                if earlier != row:
                    raise ValueError(
                        f"{row.year} {row.species} is also in {earlier.origin}, with other values."
                    )


def _row(sheet: Sheet, number: int, cells: Cells, order: str | None) -> SeasonTotal:
    year, species = sheet.value("year", cells, read_year), sheet.species_of(cells)
    if year is None:
        raise ValueError("It has no year.")
    if species is None:
        raise ValueError("It has no species. Add a species column, or give the species with the import.")
    incomplete = bool(sheet.value("incomplete", cells, INCOMPLETE.read))
    in_year = partial(read_date, order=order, year=year)
    note = ["Published as incomplete."] * incomplete
    note += [
        f"{word} {cells[name]}."
        for name, word in (("location", "Site:"), ("submerged", "Submerged:"))
        if name in cells
    ]
    note += plain_values(sheet, cells, {"note": Text("Note", 300)}).values()
    return SeasonTotal(
        year=year,
        species=species,
        total=sheet.value("published_total", cells, TOTAL.read),
        incomplete=incomplete,
        dates={name: sheet.value(name, cells, in_year) for name in ("installed", "removed") if name in cells},
        note=" ".join(note)[:300],
        origin=sheet.where(number),
        complete=bool(sheet.value("complete", cells, yes_or_no)),
    )
