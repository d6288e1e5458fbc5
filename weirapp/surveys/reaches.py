"""Finding a season's reaches, and adding those that a survey is the first to name."""

import re
from collections.abc import Iterable

from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.merge import Document
from weirapp.records.write import save_record
from weirapp.surveys.models import Reach


def in_order(name: str) -> list[str]:
    """A sort key that puts reach 2 before reach 10."""
    return [part.zfill(20) if part.isdecimal() else part for part in re.split(r"(\d+)", name.casefold())]


def reaches_of(project: Project, year: int) -> dict[str, Reach]:
    """By name in lower case, in order."""
    found = sorted(project.reaches.filter(year=year), key=lambda reach: in_order(reach.name))
    return {reach.name.casefold(): reach for reach in found}


def ensure_reaches(project: Project, documents: Iterable[Document], author: Author) -> None:
    """A new reach lies where it did in the nearest season that has it, and otherwise above the weir."""
    named = {
        (int(one["date"][:4]), one["reach"].casefold()): one["reach"] for one in documents if "reach" in one
    }
    known = list(project.reaches.all()) if named else []
    for (year, key), name in named.items():
        same = [one for one in known if one.name.casefold() == key]
        nearest = min(same, key=lambda one: abs(one.year - year), default=None)
        if not (nearest and nearest.year == year):
            below = bool(nearest and nearest.below_weir)
            save_record(Reach(project=project, year=year, name=name, below_weir=below), author)
