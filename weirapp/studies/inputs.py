"""Reading a run's studies out of the database, and laying out the result that covers them all."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import Any

from django import forms
from django.db.models import Q

from estimates.quantity import Estimate
from estimates.tag_histories import Capture, Chain, link
from weirapp.core.bulk import plain_rows, without_collecting
from weirapp.core.forms import WholeNumberField
from weirapp.projects.models import Project, Species
from weirapp.results.registry import Output, Parameters, Subject
from weirapp.studies import captures, questions
from weirapp.studies.models import Design, Event, Study
from weirapp.surveys import days

Row = dict[str, Any]
Tables = dict[str, list[Row]]

DEPENDS_ON = frozenset({"capture", "survey count", "species", Study.record_kind, Event.record_kind})
SEED = 1
PARTS = ("value", "se", "lower", "upper", "cv")


@dataclass
class StudyRecords:
    study: Study
    events: list[Event] = field(default_factory=list)
    captures: list[Capture] = field(default_factory=list)
    checked: frozenset[str] = frozenset()
    undated: frozenset[str] = frozenset()
    """Both hold the keys of captures."""

    @cached_property
    def opening(self) -> set[int]:
        return captures.opening_events(self.study, self.events)

    @cached_property
    def marks(self) -> dict[int, frozenset[str]]:
        """What was given in each event, in the events' order."""
        given = defaultdict(frozenset[str], {one.number: captures.marks_in(one.mark) for one in self.events})
        for event, marks in {(one.event, one.given) for one in self.captures}:
            given[event] |= marks
        return dict(sorted(given.items()))

    def follow(self) -> tuple[list[Chain], list[Row]]:
        """Each fish's captures, and the questions that no one has answered."""
        chains, found = link(self.captures, self.opening, dated=not self.undated)
        knows_releases = self.study.marked is None and any(one.event in self.opening for one in self.captures)
        asked = [
            one
            for one in found
            if (one.capture.key not in self.checked or one.cause == "early")
            and (knows_releases or one.cause != "unknown")
        ]
        return chains, questions.rows(asked, self.undated)


@dataclass
class RunStudies:
    species: Species
    year: int
    studies: list[StudyRecords]
    others: list[Study] = field(default_factory=list)
    """The run's studies of the other sort, open or closed."""
    snorkelled: list[days.Snorkelled] = field(default_factory=list)
    observed: list[days.Observed] = field(default_factory=list)
    aged: list[tuple[Any, ...]] = field(default_factory=list)
    """The sex, length, freshwater age and ocean age of each sampled fish."""


def read_run(subject: Subject, *, is_open: bool) -> RunStudies:
    species, year = subject.species, subject.year
    listed = list(species.studies.filter(year=year).prefetch_related("events"))
    own = [one for one in listed if (one.design == Design.OPEN) == is_open]
    run = RunStudies(species, year, [*map(read_study, own)], [one for one in listed if one not in own])
    if own and is_open:
        run.observed = days.visual_days(species, year)
    elif own:
        run.snorkelled = days.snorkel_days(species, year)
        aged = species.fish.filter(date__year=year, removed=False, direction="", ocean__isnull=False)
        run.aged = plain_rows(
            aged.values_list("sex", f"{subject.project.length_type}_mm", "freshwater", "ocean")
        )
    return run


@without_collecting()
def read_study(study: Study) -> StudyRecords:
    flagged = list(
        study.captures().filter(Q(checked=True) | Q(undated=True)).values_list("key", "checked", "undated")
    )
    return StudyRecords(
        study,
        list(study.events.all()),
        captures.read_captures(study.captures(), study.marked_by),
        frozenset(key for key, checked, _ in flagged if checked),
        frozenset(key for key, _, undated in flagged if undated),
    )


def species_with_studies(project: Project, year: int) -> Iterable[int]:
    return project.studies.filter(year=year).values_list("species", flat=True)


class OfOneStudy(Parameters):
    study = WholeNumberField(required=False)

    def clean_study(self) -> int | None:
        number = self.cleaned_data["study"]
        known = list(
            self.subject.species.studies.filter(year=self.subject.year).values_list("number", flat=True)
        )
        if number is not None and number not in known:
            raise forms.ValidationError(
                f"There is no such study. There are: {', '.join(map(str, known)) or 'none'}."
            )
        return number


def with_cv(found: Estimate | None) -> Row:
    found = found or Estimate()
    return asdict(found) | {"cv": found.se / found.value if found.value and found.se is not None else None}


def parts_of(*names: str) -> tuple[str, ...]:
    return tuple(f"{name}.{part}" for name in names for part in PARTS)


def headline(study: Study | None) -> Row:
    """What the summary of either estimate begins with."""
    return {
        "study": study and study.number,
        "name": study and study.title,
        "design": study and study.design,
        "abundance": with_cv(None),
        "objective": {"cv": study and study.cv_percent / 100, "met": None, "more_to_examine": None},
        "sentence": None,
        "reasons": [],
        "notes": [],
        "open_questions": 0,
        "reason": None,
    }


@without_collecting()
def together(
    run: RunStudies,
    number: int | None,
    work_out: Callable[[StudyRecords], tuple[Row, Tables]],
    without: Row,
    columns: Mapping[str, object],
) -> Output:
    """The summary is that of the first study with an estimate, or `without` if there is no study."""
    found = [work_out(one) for one in run.studies if number in (None, one.study.number)]
    tables: Tables = {name: [] for name in columns} | {"studies": [summary for summary, _ in found]}
    for summary, own in found:
        for name, rows in own.items():
            tables[name] += [{"study": summary["study"]} | row for row in rows]
    first = min(tables["studies"], key=lambda row: row["abundance"]["value"] is None, default=without)
    return Output(
        {"species": run.species.slug, "year": run.year} | first, tables, seed=SEED if found else None
    )
