"""A snorkel or visual count as a field record."""

from collections.abc import Collection
from datetime import date
from typing import Any

from django.db.models import QuerySet

from weirapp.core.fields import Choice, Field, Text, Whole
from weirapp.core.formats import long_day
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.kinds import CLOSING, DATE, READ_ONLY, Kind, Listed, register, species_problems
from weirapp.records.merge import Document
from weirapp.records.payload import Layout
from weirapp.records.submissions import Oddity
from weirapp.surveys.models import Method, SurveyCount
from weirapp.surveys.reaches import ensure_reaches

MOST_SEEN = 10_000_000
FIELDS: dict[str, Field] = {
    **DATE,
    "species": Text("Species", 40),
    "method": Choice("Method", Method.values),
    "reach": Text("Reach", 40),
    "observer": Text("Observer", 100),
    "fish": Whole("Fish seen", MOST_SEEN),
    "tags_seen": Whole("Tags seen", MOST_SEEN),
    "carcasses": Whole("Carcasses", MOST_SEEN),
    "in_study_area": Whole("In the study area", MOST_SEEN),
    **CLOSING,
}
ONLY_FOR = {"reach": Method.SNORKEL, "tags_seen": Method.SNORKEL, "in_study_area": Method.VISUAL}


class CountKind(Kind):
    name = "survey count"
    model = SurveyCount
    layout = Layout("survey count", FIELDS, READ_ONLY)
    page = "surveys"

    def rows(self, project: Project) -> QuerySet[Any]:
        return project.survey_counts.select_related("species")

    def prepare(self, project: Project, documents: Collection[Document], author: Author) -> None:
        ensure_reaches(project, documents, author)

    def impossibilities(self, document: Document, species: Listed) -> dict[str, str]:
        problems, method = species_problems(document, species, "count"), document.get("method")
        if not method:
            return problems | {"method": "Say whether this is a snorkel or a visual count."}
        for name, own in ONLY_FOR.items():
            if name in document and method != own:
                problems[name] = f"Only a {own} count has this."
        if "fish" not in document:
            if "reach" in document or "tags_seen" not in document:
                problems["fish"] = "Give the number of fish seen, or 0."
            return problems
        if method == Method.SNORKEL and "reach" not in document:
            problems["reach"] = "Say which reach this is."
        for name in ("tags_seen", "in_study_area"):
            if document.get(name, 0) > document["fish"]:
                problems[name] = "This is part of the fish seen, so it cannot be more than they are."
        return problems

    def oddities(self, project: Project, key: str, document: Document) -> list[Oddity]:
        same = {f"{name}__iexact": document.get(name, "") for name in ("method", "reach", "observer")}
        others = project.survey_counts.filter(
            date=document["date"], species__slug=document["species"], **same
        )
        if document.get("removed") or not others.filter(removed=False).exclude(key=key).exists():
            return []
        field = "reach" if "reach" in document else "observer"
        message = f"The day already has a count by this observer{' for this reach' * (field == 'reach')}."
        return [Oddity(f"twice:{field}:{document.get(field)}", field, f"{message} The two will be averaged.")]

    def label(self, document: Document, species: Listed) -> str:
        place = f" in reach {document['reach']}" if "reach" in document else ""
        day = long_day(date.fromisoformat(document["date"]))
        return f"{Method(document['method']).label} count of {species[document['species']]}{place} on {day}"


COUNT = CountKind()
register(COUNT)
