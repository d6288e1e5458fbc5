"""The pages of composition: one run's, and across years."""

from collections import defaultdict
from datetime import date
from itertools import groupby
from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from weirapp.asl import charts
from weirapp.asl.estimate import ASL
from weirapp.asl.fish_views import sampled_in
from weirapp.asl.years import ASL_HISTORY
from weirapp.core.errors import Refused
from weirapp.core.formats import day_month
from weirapp.counts.schedule import ONE_DAY
from weirapp.projects.access import Access, project_page
from weirapp.projects.lengths import LengthType
from weirapp.projects.models import Role
from weirapp.records.history import Author
from weirapp.records.pages import RecordForm, edit_page
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs.plotting import Rows
from weirapp.runs.run_pages import Context, run_page, run_url, shown, species_in_season
from weirapp.samples.models import AslSettings, Direction
from weirapp.samples.strata import POOLED
from weirapp.samples.write import save_strata, settings_of

TITLES = {"age": "By age", "sex": "By sex", "age_sex": "By age and sex"}


def _direction(request: HttpRequest) -> str:
    return (
        Direction.DOWNSTREAM if request.GET.get("direction") == Direction.DOWNSTREAM else Direction.UPSTREAM
    )


@project_page(Role.VIEWER, to_change=Role.BIOLOGIST)
@run_page(sampled_in)
def composition(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    given = {name: value for name in ("direction", "length_type") if (value := request.GET.get(name))}
    kept = {"species": subject.species.slug, "year": subject.year, **given}
    if request.method == "POST":
        _save_strata(request, access, subject)
        return redirect(f"{reverse('asl', args=[access.project.slug])}?{urlencode(kept)}")
    strata = request.GET.get("strata", "")
    if "cut" in request.GET:
        strata = ",".join(filter(None, request.GET.getlist("cut"))) or POOLED
    try:
        result = read.answer(ASL, subject, given | {"strata": strata}, fresh=True)
    except Refused as refusal:
        result, context["error"] = read.stored(ASL, subject, fresh=True), refusal.detail
    summary, tables = result.summary, result.tables
    fish = subject.species.fish.filter(date__year=subject.year, removed=False)
    context |= shown(result) | {
        "kept": kept,
        "kept_query": urlencode(kept),
        "previewing": "strata" in result.parameters,
        "standing": "strata" in result.parameters and read.answer(ASL, subject, given).summary["sentence"],
        "other_way": next(way for way in Direction.values if way != summary["direction"]),
        "other_lengths": [
            (kind, label)
            for kind, label in LengthType.choices
            if kind != summary["length_type"] and fish.exclude(**{f"{kind}_mm": None}).exists()
        ],
        "length_label": LengthType(summary["length_type"]).label,
        "has_numbers": any(row["fish"]["value"] for row in tables["classes"]),
        "can_stratify": any(row["ks_d"] is not None for row in tables["tests"]),
        "parts": _parts(tables),
        "cut_inputs": [*summary["strata_starts"], ""],
        "cut_after": [day_month(date.fromisoformat(cut) - ONE_DAY) for cut in summary["strata_starts"]],
        "figures": charts.composition(summary, tables, simulated=access.project.simulated),
    }
    return render(request, "asl/composition.html", context)


def _save_strata(request: HttpRequest, access: Access, subject: Subject) -> None:
    author = Author(access.user, reason=request.POST.get("reason", "").replace("\0", ""))
    try:
        save_strata(
            subject.species, subject.year, _direction(request), request.POST.get("strata", ""), author
        )
        messages.success(request, "The strata are saved.")
    except ValidationError as error:
        messages.error(request, f"Nothing was changed. {' '.join(error.messages)}")


def _parts(tables: dict[str, Rows]) -> list[dict[str, Any]]:
    """A table for each composition. All the fish together go under the sexes."""
    decisions = {row["composition"]: row["decision"] for row in tables["tests"]}
    parts = []
    for name, title in TITLES.items():
        own = (name, "all") if name == "sex" else (name,)
        if rows := [row for row in tables["classes"] if row["composition"] in own]:
            notes = defaultdict(list)
            for row in rows:
                if row["length_note"]:
                    notes[row["length_note"]].append(row["class"])
            part = {"name": name, "title": title, "rows": rows, "decision": decisions.get(name)}
            parts.append(part | {"has_ages": name != "sex", "length_notes": list(notes.items())})
    return parts


class PassageForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = AslSettings
        fields = ["passage", "total", "total_se"]


@project_page(Role.BIOLOGIST)
def edit_settings(request: HttpRequest, access: Access, year: int, species: str) -> HttpResponse:
    of, direction = species_in_season(access, year, species), _direction(request)
    back = f"{run_url('asl', of, year)}{'&direction=downstream' * (direction == Direction.DOWNSTREAM)}"
    title = f"{of} going {direction} in {year}"
    lead = "The total that the composition is applied to. The weir count and the projections do not change."
    return edit_page(request, PassageForm, settings_of(of, year, direction), back, title=title, lead=lead)


@project_page(Role.VIEWER)
@run_page(sampled_in)
def years(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    result = read.stored(ASL_HISTORY, Subject(access.project, subject.species), fresh=True)
    rows = result.tables["classes"]
    ages = sorted({row["class"] for row in rows if row["composition"] == "age"})
    seasons = []
    for year, own in groupby(rows, lambda row: row["year"]):
        by_class = {row["class"]: row for row in own}
        seasons.append(
            {
                "year": year,
                "all": by_class["all"],
                "shares": [by_class.get(name) for name in (*ages, "female")],
            }
        )
    context |= shown(result) | {
        "ages": ages,
        "seasons": seasons,
        "length_types": {row["length_type"] for row in rows if row["measured"]},
        "figures": charts.years(rows, simulated=access.project.simulated),
    }
    return render(request, "asl/years.html", context)
