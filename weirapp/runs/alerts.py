"""What needs a manager's attention at a project now. Each alert stands for as long as its cause does."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from weirapp.core.formats import chance, day_month, fish, measure, plural
from weirapp.counts.models import Status
from weirapp.runs.overview import Glance, RunGlance

RUN_BEGUN_SHARE = 0.01


@dataclass(frozen=True)
class Alert:
    kind: str
    text: str
    day: date
    species: str | None = None

    @property
    def is_bad(self) -> bool:
        return self.kind != "goal_reached"


def alerts(glance: Glance) -> list[Alert]:
    """Out of season there are none, but for reports still owed."""
    found = list(_late(glance))
    if glance.in_season:
        found += [*_not_counting(glance), *_warm_water(glance)]
        found += [alert for run in glance.runs for alert in _goal(run, glance.project.alert_miss_percent)]
    return found


def _late(glance: Glance) -> Iterator[Alert]:
    if late := glance.late:
        which = "for" if len(late) == 1 else "the latest for"
        yield Alert(
            "late_report", f"{plural(len(late), 'late report')}, {which} {day_month(late[-1])}.", late[-1]
        )


def _not_counting(glance: Glance) -> Iterator[Alert]:
    flagged = [one for one in glance.recent if one.condition or one.status != Status.NO_RECORD]
    if flagged and (last := flagged[-1]).condition:
        state = "was not counting" if last.condition == Status.NOT_COUNTED else "counted only part of the day"
        yield Alert(
            "not_counting",
            f"The weir {state} on {day_month(last.date)}, with no full count since.",
            last.date,
        )


def _warm_water(glance: Glance) -> Iterator[Alert]:
    """The warmest reading of today and yesterday, so that a cool morning does not hide a warm evening."""
    limit = glance.project.alert_water_c
    readings = [
        (reading, report.date)
        for report in glance.recent
        for reading in (report.water_temp_am_c, report.water_temp_pm_c, report.water_temp_c)
        if reading is not None
    ]
    if limit is not None and readings and max(readings)[0] > limit:
        warmest, day = max(readings)
        text = f"The water was {measure(warmest)} °C on {day_month(day)}"
        yield Alert("warm_water", f"{text}, above the limit of {measure(limit)} °C.", day)


def _goal(run: RunGlance, miss_percent: int | None) -> Iterator[Alert]:
    summary, goal = run.summary, run.summary.get("goal")
    if not goal or not summary["last_counted"]:
        return
    lower = f"the lower goal of {fish(goal['lower'])}"
    if goal["standing"] != "below":
        reached = date.fromisoformat(goal["reached_on"] or summary["as_of"])
        text = f"{run.species} reached {lower} on {day_month(reached)}."
        if estimated := summary["cumulative_estimated"]:
            with_them = "only with" if goal["rests_on_estimates"] else "even without"
            text = f"{run.species} reached {lower}, {with_them} the {fish(estimated)} estimated fish."
        yield Alert("goal_reached", text, min(reached, run.today), run.species.slug)
    begun = summary["cumulative"] or (summary["mean_share"] or 0) >= RUN_BEGUN_SHARE
    if miss_percent and begun and not summary["final"] and 100 * (goal["p_below"] or 0) >= miss_percent:
        text = f"{run.species}: {chance(min(goal['p_below'], 0.999))} chance of missing {lower}."
        yield Alert("goal_at_risk", text, date.fromisoformat(summary["as_of"]), run.species.slug)
