"""The inseason worksheet as a workbook, with its columns in the order of the Deshka weir plan."""

from collections.abc import Sequence
from typing import Any

from weirapp.core.workbook import Book
from weirapp.projects.models import Season, Species, goal_in
from weirapp.runs import plotting
from weirapp.runs.worksheet import Column, Worksheet, worksheet

OF_CHINOOK = (
    "upstream",
    "cumulative",
    "harvest_above",
    "projection",
    "sampled",
    "percent_female",
    "sample_ratio",
)
OF_COHO = ("upstream", "cumulative", "projection", "sampled", "harvest_above")
OTHER_FISH = ("sockeye", "chum", "pink", "pike", "rainbow-trout", "sucker", "lamprey")
OF_THE_DAY = (
    "stage_cm",
    "water_temp_am_c",
    "water_temp_pm_c",
    "clarity",
    "boats",
    "rafts",
    "canoes",
    "comments",
)
LABELS = {"projection": "projection", "sampled": "daily sample", "upstream": "daily count"}
OF_THE_DAY_LABELS = {
    "water_temp_am_c": "Morning water temp (°C)",
    "water_temp_pm_c": "Evening water temp (°C)",
    "water_temp_c": "Water temp (°C)",
    "air_temp_c": "Air temp (°C)",
}
NUMBER_FORMATS = {"percent_female": "0.0", "sample_ratio": "0.0", "calculated": "General"}


def in_plan_order(columns: Sequence[Column], species: Sequence[Species]) -> list[Column]:
    """A run that the plan lacks is laid out as its Chinook. Weir's further columns follow the comments."""
    runs = [one.slug for one in species if one.managed]
    others = sorted(
        (one.slug for one in species if not one.managed), key=lambda slug: [*OTHER_FISH, slug].index(slug)
    )
    order = [
        f"{slug}_{name}" for slug in runs for name in (OF_COHO if slug == "coho" and runs[1:] else OF_CHINOOK)
    ]
    order += [*(f"{slug}_upstream" for slug in others), *OF_THE_DAY]
    return sorted(columns, key=lambda column: [*order, column.key].index(column.key))


def _title(column: Column, species: Sequence[Species]) -> str:
    for one in species:
        if (name := column.key.removeprefix(f"{one.slug}_")) != column.key:
            return f"{one.name} {LABELS.get(name) or column.label.lower()}"
    return OF_THE_DAY_LABELS.get(column.key, column.label)


def inseason_workbook(season: Season) -> bytes:
    project, sheet, book = season.project, worksheet(season), Book()
    species = list(project.species.all())
    columns, page = in_plan_order(sheet.columns, species), book.add_sheet(f"Worksheet {season.year}")
    header = book.workbook.add_format(
        {"bold": True, "bottom": 1, "bg_color": "#E4F1F9", "text_wrap": True, "valign": "top"}
    )
    page.set_row(0, 48)
    page.set_column(0, 0, 12)
    book.write(page, 0, 0, "Date", header)
    for number, row in enumerate(sheet.rows, 1):
        book.write(page, number, 0, row.date)
    for at, column in enumerate(columns, 1):
        look = book.workbook.add_format({"num_format": _number_format(column)})
        page.set_column(at, at, 50 if column.key == "comments" else 11.5, look)
        book.write(page, 0, at, _title(column, species), header)
        for number, row in enumerate(sheet.rows, 1):
            book.write(page, number, at, row.values.get(column.key), look)
    if project.simulated:
        page.set_header("&CSimulated data")
        book.write(page, 0, len(columns) + 1, "Simulated", header)
        for number in range(1, len(sheet.rows) + 1):
            book.write(page, number, len(columns) + 1, True)
    page.freeze_panes(1, 1)
    page.set_landscape()
    page.repeat_rows(0)
    page.repeat_columns(0)
    _add_charts(book, page, sheet, columns, season, [one for one in species if one.managed])
    return book.content()


def _number_format(column: Column) -> str:
    if column.key == "comments":
        return "@"
    own = [look for name, look in NUMBER_FORMATS.items() if column.key.endswith(name)]
    return own[0] if own else "General" if column.group == "River" else "#,##0"


def _add_charts(
    book: Book, page: Any, sheet: Worksheet, columns: list[Column], season: Season, runs: list[Species]
) -> None:
    if not (sheet.rows and runs):
        return
    charts, places = book.add_sheet("Charts"), {column.key: at for at, column in enumerate(columns, 1)}

    def series(species: Species, name: str, **look: Any) -> dict[str, Any]:
        at = places[f"{species.slug}_{name}"]
        values = {"values": [page.name, 1, at, len(sheet.rows), at], "name": [page.name, 0, at]}
        return {"categories": [page.name, 1, 0, len(sheet.rows), 0], **values, **look}

    charts.hide_gridlines(2)
    for number, one in enumerate(runs):
        chart, line = book.workbook.add_chart({"type": "column"}), book.workbook.add_chart({"type": "line"})
        chart.add_series(series(one, "upstream", fill={"color": plotting.RIVER}, gap=30))
        line.add_series(series(one, "cumulative", line={"color": plotting.SALMON, "width": 2}, y2_axis=True))
        line.set_y2_axis({"name": "Cumulative", "num_format": "#,##0"})
        chart.combine(line)
        goal = goal_in(season.year, one.goals.all())
        title = f"{season.year} {one}, {season.project}{f' (goal {goal.range})' if goal else ''}"
        chart.set_title(
            {"name": title + ": simulated data" * season.project.simulated, "name_font": {"size": 12}}
        )
        chart.set_x_axis({"date_axis": True, "num_format": "d mmm"})
        chart.set_y_axis({"name": "Daily", "num_format": "#,##0", "major_gridlines": {"visible": False}})
        chart.set_legend({"position": "bottom"})
        chart.show_blanks_as("gap")
        chart.set_size({"width": 900, "height": 400})
        charts.insert_chart(21 * number, 0, chart)
