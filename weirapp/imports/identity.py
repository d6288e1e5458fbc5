"""Giving each row the id of the stored record that it is, so that a corrected file corrects them."""

from collections.abc import Iterator
from dataclasses import replace
from uuid import uuid4

from weirapp.imports.findings import Findings
from weirapp.imports.matching import Read
from weirapp.projects.models import Project
from weirapp.records.desk_kinds import DeskKind
from weirapp.records.kinds import Listed
from weirapp.records.merge import Document, patched
from weirapp.records.models import Source

Stored = dict[str, Document]
WAS_REMOVED = "Left out, as the same was stored before and has been removed."


def stored_around(project: Project, kind: DeskKind, rows: list[Read]) -> tuple[Stored, Stored]:
    """Those of the rows' span of dates that are live, and those that a person has removed."""
    days = [row.document["date"] for row in rows]
    stored = {
        one.key: kind.document(one) for one in kind.rows(project).filter(date__range=(min(days), max(days)))
    }
    live = {key: one for key, one in stored.items() if not one.get("removed")}
    by_hand = project.changes.filter(kind=kind.name, after__removed=True).exclude(source=Source.IMPORT)
    return live, {
        key: stored[key] for key in (stored.keys() - live.keys()) & {*by_hand.values_list("key", flat=True)}
    }


def by_identity(
    project: Project, kind: DeskKind, rows: list[Read], species: Listed, findings: Findings
) -> Iterator[Read]:
    """For a kind of which there is one record for each identity."""
    live, removed = stored_around(project, kind, rows)
    keys, met = {kind.mark(one): key for key, one in live.items()}, dict[object, Read]()
    for row in rows:
        mark = kind.mark(document := kind.completed(patched({}, row.document), species))
        if (earlier := met.setdefault(row.key or mark, row)) is not row:
            if earlier.document == row.document:
                findings.notes.append(f"{row.origin}: Left out, as it repeats {earlier.origin}.")
            else:
                findings.problems.append(
                    f"{row.origin}: {earlier.origin} gives this {kind.name} with other values."
                )
        elif mark not in keys and document | {"removed": True} in removed.values():
            findings.notes.append(f"{row.origin}: {WAS_REMOVED}")
        else:
            yield replace(row, key=row.key or keys.get(mark) or str(uuid4()))
