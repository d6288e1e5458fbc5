from typing import Any

from django.db import models
from django.utils import timezone

from weirapp.accounts.models import User
from weirapp.projects.models import Project


class Import(models.Model):
    """One upload or command, from its preview to its undoing. Its changes lie together in the change log."""

    class Status(models.TextChoices):
        WAITING = "waiting", "Waiting for the worker"
        RUNNING = "running", "Running"
        CHECKED = "checked", "Checked, not imported"
        REFUSED = "refused", "Needs an answer or a correction"
        IMPORTED = "imported", "Imported"
        UNDONE = "undone", "Undone"

    class Task(models.TextChoices):
        CHECK = "check"
        IMPORT = "import"
        UNDO = "undo"

    BUSY = (Status.WAITING, Status.RUNNING)

    project = models.ForeignKey(Project, models.PROTECT, related_name="imports")
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    names = models.JSONField(help_text="Of its files.")
    options = models.JSONField(default=dict)
    status = models.CharField(max_length=10, choices=Status)
    task = models.CharField(max_length=10, choices=Task, default=Task.IMPORT, help_text="The last asked for.")
    outcome = models.JSONField(default=dict, help_text="What it did or would do, or why it was refused.")
    attempt = models.PositiveIntegerField(
        default=0, help_text="Raised by each run, so that only one commits."
    )
    tries_left = models.PositiveSmallIntegerField(default=0)
    at = models.DateTimeField(default=timezone.now, help_text="When its status last changed.")
    imported_at = models.DateTimeField(null=True)
    changes = models.JSONField(null=True, help_text="The ids of the first and last that it logged.")
    undo_changes = models.JSONField(null=True)
    undone_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    undoing = models.JSONField(default=dict, help_text="What its undoing did, or why that was refused.")

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["status"], name="import_by_status")]

    @property
    def is_busy(self) -> bool:
        return self.status in self.BUSY

    def logged(self, *, undoing: bool = False) -> models.QuerySet[Any]:
        span = self.undo_changes if undoing else self.changes
        return self.project.changes.filter(pk__range=span) if span else self.project.changes.none()


class ImportFile(models.Model):
    """Kept until it is imported, or for a week. It is in the database so that any worker can read it."""

    upload = models.ForeignKey(Import, models.CASCADE, related_name="files")
    content = models.BinaryField()

    class Meta:
        ordering = ["id"]


class ColumnMap(models.Model):
    """How the columns of files with one header were last mapped in a project."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="column_maps")
    signature = models.CharField(max_length=64)
    columns = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "signature"], name="column_map_once")]
