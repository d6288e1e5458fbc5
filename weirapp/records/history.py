"""Making and reading the change log."""

from dataclasses import dataclass

from django.db.models import QuerySet

from weirapp.accounts.models import User
from weirapp.core.bulk import Row
from weirapp.projects.access import Access
from weirapp.projects.models import Membership, Project, Role
from weirapp.records.merge import Document, difference, patched
from weirapp.records.models import Change, SeasonLock, Source, Submission

ARCHIVED = "archived "
"""Before the kind of a change that came in an archive. It is of another database, and is only to be read."""


@dataclass(frozen=True)
class Author:
    """Who is writing, by what route, and why. A command has no user."""

    user: User | None = None
    source: str = Source.OFFICE
    reason: str = ""
    typed_by: str = ""
    """Whom an outbox file names, if that is not the user. It is the file's word alone."""

    def change(self, before: Document | None, after: Document | None, **record: object) -> Row:
        """The columns of an entry in the log. None stands for a record that does not exist."""
        was, now = difference(before or {}, after or {})
        actions = Change.Action
        action = actions.ADDED if before is None else actions.REMOVED if after is None else actions.CHANGED
        return dict(
            action=action,
            before=was,
            after=now,
            user_id=self.user and self.user.pk,
            source=self.source,
            reason=self.reason[:500],
            **record,
        )


def rewound(current: Document, project: Project, kind: str, key: str, version: int) -> Document:
    """A versioned record as it stood at an earlier version."""
    later = project.changes.filter(kind=kind, key=key, version__gt=version).order_by("-version")
    for before in later.values_list("before", flat=True):
        current = patched(current, before)
    return current


def visible_changes(access: Access) -> QuerySet[Change]:
    changes = access.project.changes.select_related("user")
    return changes if access.can_manage_people else changes.exclude(kind=Membership.record_kind)


def is_removal(change: Change) -> bool:
    return change.action == Change.Action.REMOVED or bool(change.version and change.after.get("removed"))


def role_to_put_back(change: Change) -> Role | None:
    """Whoever can change a record can put it back. Reviews, locks, freezes and choices cannot be."""
    if change.kind in ("review", "frozen year", SeasonLock.record_kind) or change.kind.startswith(ARCHIVED):
        return None
    if change.kind == Submission.record_kind and not is_removal(change):
        return None
    if change.version or change.kind == "paper form":
        return Role.CREW
    return Role.MANAGER if change.kind == Membership.record_kind else Role.BIOLOGIST
