"""The page of downloads, and the two reports to print."""

from datetime import date

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from weirapp.counts.models import Status
from weirapp.exports import export
from weirapp.exports.daily_summary import daily_summary
from weirapp.exports.records import FEATURES, OFFICE, RECORDS
from weirapp.exports.season_report import season_report
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role
from weirapp.results.registry import DECLARATIONS
from weirapp.runs.picking import pick

LABELS = {
    "asl": "Age, sex and length",
    "asl-history": "Age, sex and length by year",
    "asl-settings": "Composition settings",
    "jolly-seber": "Jolly-Seber",
    "mark-recapture": "Mark-recapture",
    "study-summary": "Study summaries",
    "temperatures": "Logger readings",
    "stock-separation": "Stocks in season",
    "post-weir-estimates": "Post-weir estimates",
    "fifty-fifty-dates": "Published 50/50 dates",
    "lake-history": "Lake across years",
    "length-weights": "Length-weight coefficients",
    "events": "Study events",
    "settlements": "Paper differences settled",
}
OF_STUDIES = ("mark-recapture", "jolly-seber", "survey-expansion", "redds")
"""Listed last, as most projects have none."""


class DayForm(forms.Form):
    date = forms.DateField(input_formats=["%Y-%m-%d"])


def _label(kind: str) -> str:
    return LABELS.get(kind, kind.replace("-", " ").capitalize())


def _last_counted(access: Access, year: int) -> date | None:
    reports = access.project.reports.filter(date__year=year).exclude(status=Status.NO_RECORD)
    return reports.values_list("date", flat=True).last()


@project_page(Role.VIEWER)
def downloads(request: HttpRequest, access: Access) -> HttpResponse:
    picked, uses = pick(request, access.project), access.project.uses
    context = {
        "picked": picked,
        "last_day": picked.season and _last_counted(access, picked.season.year),
        "records": [(kind, _label(kind)) for kind in RECORDS if uses(FEATURES.get(kind, ""))],
        "office": [(kind, _label(kind)) for kind in OFFICE if uses(FEATURES[kind])],
        "results": [
            (export.kind_of_estimate(name), _label(name), [*one.columns, "summary"])
            for name, one in sorted(DECLARATIONS.items(), key=lambda pair: pair[0] in OF_STUDIES)
            if uses(one.feature)
        ],
    }
    return render(request, "exports/downloads.html", context)


@project_page(Role.VIEWER)
def summary(request: HttpRequest, access: Access) -> HttpResponse:
    picked, chosen = pick(request, access.project), DayForm(request.GET)
    if picked.season is None:
        return render(request, "runs/nothing_yet.html", {"picked": picked})
    day = chosen.cleaned_data["date"] if chosen.is_valid() else _last_counted(access, picked.season.year)
    day = day or picked.season.installed or date(picked.season.year, 6, 1)
    if day.year not in (season.year for season in picked.seasons):
        raise Http404(f"{access.project} has no {day.year} season.")
    told, figures = daily_summary(access.project, day)
    context = {
        "summary": told,
        "figures": figures,
        "days": list(zip(told["days"], told["statuses"], strict=True)),
    }
    return render(request, "exports/summary.html", context)


@project_page(Role.VIEWER)
def report(request: HttpRequest, access: Access) -> HttpResponse:
    picked = pick(request, access.project)
    if picked.season is None:
        return render(request, "runs/nothing_yet.html", {"picked": picked})
    return render(request, "exports/report.html", {"picked": picked, "report": season_report(picked.season)})
