"""Reading a study's summary from a file, and storing it: three numbers, a recovery matrix or histories."""

from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError

from weirapp.core.formats import fish, plural
from weirapp.core.numbers import read_whole_number
from weirapp.imports import names
from weirapp.imports.dates import read_year
from weirapp.imports.findings import BadFile, Findings
from weirapp.imports.sheet import Sheet
from weirapp.imports.text import delimited_rows
from weirapp.imports.unstated import species_of_file, year_of_file
from weirapp.projects.models import Project, Species
from weirapp.records.history import Author
from weirapp.studies import summaries
from weirapp.studies.models import COUNTS, Design, Study
from weirapp.studies.write import save_study

COLUMNS = names.synonyms(
    marked="marked, n1, marks",
    examined="examined, n2, captured",
    recaptured="recaptured, m2, recaptures",
    study="study",
    summary="summary",
)


@dataclass(frozen=True)
class Summarised:
    species: str
    year: int
    number: int | None
    values: dict[str, Any]
    """Of the study's fields."""
    text: str
    origin: str


def _holds_counts(keys: list[str]) -> bool:
    return {*COUNTS} <= {COLUMNS.get(key) for key in keys}


def holds_summary(keys: list[str]) -> bool:
    return _holds_counts(keys) or summaries.is_matrix(keys) or summaries.is_histories(keys)


def read_summaries(sheet: Sheet, project: Project) -> list[Summarised]:
    if _holds_counts(sheet.table.keys):
        return _read_counts(sheet, project)
    if sheet.table.titles:
        sheet.left_out["text above the header"] += sheet.table.titles
    if others := [key for key in sheet.table.keys if names.ABOUT_THE_ROW.get(key) in ("year", "species")]:
        raise BadFile(
            f"A file holds one study’s summary. Remove the column “{others[0]}”, "
            "and give that with the import."
        )
    try:
        found = summaries.read_summary(sheet.table.header, sheet.table.rows)
    except ValueError as error:
        raise BadFile(str(error)) from error
    values, text = _of_summary(sheet, found)
    species, year = species_of_file(sheet, project) or "", year_of_file(sheet)
    return [Summarised(species, year, sheet.options.study, values, text, sheet.table.name)]


def _of_summary(sheet: Sheet, found: summaries.Summary) -> tuple[dict[str, Any], str]:
    """The study's fields, and a few words on them."""
    design = Design.TWO_EVENT
    if isinstance(found, summaries.Histories):
        design = design if found.events == 2 else Design.OPEN
        text = f"the histories of {fish(found.counts.total())} fish in {plural(found.events, 'event')}"
        for note in found.notes:
            sheet.note(note)
    else:
        counts = _in_words(found.marked.sum(), found.examined.sum(), found.recaptured.sum())
        text = f"a matrix of {len(found.releases)} by {len(found.recoveries)} strata, with {counts}"
    return dict.fromkeys(COUNTS) | {"summary": summaries.as_text(found), "design": design.value}, text


def _in_words(marked: float, examined: float, recaptured: float) -> str:
    return f"{fish(marked)} marked, {fish(examined)} examined and {fish(recaptured)} recaptured"


def _read_counts(sheet: Sheet, project: Project) -> list[Summarised]:
    about = {
        key: name for key, name in names.ABOUT_THE_ROW.items() if name in ("year", "species", "species_code")
    }
    own = {} if sheet.table.keys[-2:] == ["recaptured", "summary"] else {"summary": None}
    sheet.match_columns((COLUMNS | about | own).get)
    usual, year = species_of_file(sheet, project), None if "year" in sheet.columns else year_of_file(sheet)
    found = []
    for number, cells in sheet.records("year" if year is None and "summary" in sheet.columns else "marked"):
        with sheet.reading(number):
            counts = {name: sheet.value(name, cells, read_whole_number) for name in COUNTS}
            species, own_year = (
                sheet.species_of(cells) or usual,
                year or sheet.value("year", cells, read_year),
            )
            is_table = "summary" in cells  # as Weir's own export gives a matrix or histories
            if not (species and own_year) or (None in counts.values() and not is_table):
                raise ValueError(
                    "It needs its species, its year, and all three of marked, examined and recaptured."
                )
            if not sheet.is_wanted(number, own_year, species):
                continue
            if is_table:
                (_, header), *rows = delimited_rows(cells["summary"], ",")
                values, text = _of_summary(sheet, summaries.read_summary(header, rows))
            else:
                values, text = counts | {"summary": ""}, _in_words(**counts)
            study = sheet.value("study", cells, read_whole_number) or sheet.options.study
            found.append(Summarised(species, own_year, study, values, text, sheet.where(number)))
    return found


def write_summaries(
    found: list[Summarised], species: dict[str, Species], author: Author, findings: Findings
) -> list[dict[str, Any]]:
    """Unless it is numbered, each goes to the run's study that has a summary like it, or to a new one."""
    held, taken = [], dict[int, str]()
    for one in found:
        of = species[one.species]
        own = [study for study in of.studies.filter(year=one.year) if _is_for(study, one)]
        study = own[0] if own else Study(project=of.project, species=of, year=one.year, number=one.number)  # type: ignore[misc]
        if study.pk in taken:
            findings.problems.append(
                f"{one.origin}: It is for the same study as {taken[study.pk]}. Number the studies."
            )
            continue
        vars(study).update(one.values)
        try:
            taken[save_study(study, author).pk] = one.origin
        except ValidationError as error:
            findings.problems.append(f"{one.origin}: {' '.join(error.messages)}")
            continue
        text = f"{one.year} {one.species}, study {study.number}: {one.text}"
        held.append(
            {"year": one.year, "species": one.species, "study": study.number, "text": text, "page": "studies"}
        )
    return held


def _is_for(study: Study, found: Summarised) -> bool:
    if found.number:
        return study.number == found.number
    if study.summary:
        return study.summary.partition(",")[0] == found.values["summary"].partition(",")[0]
    if study.examined is not None:
        return not found.values["summary"]
    return study.marked is None and not study.captures().exists()
