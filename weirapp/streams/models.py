"""Each species has its own streams, observers and goals. A survey names its stream by the code."""

from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from estimates.escapement_index import SCALES
from weirapp.core.formats import goal_range
from weirapp.core.numbers import quoted
from weirapp.projects.models import YEARS, Project, Species
from weirapp.projects.record import Scope, once
from weirapp.projects.run_records import SpeciesRecord
from weirapp.records.models import FieldRecord
from weirapp.streams.frozen import Figures
from weirapp.streams.names import UNGROUPED, folded, tidy_code, titled, usual_spelling

FEATURE = "indexes_streams"
MOST = 2_000_000_000


class Scale(models.TextChoices):
    SUB_REGION = "sub_region", "Sub-region"
    MANAGEMENT_AREA = "management_area", "Management area"
    DISTRICT = "district", "District"
    STOCK_GROUP = "stock_group", "Stock group"


class IndexRecord(SpeciesRecord):
    feature = FEATURE

    class Meta:
        abstract = True

    def scope(self) -> Scope:
        return Scope(self.record_kind, getattr(self, "year", None), self.species.slug)

    @classmethod
    def in_force(cls, project: Project, years: set[int]) -> set[tuple[Any, ...]]:
        """A season's lock holds none of these. It is freezing that makes a year's index final."""
        return set()

    def others(self, **same: Any) -> models.QuerySet[Any]:
        return type(self)._default_manager.filter(**same, **{"species": self.species_id}).exclude(pk=self.pk)


class Stream(IndexRecord):
    record_kind = "stream"

    name = models.CharField(max_length=100)
    code = models.CharField(
        max_length=100,
        blank=True,
        help_text="Such as 101-71-04C. Without one, it goes by its name. This cannot be changed later.",
    )
    in_index = models.BooleanField("index stream", default=True, help_text="Its peak is part of the index.")
    stock_group = models.CharField(max_length=60, blank=True)
    district = models.CharField(max_length=60, blank=True)
    management_area = models.CharField(max_length=60, blank=True)
    sub_region = models.CharField(
        "sub-region", max_length=60, blank=True, help_text="Missing peaks are imputed within it."
    )

    class Meta:
        default_related_name = "streams"
        ordering = ["species_id", "code"]
        constraints = once("stream_once", ["species", "code"], "There is already a stream with this code.")

    def __str__(self) -> str:
        return titled(self.code, self.name)

    def clean(self) -> None:
        self.code = tidy_code(self.code or self.name)

    def validate_constraints(self, exclude: Any = None) -> None:
        """`save_all` leaves this out, as it reads the other streams."""
        for scale in SCALES:
            units = self.others().order_by().values_list(scale, flat=True).distinct()
            setattr(self, scale, usual_spelling(getattr(self, scale), units))
        if self.others(code__iexact=self.code).exists():
            raise ValidationError("There is already a stream with this code, or this name and no code.")

    def unit(self, scale: str) -> str:
        return getattr(self, scale) or UNGROUPED

    @property
    def units(self) -> tuple[str, ...]:
        return tuple(map(self.unit, SCALES))

    def is_in_frozen_years(self) -> bool:
        return any(
            self.code in one["peaks"]
            for one in self.species.frozen_years.values_list("figures", flat=True).iterator(1)
        )

    def check_removable(self) -> None:
        if self.is_in_frozen_years():
            raise ValidationError(f"{self} cannot be removed, as it is in frozen years.")
        if self.species.stream_surveys.filter(stream=self.code, removed=False).exists():
            raise ValidationError(
                f"{self} cannot be removed, as it has surveys. Take it out of the index instead."
            )


class Observer(IndexRecord):
    """Once a species has any, only their surveys count."""

    record_kind = "index observer"

    observer = models.CharField(max_length=60, help_text="The name or initials, as on the surveys.")

    class Meta:
        default_related_name = "index_observers"
        ordering = ["species_id", "observer"]

    def __str__(self) -> str:
        return f"Index observer {self.observer}"

    def clean(self) -> None:
        if folded(self.observer) in map(folded, self.others().values_list("observer", flat=True)):
            raise ValidationError({"observer": "This is already an index observer."})


class Calibration(IndexRecord):
    record_kind = "calibration"

    observer = models.CharField(max_length=60, help_text="The name or initials, as on the surveys.")
    year = models.PositiveSmallIntegerField(validators=YEARS)
    calibration = models.FloatField(
        validators=[MinValueValidator(0.01), MaxValueValidator(100)],
        help_text="That year’s counts are multiplied by it. A year without one has 1.",
    )

    class Meta:
        default_related_name = "observer_calibrations"
        ordering = ["species_id", "-year", "observer"]

    def __str__(self) -> str:
        return f"{self.year} calibration of {self.observer}"

    def clean(self) -> None:
        if self.calibration != self.calibration:  # NaN passes every range check
            raise ValidationError({"calibration": "Enter a number."})
        if folded(self.observer) in map(
            folded, self.others(year=self.year).values_list("observer", flat=True)
        ):
            raise ValidationError("This observer already has a calibration for that year.")


