"""Reading each file of an import as the kind that it is. Nothing is written here."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain
from typing import Any

from weirapp.core.errors import Refused
from weirapp.core.numbers import quoted
from weirapp.imports import (
    detecting,
    fish,
    headers,
    interviews,
    lakes,
    layouts,
    mapping,
    names,
    office,
    spans,
    surveys,
)
from weirapp.imports.captures import CaptureFile, read_captures, surely_captures
from weirapp.imports.daily import Days, read_days
from weirapp.imports.day_columns import counted_in
from weirapp.imports.field_records import Rows
from weirapp.imports.findings import (
    LAKE_FILES,
    OFFICE_KINDS,
    STOCK_FILES,
    STREAM_FILES,
    BadFile,
    Findings,
    Options,
    listing,
)
from weirapp.imports.office import OfficeRow
from weirapp.imports.sheet import Sheet
from weirapp.imports.stocks import files as stock_files
from weirapp.imports.stocks.found import StockRows
from weirapp.imports.streams import files as stream_files
from weirapp.imports.streams.found import StreamRows
from weirapp.imports.study_summaries import Summarised, read_summaries
from weirapp.imports.surveys import SurveyRows
from weirapp.imports.table import NO_HEADER, IsHeader, Table, header_key, read_tables
from weirapp.imports.temperatures import Readings, read_temperatures
from weirapp.imports.totals import Totals, read_totals
from weirapp.projects.models import Project

SAMPLES = 3
COLUMNS_SHOWN = 200


@dataclass
class Contents:
    """What all the files of one import hold."""

    days: Days = field(default_factory=Days)
    totals: Totals = field(default_factory=dict)
    rows: Rows = field(default_factory=Rows)
    captures: list[CaptureFile] = field(default_factory=list)
    summaries: list[Summarised] = field(default_factory=list)
    surveys: SurveyRows = field(default_factory=SurveyRows)
    readings: Readings = field(default_factory=Readings)
    office: list[OfficeRow] = field(default_factory=list)
    stocks: StockRows = field(default_factory=StockRows)
    streams: StreamRows = field(default_factory=StreamRows)
    lake: lakes.LakeRows = field(default_factory=lakes.LakeRows)
    mappings: dict[str, dict[str, str]] = field(default_factory=dict)
    """Those to remember, by the header's signature."""

    def of_studies(self) -> set[str]:
        """The species of the studies, surveys, stocks and streams."""
        rows = chain(
            *(one.rows for one in self.captures),
            self.surveys.counts,
            self.surveys.redds,
            *self.stocks.rows.values(),
        )
        return (
            {row.document["species"] for row in rows}
            | {one.species for one in self.summaries}
            | self.streams.species()
        )

    def is_empty(self) -> bool:
        parts = self.days.changes, self.days.spans, self.totals, self.rows, self.readings.by_day, self.office
        return not (any(parts) or self.of_studies() or self.lake.rows)


def read_files(
    project: Project, files: Sequence[tuple[str, bytes]], options: Options
) -> tuple[Findings, Contents]:
    findings, found, known = (
        Findings(),
        Contents(stocks=StockRows.of(project)),
        names.SpeciesNames(list(project.species.all())),
    )
    try:
        options = replace(options, species=options.species and known.read(options.species))
    except ValueError as error:
        raise Refused(fields={"species": str(error)}) from error
    remembered = dict(project.column_maps.values_list("signature", "columns"))
    for name, content in files:
        try:
            tables = read_tables(name, content, _header_tests(options, remembered))
        except BadFile as error:
            findings.add(name, error)
            continue
        for table in tables:
            _take(Sheet(table, options, known, findings), tables, remembered, project, found)
    _check_options(options, findings)
    if found.is_empty() and not findings.problems:
        findings.problems += ["There are no counts, fish or interviews to import.", *findings.notes]
    findings.stop_if_problems()
    return findings, found


def _header_tests(options: Options, remembered: dict[str, Any]) -> list[IsHeader]:
    """A header of the plain kinds is sought before the others, as a title above one can look like those."""
    mapped = {*map(header_key, options.columns)}
    return [
        lambda keys: bool(detecting.plain_kind(keys)) or mapping.signature(keys) in remembered,
        detecting.is_other_header,
        lambda keys: bool(mapped.intersection(keys)),
    ]


def _take(
    sheet: Sheet, all_in_file: list[Table], remembered: dict[str, Any], project: Project, found: Contents
) -> None:
    table, wanted = sheet.table, sheet.options.sheets
    is_known = partial(
        detecting.is_known, species=sheet.species, has_gear=interviews.holds_interviews(table.keys)
    )
    joined = headers.join_rows(table, is_known, lambda key: bool(sheet.species.find(key)))
    told, width = _as_it_came(table), len(table.header)
    sheet.findings.tables.append(told)
    is_one_of_several = len(all_in_file) > 1
    told["left_out"] = True
    if is_one_of_several and wanted and table.sheet not in wanted:
        return sheet.note("Left out, as it was not chosen.")
    if is_one_of_several and not wanted and table.is_hidden:
        return sheet.note("Left out, as it is hidden. Choose it among the sheets to read it.")
    if is_one_of_several and not (wanted or table.is_known) and any(one.is_known for one in all_in_file):
        return sheet.note(
            "Left out, as it has no header that is known. Choose it among the sheets to map it."
        )
    told["left_out"] = False
    try:
        targets = _map(sheet, remembered.get(told["signature"], {}), told, found)
        for note in filter(None, (joined, headers.make_date_column(table))):
            sheet.note(note)
        told["kind"] = kind = _kind_of(sheet, project)
        _read_sheet(sheet, kind, project, found)
        sheet.note_rows_left_out()
        _check_targets(sheet, targets, kind)
        if table.guessed_encoding:
            sheet.note("It is not UTF-8, so it was read as Windows-1252. Check any accented letters.")
        if not table.rows:
            sheet.note("It has a header but no rows.")
    except BadFile as error:
        sheet.findings.add(table.name, error)
        sheet.findings.asked |= {"sheets"} if is_one_of_several and error.asks in (None, "columns") else set()
    for at, meaning in sheet.understood.items() if len(table.header) == width else ():
        for column in told["columns"][at : at + 1]:
            column["read_as"] = layouts.in_words(meaning)
    return None


