"""Reading and writing lake profiles, euphotic depths and zooplankton."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from weirapp.core.fields import Measure
from weirapp.core.formats import plural
from weirapp.core.numbers import quoted
from weirapp.imports import names
from weirapp.imports.field_records import write_kind
from weirapp.imports.findings import BadFile, Findings
from weirapp.imports.identity import by_identity
from weirapp.imports.matching import Read
from weirapp.imports.rows import (
    as_typed,
    dated_rows,
    is_summary,
    own_id,
    plain_values,
    with_decimal_points,
    with_point_settled,
)
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.table import Table
from weirapp.lakes.kinds import COUNTS, EUPHOTIC, LAKE_KINDS, READING, ZOOPLANKTON, LakeKind
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.merge import Document

Held = list[dict[str, Any]]

SHARED = names.synonyms(
    id="id",
    date="date, sample date, date sampled, sampling date",
    year="year, yr",
    station="station, sta, site, station id",
    comments="comments, comment, notes, remarks",
)
COLUMNS = {
    READING: names.synonyms(
        depth_m="depth m, depth, depth meters, depth metres, z",
        temp_c="temp c, temp, temperature, temperature c, water temp, water temp c, water temperature, "
        "water temperature c",
        temp_f="temp f, temperature f, water temp f",
    ),
    EUPHOTIC: names.synonyms(
        euphotic_m="euphotic m, euphotic, euphotic depth, euphotic depth m, euphotic zone depth, "
        "euphotic zone depth m, ezd, ezd m"
    ),
    ZOOPLANKTON: names.synonyms(
        taxon="taxon, taxa, taxon name, species, genus",
        tow="tow, replicate",
        counts="counts, count, subsample counts, subsample count",
        sample_ml="sample ml, sample volume, sample volume ml",
        subsample_ml="subsample ml, subsample volume, subsample volume ml, sub sample volume, "
        "sub sample volume ml",
        net_m="net m, net diameter, net diameter m",
        density_per_m2="density per m2, density per m², density, density m2, density m², density no m2, "
        "per m2, no m2, number m2",
        length_mm="length mm, length, mean length, mean length mm, season mean length mm",
        density_used="density used",
    ),
}
BY_PAGE = {kind.page: kind for kind in LAKE_KINDS}
USUAL_STATION = "A"
_LIGHT = re.compile(
    r"(light( intensity| reading)?|irradiance|illuminance|par|lux|foot candles)"
    r"( (lux|[uµμ](mol|e)|m2?|m²|s|[12]|foot|candles|fc|%|percent|of|surface))*"
)
_SUBSAMPLE = re.compile(r"(?:sub ?sample count|sub ?sample|count) ?(\d\d?)")


def _meaning(kind: LakeKind, key: str) -> Any:
    if kind is ZOOPLANKTON and (found := _SUBSAMPLE.fullmatch(key)):
        return "subsample", found[1]
    if kind is READING and _LIGHT.fullmatch(key):
        return "light"
    key = re.sub(r" (mm|m|ml|c) \1$", r" \1", key)  # a row of units below the header repeats them
    return SHARED.get(key) or COLUMNS[kind].get(key)


def kind_of(keys: list[str], table: Table | None = None) -> str | None:
    """A logger, or a weir's daily report, can have a depth and a temperature too."""
    of_a_reading, euphotic, of_a_tow = (
        {_meaning(kind, key) for key in keys} for kind in (READING, EUPHOTIC, ZOOPLANKTON)
    )
    if "date" not in of_a_reading:
        return None
    if "taxon" in of_a_tow and of_a_tow & {"subsample_ml", "density_per_m2"}:
        return ZOOPLANKTON.page
    if "depth ft" in keys and "light" in of_a_reading:  # so that it is refused for its unit
        return READING.page
    if "depth_m" in of_a_reading and of_a_reading & {"light", "temp_c", "temp_f"}:
        return READING.page if table is None or table.is_own or _has_depths_in_a_day(table) else None
    return EUPHOTIC.page if "euphotic_m" in euphotic else None


def _has_depths_in_a_day(table: Table) -> bool:
    meanings = [_meaning(READING, key) for key in table.keys]
    if "light" in meanings and "station" in table.keys:
        return True
    when = [at for at, key in enumerate(table.keys) if re.search("date|time|hour", key)]
    at = meanings.index("depth_m")
    rows = {
        (tuple(cells[place] for place in when), cells[at])
        for _, cells in table.rows
        if len(cells) > max(at, *when)
    }
    return len(rows) >= 1.5 * len({day for day, _ in rows}) and bool(rows or "station" in table.keys)


@dataclass
class LakeRows:
    rows: dict[LakeKind, list[Read]] = field(default_factory=lambda: defaultdict(list))


