from django.db import models

from weirapp.projects.models import Project, Species
from weirapp.records.models import FieldRecord


class Gear(models.TextChoices):
    ROD = "rod", "Rod and reel"
    DIPNET = "dipnet", "Dip net"
    GILLNET = "gillnet", "Gillnet"
    SEINE = "seine", "Seine"
    FISH_WHEEL = "fish_wheel", "Fish wheel"
    SPEAR = "spear", "Spear or gaff"
    OTHER = "other", "Other gear"


ONE_EACH = (Gear.ROD, Gear.DIPNET, Gear.SPEAR)
"""Gears that each person fishes alone. A party shares any other."""


class Place(models.TextChoices):
    ABOVE = "above", "Above the weir"
    BELOW = "below", "Below the weir"


class Interview(FieldRecord):
    """One fishing party that was counted, whether or not the crew could speak to it."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="interviews")
    gear = models.CharField(max_length=12, choices=Gear)
    place = models.CharField(max_length=8, choices=Place)
    missed = models.BooleanField(default=False)
    people = models.PositiveSmallIntegerField(null=True)
    hours = models.FloatField(null=True, help_text="How long the party fished.")
    interviewer = models.CharField(max_length=100, blank=True)

    @property
    def effort(self) -> float | None:
        """Hours of rods, or hours of a net."""
        if self.hours is None:
            return None
        return self.hours * (self.people or 1) if self.gear in ONE_EACH else self.hours


class Catch(models.Model):
    """Each write of an interview makes these anew."""

    interview = models.ForeignKey(Interview, models.CASCADE, related_name="catches")
    species = models.ForeignKey(Species, models.PROTECT, related_name="catches")
    kept = models.PositiveIntegerField(null=True)
    released = models.PositiveIntegerField(null=True)

    class Meta:
        verbose_name_plural = "interviewed catches"
        constraints = [models.UniqueConstraint(fields=["interview", "species"], name="catch_once")]
