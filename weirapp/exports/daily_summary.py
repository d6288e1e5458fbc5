"""One day on one page: each run's standing, the last week's counts, and the river."""

from datetime import date, timedelta
from textwrap import shorten
from typing import Any

from weirapp.counts.document import document_of, reports_with_parts, with_totals
from weirapp.counts.models import Status
from weirapp.counts.schedule import days_between
from weirapp.exports.season_report import standing
from weirapp.loggers.summary import by_day
from weirapp.projects.models import Project, Species
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs import charts
from weirapp.runs.projection import PROJECTION
from weirapp.runs.verdict import verdict
from weirapp.separation.inseason import SEPARATION

DAYS = 7
LONGEST_COMMENT = 400
RIVER = ("stage_cm", "water_temp_am_c", "water_temp_pm_c", "water_temp_c", "air_temp_c", "clarity", "boats")


def daily_summary(project: Project, day: date) -> tuple[dict[str, Any], dict[str, Any]]:
    """What it says, from nothing later than that day, and each run's figure."""
    species = list(project.species.all())
    week = days_between(max(day - timedelta(days=DAYS - 1), date(day.year, 1, 1)), day)
    stored = {report.date: report for report in reports_with_parts(project).filter(date__in=week)}
    documents = {when: with_totals(document_of(stored.get(when), species)) for when in week}
    runs, figures = [], {}
    for one in species:
        if one.managed and (found := _run(one, day)):
            runs.append(found[0])
            figures[one.slug] = found[1]
    counts = [
        {"species": one.slug, "name": one.name, "daily": daily}
        for one in species
        for daily in [[documents[when].get(f"counts.{one.slug}.upstream") for when in week]]
        if one.managed or any(daily)
    ]
    summary = {
        "date": day,
        "simulated": project.simulated,
        "standing": standing(project, day.year),
        "status": stored[day].status if day in stored else Status.NO_RECORD.value,
        "runs": runs,
        "days": week,
        "counts": counts,
        "statuses": [stored[when].status if when in stored else Status.NO_RECORD.value for when in week],
        "river": {name: documents[day].get(name) for name in RIVER},
        "loggers": [one for one in by_day(project, day.year, day) if one["date"] == day.isoformat()],
        "comments": shorten(documents[day].get("comments", ""), LONGEST_COMMENT, placeholder="…"),
    }
    return summary, figures


def _run(species: Species, day: date) -> tuple[dict[str, Any], dict[str, Any]] | None:
    """None before its first fish."""
    result = read.answer(PROJECTION, Subject(species.project, species, day.year), {"as_of": day})
    summary, actions = result.summary, list(species.actions.filter(date__year=day.year, date__lte=day))
    if not summary["cumulative"]:
        return None
    told = {
        "species": species.slug,
        "name": species.name,
        "sentence": verdict(summary, species.name).sentence,
        **{
            name: summary[name] for name in ("cumulative", "cumulative_estimated", "escapement", "mean_share")
        },
        **{name: summary[name] for name in ("best", "mean_timing", "goal", "notes")},
        "last_action": next(({"date": one.date, "kind": one.kind} for one in actions), None),
    }
    if species.project.separates_stocks and species.stocks.exists():
        by_stock = read.answer(
            SEPARATION, Subject(species.project, species, day.year), {"as_of": day, "draws": 0}
        )
        told["stocks"] = by_stock.summary["sentences"]
    figures = charts.figures(summary, result.tables, actions, simulated=species.project.simulated)
    layout = figures["cumulative"]["layout"]
    layout |= {"showlegend": False, "font": layout["font"] | {"size": 10}}
    return told, figures["cumulative"]
