from django.db import models
from django.utils import timezone

from weirapp.accounts.models import User
from weirapp.projects.models import Project


class Source(models.TextChoices):
    """How an entry reached the database."""

    FIELD = "field", "In the field"
    PHONE = "phone", "By phone"
    OFFICE = "office", "In the office"
    API = "api", "Through the API"
    IMPORT = "import", "From a file"


class Change(models.Model):
    """One write to one record: who, when, why, and the changed fields before and after."""

    class Action(models.TextChoices):
        ADDED = "added"
        CHANGED = "changed"
        REMOVED = "removed"

    project = models.ForeignKey(Project, models.PROTECT, related_name="changes")
    kind = models.CharField(max_length=30)
    key = models.CharField(max_length=64, help_text="The record's id, or a report's date.")
    label = models.CharField(max_length=200)
    action = models.CharField(max_length=10, choices=Action)
    version = models.PositiveIntegerField(
        null=True, help_text="The version made, for a record that has them."
    )
    before = models.JSONField()
    after = models.JSONField()
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    source = models.CharField(max_length=10, choices=Source)
    reason = models.CharField(max_length=500, blank=True)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["project", "kind", "key", "version"], name="version_once")
        ]


class Submission(models.Model):
    """A field write as it was sent. It makes a repeat harmless, and keeps the losing side of a conflict."""

    class Status(models.TextChoices):
        APPLIED = "applied"
        CONFLICT = "conflict"
        SETTLED = "settled"

    id = models.UUIDField(primary_key=True)
    project = models.ForeignKey(Project, models.PROTECT, related_name="submissions")
    kind = models.CharField(max_length=30)
    key = models.CharField(max_length=64)
    base_version = models.PositiveIntegerField(null=True)
    changes = models.JSONField()
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    source = models.CharField(max_length=10, choices=Source)
    reason = models.CharField(max_length=500, blank=True)
    received_at = models.DateTimeField(default=timezone.now)
    status = models.CharField(max_length=10, choices=Status, default=Status.APPLIED)
    settled_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    settled_at = models.DateTimeField(null=True)
    settled_as = models.CharField(max_length=10, blank=True)

    class Meta:
        ordering = ["received_at"]
        indexes = [
            models.Index(fields=["project"], condition=models.Q(status="conflict"), name="submission_open")
        ]


class FieldRecord(models.Model):
    """One fish, party or the like. It is written only by `weirapp.records.field_write`."""

    key = models.CharField(max_length=64, help_text="The UUID that the device made for it.")
    version = models.PositiveIntegerField()
    date = models.DateField()
    comments = models.TextField(blank=True)
    removed = models.BooleanField(default=False, help_text="It stays, so that it can be put back.")
    updated_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    updated_at = models.DateTimeField(default=timezone.now)

    class Meta:
        abstract = True
        ordering = ["date", "id"]
        constraints = [models.UniqueConstraint(fields=["project", "key"], name="%(class)s_once")]
        indexes = [models.Index(fields=["project", "date"], name="%(class)s_by_date")]
