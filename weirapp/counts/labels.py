"""Paths and changes in words. `names` maps species' slugs to their names."""

from collections.abc import Mapping
from typing import Any

from weirapp.counts import fields
from weirapp.counts.models import DailyReport
from weirapp.records.kinds import KINDS
from weirapp.records.merge import Document, difference
from weirapp.records.models import Change


def label_of(path: str, document: Document, names: Mapping[str, str]) -> str:
    """Such as "Chinook upstream"."""
    label = fields.field_at(path).label
    if "." not in path:
        return label
    group, key, _ = path.split(".")
    if group == "counts":
        return f"{names.get(key, key)} {label.lower()}"
    subject = "Outage"
    if group == "periods":
        slug = document.get(f"periods.{key}.species", "")
        subject = f"{names.get(slug, 'Counting')} period"
    start = document.get(f"{group}.{key}.start")
    return f"{subject}{f' from {start}' if start else ''}: {label.lower()}"


def in_words(change: Change, names: Mapping[str, str]) -> list[tuple[str, Any, Any]]:
    """Each changed field's label, with its value before and after."""
    if (
        change.kind == "paper form" and "values" in change.after
    ):  # a paper form holds a whole report in one field
        was, now = difference(change.before["values"] or {}, change.after["values"] or {})
        return [(label_of(path, {}, names), was[path], value) for path, value in now.items()]
    return [
        (
            _label(change, path, names),
            _plain(change.before[path]),
            _plain(value),
        )
        for path, value in change.after.items()
        if not isinstance(value or change.before[path], dict)
    ]


def _label(change: Change, path: str, names: Mapping[str, str]) -> str:
    if change.kind == DailyReport.record_kind:
        return label_of(path, change.after, names)
    return (
        KINDS[change.kind].label_of(path, names)
        if change.kind in KINDS
        else path.replace("_", " ").replace(".", " ")
    )


def _plain(value: Any) -> Any:
    return ("yes" if value else "no") if isinstance(value, bool) else value