class IndexGoal(IndexRecord):
    """A sub-region's goal, or another unit's target. It applies until a later one begins."""

    record_kind = "index goal"

    scale = models.CharField(max_length=20, choices=Scale)
    unit = models.CharField(max_length=60, blank=True, help_text="Blank for the streams without a grouping.")
    lower = models.PositiveIntegerField(
        "lower bound", validators=[MinValueValidator(1), MaxValueValidator(MOST)]
    )
    upper = models.PositiveIntegerField(
        "upper bound", null=True, blank=True, validators=[MaxValueValidator(MOST)]
    )
    first_year = models.PositiveSmallIntegerField(
        null=True,
        blank=True,
        validators=YEARS,
        help_text="Blank for all years. When a goal changes, add a new one. Earlier years keep theirs.",
    )

    class Meta:
        default_related_name = "index_goals"
        ordering = ["species_id", "-scale", "unit", "id"]

    def __str__(self) -> str:
        since = f" from {self.first_year}" if self.first_year else ""
        return f"{self.unit or UNGROUPED} {'goal' if self.scale == Scale.SUB_REGION else 'target'}{since}"

    def clean(self) -> None:
        if self.lower and self.upper is not None and self.upper < self.lower:
            raise ValidationError({"upper": "The upper bound is below the lower bound."})
        if self.unit == UNGROUPED:
            self.unit = ""
        if self.others(scale=self.scale, unit__iexact=self.unit, first_year=self.first_year).exists():
            raise ValidationError("It already has one from that year. Change that.")

    def check_unit(self) -> None:
        """Only as it is entered, since streams may be regrouped afterwards."""
        if self.scale not in SCALES:
            return
        units = {folded(one): one for one in self.species.streams.values_list(self.scale, flat=True)}
        if (unit := units.get(folded("" if self.unit == UNGROUPED else self.unit))) is None:
            known = ", ".join(sorted(one or UNGROUPED for one in units.values())[:20]) or "none yet"
            kind = Scale(self.scale).label.lower()
            raise ValidationError(
                {"unit": f"No stream is in the {kind} {quoted(self.unit)}. There are: {known}."}
            )
        self.unit = unit

    @property
    def range(self) -> str:
        return goal_range(self.lower, self.upper)


class FrozenYear(IndexRecord):
    """A year's peaks and index as they were made final. Reopening removes it, and the log keeps it."""

    record_kind = "frozen year"

    year = models.PositiveSmallIntegerField(validators=YEARS)
    frozen_on = models.DateField()
    frozen_by = models.CharField(max_length=150, blank=True)
    note = models.CharField(max_length=300, blank=True)
    figures = models.JSONField(
        help_text="Each stream’s peak, code, survey and groupings, and each unit’s index."
    )

    class Meta:
        default_related_name = "frozen_years"
        ordering = ["species_id", "year"]
        constraints = once("frozen_once", ["species", "year"], "That year is frozen.")

    def __str__(self) -> str:
        return f"Frozen {self.year} {self.species} index"

    def clean(self) -> None:
        if self.pk and FrozenYear.objects.filter(pk=self.pk).exists():
            raise ValidationError("A frozen year changes only by being reopened.")
        try:
            Figures.read(self.figures)
        except (AttributeError, IndexError, KeyError, TypeError, ValueError) as error:
            raise ValidationError(
                {"figures": "These are not a year’s figures as Weir writes them."}
            ) from error


class StreamSurvey(FieldRecord):
    project = models.ForeignKey(Project, models.PROTECT)
    species = models.ForeignKey(Species, models.PROTECT)
    stream = models.CharField(max_length=100)
    observer = models.CharField(max_length=60, blank=True)
    usage_code = models.CharField(max_length=2, blank=True, help_text="Blank for 00.")
    mouth = models.PositiveIntegerField(null=True)
    tidal = models.PositiveIntegerField(null=True)
    live = models.PositiveIntegerField(null=True)
    dead = models.PositiveIntegerField(null=True)
    unsplit = models.FloatField(null=True, help_text="Fish that are not split by place.")
    method = models.CharField(max_length=40, blank=True)
    area = models.CharField(max_length=60, blank=True)
    visibility = models.CharField(max_length=40, blank=True)
    year_only = models.BooleanField(default=False, help_text="Its day is unknown, and 1 January stands in.")

    class Meta(FieldRecord.Meta):
        default_related_name = "stream_surveys"
        indexes = [
            *FieldRecord.Meta.indexes,
            models.Index(fields=["species", "stream"], name="survey_by_stream"),
        ]
