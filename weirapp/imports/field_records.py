"""Writing the field records that an import has read, and what is particular to fish and parties."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from weirapp.core.bulk import plain_rows
from weirapp.core.formats import fish, plural
from weirapp.imports import progress
from weirapp.imports.findings import Findings
from weirapp.imports.matching import Read, match
from weirapp.imports.models import Import
from weirapp.interviews.party import PARTY
from weirapp.projects.models import Project
from weirapp.records.field_write import RecordsRefused, write_records
from weirapp.records.history import Author, rewound
from weirapp.records.kinds import Kind, Listed
from weirapp.records.merge import Document, entries, patched
from weirapp.samples import ages
from weirapp.samples.fish import FISH, LENGTHS, length_doubts
from weirapp.samples.lengths import Likely

NOUNS = {FISH.name: ("fish", "fish"), PARTY.name: ("party", "parties")}
NOUNS |= {name: (name, f"{name}s") for name in ("capture", "survey count", "redd visit", "logger day")}
NOUNS |= {name: (name, f"{name}s") for name in ("goal", "forecast", "action", "permit harvest")}
NOUNS |= {name: (name, f"{name}s") for name in ("sampling plan", "sampling ratio")}
NOUNS |= {name: (name, f"{name}s") for name in ("scale", "age sample", "stock share", "stock goal")}
NOUNS |= {name: (name, f"{name}s") for name in ("travel time", "post-weir estimate", "50/50 date")}
NOUNS |= {"district catch": ("daily catch", "daily catches")}
NOUNS |= {name: (name, f"{name}s") for name in ("stream", "stream survey", "index observer", "calibration")}
NOUNS |= {name: (name, f"{name}s") for name in ("index goal", "length-weight", "lake reading")}
NOUNS |= {name: (name, f"{name}s") for name in ("euphotic depth", "zooplankton count")}
DOUBTS_SHOWN = 10
BEARING_ON_LENGTH = ("species", *LENGTHS, *ages.READINGS, "final_age")


@dataclass
class Rows:
    """What all the files of one import hold, file by file."""

    fish: list[list[Read]] = field(default_factory=list)
    parties: list[list[Read]] = field(default_factory=list)

    def __bool__(self) -> bool:
        return any(self.fish + self.parties)

    def species(self) -> set[str]:
        caught = {slug for row in chain(*self.parties) for slug in entries(row.document, "catches")}
        return caught | {row.document["species"] for row in chain(*self.fish)}


def write_rows(
    project: Project, rows: Rows, same_day: str | None, species: Listed, author: Author, findings: Findings
) -> tuple[list[dict[str, Any]], list[dict[str, Any]]]:
    """What happened to each kind of record, and what the files hold for each season."""
    written: list[dict[str, Any]] = []
    held: list[dict[str, Any]] = []
    for kind, read in ((FISH, rows.fish), (PARTY, rows.parties)):
        if any(read):
            distinct, counts = write_kind(project, kind, read, same_day, author, findings)
            written.append({"kind": kind.name, **counts})
            held += _fish_held(distinct) if kind is FISH else _parties_held(distinct)
            findings.notes += _doubts(distinct, species) if kind is FISH else []
    return written, held


def in_words(written: list[dict[str, Any]]) -> list[str]:
    return [
        f"{plural(one[name], *NOUNS[one['kind']])} {'already there' if name == 'unchanged' else name}"
        for one in written
        for name in ("added", "changed", "removed", "unchanged")
        if one[name]
    ]


def write_kind(
    project: Project,
    kind: Kind,
    files: list[list[Read]],
    same_day: str | None,
    author: Author,
    findings: Findings,
) -> tuple[list[Read], dict[str, int]]:
    days = [row.document["date"] for row in chain(*files)]
    stored, undone = dict[str, Document](), dict[str, Document]()
    by_undoing = _left_by_undoing(project, kind)
    for one in kind.rows(project).filter(date__range=(min(days), max(days))).iterator(progress.STEP):
        is_undone = one.removed and (one.key, one.version) in by_undoing
        (undone if is_undone else stored)[one.key] = kind.document(one)
    answered = {
        key: rewound(one, project, kind.name, key, 1) for key, one in stored.items() if one.get("checked")
    }
    stored |= {
        key: first | {"removed": True} if stored[key].get("removed") else first
        for key, first in answered.items()
    }
    matched = match(files, stored, NOUNS[kind.name][1], same_day, findings)
    findings.stop_if_problems()
    changes = {
        key: row.document if key in stored else row.assumed | row.document
        for key, row in matched.rows.items()
    }
    for key in answered.keys() & changes.keys():  # the same file again must not undo what was settled since
        if not changes[key].get("checked"):
            changes[key] = {
                name: value for name, value in changes[key].items() if value != answered[key].get(name)
            }
    revived = undone.keys() & changes.keys()
    changes |= {key: dict.fromkeys(undone[key]) | changes[key] for key in revived}
    origins = {key: row.origin for key, row in matched.rows.items()}
    same = [
        key
        for key, one in stored.items()
        if key in changes and key not in answered and patched(one, changes[key]) == one
    ]
    for key in same:
        del changes[key]
    counts = write_changes(project, kind, changes, origins, author, findings, revived)
    counts["unchanged"] += len(same)
    write_records(project, kind, {key: {"removed": True} for key in matched.removed}, author)
    return list(matched.rows.values()), counts | {"removed": len(matched.removed)}


def _left_by_undoing(project: Project, kind: Kind) -> set[tuple[str, int]]:
    """Records and their versions. What an undoing removed can be imported again, as if it were new."""
    return {
        change
        for one in project.imports.filter(status=Import.Status.UNDONE).only("project", "undo_changes")
        for change in one.logged(undoing=True).filter(kind=kind.name).values_list("key", "version")
    }


def write_changes(
    project: Project,
    kind: Kind,
    changes: dict[str, Document],
    origins: dict[str, str],
    author: Author,
    findings: Findings,
    revived: Collection[str] = (),
) -> dict[str, int]:
    """How many were added, changed and unchanged. Removed ones that are `revived` count as added."""
    counts = dict.fromkeys(("added", "changed", "unchanged"), 0)
    new = (
        changes.keys() - kind.rows(project).order_by().values_list("key", flat=True)
        if len(changes) > 100
        else ()
    )
    for keys in progress.in_steps(progress.WRITING, list(changes)):
        try:
            written = write_records(project, kind, {key: changes[key] for key in keys}, author, new)
        except RecordsRefused as refusal:
            findings.problems += [
                f"{origins[key]}: {why}"
                for key, problems in refusal.by_key.items()
                for why in problems.values()
            ]
            continue
        again = sum(key in revived for key in written.changed)
        counts["added"] += len(written.added) + again
        counts["changed"] += len(written.changed) - again
        counts["unchanged"] += len(written.unchanged)
    findings.stop_if_problems()
    return counts


def _fish_held(rows: list[Read]) -> Iterator[dict[str, Any]]:
    runs: dict[tuple[int, str], Counter[str]] = defaultdict(Counter)
    for row in rows:
        runs[int(row.document["date"][:4]), row.document["species"]][ages.status(row.document)] += 1
    for (year, slug), found in sorted(runs.items()):
        aged, unreadable = found["aged"], found["unreadable"]
        text = (
            f"{year} {slug}: {fish(found.total())} fish, {fish(aged)} aged and {fish(unreadable)} unreadable"
        )
        yield {
            "year": year,
            "species": slug,
            "fish": found.total(),
            "aged": aged,
            "unreadable": unreadable,
            "text": text,
        }


def _parties_held(rows: list[Read]) -> Iterator[dict[str, Any]]:
    parties = Counter(int(row.document["date"][:4]) for row in rows)
    missed = Counter(int(row.document["date"][:4]) for row in rows if row.document.get("missed"))
    for year, number in sorted(parties.items()):
        text = f"{year}: {plural(number, 'party', 'parties')}, {fish(missed[year])} missed"
        yield {"year": year, "parties": number, "missed": missed[year], "text": text}


def _doubts(rows: list[Read], species: Listed) -> list[str]:
    """What is imported as it stands, but deserves a look."""
    likely, places = {slug: Likely(one) for slug, one in species.items()}, {}
    doubts, of_those_alike = [], dict[tuple[Any, ...], list[str]]()
    for row in rows:
        one = row.document
        if (alike := tuple(map(one.get, BEARING_ON_LENGTH))) not in of_those_alike:
            of_those_alike[alike] = [doubt.message for doubt in length_doubts(likely[one["species"]], one)]
        doubts += [f"{row.origin}: {message}" for message in of_those_alike[alike]]
        if "card" in one and "position" in one:
            places[one["species"], int(one["date"][:4]), one["card"], one["position"]] = row.origin
    for slug in {slug for slug, *_ in places}:
        carded = species[slug].fish.filter(removed=False).exclude(card="").order_by()
        shared = Counter(
            (day.year, *place) for day, *place in plain_rows(carded.values_list("date", "card", "position"))
        )
        doubts += [
            f"{origin}: {number} fish of {year} share card {card}, position {position}."
            for (year, card, position), number in shared.items()
            if number > 1 and (origin := places.get((slug, year, card, position)))
        ]
    more = len(doubts) - DOUBTS_SHOWN
    return doubts[:DOUBTS_SHOWN] + [f"…and {more:,} more fish to look at."] * (more > 0)
