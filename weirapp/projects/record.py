"""What a model must say about itself to be saved by `weirapp.records.write`."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar

from django.db import models

if TYPE_CHECKING:
    from weirapp.projects.models import Project


@dataclass(frozen=True)
class Scope:
    """The part of a project's data that a write changed. None means every year, or every species."""

    kind: str
    year: int | None = None
    species: str | None = None


def once(name: str, fields: list[str], message: str) -> list[models.BaseConstraint]:
    return [models.UniqueConstraint(fields=fields, name=name, violation_error_message=message)]


class Record(models.Model):
    """A record that belongs to one project and keeps its history."""

    record_kind: ClassVar[str]
    feature: ClassVar[str] = ""
    """The project's switch for the pages that show it. Saving one turns that on."""
    needs_season: ClassVar[bool] = True
    """False for one that can be of a year in which the project has no season."""

    class Meta:
        abstract = True

    @property
    def owner(self) -> "Project":
        return self.project  # type: ignore[attr-defined]

    def scope(self) -> Scope:
        return Scope(self.record_kind)

    @classmethod
    def in_force(cls, project: "Project", years: set[int]) -> set[tuple[Any, ...]] | None:
        """For a kind that spans seasons, what applies in each of these. Each tuple starts with its year."""
        return None

    def check_removable(self) -> None:
        """Raise ValidationError if something needs this record without having a foreign key to it."""
