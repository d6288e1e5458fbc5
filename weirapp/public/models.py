from django.db import models

from weirapp.projects.models import Project
from weirapp.projects.record import Record


class Publication(Record):
    record_kind = "publication"

    class Shows(models.TextChoices):
        NOTHING = "nothing", "Nothing"
        COUNTS = "counts", "Daily counts"
        PROJECTIONS = "projections", "Daily counts and projections"

    project = models.OneToOneField(Project, models.PROTECT, related_name="publication")
    shows = models.CharField("anyone can see", max_length=12, choices=Shows, default=Shows.NOTHING)
    note = models.TextField(
        "note for visitors",
        blank=True,
        max_length=2000,
        help_text="The site, and whom to credit for the data.",
    )

    def __str__(self) -> str:
        return "public page"

    @property
    def projects(self) -> bool:
        return self.shows == self.Shows.PROJECTIONS


def publication_of(project: Project) -> Publication:
    """An unsaved one, which shows nothing, if the project has never chosen."""
    return Publication.objects.filter(project=project).first() or Publication(project=project)
