"""A fishing party as a field record."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from django.db.models import Prefetch, QuerySet

from weirapp.core.bulk import insert_all
from weirapp.core.fields import Choice, Field, Flag, Measure, Text, Whole
from weirapp.core.formats import fish, long_day
from weirapp.interviews.models import ONE_EACH, Catch, Gear, Interview, Place
from weirapp.projects.models import Project
from weirapp.projects.record import Scope
from weirapp.records.kinds import CLOSING, DATE, READ_ONLY, Kind, Listed, register
from weirapp.records.merge import Document, entries
from weirapp.records.payload import Layout
from weirapp.records.submissions import Oddity

FIELDS: dict[str, Field] = {
    **DATE,
    "gear": Choice("Gear", Gear.values),
    "place": Choice("Place", Place.values),
    "missed": Flag("Missed"),
    "people": Whole("People", 500),
    "hours": Measure("Hours", 0, 1000, "hours"),
    "interviewer": Text("Interviewer", 100),
    **CLOSING,
}
CATCH: dict[str, Field] = {"kept": Whole("Kept", 100_000), "released": Whole("Released", 100_000)}
LONGEST_HOURS = 24
MOST_KEPT_BY_A_ROD = 10


class PartyKind(Kind):
    name = "interview"
    model = Interview
    layout = Layout("interview", FIELDS, READ_ONLY, {"catches": CATCH}, by_species=["catches"])
    page = "interviews"

    def rows(self, project: Project) -> QuerySet[Any]:
        catches = Catch.objects.select_related("species").order_by("species__position", "species_id")
        return project.interviews.prefetch_related(Prefetch("catches", catches))

    def document(self, row: Any) -> Document:
        return super().document(row) | {
            f"catches.{catch.species.slug}.{name}": getattr(catch, name)
            for catch in row.catches.all()
            for name in CATCH
            if getattr(catch, name) is not None
        }

    def save_parts(self, documents: Mapping[int, Document], species: Listed) -> None:
        Catch.objects.filter(interview__in=documents).delete()
        rows = [
            {"interview_id": pk, "species_id": species[slug].pk, **catch}
            for pk, document in documents.items()
            for slug, catch in entries(document, "catches").items()
        ]
        insert_all(Catch, rows)

    def worked_out(self, document: Document) -> dict[str, Any]:
        catches = entries(document, "catches").items()
        return {"catches": [{"species": slug, **dict.fromkeys(CATCH), **catch} for slug, catch in catches]}

    def impossibilities(self, document: Document, species: Listed) -> dict[str, str]:
        problems = {}
        if "gear" not in document:
            problems["gear"] = f"Say which gear the party used: {', '.join(Gear.values)}."
        if "place" not in document:
            problems["place"] = "Say whether the party fished above or below the weir."
        if document.get("people") == 0:
            problems["people"] = "A party has at least one person."
        if document.get("missed") and any(any(one.values()) for one in entries(document, "catches").values()):
            problems["missed"] = "A missed party has no known catch. Clear the catch, or this mark."
        return problems

    def oddities(self, project: Project, key: str, document: Document) -> list[Oddity]:
        found, people = [], document.get("people")
        if document["gear"] in ONE_EACH and (hours := document.get("hours", 0)) > LONGEST_HOURS:
            message = (
                f"{hours:g} hours is a long trip. Give the time that the party fished, not each person’s."
            )
            found.append(Oddity(f"long:hours:{hours:g}", "hours", message))
        for slug, catch in entries(document, "catches").items():
            if document["gear"] == Gear.ROD and (kept := catch.get("kept", 0)) > MOST_KEPT_BY_A_ROD * (
                people or 2
            ):
                path = f"catches.{slug}.kept"
                found.append(
                    Oddity(f"many:{path}:{kept}", path, f"{fish(kept)} kept is a great many for rods.")
                )
        return [] if document.get("removed") else found

    def scopes(self, document: Document) -> set[Scope]:
        """Any party bears on every species' harvest. Only fish kept above the weir bear on an escapement."""
        year, above = int(document["date"][:4]), document["place"] == Place.ABOVE
        kept = [slug for slug, catch in entries(document, "catches").items() if above and catch.get("kept")]
        return {Scope(self.name, year), *(Scope("harvest above", year, slug) for slug in kept)}

    def label(self, document: Document, species: Listed) -> str:
        day = long_day(date.fromisoformat(document["date"]))
        return f"{Gear(document['gear']).label} party of {day}"


PARTY = PartyKind()
register(PARTY)
