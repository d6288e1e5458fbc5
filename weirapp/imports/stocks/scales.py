"""Reading scale measurements: one row a scale, with its circuli or other measurements across."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from functools import cache
from itertools import pairwise
from typing import Any

from estimates.scale_variables import Scale
from weirapp.core.numbers import quoted, read_number
from weirapp.imports import names
from weirapp.imports.dates import read_year
from weirapp.imports.findings import BadFile, listing
from weirapp.imports.rows import plain_values
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.stocks.circuli import is_one_row_a_circulus, lay_across
from weirapp.imports.stocks.found import SHARED, StockRows, fraction, rows_of_runs
from weirapp.imports.table import header_key
from weirapp.imports.unstated import year_of_file
from weirapp.projects.models import Project
from weirapp.records.merge import Document
from weirapp.stocks.kinds import MEASURES, SCALE, SPACINGS
from weirapp.stocks.values import AGE

COLUMNS = SHARED | names.synonyms(
    stock="stock, known stock, origin",
    location="location, site",
    age="age, age class",
    scale="scale, scale id, image, image name, imagename",
    sample="sample id, fish id, specimen",
    card="card, card number, card no",
    position="position, fish, fish number, fish no",
    spacings="spacings",
)
NOT_MEASURED = {
    "sex",
    "gender",
    "tag",
    "row",
    "version",
    "updated at",
    "updated by",
}
MIXED = ("mixed", "mixture", "unknown", "mix")
_PAIR = re.compile(r"(c|circulus|spacing|z|zone) ?(\d{1,3})")


def _of_a_circulus(key: str) -> tuple[str, str] | None:
    found = _PAIR.fullmatch(key)
    return found and ("zone" if found[1].startswith("z") else "circulus", f"{int(found[2]):03}")


def holds_scales(keys: list[str]) -> bool:
    found = {COLUMNS.get(key) or _of_a_circulus(key) for key in keys}
    if "spacings" in found or {("circulus", f"00{at}") for at in (1, 2, 3, 4)} <= found:
        return True
    is_undated = not any("date" in key or "year" in key.split() for key in keys)
    return is_one_row_a_circulus(keys) or ("stock" in found and is_undated)


def is_surely_scales(keys: list[str]) -> bool:
    return (
        is_one_row_a_circulus(keys) or "spacings" in keys or ("circulus", "008") in map(_of_a_circulus, keys)
    )


def _match_columns(sheet: Sheet) -> None:
    """In a file without circuli, every other column of numbers is a measurement."""
    table, measures = sheet.table, dict[str, Any]()
    has_circuli = any(_of_a_circulus(key) or key == "spacings" for key in table.keys)
    for at, (key, title) in enumerate(zip(table.keys, table.header, strict=True)):
        if named := re.fullmatch(r"measures?[._ ](.+)", title, re.IGNORECASE):
            measures[key] = "measure", named[1]
        elif not (has_circuli or key in COLUMNS or key in NOT_MEASURED):
            cells = [row[at] for _, row in table.rows[:50] if row[at:] and not names.is_blank(row[at])]
            measures |= {key: ("measure", title)} if 2 * sum(map(_is_number, cells)) > len(cells) else {}
    sheet.match_columns(lambda key: measures.get(key) or COLUMNS.get(key) or _of_a_circulus(key))
    if not (has_circuli or measures):
        raise BadFile(
            "Scales need circulus spacings under C1, C2 and so on, or other columns of numbers.", "columns"
        )
    if measures and not table.is_own:
        sheet.note(f"Read as measurements: {listing([quoted(title) for _, title in measures.values()], 20)}.")


def _is_number(cell: str) -> bool:
    with suppress(ValueError):
        return read_number(fraction(cell)) is not None
    return False


def _undated(sheet: Sheet, project: Project) -> Iterator[tuple[int, date, Cells]]:
    """A known's date matters only for its season."""
    if "stock" not in sheet.columns:
        raise BadFile("Scales of a mixed sample need a date column.", "columns")
    usual = None
    with suppress(BadFile):
        usual = None if "year" in sheet.columns else year_of_file(sheet)
    usual = usual or project.seasons.values_list("year", flat=True).first() or project.today().year
    of = (
        "each row’s year"
        if "year" in sheet.columns
        else f"{usual}. Give a year with the import to change that"
    )
    sheet.note(f"It has no dates, so its scales are dated 1 January of {of}.")
    measured = next(one for one in sheet.columns if isinstance(one, tuple) or one == "spacings")
    for number, cells in sheet.records(measured):
        year = None
        with sheet.reading(number):
            if header_key(cells.get("stock", MIXED[0])) in MIXED:
                raise ValueError("It has no stock, and a scale of a mixed sample needs its date.")
            year = sheet.value("year", cells, read_year) or usual
        if year:
            yield number, date(year, 1, 1), cells


