"""A daily report as a flat document, which holds what was entered and nothing derived from it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import time
from typing import Any

from django.db.models import Model, QuerySet

from estimates.passage import expand_one_minute_count
from weirapp.counts import fields
from weirapp.counts.models import CountingPeriod, DailyReport
from weirapp.projects.models import Project, Species
from weirapp.records.merge import Document, Entries, entries, patched


def reports_with_parts(project: Project) -> QuerySet[DailyReport]:
    return project.reports.prefetch_related("counts", "periods", "outages")


def document_of(report: DailyReport | None, species: Iterable[Species]) -> Document:
    if report is None:
        return {}
    slugs = {one.pk: one.slug for one in species}
    document = _values("", report, fields.DAY)
    for period in report.periods.all():
        document[f"periods.{period.key}.species"] = slugs[period.species_id]
        document |= _values(f"periods.{period.key}.", period, [n for n in fields.PERIOD if n != "species"])
    for outage in report.outages.all():
        document |= _values(f"outages.{outage.key}.", outage, fields.OUTAGE)
    summed = period_totals(document)
    for count in report.counts.all():
        document |= _values(f"counts.{slugs[count.species_id]}.", count, fields.COUNT)
    return {path: value for path, value in document.items() if path not in summed}


def live(document: Document, group: str) -> Entries:
    return {key: entry for key, entry in entries(document, group).items() if not entry.get("removed")}


def period_totals(document: Document) -> dict[str, int]:
    """The day's totals that come from counting periods, by path."""
    totals: dict[str, int] = defaultdict(int)
    for period in live(document, "periods").values():
        for name in fields.PASSAGE.keys() & period.keys():
            fish = expand_one_minute_count(period[name]) if is_one_minute(period) else period[name]
            totals[f"counts.{period.get('species')}.{name}"] += fish
    return dict(totals)


def with_totals(document: Document) -> Document:
    return document | period_totals(document)


def without_restated_totals(changes: Document, base: Document) -> Document:
    """A fetched report or an exported file that is sent back repeats the totals that its periods gave."""
    was, now = period_totals(base), period_totals(patched(base, changes))
    return {
        path: None if path in now and value in (was.get(path), now[path]) else value
        for path, value in changes.items()
    }


def end_of(span: Mapping[str, Any]) -> str:
    """A blank end, or one at midnight, is the end of the day."""
    return span.get("end", "00:00").replace("00:00", "24:00")


def is_one_minute(period: Mapping[str, Any]) -> bool:
    return period.get("method") == CountingPeriod.Method.ONE_MINUTE


def _values(prefix: str, row: Model, names: Iterable[str]) -> Document:
    values = {name: getattr(row, name) for name in names}
    return {
        prefix + name: f"{value:%H:%M}" if isinstance(value, time) else value
        for name, value in values.items()
        if value is not None and value is not False and value != ""
    }
