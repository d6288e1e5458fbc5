"""A daily report as JSON: reading what a page or program sends, and laying out what is stored."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from django.db.models import QuerySet

from weirapp.counts import fields
from weirapp.counts.document import document_of, entries, period_totals, reports_with_parts, with_totals
from weirapp.counts.models import CountingPeriod, DailyReport, Status
from weirapp.counts.reviews import review_json
from weirapp.interviews.above import counted_once
from weirapp.projects.models import Project, Species
from weirapp.records.merge import Document
from weirapp.records.payload import ENVELOPE as ENVELOPE
from weirapp.records.payload import Entry, Layout, read_submission

READ_ONLY = {
    *("date", "version", "status", "updated_at", "updated_by", "warnings", "expanded", "from_periods"),
    *("interviewed_above", "review"),
}
LAYOUT = Layout("report", fields.DAY, READ_ONLY, fields.GROUPS, by_species=["counts"])


def reports_to_show(project: Project) -> QuerySet[DailyReport]:
    """With all that `report_json` reads."""
    return reports_with_parts(project).select_related("updated_by", "review__user")


def read_entry(body: Any, species: Collection[str]) -> Entry:
    return read_submission(body, LAYOUT, species)


def report_json(
    report: DailyReport, species: Iterable[Species], kept_above: Mapping[str, int] | None = None
) -> dict[str, Any]:
    """`kept_above` is what that day's interviews gave as kept above the weir, by species."""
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
        "interviewed_above": [
            {
                "species": slug,
                "kept": kept,
                "harvest_above": counted_once(counts.get(slug, {}).get("harvest_above"), kept),
            }
            for slug, kept in (kept_above or {}).items()
        ],
        "periods": _spans(document, "periods", method=CountingPeriod.Method.TYPED.value),
        "outages": _spans(document, "outages"),
        "updated_at": report.updated_at.isoformat(),
        "updated_by": report.updated_by and report.updated_by.username,
        "review": review_json(report),
    }


def _spans(document: Document, group: str, **implied: str) -> list[dict[str, Any]]:
    blank = dict.fromkeys(fields.GROUPS[group]) | {"removed": False, **implied}
    return [{"id": key, **blank, **span} for key, span in entries(document, group).items()]
