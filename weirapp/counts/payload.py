"""A daily report as JSON: reading what a page or program sends, and laying out what is stored."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from weirapp.core.errors import Refused, by_path
from weirapp.core.fields import Field, Flag, Text, Whole
from weirapp.core.numbers import quoted
from weirapp.counts import fields
from weirapp.counts.document import document_of, entries, period_totals, with_totals
from weirapp.counts.models import CountingPeriod, DailyReport, Status
from weirapp.counts.rules import unknown_species
from weirapp.projects.models import Species
from weirapp.records.merge import Document

ENVELOPE: dict[str, Field] = {
    "base_version": Whole("Base version", 2**31 - 1),
    "reason": Text("Reason", 500),
    "ask_first": Flag("Ask first"),
}
# Keys that only an answer has. They are passed over, so that a fetched report can be edited and sent back.
READ_ONLY = {"date", "version", "status", "updated_at", "updated_by", "warnings", "expanded", "from_periods"}
_ID = re.compile(r"[A-Za-z0-9_-]{1,64}")


@dataclass(frozen=True)
class Entry:
    """One submission of a report."""

    submission_id: UUID
    base_version: int | None
    changes: Document
    reason: str
    ask_first: bool
    confirmed: frozenset[str]
    problems: dict[str, str]
    """Fields that could not be read, and so are not among the changes. Any one refuses the submission."""


def read_entry(body: Any, species: Collection[str]) -> Entry:
    if not isinstance(body, dict):
        raise Refused("Send the report as a JSON object.")
    problems: dict[str, str] = {}
    values: Document = {}
    for path, field, raw in _walk(body, species, problems):
        try:
            values[path] = field.read(raw)
        except ValueError as error:
            problems[path] = str(error)
    try:
        submission_id = UUID(str(body.get("submission_id")))
    except ValueError:
        problems["submission_id"] = "Send a new UUID with each submission, and the same one if you retry it."
    if "base_version" not in body:
        problems["base_version"] = "Send the version that you started from, or null for a new report."
    confirmed = body.get("confirmed") or []
    if not isinstance(confirmed, list) or not all(isinstance(one, str) for one in confirmed):
        problems["confirmed"] = "This is a list of the ids of warnings."
    if problems.keys() & {"submission_id", "confirmed", *ENVELOPE}:
        raise Refused(by_path(problems), problems)
    base_version, reason, ask_first = (values.pop(name, None) for name in ENVELOPE)
    return Entry(
        submission_id,
        base_version or None,
        values,
        reason or "",
        bool(ask_first),
        frozenset(confirmed),
        problems,
    )


def _walk(
    body: dict[str, Any], species: Collection[str], problems: dict[str, str]
) -> Iterator[tuple[str, Field, Any]]:
    yield from _known(
        "", body, fields.DAY | ENVELOPE, {"submission_id", "confirmed", *fields.GROUPS}, problems
    )
    for group, group_fields in fields.GROUPS.items():
        listed, identity = body.get(group, []), "species" if group == "counts" else "id"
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
            elif group == "counts" and key not in species:
                problems[f"counts.{key}.species"] = unknown_species(key, species)
            elif key in seen:
                problems[f"{group}.{key}.{identity}"] = f"{quoted(key)} is listed twice."
            else:
                seen.add(key)
                yield from _known(f"{group}.{key}.", entry, group_fields, {identity}, problems)


def _known(
    prefix: str, given: dict[str, Any], known: dict[str, Field], others: set[str], problems: dict[str, str]
) -> Iterator[tuple[str, Field, Any]]:
    for name, raw in given.items():
        if name in known:
            yield prefix + name, known[name], raw
        elif name not in others | READ_ONLY:
            problems[prefix + quoted(name)[1:-1]] = f"There is no such field. There are: {', '.join(known)}."


def report_json(report: DailyReport, species: Iterable[Species]) -> dict[str, Any]:
    species = list(species)
    document = document_of(report, species)
    counts, summed = entries(with_totals(document), "counts"), period_totals(document)
    expanded = {count.species_id for count in report.counts.all() if count.expanded}
    return {
        "date": report.date.isoformat(),
        "version": report.version,
        "status": report.status,
        **{name: document.get(name) for name in fields.DAY},
        "condition": document.get("condition", Status.COUNTED.value),
        "source": report.arrived.value,
        "counts": [
            {
                "species": one.slug,
                **dict.fromkeys(fields.COUNT),
                **counts[one.slug],
                "expanded": one.pk in expanded,
                "from_periods": [name for name in fields.PASSAGE if f"counts.{one.slug}.{name}" in summed],
            }
            for one in species
            if one.slug in counts
        ],
        "periods": _spans(document, "periods", method=CountingPeriod.Method.TYPED.value),
        "outages": _spans(document, "outages"),
        "updated_at": report.updated_at.isoformat(),
        "updated_by": report.updated_by and report.updated_by.username,
    }


def _spans(document: Document, group: str, **implied: str) -> list[dict[str, Any]]:
    blank = dict.fromkeys(fields.GROUPS[group]) | {"removed": False, **implied}
    return [{"id": key, **blank, **span} for key, span in entries(document, group).items()]
