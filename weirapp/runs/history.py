"""The `run-history` estimate: each season's total, timing and goal, and whether it looks complete."""

from typing import Any

from estimates.completeness import LAST_DAYS, MOST_IN_LAST_DAYS, completeness
from estimates.passage import standing
from estimates.timing import RunCurve, quartile_dates
from weirapp.core.formats import percent
from weirapp.projects.models import goal_in
from weirapp.results.registry import Declaration, Output, declare
from weirapp.runs.inputs import DEPENDS_ON, Day, SpeciesRecords, on_goal_basis, read_species, totals

COLUMNS = (
    *("year", "complete", "total", "total_from", "counted", "published_total", "escapement"),
    *("goal_lower", "goal_upper", "goal_basis", "standing", "first_day", "last_day", "days_counted"),
    *("quarter", "half", "three_quarters", "looks_complete", "advice", "note"),
)


def compute(records: SpeciesRecords) -> Output:
    curves = [curve for year in records.days if (curve := records.curve(year)).total]
    # Until some seasons are marked complete, the usual timing comes from them all.
    usual = [curve for curve in curves if records.is_complete(curve.year)] or curves
    rows = [
        _season(records, year, usual)
        for year in sorted(records.days.keys() | records.runs.keys(), reverse=True)
    ]
    rows = [row for row in rows if row["total"] is not None]
    summary = {
        "species": records.species.slug,
        "seasons_with_a_total": len(rows),
        "complete_seasons": sum(row["complete"] for row in rows),
    }
    return Output(summary, {"seasons": rows})


def _season(records: SpeciesRecords, year: int, usual: list[RunCurve]) -> dict[str, Any]:
    row: dict[str, Any] = dict.fromkeys(COLUMNS) | {"year": year, "complete": records.is_complete(year)}
    counted = [day for day in records.days.get(year, []) if day.upstream is not None]
    if run := records.runs.get(year):
        row |= {
            "published_total": run.published_total,
            "total": run.published_total,
            "total_from": "published",
        }
        row["note"] = run.note
    sums = {"cumulative": row["total"], "escapement": row["total"]}
    if counted:
        sums = totals(records.days[year])
        row |= {"total": sums["cumulative"], "total_from": "daily_counts", "counted": sums["cumulative"]}
        row |= {"escapement": sums["escapement"], "days_counted": len(counted)}
        row |= {"first_day": counted[0].date, "last_day": counted[-1].date}
        row |= _timing(records.curve(year), counted, [curve for curve in usual if curve.year != year])
    if goal := goal_in(year, records.goals):
        row |= {"goal_lower": goal.lower, "goal_upper": goal.upper, "goal_basis": goal.basis}
        if row["total"] is not None:
            row["standing"] = standing(on_goal_basis(goal, sums), goal.lower, goal.upper)
    return row


def _timing(curve: RunCurve, counted: list[Day], others: list[RunCurve]) -> dict[str, Any]:
    full_days = [day.date for day in counted if not day.condition]
    if not curve.total or not full_days:
        return {}
    found = completeness(curve, full_days, others)
    advice = "Looks complete."
    if found.last_days_share > MOST_IN_LAST_DAYS:
        advice = (
            f"Still running at the end: {percent(found.last_days_share)} came in the last {LAST_DAYS} days."
        )
    elif not found.looks_complete:
        advice = f"{percent(found.unwatched_share)} of the usual run falls on days without a full count."
    dates = zip(("quarter", "half", "three_quarters"), quartile_dates(curve.shares, curve.year), strict=True)
    return {**dict(dates), "looks_complete": found.looks_complete, "advice": advice}


RUN_HISTORY = declare(
    Declaration(
        name="run-history",
        method_version=1,
        depends_on=DEPENDS_ON,
        gather=lambda subject: read_species(subject.species),
        compute=compute,
        columns={"seasons": COLUMNS},
        spans_years=True,
    )
)
