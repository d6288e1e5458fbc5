"""The `projection` estimate: where a run stands on a date, and what it is on pace for."""

from dataclasses import asdict, dataclass
from datetime import date
from typing import Any

from django import forms

from estimates.mean_timing import expand_by_share, mean_timing, seasons_behind
from estimates.passage import standing
from estimates.quantity import CannotEstimate, Estimate
from estimates.timing import RunCurve, mean_shares, slot
from weirapp.core.formats import day_month, percent, plural
from weirapp.counts.models import Status, status_of
from weirapp.counts.schedule import days_between
from weirapp.projects.models import Goal, goal_in
from weirapp.results.registry import Declaration, Output, Parameters, Subject, declare
from weirapp.runs import comparison
from weirapp.runs.inputs import DEPENDS_ON, Day, SpeciesRecords, on_goal_basis, read_species, totals

EARLY_SHARE = 0.25
FEW_SEASONS = 5
RIVER = ("stage_cm", "water_temp_am_c", "water_temp_pm_c", "water_temp_c")
DAILY_COLUMNS = ("date", "status", *Day._fields[2:], "cumulative", "mean_share", "mean_timing", *RIVER)


class AsOf(Parameters):
    as_of = forms.DateField(
        required=False, input_formats=["%Y-%m-%d"], error_messages={"invalid": "Write a date as YYYY-MM-DD."}
    )

    def clean_as_of(self) -> date | None:
        day = self.cleaned_data["as_of"]
        if day and day.year != self.subject.year:
            raise forms.ValidationError(f"{day} is not in the {self.subject.year} season.")
        return day


@dataclass(frozen=True)
class Inputs:
    year: int
    installed: date | None
    removed: date | None
    records: SpeciesRecords
    reports: dict[date, dict[str, Any]]
    """The weir's condition and the river's readings on each day of the season that has a report."""

    def season(self) -> dict[date, Day]:
        blank = {day: Day(day, report["condition"]) for day, report in self.reports.items()}
        return blank | {day.date: day for day in self.records.days.get(self.year, [])}


def gather(subject: Subject) -> Inputs:
    reports = subject.project.reports.filter(date__year=subject.year).values("date", "condition", *RIVER)
    season = subject.project.seasons.filter(year=subject.year).values_list("installed", "removed").first()
    installed, removed = season or (None, None)
    return Inputs(
        subject.year,
        installed,
        removed,
        read_species(subject.species, subject.year),
        {row["date"]: row for row in reports},
    )


def compute(inputs: Inputs, as_of: date | None = None) -> Output:
    records, year = inputs.records, inputs.year
    latest, run = as_of is None, records.runs.get(year)
    known = [day for day in inputs.season().values() if as_of is None or day.date <= as_of]
    last_counted = max((day.date for day in known if day.upstream is not None), default=None)
    as_of = as_of or last_counted
    behind = seasons_behind(records.complete_curves(), year)
    # Harvest or kelts entered after the last count still belong in the latest totals.
    sums = totals(known)
    daily = _daily(inputs, known, as_of, behind)
    share = float(mean_shares(behind)[slot(as_of)]) if behind and as_of else None
    projected, reason = _project(sums["cumulative"], as_of if last_counted else None, behind)
    gaps = _gaps(daily, inputs.installed, as_of) if last_counted and as_of else []
    summary = {
        "species": records.species.slug,
        "year": year,
        "as_of": as_of,
        "last_counted": last_counted,
        "final": latest and records.is_complete(year) and last_counted is not None,
        "weir_removed": latest and any(day.date >= (inputs.removed or date.max) for day in known),
        "published_total": run.published_total if latest and run else None,
        **sums,
        "cumulative_estimated": 0,
        "mean_share": share,
        "seasons_used": len(behind),
        "mean_timing": asdict(projected),
        "best": asdict(Estimate()),
        "goal": _against(goal_in(year, records.goals), sums, projected),
        "reason": reason,
        "days_missed": len(gaps),
        "notes": _notes(daily, gaps, share, len(behind), projected),
    }
    tables = {
        "daily": daily,
        "seasons": comparison.this_date_in_earlier_years(records, year, as_of, sums["cumulative"]),
        "band": comparison.band(behind, year),
        "quartiles": comparison.quartiles(behind, year),
    }
    return Output(summary, tables)


