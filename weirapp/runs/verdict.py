"""A projection in one sentence."""

from dataclasses import dataclass
from typing import Any

from weirapp.core.formats import about, day_month, fish, goal_range
from weirapp.projects.models import Goal

Summary = dict[str, Any]


@dataclass(frozen=True)
class Verdict:
    sentence: str
    standing: str | None = None
    """Below, within or above the goal. None when there is no goal, or nothing to hold against it."""


def verdict(summary: Summary, species: str) -> Verdict:
    goal, projected = summary["goal"], summary["mean_timing"]["value"]
    count = f"{fish(summary['cumulative'])} {species}"
    if summary["last_counted"] is None:
        if (published := summary["published_total"]) is not None:
            return Verdict(
                f"The {summary['year']} run has only a published total: {fish(published)} {species}."
            )
        return Verdict(f"There is no {species} count for {summary['year']} so far.")
    if summary["final"]:
        opening = f"The {summary['year']} run finished at {count}"
        return _held_against(opening, goal, goal and goal["standing"], goal and fish(goal["so_far"]))
    if summary["weir_removed"]:
        return Verdict(f"The {summary['year']} count ended at {count}, and is not marked complete.")
    if not summary["cumulative"]:
        return Verdict(f"No {species} have passed as of {day_month(summary['as_of'])}.")
    if projected is None:
        opening = f"{count} counted through {day_month(summary['as_of'])}"
        if goal is None or goal["standing"] != "below":
            return _held_against(opening, goal, goal and goal["standing"], goal and fish(goal["so_far"]))
        return Verdict(f"{opening}, {fish(goal['lower'] - goal['so_far'])} short of the goal so far.")
    opening = f"On pace for about {_rounded(projected, goal)} {species}"
    if summary["last_counted"] < summary["as_of"]:
        opening = (
            f"No count after {day_month(summary['last_counted'])}. If no fish passed since, o{opening[1:]}"
        )
    return _held_against(
        opening, goal, goal and goal["projected_standing"], goal and _rounded(goal["projected"], goal)
    )


def _held_against(opening: str, goal: Summary | None, standing: Any, number: Any) -> Verdict:
    if goal is None:
        return Verdict(f"{opening}.")
    if goal["basis"] == Goal.Basis.ESCAPEMENT:
        opening += f", for an escapement of {number}"
    return Verdict(f"{opening}, {standing} the goal of {goal_range(goal['lower'], goal['upper'])}.", standing)


def _rounded(number: float, goal: Summary | None) -> str:
    """Rounded, unless that would read "about 9,000, below the goal of 9,000"."""
    bounds = [about(bound) for bound in (goal["lower"], goal["upper"]) if bound] if goal else []
    return fish(number) if about(number) in bounds else about(number)
