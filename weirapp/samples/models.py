from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from estimates.sampling import Quota, Ratio, season_goal
from weirapp.core.formats import long_day
from weirapp.projects.models import MOST_FISH, YEARS, Project, Species
from weirapp.projects.record import Record, Scope
from weirapp.records.models import FieldRecord
from weirapp.samples.strata import read_strata, strata_text


def between(least: float, most: float) -> list[MinValueValidator | MaxValueValidator]:
    return [MinValueValidator(least), MaxValueValidator(most)]


class Direction(models.TextChoices):
    UPSTREAM = "upstream"
    DOWNSTREAM = "downstream"


class Fish(FieldRecord):
    class Sex(models.TextChoices):
        FEMALE = "female"
        MALE = "male"

    project = models.ForeignKey(Project, models.PROTECT, related_name="fish")
    species = models.ForeignKey(Species, models.PROTECT, related_name="fish")
    direction = models.CharField(max_length=12, blank=True, help_text="Blank for a fish going upstream.")
    sex = models.CharField(max_length=8, blank=True, choices=Sex)
    metf_mm = models.FloatField(null=True)
    fl_mm = models.FloatField(null=True)
    tl_mm = models.FloatField(null=True)
    card = models.CharField(max_length=20, blank=True)
    position = models.PositiveSmallIntegerField(null=True)
    adipose_clip = models.BooleanField(default=False)
    marks = models.CharField(max_length=100, blank=True)
    tag = models.CharField(max_length=40, blank=True)
    sampler = models.CharField(max_length=100, blank=True)

    # Each of these four is an age such as 1.3, or the reason that there is none.
    reading_1 = models.CharField(max_length=20, blank=True)
    reading_2 = models.CharField(max_length=20, blank=True)
    reading_3 = models.CharField(max_length=20, blank=True)
    final_age = models.CharField(max_length=20, blank=True)
    # And these three are what they come to.
    freshwater = models.PositiveSmallIntegerField(null=True)
    ocean = models.PositiveSmallIntegerField(null=True)
    unreadable = models.CharField(max_length=20, blank=True)

    class Meta(FieldRecord.Meta):
        verbose_name = verbose_name_plural = "sampled fish"


