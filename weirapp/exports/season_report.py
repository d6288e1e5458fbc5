"""The season report: what was counted, sampled and estimated, and by which methods."""

from typing import Any

from django.db.models import Count as Rows
from django.db.models import Max, Min, Sum
from django.utils import timezone

from weirapp.archive.results import runs_in
from weirapp.core.formats import day_month, fish, long_day, measure, plural, tenths, words
from weirapp.counts import fields
from weirapp.counts.models import Count, Outage, Status
from weirapp.exports import methods
from weirapp.exports.document import Column, Document, text_column
from weirapp.exports.index_sections import add_index
from weirapp.exports.lake_sections import add_lake
from weirapp.exports.run_sections import DATE, RunSections
from weirapp.exports.stock_sections import add_stocks
from weirapp.projects.models import Project, Season, Species
from weirapp.runs.temperatures import logged

TOTALS = (*fields.PASSAGE, "sampled", "mortalities")


def standing(project: Project, year: int) -> str:
    lock = project.locks.filter(year=year, in_force=True).select_related("locked_in").first()
    when = lock and long_day(timezone.localtime(lock.locked_in.at, project.zone).date())
    state = f"Final: the season was locked on {when}." if lock else "Provisional: the season is not locked."
    return f"{state} Made on {long_day(project.today())}, from data version {project.data_version:,}."


def season_report(season: Season, only: Species | None = None) -> Document:
    project, year = season.project, season.year
    report, used = (
        Document(f"{project}: {year} season", standing(project, year), project.simulated),
        dict[str, int | None](),
    )
    if not project.begins_at:
        _operation(report, season)
    for species in [only] if only else runs_in(project, year):
        RunSections(report, species, year, used).add()
        if project.separates_stocks and species.stocks.exists():
            add_stocks(report, species, year, used)
    if found := logged(project, year):
        used["loggers"], warmest = None, found["warmest"]
        report.section(
            "Water temperature",
            f"The highest reading was {tenths(warmest['max_c'])} °C, on {day_month(warmest['date'])}.",
        )
        report.chart(f"Daily lowest, mean and highest water temperature, {year}.", found["figure"])
    for species in project.species.all() if project.indexes_streams else ():
        if only in (None, species) and species.streams.exists():
            add_index(report, species, year, used)
    if project.samples_lake:
        add_lake(report, project, year, used)
    if used:
        report.section("Methods", *methods.statement(used))
    return report


def _operation(report: Document, season: Season) -> None:
    reports = season.project.reports.filter(date__year=season.year).exclude(status=Status.NO_RECORD)
    span = reports.aggregate(first=Min("date"), last=Max("date"))
    if not span["first"]:
        report.section("The weir", "The season has no daily counts.")
        return
    days = dict(reports.order_by().values_list("status").annotate(Rows("id")))
    parts = [f"{plural(days[one], 'day')} {one.label.lower()}" for one in Status if one in days]
    report.section(
        "The weir",
        f"Reports run from {day_month(span['first'])} to {day_month(span['last'])}: {', '.join(parts)}.",
    )
    counts = Count.objects.filter(report__in=reports).order_by(
        "-species__managed", "species__position", "species__name"
    )
    sums: Any = counts.values("species__name").annotate(**{f"all_{name}": Sum(name) for name in TOTALS})
    report.table(
        f"Fish seen at the weir by species, {season.year}. Estimates are not included.",
        [
            text_column("species", "Species"),
            *(Column(name, words(name).capitalize(), fish) for name in TOTALS),
        ],
        ({"species": row["species__name"]} | {name: row[f"all_{name}"] for name in TOTALS} for row in sums),
    )
    outages = Outage.objects.filter(report__in=reports, removed=False).order_by("report__date", "start")
    report.table(
        f"Interruptions to counting, {season.year}.",
        [
            DATE,
            text_column("kind", "What happened", lambda kind: words(kind).capitalize()),
            *(
                Column(name, label, lambda time: f"{time:%H:%M}")
                for name, label in (("start", "From"), ("end", "To"))
            ),
            Column("percent", "% of the weir", measure),
        ],
        (
            row | {"date": row["report__date"]}
            for row in outages.values("report__date", "kind", "start", "end", "percent")
        ),
    )
