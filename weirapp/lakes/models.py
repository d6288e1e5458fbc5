"""None of these is of a species of fish."""

from math import isfinite

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from weirapp.projects.models import Project
from weirapp.projects.record import Record
from weirapp.records.models import FieldRecord

FEATURE = "samples_lake"


class AtAStation(FieldRecord):
    project = models.ForeignKey(Project, models.PROTECT)
    station = models.CharField(max_length=40)

    class Meta(FieldRecord.Meta):
        abstract = True


class LakeReading(AtAStation):
    """One depth of a profile."""

    depth_m = models.FloatField()
    light = models.FloatField(null=True)
    temp_c = models.FloatField(null=True)

    class Meta(AtAStation.Meta):
        default_related_name = "lake_readings"


class EuphoticDepth(AtAStation):
    """One that was worked out elsewhere, and whose readings are not here."""

    euphotic_m = models.FloatField()

    class Meta(AtAStation.Meta):
        default_related_name = "euphotic_depths"


class Zooplankton(AtAStation):
    """One taxon in one tow."""

    tow = models.PositiveSmallIntegerField(null=True, help_text="Blank for the day's first.")
    taxon = models.CharField(max_length=60)
    counts = models.TextField(blank=True)
    sample_ml = models.FloatField(null=True)
    subsample_ml = models.FloatField(null=True)
    net_m = models.FloatField(null=True, help_text="Blank for 0.5 m across.")
    density_per_m2 = models.FloatField(null=True, help_text="In place of the counts.")
    length_mm = models.FloatField(null=True)

    class Meta(AtAStation.Meta):
        default_related_name = "zooplankton"


class LengthWeight(Record):
    """Weight in milligrams is a × L^b, with L in millimetres."""

    record_kind = "length-weight"
    feature = FEATURE
    needs_season = False

    project = models.ForeignKey(Project, models.PROTECT, related_name="length_weights")
    taxon = models.CharField(max_length=60, help_text="A genus serves for each of its species that has none.")
    a = models.FloatField(validators=[MinValueValidator(1e-7), MaxValueValidator(10)])
    b = models.FloatField(
        validators=[MinValueValidator(0.5), MaxValueValidator(6)],
        help_text="Weight in mg is a × L^b, with L in mm.",
    )
    source = models.CharField(max_length=300, blank=True)

    class Meta:
        ordering = ["taxon"]

    def __str__(self) -> str:
        return f"{self.taxon} length-weight coefficients"

    def clean(self) -> None:
        if not all(isfinite(one) for one in (self.a, self.b) if isinstance(one, float)):
            raise ValidationError("Enter numbers for a and b.")
        others = LengthWeight.objects.filter(project=self.project_id).exclude(pk=self.pk)
        if taxon_key(self.taxon) in map(taxon_key, others.values_list("taxon", flat=True)):
            raise ValidationError({"taxon": "This taxon has coefficients. Change those."})


def taxon_key(name: str) -> str:
    """ "Cyclops sp." and "cyclops" are one taxon."""
    return " ".join(word for word in name.casefold().split() if word.rstrip(".") not in ("sp", "spp"))
