from django.core.exceptions import ValidationError
from django.db import models

from weirapp.core.formats import long_day
from weirapp.projects.models import Project, Species
from weirapp.projects.record import Record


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
