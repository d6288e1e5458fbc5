"""Keeping every write out of a locked season."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from weirapp.core.errors import Locked
from weirapp.projects.models import Project
from weirapp.projects.record import Record
from weirapp.records.models import SeasonLock


def locked_years(project: Project) -> set[int]:
    return set(SeasonLock.objects.filter(project=project.pk, in_force=True).values_list("year", flat=True))


def refuse_if_locked(project: Project, years: Iterable[int | None]) -> None:
    if found := sorted(locked_years(project).intersection(years)):
        several = len(found) > 1
        raise Locked(
            f"The {', '.join(map(str, found))} season{'s are' if several else ' is'} locked, so nothing was "
            f"changed. A biologist can reopen {'them' if several else 'it'} under Review."
        )


@contextmanager
def sparing_locked_seasons(record: Record, old: Record | None) -> Iterator[None]:
    """Around the write of an office record, inside its transaction."""
    project = record.owner
    years = locked_years(project)
    if (before := record.in_force(project, years)) is None:
        refuse_if_locked(project, {record.scope().year, (old or record).scope().year})
        yield
        return
    yield
    try:
        refuse_if_locked(project, {year for year, *_ in before ^ (record.in_force(project, years) or set())})
    except Locked as refusal:
        raise Locked(f"{refusal.detail} Or add one that begins in a later year.") from refusal
