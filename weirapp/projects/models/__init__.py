from weirapp.projects.models.goals import Goal, goal_in
from weirapp.projects.models.limits import MONTHS, MOST_FISH, PERCENT, SHORT_NAME, YEARS
from weirapp.projects.models.members import Membership, Role
from weirapp.projects.models.projects import Project, Species, time_zones, validate_time_zone
from weirapp.projects.models.seasons import Run, Season

__all__ = [
    "MONTHS",
    "MOST_FISH",
    "PERCENT",
    "SHORT_NAME",
    "YEARS",
    "Goal",
    "Membership",
    "Project",
    "Role",
    "Run",
    "Season",
    "Species",
    "goal_in",
    "time_zones",
    "validate_time_zone",
]
