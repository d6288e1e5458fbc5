"""Working a locked season's results out again, from the data as they were when it was locked."""

import math
from collections import defaultdict
from contextlib import suppress
from datetime import date
from typing import Any

from django.db import transaction
from django.db.models import ProtectedError, Q

from weirapp.counts.models import DailyReport
from weirapp.counts.write import write_reports
from weirapp.projects.models import Project
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.records.kinds import KINDS, Kind
from weirapp.records.merge import Document
from weirapp.records.models import Change, SeasonLock
from weirapp.records.write import writing
from weirapp.results.registry import DECLARATIONS
from weirapp.review.locking import work_out
from weirapp.review.rewinding import office_models, standing, undone

TOLERANCE = 1e-6  # Another processor rounds a fit's last digits differently.


def reproduce(lock: SeasonLock) -> list[dict[str, Any]]:
    """A row for each final result. Later changes are undone in a transaction that is never committed."""
    with transaction.atomic():
        with writing(Project.objects.get(pk=lock.project_id)) as changed:
            _rewind(lock)
            again = {(one.name, one.species): one for one in work_out(_project(lock), lock.year)}
            changed.clear()
        transaction.set_rollback(True)
    rows = []
    for final in lock.results:
        result = again.get((final["name"], final["species"]))
        differs = ["all"]
        if result:
            then, now = final["summary"] | final["tables"], result.summary | result.tables
            differs = [name for name in then if not is_same(then[name], now.get(name))]
        rows.append(
            {
                "estimate": final["name"],
                "species": final["species"],
                "same": not differs,
                "differs": differs,
                "method_version_then": final["method_version"],
                "method_version_now": result and result.method_version,
            }
        )
    return rows


def _project(lock: SeasonLock) -> Project:
    return Project.objects.get(pk=lock.project_id)


def _rewind(lock: SeasonLock) -> None:
    project, then = _project(lock), lock.locked_in_id
    later = list(project.changes.filter(pk__gt=then))
    project.locks.update(in_force=False)
    read = {
        kind for declaration in DECLARATIONS.values() for kind in declaration.depends_on
    } & office_models().keys()
    to_undo: dict[str, dict[str, Document]] = defaultdict(lambda: defaultdict(dict))
    for change in later:
        if change.kind in read:
            _undo(change)
        elif change.version:
            is_new = change.kind in KINDS and change.action == Change.Action.ADDED
            to_undo[change.kind][change.key] |= {"removed": True} if is_new else change.before
    project = _project(lock)
    days = {date.fromisoformat(key): was for key, was in to_undo[DailyReport.record_kind].items()}
    write_reports(project, {day: was for day, was in days.items() if day.year <= lock.year}, Author())
    for name, kind in KINDS.items():
        write_records(project, kind, _bearing_on(lock, kind, to_undo[name]), Author())
    in_force = Q(locked_in__lte=then) & (Q(reopened_in=None) | Q(reopened_in__gt=then))
    project.locks.filter(in_force).update(in_force=True)
    project.locks.filter(pk=lock.pk).update(filled={})


def _undo(change: Change) -> None:
    if record := undone(change, [change]):
        record.save()
    elif added := standing(change):
        with suppress(ProtectedError):  # a species or season, which alone is in no figure
            added.delete()


def _bearing_on(lock: SeasonLock, kind: Kind, changes: dict[str, Document]) -> dict[str, Document]:
    """No result rests on a later season, and those may have thousands of records."""
    keys = set(
        kind.model._default_manager.filter(project=lock.project_id, date__year__lte=lock.year).values_list(
            "key", flat=True
        )
    )
    return {
        key: was for key, was in changes.items() if key in keys or was.get("date", "9") < f"{lock.year + 1}"
    }


def is_same(then: Any, now: Any) -> bool:
    """What a later release adds to a result is no difference."""
    if isinstance(then, dict) and isinstance(now, dict):
        return all(is_same(value, now.get(name)) for name, value in then.items())
    if isinstance(then, list) and isinstance(now, list):
        return len(then) == len(now) and all(map(is_same, then, now))
    if isinstance(then, float) and isinstance(now, float | int):
        return math.isclose(then, now, rel_tol=TOLERANCE, abs_tol=TOLERANCE)
    return bool(then == now)