def read_scales(sheet: Sheet, project: Project, found: StockRows) -> None:
    lay_across(sheet)
    _match_columns(sheet)
    undated = None if "date" in sheet.columns else _undated(sheet, project)
    rows, read = list(rows_of_runs(sheet, project, "Scales", undated)), []
    origin = "stock" if "stock" in sheet.columns else "location"
    origins = frozenset(cells[origin] for _, cells, _ in rows if origin in cells)

    @cache
    def stock_of(species: str, typed: str | None) -> str | None:
        if typed is None or header_key(typed) in MIXED:
            return None
        if origin == "location" and found.is_set_up(species) and not found.find(species, typed):
            sheet.note(f"{quoted(typed)} is not a stock, so its scales are taken as mixed samples.")
            return None
        return found.named(sheet, species, typed, origins)

    for number, cells, document in rows:
        with sheet.reading(number):
            if not (scale := _scale(sheet, number, cells)).keys() & {"spacings", "measures"}:
                sheet.left_out["no measurements"].append(number)
                continue
            stock = (
                {"stock": stock_of(document["species"], cells.get(origin))} if origin in sheet.columns else {}
            )
            read.append((number, cells, document | scale | stock))
    _undo_distances(sheet, [document for *_, document in read])
    for number, cells, document in read:
        if flaw := Scale(SPACINGS.unpacked(document.get("spacings", ""))).flaw:
            sheet.remarks[f"Kept, but in no model, as it has {flaw}"].append(number)
        found.add(sheet, SCALE, number, cells, document)
    if origin == "location" and any(document.get("stock") for *_, document in read):
        sheet.note(f"{sheet.title(origin)} is read as the stock that each scale is known to be of.")


def _scale(sheet: Sheet, number: int, cells: Cells) -> Document:
    label = SCALE.layout.fields["scale"]
    named = plain_values(
        sheet, cells, dict.fromkeys(("scale", "sample", "card", "position"), label) | {"spacings": SPACINGS}
    )
    name = "-".join(filter(None, (named.get("card"), named.get("scale") or named.get("position"))))
    document = {"scale": label.read(name) or named.get("sample"), "spacings": named.get("spacings")}
    if re.fullmatch(r"[1-6]", cells.get("age", "")):
        sheet.remarks["An age of one digit is taken as years in fresh water, so that 2 is 2.0"].append(number)
        cells = cells | {"age": f"{cells['age']}.0"}
    document["age"] = sheet.value("age", cells, AGE.read)
    parts = sorted(meaning for meaning in cells if isinstance(meaning, tuple))
    if places := [at for part, at in parts if part == "circulus"]:
        fresh = [at for at in places if not _is_marine(cells.get(("zone", at), ""), document["age"])]
        if len(fresh) < len(places):
            sheet.remarks["Circuli of a zone at sea are left out"].append(number)
        if gaps := [before + 1 for before, at in pairwise([0, *map(int, fresh)]) if at != before + 1]:
            raise ValueError(f"Circulus {gaps[0]} has no spacing, but later ones do.")
        spacings = [sheet.value(("circulus", at), cells, _spacing) for at in fresh]
        document["spacings"] = SPACINGS.read(spacings)
    document["measures"] = MEASURES.read(
        {at: fraction(cells[part, at]) for part, at in parts if part == "measure"}
    )
    return {name: value for name, value in document.items() if value is not None}


def _spacing(cell: str) -> float:
    return SPACINGS.each.read(fraction(cell))


def _is_marine(zone: str, age: str | None) -> bool:
    """Zones count the years in fresh water, and then one for plus growth."""
    if zone.isascii() and zone.isdigit():
        return bool(age) and int(zone) > int(str(age)[0]) + 1
    return zone.lower().startswith(("m", "s", "o"))


def _undo_distances(sheet: Sheet, documents: list[Document]) -> None:
    """The first spacing spans the focus and is the widest, so real spacings never only rise."""
    measured = [(one, SPACINGS.unpacked(one["spacings"])) for one in documents if "spacings" in one]
    rising = all(len(own) > 4 and all(a < b for a, b in pairwise(own)) for _, own in measured)
    if measured and rising and not sheet.table.is_own:
        sheet.note("Its numbers only rise along each scale, so they are read as distances from the focus.")
        for document, own in measured:
            document["spacings"] = SPACINGS.read([round(b - a, 9) for a, b in pairwise([0, *own])])
