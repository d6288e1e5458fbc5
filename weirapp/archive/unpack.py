"""Reading an archive, and restoring it through the same write functions as any other entry."""

import csv
import io
import json
import zipfile
import zlib
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date, datetime
from hashlib import sha256
from typing import Any

from django.core.exceptions import ValidationError

from weirapp.archive import tables
from weirapp.archive.office import OFFICE_TABLES
from weirapp.archive.pack import NOT_CARRIED
from weirapp.archive.results import keep_final
from weirapp.core.bulk import insert_all
from weirapp.core.errors import Refused
from weirapp.counts.models import Review
from weirapp.counts.reviews import review_reports
from weirapp.counts.write import write_reports
from weirapp.paper.write import write_paper
from weirapp.projects.models import Project
from weirapp.records.field_write import write_records
from weirapp.records.history import ARCHIVED, Author
from weirapp.records.kinds import KINDS
from weirapp.records.merge import Document
from weirapp.records.models import Change, Source
from weirapp.records.write import delete_record, save_record
from weirapp.review.locking import lock_season

Steps = Callable[[Sequence[Any]], Iterable[Sequence[Any]]]
"""Cuts a long list into those to write at a time."""


class Archive:
    """Its checksums have been verified. Raises Refused."""

    def __init__(self, packed: zipfile.ZipFile) -> None:
        # Someone may have unpacked it, and packed its folder again.
        manifest = min((name for name in packed.namelist() if name.endswith(tables.MANIFEST)), key=len)
        self._packed, self._folder = packed, manifest.removesuffix(tables.MANIFEST)
        with at(tables.CHECKSUMS):
            lines = self._bytes(tables.CHECKSUMS).decode().splitlines()
            self._sums = {name: digest for digest, name in (line.split("  ", 1) for line in lines)}
        for name, digest in self._sums.items():
            if sha256(self._bytes(name)).hexdigest() != digest:
                raise Refused(f"{name} does not match its checksum. It has been changed or damaged.")
        with at(tables.MANIFEST):
            self.manifest = json.loads(self.text(tables.MANIFEST))
            if self.manifest["format"] > tables.FORMAT:
                raise Refused("It was written by a later release of Weir. Upgrade this one first.")

    def _bytes(self, name: str) -> bytes:
        try:
            return self._packed.read(self._folder + name)
        except (KeyError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
            raise Refused(f"{name} is missing or damaged.") from error

    def text(self, name: str) -> str:
        """A table that an earlier release did not have is empty."""
        if name not in self._sums and self._folder + name in self._packed.namelist():
            raise Refused(f"{name} has no checksum.")
        return self._bytes(name).decode() if name in self._sums else ""

    def rows(self, name: str) -> Iterator[tuple[str, dict[str, str]]]:
        csv.field_size_limit(2**24)  # a study's summary, or a day's readings in the history, is one cell
        with at(name):
            rows = list(csv.DictReader(io.StringIO(self.text(name), newline="")))
        for number, row in enumerate(rows, 2):
            yield (
                f"{name}, row {number}",
                {key: str(cell or "").removeprefix("'") for key, cell in row.items()},
            )


@contextmanager
def at(where: str) -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        raise Refused(f"{where}: {' '.join(error.messages)}") from error
    except (ValueError, KeyError, TypeError, AttributeError, csv.Error, RecursionError) as error:
        raise Refused(f"{where}: It is not as Weir writes it. {error}") from error


def restore(project: Project, archive: Archive, author: Author, in_steps: Steps) -> Counter[str]:
    """How many records of each kind it added. Call it inside a write."""
    if project.seasons.exists():
        raise Refused(
            f"An archive is restored whole, and {project} already has seasons. Import it into a new project."
        )
    _history(project, archive, in_steps)
    _settings(project, archive, author)
    added = Counter[str]()
    for table in OFFICE_TABLES.values():
        stored = table.stored(project)
        for where, row in archive.rows(f"records/{table.name}.csv"):
            with at(where):
                values = {
                    name: _value(name, table.fields.get(name), row[name])
                    for name in table.columns
                    if name in row
                }
                save_record(table.filled(project, values, stored.get(table.key(values))), author)
    listed = list(project.seasons.values_list("pk", flat=True))
    for documents, write in ((tables.REPORTS, write_reports), (tables.PAPER_FORMS, write_paper)):
        with at(documents.parts[0].file):
            days = [(date.fromisoformat(day), one) for day, one in _documents(archive, documents).items()]
        for step in in_steps(days):
            write(project, dict(step), author)
        added[documents.layout.noun] = len(days)
    for name, documents in tables.of_field_records().items():
        found = _documents(archive, documents)
        for step in in_steps(list(found.items())):
            write_records(project, KINDS[name], dict(step), author)
        added[name] = sum(not one.get("removed") for one in found.values())
    _arrivals(project, archive, author)
    for season in project.seasons.exclude(pk__in=listed):  # made for a removed record
        with at("records/seasons.csv"):
            delete_record(season, author)
    _locks(project, archive, author)
    return added


def _locks(project: Project, archive: Archive, author: Author) -> None:
    seasons = {season.year: season for season in project.seasons.all()}
    with at(tables.MANIFEST):
        for old in archive.manifest["locks"]:
            filled = {
                slug: {str(date.fromisoformat(day)): int(fish) for day, fish in days.items()}
                for slug, days in old["filled"].items()
            }
            lock = lock_season(seasons[old["year"]], author, filled)
            project.changes.filter(pk=lock.locked_in_id).update(at=datetime.fromisoformat(old["at"]))
            file = tables.RESULTS if lock.year == archive.manifest["year"] else tables.of_a_lock(lock.year)
            keep_final(lock, json.loads(archive.text(file)))


def _value(name: str, field: Any, cell: str) -> Any:
    if field is None or field.is_relation:
        return cell if name == "species" else int(cell) if cell else None
    if field.get_internal_type() in ("JSONField", "BooleanField"):
        return json.loads(cell)
    return field.to_python(cell) if cell or not field.null else None


def _settings(project: Project, archive: Archive, author: Author) -> None:
    """Data that were simulated stay labelled so."""
    with at(tables.MANIFEST):
        given = archive.manifest["project"] | ({"simulated": True} if project.simulated else {})
        for field in project._meta.fields:
            if field.editable and field.name not in ("id", "slug", *NOT_CARRIED):
                blank = (None if field.null else "") if field.blank else field.get_default()
                setattr(project, field.name, field.to_python(given.get(field.name, blank)))
        save_record(project, author)


def _documents(archive: Archive, documents: tables.Documents) -> dict[str, Document]:
    found: dict[str, Document] = defaultdict(dict)
    for part in documents.parts:
        for where, row in archive.rows(f"records/{part.file}"):
            with at(where):
                key, values = part.read(row)
                found[key] |= {
                    path: value for path, value in values.items() if value is not None or path == "removed"
                }
    return found


def _arrivals(project: Project, archive: Archive, author: Author) -> None:
    versions = dict(project.reports.values_list("date", "version"))
    by_source, by_review = defaultdict(list), defaultdict[tuple[str, str], dict[date, int]](dict)
    for where, row in archive.rows("records/arrivals.csv"):
        with at(where):
            day, state = date.fromisoformat(row["date"]), Review.State(row["review"])
            by_source[Source(row["entered_via"])].append(day)
            if state != Review.State.RECEIVED:
                by_review[state, row["review_comment"][:500]][day] = versions[day]
    for source, days in by_source.items():
        project.reports.filter(date__in=days).update(entered_via=source)
    for (word, comment), reviewed in by_review.items():
        review_reports(project, reviewed, word, comment, author)


def _history(project: Project, archive: Archive, in_steps: Steps) -> None:
    if project.changes.filter(kind__startswith=ARCHIVED).exists():  # from a restoring that was undone
        return
    for step in in_steps(list(archive.rows("history.csv"))):
        rows = []
        for where, row in step:
            with at(where):
                before, after = dict(json.loads(row["before"])), dict(json.loads(row["after"]))
                rows.append(
                    {
                        "project_id": project.pk,
                        "kind": (ARCHIVED + row["kind"])[:30],
                        "key": row["key"][:64],
                        "label": row["label"][:200],
                        "action": Change.Action(row["action"]),
                        "source": Source(row["source"]),
                        "reason": f"{f'By {user}. ' if (user := row['user']) else ''}{row['reason']}".strip()[
                            :500
                        ],
                        "before": dict.fromkeys(after) | before,
                        "after": after,
                        "at": datetime.fromisoformat(row["at"]),
                    }
                )
        insert_all(Change, rows)
