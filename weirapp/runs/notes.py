"""What a manager should know before leaning on a projection."""

from datetime import date
from typing import Any

from weirapp.core.formats import about, day_month, fish, percent, plural

EARLY_SHARE = 0.25
CONFLICT_SHARE = 0.10
FEW_SEASONS = 5


def notes(summary: dict[str, Any], daily: list[dict[str, Any]], missed: list[date]) -> list[str]:
    found, projecting = [], summary["best"]["value"] is not None and not summary["final"]
    allowed = (
        " The best projection allows for that, and mean timing does not."
        if projecting and summary["seasons_used"]
        else ""
    )
    if missed:
        found.append(
            f"The count is a minimum: it lacks a full count for {plural(len(missed), 'day')}, "
            f"{'on' if len(missed) == 1 else 'the latest'} {day_month(missed[-1])}.{allowed}"
        )
    if summary["late_install"]:
        found.append(f"Counting began after the run has usually started.{'' if missed else allowed}")
    if summary["early_removal"]:
        found.append("Counting ended before the run usually does, so the count is a minimum.")
    if days := sum(row["estimated"] is not None for row in daily):
        found.append(
            f"The count includes {fish(summary['cumulative_estimated'])} estimated fish, "
            f"for {plural(days, 'day')} without a full count."
        )
    if summary["goal"] and summary["goal"]["rests_on_estimates"]:
        found.append("The goal is reached only with those fish, and such estimates often miss by half.")
    if expanded := sum(row["expanded"] for row in daily):
        found.append(f"The count includes {plural(expanded, 'day')} expanded from one-minute counts.")
    if projecting and not summary["seasons_used"]:
        found.append(
            "With no complete earlier season to give timing, the best projection and its chances are "
            "the forecast alone. They cannot tell that a run is falling short."
        )
    elif projecting and summary["cumulative"]:
        if summary["mean_share"] < EARLY_SHARE:
            found.append(
                f"It is early: on average {percent(summary['mean_share'])} of the run has passed, "
                "so a run a few days early or late moves the projection a long way."
            )
        by_timing, best = summary["mean_timing"]["value"], summary["best"]["value"]
        if by_timing and summary["mean_share"] >= CONFLICT_SHARE and by_timing < best / 2 and not missed:
            found.append(
                "The count is far behind what was expected. The best projection takes much of that for a "
                f"late run. If the run is on time, it is only about {about(by_timing)}."
            )
        if summary["seasons_used"] < FEW_SEASONS:
            found.append(f"The timing rests on only {plural(summary['seasons_used'], 'complete season')}.")
    return found
