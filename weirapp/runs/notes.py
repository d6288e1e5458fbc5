"""What a manager should know before leaning on a projection."""

from datetime import date
from typing import Any

from weirapp.core.formats import day_month, fish, percent, plural

EARLY_SHARE = 0.25
FEW_SEASONS = 5


def notes(summary: dict[str, Any], daily: list[dict[str, Any]], missed: list[date]) -> list[str]:
    found, projecting = [], summary["best"]["value"] is not None and not summary["final"]
    allowed = " The best projection allows for that." if projecting and summary["seasons_used"] else ""
    if missed:
        found.append(
            f"The count is a minimum: it lacks a full count for {plural(len(missed), 'day')}, "
            f"{'on' if len(missed) == 1 else 'the latest'} {day_month(missed[-1])}.{allowed}"
        )
    if summary["late_install"]:
        found.append(f"Counting began after the run has usually started.{'' if missed else allowed}")
    if days := sum(row["estimated"] is not None for row in daily):
        found.append(
            f"The count includes {fish(summary['cumulative_estimated'])} estimated fish, "
            f"for {plural(days, 'day')} without a full count."
        )
    if expanded := sum(row["expanded"] for row in daily):
        found.append(f"The count includes {plural(expanded, 'day')} expanded from one-minute counts.")
    if projecting and not summary["seasons_used"]:
        found.append("With no complete earlier season to give timing, this is the forecast alone.")
    elif projecting and summary["cumulative"]:
        if summary["mean_share"] < EARLY_SHARE:
            found.append(
                f"It is early: on average {percent(summary['mean_share'])} of the run has passed, "
                "so a run a few days early or late moves the projection a long way."
            )
        if summary["seasons_used"] < FEW_SEASONS:
            found.append(f"The timing rests on only {plural(summary['seasons_used'], 'complete season')}.")
    return found
