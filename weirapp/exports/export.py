"""The exporter behind the command, the page and the API."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.http import Http404

from weirapp.archive.pack import pack
from weirapp.core.errors import Refused
from weirapp.core.numbers import quoted
from weirapp.core.spreadsheet import laid_flat, to_csv
from weirapp.core.workbook import XLSX, Book
from weirapp.exports.fish_counts import fish_counts
from weirapp.exports.inseason import inseason_workbook
from weirapp.exports.records import OFFICE, RECORDS, Table, Wanted
from weirapp.exports.season_report import season_report
from weirapp.projects.models import Project, Season
from weirapp.results import read
from weirapp.results.registry import DECLARATIONS
from weirapp.runs.worksheet import worksheet

TYPES = {"csv": "text/csv; charset=utf-8", "xlsx": XLSX, "json": "application/json", "zip": "application/zip"}
TABLE_FORMATS = ("csv", "xlsx", "json")
OF_A_SEASON = {"worksheet": ("xlsx", "csv", "json"), "season-report": ("xlsx", "json"), "archive": ("zip",)}
"""Each with its formats, the usual one first."""


@dataclass(frozen=True)
class File:
    name: str
    content: bytes

    @property
    def type(self) -> str:
        return TYPES[self.name.rpartition(".")[2]]


def kinds() -> list[str]:
    """`redds` are the records. The estimate of that name is `redds-found`."""
    return [*RECORDS, *OFFICE, *OF_A_SEASON, *map(kind_of_estimate, DECLARATIONS)]


def kind_of_estimate(name: str) -> str:
    return f"{name}-found" if name in RECORDS else name


def export(
    project: Project,
    kind: str,
    year: int | None = None,
    format: str | None = None,
    species: str | None = None,
    table: str | None = None,
) -> File:
    """Records are of every year and species unless one is given. The rest are of the latest season."""
    if kind not in kinds():
        raise Http404(f"There is no export {quoted(kind)}. There are: {', '.join(kinds())}.")
    formats = OF_A_SEASON.get(kind, TABLE_FORMATS)
    if (format := format or formats[0]) not in formats:
        raise Refused(
            fields={"format": f"{kind} is not given as {quoted(format)}, but as {' or '.join(formats)}."}
        )
    is_of_records = kind in RECORDS or kind in OFFICE
    if table and (is_of_records or kind in OF_A_SEASON):
        raise Refused(fields={"table": f"Only an estimate has tables to choose from, and {kind} is not one."})
    declaration = None if is_of_records else DECLARATIONS.get(kind.removesuffix("-found"))
    if declaration and declaration.spans_years:
        year = None
    elif year or not is_of_records:
        year = _season(project, year).year
    wanted = Wanted(project, year, read.find_species(project, species) if species else None)
    if declaration:
        subject = read.find_subject(project, species, year, declaration)
        species, content = (
            subject.species.slug,
            _estimate(read.stored(declaration, subject, fresh=True), table, format),
        )
    else:
        content = _content(wanted, kind, format)
    name = "-".join(str(part) for part in (project.slug, year, species, kind, table) if part)
    return File(f"{name}.{format}", content)


def _season(project: Project, year: int | None) -> Season:
    latest = project.reports.values_list("date__year", flat=True).last()
    seasons = (
        project.seasons.filter(year=year)
        if year
        else project.seasons.filter(year=latest or 0) or project.seasons
    )
    if season := seasons.first():
        return season
    raise Http404(f"{project} has no {f'{year} season' if year else 'seasons yet'}.")


def _content(wanted: Wanted, kind: str, format: str) -> bytes:
    project = wanted.project
    if (kind, format) == ("daily-counts", "json"):
        return _json(fish_counts(wanted))
    if kind not in OF_A_SEASON:
        return _tables(project, {kind: (RECORDS.get(kind) or OFFICE[kind])(wanted)}, format)
    season = _season(project, wanted.year)
    if kind == "archive":
        return pack(project, season.year)
    if kind == "season-report":
        report = season_report(season, wanted.species)
        return _json(report.as_json()) if format == "json" else _tables(project, report.as_tables(), format)
    if format == "xlsx":
        return inseason_workbook(season)
    return _tables(project, {kind: worksheet(season).as_table()}, format)


def _estimate(result: Any, table: str | None, format: str) -> bytes:
    """Unless a table is named, CSV has the first, and the others have them all."""
    declaration = DECLARATIONS[result.name]
    if format == "json" and not table:
        return _json(read.as_json(result))
    every: dict[str, Table] = {
        name: (columns, result.tables[name]) for name, columns in declaration.columns.items()
    }
    every["summary"] = (), [result.summary]
    if table or format == "csv":
        name = table if table == "summary" else declaration.find_table(table)
        every = {name: every[name]}
    return _tables(result.project, every, format)


def _tables(project: Project, tables: dict[str, Table], format: str) -> bytes:
    def labelled(rows: Any) -> Iterator[dict[str, Any]]:
        return (row | {"simulated": True} if project.simulated else row for row in rows)

    if format == "xlsx":
        book = Book()
        for title, (columns, rows) in tables.items():
            book.add_table(title, labelled(rows), columns)
        return book.content()
    [(columns, rows)] = tables.values()
    if format == "csv":
        return to_csv(labelled(rows), columns).encode()
    header, flat = laid_flat(labelled(rows), columns)
    return _json([dict.fromkeys(header) | row for row in flat])


def _json(value: Any) -> bytes:
    return json.dumps(value, cls=DjangoJSONEncoder).encode()
