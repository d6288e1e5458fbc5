"""Reading and writing goals, forecasts, actions and the other tables of office records."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from django.core.exceptions import ValidationError
from django.db import models
from django.utils.text import slugify

from weirapp.archive.office import OFFICE_TABLES, OfficeTable
from weirapp.core.fields import Text
from weirapp.core.formats import day_month
from weirapp.core.numbers import read_number, read_whole_number
from weirapp.imports import names
from weirapp.imports.dates import read_date
from weirapp.imports.findings import BadFile, Findings
from weirapp.imports.rows import one_of, plain_values, with_decimal_points, yes_or_no
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.table import header_key
from weirapp.imports.unstated import species_of_file
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.structure import ensure_seasons
from weirapp.records.write import record_document, save_record
from weirapp.runs.actions import save_action
from weirapp.runs.models import Action
from weirapp.streams.models import FEATURE as INDEX
from weirapp.streams.models import IndexGoal

NEEDED = {
    "index-goals": ("lower", "scale", "unit"),
    "stock-goals": ("first_year", "stock", "lower"),
    "goals": ("first_year", "lower"),
    "forecasts": ("year", "value", "lower", "upper"),
    "actions": ("date", "kind", "description"),
    "permit-harvests": ("year", "harvest"),
    "sampling-plans": ("year", "rule"),
    "ratio-changes": ("starts", "one_in"),
    "travel-times": ("days", "district"),
    "post-weir-estimates": ("year", "post_weir"),
    "fifty-fifty-dates": ("fifty_fifty",),
    "observer-calibrations": ("year", "observer", "calibration"),
    "length-weights": ("a", "b", "taxon"),
    "index-observers": ("observer",),
}
ALSO_CALLED = names.synonyms(
    lower="lower bound, low, goal lower, lower goal",
    upper="upper bound, high, goal upper, upper goal",
    first_year="from year, since",
    value="forecast",
    kind="action, type",
    harvest="permit harvest, fish reported",
    days="travel time, travel days, delay days",
    fifty_fifty="50 50 date",
    observer="index observer, observer initials, observer name",
    calibration="factor, calibration factor",
    unit="name",
    species="species name",
    species_code="species code, species id",
)
WORKED_OUT = ("projection",)


@dataclass(frozen=True)
class OfficeRow:
    table: OfficeTable
    values: dict[str, Any]
    origin: str


def columns_of(kind: str) -> list[str]:
    return [name for name in OFFICE_TABLES[kind].columns if name not in WORKED_OUT]


def _meanings(kind: str) -> dict[str, str]:
    own = columns_of(kind)
    also = {key: name for key, name in ALSO_CALLED.items() if name in (*own, "species_code")}
    return {header_key(name): name for name in own} | also


def kind_of(keys: list[str]) -> str | None:
    kind = next(
        (kind for kind, needed in NEEDED.items() if {*needed} <= {*map(_meanings(kind).get, keys)}), None
    )
    # Many files have an observer, and a list of them has nothing else.
    is_of_more = kind == "index-observers" and any(
        key and key not in _meanings(kind) and key != "simulated" for key in keys
    )
    return None if is_of_more else kind


def read_office(sheet: Sheet, kind: str, project: Project | None = None) -> list[OfficeRow]:
    table, needed, found = OFFICE_TABLES[kind], NEEDED[kind], []
    sheet.match_columns(_meanings(kind).get)
    if not sheet.columns.keys() >= {*needed}:
        raise BadFile(
            f"A table of {kind.replace('-', ' ')} needs the columns {', '.join(needed)}.", "columns"
        )
    if project and table.model.feature == INDEX:
        sheet.usual_species = species_of_file(sheet, project)
    elif "species" in table.fields:
        sheet.need_species("It has no species column.")
    alone = (
        {header_key(cell) for _, cells in sheet.table.rows for cell in cells if len(cell) <= 30}
        if len(needed) == 1
        else ()
    )
    records = list(sheet.records(needed[0], alone))
    decimals = [name for name, field in table.fields.items() if isinstance(field, models.FloatField)]
    with_decimal_points([cells for _, cells in records], decimals)
    dates = [name for name, field in table.fields.items() if isinstance(field, models.DateField)]
    order = sheet.date_order(records, dates)
    sheet.left_out["nothing in the columns that are read"] += [
        number for number, cells in records if not cells
    ]
    for number, cells in (one for one in records if one[1]):
        with sheet.reading(number):
            if blank := [name for name in needed if name not in cells and name != "unit"]:
                raise ValueError(f"It has nothing under {sheet.title(blank[0])}.")
            species = sheet.species_of(cells) if "species" in table.fields else None
            if not species and "species" in table.fields:
                raise ValueError("It has no species.")
            own = [name for name in cells if not name.startswith("species")]
            values = {name: _value(sheet, cells, table.fields[name], order) for name in own}
            first = values[needed[0]] if "year" in needed[0] or needed[0] in dates else 0
            if sheet.is_wanted(number, getattr(first, "year", first), species):
                found.append(
                    OfficeRow(table, values | ({"species": species} if species else {}), sheet.where(number))
                )
    return found


def _value(sheet: Sheet, cells: Cells, field: Any, order: str | None) -> Any:
    if field.name == "stock":
        return slugify(cells["stock"])
    if field.name in ("starts", "ends") and isinstance(field, models.CharField):
        return day_month(
            sheet.value(field.name, cells, partial(read_date, order=order or "month-first", year=2001))
        )
    if field.choices:
        options = {header_key(text): value for value, label in field.choices for text in (label, value)}
        return sheet.value(field.name, cells, one_of(options, f"one of: {', '.join(dict(field.choices))}"))
    if isinstance(field, models.CharField | models.TextField):
        return plain_values(sheet, cells, {field.name: Text(field.name, field.max_length or 2000)})[
            field.name
        ]
    if isinstance(field, models.DateField):
        return sheet.value(field.name, cells, partial(read_date, order=order, year=sheet.options.year))
    if isinstance(field, models.FloatField):
        return sheet.value(field.name, cells, read_number)
    return sheet.value(
        field.name, cells, yes_or_no if isinstance(field, models.BooleanField) else read_whole_number
    )


def write_office(
    project: Project, rows: list[OfficeRow], author: Author, findings: Findings
) -> list[dict[str, Any]]:
    """What happened to each kind of record."""
    written = []
    for table in OFFICE_TABLES.values():
        if own := [row for row in rows if row.table is table]:
            counts = dict.fromkeys(("added", "changed", "unchanged", "removed"), 0)
            stored, seen = table.stored(project), dict[Any, OfficeRow]()
            for row in own:
                earlier = seen.setdefault(key := table.key(row.values), row)
                if earlier is row:
                    counts[_write(project, row, stored.get(key), author, findings)] += 1
                elif earlier.values == row.values:
                    findings.notes.append(f"{row.origin}: Left out, as it repeats {earlier.origin}.")
                else:
                    findings.problems.append(f"{row.origin}: {earlier.origin} gives it with other values.")
            written.append({"kind": table.model.record_kind, **counts})
    return written


def _write(project: Project, row: OfficeRow, old: Any, author: Author, findings: Findings) -> str:
    before = old and record_document(old)
    try:
        record = row.table.filled(project, row.values, old)
        if isinstance(record, IndexGoal) and not old:
            record.check_unit()
        if record.needs_season:
            record.clean_fields()
            ensure_seasons(project, [record.scope().year or 0], author)
        save_action(record, author) if isinstance(record, Action) else save_record(record, author)
    except ValidationError as error:
        by_field = error.message_dict if hasattr(error, "error_dict") else {"__all__": error.messages}
        for name, messages in by_field.items():
            findings.problems.append(
                f"{row.origin}: {f'In “{name}”: ' * (name != '__all__')}{' '.join(messages)}"
            )
        return "unchanged"
    return "added" if old is None else "unchanged" if before == record_document(record) else "changed"
