"""A capture as a field record."""

from collections.abc import Collection, Iterator
from datetime import date
from typing import Any

from django.db.models import QuerySet

from estimates.selectivity import SEXES
from estimates.tag_histories import link
from weirapp.core.fields import Choice, Field, Flag, FromOne, Measure, Text, Whole
from weirapp.core.formats import day_month, day_span, long_day
from weirapp.projects.models import Project, Species
from weirapp.records.history import Author
from weirapp.records.kinds import CLOSING, DATE, READ_ONLY, Kind, Listed, register, species_problems
from weirapp.records.merge import Document
from weirapp.records.payload import Layout
from weirapp.records.position import POSITION, position_problems
from weirapp.records.submissions import Oddity
from weirapp.samples.fish import LONGEST_MM, SHORTEST_MM
from weirapp.samples.lengths import Likely
from weirapp.studies import captures, questions
from weirapp.studies.models import MOST_STUDIES, Capture, Study
from weirapp.studies.summaries import MOST_EVENTS
from weirapp.studies.write import ensure_events

FIELDS: dict[str, Field] = {
    **DATE,
    "species": Text("Species", 40),
    "study": FromOne("Study", MOST_STUDIES),
    "event": Whole("Event", MOST_EVENTS),
    "tag": Text("Tag found", 40),
    "colour": Text("Colour of the tag found", 20),
    "tag_problem": Choice("Why it has no number", Capture.Problem.values),
    "tagged_by": Text("Tagged by another project", 100),
    "new_tag": Text("Tag put on", 40),
    "new_colour": Text("Colour of the tag put on", 20),
    "marks_seen": Text("Marks seen", 300),
    "marks_given": Text("Marks given", 300),
    "sex": Choice("Sex", [*SEXES, "unknown"], implied=["unknown"]),
    "length_mm": Measure("Length", SHORTEST_MM, LONGEST_MM, "mm"),
    "fate": Choice("Fate", Capture.Fate.values, implied=[Capture.Fate.RELEASED]),
    "fish": FromOne("Fish in the batch", 1_000_000),
    **POSITION,
    "undated": Flag("Date not recorded"),
    "checked": Flag("Checked"),
    **CLOSING,
}


class CaptureKind(Kind):
    name = "capture"
    model = Capture
    layout = Layout("capture", FIELDS, READ_ONLY)
    page = "captures"
    reviewed_elsewhere = ("tag", "new_tag")

    def rows(self, project: Project) -> QuerySet[Any]:
        return project.captures.select_related("species")

    def prepare(self, project: Project, documents: Collection[Document], author: Author) -> None:
        ensure_events(project, documents, author)

    def as_json(self, row: Any) -> dict[str, Any]:
        return super().as_json(row) | {"fate": row.fate or Capture.Fate.RELEASED.value}

    def impossibilities(self, document: Document, species: Listed) -> dict[str, str]:
        problems = species_problems(document, species, "fish") | position_problems(document)
        if not document.get("event"):
            problems["event"] = "Say which event of the study this is, from 1."
        if "fish" in document and document.keys() & {"tag", "new_tag", "length_mm"}:
            problems["fish"] = "A batch has no tag and no length. Enter such a fish by itself."
        if "tag" in document and "tag_problem" in document:
            problems["tag_problem"] = "This is for a fish whose number is not known. Clear it, or the number."
        return problems

    def oddities(self, project: Project, key: str, document: Document) -> list[Oddity]:
        if document.get("removed"):
            return []
        species, day = project.species.get(slug=document["species"]), date.fromisoformat(document["date"])
        run = {"project": project, "species": species, "year": day.year, "number": document.get("study", 1)}
        study = Study.objects.filter(**run).first() or Study(**run)
        return [*_out_of_place(study, species, document), *_about_its_tags(study, key, document)]

    def label(self, document: Document, species: Listed) -> str:
        tag, day = document.get("tag") or document.get("new_tag"), date.fromisoformat(document["date"])
        what = f"{document['fish']:,} " if "fish" in document else ""
        what += f"{species[document['species']]}{f', tag {tag},' if tag else ''}"
        return f"{what} caught {f'in {day.year}' if document.get('undated') else f'on {long_day(day)}'}"


def _out_of_place(study: Study, species: Species, document: Document) -> Iterator[Oddity]:
    length, day = document.get("length_mm"), date.fromisoformat(document["date"])
    if length and (message := Likely(species).doubt(species.project.length_type, length, None)):
        yield Oddity(f"length:length_mm:{length:g}", "length_mm", message)
    event = study.events.filter(number=document["event"]).first() if study.pk else None
    first, last = (event.first_day, event.last_day) if event else (None, None)
    if first and last and not (first <= day <= last or document.get("undated")):
        message = f"Event {document['event']} is set for {day_span(first, last)}."
        yield Oddity(f"outside:event:{document['event']}:{day}", "event", message)


def _about_its_tags(study: Study, key: str, document: Document) -> Iterator[Oddity]:
    numbers = [document.get("tag", ""), document.get("new_tag", "")]
    if not any(numbers) or document.get("checked"):
        return
    season = captures.with_tags(study.project.captures.filter(date__year=study.year), numbers).exclude(
        key=key
    )
    others = captures.read_captures(season.filter(species=study.species, study=study.number), study.marked_by)
    if not others and (other := season.exclude(species=study.species).select_related("species").first()):
        field = "tag" if numbers[0] else "new_tag"
        message = (
            f"Tag {document[field]} was on a fish entered as {other.species} on {day_month(other.date)}."
        )
        yield Oddity(f"species:{field}:{document[field]}", field, message)
    row = Capture(key=key, **{name: document[name] for name in captures.COLUMNS if name in document})
    row.date = date.fromisoformat(document["date"])
    own = captures.as_capture(tuple(getattr(row, name) for name in captures.COLUMNS), study.marked_by)
    opening = captures.opening_events(study, list(study.events.all())) if study.pk else {1}
    for question in link([*others, own], opening)[1]:
        is_expected = question.cause == "unknown" and (
            study.marked is not None or question.capture is not own
        )
        if own in (question.capture, question.other) and not is_expected and question.cause != "unnumbered":
            field = "tag" if questions.tag_of(question) == own.tag else "new_tag"
            identity = f"{question.cause}:{field}:{document.get(field)}"
            yield Oddity(identity, field, questions.in_words(question))


CAPTURE = CaptureKind()
register(CAPTURE)
