"""What an archive says of itself: its opening page, and the meaning of every column."""

from collections.abc import Iterator
from typing import Any

from django.db import models

from weirapp.archive import tables
from weirapp.archive.office import OFFICE_TABLES
from weirapp.core import fields as kinds
from weirapp.projects.models import Project

COLUMNS = ("file", "column", "type", "unit", "values", "meaning")
MEANINGS = {
    "id": "The record’s own id",
    "date": "The day, at the site",
    "year": "The season",
    "species": "A slug in species.csv",
    "study": "The study’s number within its species and year",
    "part": "The id of the period or outage, or the time of the reading as HHMM",
    "entered_via": "How the report’s first version came",
    "review": "The office’s word on the report as it stands",
    "review_comment": "The reviewer’s comment",
    "at": "When the change was made, with its offset from UTC",
    "user": "Who made it. Blank for a command",
    "kind": "The kind of record changed",
    "key": "The record’s id or date",
    "label": "The record in words",
    "action": "Added, changed or removed",
    "version": "The version that it made",
    "source": "How it reached the database",
    "reason": "Why",
    "before": "The changed fields as they were, as JSON",
    "after": "The changed fields as they became, as JSON",
}
TYPES: tuple[tuple[Any, str], ...] = (
    (kinds.Whole | models.IntegerField, "whole number"),
    (kinds.Measure | models.FloatField, "number"),
    (kinds.Day | models.DateField, "date"),
    (kinds.Clock, "time"),
    (kinds.Flag | models.BooleanField, "true or false"),
    (models.JSONField, "JSON"),
)
README = """\
{name}: records through the {year} season{simulated}
{description}
This is a Weir season archive, format {format}. Earlier seasons are in it because projections rest on them.

records/           One CSV file for each table
history.csv        Every change: who, when, why, and the values before and after
results.json       The {year} estimates, each with the version of its method
final-results/     Those of any earlier season that is locked
dictionary.csv     The type, unit and meaning of every column
weir-archive.json  The project's settings, and its locked seasons
SHA256SUMS         Check the files with: sha256sum -c SHA256SUMS

The files are UTF-8, with commas between cells. Dates are YYYY-MM-DD. A blank is no record, and never a zero.
Text that begins with = + - @ or ' has a ' put before it, so that no spreadsheet runs it. Take that one off.
Where a day has counting periods, its count is their sum, with a one-minute count multiplied by 15.
A record marked as removed is in no result. Entries that were waiting for review are not here.

To restore it, import the ZIP file into a project that has no seasons:

    weir import_data FILE.zip --project SLUG
"""


def readme(project: Project, year: int) -> str:
    return README.format(
        name=project.name,
        year=year,
        simulated=" (SIMULATED DATA)" * project.simulated,
        description=f"\n{project.description}\n" * bool(project.description),
        format=tables.FORMAT,
    )


def rows() -> Iterator[dict[str, Any]]:
    for table in OFFICE_TABLES.values():
        for name in table.columns:
            yield _of_office(name, table.fields.get(name)) | {"file": f"records/{table.name}.csv"}
    for documents in (tables.REPORTS, tables.PAPER_FORMS, *tables.of_field_records().values()):
        for part in documents.parts:
            for name in part.columns:
                yield _of_field(name, part.fields.get(name)) | {"file": f"records/{part.file}"}
    for file, columns in (("records/arrivals.csv", tables.ARRIVALS), ("history.csv", tables.HISTORY)):
        yield from (_of_field(name, None) | {"file": file} for name in columns)


def _type(field: Any) -> str:
    return next((name for kind, name in TYPES if isinstance(field, kind)), "text")


def _of_office(name: str, field: Any) -> dict[str, Any]:
    if field is None or field.is_relation:
        return _of_field(name, None)
    return {
        "column": name,
        "type": _type(field),
        "values": " | ".join(str(value) for value, _ in field.choices or ()),
        "meaning": f"{field.verbose_name[0].upper()}{field.verbose_name[1:]}. {field.help_text}".strip(". "),
    }


def _of_field(name: str, field: kinds.Field | None) -> dict[str, Any]:
    if field is None or name == "species":
        kind = {"date": "date", "year": "whole number", "study": "whole number"}.get(name, "text")
        return {"column": name, "type": kind, "meaning": MEANINGS[name]}
    implied = getattr(field, "implied", None) or ([field.blank] if field.blank is not None else [])
    return {
        "column": name,
        "type": _type(field),
        "unit": getattr(field, "unit", None),
        "values": " | ".join(getattr(field, "options", ())),
        "meaning": field.label + (f". Blank means {str(implied[0]).lower()}" if len(implied) == 1 else ""),
    }
