"""Telling what kind each file of an import is, and reading it. Nothing is written here."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

from weirapp.core.errors import Refused
from weirapp.imports import fish, interviews, names, surveys
from weirapp.imports.captures import CaptureFile, holds_captures, read_captures, surely_captures
from weirapp.imports.daily import Days, read_days
from weirapp.imports.field_records import Rows
from weirapp.imports.findings import BadFile, Findings, Options
from weirapp.imports.sheet import Sheet
from weirapp.imports.study_summaries import Summarised, holds_summary, read_summaries
from weirapp.imports.surveys import SurveyRows
from weirapp.imports.table import Table, read_table
from weirapp.imports.totals import Totals, read_totals
from weirapp.projects.models import Project


@dataclass
class Contents:
    """What all the files of one import hold."""

    days: Days = field(default_factory=Days)
    totals: Totals = field(default_factory=dict)
    rows: Rows = field(default_factory=Rows)
    captures: list[CaptureFile] = field(default_factory=list)
    summaries: list[Summarised] = field(default_factory=list)
    surveys: SurveyRows = field(default_factory=SurveyRows)

    def of_studies(self) -> set[str]:
        """The species of the studies and surveys."""
        rows = chain(*(one.rows for one in self.captures), self.surveys.counts, self.surveys.redds)
        return {row.document["species"] for row in rows} | {one.species for one in self.summaries}


def read_files(
    project: Project, files: Sequence[tuple[str, bytes]], options: Options
) -> tuple[Findings, Contents]:
    findings, found, known = Findings(), Contents(), names.SpeciesNames(list(project.species.all()))
    try:
        options = replace(options, species=options.species and known.read(options.species))
    except ValueError as error:
        raise Refused(fields={"species": str(error)}) from error
    for name, content in files:
        try:
            sheet = Sheet(_table(name, content), options, known, findings)
            _read_sheet(sheet, options.kind or _kind_of(sheet, project), project, found)
            sheet.note_rows_left_out()
            if sheet.table.guessed_encoding:
                sheet.note("It is not UTF-8, so it was read as Windows-1252. Check any accented letters.")
            if not sheet.table.rows:
                sheet.note("It has a header but no rows.")
        except BadFile as error:
            findings.problems.append(f"{name}: {error}")
    if not (found.days.changes or found.totals or found.rows or found.of_studies() or findings.problems):
        findings.problems += ["There are no counts, fish or interviews to import.", *findings.notes]
    findings.stop_if_problems()
    return findings, found


def _read_sheet(sheet: Sheet, kind: str | None, project: Project, found: Contents) -> None:
    match kind:
        case "season-totals":
            read_totals(sheet, found.totals)
        case "fish-samples":
            found.rows.fish.append(fish.read_fish(sheet, project))
        case "interviews":
            found.rows.parties.append(interviews.read_interviews(sheet))
        case "captures":
            found.captures.append(read_captures(sheet, project))
        case "study-summary":
            found.summaries += read_summaries(sheet, project)
        case "survey-counts":
            surveys.read_counts(sheet, project, found.surveys)
        case "redds":
            surveys.read_redds(sheet, project, found.surveys)
        case _:
            read_days(sheet, found.days)


def _table(name: str, content: bytes) -> Table:
    """A header of the plain kinds is sought first, as a title above one can look like a study's."""
    try:
        return read_table(name, content, lambda keys: bool(_plain_kind(keys)))
    except BadFile:
        return read_table(name, content, lambda keys: bool(_plain_kind(keys) or _study_kind(keys)))


def _kind_of(sheet: Sheet, project: Project) -> str | None:
    """A file that could be either is of the plain kind if it can be read as that."""
    plain, other = _plain_kind(sheet.table.keys), _study_kind(sheet.table.keys)
    if not (plain and other) or other == "study-summary":
        return plain or other
    if other == "redds" or (other == "captures" and surely_captures(sheet.table)):
        return other
    trial, read = Sheet(sheet.table, sheet.options, sheet.species, Findings()), Contents()
    try:
        _read_sheet(trial, plain, project, read)
    except BadFile:
        return other
    if trial.findings.problems or not (
        read.rows or any(path.startswith("counts.") for _, path in read.days.origins)
    ):
        return other
    sheet.note(f"It is read as {plain}. If it holds {other}, say so as the kind of file.")
    return plain


def _plain_kind(keys: list[str]) -> str | None:
    about = {names.ABOUT_THE_ROW.get(key) for key in keys}
    dated = "date" in about or any(
        "date" in (fish.COLUMNS.get(key), interviews.COLUMNS.get(key)) for key in keys
    )
    if dated and fish.holds_fish(keys):
        return "fish-samples"
    if dated and interviews.holds_interviews(keys):
        return "interviews"
    if "date" in about:
        return "daily-counts"
    has_total = any(names.OF_A_SEASON.get(key) == "published_total" for key in keys)
    is_by_year = "year" in about and not {"month", "day", "week"} & set(keys)
    return "season-totals" if is_by_year and has_total else None


def _study_kind(keys: list[str]) -> str | None:
    tests = {
        "captures": holds_captures,
        "redds": surveys.holds_redds,
        "survey-counts": surveys.holds_counts,
        "study-summary": holds_summary,
    }
    return next((kind for kind, holds in tests.items() if holds(keys)), None)
