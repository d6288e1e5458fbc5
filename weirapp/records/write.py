"""The write functions for office records: validate, save, keep history, outdate results."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from datetime import date, time
from types import MappingProxyType
from typing import Generic, TypeVar

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Model, ProtectedError

from weirapp.core.bulk import Row, insert_all
from weirapp.projects.models import Project, Species
from weirapp.projects.record import Record, Scope
from weirapp.records.history import Author
from weirapp.records.locks import sparing_locked_seasons
from weirapp.records.merge import Document
from weirapp.records.models import Change, Submission
from weirapp.results.outdate import outdate

R = TypeVar("R", bound=Record)
Key = TypeVar("Key")


@dataclass
class Written(Generic[Key]):
    """What a write of many records did to each."""

    added: list[Key] = field(default_factory=list)
    changed: list[Key] = field(default_factory=list)
    unchanged: list[Key] = field(default_factory=list)


_changed: ContextVar[Mapping[int, set[Scope]]] = ContextVar("changed", default=MappingProxyType({}))


@contextmanager
def writing(project: Project) -> Iterator[set[Scope]]:
    """A transaction in which no one else writes to this project. Add what it changes to the set it gives.

    Results are outdated once, as the outermost of these blocks ends, however many records were written.
    """
    with transaction.atomic():
        if project.pk in _changed.get():
            yield _changed.get()[project.pk]
            return
        Project.objects.select_for_update(no_key=True).filter(pk=project.pk).values_list("pk").first()
        scopes: set[Scope] = set()
        token = _changed.set({**_changed.get(), project.pk: scopes})
        try:
            yield scopes
        finally:
            _changed.reset(token)
        if scopes:
            outdate(project, scopes)


def save_record(record: R, author: Author) -> R:
    """Raises ValidationError or Locked. Saving a record as it already stands leaves no trace."""
    with writing(record.owner) as changed:
        old = type(record)._default_manager.filter(pk=record.pk).first()
        record.full_clean()
        before, after = record_document(old) if old else None, record_document(record)
        if before != after:
            with sparing_locked_seasons(record, old):
                record.save(update_fields=_editable_fields(record) if old else None)
            _log(record, before, after, author)
            changed |= {record.scope(), (old or record).scope()}
            switch_on(record.owner, record.feature, author)
    return record


def save_all(project: Project, records: Sequence[Record], author: Author) -> Written[Record]:
    """`save_record` for hundreds of one kind that is of no season. The caller keeps them distinct."""
    written = Written[Record]()
    if not records:
        return written
    with writing(project) as changed:
        stored, first = type(records[0])._default_manager, records[0]
        related = [field.name for field in first._meta.fields if field.is_relation]
        old = stored.select_related(*related).in_bulk([record.pk for record in records if record.pk])
        before = {pk: record_document(record) for pk, record in old.items()}
        for record in records:
            record.clean_fields(exclude=related)
            record.clean()
            if record.pk is None:
                written.added.append(record)
            elif before[record.pk] == record_document(record):
                written.unchanged.append(record)
            else:
                written.changed.append(record)
                record.save()
        stored.bulk_create(written.added)
        if saved := written.added + written.changed:
            log = (_entry(one, before.get(one.pk), record_document(one), author) for one in saved)
            insert_all(Change, [{**entry, "project_id": project.pk} for entry in log])
            changed |= {record.scope() for record in saved}
            switch_on(project, first.feature, author)
    return written


def switch_on(project: Project, feature: str, author: Author) -> None:
    """So that no record is stored where no page shows it. Call it inside a write."""
    if feature and not (stored := Project.objects.get(pk=project.pk)).uses(feature):
        setattr(stored, feature, True)
        save_record(stored, author)
        setattr(project, feature, True)


def delete_record(record: Record, author: Author) -> None:
    """The change log keeps everything that the record held."""
    with writing(record.owner) as changed:
        record.check_removable()
        if isinstance(record, Species):
            _refuse_if_awaited(record)
        _log(record, record_document(record), None, author)
        try:
            with sparing_locked_seasons(record, None):
                record.delete()
        except ProtectedError as error:
            users = sorted({str(other._meta.verbose_name_plural) for other in error.protected_objects})
            raise ValidationError(f"{record} cannot be removed, as it has {' and '.join(users)}.") from error
        changed.add(record.scope())


def _refuse_if_awaited(species: Species) -> None:
    """A report can be settled without one of its species. A fish or a party cannot."""
    waiting = species.project.submissions.filter(status__in=Submission.WAITING).exclude(kind="report")
    for changes in waiting.values_list("changes", flat=True):
        if any(f".{species.slug}." in path or value == species.slug for path, value in changes.items()):
            raise ValidationError(f"{species} cannot be removed while an entry for it waits under Review.")


def _log(record: Record, before: Document | None, after: Document | None, author: Author) -> None:
    record.owner.changes.create(**_entry(record, before, after, author))


def _entry(record: Record, before: Document | None, after: Document | None, author: Author) -> Row:
    return author.change(before, after, kind=record.record_kind, key=record.pk, label=str(record)[:200])


def _editable_fields(record: Record) -> list[str]:
    return [field.name for field in record._meta.fields if field.editable and not field.primary_key]


def record_document(record: Record) -> Document:
    values = {name: getattr(record, name) for name in _editable_fields(record) if name != "project"}
    return {
        name: str(value) if isinstance(value, Model | date | time) else value
        for name, value in values.items()
        if value not in (None, "")
    }
