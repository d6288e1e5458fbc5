"""Each kind of record as a table, laid out so that the importer reads it back."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Any

from django.db.models import QuerySet

from estimates.peaks import BY_RESEARCH
from weirapp.archive.office import OFFICE_TABLES, OfficeTable
from weirapp.core.lists import Named
from weirapp.counts import fields
from weirapp.counts.document import document_of, live, reports_with_parts, with_totals
from weirapp.counts.models import Status
from weirapp.interviews.party import CATCH, PARTY
from weirapp.loggers import summary
from weirapp.paper import write as paper
from weirapp.projects.models import Project, Run, Species
from weirapp.records.desk_kinds import desk_kinds
from weirapp.records.kinds import KINDS, Kind
from weirapp.records.merge import Document, entries
from weirapp.samples.fish import FISH
from weirapp.streams.survey import SURVEY
from weirapp.studies.capture import CAPTURE
from weirapp.surveys.counts import COUNT
from weirapp.surveys.redds import REDD

FROM_A_YEAR_ON = ("goals", "stock-goals", "travel-times", "stock-settings")
"""An earlier year's may still apply."""

Row = dict[str, Any]
Table = tuple[Sequence[str], Iterable[Row]]
"""The columns that come first, and the rows."""


@dataclass(frozen=True)
class Wanted:
    """None means every year, or every species."""

    project: Project
    year: int | None = None
    species: Species | None = None

    def dated(self, rows: QuerySet[Any]) -> QuerySet[Any]:
        return rows.filter(date__year=self.year) if self.year else rows

    def listed(self) -> list[Species]:
        return [self.species] if self.species else list(self.project.species.all())

    def has(self, slug: str | None) -> bool:
        return self.species is None or slug in (None, self.species.slug)


def _reports(wanted: Wanted) -> Iterator[tuple[Any, Document]]:
    species = list(wanted.project.species.all())
    for report in wanted.dated(reports_with_parts(wanted.project)).iterator(2000):
        if document := document_of(report, species):
            yield report, document


def _by_day(wanted: Wanted, days: list[tuple[date, Document]], of_the_day: Iterable[str]) -> Table:
    """A species has the columns that some day uses."""
    used = {path for _, document in days for path in document}
    used |= {f"counts.{one.slug}.kelts" for one in wanted.listed() if one.has_kelts}
    counts = {
        f"{one.slug}_{name}": path
        for one in wanted.listed()
        for name in fields.COUNT
        if (path := f"counts.{one.slug}.{name}") in used or (name == "upstream" and one.on_report)
    }
    paths = counts | {name: name for name in of_the_day}
    rows = (
        {"date": day}
        | {column: document.get(path) for column, path in paths.items()}
        | {"condition": document.get("condition", Status.COUNTED.value)}
        for day, document in days
    )
    return ("date", *paths), rows


def daily_counts(wanted: Wanted) -> Table:
    return _by_day(wanted, [(report.date, with_totals(one)) for report, one in _reports(wanted)], fields.DAY)


def paper_forms(wanted: Wanted) -> Table:
    """Its last column keeps it from being imported over the reports."""
    forms = wanted.dated(wanted.project.paper_forms.all()).values_list("date", "values")
    columns, rows = _by_day(wanted, list(forms), paper.DAY)
    return (*columns, "paper_form"), (row | {"paper_form": True} for row in rows)


def _spans(group: str, columns: dict[str, str], wanted: Wanted) -> Table:
    rows = (
        {"id": key, "version": report.version, "date": report.date}
        | {column: span.get(name) for column, name in columns.items()}
        for report, document in _reports(wanted)
        for key, span in live(document, group).items()
        if wanted.has(span.get("species"))
    )
    return ("date", *columns, "id", "version"), rows


def season_totals(wanted: Wanted) -> Table:
    runs = Run.objects.filter(species__in=wanted.listed(), published_total__isnull=False).select_related(
        "season", "species"
    )
    columns = ("year", "species", "published_total", "weir_installed", "weir_removed", "complete", "note")
    values = (
        (
            run.season.year,
            run.species.slug,
            run.published_total,
            run.season.installed,
            run.season.removed,
            run.complete,
            run.note,
        )
        for run in runs.order_by("season__year", "species__position")
        if wanted.year in (None, run.season.year)
    )
    return columns, (dict(zip(columns, one, strict=True)) for one in values)


