"""The tables of an archive: their columns, and records of many parts laid out over them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from weirapp.core.fields import Field
from weirapp.counts.payload import LAYOUT as REPORT
from weirapp.paper.write import LAYOUT as PAPER
from weirapp.records.kinds import KINDS
from weirapp.records.merge import Document, entries
from weirapp.records.payload import Layout

FORMAT = 1
MANIFEST, CHECKSUMS, RESULTS = "weir-archive.json", "SHA256SUMS", "results.json"
HISTORY = ("at", "user", "kind", "key", "label", "action", "version", "source", "reason", "before", "after")
ARRIVALS = ("date", "entered_via", "review", "review_comment")

Rows = list[dict[str, Any]]


@dataclass(frozen=True)
class Part:
    """One file: the records themselves, or one group of their parts."""

    file: str
    keys: tuple[str, ...]
    fields: Mapping[str, Field]
    group: str = ""

    @property
    def columns(self) -> tuple[str, ...]:
        return *self.keys, *self.fields

    def rows(self, documents: Iterable[tuple[str, Document]]) -> Iterator[dict[str, Any]]:
        for key, document in documents:
            if not self.group:
                yield {self.keys[0]: key} | {name: document.get(name) for name in self.fields}
            for own, values in entries(document, self.group).items() if self.group else ():
                yield dict(zip(self.keys, (key, own), strict=True)) | values

    def read(self, row: Mapping[str, str]) -> tuple[str, Document]:
        """The record's key, and this row's share of its document. Raises ValueError."""
        prefix = f"{self.group}.{row[self.keys[1]]}." if self.group else ""
        if prefix.count(".") > 2 or not all(0 < len(row[key]) <= 64 for key in self.keys):
            raise ValueError(f"Its {' or '.join(self.keys)} is not one that Weir writes.")
        return row[self.keys[0]], {
            prefix + name: one.read(row.get(name)) for name, one in self.fields.items()
        }


@dataclass(frozen=True)
class Documents:
    name: str
    layout: Layout
    key: str = "id"
    parts: list[Part] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.parts.append(Part(f"{self.name}.csv", (self.key,), self.layout.fields))
        for group, fields in self.layout.groups.items():
            own = "species" if group in self.layout.by_species else "part"
            self.parts.append(Part(f"{self.name}-{group}.csv", (self.key, own), fields, group))


REPORTS, PAPER_FORMS = Documents("reports", REPORT, "date"), Documents("paper-forms", PAPER, "date")


def of_field_records() -> dict[str, Documents]:
    return {name: Documents(kind.page, kind.layout) for name, kind in KINDS.items()}


def of_a_lock(year: int) -> str:
    """The file of an earlier locked season's final results."""
    return f"final-results/{year}.json"
