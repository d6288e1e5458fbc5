from django.db import models

from weirapp.accounts.models import User
from weirapp.core.formats import long_day
from weirapp.projects.models import Project
from weirapp.projects.record import Record, Scope


class PaperForm(Record):
    """One day's report as the paper has it, slips included. No estimate reads it."""

    record_kind = "paper form"

    project = models.ForeignKey(Project, models.PROTECT, related_name="paper_forms")
    date = models.DateField()
    values = models.JSONField(default=dict, blank=True, help_text="By path, as in a report.")

    class Meta:
        ordering = ["date"]
        constraints = [
            models.UniqueConstraint(
                fields=["project", "date"],
                name="paper_form_once",
                violation_error_message="That day already has a paper form.",
            )
        ]

    def __str__(self) -> str:
        return f"paper form for {long_day(self.date)}"

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.date.year)


class Settlement(Record):
    """Which value was found right where paper and report differed, and why."""

    record_kind = "settlement"

    project = models.ForeignKey(Project, models.PROTECT, related_name="settlements")
    date = models.DateField()
    field = models.CharField(max_length=200)
    paper = models.JSONField(null=True, blank=True)
    reported = models.JSONField(null=True, blank=True)
    value = models.JSONField(null=True, blank=True)
    reason = models.CharField(max_length=500)
    user = models.ForeignKey(User, models.PROTECT, null=True, editable=False, related_name="+")

    class Meta:
        ordering = ["date", "id"]

    def __str__(self) -> str:
        return f"settlement of a difference on {long_day(self.date)}"

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.date.year)
