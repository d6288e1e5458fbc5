"""The crew's page for a day's fish, and the grid in which their ages are entered."""

import re
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie

from weirapp.core.formats import BLANK, day_month
from weirapp.counts.day_pages import day_page, for_scripts, turn_away
from weirapp.counts.sampling import Target, targets
from weirapp.projects.access import Access, project_page
from weirapp.projects.lengths import LengthType
from weirapp.projects.models import Role, Species
from weirapp.results.registry import Subject
from weirapp.runs.run_pages import Context, run_page
from weirapp.samples import ages
from weirapp.samples.fish import FIELDS, FISH, LENGTHS, LONGEST_MM, SHORTEST_MM, length_doubts
from weirapp.samples.lengths import Likely
from weirapp.samples.models import Fish


def sampled_in(access: Access, year: int) -> QuerySet[Fish]:
    return access.project.fish.filter(date__year=year, removed=False)


@never_cache
@ensure_csrf_cookie
@project_page(Role.VIEWER)
def fish(request: HttpRequest, access: Access, day: date) -> HttpResponse:
    if refusal := turn_away(request, access, day):
        return refusal
    project, season = access.project, sampled_in(access, day.year)
    listed = list(project.species.all())
    measured = [LengthType(kind) for kind in (project.length_type, project.second_length_type) if kind]
    due = {one.species.slug: one for one in targets(project, day)}
    no_scales = set(
        project.sampling_plans.filter(year=day.year, takes_scales=False).values_list("species", flat=True)
    )
    carded = list(
        season.exclude(date=day).exclude(card="").values_list("species", "date", "card", "position")
    )
    last = season.filter(date__lte=day).select_related("species").last()
    own = season.filter(updated_by=access.user, version=1).exclude(sampler="").last()
    owed = next((slug for slug, one in due.items() if one.owed), None)
    page = {
        "unit": project.unit._asdict(),
        "lengths": [f"{kind}_mm" for kind in measured],
        "order": list(LENGTHS),
        "shortest": SHORTEST_MM,
        "longest": LONGEST_MM,
        "cardSize": project.card_size,
        "chosen": next((one.slug for one in listed if one.slug == request.GET.get("species")), None),
        "first": owed or (last.species if last else listed[0]).slug,
        "sampler": own.sampler if own else access.user.username,
        "species": {
            one.slug: _of_species(one, day, measured, [row[1:] for row in carded if row[0] == one.pk])
            | {"takesScales": one.pk not in no_scales, "target": _target(due.get(one.slug))}
            for one in listed
        },
    }
    context = {
        "species_list": listed,
        "lengths": [(f"{kind}_mm", kind.label) for kind in measured],
        "has_kelts": any(one.has_kelts and one.managed for one in listed),
    }
    return day_page(
        request, access, FISH, day, "asl/fish.html", page, title="Fish", script="fish.js", **context
    )


def _of_species(species: Species, day: date, measured: list[LengthType], carded: list[Any]) -> dict[str, Any]:
    bounds = {f"{kind}_mm": Likely(species).of_species(kind) for kind in measured}
    return {
        "name": species.name,
        "likely": {name: found and (found[0], min(found[1], LONGEST_MM)) for name, found in bounds.items()},
        "lastCard": next((card for when, card, _ in reversed(carded) if when < day), None),
        "taken": [place for _, *place in carded],
    }


def _target(target: Target | None) -> dict[str, Any] | None:
    if target is None:
        return None
    when = f"by {day_month(target.period.last_day)}" if target.period else "today"
    return {"due": target.owed + target.sampled_today, "reported": target.reported_today, "when": when}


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


@never_cache
@ensure_csrf_cookie
@project_page(Role.VIEWER)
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
