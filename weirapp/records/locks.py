"""Keeping every write out of a locked season."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from weirapp.core.errors import Locked
from weirapp.projects.models import Goal, Project, goal_in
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
    if not isinstance(record, Goal):
        refuse_if_locked(project, {record.scope().year, (old or record).scope().year})
        yield
        return
    # A goal spans seasons, so what matters is whether a locked one is left with the goal that it had.
    before = _goals_of_locked_seasons(project)
    yield
    refuse_if_locked(project, {year for year, *_ in before ^ _goals_of_locked_seasons(project)})


def _goals_of_locked_seasons(project: Project) -> set[tuple[int, int, int, int | None, str]]:
    goals = list(project.goals.all())
    return {
        (year, species, goal.lower, goal.upper, goal.basis)
        for year in locked_years(project)
        for species in {one.species_id for one in goals}
        if (goal := goal_in(year, (one for one in goals if one.species_id == species)))
    }
