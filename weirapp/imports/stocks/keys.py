"""Which stored record each row is. Scales, which have no identity, go by their measurements."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from weirapp.imports.findings import Findings
from weirapp.imports.identity import by_identity, stored_around
from weirapp.imports.matching import Read
from weirapp.projects.models import Project
from weirapp.records.desk_kinds import DeskKind
from weirapp.records.kinds import Listed
from weirapp.records.merge import Document
from weirapp.stocks.kinds import SCALE


def keyed(
    project: Project, kind: DeskKind, rows: list[Read], species: Listed, findings: Findings
) -> Iterator[Read]:
    if rows and kind is SCALE:
        yield from _scales(rows, stored_around(project, kind, rows)[0], findings)
    elif rows:
        yield from by_identity(project, kind, rows, species, findings)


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
