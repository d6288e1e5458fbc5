"""The `sampling` estimate: the sample so far, where it is heading, and whether to change the ratio."""

import math
from dataclasses import dataclass
from datetime import date, datetime
from fractions import Fraction
from typing import Any

from estimates.sampling import Quota, Ratio, ratio_for
from weirapp.asl import inputs
from weirapp.core.formats import about, day_month, fish
from weirapp.counts.sampling import SampleDays, sample_days
from weirapp.counts.schedule import ONE_DAY
from weirapp.projects.models import Species, goal_in
from weirapp.results import read
from weirapp.results.registry import Declaration, Output, Subject, declare
from weirapp.runs.inputs import read_species
from weirapp.runs.projection import PROJECTION
from weirapp.samples.models import RatioChange, SamplingPlan

COLUMNS = {
    "daily": (
        "date",
        "upstream",
        "one_in",
        "reported",
        "listed",
        "flagged",
        "cumulative",
        "cumulative_sampled",
        "due",
    ),
    "periods": ("first_day", "last_day", "passage", "sampled", "quota"),
}
TOO_MANY = 1.5


@dataclass(frozen=True)
class Inputs:
    species: Species
    year: int
    days: SampleDays
    plan: SamplingPlan | None
    rule: Ratio | Quota | None
    projection: dict[str, Any]
    planned_run: int | None
    ended: bool
    next_end: datetime | None


def planned_run(species: Species, year: int) -> int | None:
    """The run to plan for: the lower goal, or a forecast below it."""
    goal, forecast = goal_in(year, species.goals.all()), species.forecasts.filter(year=year).first()
    return min(filter(None, (goal.lower if goal else 0, forecast.value if forecast else 0)), default=None)


def gather(subject: Subject) -> Inputs:
    species, year = subject.species, subject.year
    plan = species.sampling_plans.filter(year=year).first()
    projection = read.stored(PROJECTION, subject, fresh=True).summary
    rule = plan.as_rule() if plan else None
    records = read_species(species, year)
    days, planned = sample_days(species, year), planned_run(species, year)
    return Inputs(
        species, year, days, plan, rule, projection, planned, year in records.ended, records.next_end
    )


def compute(run: Inputs) -> Output:
    days, rule, plan = run.days, run.rule, run.plan
    over = run.projection["final"] or run.projection["weir_removed"] or run.ended
    summary: dict[str, Any] = {
        "species": run.species.slug,
        "year": run.year,
        "rule": plan and plan.rule,
        "over": over,
        "passage": sum(days.counts.values()),
        "sampled": sum(days.sampled.values()),
        "listed": sum(days.listed.values()),
        "needed": plan and plan.needed,
        "goal": rule.fish * rule.count if isinstance(rule, Quota) else plan and plan.needed,
        **dict.fromkeys(("one_in", "owed", "fish_to_come", "projected", "advice")),
        "flagged_days": [day for day, *_ in days.mismatches()],
        "reason": None if plan else f"The {run.year} {run.species} run has no sampling plan.",
    }
    next_day = max(days.counts) + ONE_DAY if days.counts else date(run.year, 1, 1)
    periods = []
    if isinstance(rule, Ratio):
        summary |= _by_ratio(run, rule, next_day, summary)
    elif isinstance(rule, Quota):
        summary["projected"] = summary["sampled"] + (
            0 if over else rule.still_to_take(next_day, days.sampled)
        )
        periods = [
            vars(one)
            | {"passage": one.total(days.counts), "sampled": one.total(days.sampled), "quota": rule.fish}
            for one in rule.periods
        ]
    summary["sentence"] = _sentence(run.species.name, summary)
    if plan and summary["sampled"] < plan.needed > summary["goal"]:
        summary["sentence"] += f" The plan’s precision needs {fish(plan.needed)}."
    return Output(summary, {"daily": _daily(days, rule), "periods": periods}, run.next_end)


