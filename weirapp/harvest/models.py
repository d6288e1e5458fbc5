from django.db import models

from weirapp.projects.models import MOST_FISH, YEARS, Project, Species
from weirapp.projects.record import Record, Scope


class PermitHarvest(Record):
    """One run's harvest as permit holders reported it."""

    record_kind = "permit harvest"

    project = models.ForeignKey(Project, models.PROTECT, related_name="permit_harvests")
    species = models.ForeignKey(Species, models.PROTECT, related_name="permit_harvests")
    year = models.PositiveSmallIntegerField(validators=YEARS)
    harvest = models.PositiveIntegerField(
        "fish reported",
        validators=[MOST_FISH],
        help_text="Shown beside the survey’s estimate, and never added to it.",
    )
    permits = models.PositiveIntegerField("permits returned", null=True, blank=True, validators=[MOST_FISH])
    source = models.CharField(max_length=300, blank=True)

    class Meta:
        ordering = ["-year", "species__position", "species_id"]
        constraints = [
            models.UniqueConstraint(
                fields=["species", "year"],
                name="permit_harvest_once",
                violation_error_message="This run already has a permit harvest. Change that one.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.year} {self.species} permit harvest"

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.year, self.species.slug)
