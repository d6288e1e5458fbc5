"""A kind of field record that has no crew page of its own. `weirapp.desk` gives it a list and a form."""

from collections.abc import Mapping
from typing import Any, ClassVar

from django.db.models import QuerySet
from django.urls import reverse

from weirapp.core.formats import short_day
from weirapp.core.lists import Several
from weirapp.projects.models import Project, Species
from weirapp.records.kinds import KINDS, Kind
from weirapp.records.merge import Document
from weirapp.records.submissions import Oddity


class DeskKind(Kind):
    on_devices = False
    title: ClassVar[str]
    frame: ClassVar[str]
    """The template that its list extends."""
    needed: ClassVar[tuple[str, ...]]
    identity: ClassVar[tuple[str, ...]]
    """What makes two records the same one. They also carry over to the next form."""
    not_carried: ClassVar[tuple[str, ...]] = ()
    entry_page: ClassVar[str] = ""
    """The route of a page that takes many at once, if it has one."""
    helps: ClassVar[Mapping[str, str]] = {}
    if_twice: ClassVar[str] = "Both will be counted."
    headings: ClassVar[tuple[str, ...]]

    @property
    def of_species(self) -> bool:
        return "species" in self.layout.fields

    def rows(self, project: Project) -> QuerySet[Any]:
        own = self.model._default_manager.filter(project=project)
        return own.select_related("species") if self.of_species else own

    def day_url(self, project: Project, day: object) -> str:
        return reverse("desk-list", args=[project.slug, self.page], query={"date": str(day)})

    def when(self, row: Any) -> str:
        return short_day(row.date)

    def cells(self, row: Any, names: Mapping[str, str]) -> list[str]:
        """Under the `headings` of its list. `names` are those of all its `choices`."""
        raise NotImplementedError

    def choices(self, species: Species, year: int) -> dict[str, dict[str, str]]:
        """For the form, by field: its options, or for a `Named` the names that each get a box."""
        return {}

    def mark(self, document: Document) -> tuple[str, ...] | None:
        """Its identity, or None if it has too little to be told from another."""
        return tuple(str(document.get(name, "")).casefold() for name in self.identity)

    def missing(self, document: Document) -> dict[str, str]:
        return {name: "This is needed." for name in self.needed if name not in document}

    def own_oddities(self, project: Project, key: str, document: Document) -> list[Oddity]:
        """Of a live record, beside its being there twice."""
        return []

    def oddities(self, project: Project, key: str, document: Document) -> list[Oddity]:
        own = [] if document.get("removed") else self.own_oddities(project, key, document)
        return own + self._twice(project, key, document)

    def _twice(self, project: Project, key: str, document: Document) -> list[Oddity]:
        others = self.rows(project).filter(date=document["date"], removed=False).exclude(key=key)
        own = None if document.get("removed") else self.mark(document)
        if own is None or all(self.mark(self.document(row)) != own for row in others):
            return []
        message = f"That day already has such a record: {self.label(document, {})}. {self.if_twice}"
        return [Oddity(f"twice:{':'.join(own)}", "date", message)]

    def unpacked(self, name: str, stored: str) -> Any:
        field = self.layout.fields[name]
        return field.unpacked(stored) if isinstance(field, Several) else stored

    def as_json(self, row: Any) -> dict[str, Any]:
        several = [name for name, one in self.layout.fields.items() if isinstance(one, Several)]
        return super().as_json(row) | {name: self.unpacked(name, getattr(row, name)) for name in several}


def desk_kinds() -> dict[str, DeskKind]:
    """By their names in addresses."""
    return {kind.page: kind for kind in KINDS.values() if isinstance(kind, DeskKind)}