def _as_it_came(table: Table) -> dict[str, Any]:
    keys, rows = table.keys, [cells for _, cells in table.rows[:50]]
    columns = [
        {
            "header": header[:100],
            "key": key[:200],
            "samples": [row[at][:40] for row in rows if row[at : at + 1] not in ([], [""])][:SAMPLES],
            "read_as": None,
            "mapped_to": None,
        }
        for at, (header, key) in enumerate(
            zip(table.header[:COLUMNS_SHOWN], mapping.column_keys(keys[:COLUMNS_SHOWN]), strict=True)
        )
    ]
    about = {
        "name": table.name,
        "sheet": table.sheet,
        "header_row": table.header_row,
        "rows": len(table.rows),
    }
    return about | {"kind": None, "signature": mapping.signature(keys), "columns": columns}


def _map(sheet: Sheet, remembered: dict[str, str], told: dict[str, Any], found: Contents) -> dict[int, str]:
    table, keys = sheet.table, mapping.column_keys(sheet.table.keys)
    earlier, given = (mapping.of_table(table, one) for one in (remembered, sheet.options.columns))
    targets = {at: target for at, target in (earlier | given).items() if target != mapping.AS_NAMED}
    if given:
        found.mappings[told["signature"]] = {keys[at]: target for at, target in targets.items()}
    if earlier.keys() - given.keys():
        sheet.note("Its columns are mapped as they were the last time that such a file was imported.")
    for at, target in targets.items():
        for column in told["columns"][at : at + 1]:
            column["mapped_to"] = target
    if targets:
        for note in mapping.apply(
            table, targets, lambda key: bool(counted_in(key, sheet.species)), sheet.options.point
        ):
            sheet.note(note)
    return targets


def _check_targets(sheet: Sheet, targets: dict[int, str], kind: str) -> None:
    for at, target in targets.items():
        if (
            target
            and sheet.table.header[at:]
            and sheet.table.header[at]
            and sheet.understood
            and at not in sheet.understood
        ):
            raise BadFile(f"A column is mapped to {quoted(target)}, which {kind} do not have.", "columns")


def _check_options(options: Options, findings: Findings) -> None:
    """A misspelt name would otherwise leave a sheet or a column as it was, unnoticed."""
    sheets = [one["sheet"] for one in findings.tables if one["sheet"]]
    for name in {*options.sheets} - {*sheets} if findings.tables else ():
        findings.ask(
            "sheets", f"There is no sheet {quoted(name)}. There are: {listing(sheets, 20) or 'none'}."
        )
    columns = [(at, column) for one in findings.tables for at, column in enumerate(one["columns"], 1)]
    keys = {
        key for at, column in columns for key in (header_key(column["header"]), column["key"], f"column {at}")
    }
    for name in options.columns if findings.tables else ():
        if header_key(name) not in keys:
            findings.ask("columns", f"There is no column {quoted(name)} to map.")


def _read_sheet(sheet: Sheet, kind: str, project: Project, found: Contents) -> None:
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
        case "outages":
            spans.read_outages(sheet, found.days)
        case "temperatures":
            read_temperatures(sheet, project, found.readings)
        case _ if kind in STOCK_FILES:
            stock_files.read_stock_file(sheet, kind, project, found.stocks, found.days)
        case _ if kind in STREAM_FILES:
            stream_files.READERS[kind](sheet, project, found.streams)
        case _ if kind in LAKE_FILES:
            lakes.read_lake_file(sheet, kind, found.lake)
        case _ if kind in OFFICE_KINDS:
            found.office += office.read_office(sheet, kind, project)
        case _:
            read_days(sheet, found.days, of_periods=kind == "counting-periods")


def _kind_of(sheet: Sheet, project: Project) -> str:
    """A file that could be either is of the plain kind if it can be read as that."""
    plain, other = detecting.plain_kind(sheet.table.keys), detecting.study_kind(sheet.table.keys)
    if sheet.options.kind == "daily-counts" and plain == "counting-periods":
        return plain
    if (
        kind := sheet.options.kind
        or detecting.stream_or_lake_kind(sheet.table, sheet.species)
        or stock_files.kind_in(sheet, project)
        or detecting.countless_kind(sheet.table, sheet.species)
    ):
        return kind
    if not (plain and other) or other == "study-summary":
        if kind := plain or other:
            return kind
        raise BadFile(NO_HEADER, "columns")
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
