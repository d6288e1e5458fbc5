"""One run's stocks in the season report."""

from weirapp.core.formats import day_month, fish, short_day
from weirapp.exports.document import Column, Document, text_column
from weirapp.projects.models import Species
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.separation import charts
from weirapp.separation.apportionment import APPORTIONMENT
from weirapp.stocks.kinds import stock_names
from weirapp.stocks.models import Curve

FISH = [
    *(Column(f"{part}.value", part.capitalize(), fish) for part in ("escapement", "catch", "total")),
    *(Column(f"total.{end}", f"90% {end}", fish) for end in ("lower", "upper")),
]


def add_stocks(report: Document, species: Species, year: int, used: dict[str, int | None]) -> None:
    result = read.stored(APPORTIONMENT, Subject(species.project, species, year), fresh=True)
    summary, tables, names, of = result.summary, result.tables, stock_names(species), f"{species}, {year}"
    if summary["reason"]:
        return
    used[result.name], half = result.method_version, summary["fifty_fifty"]["date"]
    report.section(
        f"{species}: stocks",
        f"The curve used: {Curve(summary['curve']).label.lower()}.",
        half and f"The 50/50 date was {day_month(half)}.",
        summary["post_weir"]
        and f"Escapement includes {fish(summary['post_weir'])} estimated after the weir.",
        *summary["notes"],
    )
    report.chart(
        f"Stock shares and their curves: {of}.", charts.transition(tables, names, simulated=report.simulated)
    )
    report.chart(
        f"The daily run by stock: {of}.", charts.daily_run(tables["daily"], names, simulated=report.simulated)
    )
    stock = text_column("stock", "Stock", lambda slug: names.get(slug, slug))
    report.table(f"The run by stock: {of}.", [stock, *FISH], tables["stocks"])
    report.table(
        f"The run by stock and age: {of}.", [stock, text_column("age", "Age"), *FISH], tables["ages"]
    )
    week = [text_column("week", "Week"), text_column("first_day", "From", short_day)]
    weeks = (row | {"week": row["week"] or "Post-weir"} for row in tables["weekly"])
    report.table(f"The run by week and stock: {of}.", [*week, stock, *FISH], weeks)
