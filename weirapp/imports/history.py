"""The record of each import, as it is kept and as it is told."""

from dataclasses import asdict
from typing import Any

from django.utils import timezone

from weirapp.accounts.models import User
from weirapp.imports.findings import Options
from weirapp.imports.models import Import
from weirapp.imports.outcome import Outcome
from weirapp.projects.models import Project

NOTES_KEPT = 500


class Overtaken(Exception):
    """Another worker has taken this import over, so this one's work is thrown away."""


def last_change(project: Project) -> int:
    return project.changes.values_list("pk", flat=True).first() or 0


def changes_since(project: Project, before: int) -> list[int] | None:
    """No one else writes to a project during a write, so the changes between these two are all its own."""
    return [before + 1, last] if (last := last_change(project)) > before else None


def options_json(options: Options) -> dict[str, Any]:
    return {name: value for name, value in asdict(options).items() if value and name != "dry_run"}


def outcome_json(outcome: Outcome) -> dict[str, Any]:
    more = len(outcome.notes) - NOTES_KEPT
    notes = outcome.notes[:NOTES_KEPT] + [f"…and {more:,} more."] * (more > 0)
    return asdict(outcome) | {"sentence": outcome.sentence, "notes": notes}


def finish(record: Import, **values: Any) -> None:
    """Raises Overtaken unless this is still the run that the record waits for."""
    values["at"] = timezone.now()
    if not Import.objects.filter(pk=record.pk, attempt=record.attempt, status=record.status).update(**values):
        raise Overtaken
    for name, value in values.items():
        setattr(record, name, value)


def log_import(
    project: Project,
    record: Import | None,
    names: list[str],
    options: Options,
    user: User | None,
    before: int,
    outcome: Outcome,
) -> None:
    """Call it inside the import's transaction. A command that changed nothing leaves no record."""
    changes = changes_since(project, before)
    if record or changes:
        record = record or project.imports.create(user=user, names=names, options=options_json(options))
        outcome.id = record.pk
        done = {"status": Import.Status.IMPORTED, "imported_at": timezone.now()}
        finish(record, **done, changes=changes, outcome=outcome_json(outcome))
        record.files.all().delete()
