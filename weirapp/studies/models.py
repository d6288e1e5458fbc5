from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from estimates.petersen import check_possible
from weirapp.projects.models import PERCENT, Project, Species
from weirapp.projects.record import Record, Scope
from weirapp.projects.run_records import RunRecord
from weirapp.records.models import FieldRecord
from weirapp.studies import choices, summaries

MOST_STUDIES = 99
STUDIES = [MinValueValidator(1), MaxValueValidator(MOST_STUDIES)]
COUNTS = ("marked", "examined", "recaptured")


def _count(label: str, help_text: str) -> Any:
    return models.PositiveIntegerField(
        label, null=True, blank=True, validators=[MaxValueValidator(summaries.MOST_FISH)], help_text=help_text
    )


def _text(label: str, help_text: str) -> Any:
    return models.CharField(label, max_length=600, blank=True, help_text=help_text)


def _refuse_other_years(record: Any, year: int, first: str, last: str) -> None:
    days = {name: day for name in (first, last) if (day := getattr(record, name))}
    if stray := [name for name, day in days.items() if day.year != year]:
        raise ValidationError({stray[0]: f"This date is not in {year}."})
    if len(days) == 2 and days[last] < days[first]:
        raise ValidationError({last: "This is before the first day."})


class Design(models.TextChoices):
    TWO_EVENT = "two_event", "Closed: mark, then recapture"
    SIGHTINGS = "sightings", "Closed: mark, then sightings that may repeat"
    OPEN = "open", "Open: three or more events (Jolly-Seber)"


class Estimator(models.TextChoices):
    CHAPMAN = "chapman", "Chapman"
    BAILEY = "bailey", "Bailey"
    DARROCH = "darroch", "Darroch"
    STRATIFIED = "stratified", "Chapman, stratified by length or sex"


