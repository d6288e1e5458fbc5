"""Reading tables of survey counts and of redds, whether laid out long or with reaches or visits across."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from weirapp.imports import names, positions
from weirapp.imports.dates import date_order, read_date
from weirapp.imports.findings import BadFile
from weirapp.imports.matching import Read
from weirapp.imports.rows import as_typed, dated_rows, one_of, own_id, plain_values, yes_or_no
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.table import header_key
from weirapp.imports.unstated import species_of_file, year_of_file
from weirapp.projects.models import Project
from weirapp.records.merge import Document
from weirapp.surveys import counts, redds

SHARED = names.synonyms(
    id="id",
    date="survey date",
    reach="reach, reach no, reach number",
    below_weir="below weir, below the weir",
    observer="observer, observers, surveyor",
    comments="comments, comment, notes, remarks",
    removed="removed",
)
OF_A_COUNT = SHARED | names.synonyms(
    method="method",
    fish="fish, count, fish seen, live, total, total count, whole lake, lake count",
    tags_seen="tags seen, tags, tagged",
    carcasses="carcasses, dead",
    in_study_area="in study area, study area, study area count",
)
OF_A_REDD = (
    SHARED
    | positions.COLUMNS
    | names.synonyms(redd="redd, redd no, redd number, redd id", gone="gone", visible="visible")
)
_REACH = re.compile(r"reach (\w+)")

read_method = one_of({"snorkel": "snorkel", "visual": "visual"}, "snorkel or visual")


class Across(NamedTuple):
    """A column that is one reach's counts, or one day's visits."""

    of: Any


@dataclass
class SurveyRows:
    counts: list[Read] = field(default_factory=list)
    redds: list[Read] = field(default_factory=list)
    below_weir: dict[tuple[int, str], bool] = field(default_factory=dict)
    """By year and reach, where a file says."""


def _of_a_count(key: str) -> Any:
    if meaning := OF_A_COUNT.get(key) or _about(key):
        return meaning
    return (
        "tags_seen" if key.endswith(" tags seen") else (reach := _REACH.fullmatch(key)) and Across(reach[1])
    )


def _about(key: str) -> str | None:
    about = names.ABOUT_THE_ROW.get(key)
    return None if about in ("location", "location_code") else about


def holds_counts(keys: list[str]) -> bool:
    found = {_of_a_count(key) for key in keys}
    by_reach = {"reach", "fish"} <= found or any(isinstance(one, Across) for one in found)
    return "date" in found and (by_reach or "in_study_area" in found)


def holds_redds(keys: list[str]) -> bool:
    return {"reach", "redd"} <= {OF_A_REDD.get(key) for key in keys}


def read_counts(sheet: Sheet, project: Project, found: SurveyRows) -> None:
    sheet.match_columns(_of_a_count)
    across = [one for one in sheet.columns if isinstance(one, Across)]
    if across and sheet.columns.keys() & {"reach", "in_study_area", "carcasses"}:
        raise BadFile(
            "With a column for each reach, a row can have only its date, observer and tags seen beside them."
        )
    if not (across or "fish" in sheet.columns):
        raise BadFile("Survey counts need a column of the fish seen in all, or one for each reach.")
    usual = species_of_file(sheet, project)
    method = "snorkel" if across or "reach" in sheet.columns else "visual"
    for number, day, cells in dated_rows(sheet, "Survey counts"):
        with sheet.reading(number):
            if not (shared := _shared(sheet, number, day, cells, usual, found)):
                continue
            shared["method"] = sheet.value("method", cells, read_method) or method
            fields = {
                name: counts.FIELDS[name] for name in ("fish", "tags_seen", "carcasses", "in_study_area")
            }
            numbers = plain_values(sheet, cells, fields | dict.fromkeys(across, fields["fish"]))
            parts = _by_reach(numbers, across) if across else [numbers] * bool(numbers)
            if not parts:
                sheet.left_out["no count"].append(number)
            key = None if across else own_id(cells)
            found.counts += [
                Read(shared | part, sheet.table.name, sheet.where(number), key) for part in parts
            ]


def _by_reach(numbers: dict[Any, Any], across: list[Across]) -> list[Document]:
    parts: list[Document] = [{"reach": one.of, "fish": numbers[one]} for one in across if one in numbers]
    seen = sum(part["fish"] for part in parts)
    if numbers.get("fish", seen) != seen:
        raise ValueError(f"Its reaches add up to {seen:,}, and its total is {numbers['fish']:,}.")
    if numbers.get("tags_seen", 0) > seen:
        raise ValueError("It has more tags seen than fish.")
    return [*parts, {"tags_seen": numbers["tags_seen"]}] if "tags_seen" in numbers else parts


def _shared(
    sheet: Sheet, number: int, day: date, cells: Cells, usual: str | None, found: SurveyRows
) -> Document:
    """Empty for a row that is not wanted."""
    if not (species := sheet.species_of(cells) or usual):
        raise ValueError("It has no species.")
    if not sheet.is_wanted(number, day.year, species):
        return {}
    values = plain_values(
        sheet, cells, {name: redds.FIELDS[name] for name in ("reach", "redd", "observer", "comments")}
    )
    values |= {name: as_typed(values[name], name) for name in values.keys() & {"reach", "redd"}}
    below = sheet.value("below_weir", cells, yes_or_no) if "reach" in values else None
    if (
        below is not None
        and found.below_weir.setdefault((day.year, values["reach"].casefold()), below) != below
    ):
        raise ValueError(f"Reach {values['reach']} is given as both above and below the weir.")
    removed = {"removed": True} if sheet.value("removed", cells, yes_or_no) else {}
    return {"date": day.isoformat(), "species": species, **values, **removed}


def read_redds(sheet: Sheet, project: Project, found: SurveyRows) -> None:
    days = _visits_across(sheet)
    sheet.match_columns(lambda key: OF_A_REDD.get(key) or _about(key) or days.get(key))
    if not sheet.columns.keys() >= {"reach", "redd"} or bool(days) == ("date" in sheet.columns):
        raise BadFile(
            "Redds need a reach, a redd, and either a date column or a column for each day’s visit."
        )
    usual = species_of_file(sheet, project)
    for number, cells, visits in _redd_rows(sheet, list(days.values())):
        with sheet.reading(number):
            position = positions.position(sheet, cells)
            for day, visible in visits:
                if shared := _shared(sheet, number, day, cells, usual, found):
                    document = shared | position | ({} if visible else {"gone": True})
                    found.redds.append(
                        Read(document, sheet.table.name, sheet.where(number), None if days else own_id(cells))
                    )
                    position = {}


def _visits_across(sheet: Sheet) -> dict[str, Across]:
    """The columns that are headed by a date, by their keys."""
    cells = [cell for cell in sheet.table.header if re.search(r"\d", cell)]
    order, found = sheet.options.date_order or date_order(cells), {}
    for cell in cells:
        with suppress(ValueError):
            read_date(cell, order, 2000)
            try:
                day = read_date(cell, order, sheet.options.year)
            except ValueError:
                day = read_date(cell, order, year_of_file(sheet))
            found[header_key(cell)] = Across(day)
            continue
        raise BadFile(
            f"The column “{cell}” is not a day that can be read. Give the year with the import, or rename it."
        )
    return found


def _redd_rows(sheet: Sheet, days: list[Across]) -> Iterator[tuple[int, Cells, list[tuple[date, bool]]]]:
    rows = ((n, None, cells) for n, cells in sheet.records("redd")) if days else dated_rows(sheet, "Redds")
    for number, day, cells in rows:
        visits = []
        with sheet.reading(number):
            if day:
                is_gone = (
                    sheet.value("gone", cells, yes_or_no) or sheet.value("visible", cells, yes_or_no) is False
                )
                visits = [(day, not is_gone)]
            else:
                visits = _from_first_seen(
                    sheet,
                    number,
                    sorted((one.of, sheet.value(one, cells, yes_or_no)) for one in days if one in cells),
                )
        yield number, cells, visits


def _from_first_seen(sheet: Sheet, number: int, visits: list[tuple[date, bool]]) -> list[tuple[date, bool]]:
    first = next((at for at, (_, visible) in enumerate(visits) if visible), None)
    if first is None:
        sheet.left_out["a redd that no visit saw"].append(number)
    return [] if first is None else visits[first:]