class SamplingPlan(Record):
    """How many of one run's fish to sample, and how precise its composition should be."""

    record_kind = "sampling plan"

    class Rule(models.TextChoices):
        RATIO = "ratio", "In proportion to the count"
        FIXED = "fixed", "A fixed number in each period"

    project = models.ForeignKey(Project, models.PROTECT, related_name="sampling_plans")
    species = models.ForeignKey(Species, models.PROTECT, related_name="sampling_plans")
    year = models.PositiveSmallIntegerField(validators=YEARS)
    takes_scales = models.BooleanField(
        "scales are taken for ages", default=True, help_text="Clear this for sex and length alone."
    )
    margin_points = models.PositiveSmallIntegerField(
        "within (± percentage points)", default=7, validators=between(1, 50)
    )
    confidence_percent = models.PositiveSmallIntegerField(
        "confidence (%)", default=95, validators=between(50, 99)
    )
    unreadable_percent = models.PositiveSmallIntegerField(
        "unreadable scales (%)", default=20, validators=between(0, 90)
    )
    rule = models.CharField(max_length=10, choices=Rule, default=Rule.RATIO)
    one_in = models.PositiveIntegerField(
        "opening ratio: one fish in", null=True, blank=True, validators=between(1, 1_000_000)
    )
    per_period = models.PositiveSmallIntegerField(
        "fish in each period", null=True, blank=True, validators=between(1, 10_000)
    )
    first_day = models.DateField("first period starts", null=True, blank=True)
    period_days = models.PositiveSmallIntegerField("days in a period", default=7, validators=between(1, 366))
    periods = models.PositiveSmallIntegerField(
        "number of periods", null=True, blank=True, validators=between(1, 366)
    )

    class Meta:
        ordering = ["-year", "species__position", "species_id"]
        constraints = [
            models.UniqueConstraint(
                fields=["species", "year"],
                name="sampling_plan_once",
                violation_error_message="This run already has a sampling plan. Change that one.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.year} {self.species} sampling plan"

    def clean(self) -> None:
        needed = ("one_in",) if self.rule == self.Rule.RATIO else ("per_period", "first_day", "periods")
        if blank := [name for name in needed if getattr(self, name) is None]:
            raise ValidationError(dict.fromkeys(blank, "This rule needs it."))
        if self.rule == self.Rule.FIXED and self.first_day and self.first_day.year != self.year:
            raise ValidationError({"first_day": f"This date is not in {self.year}."})

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.year, self.species.slug)

    @property
    def needed(self) -> int:
        """The sample that the precision objective calls for."""
        unreadable = self.unreadable_percent / 100 if self.takes_scales else 0
        return season_goal(
            self.margin_points / 100,
            self.confidence_percent / 100,
            unreadable,
            two_classes=not self.takes_scales,
        )

    def as_rule(self) -> Ratio | Quota:
        if self.rule == self.Rule.FIXED and self.per_period and self.first_day and self.periods:
            return Quota(self.per_period, self.first_day, self.period_days, self.periods)
        changes = self.species.ratio_changes.filter(starts__year=self.year)
        return Ratio(self.one_in or 1, dict(changes.values_list("starts", "one_in")))


class RatioChange(Record):
    record_kind = "sampling ratio"

    project = models.ForeignKey(Project, models.PROTECT, related_name="ratio_changes")
    species = models.ForeignKey(Species, models.PROTECT, related_name="ratio_changes")
    starts = models.DateField("from the count of", help_text="Earlier days keep the ratio that they had.")
    one_in = models.PositiveIntegerField("one fish in", validators=between(1, 1_000_000))

    class Meta:
        ordering = ["starts", "species_id"]
        constraints = [
            models.UniqueConstraint(
                fields=["species", "starts"],
                name="ratio_change_once",
                violation_error_message="The ratio already changes on that day. Change that one.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.species} sampling of 1 in {self.one_in:,} from {long_day(self.starts)}"

    def clean(self) -> None:
        plans = SamplingPlan.objects.filter(species=self.species_id, rule=SamplingPlan.Rule.RATIO)
        if self.starts and not plans.filter(year=self.starts.year).exists():
            raise ValidationError(
                {"starts": f"The {self.starts.year} run has no plan that samples by ratio."}
            )

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.starts.year, self.species.slug)


class AslSettings(Record):
    """What a biologist chose for one run's composition."""

    record_kind = "asl settings"

    class Passage(models.TextChoices):
        COUNTED = "counted", "The weir count"
        ESTIMATED = "estimated", "An estimate, such as from mark-recapture"
        UNKNOWN = "unknown", "Unknown: describe the sample alone"

    project = models.ForeignKey(Project, models.PROTECT, related_name="asl_settings")
    species = models.ForeignKey(Species, models.PROTECT, related_name="asl_settings")
    year = models.PositiveSmallIntegerField(validators=YEARS)
    direction = models.CharField(max_length=12, choices=Direction, default=Direction.UPSTREAM)
    strata = models.CharField(
        max_length=600,
        blank=True,
        help_text="Later strata’s first dates, separated by commas; “none” to pool; blank for automatic.",
    )
    passage = models.CharField("the run’s total is", max_length=10, choices=Passage, default=Passage.COUNTED)
    total = models.PositiveIntegerField(
        "estimated total",
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MOST_FISH],
        help_text="It is spread over the strata as the daily counts are.",
    )
    total_se = models.PositiveIntegerField(
        "its standard error", null=True, blank=True, validators=[MOST_FISH]
    )

    class Meta:
        ordering = ["-year", "species_id", "direction"]
        verbose_name = verbose_name_plural = "composition settings"
        constraints = [
            models.UniqueConstraint(
                fields=["species", "year", "direction"],
                name="asl_settings_once",
                violation_error_message="This run already has its settings. Change those.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.year} {self.direction} {self.species} composition settings"

    def clean(self) -> None:
        try:
            cuts = read_strata(self.strata, self.year)
        except ValidationError as error:
            raise ValidationError({"strata": error.messages}) from error
        self.strata = "" if cuts is None else strata_text(cuts)
        if self.passage != self.Passage.ESTIMATED:
            if self.total is not None:
                raise ValidationError({"total": "Clear this, or say that the total is an estimate."})
        elif blank := [name for name in ("total", "total_se") if getattr(self, name) is None]:
            raise ValidationError(dict.fromkeys(blank, "An estimated total needs its value and its SE."))

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.year, self.species.slug)