class Study(RunRecord):
    """One mark-recapture experiment. Captures name it by its number, so a device needs no link."""

    record_kind = "study"

    number = models.PositiveSmallIntegerField(validators=STUDIES)
    name = models.CharField(max_length=100, blank=True)
    design = models.CharField(max_length=10, choices=Design, default=Design.TWO_EVENT)
    cv_percent = models.PositiveSmallIntegerField("objective: a CV under (%)", default=15, validators=PERCENT)
    marked = _count("marked (n1)", "Blank to count the captures.")
    examined = _count(
        "examined (n2)", "Marked and unmarked together. Blank to count the captures or surveys."
    )
    recaptured = _count("recaptured (m2)", "Given along with the number examined.")
    summary = models.TextField(
        "recovery matrix or capture histories",
        max_length=2_000_000,
        blank=True,
        help_text="Paste the cells with their header. They take the place of any captures.",
    )
    marked_by = models.CharField(
        "another project whose tags are the marks",
        max_length=100,
        blank=True,
        help_text=(
            "As the crew names it. Give its releases as the number marked, or enter or import them here."
        ),
    )
    surveys_from = models.DateField(
        "sightings from the snorkel surveys of", null=True, blank=True, help_text="Blank for the first."
    )
    surveys_to = models.DateField("through", null=True, blank=True, help_text="Blank for the last.")
    expand = models.BooleanField(
        "expand by visual surveys",
        default=True,
        help_text="Divide an open population’s estimate by the share of the fish seen in the study area.",
    )
    release_strata = _text(
        "release strata", "“events”, “places”, “weeks”, “none”, or the first dates of the later strata."
    )
    recovery_strata = _text("recovery strata", "Blank for one an event, or for quarters of a single event.")
    pool_releases = _text("pool releases", "A label for each stratum, such as 1,1,2,2.")
    pool_recoveries = _text("pool recoveries", "Strata with the same label become one.")
    length_breaks = _text(
        "length strata (mm)", "The shortest length of each later one. Blank lets the tests decide."
    )
    by_sex = models.BooleanField("stratify by sex", default=False)
    estimator = models.CharField(
        max_length=10, choices=Estimator, blank=True, help_text="Blank for the one that the tests point to."
    )

    class Meta:
        default_related_name = "studies"
        verbose_name_plural = "studies"
        ordering = ["-year", "species__position", "species_id", "number"]
        constraints = [
            models.UniqueConstraint(
                fields=["species", "year", "number"],
                name="study_once",
                violation_error_message="This run already has a study with that number.",
            )
        ]

    def __str__(self) -> str:
        """The change log finds a study by this, so it holds nothing that can be edited."""
        return f"{self.year} {self.species.slug} study {self.number}"

    @property
    def title(self) -> str:
        return self.name or f"Study {self.number}"

    def clean(self) -> None:
        readers = {"summary": self._tidy_summary, **choices.readers(self.year)}
        problems = {}
        for name, read in readers.items():
            try:
                read(getattr(self, name))
            except (ValueError, ValidationError) as error:
                problems[name] = getattr(error, "message", str(error))
        if problems := problems | self._problems_with_counts():
            raise ValidationError(problems)
        _refuse_other_years(self, self.year, "surveys_from", "surveys_to")

    def _tidy_summary(self, text: str) -> None:
        found = summaries.read_text(text) if text.strip() else None
        events = found.events if isinstance(found, summaries.Histories) else None
        if found and not events and self.design != Design.TWO_EVENT:
            raise ValueError(f"A matrix needs the design “{Design.TWO_EVENT.label}”.")
        if events and events != 2 and self.design != Design.OPEN:
            raise ValueError(f"Histories of {events} events need the design “{Design.OPEN.label}”.")
        self.summary = summaries.as_text(found) if found else ""

    def _problems_with_counts(self) -> dict[str, str]:
        given = [name for name in COUNTS if getattr(self, name) is not None]
        if given and (self.summary or self.design == Design.OPEN):
            return {given[0]: "Leave the three numbers blank for a matrix, histories or an open population."}
        if (self.examined is None) != (self.recaptured is None):
            return {"recaptured": "Give both the fish examined and the recaptures, or neither."}
        try:
            repeats = self.design == Design.SIGHTINGS or self.marked is None
            check_possible(self.marked or 0, self.examined or 0, self.recaptured or 0, repeats=repeats)
        except ValueError as error:
            return {"recaptured": str(error)}
        return {}

    def captures(self) -> models.QuerySet["Capture"]:
        return self.species.captures.filter(date__year=self.year, study=self.number, removed=False)

    def check_removable(self) -> None:
        if self.captures().exists():
            raise ValidationError(f"The {self} cannot be removed, as it has captures.")
        if self.official_escapements.exists():
            raise ValidationError(
                f"The {self} is the official escapement. Choose another before removing it."
            )


class Event(Record):
    """A spell of sampling in one place with one gear."""

    record_kind = "study event"

    class Role(models.TextChoices):
        MARK = "mark", "Marking"
        RECAPTURE = "recapture", "Recapture"

    project = models.ForeignKey(Project, models.PROTECT, related_name="events")
    study = models.ForeignKey(Study, models.PROTECT, related_name="events")
    number = models.PositiveSmallIntegerField(
        validators=[MinValueValidator(1), MaxValueValidator(summaries.MOST_EVENTS)],
        help_text="Events are numbered in the order of their dates.",
    )
    role = models.CharField(
        max_length=10,
        choices=Role,
        default=Role.MARK,
        help_text="In an open population every event does both.",
    )
    first_day = models.DateField(null=True, blank=True)
    last_day = models.DateField(null=True, blank=True)
    place = models.CharField(max_length=100, blank=True)
    gear = models.CharField(max_length=100, blank=True)
    mark = models.CharField(
        "punch or clip given",
        max_length=60,
        blank=True,
        help_text=(
            "Such as “adipose clip”. "
            "One that no other event gives tells when a fish without its tag was caught."
        ),
    )

    class Meta:
        ordering = ["study_id", "number"]
        constraints = [
            models.UniqueConstraint(
                fields=["study", "number"],
                name="event_once",
                violation_error_message="The study already has an event with that number.",
            )
        ]

    def __str__(self) -> str:
        return f"Event {self.number} of the {self.study}"

    def clean(self) -> None:
        if self.study_id:
            _refuse_other_years(self, self.study.year, "first_day", "last_day")

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.study.year, self.study.species.slug)

    def check_removable(self) -> None:
        if self.study.captures().filter(event=self.number).exists():
            raise ValidationError(f"{self} cannot be removed, as it has captures.")


