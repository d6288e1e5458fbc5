"""The species and the year of a file that does not state them. What is assumed is always noted."""

import re
from collections.abc import Iterator
from datetime import date

from weirapp.imports.dates import read_year
from weirapp.imports.findings import BadFile
from weirapp.imports.rows import dated_rows
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.table import header_key
from weirapp.projects import catalog
from weirapp.projects.models import Project
from weirapp.records.merge import Document

UNNAMED = "fish"


def species_of_file(sheet: Sheet, project: Project) -> str | None:
    """None if each row names its own. Nicknames in a file's name are passed over: streams have them too."""
    if sheet.options.species or sheet.columns.keys() & {"species", "species_code"}:
        return sheet.options.species
    listed, words = list(project.species.all()), header_key(sheet.table.name).split()
    proper = {*catalog.BY_SLUG, *(one.slug for one in listed)} - {UNNAMED}
    named = {sheet.species.find(word) for word in words if word in proper} - {None}
    usual = [one.slug for one in listed if one.managed] or [one.slug for one in listed]
    for found, why in ((list(named), "as its name says"), (usual, "the project’s one run")):
        if len(found) == 1:
            sheet.note(f"It has no species column, so it is taken as {found[0]}, {why}.")
            return found[0]
    if listed:
        raise BadFile("It does not say which species it is of. Give the species with the import.", "species")
    sheet.note(
        f"It names no species, and the project has none, so it is put under “{UNNAMED}”. "
        "Rename that in Set-up."
    )
    return UNNAMED


def year_of_file(sheet: Sheet) -> int:
    if sheet.options.year:
        return sheet.options.year
    dates = re.findall(r"(?<!\d)(\d{4})-\d\d-\d\d", " ".join(sheet.table.header))
    in_name = re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", sheet.table.name)
    for years, where in (({*dates}, "header"), ({*in_name}, "name")):
        if len(years) == 1 and (year := min(years)).startswith(("19", "20")):
            sheet.note(f"It is taken to be of {year}, as its {where} says.")
            return read_year(year)
    if sheet.usual_year:
        return sheet.usual_year
    raise BadFile("It has no dates. Give the year with the import.", "year")


def rows_of_runs(
    sheet: Sheet, project: Project, noun: str, rows: Iterator[tuple[int, date, Cells]] | None = None
) -> Iterator[tuple[int, Cells, Document]]:
    """Each wanted row, with its date and species as the start of a document."""
    sheet.usual_species = species_of_file(sheet, project)
    for number, day, cells in rows or dated_rows(sheet, noun):
        species = None
        with sheet.reading(number):
            if not (species := sheet.species_of(cells)):
                raise ValueError("It has no species.")
        if species and sheet.is_wanted(number, day.year, species):
            yield number, cells, {"date": day.isoformat(), "species": species}
