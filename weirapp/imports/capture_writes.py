"""Writing the captures that an import has read, and putting their questions before the user."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from weirapp.core.formats import fish
from weirapp.imports.captures import CaptureFile
from weirapp.imports.field_records import write_kind
from weirapp.imports.findings import Findings, Options
from weirapp.imports.matching import OF_A_CAPTURE, Read
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.kinds import Listed
from weirapp.records.merge import Document
from weirapp.studies.capture import CAPTURE
from weirapp.studies.inputs import read_study
from weirapp.studies.models import Design, Event, Study
from weirapp.studies.write import save_study

QUESTIONS_SHOWN = 20


def write_captures(
    project: Project,
    files: list[CaptureFile],
    options: Options,
    species: Listed,
    author: Author,
    findings: Findings,
) -> tuple[dict[str, Any], list[dict[str, Any]]]:
    """What happened to the captures, and what the files hold for each study."""
    by_study: dict[tuple[str, int, int | None], list[Document]] = defaultdict(list)
    unclear = [row.document for one in files if one.has_one_tag_column for row in one.rows]
    for row in (row for one in files for row in one.rows):
        document = row.document
        by_study[document["species"], int(document["date"][:4]), document.pop("study", options.study)].append(
            document
        )
    studies = {}
    for (slug, year, number), documents in by_study.items():
        run: dict[str, Any] = {"project": project, "species": species[slug], "year": year, "number": number}
        study = _study_for(Study(**run), documents, author, findings)
        _tell_new_tags_from_found(study, documents, {*map(id, unclear)})
        studies[study.pk] = study
        for document in documents:
            document |= {name: document.get(name) for name in OF_A_CAPTURE}
            document |= {"study": study.number} if study.number > 1 else {}
    rows, counts = write_kind(
        project, CAPTURE, [one.rows for one in files], options.same_day, author, findings
    )
    held = [_held(study, rows) for study in studies.values()]
    findings.notes += [note for study in studies.values() for note in _questions(study, rows)]
    return {"kind": CAPTURE.name, **counts}, held


def _study_for(wanted: Study, documents: list[Document], author: Author, findings: Findings) -> Study:
    """Without a number, the run's first study with captures, or else its first that no summary stands for."""
    studies = wanted.species.studies.filter(year=wanted.year)
    for study in sorted(studies, key=lambda study: not study.captures().exists()):
        is_free = study.captures().exists() or not (study.summary or study.examined is not None)
        if study.number == wanted.number or (is_free and not wanted.number):
            return study
    events = defaultdict(set)
    for one in documents:
        for tag in one.keys() & {"tag", "new_tag"}:
            events[one[tag].casefold()].add(one.get("event", 0))
    recaught = [own for own in events.values() if len(own) > 1]
    if {min(own) for own in recaught} & {max(own) for own in recaught}:
        wanted.design = Design.OPEN
        findings.notes.append(
            "Fish were both marked and recaptured in the same events, "
            "so the study is set up as an open population. "
            "That can be changed in its settings."
        )
    elif len({one.get("event") for one in documents}) > 2:
        findings.notes.append(
            "Only event 1 is taken as marking. Change any other that marked, on the study’s page."
        )
    return save_study(wanted, author)


def _tell_new_tags_from_found(study: Study, documents: list[Document], unclear: set[int]) -> None:
    """Where a file has one column for both, a tag was put on when an event that marks first had it."""
    roles = {1: Event.Role.MARK} | dict(study.events.values_list("number", "role"))
    stored = study.captures().values_list("tag", "new_tag", "date", "event") if unclear else ()
    put_on = {(new.casefold(), day.isoformat(), event) for _, new, day, event in stored if new}
    known = {tag.casefold() for row in stored for tag in row[:2]}
    first_seen: dict[tuple[str, str | None], tuple[str, int]] = {}
    for one in sorted(documents, key=lambda one: (one["date"], one.get("event", 0))):
        tag, when = one.get("tag", "").casefold(), (one["date"], one.get("event", 0))
        marks = study.design == Design.OPEN or roles.get(when[1]) == Event.Role.MARK
        is_first = first_seen.setdefault((tag, one.get("colour")), when) == when
        is_new = (tag, *when) in put_on if tag in known else marks and is_first and "tagged_by" not in one
        if tag and id(one) in unclear and is_new:
            one |= {f"new_{name}": one.pop(name) for name in one.keys() & {"tag", "colour"}}


def _held(study: Study, rows: list[Read]) -> dict[str, Any]:
    events = Counter[int]()
    for one in (row.document for row in rows):
        if (one["species"], int(one["date"][:4]), one.get("study", 1)) == (
            study.species.slug,
            study.year,
            study.number,
        ):
            events[one["event"]] += one.get("fish") or 1
    parts = ", ".join(f"{fish(number)} fish in event {event}" for event, number in sorted(events.items()))
    text = f"{study.year} {study.species.slug}, study {study.number}: {parts}"
    return {
        "year": study.year,
        "species": study.species.slug,
        "study": study.number,
        "text": text,
        "page": "studies",
    }


def _questions(study: Study, rows: list[Read]) -> Iterator[str]:
    origins = {row.key: row.origin for row in rows}
    asked = [one for one in read_study(study).follow()[1] if one["capture"] in origins]
    for one in asked[:QUESTIONS_SHOWN]:
        yield f"{origins[one['capture']]}: {one['text']}"
    if asked:
        more = f"There are {len(asked) - QUESTIONS_SHOWN:,} more. " * (len(asked) > QUESTIONS_SHOWN)
        yield f"{more}Answer the questions about tags on the study’s page, under Abundance."