def _fish_to_come(run: Inputs) -> float | None:
    """Before the first fish, and with nothing to project from, it is what is left of the run planned for."""
    projection, counted = run.projection, run.projection["cumulative"]
    best = projection["best"]["value"]
    if run.planned_run and (not counted or (best is None and counted < run.planned_run)):
        return run.planned_run - counted
    return None if best is None else max(0.0, best * (1 - projection["share_unfilled"]) - counted)


def _by_ratio(run: Inputs, rule: Ratio, next_day: date, summary: dict[str, Any]) -> dict[str, Any]:
    starts = min(next_day, date(run.year, 12, 31))
    sampled, goal, one_in = summary["sampled"], summary["goal"], rule.on(starts)
    if summary["over"]:
        return {"one_in": one_in, "projected": sampled}
    earned, to_come = float(rule.earned(run.days.counts.items())), _fish_to_come(run)
    found: dict[str, Any] = {
        "one_in": one_in,
        "owed": max(0, math.floor(earned) - sampled),
        "fish_to_come": to_come,
    }
    if to_come is None:
        return found
    found["projected"] = projected = max(
        sampled, math.floor(min(earned + to_come / one_in, sampled + to_come))
    )
    if earned < goal and sampled < goal and not goal <= projected <= TOO_MANY * goal:
        advised = ratio_for(to_come, goal - earned)
        if advised != one_in and to_come >= 1:
            text = (
                f"Change from 1 in {fish(one_in)} to 1 in {fish(advised)}"
                f"{f', from the count of {day_month(starts)}' if run.days.counts else ''}. "
                f"About {about(to_come)} fish are to come, "
                f"and {fish(math.ceil(goal - earned))} samples are needed from them."
            )
            if sampled + to_come < goal:
                text += " Even every fish will fall short."
            found["advice"] = {"one_in": advised, "starts": starts, "text": text}
    return found


def _sentence(species: str, summary: dict[str, Any]) -> str:
    sampled, goal, projected = summary["sampled"], summary["goal"], summary["projected"]
    so_far = f"{fish(sampled)} {species} sampled"
    if goal is None:
        return f"{so_far}, of {fish(summary['passage'])} counted."
    if sampled >= goal:
        return f"{so_far}, which meets the goal of {fish(goal)}."
    if summary["over"]:
        return f"{so_far}, short of the goal of {fish(goal)}."
    if projected is None:
        return f"{so_far}, toward a goal of {fish(goal)}."
    standing = "short of" if projected < goal else "enough for"
    return f"{so_far}; on course for about {about(projected)}, {standing} the goal of {fish(goal)}."


def _daily(days: SampleDays, rule: Ratio | Quota | None) -> list[dict[str, Any]]:
    flagged, sampled = {day for day, *_ in days.mismatches()}, days.sampled
    rows, cumulative, taken, earned = [], 0, 0, Fraction()
    for day in sorted({*days.counts, *sampled, *days.listed_downstream}):
        cumulative, taken = cumulative + days.counts.get(day, 0), taken + sampled.get(day, 0)
        row = {
            "date": day,
            "upstream": days.counts.get(day),
            "one_in": None,
            "reported": days.reported.get(day),
        }
        row |= {"listed": days.all_listed(day), "flagged": day in flagged}
        row |= {"cumulative": cumulative, "cumulative_sampled": taken, "due": None}
        if isinstance(rule, Ratio):
            row |= {"one_in": rule.on(day), "due": math.floor(earned)}
            earned += rule.earned([(day, days.counts.get(day, 0))])
        elif rule:
            row["due"] = rule.fish * sum(one.first_day <= day for one in rule.periods)
        rows.append(row)
    return rows


SAMPLING = declare(
    Declaration(
        name="sampling",
        method_version=1,
        depends_on=inputs.DEPENDS_ON | {"goal", "forecast", RatioChange.record_kind},
        gather=gather,
        compute=compute,
        columns=COLUMNS,
        once_asked=True,
    )
)
