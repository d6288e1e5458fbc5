"""What the office records about one run, or one species, share."""

from django.db import models

from weirapp.projects.models import YEARS, Project, Species
from weirapp.projects.record import Record, Scope


class RunRecord(Record):
    """A subclass names its relations with `default_related_name`."""

    project = models.ForeignKey(Project, models.PROTECT)
    species = models.ForeignKey(Species, models.PROTECT)
    year = models.PositiveSmallIntegerField(validators=YEARS)

    class Meta:
        abstract = True

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.year, self.species.slug)


class SpeciesRecord(Record):
    """One that needs no season. A subclass names its relations with `default_related_name`."""

    needs_season = False

    project = models.ForeignKey(Project, models.PROTECT)
    species = models.ForeignKey(Species, models.PROTECT)

    class Meta:
        abstract = True