class OfficialEscapement(RunRecord):
    """Which figure stands for a run. Without one, it is the weir's count with any accepted estimates."""

    record_kind = "official escapement"

    class Basis(models.TextChoices):
        WEIR_COUNT = "weir_count", "The weir count alone"
        WITH_MISSED = "with_missed", "The count plus missed passage"
        STUDY = "study", "A study’s estimate"

    basis = models.CharField(max_length=12, choices=Basis, default=Basis.WITH_MISSED)
    study = models.ForeignKey(Study, models.PROTECT, null=True, blank=True)
    less_harvest_above = models.BooleanField(
        "take off the harvest above the weir",
        default=False,
        help_text=(
            "For a study of the fish that passed the weir, "
            "and not of those that reached the spawning grounds."
        ),
    )

    class Meta:
        default_related_name = "official_escapements"
        ordering = ["-year", "species__position", "species_id"]
        constraints = [
            models.UniqueConstraint(
                fields=["species", "year"],
                name="official_escapement_once",
                violation_error_message="This run already has an official escapement. Change that one.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.year} {self.species} official escapement"

    def clean(self) -> None:
        if (self.basis == self.Basis.STUDY) != bool(self.study):
            raise ValidationError({"study": "Name a study if its estimate is the basis, and only then."})
        if self.study and (self.study.species_id, self.study.year) != (self.species_id, self.year):
            raise ValidationError({"study": "That study is of another species or season."})


class Capture(FieldRecord):
    """One fish in the hand, or a batch without tags."""

    class Problem(models.TextChoices):
        LOST = "lost", "Tag lost"
        UNREADABLE = "unreadable", "Tag unreadable"
        UNRECORDED = "unrecorded", "Number not written down"
        UNCERTAIN = "uncertain", "May have had a tag"

    class Fate(models.TextChoices):
        RELEASED = "released"
        DIED = "died"
        KEPT = "kept"
        CARCASS = "carcass"

    project = models.ForeignKey(Project, models.PROTECT, related_name="captures")
    species = models.ForeignKey(Species, models.PROTECT, related_name="captures")
    study = models.PositiveSmallIntegerField(default=1)
    event = models.PositiveSmallIntegerField()
    tag = models.CharField(max_length=40, blank=True, db_index=True, help_text="The one that it came with.")
    colour = models.CharField(max_length=20, blank=True)
    tag_problem = models.CharField(max_length=10, choices=Problem, blank=True)
    tagged_by = models.CharField(max_length=100, blank=True, help_text="If another project put the tag on.")
    new_tag = models.CharField(max_length=40, blank=True, db_index=True)
    new_colour = models.CharField(max_length=20, blank=True)
    marks_seen = models.CharField(max_length=300, blank=True)
    marks_given = models.CharField(max_length=300, blank=True)
    sex = models.CharField(max_length=6, blank=True)
    length_mm = models.FloatField(null=True)
    fate = models.CharField(max_length=8, choices=Fate, blank=True, help_text="Blank for released.")
    fish = models.PositiveIntegerField(default=1)
    latitude = models.FloatField(null=True)
    longitude = models.FloatField(null=True)
    undated = models.BooleanField(default=False, help_text="Only the year of its date is known.")
    checked = models.BooleanField(default=False, help_text="Someone has answered the questions about it.")
