"""Telling which rows of a file are records already stored, so that no fish or party goes in twice."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from uuid import uuid4

from weirapp.core.formats import long_day
from weirapp.imports.findings import Findings, listing
from weirapp.records.merge import Document

DAY = ("date", "species", "direction")
PLACE_ON_CARD = ("card", "position")


@dataclass(frozen=True)
class Read:
    """One row of a file."""

    document: Document
    file: str
    origin: str
    key: str | None = None
    """The record's id, which Weir's own exports give."""
    assumed: Document = field(default_factory=dict)
    """What a new record takes where the file is silent."""


@dataclass
class Matched:
    rows: dict[str, Read] = field(default_factory=dict)
    """By the id of the record that each is, or is to become."""
    removed: list[str] = field(default_factory=list)


def match(
    files: list[list[Read]],
    stored: Mapping[str, Document],
    noun: str,
    same_day: str | None,
    findings: Findings,
) -> Matched:
    """Files are taken one after another, so that a later one meets the earlier one's rows as if stored."""
    matched, known = Matched(), dict(stored)
    for own in files:
        found, unclear = _match_file(own, known, findings, adding=same_day == "add")
        if unclear and same_day is None:
            days = listing(
                [
                    long_day(date.fromisoformat(day))
                    for day in sorted({known[key]["date"] for key in unclear})
                ],
                3,
            )
            findings.problems.append(
                f"{own[0].file}: On {days}, it has {noun} that are not stored, and lacks some that are. "
                "Choose what to do on the same day: “replace” if it is the corrected list, "
                "or “add” if they are all others."
            )
        for key in unclear if same_day == "replace" else ():
            known[key] = known[key] | {"removed": True}
            if matched.rows.pop(key, None) is None or key in stored:
                matched.removed.append(key)
        for key, row in found.items():
            known[key] = known.get(key, {}) | row.document
            earlier = matched.rows[key].document if key in matched.rows else {}
            matched.rows[key] = Read(earlier | row.document, row.file, row.origin, key, row.assumed)
    return matched


def _match_file(
    rows: list[Read], known: Mapping[str, Document], findings: Findings, *, adding: bool
) -> tuple[dict[str, Read], list[str]]:
    """Each row's record, and the stored records that the unmatched rows might be corrections of."""
    found: dict[str, Read] = {}
    for row in rows:
        if row.key in found:
            findings.problems.append(f"{row.origin}: Its id is also that of {found[row.key].origin}.")
        elif row.key:
            found[row.key] = row
    free: dict[Hashable, dict[str, Document]] = defaultdict(dict)
    for key, document in known.items():
        if key not in found and not document.get("removed"):
            free[_part(document, DAY)][key] = document
    by_day = defaultdict(list)
    for row in rows:
        if not row.key:
            by_day[_part(row.document, DAY)].append(row)
    unclear = []
    for day, own in by_day.items():
        rest = _pair(own, free[day], found, _place_on_card)
        alike: dict[str, Read] = {}
        left = _pair(
            rest,
            free[day],
            alike,
            partial(_part, names=sorted({name for row in rest for name in row.document})),
        )
        left = _pair_with_blanks(left, free[day], alike)
        all_on_cards = all(_place_on_card(row.document) for row in left)
        doubtful = [
            key for key, one in free[day].items() if left and not (all_on_cards and _place_on_card(one))
        ]
        if doubtful and adding:  # they are others, though two fish may well be of one sex and length
            left, alike = rest, {}
        found |= alike | {str(uuid4()): row for row in left}
        unclear += doubtful
    return found, unclear


def _pair(
    rows: list[Read], free: dict[str, Document], found: dict[str, Read], mark: Callable[[Document], Hashable]
) -> list[Read]:
    """Move records from `free` to `found` for rows with the same mark. Returns the rows left."""
    waiting, left = defaultdict(list), []
    for key in reversed(free):
        waiting[mark(free[key])].append(key)
    for row in rows:
        if (own := mark(row.document)) and waiting[own]:
            key = waiting[own].pop()
            found[key] = row
            del free[key]
        else:
            left.append(row)
    return left


def _pair_with_blanks(rows: list[Read], free: dict[str, Document], found: dict[str, Read]) -> list[Read]:
    """A row that differs from a record only where one of them is blank, as when ages are added later."""
    left = []
    for row in rows:
        key = next((key for key, stored in free.items() if _agree(row.document, stored)), None)
        if key is None:
            left.append(row)
        else:
            found[key] = row
            del free[key]
    return left


def _agree(one: Document, other: Document) -> bool:
    shared = (one.keys() & other.keys()).difference(DAY)
    return (
        bool(shared) and all(one[name] == other[name] for name in shared) and _outcome(one) == _outcome(other)
    )


def _outcome(document: Document) -> Document:
    """In an interview, a blank catch is none and not unknown."""
    return {
        name: value for name, value in document.items() if value and name.startswith(("catches.", "missed"))
    }


def _part(document: Document, names: Iterable[str]) -> Hashable:
    return tuple(map(document.get, names))


def _place_on_card(document: Document) -> Hashable:
    return _part(document, PLACE_ON_CARD) if document.keys() >= set(PLACE_ON_CARD) else None
