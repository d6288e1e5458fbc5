"""A visit to a redd as a field record."""

from collections.abc import Collection
from datetime import date
from typing import Any

from django.db.models import QuerySet

from weirapp.core.fields import Field, Flag, Text
from weirapp.core.formats import long_day
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.kinds import CLOSING, DATE, READ_ONLY, Kind, Listed, register, species_problems
from weirapp.records.merge import Document
from weirapp.records.payload import Layout
from weirapp.records.position import POSITION, position_problems
from weirapp.records.submissions import Oddity
from weirapp.surveys.models import ReddVisit
from weirapp.surveys.reaches import ensure_reaches

FIELDS: dict[str, Field] = {
    **DATE,
    "species": Text("Species", 40),
    "reach": Text("Reach", 40),
    "redd": Text("Redd", 20),
    "gone": Flag("No longer visible"),
    **POSITION,
    "observer": Text("Observer", 100),
    **CLOSING,
}


class ReddKind(Kind):
    name = "redd visit"
    model = ReddVisit
    layout = Layout("redd visit", FIELDS, READ_ONLY)
    page = "redds"

    def rows(self, project: Project) -> QuerySet[Any]:
        return project.redd_visits.select_related("species")

    def prepare(self, project: Project, documents: Collection[Document], author: Author) -> None:
        ensure_reaches(project, documents, author)

    def impossibilities(self, document: Document, species: Listed) -> dict[str, str]:
        needed = {"reach": "Say which reach the redd is in.", "redd": "Give the redd’s number."}
        missing = {name: why for name, why in needed.items() if name not in document}
        return species_problems(document, species, "redd") | missing | position_problems(document)

    def oddities(self, project: Project, key: str, document: Document) -> list[Oddity]:
        reach, redd = document["reach"], document["redd"]
        same = project.redd_visits.filter(reach__iexact=reach, redd__iexact=redd, removed=False)
        same = same.filter(date=document["date"], species__slug=document["species"]).exclude(key=key)
        if document.get("removed") or not same.exists():
            return []
        message = (
            f"Redd {redd} in reach {reach} is already listed on this day. A new redd needs a new number."
        )
        return [Oddity(f"twice:redd:{reach}:{redd}", "redd", message)]

    def label(self, document: Document, species: Listed) -> str:
        day = long_day(date.fromisoformat(document["date"]))
        return f"{species[document['species']]} redd {document['redd']} in reach {document['reach']} on {day}"


REDD = ReddKind()
register(REDD)
