"""A tag's history: every capture and sampled fish that bore it, in the projects that a person can see."""

from typing import Any

from django.db.models import Q

from weirapp.projects.access import Access, visible_projects
from weirapp.samples.models import Fish
from weirapp.studies.captures import spellings, with_tags
from weirapp.studies.models import Capture, Event

Row = dict[str, Any]

COLUMNS = (
    *("date", "undated", "project", "species", "study", "event", "place", "gear", "tag", "colour", "new_tag"),
    *("new_colour", "tagged_by", "marks_seen", "marks_given", "sex", "length_mm", "fate", "kind", "id"),
)
MOST_REPLACEMENTS = 5


def history(access: Access, number: str) -> list[Row]:
    """Oldest first. A tag that replaced it, or that it replaced, is followed too."""
    projects = visible_projects(access.user)
    everywhere = Capture.objects.filter(project__in=projects).select_related("project", "species")
    found = {one.pk: one for one in with_tags(everywhere, [number])}
    for _ in range(MOST_REPLACEMENTS):
        before = len(found)
        for one in [one for one in found.values() if one.tag and one.new_tag]:
            same_run = everywhere.filter(project=one.project, species=one.species, date__year=one.date.year)
            found |= {other.pk: other for other in with_tags(same_run, [one.tag, one.new_tag])}
        if len(found) == before:
            break
    sampled = Fish.objects.filter(Q(tag__in=spellings([number])), project__in=projects, removed=False)
    rows = [*map(_of_capture, found.values()), *map(_of_fish, sampled.select_related("project", "species"))]
    return sorted(rows, key=lambda row: (row["date"], row["event"] or 0, bool(row["tag"])))


def _of_capture(one: Capture) -> Row:
    study = {"study__species": one.species, "study__year": one.date.year, "study__number": one.study}
    event = Event.objects.filter(number=one.event, **study).first() or Event()
    return _row(
        one, "capture", place=event.place, gear=event.gear, fate=one.fate or Capture.Fate.RELEASED.value
    )


def _of_fish(one: Fish) -> Row:
    return _row(one, "fish", length_mm=one.metf_mm or one.fl_mm or one.tl_mm, marks_seen=one.marks)


def _row(one: Capture | Fish, kind: str, **own: Any) -> Row:
    row = {name: getattr(one, name, None) for name in COLUMNS} | own
    row |= {"project": one.project.slug, "species": one.species.slug, "kind": kind, "id": one.key}
    row |= {
        "project_name": one.project.name,
        "species_name": one.species.name,
        "undated": bool(row["undated"]),
    }
    return {name: None if value == "" else value for name, value in row.items()}
