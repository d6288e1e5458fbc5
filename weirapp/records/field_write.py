"""The one function that writes field records, whether one fish from a phone or a season's from a file."""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from weirapp.core.bulk import Row, insert_all, update_all
from weirapp.core.converters import FIRST_YEAR
from weirapp.core.errors import Refused
from weirapp.core.formats import long_day
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.kinds import Kind, Listed
from weirapp.records.locks import refuse_if_locked
from weirapp.records.merge import Document, patched
from weirapp.records.models import Change
from weirapp.records.structure import ensure_seasons
from weirapp.records.write import Written, switch_on, writing

KEYS_PER_QUERY = 900


class RecordsRefused(Refused):
    def __init__(self, problems: Mapping[str, Mapping[str, str]]) -> None:
        super().__init__(fields=next(iter(problems.values())))
        self.by_key = problems


@dataclass(frozen=True)
class _Revision:
    key: str
    old: Any
    before: Document
    after: Document

    @property
    def version(self) -> int:
        return self.old.version + 1 if self.old else 1


def write_records(
    project: Project, kind: Kind, changes: Mapping[str, Document], author: Author, new: Container[str] = ()
) -> Written[str]:
    """Apply changes by id, all or none. Paths left out keep their values, and None blanks one.

    `new` are ids that the caller has found to be unused, in this same write.
    """
    written, revisions, problems = Written[str](), [], {}
    with writing(project) as changed:
        species, today = {one.slug: one for one in project.species.all()}, project.today()
        stored = {
            row.key: row
            for keys in _batches([key for key in changes if key not in new])
            for row in kind.rows(project).filter(key__in=keys).order_by()  # or SQLite walks them all by date
        }
        for key, edits in changes.items():
            before = kind.document(stored[key]) if key in stored else {}
            after = kind.completed(patched(before, edits), species)
            if after == before:
                written.unchanged.append(key)
            elif found := problems_with(kind, after, species, today):
                problems[key] = found
            else:
                (written.changed if before else written.added).append(key)
                revisions.append(_Revision(key, stored.get(key), before, after))
        if problems:
            raise RecordsRefused(problems)
        if revisions:
            years = years_of(*(one.after for one in revisions))
            refuse_if_locked(project, years | years_of(*(one.before for one in revisions)))
            ensure_seasons(project, years, author)
            if live := [one.after for one in revisions if not one.after.get("removed")]:
                switch_on(project, kind.feature, author)
                kind.prepare(project, live, author)
            _save(project, kind, revisions, species, author)
        for revision in revisions:
            changed |= kind.scopes(revision.after)
            if revision.before:
                changed |= kind.scopes(revision.before)
    return written


def years_of(*documents: Document) -> set[int]:
    return {int(day[:4]) for day in {one["date"] for one in documents if "date" in one}}


def problems_with(kind: Kind, document: Document, species: Listed, today: date) -> dict[str, str]:
    problems = kind.impossibilities(document, species)
    if "date" not in document:
        problems["date"] = f"Give the date of the {kind.layout.noun}."
    elif (day := date.fromisoformat(document["date"])) > today:
        problems["date"] = f"{long_day(day)} has not come yet at the site."
    elif day.year < FIRST_YEAR:
        problems["date"] = f"Records cannot be older than {FIRST_YEAR}."
    return problems


def _save(project: Project, kind: Kind, revisions: list[_Revision], species: Listed, author: Author) -> None:
    def columns(revision: _Revision) -> Row:
        return {
            **kind.columns(revision.after, species),
            "project_id": project.pk,
            "key": revision.key,
            "version": revision.version,
            "updated_by_id": author.user and author.user.pk,
        }

    update_all(kind.model, [{"id": one.old.pk, **columns(one)} for one in revisions if one.old])
    insert_all(kind.model, [columns(one) for one in revisions if not one.old])
    for batch in _batches(revisions) if kind.layout.groups else ():
        documents = {one.key: one.after for one in batch}
        ids = kind.rows(project).filter(key__in=documents).order_by().values_list("key", "pk")
        kind.save_parts({pk: documents[key] for key, pk in ids}, species)
    log = [
        author.change(
            one.before if one.old else None,
            one.after,
            project_id=project.pk,
            kind=kind.name,
            key=one.key,
            label=kind.label(one.after, species)[:200],
            version=one.version,
        )
        for one in revisions
    ]
    insert_all(Change, log)


def _batches(items: Sequence[Any]) -> Iterator[Sequence[Any]]:
    return (items[at : at + KEYS_PER_QUERY] for at in range(0, len(items), KEYS_PER_QUERY))
