"""The crew's page for a day's fish, and the grid in which their ages are entered."""

import re
from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from weirapp.core.formats import BLANK, day_month
from weirapp.counts.day_pages import CrewPage, crew_view, for_scripts, turn_away
from weirapp.projects.access import Access
from weirapp.projects.lengths import LengthType
from weirapp.projects.models import Species
from weirapp.results.registry import Subject
from weirapp.runs.run_pages import Context, run_page
from weirapp.samples import ages
from weirapp.samples.fish import FIELDS, FISH, LENGTHS, LONGEST_MM, SHORTEST_MM, length_doubts
from weirapp.samples.lengths import Likely
from weirapp.samples.models import Fish


def sampled_in(access: Access, year: int) -> QuerySet[Fish]:
    return access.project.fish.filter(date__year=year, removed=False)


def _for_the_form(access: Access, listed: list[Species]) -> Context:
    project = access.project
    measured = [LengthType(kind) for kind in (project.length_type, project.second_length_type) if kind]
    page = {
        "unit": project.unit._asdict(),
        "lengths": [f"{kind}_mm" for kind in measured],
        "order": list(LENGTHS),
        "shortest": SHORTEST_MM,
        "longest": LONGEST_MM,
        "cardSize": project.card_size,
        "likely": {one.slug: {f"{kind}_mm": _likely(one, kind) for kind in measured} for one in listed},
    }
    return {
        "page": page,
        "title": "Fish",
        "script": "fish.js",
        "lengths": [(f"{kind}_mm", kind.label) for kind in measured],
        "has_kelts": any(one.has_kelts and one.managed for one in listed),
    }


def _likely(species: Species, kind: LengthType) -> tuple[float, float] | None:
    bounds = Likely(species).of_species(kind)
    return bounds and (bounds[0], min(bounds[1], LONGEST_MM))


FISH_PAGE = CrewPage(FISH.page, FISH.page, "asl/fish.html", FISH.layout, _for_the_form)


@crew_view
def fish(request: HttpRequest, access: Access, day: date) -> HttpResponse:
    return turn_away(request, access, day) or FISH_PAGE.show(request, access, day)


@dataclass
class Card:
    """Fish without a card are read a day at a time."""

    key: str
    name: str
    fish: list[int]
    to_do: int


def _cards(subject: Subject) -> list[Card]:
    rows = subject.species.fish.filter(date__year=subject.year, removed=False)
    grouped = defaultdict(list)
    for pk, day, card, ocean, unreadable in rows.values_list("pk", "date", "card", "ocean", "unreadable"):
        name = f"Card {card}" if card else f"{day_month(day)}, no card"
        grouped[card or f"day {day}", name].append((pk, ocean is None and not unreadable))
    cards = [
        Card(key, name, [pk for pk, _ in found], sum(waits for _, waits in found))
        for (key, name), found in grouped.items()
    ]
    return sorted(cards, key=lambda card: re.sub(r"\d+", lambda digits: digits[0].zfill(20), card.key))


@crew_view
@run_page(sampled_in)
def age_grid(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    cards = _cards(subject)
    if not cards:
        return render(request, "asl/ages.html", context)
    asked = (at for at, card in enumerate(cards) if card.key == request.GET.get("card"))
    at = next(asked, next((at for at, card in enumerate(cards) if card.to_do), 0))
    rows = FISH.rows(access.project).filter(pk__in=cards[at].fish).select_related("updated_by")
    on_card, likely = sorted(rows, key=lambda one: (one.date, one.position or 0)), Likely(subject.species)
    doubts = {
        one.key: [doubt.message for doubt in length_doubts(likely, FISH.document(one))] for one in on_card
    }
    context |= {
        "cards": cards,
        "card": cards[at],
        "next_card": next(iter(cards[at + 1 :]), None),
        "to_do": sum(card.to_do for card in cards),
        "total": sum(len(card.fish) for card in cards),
        "rows": [(one, _length(one, access)) for one in on_card],
        "columns": [(name, FIELDS[name].label) for name in (*ages.READINGS, "final_age")],
        "codes": ages.CODES,
        "page": for_scripts(request, access, FISH, on_card) | {"doubts": doubts},
    }
    return render(request, "asl/ages.html", context)


def _length(one: Fish, access: Access) -> str:
    taken = (getattr(one, name) for name in (f"{access.project.length_type}_mm", *LENGTHS))
    return next((access.project.show_length(mm) for mm in taken if mm), BLANK)
