"""Loggers' readings, summarised by day."""

from collections import defaultdict
from datetime import date
from statistics import fmean
from typing import Any

from weirapp.projects.models import Project

COLUMNS = ("date", "logger", "readings", "hours", "min_c", "mean_c", "max_c")


def readings_by_day(
    project: Project, year: int | None, through: date | None = None
) -> dict[tuple[date, str], dict[str, float]]:
    """By day and logger. Of two records that a program sent for one time, the later stands."""
    rows = project.logger_days.filter(removed=False, date__lte=through or date.max).order_by(
        "date", "logger", "pk"
    )
    days: dict[tuple[date, str], dict[str, float]] = defaultdict(dict)
    for day, logger, readings in (rows.filter(date__year=year) if year else rows).values_list(
        "date", "logger", "readings"
    ):
        days[day, logger] |= readings
    return days


def by_day(project: Project, year: int | None, through: date | None = None) -> list[dict[str, Any]]:
    """`hours` are those of the clock that have a reading. Under 24, the day's extremes may be missed."""
    days = readings_by_day(project, year, through)
    return [
        {
            "date": day.isoformat(),
            "logger": logger,
            "readings": len(readings),
            "hours": len({time[:2] for time in readings}),
            "min_c": min(readings.values()),
            "mean_c": round(fmean(readings.values()), 2),
            "max_c": max(readings.values()),
        }
        for (day, logger), readings in sorted(days.items())
        if readings
    ]