def _project(cumulative: int, as_of: date | None, behind: list[RunCurve]) -> tuple[Estimate, str | None]:
    if as_of is None:
        return Estimate(), "No day has been counted yet."
    try:
        return mean_timing(cumulative, as_of, behind), None
    except CannotEstimate as why:
        return Estimate(), str(why)


def _daily(
    inputs: Inputs, known: list[Day], as_of: date | None, behind: list[RunCurve]
) -> list[dict[str, Any]]:
    """One row for every day from the first report, so that a gap is a row and not an absence."""
    by_date = {day.date: day for day in known}
    if not by_date:
        return []
    shares = mean_shares(behind) if behind else None
    rows, cumulative = [], 0
    for when in days_between(
        min(*by_date, inputs.installed or date.max), max(max(by_date), as_of or date.min)
    ):
        day = by_date.get(when, Day(when))
        cumulative += day.upstream or 0
        share = None if shares is None else float(shares[slot(when)])
        projected = expand_by_share(cumulative, share).value if share and cumulative else None
        row = day._asdict() | inputs.reports.get(when, {})
        row |= {
            "status": status_of(day.condition, day.upstream is not None),
            "cumulative": cumulative,
            "mean_share": share,
            "mean_timing": None if day.upstream is None else projected,
        }
        rows.append({name: row.get(name) for name in DAILY_COLUMNS})
    return rows


def _against(goal: Goal | None, sums: dict[str, Any], projected: Estimate) -> dict[str, Any] | None:
    """On an escapement goal, what has come off the count so far also comes off the projection."""
    if goal is None:
        return None
    so_far = on_goal_basis(goal, sums)
    expected = None if projected.value is None else projected.value - (sums["cumulative"] - so_far)
    return {
        "lower": goal.lower,
        "upper": goal.upper,
        "basis": goal.basis,
        **dict.fromkeys(("p_below", "p_within", "p_above")),
        "so_far": so_far,
        "standing": standing(so_far, goal.lower, goal.upper),
        "projected": expected,
        "projected_standing": None if expected is None else standing(round(expected), goal.lower, goal.upper),
    }


def _gaps(daily: list[dict[str, Any]], installed: date | None, as_of: date) -> list[date]:
    """Days without a full count, from the weir's installation or the first day reported."""
    first = min(
        next(row["date"] for row in daily if row["status"] != Status.NO_RECORD), installed or date.max
    )
    return [row["date"] for row in daily if first <= row["date"] <= as_of and row["status"] != Status.COUNTED]


def _notes(
    daily: list[dict[str, Any]], gaps: list[date], share: float | None, seasons: int, projected: Estimate
) -> list[str]:
    """What a manager should know before leaning on the number."""
    notes = []
    if gaps:
        notes.append(
            f"The count is a minimum: it lacks a full count for {plural(len(gaps), 'day')}, "
            f"{'on' if len(gaps) == 1 else 'the latest'} {day_month(gaps[-1])}."
        )
    if expanded := sum(row["expanded"] for row in daily):
        notes.append(f"The count includes {plural(expanded, 'day')} expanded from one-minute counts.")
    if projected.value is not None and share is not None:
        if share < EARLY_SHARE:
            notes.append(
                f"It is early: on average {percent(share)} of the run has passed, "
                "so a run a few days early or late moves the projection a long way."
            )
        if seasons < FEW_SEASONS:
            notes.append(f"The timing rests on only {plural(seasons, 'complete season')}.")
    return notes


PROJECTION = declare(
    Declaration(
        name="projection",
        method_version=1,
        depends_on=DEPENDS_ON,
        gather=gather,
        compute=compute,
        columns={"daily": DAILY_COLUMNS, **comparison.COLUMNS},
        parameters=AsOf,
    )
)
