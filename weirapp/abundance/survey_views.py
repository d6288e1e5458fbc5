"""The pages of survey counts, of redds, and of a tag's history."""

from collections import defaultdict

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from weirapp.abundance import charts, tags
from weirapp.abundance.expansion import SURVEY_EXPANSION
from weirapp.abundance.redd_estimate import REDDS
from weirapp.core.errors import Refused
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs.run_pages import Context, page_of, shown
from weirapp.surveys.reaches import reaches_of

LATEST_TAGS = 30


@project_page(Role.VIEWER)
@page_of(lambda project: project.survey_counts.filter(removed=False), "date__year")
def survey_counts(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    try:
        result = read.answer(SURVEY_EXPANSION, subject, {"factor": request.GET.get("factor", "")}, fresh=True)
    except Refused as refusal:
        result, context["error"] = read.stored(SURVEY_EXPANSION, subject, fresh=True), refusal.detail
    tables, simulated, fish = (
        result.tables,
        access.project.simulated,
        defaultdict[str, dict[str, float]](dict),
    )
    for row in tables["reach_counts"]:
        fish[row["reach"]][row["date"]] = row["fish"]
    context |= shown(result) | {
        "reaches": reaches_of(access.project, subject.year).values(),
        "counted_reaches": list(fish),
        "surveys": [(row, [days.get(row["date"]) for days in fish.values()]) for row in tables["surveys"]],
        "figures": charts.snorkel_counts(tables["surveys"], simulated=simulated)
        | charts.visual_counts(tables["visual"], simulated=simulated),
    }
    return render(request, "abundance/survey_counts.html", context)


@project_page(Role.VIEWER)
@page_of(lambda project: project.redd_visits.filter(removed=False), "date__year")
def redds_found(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    result = read.stored(REDDS, subject, fresh=True)
    context |= shown(result) | {
        "reaches": reaches_of(access.project, subject.year).values(),
        "unlocated": sum(row["latitude"] is None for row in result.tables["redds"]),
        "figures": charts.redd_positions(result.tables["redds"], simulated=access.project.simulated),
    }
    return render(request, "abundance/redds_found.html", context)


@project_page(Role.VIEWER)
def tag(request: HttpRequest, access: Access) -> HttpResponse:
    number = request.GET.get("number", "").replace("\0", "").strip()
    rows = tags.history(access, number) if number else []
    captures = (
        access.project.captures.filter(removed=False).exclude(tag="", new_tag="").select_related("species")
    )
    is_like = {"new_tag__iendswith": number.lstrip("0")} if number else {}
    context = {
        "number": number,
        "rows": rows,
        "others": [] if rows else captures.filter(**is_like).order_by("-date", "-id")[:LATEST_TAGS],
        "several_fish": sum(bool(row["new_tag"]) and not row["tag"] for row in rows) > 1,
    }
    return render(request, "abundance/tag.html", context)
