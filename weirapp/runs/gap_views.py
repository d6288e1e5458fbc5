"""The page on which a run's gaps are seen and decided."""

from dataclasses import dataclass
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from estimates.missed import METHODS
from weirapp.counts.models import Status
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role
from weirapp.records.history import Author
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs.decisions import save_decision
from weirapp.runs.missed import MISSED_PASSAGE, Row
from weirapp.runs.models import GapDecision
from weirapp.runs.picking import pick
from weirapp.runs.plotting import (
    AMBER,
    DAY_MS,
    GREEN,
    GREY,
    PURPLE,
    RIVER,
    SALMON,
    Figure,
    Rows,
    bars,
    faint,
    label,
    new_layout,
    trace,
)

KINDS = {"late_install": "Late install", "early_removal": "Early removal", **dict(Status.choices)}
LOOKS = {"linear": (PURPLE, "diamond"), "proportional": (SALMON, "square"), "curve": (GREEN, "circle")}


class DecisionForm(forms.ModelForm[GapDecision]):
    class Meta:
        model = GapDecision
        fields = ["first_day", "last_day", "method", "reason"]
        error_messages = {
            "method": {"required": "Choose a method, or leave the count as a minimum."},
            "reason": {"required": "Give a reason. It is kept with the decision."},
        }


@dataclass(frozen=True)
class Choice:
    """One method's estimate, and where its marks lie on the gap's own scale of 0 to 100."""

    method: str
    estimate: Row
    marks: dict[str, float]
    colour: str


@never_cache
@project_page(Role.VIEWER, to_change=Role.BIOLOGIST)
def gaps(request: HttpRequest, access: Access) -> HttpResponse:
    project, picked = access.project, pick(request, access.project)
    if picked.season is None or picked.species is None:
        return render(request, "runs/nothing_yet.html", {"picked": picked})
    form = DecisionForm(request.POST or None, instance=GapDecision(project=project, species=picked.species))
    if form.is_valid():
        try:
            messages.success(request, f"Decided: {save_decision(form.instance, Author(access.user))}.")
            return redirect(request.get_full_path())
        except ValidationError as error:
            form.add_error(None, error.messages)
    result = read.stored(MISSED_PASSAGE, Subject(project, picked.species, picked.season.year), fresh=True)
    figure = _figure(result.tables["daily"], result.tables["gaps"])
    label(figure["layout"], project.simulated)
    context = {
        "picked": picked,
        "summary": result.summary,
        "gaps": [_shown(gap, form.data) for gap in result.tables["gaps"]],
        "errors": [error for errors in form.errors.values() for error in errors],
        "typed": form.data.get("reason"),
        "figures": {"gaps": figure},
    }
    return render(request, "runs/gaps.html", context)


def _shown(gap: Row, typed: Any) -> Row:
    widest = max(gap[method]["upper"] or 0 for method in METHODS) or 1
    choices = [
        Choice(
            method,
            gap[method],
            {
                part: round(2 + 96 * (gap[method][part] or 0) / widest, 1)
                for part in ("lower", "value", "upper")
            },
            LOOKS[method][0],
        )
        for method in METHODS
    ]
    ranges = [gap[method] for method in METHODS if not gap[method]["why_not"]]
    kept = typed if typed.get("first_day") == gap["first_day"] else {}
    return gap | {
        "label": KINDS[gap["kind"]],
        "choices": choices,
        "disagree": bool(ranges)
        and max(one["lower"] for one in ranges) > min(one["upper"] for one in ranges) + 1,
        "chosen": kept.get("method") or gap["accepted"] or gap["suggested"] or "minimum",
        "typed": kept.get("reason", gap["reason"] or ""),
    }


def _figure(days: Rows, found: Rows) -> Figure:
    data, layout = [], new_layout()
    for name, status, colour, pattern in (
        ("Counted", Status.COUNTED, RIVER, ""),
        ("Seen on a partial day", Status.PARTIAL, AMBER, "/"),
    ):
        if rows := [row for row in days if row["status"] == status]:
            data.append(bars(name, rows, "upstream", colour, pattern, width=0.8 * DAY_MS))
    for order, method in enumerate(METHODS):
        if rows := [row for row in days if row[method] is not None]:
            data.append(_whiskers(method, rows, f"T{6 * order + 6:02}:00"))
    for gap in found:
        span = {"x0": gap["first_day"], "x1": f"{gap['last_day']}T23:59", "yref": "paper", "y0": 0, "y1": 1}
        shade = {"fillcolor": faint(GREY, 0.12), "line": {"width": 0}, "layer": "below"}
        layout["shapes"].append({"type": "rect", **span, **shade})
    for figure in data:
        figure["x"] = [day if "T" in day else f"{day}T12:00" for day in figure["x"]]
    layout["dragmode"], layout["hovermode"], layout["yaxis"]["fixedrange"] = "zoom", "closest", True
    return {"data": data, "layout": layout}


def _whiskers(method: str, rows: Rows, hour: str) -> Figure:
    """The day's whole passage by one method. The three are set apart within the day."""
    colour, symbol = LOOKS[method]
    points = [{"date": row["date"] + hour, "y": (row["upstream"] or 0) + row[method]} for row in rows]
    reach = {
        "array": [row[f"{method}_upper"] - row[method] for row in rows],
        "arrayminus": [row[method] - row[f"{method}_lower"] for row in rows],
    }
    error_y = {**reach, "symmetric": False, "width": 0, "thickness": 1, "color": faint(colour, 0.6)}
    marker = {"color": colour, "symbol": symbol, "size": 7}
    return trace(method.capitalize(), points, "y", mode="markers", marker=marker, error_y=error_y)
