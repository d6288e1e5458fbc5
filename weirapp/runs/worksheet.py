"""The inseason worksheet: one row a day, with the columns of the Deshka weir plan."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from estimates.weeks import statistical_week
from weirapp.counts import fields
from weirapp.counts.document import document_of, period_totals, reports_with_parts, with_totals
from weirapp.counts.models import DailyReport, Status
from weirapp.counts.sampling import SampleDays, sample_days
from weirapp.counts.schedule import days_between, site_today
from weirapp.interviews.above import kept_above
from weirapp.interviews.models import Catch
from weirapp.projects.models import Season, Species
from weirapp.records.merge import Document
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs.projection import PROJECTION


@dataclass(frozen=True)
class Column:
    key: str
    group: str
    label: str
    path: str = ""
    """The report's field behind the column. A column without one is worked out from the others."""


@dataclass(frozen=True)
class Row:
    date: date
    version: int | None
    status: str
    values: dict[str, Any]
    from_periods: list[str]
    """Keys of the columns that are sums of counting periods on this day, and so cannot be typed over."""


@dataclass(frozen=True)
class Worksheet:
    columns: list[Column]
    rows: list[Row]

    def as_table(self) -> tuple[tuple[str, ...], list[dict[str, Any]]]:
        rows = [{"date": row.date, "status": row.status, **row.values} for row in self.rows]
        return ("date", "status", *(column.key for column in self.columns)), rows


def worksheet(season: Season) -> Worksheet:
    project = season.project
    species = list(project.species.all())
    reports = {report.date: report for report in reports_with_parts(project).filter(date__year=season.year)}
    documents = {day: document_of(report, species) for day, report in reports.items()}
    used = {path for document in documents.values() for path in with_totals(document)}
    projections = {
        one.slug: read.stored(PROJECTION, Subject(project, one, season.year), fresh=True).tables["daily"]
        for one in species
        if one.managed
    }
    filled = [
        (slug, day) for slug, days in projections.items() for day in days if day["estimated"] is not None
    ]
    samples = {one.slug: sample_days(one, season.year) for one in species if one.managed}
    kept = kept_above(Catch.objects.filter(interview__project=project, interview__date__year=season.year))
    used |= {f"{slug}_estimated" for slug, _ in filled}
    used |= {f"{slug}_listed" for slug, days in samples.items() if days.listed or days.listed_downstream}
    used |= {f"{slug}_interviewed_above" for by_species in kept.values() for slug in by_species}
    columns = list(_columns(species, used))
    listed = sorted(
        [*(day for day in reports if documents[day]), *(date.fromisoformat(day["date"]) for _, day in filled)]
    )
    rows = [
        _row(day, reports.get(day), documents.get(day, {}), columns, project.week_two_starts)
        for day in _days(season, listed)
    ]
    for slug, days in projections.items():
        _add_running_figures(rows, slug, {day["date"]: day for day in days}, samples[slug])
        for row in rows:
            listed_and_kept = {
                f"{slug}_listed": samples[slug].all_listed(row.date) or None,
                f"{slug}_interviewed_above": kept.get(row.date, {}).get(slug),
            }
            row.values.update((key, fish) for key, fish in listed_and_kept.items() if key in used)
    return Worksheet(columns, rows)


def _days(season: Season, reported: list[date]) -> list[date]:
    """The operating dates so far, and today while the weir is in, widened to hold every report."""
    today = site_today(season.project)
    ends = [
        day
        for day in (season.installed, season.removed and min(season.removed, today))
        if day and day <= today
    ]
    if today.year == season.year and not season.removed and (season.installed or today) <= today:
        ends.append(today)
    ends = [day for day in (*ends, *reported) if day.year == season.year]
    return days_between(min(ends), max(ends)) if ends else []


