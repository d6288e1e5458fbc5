from django.db import models

from weirapp.accounts.models import User
from weirapp.projects.models.projects import Project
from weirapp.projects.record import Record


class Role(models.TextChoices):
    """Each role can do all that those before it can."""

    VIEWER = "viewer", "Viewer"
    CREW = "crew", "Crew"
    BIOLOGIST = "biologist", "Biologist"
    MANAGER = "manager", "Manager"
    ADMIN = "admin", "Admin"

    def covers(self, needed: "Role") -> bool:
        return Role.values.index(self) >= Role.values.index(needed)


class Membership(Record):
    record_kind = "member"

    project = models.ForeignKey(Project, models.PROTECT, related_name="members")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    role = models.CharField(max_length=20, choices=Role.choices[:-1])

    class Meta:
        ordering = ["user__username"]
        constraints = [
            models.UniqueConstraint(
                fields=["project", "user"],
                name="member_once",
                violation_error_message="This person is already in the project.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.user}’s role"
