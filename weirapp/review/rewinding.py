"""Rebuilding an office record, as it once was, from the change log."""

from collections.abc import Iterable
from typing import Any

from django.apps import apps
from django.db.models import Field, Model

from weirapp.accounts.models import User
from weirapp.core.errors import Refused
from weirapp.projects.models import Project
from weirapp.projects.record import Record
from weirapp.records.merge import Document, patched
from weirapp.records.models import Change
from weirapp.records.write import record_document


def office_models() -> dict[str, type[Record]]:
    return {model.record_kind: model for model in apps.get_models() if issubclass(model, Record)}


def standing(change: Change) -> Record | None:
    return office_models()[change.kind]._default_manager.filter(pk=change.key).first()


def undone(change: Change, newest_first: Iterable[Change]) -> Record | None:
    """The record that `change` is about, unsaved, without those changes. None if they made it."""
    record = standing(change)
    document = record_document(record) if record else {}
    for one in newest_first:
        document = patched(document, one.before)
    if not document:
        return None
    record = record or office_models()[change.kind]()
    record.pk = int(change.key)
    for field in record._meta.fields:
        if field.name == "project":
            setattr(record, field.name, change.project)
        elif field.editable and not field.primary_key:
            setattr(record, field.name, _value(field, document, record, change.project))
    return record


def _value(field: Field[Any, Any], document: Document, record: Record, project: Project) -> Any:
    if field.name not in document:
        return (None if field.null else "") if field.blank else field.get_default()
    logged = document[field.name]
    if not field.is_relation:
        return field.to_python(logged)
    current = getattr(record, field.name, None)
    return current if current is not None and str(current) == logged else _named(field, logged, project)


def _named(field: Any, name: str, project: Project) -> Model:
    """The log knows a related record by its name, which may have changed since."""
    model = field.related_model
    if model is User:
        found = list(User.objects.filter(username=name))
    else:
        listed = list(model._default_manager.filter(project=project))
        once = set(
            project.changes.filter(kind=model.record_kind, after__name=name).values_list("key", flat=True)
        )
        found = [one for one in listed if str(one) == name] or [one for one in listed if str(one.pk) in once]
    if len(found) != 1:
        raise Refused(f"It belongs to “{name}”, and the project has {len(found) or 'none'} of that name now.")
    return found[0]
