"""The `deshka-demo` project: simulated days, scaled to the Deshka weir's published season totals."""

from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from weirapp.counts.models import Status
from weirapp.counts.schedule import days_between
from weirapp.counts.write import write_reports
from weirapp.demo import field_work
from weirapp.demo.river import OVERTOPPED_CM, SUBMERGED_CM, River, Timing, simulate_river, simulate_run
from weirapp.projects.models import Goal, Project, Run, Season
from weirapp.records.history import Author
from weirapp.records.merge import Document
from weirapp.records.structure import update_run
from weirapp.records.write import save_record
from weirapp.runs.actions import save_action
from weirapp.runs.models import Action, Forecast

SEED = 1995
OPEN_SEASON = Season(year=2021, installed=date(2021, 5, 20), removed=date(2021, 9, 8))
REPORTED_THROUGH = date(2021, 6, 15)
OPEN_SEASON_TOTALS = {"chinook": 12_500, "coho": 11_000}
FULL_REPORTS_FROM = 2019
PULLED_EARLY = (2020, "coho")
"""The plan's table does not flag it, but the weir came out in mid-August."""

TIMING = {
    "chinook": Timing(6, 14, 9, 3.5),
    "coho": Timing(8, 7, 8, 4),
    "sockeye": Timing(7, 28, 8, 3),
    "chum": Timing(8, 1, 7, 3),
    "pink": Timing(7, 24, 5, 2),
    "pike": Timing(6, 20, 30, 5),
    "rainbow-trout": Timing(6, 10, 25, 5),
    "sucker": Timing(5, 30, 10, 3),
    "lamprey": Timing(6, 25, 14, 4),
    "grayling": Timing(6, 1, 18, 4),
    "whitefish": Timing(7, 15, 25, 5),
}
OTHER_TOTALS = {
    "sockeye": 90,
    "chum": 45,
    "pink": 6000,
    "pike": 25,
    "rainbow-trout": 40,
    "sucker": 600,
    "lamprey": 70,
    "grayling": 15,
    "whitefish": 20,
}
ONE_SAMPLED_IN = {"chinook": field_work.CHINOOK_ONE_IN, "coho": 90}
COHO_A_DAY = 7
GOALS = (("chinook", 2002, 13_000, 28_000), ("chinook", 2020, 9_000, 18_000), ("coho", 2017, 10_200, 24_100))
COHO_FORECAST = {"value": 13_000, "lower": 7_500, "upper": 21_000, "source": "Simulated"}
ACTIONS = (
    (date(2020, 6, 12), Action.Kind.CLOSURE, "Simulated: Chinook fishing closed on the whole river."),
    (date(2021, 6, 5), Action.Kind.RESTRICTION, "Simulated: catch and release only, with one unbaited hook."),
)


@dataclass(frozen=True)
class Plan:
    """What one season is to be made from."""

    season: Season
    totals: dict[str, int]
    flood_on: date | None


def fill(project: Project, author: Author) -> None:
    """The project already has its species, and the published totals and operating dates."""
    species = {one.slug: one for one in project.species.all()}
    for slug, first_year, lower, upper in GOALS:
        save_record(
            Goal(project=project, species=species[slug], first_year=first_year, lower=lower, upper=upper),
            author,
        )
    runs = list(Run.objects.filter(season__project=project).select_related("season", "species"))
    plans = [_plan(season, [run for run in runs if run.season == season]) for season in project.seasons.all()]
    opened = Season(
        project=project, year=OPEN_SEASON.year, installed=OPEN_SEASON.installed, removed=OPEN_SEASON.removed
    )
    plans.append(Plan(save_record(opened, author), OPEN_SEASON_TOTALS, date(opened.year, 5, 27)))
    reports = {
        day: report
        for plan in plans
        for day, report in simulate_season(plan).items()
        if day <= REPORTED_THROUGH
    }
    write_reports(project, reports, author)
    for run in runs:
        if not _was_cut_short(run):
            update_run(run.species, run.season.year, author, complete=True)
    save_record(Forecast(project=project, species=species["coho"], year=opened.year, **COHO_FORECAST), author)
    for day, kind, description in ACTIONS:
        save_action(
            Action(project=project, species=species["chinook"], date=day, kind=kind, description=description),
            author,
        )


