"""Writing a project's records through one season as a ZIP file of plain text."""

import io
import json
import zipfile
from collections.abc import Iterable, Iterator
from datetime import date
from hashlib import sha256
from typing import Any

from django.utils import timezone

from weirapp.archive import dictionary, tables
from weirapp.archive.office import OFFICE_TABLES
from weirapp.archive.results import results_of
from weirapp.core.spreadsheet import to_csv
from weirapp.counts.document import document_of, reports_with_parts
from weirapp.counts.models import DailyReport, Review
from weirapp.counts.reviews import review_json
from weirapp.projects.models import Membership, Project
from weirapp.records.history import ARCHIVED
from weirapp.records.kinds import KINDS
from weirapp.records.locks import locked_years
from weirapp.records.merge import Document
from weirapp.records.write import record_document, writing

NOT_CARRIED = ("is_demo",)


def pack(project: Project, year: int) -> bytes:
    results_of(project, year)  # so that little is left to work out while writers wait
    with writing(project):  # every file is then of one moment
        files = {
            "README.txt": dictionary.readme(project, year),
            tables.MANIFEST: _json(_manifest(project, year)),
            "dictionary.csv": to_csv(dictionary.rows(), dictionary.COLUMNS),
            **{f"records/{name}": text for name, text in _records(project, year)},
            "history.csv": to_csv(_history(project, year), tables.HISTORY),
            tables.RESULTS: _json(results_of(project, year)),
            **{
                tables.of_a_lock(locked): json.dumps(results_of(project, locked), ensure_ascii=False)
                for locked in sorted(locked_years(project))
                if locked < year
            },
        }
    contents = {name: text.encode() for name, text in files.items()}
    sums = "".join(f"{sha256(content).hexdigest()}  {name}\n" for name, content in contents.items())
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in (contents | {tables.CHECKSUMS: sums.encode()}).items():
            packed.writestr(name, content)
    return file.getvalue()


def _json(value: Any) -> str:
    return json.dumps(value, indent=1, ensure_ascii=False) + "\n"


def _manifest(project: Project, year: int) -> dict[str, Any]:
    locks = project.locks.filter(in_force=True, year__lte=year).order_by("year")
    settings = {name: value for name, value in record_document(project).items() if name not in NOT_CARRIED}
    return {
        "format": tables.FORMAT,
        "year": year,
        "made_at": timezone.now().isoformat(timespec="seconds"),
        "project": settings,
        "locks": [
            {"year": one.year, "at": one.locked_in.at.isoformat(), "filled": one.filled} for one in locks
        ],
    }


def _records(project: Project, year: int) -> Iterator[tuple[str, str]]:
    for table in OFFICE_TABLES.values():
        as_json = [name for name, field in table.fields.items() if field.get_internal_type() == "JSONField"]
        rows = table.rows(project, range(year + 1))
        dumped = (row | {name: json.dumps(row[name], ensure_ascii=False) for name in as_json} for row in rows)
        yield f"{table.name}.csv", to_csv(dumped, table.columns)
    species, through = list(project.species.all()), {"date__lte": date(year, 12, 31)}
    reports = reports_with_parts(project).filter(**through).select_related("review__user")
    held = {report: document for report in reports if (document := document_of(report, species))}
    yield from _parts(tables.REPORTS, [(str(report.date), document) for report, document in held.items()])
    yield "arrivals.csv", to_csv(map(_arrival, held), tables.ARRIVALS)
    forms = project.paper_forms.filter(**through)
    yield from _parts(tables.PAPER_FORMS, [(str(form.date), form.values) for form in forms])
    for name, documents in tables.of_field_records().items():
        kind = KINDS[name]
        stored = kind.rows(project).filter(**through).order_by("pk").iterator(2000)
        yield from _parts(documents, [(row.key, kind.document(row)) for row in stored])


def _parts(documents: tables.Documents, held: list[tuple[str, Document]]) -> Iterator[tuple[str, str]]:
    return ((part.file, to_csv(part.rows(held), part.columns)) for part in documents.parts)


def _arrival(report: DailyReport) -> dict[str, Any]:
    review = review_json(report)
    comment = None if review["changed_since"] else review["comment"]
    return dict(
        zip(tables.ARRIVALS, (report.date, report.entered_via, review["state"], comment), strict=True)
    )


def _history(project: Project, year: int) -> Iterable[dict[str, Any]]:
    """Who is in the project is for its managers alone."""
    later = {
        key
        for kind in KINDS.values()
        for key in kind.rows(project).filter(date__year__gt=year).values_list("key", flat=True)
    }
    changes = project.changes.exclude(kind=Membership.record_kind).order_by("pk")
    for change in changes.values(
        "user__username", *(name for name in tables.HISTORY if name != "user")
    ).iterator():
        kind = change["kind"].removeprefix(ARCHIVED)
        is_by_day = kind in (DailyReport.record_kind, Review.record_kind)
        if change["key"] not in later and not (is_by_day and change["key"][:4] > str(year)):
            dumped = {name: json.dumps(change[name], ensure_ascii=False) for name in ("before", "after")}
            own = {"user": change.pop("user__username"), "kind": kind, "at": change["at"].isoformat()}
            yield change | dumped | own
