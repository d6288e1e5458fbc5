"""Putting a record back as one of its changes left it, or as it was before it was removed."""

from dataclasses import replace
from datetime import date

from django.core.exceptions import PermissionDenied
from django.utils import timezone

from weirapp.core.errors import Refused
from weirapp.counts.conflicts import bring_back
from weirapp.counts.document import document_of, reports_with_parts
from weirapp.counts.write import write_reports
from weirapp.projects.access import Access
from weirapp.projects.models import Membership
from weirapp.records.field_write import write_records
from weirapp.records.history import Author, is_removal, rewound, role_to_put_back
from weirapp.records.kinds import KINDS
from weirapp.records.merge import Document, difference, patched
from weirapp.records.models import Change, Submission
from weirapp.records.write import record_document, save_record, writing
from weirapp.review.rewinding import standing, undone
from weirapp.runs.decisions import save_decision
from weirapp.runs.models import GapDecision
from weirapp.setup import people

ALREADY = "It already stands as it did then."


def put_back(access: Access, change: Change, author: Author) -> None:
    """It is a change like any other, so it can be undone in turn. Raises Refused or ValidationError."""
    if (needed := role_to_put_back(change)) is None:
        raise Refused("A review, a lock or a choice is not put back. Review, reopen or change the record.")
    if not access.role.covers(needed):
        raise PermissionDenied(f"Putting this back needs the {needed} role. Yours is {access.role}.")
    when = timezone.localtime(change.at, access.project.zone)
    reason = f"Put back as it was {'before' if is_removal(change) else 'on'} {when.day} {when:%b %Y, %H:%M}."
    author = replace(author, reason=f"{reason} {author.reason}".strip())
    with writing(access.project):
        if change.kind == Submission.record_kind:
            bring_back(access.project.submissions.get(pk=change.key), author)
        else:
            (_office_record if change.version is None else _field_record)(change, author)


def _field_record(change: Change, author: Author) -> None:
    project, version = change.project, (change.version or 0) - is_removal(change)

    def to_go_back(current: Document) -> Document:
        if changes := difference(current, rewound(current, project, change.kind, change.key, version))[1]:
            return changes
        raise Refused(ALREADY)

    if kind := KINDS.get(change.kind):
        current = kind.document(kind.rows(project).get(key=change.key))
        back = to_go_back(current)
        if problems := kind.refusals(project, author, current, patched(current, back)):
            raise Refused(fields=problems)
        write_records(project, kind, {change.key: back}, author)
    else:
        current = document_of(reports_with_parts(project).get(date=change.key), project.species.all())
        write_reports(project, {date.fromisoformat(change.key): to_go_back(current)}, author)


def _office_record(change: Change, author: Author) -> None:
    own = change.project.changes.filter(kind=change.kind, key=change.key)
    now, record = standing(change), undone(change, own.filter(pk__gt=change.pk - is_removal(change)))
    if record is None or (now and record_document(now) == record_document(record)):
        raise Refused(ALREADY)
    if isinstance(record, GapDecision):
        save_decision(record, author)
    elif not isinstance(record, Membership):
        save_record(record, author)
    elif member := change.project.members.filter(user=record.user).first():
        people.change_role(member, record.role, author)
    else:
        people.add_person(change.project, record.user.username, record.role, author)
