"""The dated records. They name a stock by its short name, and `weirapp.core.lists` reads their lists."""

from django.db import models

from weirapp.projects.models import Project, Species
from weirapp.records.models import FieldRecord


class OfASpecies(FieldRecord):
    project = models.ForeignKey(Project, models.PROTECT)
    species = models.ForeignKey(Species, models.PROTECT)

    class Meta(FieldRecord.Meta):
        abstract = True


class MeasuredScale(OfASpecies):
    stock = models.CharField(max_length=40, blank=True, help_text="Blank for one of a mixed sample.")
    age = models.CharField(max_length=3, blank=True)
    scale = models.CharField(max_length=60, blank=True, help_text="Its card and position, or its image.")
    spacings = models.TextField(blank=True)
    measures = models.TextField(blank=True)

    class Meta(OfASpecies.Meta):
        default_related_name = "scales"


class AgeSample(OfASpecies):
    place = models.CharField(max_length=60, blank=True)
    ages = models.TextField()
    size_selected = models.BooleanField(default=False)

    class Meta(OfASpecies.Meta):
        default_related_name = "age_samples"


class StockShare(OfASpecies):
    age = models.CharField(max_length=3, blank=True, help_text="Blank for fish of all ages.")
    used = models.CharField(max_length=20, blank=True, help_text="Blank both in and after the season.")
    sample_size = models.PositiveIntegerField()
    shares = models.TextField()
    se = models.FloatField(null=True)
    accuracy = models.TextField(blank=True, help_text="Given if the shares are still to be corrected.")
    knowns = models.PositiveIntegerField(null=True)

    class Meta(OfASpecies.Meta):
        default_related_name = "stock_shares"


class DistrictCatch(OfASpecies):
    district = models.CharField(max_length=60)
    catch = models.PositiveIntegerField()
    shifted = models.BooleanField(default=False, help_text="Its date already has the travel time added.")

    class Meta(OfASpecies.Meta):
        default_related_name = "district_catches"
        verbose_name_plural = "district catches"