def read_lake_file(sheet: Sheet, page: str, found: LakeRows) -> None:
    kind = BY_PAGE[page]
    sheet.match_columns(partial(_meaning, kind))
    _check_columns(sheet, kind)
    fields = {name: one for name, one in kind.layout.fields.items() if name not in ("date", "density_per_m2")}
    numbers = [
        name
        for name, one in kind.layout.fields.items()
        if isinstance(one, Measure) and name != "density_per_m2"
    ]
    rows = list(dated_rows(sheet, kind.title))
    pointed = {number for number, _, cells in rows if "." in cells.get("light", "")}
    has_decimal_commas = with_decimal_points([cells for *_, cells in rows], [*numbers, "temp_f"])
    for number, day, cells in rows:
        if is_summary(cells.get("taxon", "")):
            sheet.left_out["a total"].append(number)
            continue
        with sheet.reading(number):
            if has_decimal_commas and number in pointed:
                cells["light"] = sheet.value(
                    "light", cells, partial(with_point_settled, point=sheet.options.point)
                )
            document = {"date": str(day), "station": USUAL_STATION} | plain_values(sheet, cells, fields)
            if "station" in sheet.columns and "station" not in cells:
                raise ValueError("It has no station.")
            document |= {"station": as_typed(document["station"], "station")} | _worked_out(sheet, cells)
            if not sheet.is_wanted(number, day.year, None):
                continue
            if kind is not ZOOPLANKTON and not document.keys() & {"light", "temp_c", "euphotic_m"}:
                sheet.left_out["no reading"].append(number)
                continue
            if missing := next(iter(kind.missing(document)), None):
                raise ValueError(f"It has nothing under {sheet.title(missing)}.")
            if kind is ZOOPLANKTON and not document.keys() & {"counts", "density_per_m2"}:
                sheet.remarks[
                    "A taxon with no count or density is taken as not counted, and not as none"
                ].append(number)
            found.rows[kind].append(Read(document, sheet.table.name, sheet.where(number), own_id(cells)))


def _check_columns(sheet: Sheet, kind: LakeKind) -> None:
    for at, key in enumerate(sheet.table.keys):
        if at not in sheet.understood and re.match(r"(depth|density|length|temp\w*|net) ", key):
            raise BadFile(
                f"The column {quoted(sheet.table.header[at])} is not in a unit that is known. Map it, or "
                "convert it.",
                "columns",
            )
    if missing := [name for name in kind.needed if name != "station" and name not in sheet.columns]:
        raise BadFile(f"{kind.title} need a column {quoted(missing[0])}.", "columns")
    if kind is ZOOPLANKTON and not any(
        isinstance(one, tuple) or one in ("counts", "density_per_m2") for one in sheet.columns
    ):
        raise BadFile("Zooplankton need subsample counts, or a density per m².", "columns")
    if "station" not in sheet.columns and sheet.table.rows:
        sheet.note(f"It has no station column, so it is taken as station {USUAL_STATION}.")


def _worked_out(sheet: Sheet, cells: Cells) -> Document:
    def read_density(cell: str) -> float:
        settled = cell if sheet.table.is_own else with_point_settled(cell, sheet.options.point)
        return ZOOPLANKTON.layout.fields["density_per_m2"].read(settled)

    found: Document = {}
    if counts := [
        sheet.value(meaning, cells, COUNTS.each.read) for meaning in cells if isinstance(meaning, tuple)
    ]:
        found["counts"] = COUNTS.read(counts)
    if "density_per_m2" in cells:
        found["density_per_m2"] = sheet.value("density_per_m2", cells, read_density)
    if "temp_f" in cells and "temp_c" not in cells:
        found["temp_c"] = round(
            (sheet.value("temp_f", cells, Measure("Temperature", 28.4, 104, "°F").read) - 32) / 1.8, 2
        )
    return found


def write_lake(project: Project, found: LakeRows, author: Author, findings: Findings) -> tuple[Held, Held]:
    """What happened to each kind of record, and what the files hold for each season."""
    written, held = Held(), Held()
    for kind in (kind for kind in LAKE_KINDS if found.rows[kind]):
        if rows := list(by_identity(project, kind, found.rows[kind], {}, findings)):
            written.append(
                {"kind": kind.name, **write_kind(project, kind, [rows], None, author, findings)[1]}
            )
        findings.notes += [
            f"{row.origin}: {one.message}"
            for row in rows
            for one in kind.own_oddities(project, "", row.document)
        ][:20]
        visits = Counter(
            day[:4] for day, _ in {(row.document["date"], row.document["station"]) for row in rows}
        )
        noun = {READING: "profile", ZOOPLANKTON: "tow"}.get(kind, kind.name)
        held += [
            {"year": int(year), "text": f"{year}: {plural(number, noun)}", "page": "lake"}
            for year, number in sorted(visits.items())
        ]
    return written, held
