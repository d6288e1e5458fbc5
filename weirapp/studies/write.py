"""The write functions for studies and their events."""

from collections.abc import Iterable

from django.db.models import Max

from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.merge import Document
from weirapp.records.structure import save_in_season
from weirapp.records.write import delete_record, save_record, writing
from weirapp.studies.models import Event, Study


def save_study(study: Study, author: Author) -> Study:
    """A new study without a number gets the run's next."""
    with writing(study.project):
        if study.number is None:
            others = study.species.studies.filter(year=study.year)
            study.number = (others.aggregate(last=Max("number"))["last"] or 0) + 1
        return save_in_season(study, author)


def remove_study(study: Study, author: Author) -> None:
    """With its events. Captures, or its being the official escapement, refuse it."""
    with writing(study.project):
        study.check_removable()
        for event in study.events.all():
            delete_record(event, author)
        delete_record(study, author)


def next_event(study: Study, number: int | None = None) -> Event:
    """Unsaved. Only the first is taken to be for marking."""
    number = number or (study.events.aggregate(last=Max("number"))["last"] or 0) + 1
    role = Event.Role.MARK if number == 1 else Event.Role.RECAPTURE
    return Event(project=study.project, study=study, number=number, role=role)


def ensure_events(project: Project, captures: Iterable[Document], author: Author) -> None:
    named = {(one["species"], int(one["date"][:4]), one.get("study", 1), one["event"]) for one in captures}
    for slug, year, number, event in sorted(named):
        study = project.studies.filter(species__slug=slug, year=year, number=number).first() or save_record(
            Study(project=project, species=project.species.get(slug=slug), year=year, number=number), author
        )
        if not study.events.filter(number=event).exists():
            save_record(next_event(study, event), author)
