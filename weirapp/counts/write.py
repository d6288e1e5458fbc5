"""The one function that writes daily reports, whether one from a form or thirty years from a file."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date

from weirapp.core.bulk import insert_all
from weirapp.core.converters import FIRST_YEAR
from weirapp.core.errors import Refused
from weirapp.core.formats import long_day
from weirapp.counts import fields
from weirapp.counts.document import (
    document_of,
    entries,
    is_one_minute,
    live,
    reports_with_parts,
    with_totals,
    without_restated_totals,
)
from weirapp.counts.models import Count, CountingPeriod, DailyReport, Outage, status_of
from weirapp.counts.rules import impossibilities
from weirapp.projects.models import Project, Species
from weirapp.projects.record import Scope
from weirapp.records.history import Author
from weirapp.records.merge import Document, difference, patched
from weirapp.records.models import Change, Source
from weirapp.records.structure import ensure_seasons
from weirapp.records.write import writing

PARTS = (Count, CountingPeriod, Outage)
UPDATED_FIELDS = [*fields.DAY, "version", "status", "updated_by", "updated_at"]


class ReportRefused(Refused):
    def __init__(self, day: date, problems: Mapping[str, str]) -> None:
        super().__init__(fields=problems)
        self.day = day


@dataclass
class Written:
    added: list[date] = field(default_factory=list)
    changed: list[date] = field(default_factory=list)
    unchanged: list[date] = field(default_factory=list)


@dataclass(frozen=True)
class _Revision:
    report: DailyReport
    before: Document
    after: Document


def write_reports(project: Project, changes: Mapping[date, Document], author: Author) -> Written:
    """Apply changes to any number of days, all or none. Values come as `fields` reads them.

    Paths left out keep their values, and None blanks one. A day that ends up as it was leaves no trace.
    """
    written, revisions = Written(), []
    if not changes:
        return written
    with writing(project) as changed:
        species = {one.slug: one for one in project.species.all()}
        span = reports_with_parts(project).filter(date__range=(min(changes), max(changes)))
        stored = {report.date: report for report in span}
        for day in sorted(changes):
            before = document_of(stored.get(day), species.values())
            after = patched(before, without_restated_totals(changes[day], before))
            if after == before:
                written.unchanged.append(day)
                continue
            if problems := date_problems(project, day) or impossibilities(after, species):
                raise ReportRefused(day, problems)
            (written.changed if day in stored else written.added).append(day)
            revisions.append(
                _Revision(_next_version(project, day, stored.get(day), after, author), before, after)
            )
        if revisions:
            ensure_seasons(project, {revision.report.date.year for revision in revisions}, author)
            _save(project, revisions, species)
            insert_all([_change(revision, author) for revision in revisions])
            changed.update(scope for revision in revisions for scope in _scopes(revision))
    return written


def date_problems(project: Project, day: date) -> dict[str, str]:
    if day > project.today():
        return {"date": f"{long_day(day)} has not come yet at the site."}
    return {"date": f"Reports cannot be older than {FIRST_YEAR}."} if day.year < FIRST_YEAR else {}


def _next_version(
    project: Project, day: date, old: DailyReport | None, document: Document, author: Author
) -> DailyReport:
    has_count = any(
        fields.PASSAGE.keys() & count for count in entries(with_totals(document), "counts").values()
    )
    return DailyReport(
        pk=old.pk if old else None,
        project=project,
        date=day,
        version=old.version + 1 if old else 1,
        status=status_of(document.get("condition"), has_count),
        entered_via=Source.OFFICE if author.source == Source.PHONE else author.source,
        updated_by=author.user,
        **{name: document[name] for name in fields.DAY if name in document},
    )


def _save(project: Project, revisions: list[_Revision], species: Mapping[str, Species]) -> None:
    reports = [revision.report for revision in revisions]
    rewritten = [report for report in reports if report.pk]
    for report in rewritten:
        report.save(update_fields=UPDATED_FIELDS)
    insert_all([report for report in reports if not report.pk])
    ids = dict(
        project.reports.filter(date__range=(reports[0].date, reports[-1].date)).values_list("date", "pk")
    )
    for report in reports:
        report.pk = ids[report.date]
    parts = [part for revision in revisions for part in _parts(revision.report, revision.after, species)]
    for model in PARTS:
        model.objects.filter(report__in=rewritten).delete()
        insert_all([part for part in parts if isinstance(part, model)])


def _parts(
    report: DailyReport, document: Document, species: Mapping[str, Species]
) -> Iterator[Count | CountingPeriod | Outage]:
    expanded = {
        period["species"]
        for period in live(document, "periods").values()
        if is_one_minute(period) and fields.PASSAGE.keys() & period
    }
    for slug, count in entries(with_totals(document), "counts").items():
        yield Count(report=report, species=species[slug], expanded=slug in expanded, **count)
    for key, period in entries(document, "periods").items():
        yield CountingPeriod(report=report, key=key, **period | {"species": species[period["species"]]})
    for key, outage in entries(document, "outages").items():
        yield Outage(report=report, key=key, **outage)


def _change(revision: _Revision, author: Author) -> Change:
    report = revision.report
    return author.change(
        revision.before if report.version > 1 else None,
        revision.after,
        project=report.project,
        kind=report.record_kind,
        key=report.date.isoformat(),
        label=f"Report for {long_day(report.date)}",
        version=report.version,
    )


def _scopes(revision: _Revision) -> Iterator[Scope]:
    """A count concerns its species. Anything else on the report may concern them all."""
    for path in difference(with_totals(revision.before), with_totals(revision.after))[0]:
        slug = path.split(".")[1] if path.startswith("counts.") else None
        yield Scope(DailyReport.record_kind, revision.report.date.year, slug)
