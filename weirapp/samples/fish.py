"""A sampled fish as a field record."""

from collections.abc import Iterator
from datetime import date
from itertools import pairwise
from typing import Any

from django.db.models import QuerySet

from estimates.ages import Age
from weirapp.core.bulk import Row
from weirapp.core.fields import Choice, Field, Flag, Measure, Text, Whole
from weirapp.core.formats import day_month, long_day
from weirapp.projects.lengths import LengthType
from weirapp.projects.models import Project
from weirapp.records.kinds import CLOSING, DATE, READ_ONLY, Kind, Listed, register, species_problems
from weirapp.records.merge import Document
from weirapp.records.payload import Layout
from weirapp.records.submissions import Oddity
from weirapp.samples import ages
from weirapp.samples.lengths import Likely
from weirapp.samples.models import Direction, Fish

SHORTEST_MM, LONGEST_MM = 20, 2000
LENGTHS = {f"{kind}_mm": kind for kind in LengthType}
FIELDS: dict[str, Field] = {
    **DATE,
    "species": Text("Species", 40),
    "direction": Choice("Direction", Direction.values, implied=[Direction.UPSTREAM]),
    "sex": Choice("Sex", [*Fish.Sex.values, "unknown"], implied=["unknown"]),
    **{name: Measure(kind.label, SHORTEST_MM, LONGEST_MM, "mm") for name, kind in LENGTHS.items()},
    "card": Text("Scale card", 20),
    "position": Whole("Position on the card", 999),
    "adipose_clip": Flag("Adipose clipped"),
    "marks": Text("Other clips or marks", 100),
    "tag": Text("Tag", 40),
    "sampler": Text("Sampler", 100),
    **{name: ages.Reading(f"Reading {number}") for number, name in enumerate(ages.READINGS, 1)},
    "final_age": ages.Reading("Final age"),
    **CLOSING,
}
WORKED_OUT = ("age", "freshwater", "ocean", "unreadable", "age_status")


class FishKind(Kind):
    name = "fish"
    model = Fish
    layout = Layout("fish", FIELDS, (*READ_ONLY, *WORKED_OUT))
    page = "fish"

    def rows(self, project: Project) -> QuerySet[Any]:
        return project.fish.select_related("species")

    def columns(self, document: Document, species: Listed) -> Row:
        found = ages.verdict(document)
        comes_to = found._asdict() if isinstance(found, Age) else {"unreadable": found or ""}
        return {**super().columns(document, species), **comes_to}

    def worked_out(self, document: Document) -> dict[str, Any]:
        found = ages.verdict(document)
        age = (str(found), *found, None) if isinstance(found, Age) else (None, None, None, found)
        return dict(zip(WORKED_OUT, (*age, ages.status(document)), strict=True))

    def as_json(self, row: Any) -> dict[str, Any]:
        return super().as_json(row) | {"direction": row.direction or Direction.UPSTREAM.value}

    def impossibilities(self, document: Document, species: Listed) -> dict[str, str]:
        problems = species_problems(document, species, "fish")
        if not document.keys() & {"sex", *LENGTHS, "card", "tag", "final_age", *ages.READINGS}:
            problems["sex"] = "A fish needs a sex, a length, a scale card, a tag or an age."
        return problems

    def oddities(self, project: Project, key: str, document: Document) -> list[Oddity]:
        if document.get("removed"):
            return []
        species = project.species.get(slug=document["species"])
        found = list(length_doubts(Likely(species), document))
        if "card" in document and "position" in document:
            card, position = document["card"], document["position"]
            others = species.fish.filter(date__year=document["date"][:4], card=card, position=position)
            if other := others.filter(removed=False).exclude(key=key).first():
                message = f"Card {card} already has a fish at {position}, from {day_month(other.date)}."
                found.append(Oddity(f"taken:position:{card}:{position}", "position", message))
        return found

    def label(self, document: Document, species: Listed) -> str:
        place = f", card {document['card']} no. {document.get('position', '?')}" if "card" in document else ""
        day = long_day(date.fromisoformat(document["date"]))
        return f"{species[document['species']]} sampled on {day}{place}"


def length_doubts(likely: Likely, document: Document) -> Iterator[Oddity]:
    age = ages.verdict(document)
    ocean = age.ocean if isinstance(age, Age) else None
    measured = [(name, document[name]) for name in LENGTHS if name in document]
    for name, length in measured:
        if message := likely.doubt(LENGTHS[name], length, ocean):
            at_age = "" if likely.doubt(LENGTHS[name], length, None) else f":{ocean}"
            yield Oddity(f"length:{name}:{length:g}{at_age}", name, message)
    for (name, length), (longer_name, longer) in pairwise(measured):
        if longer < length:
            message = f"{LENGTHS[longer_name].label} is less than {LENGTHS[name].label.lower()}."
            yield Oddity(f"order:{longer_name}:{length:g}:{longer:g}", longer_name, message)


FISH = FishKind()
register(FISH)
