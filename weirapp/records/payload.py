"""Reading a submission from the JSON that a page or a program sends."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any
from uuid import UUID

from weirapp.core.errors import Refused, by_path
from weirapp.core.fields import Field, Flag, Identifier, Text, Whole
from weirapp.core.numbers import quoted
from weirapp.projects.catalog import unknown_species
from weirapp.records.merge import Document

ENVELOPE: dict[str, Field] = {
    "base_version": Whole("Base version", 2**31 - 1),
    "reason": Text("Reason", 500),
    "ask_first": Flag("Ask first"),
    "follows": Identifier("Follows"),
}
_ID = re.compile(r"[A-Za-z0-9_-]{1,64}")


@dataclass(frozen=True)
class Layout:
    """The fields of a kind of record. One in a group has the path `group.key.name`."""

    noun: str
    fields: Mapping[str, Field]
    read_only: Collection[str]
    """Keys that only an answer has. They are passed over, so that what was fetched can be sent back."""
    groups: Mapping[str, Mapping[str, Field]] = field(default_factory=dict)
    by_species: Collection[str] = ()
    """Groups with an entry for each species. The others' entries have ids."""

    def field_at(self, path: str) -> Field:
        group, _, rest = path.partition(".")
        return self.groups[group][rest.rpartition(".")[2]] if rest else self.fields[path]


@dataclass(frozen=True)
class Entry:
    """One submission of a record."""

    submission_id: UUID
    base_version: int | None
    changes: Document
    reason: str
    ask_first: bool
    confirmed: frozenset[str]
    problems: dict[str, str]
    """Fields that could not be read, and so are not among the changes. Any one refuses the submission."""
    follows: UUID | None = None


def read_submission(body: Any, layout: Layout, species: Collection[str]) -> Entry:
    if not isinstance(body, dict):
        raise Refused(f"Send the {layout.noun} as a JSON object.")
    problems: dict[str, str] = {}
    values: Document = {}
    for path, kind, raw in _walk(body, layout, species, problems):
        try:
            values[path] = kind.read(raw)
        except ValueError as error:
            problems[path] = str(error)
    try:
        submission_id = UUID(str(body.get("submission_id")))
    except ValueError:
        problems["submission_id"] = "Send a new UUID with each submission, and the same one if you retry it."
    if "base_version" not in body:
        problems["base_version"] = f"Send the version that you started from, or null for a new {layout.noun}."
    confirmed = body.get("confirmed") or []
    if not isinstance(confirmed, list) or not all(isinstance(one, str) for one in confirmed):
        problems["confirmed"] = "This is a list of the ids of warnings."
    if problems.keys() & {"submission_id", "confirmed", *ENVELOPE}:
        raise Refused(by_path(problems), problems)
    base_version, reason, ask_first, follows = (values.pop(name, None) for name in ENVELOPE)
    return Entry(
        submission_id,
        base_version or None,
        values,
        reason or "",
        bool(ask_first),
        frozenset(confirmed),
        problems,
        follows,
    )


def nested(changes: Mapping[str, Any], layout: Layout) -> dict[str, Any]:
    """Values by path, laid out as the body of a submission."""
    body: dict[str, Any] = {}
    groups: dict[str, dict[str, dict[str, Any]]] = {}
    for path, value in changes.items():
        group, *rest = path.split(".")
        if len(rest) == 2:
            identity = "species" if group in layout.by_species else "id"
            groups.setdefault(group, {}).setdefault(rest[0], {identity: rest[0]})[rest[1]] = value
        else:
            body[path] = value
    return body | {group: list(found.values()) for group, found in groups.items()}


def _walk(
    body: dict[str, Any], layout: Layout, species: Collection[str], problems: dict[str, str]
) -> Iterator[tuple[str, Field, Any]]:
    others = {"submission_id", "confirmed", "receipt", *layout.groups, *layout.read_only}
    yield from _known("", body, {**layout.fields, **ENVELOPE}, others, problems)
    for group, group_fields in layout.groups.items():
        listed, identity = body.get(group, []), "species" if group in layout.by_species else "id"
        if not isinstance(listed, list) or not all(isinstance(entry, dict) for entry in listed):
            problems[group] = f"This is a list of objects, each with its {identity}."
            continue
        seen = set()
        for entry in listed:
            key = entry.get(identity)
            if not isinstance(key, str) or not _ID.fullmatch(key):
                problems[group] = (
                    f"Each needs its {identity}: up to 64 letters, digits, hyphens or underscores."
                )
            elif identity == "species" and key not in species:
                problems[f"{group}.{key}.species"] = unknown_species(key, species)
            elif key in seen:
                problems[f"{group}.{key}.{identity}"] = f"{quoted(key)} is listed twice."
            else:
                seen.add(key)
                yield from _known(
                    f"{group}.{key}.", entry, group_fields, {identity, *layout.read_only}, problems
                )


def _known(
    prefix: str, given: dict[str, Any], known: Mapping[str, Field], others: set[str], problems: dict[str, str]
) -> Iterator[tuple[str, Field, Any]]:
    for name, raw in given.items():
        if name in known:
            yield prefix + name, known[name], raw
        elif name not in others:
            problems[prefix + quoted(name)[1:-1]] = f"There is no such field. There are: {', '.join(known)}."
