"""Writing the survey counts and the redds that an import has read."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any
from uuid import uuid4

from weirapp.core.formats import plural
from weirapp.core.numbers import quoted
from weirapp.imports.field_records import write_kind
from weirapp.imports.findings import Findings, Options, listing
from weirapp.imports.matching import Read
from weirapp.imports.surveys import SurveyRows
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.kinds import Kind
from weirapp.records.merge import Document
from weirapp.records.write import save_record
from weirapp.surveys.counts import COUNT
from weirapp.surveys.reaches import reaches_of
from weirapp.surveys.redds import REDD

Held = list[dict[str, Any]]

# What makes two rows the same record, and the page of each kind's results.
IDENTITY = {
    COUNT: ("date", "species", "method", "reach", "observer"),
    REDD: ("date", "species", "reach", "redd"),
}
PAGES = {COUNT: "survey-counts", REDD: "redds-found"}


def write_surveys(
    project: Project, found: SurveyRows, options: Options, author: Author, findings: Findings
) -> tuple[Held, Held]:
    """What happened to each kind of record, and what the files hold for each run."""
    written, held = Held(), Held()
    before = set(project.reaches.values_list("pk", flat=True))
    for kind, read in ((COUNT, found.counts), (REDD, found.redds)):
        if read:
            rows, counts = write_kind(
                project, kind, [_keyed(project, kind, read, findings)], options.same_day, author, findings
            )
            written.append({"kind": kind.name, **counts})
            held += _held(kind, rows)
    for year in sorted({one["year"] for one in held}):
        _place_reaches(project, year, found, options, before, author, findings)
    return written, held


def _keyed(project: Project, kind: Kind, rows: list[Read], findings: Findings) -> list[Read]:
    def identity(document: Document) -> tuple[str, ...]:
        return tuple(document.get(name, "").casefold() for name in IDENTITY[kind])

    days = [row.document["date"] for row in rows]
    stored = kind.rows(project).filter(date__range=(min(days), max(days))).order_by("-removed", "pk")
    keys, met, keyed = {identity(kind.document(one)): one.key for one in stored}, dict[object, Read](), []
    for row in rows:
        earlier = met.setdefault(row.key or identity(row.document), row)
        if earlier is row:
            keyed.append(replace(row, key=row.key or keys.get(identity(row.document)) or str(uuid4())))
        elif earlier.document != row.document:
            findings.problems.append(
                f"{row.origin}: It differs from {earlier.origin}, "
                f"yet has the same {', '.join(IDENTITY[kind])}."
            )
        else:
            findings.notes.append(f"{row.origin}: Left out, as it repeats {earlier.origin}.")
    return keyed


def _held(kind: Kind, rows: list[Read]) -> Iterator[dict[str, Any]]:
    runs = defaultdict(list)
    for row in rows:
        runs[int(row.document["date"][:4]), row.document["species"]].append(row.document)
    for (year, slug), own in sorted(runs.items()):
        redds = {(one["reach"].casefold(), one["redd"].casefold()) for one in own if "redd" in one}
        text = f"{year} {slug}: {plural(len(redds), 'redd') + ' in ' if redds else ''}"
        text += plural(len({one["date"] for one in own}), "survey")
        yield {"year": year, "species": slug, "text": text, "page": PAGES[kind]}


def _place_reaches(
    project: Project,
    year: int,
    found: SurveyRows,
    options: Options,
    before: set[int],
    author: Author,
    findings: Findings,
) -> None:
    reaches = reaches_of(project, year)
    named = [name.strip().casefold() for name in (options.below_weir or "").split(",") if name.strip()]
    if unknown := [quoted(name) for name in named if name not in reaches]:
        findings.problems.append(f"{year} has no reach {listing(unknown)} to put below the weir.")
    assumed = []
    for name, reach in reaches.items():
        if (below := name in named or found.below_weir.get((year, name))) is not None:
            reach.below_weir = below
            save_record(reach, author)
        elif not (named or reach.below_weir or reach.pk in before):
            assumed.append(reach.name)
    if assumed:
        findings.notes.append(
            f"In {year}, reach {listing(assumed)}: taken as above the weir. "
            "Name any that is below it with the import, "
            "or on the Surveys page."
        )
