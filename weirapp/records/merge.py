"""Three-way merging of documents: flat mappings from a field's path to its value, blanks left out."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

Document = dict[str, Any]
Entries = dict[str, dict[str, Any]]


def patched(document: Mapping[str, Any], changes: Mapping[str, Any]) -> Document:
    """A change to None blanks the field."""
    return {path: value for path, value in {**document, **changes}.items() if value is not None}


def difference(before: Mapping[str, Any], after: Mapping[str, Any]) -> tuple[Document, Document]:
    """The fields that differ, as they were and as they are."""
    if not before:
        now = {path: value for path, value in after.items() if value is not None}
        return dict.fromkeys(now), now
    paths = [path for path in {**before, **after} if before.get(path) != after.get(path)]
    return {path: before.get(path) for path in paths}, {path: after.get(path) for path in paths}


def merge(base: Document, current: Document, changes: Document) -> tuple[Document, set[str]]:
    """Given changes made from `base`: those that stand, and the paths among them that clash.

    A field that someone else has changed since clashes, unless the sender agrees with them, or merely
    repeated the value that they had started from.
    """
    overtaken = {
        path
        for path, value in changes.items()
        if current.get(path) != base.get(path) and current.get(path) != value
    }
    repeated = {path for path in overtaken if changes[path] == base.get(path)}
    return {path: value for path, value in changes.items() if path not in repeated}, overtaken - repeated


def entries(document: Mapping[str, Any], group: str) -> Entries:
    """The fields of one group, by species or id."""
    found: Entries = defaultdict(dict)
    for path, value in document.items():
        if path.startswith(f"{group}."):
            _, key, name = path.split(".")
            found[key][name] = value
    return dict(found)


@dataclass(frozen=True)
class Overlay:
    """A submission laid over a record that others may have changed since it was begun."""

    base: Document
    current: Document
    edits: Document
    clashes: set[str]

    @property
    def submitted(self) -> Document:
        """The record as its sender meant it to be."""
        return patched(self.base, self.edits)

    @property
    def together(self) -> Document:
        return patched(self.current, self.edits)
