"""Showing the two sides of a conflict, and settling it."""

from datetime import date
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import models
from django.utils import timezone

from weirapp.core.errors import Refused
from weirapp.counts.document import with_totals
from weirapp.counts.labels import label_of
from weirapp.counts.submit import merged
from weirapp.counts.write import write_reports
from weirapp.projects.access import Access
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.merge import patched
from weirapp.records.models import Submission
from weirapp.records.write import writing


class Keep(models.TextChoices):
    SUBMITTED = "submitted", "Use the waiting entry"
    STORED = "stored", "Keep the saved values where they clash, and take the rest"
    DISCARD = "discard", "Take nothing from the waiting entry"


def open_conflicts(project: Project) -> models.QuerySet[Submission]:
    return project.submissions.filter(status=Submission.Status.CONFLICT).select_related("user")


def sides(submission: Submission) -> list[dict[str, Any]]:
    """Each field on which the waiting entry and the saved report differ."""
    outcome = merged(submission)
    names = dict(submission.project.species.values_list("slug", "name"))
    stored, submitted = with_totals(outcome.current), with_totals(patched(outcome.base, outcome.edits))
    differing = [path for path, value in outcome.edits.items() if value != outcome.current.get(path)]
    return [
        {
            "field": path,
            "label": label_of(path, stored | submitted, names),
            "stored": stored.get(path),
            "submitted": submitted.get(path),
            "clashes": path in outcome.clashes,
        }
        for path in dict.fromkeys([*sorted(outcome.clashes), *differing])
        if path.count(".") == 2 or path not in ("periods", "outages")
    ]


def can_settle(access: Access, submission: Submission) -> bool:
    return access.can_configure or (access.can_enter and submission.user == access.user)


def settle(access: Access, submission: Submission, keep: str) -> None:
    """The submission stays on record whichever way it goes."""
    if not can_settle(access, submission):
        raise PermissionDenied("Only its sender or a biologist can settle a conflict.")
    if keep not in Keep.values:
        raise Refused(fields={"keep": f"Choose one of: {', '.join(Keep.values)}."})
    with writing(access.project):
        submission.refresh_from_db()
        if submission.status != Submission.Status.CONFLICT:
            raise Refused("This conflict has already been settled.")
        if keep != Keep.DISCARD:
            outcome = merged(submission)
            edits = {
                p: v for p, v in outcome.edits.items() if keep == Keep.SUBMITTED or p not in outcome.clashes
            }
            author = Author(
                access.user, submission.source, f"Settled a conflict with {submission.user}’s entry"
            )
            write_reports(access.project, {date.fromisoformat(submission.key): edits}, author)
        submission.status, submission.settled_as = Submission.Status.SETTLED, keep
        submission.settled_by, submission.settled_at = access.user, timezone.now()
        submission.save()
