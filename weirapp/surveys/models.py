from django.core.exceptions import ValidationError
from django.db import models

from weirapp.projects.models import YEARS, Project, Species
from weirapp.projects.record import Record, Scope
from weirapp.records.models import FieldRecord


class Reach(Record):
    """A stretch of stream in one season, as a weir may stand elsewhere in the next."""

    record_kind = "reach"

    project = models.ForeignKey(Project, models.PROTECT, related_name="reaches")
    year = models.PositiveSmallIntegerField(validators=YEARS)
    name = models.CharField(max_length=40, help_text="As the crew enters it, such as 3 or Upper canyon.")
    below_weir = models.BooleanField(
        "below the weir", default=False, help_text="Its fish and redds are not set against the weir’s count."
    )

    class Meta:
        ordering = ["-year", "name"]
        verbose_name_plural = "reaches"
        constraints = [
            models.UniqueConstraint(
                fields=["project", "year", "name"],
                name="reach_once",
                violation_error_message="The season already has a reach of this name.",
            )
        ]

    def __str__(self) -> str:
        return f"Reach {self.name} in {self.year}"

    def clean(self) -> None:
        others = Reach.objects.filter(project=self.project, year=self.year or 0).exclude(pk=self.pk)
        if same := [
            one for one in others if one.name != self.name and one.name.casefold() == self.name.casefold()
        ]:
            raise ValidationError({"name": f"The season already has the reach “{same[0].name}”."})

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.year)

    def check_removable(self) -> None:
        for records in (self.project.survey_counts, self.project.redd_visits):
            if records.filter(date__year=self.year, reach__iexact=self.name, removed=False).exists():
                raise ValidationError(f"{self} cannot be removed, as it has counts or redds.")


class Method(models.TextChoices):
    SNORKEL = "snorkel", "Snorkel"
    VISUAL = "visual", "Visual"


class SurveyCount(FieldRecord):
    """What one snorkel team saw in one reach, or one observer in the whole survey."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="survey_counts")
    species = models.ForeignKey(Species, models.PROTECT, related_name="survey_counts")
    method = models.CharField(max_length=10, choices=Method)
    reach = models.CharField(max_length=40, blank=True)
    observer = models.CharField(max_length=100, blank=True)
    fish = models.PositiveIntegerField(null=True, help_text="All the live fish seen, with tags or without.")
    tags_seen = models.PositiveIntegerField(null=True)
    carcasses = models.PositiveIntegerField(null=True)
    in_study_area = models.PositiveIntegerField(null=True)


class ReddVisit(FieldRecord):
    """One look at one redd. A redd is known by its reach and its number."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="redd_visits")
    species = models.ForeignKey(Species, models.PROTECT, related_name="redd_visits")
    reach = models.CharField(max_length=40)
    redd = models.CharField(max_length=20)
    gone = models.BooleanField(default=False, help_text="It could not be made out on this visit.")
    latitude = models.FloatField(null=True)
    longitude = models.FloatField(null=True)
    observer = models.CharField(max_length=100, blank=True)
