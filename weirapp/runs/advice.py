"""Whether a season looks complete, and why not. A biologist decides."""

from typing import Any

from estimates.completeness import LAST_DAYS, MOST_IN_LAST_DAYS, MOST_UNWATCHED, completeness, doubtful_zeros
from estimates.timing import RunCurve
from weirapp.core.formats import day_span, percent
from weirapp.runs.inputs import SpeciesRecords


def usual_seasons(records: SpeciesRecords) -> list[RunCurve]:
    """Until some seasons are marked complete, the usual timing comes from them all."""
    curves = [curve for year in records.days if (curve := records.curve(year)).total]
    return [curve for curve in curves if records.is_complete(curve.year)] or curves


def advise(records: SpeciesRecords, year: int, usual: list[RunCurve]) -> dict[str, Any]:
    """Days with an accepted estimate stand as counted, up to the project's limit on the share missed."""
    season = records.season(year)
    if not season.over:
        return {"looks_complete": None, "advice": "The season is still open."}
    covered = {*season.estimated, *season.full_counts}
    if not season.curve.total or not covered:
        return {"looks_complete": None, "advice": None}
    others = [curve for curve in usual if curve.year != year]
    found = completeness(season.curve, covered, others)
    unwatched, estimated = found.unwatched_share or 0, sum(season.estimated.values()) / season.curve.total
    missed, why = 1 - (1 - unwatched) * (1 - estimated), []
    if season.estimated and season.full_counts:  # a low estimate must not hide how much went unwatched
        missed = max(missed, completeness(season.curve, season.full_counts, others).unwatched_share or 0)
    if found.last_days_share > MOST_IN_LAST_DAYS:
        why.append(
            f"Still running at the end: {percent(found.last_days_share)} came in the last {LAST_DAYS} days."
        )
    if unwatched > MOST_UNWATCHED:
        why.append(f"{percent(unwatched)} of the usual run falls on days without a full count.")
    for days in doubtful_zeros(season.full_counts, others):
        why.append(
            f"The zeros of {day_span(days[0], days[-1])} fall mid-run. "
            "If that was a flood, mark them not counted."
        )
    if missed > records.most_missed:
        why.append(
            f"Incomplete: about {percent(missed)} of the run was missed, "
            f"over the limit of {percent(records.most_missed)}."
        )
    return {"looks_complete": not why, "advice": " ".join(why) or "Looks complete."}
