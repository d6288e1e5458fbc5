"""Undoing an import. What someone has changed since is kept, and listed."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet

from weirapp.accounts.models import User
from weirapp.core.bulk import with_room_to_write, without_collecting
from weirapp.core.errors import Locked, Refused
from weirapp.core.formats import long_day, plural, year_spans
from weirapp.counts.document import document_of, reports_with_parts
from weirapp.counts.models import DailyReport
from weirapp.counts.rules import impossibilities
from weirapp.counts.write import write_reports
from weirapp.imports import history, progress
from weirapp.imports.findings import listing
from weirapp.imports.models import Import
from weirapp.loggers.day import LOGGER_DAY
from weirapp.projects.models import Project, Season, Species
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.records.kinds import KINDS, Kind
from weirapp.records.merge import Document, patched
from weirapp.records.models import Change, Source
from weirapp.records.write import delete_record, record_document, save_record, writing
from weirapp.review.rewinding import office_models, standing, undone
from weirapp.streams.models import FrozenYear
from weirapp.streams.survey import SURVEY

KEPT_SHOWN = 50


@dataclass
class _Made:
    """What an import did to one record."""

    is_added: bool
    before: Document = field(default_factory=dict)
    after: Document = field(default_factory=dict)

    def back(self, current: Document) -> Document:
        """For the fields that still stand as it left them."""
        return {path: self.before[path] for path, value in self.after.items() if current.get(path) == value}

    def is_edited(self, current: Document) -> bool:
        return any(current.get(path) not in (value, self.before[path]) for path, value in self.after.items())


def undo_import(record: Import, user: User | None = None) -> dict[str, Any]:
    """All or nothing. Raises Refused."""
    project, kept = record.project, list[str]()
    author = Author(user, Source.IMPORT, f"Undid the import of {listing(record.names, 3)}")
    with without_collecting(), with_room_to_write(), writing(project):
        if not record.changes or Import.objects.filter(pk=record.pk, undo_changes__isnull=False).exists():
            raise Refused("There is nothing to undo: it changed nothing, or has been undone.")
        before = history.last_change(project)
        by_kind = _by_record(record.logged())
        _refuse_if_built_on(record, by_kind)
        _refuse_if_frozen_since(record, by_kind.get(SURVEY.name, {}))
        for name, made in by_kind.items():
            kept += (
                _reports(project, made, author)
                if name not in KINDS
                else _records(project, KINDS[name], made, author)
            )
        kept += _office_records(record, author)
        changes = history.changes_since(project, before)
        number = project.changes.filter(pk__gt=before).count()
        more = len(kept) - KEPT_SHOWN
        done = {
            "changes": number,
            "kept": kept[:KEPT_SHOWN] + [f"…and {more:,} more."] * (more > 0),
            "sentence": f"Undone, in {plural(number, 'change')}. The change log keeps what it held.",
        }
        history.finish(
            record, status=Import.Status.UNDONE, undo_changes=changes or [0, 0], undone_by=user, undoing=done
        )
    return done


def edited_since(record: Import) -> int:
    """How many of its records someone has changed since."""
    if not record.changes:
        return 0
    later = record.project.changes.filter(pk__gt=record.changes[1], key__in=record.logged().values("key"))
    own = {*record.logged().filter(key__in=later.values("key")).values_list("kind", "key")}
    return len(own & {*later.values_list("kind", "key")})


def _refuse_if_built_on(record: Import, by_kind: dict[str, dict[str, _Made]]) -> None:
    """Undoing the later one afterwards would bring this one's values back."""
    after = record.changes[1]
    for later in record.project.imports.filter(status=Import.Status.IMPORTED, changes__0__gt=after):
        shared = _by_record(later.logged().filter(key__in=record.logged().values("key")))
        for kind, theirs in shared.items():
            is_by_field = kind in (DailyReport.record_kind, LOGGER_DAY.name)
            ours = by_kind.get(kind, {})
            if any(
                not is_by_field or ours[key].after.keys() & theirs[key].after.keys()
                for key in ours.keys() & theirs
            ):
                raise Refused(
                    f"Import {later.pk}, of {listing(later.names, 3)}, has since changed some of what "
                    "this one brought. Undo that one first."
                )


def _refuse_if_frozen_since(record: Import, surveys: dict[str, _Made]) -> None:
    """Their figures could no longer be traced to surveys."""
    if not surveys:
        return
    project = record.project
    since = project.changes.filter(kind=FrozenYear.record_kind, pk__gt=record.changes[1]).values_list(
        "key", flat=True
    )
    frozen = {*project.frozen_years.filter(pk__in=[*map(int, since)]).values_list("species", "year")}
    own = project.stream_surveys.order_by().values_list("key", "species", "date__year") if frozen else ()
    if years := {year for key, species, year in own if key in surveys and (species, year) in frozen}:
        raise Refused(
            f"The index of {year_spans(years)} has since been frozen on its surveys. Reopen that first."
        )


