"""Telling what kind each file of an import is, and reading it. Nothing is written here."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

from weirapp.core.errors import Refused
from weirapp.imports import fish, interviews, names, surveys
from weirapp.imports.captures import CaptureFile, holds_captures, read_captures
from weirapp.imports.daily import Days, read_days
from weirapp.imports.field_records import Rows
from weirapp.imports.findings import BadFile, Findings, Options
from weirapp.imports.sheet import Sheet
from weirapp.imports.study_summaries import Summarised, holds_summary, read_summaries
from weirapp.imports.surveys import SurveyRows
from weirapp.imports.table import read_table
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
            sheet = Sheet(
                read_table(name, content, lambda keys: bool(_kind_of(keys))), options, known, findings
            )
            _read_sheet(sheet, options.kind or _kind_of(sheet.table.keys), project, found)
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


def _kind_of(keys: list[str]) -> str | None:
    about = {names.ABOUT_THE_ROW.get(key) for key in keys}
    dated = "date" in about or any(
        "date" in (fish.COLUMNS.get(key), interviews.COLUMNS.get(key)) for key in keys
    )
    if holds_captures(keys):
        return "captures"
    if surveys.holds_redds(keys):
        return "redds"
    if dated and fish.holds_fish(keys):
        return "fish-samples"
    if dated and interviews.holds_interviews(keys):
        return "interviews"
    if surveys.holds_counts(keys):
        return "survey-counts"
    if "date" in about:
        return "daily-counts"
    has_total = any(names.OF_A_SEASON.get(key) == "published_total" for key in keys)
    if "year" in about and has_total and not {"month", "day", "week"} & set(keys):
        return "season-totals"
    return "study-summary" if holds_summary(keys) else None
