"""The one function that writes daily reports, whether one from a form or thirty years from a file."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date

from weirapp.core.bulk import Row, insert_all, update_all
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
from weirapp.records.locks import refuse_if_locked
from weirapp.records.merge import Document, difference, patched
from weirapp.records.models import Change, Source
from weirapp.records.structure import ensure_seasons
from weirapp.records.write import Written, writing

PARTS = (Count, CountingPeriod, Outage)
UPDATED_FIELDS = [*fields.DAY, "version", "status", "updated_by", "updated_at"]


class ReportRefused(Refused):
    def __init__(self, day: date, problems: Mapping[str, str]) -> None:
        super().__init__(fields=problems)
        self.day = day


@dataclass(frozen=True)
class _Revision:
    day: date
    old: DailyReport | None
    before: Document
    after: Document

    @property
    def version(self) -> int:
        return self.old.version + 1 if self.old else 1


def write_reports(project: Project, changes: Mapping[date, Document], author: Author) -> Written[date]:
    """Apply changes to any number of days, all or none. Values come as `fields` reads them.

    Paths left out keep their values, and None blanks one. A day that ends up as it was leaves no trace.
    """
    written, revisions = Written[date](), []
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
            (written.changed if before else written.added).append(day)
            revisions.append(_Revision(day, stored.get(day), before, after))
        if revisions:
            years = {revision.day.year for revision in revisions}
            refuse_if_locked(project, years)
            ensure_seasons(project, years, author)
            _save(project, revisions, species, author)
            changed.update(scope for revision in revisions for scope in _scopes(revision))
    return written


def remove_report(project: Project, day: date, author: Author) -> None:
    """The day is left with no record. Its versions stay, so that it can be put back."""
    with writing(project):
        document = document_of(reports_with_parts(project).filter(date=day).first(), project.species.all())
        write_reports(project, {day: dict.fromkeys(document)}, author)


def date_problems(project: Project, day: date) -> dict[str, str]:
    if day > project.today():
        return {"date": f"{long_day(day)} has not come yet at the site."}
    return {"date": f"Reports cannot be older than {FIRST_YEAR}."} if day.year < FIRST_YEAR else {}


def _save(
    project: Project, revisions: list[_Revision], species: Mapping[str, Species], author: Author
) -> None:
    rewritten = [revision.old for revision in revisions if revision.old]
    updated = [{"id": one.old.pk, **_report(project, one, author)} for one in revisions if one.old]
    update_all(DailyReport, updated, UPDATED_FIELDS)
    insert_all(DailyReport, [_report(project, one, author) for one in revisions if not one.old])
    span = revisions[0].day, revisions[-1].day
    ids = dict(project.reports.filter(date__range=span).values_list("date", "pk"))
    parts = [part for one in revisions for part in _parts(ids[one.day], one.after, species)]
    for model in PARTS:
        model.objects.filter(report__in=rewritten).delete()
        insert_all(model, [row for kind, row in parts if kind is model])
    insert_all(Change, [_change(project, revision, author) for revision in revisions])


def _report(project: Project, revision: _Revision, author: Author) -> Row:
    document = revision.after
    has_count = any(
        fields.PASSAGE.keys() & count for count in entries(with_totals(document), "counts").values()
    )
    return {
        "project_id": project.pk,
        "date": revision.day,
        "version": revision.version,
        "status": status_of(document.get("condition"), has_count),
        "entered_via": Source.OFFICE if author.source == Source.PHONE else author.source,
        "updated_by_id": author.user and author.user.pk,
        **{name: document[name] for name in fields.DAY if name in document},
    }


def _parts(report_id: int, document: Document, species: Mapping[str, Species]) -> Iterator[tuple[type, Row]]:
    report = {"report_id": report_id}
    expanded = {
        period["species"]
        for period in live(document, "periods").values()
        if is_one_minute(period) and fields.PASSAGE.keys() & period
    }
    for slug, count in entries(with_totals(document), "counts").items():
        yield Count, {**report, "species_id": species[slug].pk, "expanded": slug in expanded, **count}
    for key, period in entries(document, "periods").items():
        counted = species[period.pop("species")]
        yield CountingPeriod, {**report, "key": key, "species_id": counted.pk, **period}
    for key, outage in entries(document, "outages").items():
        yield Outage, {**report, "key": key, **outage}


def _change(project: Project, revision: _Revision, author: Author) -> Row:
    return author.change(
        revision.before if revision.old else None,
        revision.after or None,
        project_id=project.pk,
        kind=DailyReport.record_kind,
        key=revision.day.isoformat(),
        label=f"Report for {long_day(revision.day)}",
        version=revision.version,
    )


def _scopes(revision: _Revision) -> Iterator[Scope]:
    """A count concerns its species. Anything else on the report may concern them all."""
    for path in difference(with_totals(revision.before), with_totals(revision.after))[0]:
        slug = path.split(".")[1] if path.startswith("counts.") else None
        yield Scope(DailyReport.record_kind, revision.day.year, slug)
