from collections.abc import Iterable
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator
from django.db import models

from weirapp.core.formats import goal_range
from weirapp.projects.models.limits import MOST_FISH, YEARS
from weirapp.projects.models.projects import Project, Species
from weirapp.projects.record import Record, Scope


class Goal(Record):
    """An escapement goal. It applies from its first year until a later goal begins, or its last year ends."""

    record_kind = "goal"
    needs_season = False

    class Basis(models.TextChoices):
        WEIR_COUNT = "weir_count", "Weir count"
        ESCAPEMENT = "escapement", "Escapement"

    project = models.ForeignKey(Project, models.PROTECT, related_name="goals")
    species = models.ForeignKey(Species, models.PROTECT, related_name="goals")
    lower = models.PositiveIntegerField("lower bound", validators=[MinValueValidator(1), MOST_FISH])
    upper = models.PositiveIntegerField(
        "upper bound", null=True, blank=True, validators=[MOST_FISH], help_text="Blank if it has none."
    )
    basis = models.CharField(
        max_length=20,
        choices=Basis,
        default=Basis.WEIR_COUNT,
        help_text="Escapement is the weir count less harvest above the weir and unspawned fish going down.",
    )
    first_year = models.PositiveSmallIntegerField(
        validators=YEARS,
        help_text="Earlier seasons do not get this goal. When a goal changes, add a new one.",
    )
    last_year = models.PositiveSmallIntegerField(
        null=True, blank=True, validators=YEARS, help_text="Blank means until the next goal begins."
    )

    class Meta:
        ordering = ["species__position", "species_id", "-first_year"]
        constraints = [
            models.UniqueConstraint(
                fields=["species", "first_year"],
                name="goal_once",
                violation_error_message="This species already has a goal that begins in that year.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.species} goal from {self.first_year}"

    def clean(self) -> None:
        if self.lower and self.upper is not None and self.upper < self.lower:
            raise ValidationError({"upper": "The upper bound is below the lower bound."})
        if self.first_year and self.last_year and self.last_year < self.first_year:
            raise ValidationError({"last_year": "The last year is before the first."})

    def scope(self) -> Scope:
        return Scope(self.record_kind, self.first_year, self.species.slug)

    @property
    def range(self) -> str:
        return goal_range(self.lower, self.upper)

    @classmethod
    def in_force(cls, project: Project, years: set[int]) -> set[tuple[Any, ...]]:
        goals = list(project.goals.all())
        return {
            (year, species, goal.lower, goal.upper, goal.basis)
            for year in years
            for species in {one.species_id for one in goals}
            if (goal := goal_in(year, (one for one in goals if one.species_id == species)))
        }


def goal_in(year: int, goals: Iterable[Goal]) -> Goal | None:
    """Which of one species' goals applies in a year."""
    latest = max((g for g in goals if g.first_year <= year), key=lambda g: g.first_year, default=None)
    return latest if latest and (latest.last_year or year) >= year else None
