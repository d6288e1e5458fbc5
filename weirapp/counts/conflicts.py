"""Showing a submission that clashed or came late beside the saved record, and settling it."""

from datetime import date
from typing import Any, NamedTuple

from django.core.exceptions import PermissionDenied
from django.db import models
from django.urls import reverse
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
from weirapp.records.locks import locked_years, refuse_if_locked
from weirapp.records.merge import Document, difference
from weirapp.records.models import Submission
from weirapp.records.write import writing


class Keep(models.TextChoices):
    SUBMITTED = "submitted", "Use the waiting values"
    STORED = "stored", "Keep the saved values"
    BOTH = "both", "They are different fish: add them"
    DISCARD = "discard", "Discard the whole waiting entry"


DISCARDED = (Keep.DISCARD, Submission.REJECTED)


def open_conflicts(project: Project) -> models.QuerySet[Submission]:
    return project.submissions.filter(status__in=Submission.WAITING).select_related("user")


class About(NamedTuple):
    """What a conflict is over, and the address of the page that shows it."""

    label: str
    noun: str
    page: str
    day: str


def about(submission: Submission) -> About:
    if submission.kind not in KINDS:
        page = reverse("report", args=[submission.project.slug, submission.key])
        return About(day_month(submission.key), "report", page, submission.key)
    found = overlaid(submission)
    kind, document = found.kind, found.current or found.submitted
    page = kind.day_url(submission.project, document["date"])
    return About(f"the {kind.label(document, found.species)}", kind.layout.noun, page, document["date"])


def day_of(submission: Submission) -> date:
    return submission.date or date.fromisoformat(about(submission).day)


def is_locked_out(submission: Submission) -> bool:
    return bool(locked_years(submission.project) & {day_of(submission).year, int(about(submission).day[:4])})


def waits_for(submission: Submission) -> Submission | None:
    """The first of the entries that this one was typed over which is still to be settled."""
    return next((one for one in reversed(submission.followed()) if one.status in Submission.WAITING), None)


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
    if is_locked_out(submission) or waits_for(submission):
        return [Keep.DISCARD]
    outcome = _overlay(submission)
    if (not outcome.current and submission.kind in KINDS) or (
        submission.status == Submission.Status.HELD and not outcome.clashes
    ):
        return [Keep.SUBMITTED, Keep.DISCARD]
    can_add = (
        bool(outcome.clashes) and outcome.clashes == period_totals(outcome.together).keys() & outcome.together
    )
    return [keep for keep in Keep if keep != Keep.BOTH or can_add]


def can_settle(access: Access, submission: Submission) -> bool:
    own = (
        access.user.username in (submission.sender, str(submission.user))
        and submission.status != Submission.Status.HELD
    )
    return access.can_configure or (access.can_enter and own)


def settle(access: Access, submission: Submission, keep: str) -> None:
    """The submission stays on record whichever way it goes. Those typed over it follow, if they now can."""
    if not can_settle(access, submission):
        raise PermissionDenied(
            "A biologist settles a late entry. A conflict can also be settled by its sender."
        )
    with writing(access.project):
        submission.refresh_from_db()
        if submission.status not in Submission.WAITING:
            raise Refused("This conflict has already been settled.")
        if keep not in (offered := choices(submission)):
            if keep in Keep.values:
                refuse_if_locked(access.project, {day_of(submission).year})
            first = "Settle the entry that came before it first. " * bool(waits_for(submission))
            raise Refused(fields={"keep": f"{first}Choose one of: {', '.join(offered)}."})
        _apply(access, submission, keep)
        later = open_conflicts(access.project).filter(kind=submission.kind, key=submission.key)
        for one in later if keep != Keep.DISCARD else ():
            if submission in one.followed() and _can_go_in(one):
                _apply(access, one, Keep.SUBMITTED)


def _can_go_in(submission: Submission) -> bool:
    return Keep.SUBMITTED in choices(submission) and not _overlay(submission).clashes


def _apply(access: Access, submission: Submission, keep: str) -> None:
    outcome, is_late = _overlay(submission), submission.status == Submission.Status.HELD
    changes = difference(outcome.current, _settled(outcome, keep, submission))[1]
    waited = {one["label"]: one["submitted"] for one in sides(submission)}
    if keep == Keep.DISCARD:
        _log(submission, waited, None, Author(access.user))
    else:
        _log(submission, None, {"choice": Keep(keep).label} | waited, Author(access.user))
    how = "Took in" if is_late else "Settled a conflict with"
    author = Author(
        access.user, submission.source, f"{how} {submission.sender}’s entry. {submission.reason}".strip()
    )
    if kind := KINDS.get(submission.kind):
        write_records(access.project, kind, {submission.key: changes}, author)
    else:
        write_reports(access.project, {date.fromisoformat(submission.key): changes}, author)
    submission.status = Submission.Status.SETTLED
    submission.settled_as = Submission.REJECTED if is_late and keep == Keep.DISCARD else keep
    submission.settled_by, submission.settled_at = access.user, timezone.now()
    submission.save()


def bring_back(submission: Submission, author: Author) -> None:
    """A discarded entry waits to be settled again."""
    if submission.settled_as not in DISCARDED:
        raise Refused("Only a discarded entry is brought back. Put back a version of its record instead.")
    was_late = submission.settled_as == Submission.REJECTED
    submission.status = Submission.Status.HELD if was_late else Submission.Status.CONFLICT
    submission.settled_as, submission.settled_by, submission.settled_at = "", None, None
    submission.save()
    _log(submission, {"waiting": False}, {"waiting": True}, author)


def _log(submission: Submission, before: Document | None, after: Document | None, author: Author) -> None:
    """So that the side which was not chosen is in its record's history too."""
    label = f"{submission.sender}’s waiting entry for {about(submission).label}"[:200]
    entry = author.change(before, after, kind=Submission.record_kind, key=str(submission.pk), label=label)
    submission.project.changes.create(**entry)


def take_in_held(access: Access) -> int:
    """Oldest first, every late entry of a reopened season that clashes with nothing. Returns how many."""
    held = open_conflicts(access.project).filter(status=Submission.Status.HELD)
    waiting = list(held.values_list("pk", flat=True))
    for pk in waiting:
        with writing(access.project):
            if (one := held.filter(pk=pk).first()) and _can_go_in(one):
                settle(access, one, Keep.SUBMITTED)
    return len(waiting) - held.filter(pk__in=waiting).count()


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
