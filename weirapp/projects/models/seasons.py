"""A project's years, and each species' run in them."""

from django.core.exceptions import ValidationError
from django.db import models

from weirapp.projects.models.limits import MOST_FISH, YEARS
from weirapp.projects.models.projects import Project, Species
from weirapp.projects.record import Record, Scope


class Season(Record):
    """A project's year."""

    record_kind = "season"

    project = models.ForeignKey(Project, models.PROTECT, related_name="seasons")
    year = models.PositiveSmallIntegerField(validators=YEARS)
    installed = models.DateField(
        "weir installed", null=True, blank=True, help_text="Reports are due from this day on."
    )
    removed = models.DateField(
        "weir removed",
        null=True,
        blank=True,
        help_text="The last day for which one is due. It can be a plan.",
    )

    class Meta:
        ordering = ["-year"]
        constraints = [
            models.UniqueConstraint(
                fields=["project", "year"],
                name="season_once",
                violation_error_message="The project already has this season.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.year} season"

    def clean(self) -> None:
        for field, day in (("installed", self.installed), ("removed", self.removed)):
            if day and self.year and day.year != self.year:
                raise ValidationError({field: f"This date is not in {self.year}."})
        if self.installed and self.removed and self.removed < self.installed:
            raise ValidationError({"removed": "The weir cannot be removed before it is installed."})

    def scope(self) -> Scope:
        return Scope(self.record_kind, year=self.year)

    def check_removable(self) -> None:
        project = self.project
        if project.reports.filter(date__year=self.year).count() > len(project.blank_days(self.year)):
            raise ValidationError(f"The {self} cannot be removed, as it has daily reports.")
        for noun, records in (
            ("sampled fish", project.fish.filter(removed=False)),
            ("interviews", project.interviews.filter(removed=False)),
            ("captures", project.captures.filter(removed=False)),
            ("survey counts", project.survey_counts.filter(removed=False)),
            ("redds", project.redd_visits.filter(removed=False)),
            ("logger readings", project.logger_days.filter(removed=False)),
            ("scale measurements", project.scales.filter(removed=False)),
            ("age samples", project.age_samples.filter(removed=False)),
            ("stock shares", project.stock_shares.filter(removed=False)),
            ("catches", project.district_catches.filter(removed=False)),
            ("stream surveys", project.stream_surveys.filter(removed=False)),
            ("lake profiles", project.lake_readings.filter(removed=False)),
            ("euphotic depths", project.euphotic_depths.filter(removed=False)),
            ("zooplankton", project.zooplankton.filter(removed=False)),
        ):
            if records.filter(date__year=self.year).exists():
                raise ValidationError(f"The {self} cannot be removed, as it has {noun}.")
        if project.studies.filter(year=self.year).exists():
            raise ValidationError(f"The {self} cannot be removed, as it has a mark-recapture study.")
        if project.releases.filter(year=self.year).exists():
            raise ValidationError(f"The {self} cannot be removed, as it has released figures.")


class Run(Record):
    """What is known of one species in one season, apart from its daily counts."""

    record_kind = "run"

    season = models.ForeignKey(Season, models.PROTECT, related_name="runs")
    species = models.ForeignKey(Species, models.PROTECT, related_name="runs")
    complete = models.BooleanField(
        default=False, help_text="The whole run was counted, so later projections may rest on its timing."
    )
    published_total = models.PositiveIntegerField(
        null=True,
        blank=True,
        validators=[MOST_FISH],
        help_text="Shown beside the sum of daily counts, and never in place of it.",
    )
    note = models.CharField(max_length=300, blank=True)

    class Meta:
        ordering = ["-season__year", "species__position", "species_id"]
        constraints = [models.UniqueConstraint(fields=["season", "species"], name="run_once")]

    def __str__(self) -> str:
        return f"{self.season.year} {self.species} run"

    @property
    def owner(self) -> Project:
        return self.season.project

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.season.year, self.species.slug)
