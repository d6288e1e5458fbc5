"""The hindcast's page."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from weirapp.core.errors import Refused
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs.hindcast import HINDCAST
from weirapp.runs.picking import pick
from weirapp.runs.plotting import GREEN, RIVER, SALMON, Figure, Rows, faint, label, new_layout, trace

PERCENT = "%{y:.0%}"


@project_page(Role.VIEWER)
def hindcast(request: HttpRequest, access: Access) -> HttpResponse:
    picked = pick(request, access.project)
    if picked.species is None:
        return render(request, "runs/nothing_yet.html", {"picked": picked})
    subject, context = Subject(access.project, picked.species), dict[str, Any](picked=picked)
    try:
        given = {"earlier_seasons": request.GET.get("earlier_seasons", "")}
        result = read.answer(HINDCAST, subject, given, fresh=True)
    except Refused:
        context["error"] = "The number of earlier seasons is a whole number from 1 to 100."
        result = read.stored(HINDCAST, subject, fresh=True)
    summary, dates = result.summary, result.tables["dates"]
    figures = {"errors": _errors(dates, summary["trusted_error"]), "coverage": _coverage(dates)}
    for figure in figures.values():
        figure["layout"]["yaxis"]["tickformat"] = ".0%"
        figure["layout"]["xaxis"]["hoverformat"] = "%-d %B"
        label(figure["layout"], access.project.simulated)
    context |= {"summary": summary, "tables": result.tables, "figures": figures}
    context["fewer"] = max(1, summary["complete_seasons"] // 2)
    return render(request, "runs/hindcast.html", context)


def _errors(dates: Rows, trusted: float) -> Figure:
    data = [
        trace(
            "Best projection", dates, "best_mape", line={"color": RIVER, "width": 3}, hovertemplate=PERCENT
        ),
        trace(
            "Mean timing",
            dates,
            "mean_timing_mape",
            line={"color": SALMON, "width": 2, "dash": "dash"},
            hovertemplate=PERCENT,
        ),
    ]
    layout = new_layout()
    layout["yaxis"]["range"] = [0, max([1, *(1.1 * row["best_mape"] for row in dates)])]
    layout["shapes"].append(_rule(trusted, GREEN))
    return {"data": data, "layout": layout}


def _coverage(dates: Rows) -> Figure:
    data, layout = [], new_layout()
    for level, dash, width in ((95, "dot", 2), (80, "solid", 3), (50, "dash", 2)):
        line = {"color": RIVER, "width": width, "dash": dash}
        data.append(trace(f"{level}% range", dates, f"coverage_{level}", line=line, hovertemplate=PERCENT))
        layout["shapes"].append(_rule(level / 100, faint(GREEN, 0.6)))
    layout["yaxis"]["range"] = [0, 1.03]
    return {"data": data, "layout": layout}


def _rule(height: float, colour: str) -> Figure:
    across = {"type": "line", "xref": "paper", "x0": 0, "x1": 1, "layer": "below"}
    return {**across, "y0": height, "y1": height, "line": {"color": colour, "width": 1}}
