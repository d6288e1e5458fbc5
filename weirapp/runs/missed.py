"""The `missed-passage` estimate: a run's gaps, each method's estimate for them, and what was decided."""

from collections.abc import Iterator
from dataclasses import asdict
from datetime import date
from itertools import groupby
from typing import Any

from estimates.gaps import PREFERRED
from estimates.missed import METHODS, MissedPassage
from estimates.quantity import CannotEstimate, Estimate
from estimates.timing import slot
from weirapp.counts.models import Status, status_of
from weirapp.counts.schedule import days_between
from weirapp.results.registry import Declaration, Output, declare
from weirapp.runs import projection
from weirapp.runs.advice import advise, usual_seasons
from weirapp.runs.inputs import DEPENDS_ON, Day
from weirapp.runs.models import GapDecision
from weirapp.runs.season import SeasonCounts

Row = dict[str, Any]

COLUMNS = {
    "gaps": (
        *("first_day", "last_day", "days", "kind", "observed", "usual_share", "suggested"),
        *(f"{method}.{part}" for method in METHODS for part in ("value", "lower", "upper")),
        *("decision", "accepted", "reason", "estimated", "fish_when_decided"),
    ),
    "daily": (
        *("date", "status", "upstream", "estimated"),
        *(f"{method}{part}" for method in METHODS for part in ("", "_lower", "_upper")),
    ),
}


def compute(run: projection.Inputs) -> Output:
    records, season = run.records, run.records.season(run.year)
    gaps: list[Row] = []
    daily: list[Row] = []
    if season.counts:
        last = run.reported()[-1]
        missed = season.missed(last)
        days = {day for gap in run.gaps(last, over=season.over) for day in gap.days}
        decided = {
            day: one.record
            for one in season.decisions
            for day in days_between(one.first_day, one.last_day)
            if day in days or day in season.estimated
        }
        days = (days | decided.keys()) - season.calculated.keys()
        gaps = [_gap(run, missed, some, decided.get(some[0])) for some in _split(sorted(days), decided)]
        daily = _daily(run, missed, days)
    observed, estimated = round(season.observed.counted), sum(season.estimated.values())
    unfilled = [gap for gap in gaps if gap["estimated"] is None]
    likely = estimated + sum(gap[gap["suggested"]]["value"] for gap in unfilled if gap["suggested"])
    advice = advise(records, run.year, usual_seasons(records)) if season.over else {}
    summary = {
        "species": records.species.slug,
        "year": run.year,
        "observed": observed,
        "estimated": estimated,
        "cumulative": observed + estimated,
        "minimum": bool(unfilled),
        "gaps_found": len(gaps),
        "gaps_undecided": sum(gap["decision"] is None for gap in gaps),
        "share_missed": likely / (observed + likely) if observed + likely else None,
        "season_over": season.over,
        **{name: advice.get(name) for name in ("looks_complete", "advice")},
        "reason": None if season.counts else "No day has been counted yet.",
    }
    return Output(summary, {"gaps": gaps, "daily": daily}, None if season.over else records.next_end)


def _split(days: list[date], decided: dict[date, GapDecision]) -> Iterator[list[date]]:
    """Consecutive days under one decision. Days that a gap has gained since its decision are a new gap."""
    runs = groupby(enumerate(days), lambda pair: (pair[1].toordinal() - pair[0], decided.get(pair[1])))
    return ([day for _, day in run] for _, run in runs)


def _gap(
    run: projection.Inputs, missed: MissedPassage, days: list[date], decision: GapDecision | None
) -> Row:
    season, slots = run.records.season(run.year), [slot(day) for day in days]
    by_method = {method: _estimate(missed, method, days) for method in METHODS}
    return {
        "first_day": days[0],
        "last_day": days[-1],
        "days": len(days),
        "kind": _kind(run, days),
        "observed": round(missed.so_far.daily[slots].sum()),
        "usual_share": float(missed.history.usual[slots].sum()) if missed.history.seasons else None,
        "suggested": next((method for method in PREFERRED if by_method[method]["value"] is not None), None),
        "decision": decision and decision.pk,
        "accepted": decision and decision.method,
        "reason": decision and decision.reason,
        "estimated": _accepted_fish(season, days),
        "fish_when_decided": decision and decision.fish_when_decided,
        **by_method,
    }


def _accepted_fish(season: SeasonCounts, days: list[date]) -> int | None:
    return sum(season.estimated.get(day, 0) for day in days) if days[0] in season.estimated else None


def _estimate(missed: MissedPassage, method: str, days: list[date]) -> Row:
    try:
        return asdict(missed.estimate(method, days)) | {"why_not": None}
    except CannotEstimate as why:
        return asdict(Estimate()) | {"why_not": str(why)}


def _kind(run: projection.Inputs, days: list[date]) -> str:
    if days[0] < run.start():
        return "late_install"
    if days[-1] > run.reported()[-1]:
        return "early_removal"
    conditions = {run.reports[day]["condition"] for day in days if day in run.reports}
    return next(
        (kind for kind in (Status.NOT_COUNTED, Status.PARTIAL) if kind in conditions), Status.NO_RECORD
    )


def _daily(run: projection.Inputs, missed: MissedPassage, in_gaps: set[date]) -> list[Row]:
    """Each method's figure for a day in a gap is the fish missed, on top of any that were seen."""
    known, ends, rows = (
        run.season(),
        {*in_gaps, *run.reported(), *run.records.season(run.year).calculated},
        [],
    )
    for when in days_between(min(ends), max(ends)):
        day = known.get(when, Day(when))
        row: Row = dict.fromkeys(COLUMNS["daily"]) | {
            "date": when,
            "status": status_of(day.condition, day.upstream is not None),
            "upstream": day.upstream,
            "estimated": run.records.season(run.year).estimated.get(when),
        }
        for method in METHODS if when in in_gaps else ():
            found = _estimate(missed, method, [when])
            row |= {
                method: found["value"],
                f"{method}_lower": found["lower"],
                f"{method}_upper": found["upper"],
            }
        rows.append(row)
    return rows


MISSED_PASSAGE = declare(
    Declaration(
        name="missed-passage",
        method_version=1,
        depends_on=DEPENDS_ON - {"goal", "forecast"} | {"project"},
        gather=projection.gather,
        compute=compute,
        columns=COLUMNS,
        print_table=True,
        once_asked=True,
    )
)
