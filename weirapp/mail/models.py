from django.db import models

from weirapp.accounts.models import User
from weirapp.projects.models import Project


class Subscription(models.Model):
    """One person's morning email for one project, and how the last one went."""

    user = models.ForeignKey(User, models.CASCADE, related_name="subscriptions")
    project = models.ForeignKey(Project, models.CASCADE, related_name="subscriptions")
    active = models.BooleanField(
        default=True, help_text="It is kept when off, so that a day is not sent twice."
    )
    claimed_for = models.DateField(null=True, help_text="The last day, at the site, that a worker took on.")
    sent_at = models.DateTimeField(null=True)
    retry_at = models.DateTimeField(null=True)
    failure = models.TextField(blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "project"], name="subscription_once")]
