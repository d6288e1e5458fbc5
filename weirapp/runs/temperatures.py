"""The loggers' days, as the dashboard draws them and as a page."""

from collections import defaultdict
from datetime import date
from html import escape
from itertools import cycle
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from weirapp.counts.schedule import days_between
from weirapp.loggers.summary import COLUMNS, by_day
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Project, Role
from weirapp.runs import plotting
from weirapp.runs.picking import pick
from weirapp.runs.plotting import Figure, Rows

COLOURS = (plotting.RIVER, plotting.SALMON, plotting.PURPLE, plotting.GREEN)


def logged(project: Project, year: int, through: date | None = None) -> dict[str, Any] | None:
    """None for a season without readings."""
    if not (days := by_day(project, year, through)):
        return None
    limit = project.alert_water_c
    return {
        "year": year,
        "days": days,
        "latest": [one for one in days if one["date"] == days[-1]["date"]],
        "warmest": max(days, key=lambda one: one["max_c"]),
        "warm_days": len({one["date"] for one in days if limit is not None and one["max_c"] > limit}),
        "figure": _figure(days, limit, simulated=project.simulated),
    }


def _figure(days: Rows, limit: float | None, *, simulated: bool) -> Figure:
    by_logger: dict[str, dict[str, Any]] = defaultdict(dict)
    for one in days:
        by_logger[one["logger"]][one["date"]] = one
    data, layout = [], plotting.new_layout()
    for (logger, own), colour in zip(by_logger.items(), cycle(COLOURS)):
        every_day = map(str, days_between(*map(date.fromisoformat, (min(own), max(own)))))
        rows: Rows = [own.get(day) or dict.fromkeys(COLUMNS) | {"date": day} for day in every_day]
        spans = [row | {"span": row["max_c"] - row["min_c"]} for row in rows if row["readings"]]
        of = f", {escape(logger)}" if logger else ""
        data += [
            plotting.bars(f"Lowest to highest{of}", spans, "span", plotting.faint(colour, 0.3))
            | {"base": [row["min_c"] for row in spans], "width": 0.9 * plotting.DAY_MS}
            | {"hovertemplate": "%{base:.1f}–%{y:.1f} °C"},
            plotting.trace(f"Mean{of}", rows, "mean_c", line={"color": colour}, hovertemplate="%{y:.1f} °C"),
        ]
    layout["yaxis"] |= {"rangemode": "normal", "ticksuffix": " °C"}
    if limit is not None:
        line = {"color": plotting.AMBER, "width": 1, "dash": "dash"}
        across = {"type": "line", "xref": "paper", "x0": 0, "x1": 1}
        layout["shapes"].append({**across, "y0": limit, "y1": limit, "line": line})
    plotting.label(layout, simulated)
    return {"data": data, "layout": layout}


@project_page(Role.VIEWER)
def temperatures(request: HttpRequest, access: Access, day: date | None = None) -> HttpResponse:
    project, picked = access.project, pick(request, access.project)
    year = day.year if day else picked.season and picked.season.year
    found = logged(project, year) if year else None
    context = {
        "picked": picked,
        "day": day,
        "logged": found,
        "figures": found and {"temperatures": found["figure"]},
        "of_the_day": [
            (one, [(f"{time[:2]}:{time[2:]}", value) for time, value in sorted(one.readings.items())])
            for one in project.logger_days.filter(date=day or date.min, removed=False)
        ],
    }
    return render(request, "runs/temperatures.html", context)