def _by_record(logged: QuerySet[Change]) -> dict[str, dict[str, _Made]]:
    found: dict[str, dict[str, _Made]] = defaultdict(dict)
    changes = logged.filter(kind__in=[DailyReport.record_kind, *KINDS]).order_by("pk")
    for kind, key, action, before, after in changes.values_list(
        "kind", "key", "action", "before", "after"
    ).iterator():
        made = found[kind].setdefault(key, _Made(action == Change.Action.ADDED))
        made.before, made.after = before | made.before, made.after | after
    return found


def _reports(project: Project, made: dict[str, _Made], author: Author) -> Iterator[str]:
    species = {one.slug: one for one in project.species.all()}
    for keys in progress.in_steps(progress.WRITING, sorted(made)):
        changes = {}
        for report in reports_with_parts(project).filter(date__range=(keys[0], keys[-1])):
            if one := made.get(report.date.isoformat()):
                current = document_of(report, species.values())
                back = one.back(current)
                if one.is_edited(current) and any("." in path for path in patched(current, back)):
                    # A count that is kept is still of a partly counted day.
                    back = {
                        path: was
                        for path, was in back.items()
                        if not path.startswith(("condition", "outages."))
                    }
                if impossibilities(patched(current, back), species):
                    yield f"Report for {long_day(report.date)}: all of it, as a later change rests on it."
                    continue
                changes[report.date] = back
                if one.is_edited(current):
                    yield f"Report for {long_day(report.date)}: what was changed since."
        write_reports(project, changes, author)


def _records(project: Project, kind: Kind, made: dict[str, _Made], author: Author) -> Iterator[str]:
    species = {one.slug: one for one in project.species.all()}
    for keys in progress.in_steps(progress.WRITING, list(made)):
        changes = {}
        for row in kind.rows(project).filter(key__in=keys).order_by():
            one, current = made[row.key], kind.document(row)
            back, is_new = one.back(current), one.is_added or bool(one.before.get("removed"))
            if is_new and current.get("removed"):
                continue
            if is_new and current == patched({} if one.is_added else current, one.after):
                changes[row.key] = {"removed": True}
                continue
            if is_new:  # a logger's day may have gained a later download's readings
                back = {path: was for path, was in back.items() if kind is LOGGER_DAY and "." in path}
            if not kind.impossibilities(patched(current, back), species):
                changes[row.key] = back
            if is_new or one.is_edited(current) or row.key not in changes:
                yield f"{kind.label(current, species)}: what was changed since."
        write_records(project, kind, changes, author)


def _office_records(record: Import, author: Author) -> Iterator[str]:
    """Newest first, and seasons last, so that a record goes before what it refers to."""
    changes, in_use = list(record.logged().filter(kind__in=office_models())), None
    made = (one for one in changes if one.action == Change.Action.ADDED and one.kind != Species.record_kind)
    added = {(one.kind, one.key): one for one in made}
    for one in reversed(changes):  # a new record goes or stays whole, but a species forgets its file's site
        if (first := added.get((one.kind, one.key))) and first is not one:
            first.after = patched(first.after, one.after)
    changes = [one for one in changes if added.get((one.kind, one.key), one) is one]
    for change in sorted(
        changes, key=lambda change: change.kind in (Season.record_kind, Species.record_kind)
    ):
        if (now := standing(change)) is None:
            continue
        related = {one.name for one in now._meta.fields if one.is_relation}
        current = record_document(now)
        same = {name for name, value in change.after.items() if name in related or current.get(name) == value}
        is_added = change.action == Change.Action.ADDED
        try:
            if not is_added:
                change.before = {name: change.before[name] for name in same}
                save_record(undone(change, [change]) or now, author)
            if same != change.after.keys() or (is_added and current.keys() - same):
                yield f"{change.label}: what was changed since."
            elif is_added:
                if isinstance(now, Season):
                    in_use = _years_in_use(record.project) if in_use is None else in_use
                if not (isinstance(now, Season) and now.year in (in_use or ())):
                    delete_record(now, author)
        except Locked:
            raise
        except (ValidationError, Refused):
            yield f"{change.label}: it is still needed by other records, or by their history."


def _years_in_use(project: Project) -> set[int | None]:
    years: set[int | None] = set()
    for model in office_models().values():
        if (
            model is not Season
            and model.needs_season
            and any(one.name == "project" for one in model._meta.fields)
        ):
            years |= {one.scope().year for one in model._default_manager.filter(**{"project": project})}
    return years