def _columns(species: list[Species], used: set[str]) -> Iterator[Column]:
    yield Column("week", "", "Week")
    for one in species:
        if one.managed:
            yield from _run_columns(one, used)
    for one in species:
        path = f"counts.{one.slug}.upstream"
        if not one.managed and (one.on_report or path in used):
            yield Column(f"{one.slug}_upstream", "Other fish, upstream", one.name, path)
    river = {"stage_cm": "Stage (cm)", "water_temp_am_c": "09:00 (°C)", "water_temp_pm_c": "18:00 (°C)"}
    if "water_temp_c" in used:
        river["water_temp_c"] = "Water (°C)"
    for name, label in (river | {"air_temp_c": "Air (°C)", "clarity": "Clarity"}).items():
        yield Column(name, "River", label, name)
    for name in ("boats", "rafts", "canoes"):
        yield Column(name, "Traffic", fields.DAY[name].label, name)
    yield Column("condition", "Weir", "Condition", "condition")
    yield Column("comments", "Weir", "Comments", "comments")


def _run_columns(species: Species, used: set[str]) -> Iterator[Column]:
    labels = {
        "upstream": "Daily",
        "calculated": "Given estimate",
        "estimated": "Estimated",
        "cumulative": "Cumulative",
        "jacks": "Jacks",
        "kelts": "Kelts",
        "downstream": "Down",
        "harvest_above": "Harvest above",
        "interviewed_above": "By interviews",
        "projection": "Mean timing",
        "best": "Best projection",
        "sampled": "Sampled",
        "sampled_female": "Females",
        "listed": "Fish listed",
        "percent_female": "% female",
        "sample_ratio": "Sample ratio",
    }
    optional = {"jacks": species.jacks_apart, "kelts": species.has_kelts}
    optional |= {"downstream": False, "calculated": False}
    optional |= {
        name: f"{species.slug}_{name}" in used for name in ("estimated", "interviewed_above", "listed")
    }
    for name, label in labels.items():
        path = f"counts.{species.slug}.{name}" if name in fields.COUNT else ""
        if optional.get(name, True) or path in used:
            yield Column(f"{species.slug}_{name}", species.name, label, path)


def _row(
    day: date,
    report: DailyReport | None,
    document: Document,
    columns: list[Column],
    week_two_starts: int | None,
) -> Row:
    summed = period_totals(document)
    values = {column.key: summed.get(column.path, document.get(column.path)) for column in columns}
    values["week"] = statistical_week(day, week_two_starts)
    from_periods = [column.key for column in columns if column.path in summed]
    if report is None:
        return Row(day, None, Status.NO_RECORD.value, values, from_periods)
    return Row(day, report.version, report.status, values, from_periods)


def _add_running_figures(
    rows: list[Row], slug: str, daily: dict[str, dict[str, Any]], samples: SampleDays
) -> None:
    """Percent female and fish passed for each one sampled are to date, as a single day's sample is small."""
    sampled = sexed = females = 0
    by_day = samples.sampled
    for row in rows:
        values, day = row.values, daily.get(row.date.isoformat())
        sampled += by_day.get(row.date, 0)
        if values[f"{slug}_sampled_female"] is not None:
            sexed += values[f"{slug}_sampled"] or 0
            females += values[f"{slug}_sampled_female"]
        elif row.date in samples.sexes:
            females, sexed = females + samples.sexes[row.date][0], sexed + samples.sexes[row.date][1]
        if day and day["estimated"] is not None:
            values |= {f"{slug}_estimated": day["estimated"], f"{slug}_cumulative": day["cumulative"]}
        if day and day["upstream"] is not None:
            values[f"{slug}_best"] = day["best"]
            values[f"{slug}_cumulative"] = day["cumulative"]
            values[f"{slug}_projection"] = day["mean_timing"]
            values[f"{slug}_percent_female"] = 100 * females / sexed if sexed else None
            values[f"{slug}_sample_ratio"] = day["cumulative"] / sampled if sampled else None
