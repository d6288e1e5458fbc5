"""Typing in a paper form, and the page on which a season's differences are settled."""

from datetime import date
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from weirapp.core.errors import Refused
from weirapp.core.fields import Choice
from weirapp.core.formats import plural
from weirapp.counts import fields
from weirapp.counts.schedule import ONE_DAY
from weirapp.counts.views import DayForm
from weirapp.paper.reconcile import KEEPS, Decision, compare, settle_differences
from weirapp.paper.write import DAY, LAYOUT, read_paper, write_paper
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role
from weirapp.records.history import Author
from weirapp.records.payload import nested
from weirapp.records.write import delete_record
from weirapp.runs.picking import pick

MOST_SHOWN = 200  # Each has four inputs, and Django takes 1,000 in a form.


@project_page(Role.VIEWER, to_change=Role.BIOLOGIST)
def reconciliation(request: HttpRequest, access: Access) -> HttpResponse:
    project, picked = access.project, pick(request, access.project)
    if (chosen := DayForm(request.GET)).is_valid() and chosen.is_in_range():
        return redirect("paper-form", project.slug, chosen.cleaned_data["date"])
    if picked.season is None:
        return render(request, "runs/nothing_yet.html", {"picked": picked})
    year, refusal = picked.season.year, None
    if request.method == "POST":
        try:
            decisions = _decisions(request.POST)
            settle_differences(project, year, decisions, Author(access.user))
            messages.success(request, f"Settled {plural(len(decisions), 'difference')}.")
            return redirect(request.get_full_path())
        except Refused as error:
            refusal = error
    found = compare(project, year)
    rows = [
        (one, {name: request.POST.get(f"{name}:{one.id}", "") for name in ("keep", "value", "reason")})
        for one in found.differences[:MOST_SHOWN]
    ]
    context = {"picked": picked, "found": found, "rows": rows, "refusal": refusal, "typed": request.POST}
    return render(request, "paper/reconciliation.html", context)


def _decisions(form: Any) -> list[Decision]:
    decisions = []
    for one in form.getlist("shown"):
        value = form.get(f"value:{one}", "").strip()
        keep = "other" if value else form.get(f"keep:{one}") or form.get("keep")
        if keep in KEEPS:
            reason = form.get(f"reason:{one}", "").strip() or form.get("reason", "")
            decisions.append(Decision(one, keep, reason, value))
    if not decisions:
        raise Refused("Choose a value for at least one difference.")
    return decisions


@project_page(Role.VIEWER, to_change=Role.CREW)
def paper_form(request: HttpRequest, access: Access, day: date) -> HttpResponse:
    """The report is not shown, so that the second copy is made without sight of the first."""
    project, author = access.project, Author(access.user)
    stored = project.paper_forms.filter(date=day).first()
    values, problems = stored.values if stored else {}, {}
    back = f"{reverse('reconciliation', args=[project.slug])}?year={day.year}"
    species = list(project.species.all())
    counts = {
        one: [
            f"counts.{one.slug}.{name}"
            for name in fields.COUNT
            if {"kelts": one.has_kelts, "jacks": one.jacks_apart, "calculated": False}.get(name, True)
        ]
        for one in species
        if one.on_report
    }
    if request.method == "POST" and stored and "remove" in request.POST:
        delete_record(stored, author)
        return redirect(back)
    if request.method == "POST":
        values = {path: request.POST.get(path, "") for paths in (*counts.values(), DAY) for path in paths}
        try:
            changes, _ = read_paper(nested(values, LAYOUT), [one.slug for one in species])
            if not stored and all(value is None for value in changes.values()):
                raise Refused("The form is empty.")
            write_paper(project, {day: changes}, author)
            messages.success(request, f"Saved the paper form for {day.day} {day:%B}.")
            onward = "onward" in request.POST and day < project.today()
            return redirect("paper-form", project.slug, day + ONE_DAY) if onward else redirect(back)
        except Refused as refusal:
            problems = refusal.fields if refusal.fields.keys() & values.keys() else {"": refusal.detail}

    def box(path: str) -> dict[str, Any]:
        field, value = fields.field_at(path), values.get(path, "")
        options = field.options if isinstance(field, Choice) else None
        text = f"{value:g}" if isinstance(value, float) else value
        return {
            "name": path,
            "field": field,
            "value": text,
            "options": options,
            "problem": problems.get(path),
        }

    context = {
        "day": day,
        "stored": stored,
        "back": back if project.seasons.filter(year=day.year).exists() else None,
        "counts": [
            (
                one,
                [box(path) for path in paths],
                one.managed or any(values.get(path, "") != "" for path in paths[1:]),
            )
            for one, paths in counts.items()
        ],
        "river": [box(path) for path in DAY],
        "problem": problems and problems.get("", "Correct what is marked."),
    }
    return render(request, "paper/form.html", context)
