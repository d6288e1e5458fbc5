"""Checking and querying daily reports."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from django.db.models import QuerySet
from django.http import Http404
from django.utils import timezone

from weirapp.core.errors import Conflict, Refused
from weirapp.core.formats import long_day
from weirapp.counts.models import DailyReport, Review
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.models import Doubt
from weirapp.records.write import writing


def review_json(report: DailyReport) -> dict[str, Any]:
    """`changed_since` tells that the comment was made on an earlier version."""
    review: Review | None = getattr(report, "review", None)
    if review is None:
        return {"state": Review.State.RECEIVED.value, "comment": None, "by": None, "changed_since": None}
    changed = review.version != report.version
    return {
        "state": Review.State.RECEIVED.value if changed else review.state,
        "comment": review.comment or None,
        "by": review.user and review.user.username,
        "changed_since": review.state if changed else None,
    }


def review_reports(
    project: Project, versions: Mapping[date, int], state: str, comment: str, author: Author
) -> None:
    """All or none. Each report must be at the version that was looked at. Checking one clears its doubts."""
    if state == Review.State.QUERIED and not comment:
        raise Refused(fields={"comment": "Say what the crew should look at."})
    with writing(project):
        reports = project.reports.filter(date__in=versions).select_related("review__user")
        found = {report.date: report for report in reports}
        for day, version in sorted(versions.items()):
            if day not in found:
                raise Http404(f"There is no report for {day}.")
            if found[day].version != version:
                raise Conflict(f"The report for {long_day(day)} has changed since you saw it. Look again.")
            _review(found[day], state, comment, author)
        if state == Review.State.CHECKED:
            _clear(project.doubts.filter(kind=DailyReport.record_kind, date__in=versions), author)


def clear_doubt(doubt: Doubt, author: Author) -> None:
    """A value that was changed and changed back has been doubted twice."""
    _clear(doubt.project.doubts.filter(kind=doubt.kind, key=doubt.key, message=doubt.message), author)


def _clear(doubts: QuerySet[Doubt], author: Author) -> None:
    doubts.filter(cleared_at=None).update(cleared_by=author.user, cleared_at=timezone.now())


def _review(report: DailyReport, state: str, comment: str, author: Author) -> None:
    before = {"state": review_json(report)["state"]}
    values = {"state": state, "comment": comment}
    stamps = {"version": report.version, "user": author.user, "at": timezone.now()}
    Review.objects.update_or_create(report=report, defaults=values | stamps)
    after = {name: value for name, value in values.items() if value}
    label = f"Review of the report for {long_day(report.date)}"
    report.project.changes.create(
        **author.change(before, after, kind=Review.record_kind, key=report.date.isoformat(), label=label)
    )