def _was_cut_short(run: Run) -> bool:
    return "incomplete" in run.note or (run.season.year, run.species.slug) == PULLED_EARLY


def _plan(season: Season, runs: list[Run]) -> Plan:
    flooded = any("incomplete" in run.note for run in runs)
    flood_on = (
        min(date(season.year, 8, 9), (season.removed or date.max) - timedelta(days=4)) if flooded else None
    )
    return Plan(season, {run.species.slug: run.published_total or 0 for run in runs}, flood_on)


def simulate_season(plan: Plan) -> dict[date, Document]:
    season = plan.season
    if season.installed is None or season.removed is None:
        raise ValueError(f"The {season} needs its operating dates.")
    rng = np.random.default_rng([SEED, season.year])
    river = simulate_river(days_between(season.installed, season.removed), rng, plan.flood_on)
    seen = np.select([river.stage_cm > SUBMERGED_CM, river.stage_cm > OVERTOPPED_CM], [0, 0.5], 1.0)
    full = season.year >= FULL_REPORTS_FROM
    totals = plan.totals | (
        {slug: int(usual * rng.lognormal(0, 0.4)) for slug, usual in OTHER_TOTALS.items()} if full else {}
    )
    counts = {slug: simulate_run(river, TIMING[slug], total, seen, rng) for slug, total in totals.items()}
    reports, sampled_chinook = {}, 0
    for index, day in enumerate(river.days):
        report = _conditions(river, index, seen[index])
        if seen[index]:
            report |= {f"counts.{slug}.upstream": daily[index] for slug, daily in counts.items()}
        if full and seen[index]:
            due = sum(counts["chinook"][:index]) // ONE_SAMPLED_IN["chinook"] - sampled_chinook
            report |= _crew_work(day, {slug: counts[slug][index] for slug in ONE_SAMPLED_IN}, due, rng)
            sampled_chinook += report.get("counts.chinook.sampled", 0)
        reports[day] = report
    return reports


def _conditions(river: River, index: int, seen: float) -> Document:
    stage, water = float(river.stage_cm[index]), float(river.water_c[index])
    report: Document = {
        "stage_cm": float(round(stage)),
        "water_temp_am_c": float(round(water - 1.2)),
        "water_temp_pm_c": float(round(water + 1.2)),
        "clarity": "poor" if stage > 100 else "acceptable" if stage > 70 else "excellent",
    }
    if seen < 1:
        report |= {
            "condition": (Status.PARTIAL if seen else Status.NOT_COUNTED).value,
            "outages.flood.kind": "submerged",
            "outages.flood.percent": 100.0 * (1 - float(seen)),
            "comments": "Simulated flood: water over the weir panels.",
        }
    return report


def _crew_work(day: date, counts: dict[str, int], chinook_due: int, rng: np.random.Generator) -> Document:
    busy = 2 if day.weekday() >= 5 else 1
    report: Document = {
        name: int(rng.poisson(usual * busy)) for name, usual in (("boats", 7), ("rafts", 1), ("canoes", 0.4))
    }
    due = {"chinook": chinook_due, "coho": COHO_A_DAY * ((7, 16) <= (day.month, day.day) <= (8, 26))}
    for slug, count in counts.items():
        if sampled := min(due[slug], count // 3):
            report[f"counts.{slug}.sampled"] = sampled
            report[f"counts.{slug}.sampled_female"] = int(rng.binomial(sampled, 0.46))
        if count >= ONE_SAMPLED_IN[slug]:
            report[f"counts.{slug}.harvest_above"] = int(rng.binomial(count, 0.012))
    return report
