"""A kind of field record, such as a sampled fish, says here how it is read, checked and stored.

Each record has an id made by the device that entered it, and is handled as a flat document.
"""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from typing import Any, ClassVar

from django.db.models import Model, QuerySet
from django.urls import reverse

from weirapp.core.bulk import Row
from weirapp.core.fields import Day, Field, Flag, Text
from weirapp.projects.catalog import unknown_species
from weirapp.projects.models import Project, Species
from weirapp.projects.record import Scope
from weirapp.records.history import Author
from weirapp.records.merge import Document
from weirapp.records.payload import Layout
from weirapp.records.submissions import Oddity

Listed = Mapping[str, Species]
"""A project's species, by slug."""

DATE: dict[str, Field] = {"date": Day("Date")}
CLOSING: dict[str, Field] = {"comments": Text("Comments", 2000), "removed": Flag("Removed")}
READ_ONLY = ("id", "version", "updated_at", "updated_by", "warnings")


def species_problems(document: Document, species: Listed, noun: str) -> dict[str, str]:
    if "species" not in document:
        return {"species": f"Say which species this {noun} is."}
    if document["species"] not in species:
        return {"species": unknown_species(document["species"], species)}
    return {}


class Kind(ABC):
    name: ClassVar[str]
    model: ClassVar[type[Model]]
    layout: ClassVar[Layout]
    page: ClassVar[str]
    """Its name in addresses."""
    feature: ClassVar[str] = ""
    """The project's switch for the pages that show it. Saving one turns that on."""
    on_devices: ClassVar[bool] = True
    """Whether crews enter it, and so keep a copy for working offline."""
    reviewed_elsewhere: ClassVar[Collection[str]] = ()
    """Fields whose oddities are told to the sender, but reach the review queue by another way."""

    @abstractmethod
    def rows(self, project: Project) -> QuerySet[Any]: ...

    def day_url(self, project: Project, day: object) -> str:
        return reverse(self.page, args=[project.slug, day])

    def document(self, row: Any) -> Document:
        values = {name: getattr(row, name) for name in self.layout.fields} | {"date": row.date.isoformat()}
        return {
            name: value.slug if isinstance(value, Species) else value
            for name, value in values.items()
            if value is not None and value != "" and value != self.layout.fields[name].blank
        }

    def columns(self, document: Document, species: Listed) -> Row:
        """Blank columns are left out."""
        row = {name: value for name, value in document.items() if name in self.layout.fields}
        if "species" in row:
            row["species_id"] = species[row.pop("species")].pk
        return row

    def completed(self, document: Document, species: Listed) -> Document:
        """With what it leaves unsaid, if that would mean something else later."""
        return document

    def prepare(self, project: Project, documents: Collection[Document], author: Author) -> None:  # noqa: B027
        """Add the office records that these refer to, so that a crew never waits for the office."""

    def save_parts(self, documents: Mapping[int, Document], species: Listed) -> None:  # noqa: B027
        """Write anew what is stored in other tables. The documents are by their rows' primary keys."""

    @abstractmethod
    def impossibilities(self, document: Document, species: Listed) -> dict[str, str]: ...

    def refusals(self, project: Project, author: Author, before: Document, after: Document) -> dict[str, str]:
        """By field, what a person may not enter, though an import may bring it."""
        return {}

    @abstractmethod
    def oddities(self, project: Project, key: str, document: Document) -> list[Oddity]: ...

    def scopes(self, document: Document) -> set[Scope]:
        return {Scope(self.name, int(document["date"][:4]), document.get("species"))}

    @abstractmethod
    def label(self, document: Document, species: Listed) -> str: ...

    def worked_out(self, document: Document) -> dict[str, Any]:
        """What an answer gives beside the fields."""
        return {}

    def label_of(self, path: str, names: Mapping[str, str]) -> str:
        """Such as "Coho kept". `names` maps species' slugs to their names."""
        label = self.layout.field_at(path).label
        return f"{names.get(key := path.split('.')[1], key)} {label.lower()}" if "." in path else label

    def as_json(self, row: Any) -> dict[str, Any]:
        document = self.document(row)
        return {
            "id": row.key,
            "version": row.version,
            **{name: document.get(name, one.blank) for name, one in self.layout.fields.items()},
            **self.worked_out(document),
            "updated_at": row.updated_at.isoformat(),
            "updated_by": row.updated_by and row.updated_by.username,
        }


KINDS: dict[str, Kind] = {}


def register(kind: Kind) -> None:
    KINDS[kind.name] = kind
