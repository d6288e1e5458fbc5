"""Giving each row the id of the stored record that it is, so that a corrected file corrects them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any
from uuid import uuid4

from weirapp.imports.findings import Findings
from weirapp.imports.matching import Read
from weirapp.projects.models import Project
from weirapp.records.desk_kinds import DeskKind
from weirapp.records.kinds import Listed
from weirapp.records.merge import Document, patched
from weirapp.records.models import Source
from weirapp.stocks.kinds import SCALE


def keyed(
    project: Project, kind: DeskKind, rows: list[Read], species: Listed, findings: Findings
) -> Iterator[Read]:
    if not (days := [row.document["date"] for row in rows]):
        return
    stored = {
        one.key: kind.document(one) for one in kind.rows(project).filter(date__range=(min(days), max(days)))
    }
    live = {key: one for key, one in stored.items() if not one.get("removed")}
    if kind is SCALE:
        yield from _scales(rows, live, findings)
        return
    by_hand = project.changes.filter(kind=kind.name, after__removed=True).exclude(source=Source.IMPORT)
    removed = [
        stored[key] for key in (stored.keys() - live.keys()) & {*by_hand.values_list("key", flat=True)}
    ]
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
        elif mark not in keys and document | {"removed": True} in removed:
            findings.notes.append(
                f"{row.origin}: Left out, as the same was stored before and has been removed."
            )
        else:
            yield replace(row, key=row.key or keys.get(mark) or str(uuid4()))


def _pattern(document: Document) -> tuple[Any, ...]:
    return document["date"], document["species"], document.get("spacings") or document.get("measures")


def _scales(rows: list[Read], live: dict[str, Document], findings: Findings) -> Iterator[Read]:
    """Numbering starts again in each file, so a scale is known by its measurements.

    A few measurements can agree by chance, so those count only where most rows' do. Other rows are matched
    later, within their day, stock and age, as sampled fish are.
    """
    free, met, claimed = defaultdict[object, list[str]](list), dict[object, Read](), {row.key for row in rows}
    for key, one in live.items():
        free[_pattern(one)] += [key] if key not in claimed else []
    is_again = 2 * sum(_pattern(row.document) in free for row in rows) > len(rows)
    for row in rows:
        one = row.document
        if (
            "scale" in one
            and (earlier := met.setdefault(row.key or repr(one), row)) is not row
            and not row.key
        ):
            findings.notes.append(f"{row.origin}: Left out, as it repeats {earlier.origin}.")
        elif not row.key and (is_again or "spacings" in one) and (same := free.get(_pattern(one))):
            same.sort(key=lambda key: sum(live[key].get(name) != value for name, value in one.items()))
            yield replace(row, key=same.pop(0))
        else:
            yield row
