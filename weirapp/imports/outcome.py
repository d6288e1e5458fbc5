"""What an import did, or would do."""

from dataclasses import dataclass, field
from textwrap import shorten
from typing import Any

from weirapp.core.formats import plural
from weirapp.counts.document import period_totals
from weirapp.counts.labels import in_words
from weirapp.imports import field_records
from weirapp.paper.models import PaperForm
from weirapp.projects.models import Species
from weirapp.records.kinds import KINDS
from weirapp.records.merge import patched
from weirapp.records.models import Change

REPLACEMENTS_SHOWN = 20


@dataclass
class Outcome:
    dry_run: bool
    days_added: int = 0
    days_changed: int = 0
    days_unchanged: int = 0
    other_changes: int = 0
    """To species, seasons and runs."""
    runs: list[dict[str, Any]] = field(default_factory=list)
    """What the files hold for each run, to check against their own totals."""
    replaced: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    records: list[dict[str, Any]] = field(default_factory=list)
    """How many field records of each kind were added, changed, removed and unchanged."""
    held: list[dict[str, Any]] = field(default_factory=list)
    """The field records and summaries that the files hold for each season."""
    paper: bool = False
    """Whether the days went in as paper forms, which leaves the reports as they were."""
    tables: list[dict[str, Any]] = field(default_factory=list)
    """How each sheet and its columns were understood."""
    id: int | None = None
    """The import's, by which it can be undone."""

    @property
    def sentence(self) -> str:
        touched = any(one["added"] or one["changed"] or one["removed"] for one in self.records)
        if not (self.days_added or self.days_changed or self.other_changes or touched):
            return "Nothing to change: all of it is already there."
        pages, others = {one.get("page") or "" for one in self.held}, "seasons, runs and species"
        if any(page.startswith("stock") for page in pages):
            others = "stocks, seasons and settings"
        elif pages & {"index", "lake"}:
            others = "seasons, species and settings"
        elif pages - {"", "logger-days"}:
            others = "studies, reaches and seasons"
        parts = [
            f"{plural(self.days_added, 'day')} added" * bool(self.days_added),
            f"{plural(self.days_changed, 'day')} changed" * bool(self.days_changed),
            f"{plural(self.days_unchanged, 'day')} already there" * bool(self.days_unchanged),
            *field_records.in_words(self.records),
            f"{plural(self.other_changes, 'change')} to {others}" * bool(self.other_changes),
        ]
        opening = "Nothing is saved yet. The import would give" if self.dry_run else "Imported"
        return f"{opening}{', as paper forms' * self.paper}: {', '.join(filter(None, parts))}."


def describe(changes: Any, species: dict[str, Species], outcome: Outcome) -> None:
    """Say which stored values the files overwrite, from the change log that the import has just made."""
    counted = ["report", PaperForm.record_kind, *KINDS, *(one["kind"] for one in outcome.records)]
    outcome.other_changes = changes.exclude(kind__in=counted).count()
    labels = {slug: one.name for slug, one in species.items()}
    replaced = [
        f"{change.label}: {label} was {_short(was)}, and becomes {'blank' if now is None else _short(now)}."
        for change in changes.filter(action=Change.Action.CHANGED)
        .exclude(kind="project")
        .order_by("pk")
        .iterator()
        for label, was, now in in_words(change, labels)
        if was is not None
        and not change.before.get("removed")
        and not (now is None and _is_summed_now(change))
    ]
    more = len(replaced) - REPLACEMENTS_SHOWN
    outcome.replaced = replaced[:REPLACEMENTS_SHOWN] + [f"…and {more:,} more."] * (more > 0)


def _is_summed_now(change: Change) -> bool:
    """Whether a day's typed totals gave way to periods that add up to the same."""
    totals = period_totals(patched({}, change.after))
    return bool(totals) and all(
        totals.get(path) == was for path, was in change.before.items() if was is not None
    )


def _short(value: Any) -> str:
    return shorten(str(value), 200, placeholder="…")
