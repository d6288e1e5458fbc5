from django.db import models

from weirapp.projects.models import Project
from weirapp.records.models import FieldRecord


class LoggerDay(FieldRecord):
    """What one temperature logger recorded on one day."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="logger_days")
    logger = models.CharField(max_length=60, blank=True, help_text="Its place or its serial number.")
    readings = models.JSONField(default=dict, help_text="In °C, by the time of day as HHMM.")
