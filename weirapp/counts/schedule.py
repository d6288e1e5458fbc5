"""Which day it is for a project, and which of its reports are late."""

from collections.abc import Collection
from datetime import date, datetime, time, timedelta

from django.db.models import QuerySet
from django.utils import timezone

from weirapp.counts.models import DailyReport, Status
from weirapp.projects.models import Project, Season

ONE_DAY = timedelta(days=1)


def received() -> QuerySet[DailyReport]:
    """Reports that say what passed, or that nothing could be counted. A morning's stage alone is not one."""
    return DailyReport.objects.exclude(status=Status.NO_RECORD)


def last_reported(project: Project) -> date | None:
    return received().filter(project=project).order_by("date").values_list("date", flat=True).last()


def site_now(project: Project, last_report: date | None) -> datetime:
    """A simulated project lives at noon on the day after its last report, whenever it is visited."""
    now = timezone.now().astimezone(project.zone)
    if project.simulated and last_report:
        return min(now, datetime.combine(last_report + ONE_DAY, time(12), project.zone))
    return now


def site_today(project: Project) -> date:
    return site_now(project, last_reported(project) if project.simulated else None).date()


def last_day_due(project: Project, now: datetime) -> date:
    return now.date() - (ONE_DAY if now.time() >= project.report_due else 2 * ONE_DAY)


def late_days(season: Season | None, last_due: date, reported: Collection[date]) -> list[date]:
    """Without an install date, nothing is due."""
    if season is None or season.installed is None:
        return []
    last = min(last_due, season.removed or date(season.year, 12, 31))
    return [day for day in days_between(season.installed, last) if day not in reported]


def days_between(first: date, last: date) -> list[date]:
    return [first + timedelta(days=offset) for offset in range((last - first).days + 1)]
