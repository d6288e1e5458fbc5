from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from estimates import prior
from weirapp.core.formats import day_span, long_day
from weirapp.projects.models import MOST_FISH, YEARS, Project, Species
from weirapp.projects.record import Record, Scope


class Action(Record):
    """A management action, with the projection that stood when it was logged."""

    record_kind = "action"

    class Kind(models.TextChoices):
        OPENING = "opening"
        LIBERALIZATION = "liberalization"
        RESTRICTION = "restriction"
        CLOSURE = "closure"
        OTHER = "other"

    project = models.ForeignKey(Project, models.PROTECT, related_name="actions")
    species = models.ForeignKey(Species, models.PROTECT, related_name="actions")
    date = models.DateField(help_text="The day on which it takes effect.")
    kind = models.CharField(max_length=20, choices=Kind)
    description = models.TextField(
        max_length=2000, help_text="What changed and where, and the order’s number."
    )
    projection = models.JSONField(blank=True, default=dict, help_text="Later corrections never change it.")

    class Meta:
        ordering = ["-date", "-id"]
        verbose_name = "management action"

    def __str__(self) -> str:
        return f"{self.species} {self.kind} of {long_day(self.date)}"

    def clean(self) -> None:
        if self.date and not self.project.seasons.filter(year=self.date.year).exists():
            raise ValidationError({"date": f"{self.project} has no {self.date.year} season."})

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.date.year, self.species.slug)


class Forecast(Record):
    """A preseason forecast of one run's weir count."""

    record_kind = "forecast"
    FISH = [MinValueValidator(1), MOST_FISH]

    project = models.ForeignKey(Project, models.PROTECT, related_name="forecasts")
    species = models.ForeignKey(Species, models.PROTECT, related_name="forecasts")
    year = models.PositiveSmallIntegerField(validators=YEARS)
    value = models.PositiveIntegerField(
        "forecast",
        validators=FISH,
        help_text="Fish expected to reach the weir. From a total run, take off the harvest below it.",
    )
    lower = models.PositiveIntegerField("low end of its range", validators=FISH)
    upper = models.PositiveIntegerField("high end of its range", validators=FISH)
    percent = models.PositiveSmallIntegerField(
        "chance that the range holds the run (%)",
        default=80,
        validators=[MinValueValidator(50), MaxValueValidator(99)],
    )
    source = models.CharField(max_length=300, blank=True, help_text="Who made it, and when.")

    class Meta:
        ordering = ["-year", "species__position", "species_id"]
        constraints = [
            models.UniqueConstraint(
                fields=["species", "year"],
                name="forecast_once",
                violation_error_message="This run already has a forecast. Change that one.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.year} {self.species} forecast"

    def clean(self) -> None:
        if self.value and self.lower and self.lower >= self.value:
            raise ValidationError({"lower": "The low end must be below the forecast."})
        if self.value and self.upper and self.upper <= self.value:
            raise ValidationError({"upper": "The high end must be above the forecast."})

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.year, self.species.slug)

    def as_prior(self) -> prior.Forecast:
        return prior.Forecast(self.value, self.lower, self.upper, self.percent / 100)


class GapDecision(Record):
    """What a biologist chose for days without a full count. The fish are worked out anew from the counts."""

    record_kind = "gap"

    class Method(models.TextChoices):
        LINEAR = "linear"
        PROPORTIONAL = "proportional"
        CURVE = "curve"
        MINIMUM = "minimum", "Leave the count as a minimum"

    project = models.ForeignKey(Project, models.PROTECT, related_name="gap_decisions")
    species = models.ForeignKey(Species, models.PROTECT, related_name="gap_decisions")
    first_day = models.DateField()
    last_day = models.DateField()
    method = models.CharField(max_length=20, choices=Method)
    reason = models.CharField(max_length=500)
    early_removal = models.BooleanField(default=False)
    fish_when_decided = models.PositiveBigIntegerField(null=True, blank=True)

    class Meta:
        ordering = ["first_day", "species_id"]

    def __str__(self) -> str:
        return f"{self.species} gap of {day_span(self.first_day, self.last_day)} {self.first_day.year}"

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.first_day.year, self.species.slug)