def _field_records(kind: Kind, wanted: Wanted) -> Table:
    rows = wanted.dated(kind.rows(wanted.project)).filter(removed=False).select_related("updated_by")
    if wanted.species and "species" in kind.layout.fields:
        rows = rows.filter(species=wanted.species)
    below = {(one.year, one.name.casefold()): one.below_weir for one in wanted.project.reaches.all()}

    def laid_out(record: Any) -> Row:
        row = kind.as_json(record)
        for slug, catch in (
            entries(kind.document(record), "catches").items() if row.pop("catches", None) else ()
        ):
            row |= {f"{slug}_{name}": catch.get(name) for name in CATCH}
        if "reach" in row:
            row["below_weir"] = below.get((record.date.year, record.reach.casefold()))
        del row["removed"]
        return row

    own = [
        name for name, one in kind.layout.fields.items() if name != "removed" and not isinstance(one, Named)
    ]
    return own, map(laid_out, rows.order_by("date", "pk").iterator(2000))


def study_summaries(wanted: Wanted) -> Table:
    columns = ("year", "species", "study", "marked", "examined", "recaptured", "summary")
    rows = (row | {"study": row["number"]} for row in _office(OFFICE_TABLES["studies"], wanted)[1])
    summarised = (row for row in rows if row["summary"] or row["examined"] is not None)
    return columns, ({name: row[name] for name in columns} for row in summarised)


def stream_peaks(wanted: Wanted) -> Table:
    """Those that came as a table. The `escapement-index` estimate has every peak."""
    names = {(one.species_id, one.code): one.name for one in wanted.project.streams.all()}
    given = {"year_only": True, "usage_code": BY_RESEARCH, "observer": "", "unsplit__isnull": False}
    own = wanted.dated(SURVEY.rows(wanted.project)).filter(
        species__in=wanted.listed(), removed=False, **given
    )
    columns = ("species", "stream_code", "stream", "year", "peak")
    values = (
        (one.species.slug, one.stream, names.get((one.species_id, one.stream)), one.date.year, one.unsplit)
        for one in own
    )
    return columns, (dict(zip(columns, one, strict=True)) for one in values)


def temperatures(wanted: Wanted) -> Table:
    rows = (
        {"date": day, "time": f"{time[:2]}:{time[2:]}", "temp_c": value, "logger": logger}
        for (day, logger), readings in summary.readings_by_day(wanted.project, wanted.year).items()
        for time, value in sorted(readings.items())
    )
    return ("date", "time", "temp_c", "logger"), rows


def _office(table: OfficeTable, wanted: Wanted) -> Table:
    columns = [name for name in table.columns if name != "projection"]
    first = wanted.year if wanted.year and table.name not in FROM_A_YEAR_ON else 0
    rows = table.rows(wanted.project, range(first, (wanted.year or 9999) + 1))
    return columns, ({name: row[name] for name in columns} for row in rows if wanted.has(row.get("species")))


_TIMES = {"time_start": "start", "time_end": "end"}
_OF_A_PERIOD = {"species": "species", **_TIMES, **{name: name for name in ("method", *fields.PASSAGE)}}
RECORDS: dict[str, Callable[[Wanted], Table]] = {
    "daily-counts": daily_counts,
    "counting-periods": partial(_spans, "periods", _OF_A_PERIOD),
    "outages": partial(_spans, "outages", {"outage": "kind", **_TIMES, "percent": "percent"}),
    "season-totals": season_totals,
    "fish-samples": partial(_field_records, FISH),
    "interviews": partial(_field_records, PARTY),
    "temperatures": temperatures,
    "daily-temperatures": lambda wanted: (summary.COLUMNS, summary.by_day(wanted.project, wanted.year)),
    "paper-forms": paper_forms,
    "captures": partial(_field_records, CAPTURE),
    "study-summary": study_summaries,
    "survey-counts": partial(_field_records, COUNT),
    "redds": partial(_field_records, REDD),
    **{page: partial(_field_records, kind) for page, kind in desk_kinds().items()},
    "stream-peaks": stream_peaks,
}
OFFICE = {name: partial(_office, table) for name, table in OFFICE_TABLES.items()}
FEATURES = {kind.page: kind.feature for kind in KINDS.values()} | {"stream-peaks": SURVEY.feature}
FEATURES |= {name: table.model.feature for name, table in OFFICE_TABLES.items()}
