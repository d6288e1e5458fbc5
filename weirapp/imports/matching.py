"""Telling which rows of a file are records already stored, so that no fish or party goes in twice."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial
from itertools import count
from uuid import NAMESPACE_OID, UUID, uuid4, uuid5

from weirapp.core.formats import long_day
from weirapp.imports.findings import Findings, listing
from weirapp.records.merge import Document

DAY = ("date", "species", "direction", "study", "event", "stock", "age")
OF_A_CAPTURE = ("tag", "new_tag", "tag_problem", "tagged_by", "marks_seen", "fate", "fish")
PLACE_ON_CARD = ("card", "position")
CARD_OF_A_DAY = ("date", "species", *PLACE_ON_CARD)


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
        found, unclear = _match_file(own, known, findings, same_day)
        if unclear and same_day is None:
            days = listing(
                [
                    long_day(date.fromisoformat(day))
                    for day in sorted({known[key]["date"] for key in unclear})
                ],
                3,
            )
            findings.ask(
                "same_day",
                f"{own[0].file}: On {days}, it has {noun} that are not stored, and lacks some that are. "
                "Choose what to do on the same day: “replace” if it is the corrected list, "
                "or “add” if they are all others.",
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
    rows: list[Read], known: Mapping[str, Document], findings: Findings, same_day: str | None
) -> tuple[dict[str, Read], list[str]]:
    """Each row's record, and the stored records that the unmatched rows might be corrections of."""
    found: dict[str, Read] = {}
    for row in rows:
        if row.key in found:
            findings.problems.append(f"{row.origin}: Its id is also that of {found[row.key].origin}.")
        elif row.key:
            found[row.key] = row
    unmatched = {key: one for key, one in known.items() if key not in found and not one.get("removed")}
    rest = _pair([row for row in rows if not row.key], unmatched, found, _place_on_card)
    free, gone = _by_day(unmatched), _by_day({key: one for key, one in known.items() if one.get("removed")})
    by_day = defaultdict(list)
    for row in rest:
        by_day[_part(row.document, DAY)].append(row)
    unclear, stay_removed, new_ids = [], dict[str, Read](), _new_ids()
    for day, own in by_day.items():
        alike: dict[str, Read] = {}
        whole = partial(_part, names=sorted({name for row in own for name in row.document}))
        left = _pair_with_blanks(_pair(own, free[day], alike, whole), free[day], alike)
        if same_day != "replace":
            left = _pair(left, gone[day], stay_removed, whole)
        if same_day == "add" and (left or free[day]):  # two fish may well be of one sex and length
            found |= _under_lasting_ids(own, known)
            continue
        found |= alike | {next(new_ids): row for row in left}
        all_on_cards = all(_place_on_card(row.document) for row in left)
        unclear += [
            key for key, one in free[day].items() if left and not (all_on_cards and _place_on_card(one))
        ]
    if stay_removed and same_day is None:
        origins = listing([row.origin for row in stay_removed.values()], 3)
        findings.notes.append(f"{origins}: Left out, as the same was stored before and has been removed.")
    if same_day == "replace":
        covered = {_part(known.get(key, {}) | row.document, DAY) for key, row in found.items()}
        unclear = [key for day in covered for key in free[day]]
    return found, unclear


def _new_ids() -> Iterator[str]:
    """A random UUID and those after it. In order, they go into an index much faster."""
    return (str(UUID(int=number)) for number in count(uuid4().int >> 32 << 32))


def _by_day(documents: Mapping[str, Document]) -> dict[Hashable, dict[str, Document]]:
    grouped: dict[Hashable, dict[str, Document]] = defaultdict(dict)
    for key, document in documents.items():
        grouped[_part(document, DAY)][key] = document
    return grouped


def _under_lasting_ids(rows: list[Read], known: Mapping[str, Document]) -> dict[str, Read]:
    """A day's rows get the same ids whenever they are added, so that adding them again changes nothing."""
    day = uuid5(NAMESPACE_OID, repr([sorted(row.document.items()) for row in rows]))
    keyed = {str(uuid5(day, str(at))): row for at, row in enumerate(rows)}
    return {key: replace(row, document=known[key]) if key in known else row for key, row in keyed.items()}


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
    pairs = [
        (len(row.document.keys() ^ stored.keys()), at, key)
        for at, row in enumerate(rows)
        for key, stored in free.items()
        if _agree(row.document, stored)
    ]
    left = dict(enumerate(rows))
    for _, at, key in sorted(pairs, key=lambda pair: pair[0]):  # the most alike first
        if at in left and key in free:
            found[key] = left.pop(at)
            del free[key]
    return list(left.values())


def _agree(one: Document, other: Document) -> bool:
    shared = (one.keys() & other.keys()).difference(DAY)
    return (
        bool(shared) and all(one[name] == other[name] for name in shared) and _outcome(one) == _outcome(other)
    )


def _outcome(document: Document) -> Document:
    """In an interview, a blank catch is none and not unknown. So is a blank tag on a capture."""
    of_a_capture = OF_A_CAPTURE if "event" in document else ()
    return {
        name: value
        for name, value in document.items()
        if value and (name.startswith(("catches.", "missed")) or name in of_a_capture)
    }


def _part(document: Document, names: Iterable[str]) -> Hashable:
    return tuple(map(document.get, names))


def _place_on_card(document: Document) -> Hashable:
    return _part(document, CARD_OF_A_DAY) if "card" in document and "position" in document else None
