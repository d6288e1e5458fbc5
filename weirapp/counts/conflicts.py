"""Showing the two sides of a conflict, over a report or a field record, and settling it."""

from datetime import date
from typing import Any, NamedTuple

from django.core.exceptions import PermissionDenied
from django.db import models
from django.utils import timezone

from weirapp.core.errors import Refused
from weirapp.core.formats import day_month
from weirapp.counts.document import period_totals, with_totals
from weirapp.counts.labels import label_of
from weirapp.counts.merging import Merged, merged
from weirapp.counts.write import write_reports
from weirapp.projects.access import Access
from weirapp.projects.models import Project
from weirapp.records.field_submit import Overlaid, overlaid
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.records.kinds import KINDS
from weirapp.records.merge import Document, difference
from weirapp.records.models import Submission
from weirapp.records.write import writing


class Keep(models.TextChoices):
    SUBMITTED = "submitted", "Use the waiting values"
    STORED = "stored", "Keep the saved values"
    BOTH = "both", "They are different fish: add them"
    DISCARD = "discard", "Discard the whole waiting entry"


def open_conflicts(project: Project) -> models.QuerySet[Submission]:
    return project.submissions.filter(status=Submission.Status.CONFLICT).select_related("user")


class About(NamedTuple):
    """What a conflict is over, and the route of the page that shows it."""

    label: str
    noun: str
    page: str
    day: str


def about(submission: Submission) -> About:
    if submission.kind not in KINDS:
        return About(day_month(submission.key), "report", "report", submission.key)
    found = overlaid(submission)
    kind = found.kind
    return About(
        f"the {kind.label(found.current, found.species)}", kind.layout.noun, kind.page, found.current["date"]
    )


def _overlay(submission: Submission) -> Merged | Overlaid:
    return overlaid(submission) if submission.kind in KINDS else merged(submission)


def sides(submission: Submission) -> list[dict[str, Any]]:
    """Where the waiting entry and the saved record differ. Periods that do not clash show as their totals."""
    outcome, kind = _overlay(submission), KINDS.get(submission.kind)
    names = dict(submission.project.species.values_list("slug", "name"))
    stored, submitted = with_totals(outcome.current), with_totals(outcome.submitted)
    edited = difference(with_totals(outcome.base), submitted)[1]
    others = [path for path in edited if not path.startswith("periods.") and edited[path] != stored.get(path)]
    return [
        {
            "field": path,
            "label": kind.label_of(path, names) if kind else label_of(path, stored | submitted, names),
            "stored": stored.get(path),
            "submitted": submitted.get(path),
            "clashes": path in outcome.clashes,
        }
        for path in dict.fromkeys([*sorted(outcome.clashes), *others])
        if path in stored or path in submitted
    ]


def choices(submission: Submission) -> list[Keep]:
    """Adding is offered only where a typed total meets counting periods, and nothing else clashes."""
    outcome = _overlay(submission)
    can_add = (
        bool(outcome.clashes) and outcome.clashes == period_totals(outcome.together).keys() & outcome.together
    )
    return [keep for keep in Keep if keep != Keep.BOTH or can_add]


def can_settle(access: Access, submission: Submission) -> bool:
    return access.can_configure or (access.can_enter and submission.user == access.user)


def settle(access: Access, submission: Submission, keep: str) -> None:
    """The submission stays on record whichever way it goes."""
    if not can_settle(access, submission):
        raise PermissionDenied("Only its sender or a biologist can settle a conflict.")
    with writing(access.project):
        submission.refresh_from_db()
        if submission.status != Submission.Status.CONFLICT:
            raise Refused("This conflict has already been settled.")
        if keep not in (offered := choices(submission)):
            raise Refused(fields={"keep": f"Choose one of: {', '.join(offered)}."})
        outcome = _overlay(submission)
        changes = difference(outcome.current, _settled(outcome, keep, submission))[1]
        reason = f"Settled a conflict with {submission.user}’s entry. {submission.reason}".strip()
        author = Author(access.user, submission.source, reason)
        if kind := KINDS.get(submission.kind):
            write_records(access.project, kind, {submission.key: changes}, author)
        else:
            write_reports(access.project, {date.fromisoformat(submission.key): changes}, author)
        submission.status, submission.settled_as = Submission.Status.SETTLED, keep
        submission.settled_by, submission.settled_at = access.user, timezone.now()
        submission.save()


def _settled(outcome: Merged | Overlaid, keep: str, submission: Submission) -> Document:
    if keep == Keep.DISCARD:
        return outcome.current
    if keep == Keep.SUBMITTED:
        return outcome.favouring(outcome.submitted, outcome.current)
    if keep == Keep.STORED:
        return outcome.favouring(outcome.current, outcome.submitted)
    document = outcome.together
    for number, path in enumerate(sorted(outcome.clashes)):
        _, species, name = path.split(".")
        period = f"periods.typed-{submission.pk}-{number}"
        document |= {f"{period}.species": species, f"{period}.{name}": document.pop(path)}
    return document
