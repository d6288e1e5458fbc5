"""Reading tables of one row for each sampled fish."""

import re
from collections import Counter, defaultdict
from contextlib import suppress
from functools import lru_cache, partial
from statistics import median
from typing import Any, NamedTuple

from estimates.ages import Age
from weirapp.core.numbers import quoted, read_number, read_whole_number
from weirapp.imports import names
from weirapp.imports.findings import BadFile, Unclear, listing
from weirapp.imports.matching import Read
from weirapp.imports.rows import as_typed, dated_rows, one_of, own_id, plain_values, read_tag, yes_or_no
from weirapp.imports.sheet import Cells, Sheet
from weirapp.projects.lengths import LengthType
from weirapp.projects.models import Project
from weirapp.records.merge import Document
from weirapp.samples import ages
from weirapp.samples.fish import FIELDS

COLUMNS = names.synonyms(
    id="id",
    date="sample date, date sampled, sampledate, capture date",
    location="stream",
    gear="gear",
    direction="direction",
    sex="sex, gender",
    sex_code="sex code, sex id",
    length_type="length type, length type code, length measurement type",
    age="age, age european, european age, scale age, age class",
    final_age="final age",
    freshwater="freshwater, freshwater age, fresh water age, fw age, age fw",
    ocean="ocean, ocean age, salt water age, saltwater age, sw age, age sw, marine age",
    unreadable="unreadable, age error, age error code, error code, age error id, readability",
    **{
        name: f"reading {n}, reading{n}, age {n}, age{n}, reader {n}, read {n}"
        for n, name in enumerate(ages.READINGS, 1)
    },
    card="card, card no, card number, scale card, scale card no, scale card number, gum card",
    position="position, specimen, specimen number, specimen no, card position, scale position",
    adipose_clip="adipose clip, adipose clipped, ad clip, adclip",
    marks="marks, mark, clips, fin clip",
    tag="tag, tag no, tag number, spaghetti tag no, floy tag",
    sampler="sampler, sampled by, crew",
    comments="comments, comment, notes, remarks, specimen comments",
    removed="removed",
    number="count, n, frequency, number of fish",
)
LENGTH_TYPES = names.synonyms(
    metf="metf, mef, meft, mid eye to fork, mideye to fork, mid eye to fork of tail, mid eye fork",
    fl="fl, fork, snout to fork, tip of snout to fork of tail",
    tl="tl, total",
)
UNITS_MM = {"mm": 1.0, "cm": 10.0, "in": 25.4, "inches": 25.4}
SURELY_MM = 150
SIGNS = {"sex", "sex_code", "age", "final_age", "ocean", "reading_1", "card", "unreadable"}
FLAGS = ("adipose_clip", "removed")
WORKED_OUT = ("freshwater", "ocean", "unreadable")
PLAIN = {name: FIELDS[name] for name in ("card", "position", "marks", "tag", "sampler", "comments")}
_POINT_ZERO = re.compile(r"[1-9][.,]0+")

read_sex = one_of(
    names.synonyms(male="m, male, 1", female="f, female, 2", unknown="u, unk, unknown, 0, ?"),
    "a sex. Write M or F, or 1 for male and 2 for female",
)
read_direction = one_of(
    names.synonyms(upstream="upstream, up, u, immigrant", downstream="downstream, down, d, emigrant, kelt"),
    "upstream or downstream",
)
read_length_type = one_of(
    LENGTH_TYPES | {"1": "fl", "2": "metf"}, "a length that Weir stores: METF (code 2), FL (code 1) or TL"
)


class Length(NamedTuple):
    """A column of lengths, by the type that its name gives."""

    kind: str | None


def holds_fish(keys: list[str]) -> bool:
    return any(COLUMNS.get(key) in SIGNS or length_in(key) for key in keys)


def read_fish(sheet: Sheet, project: Project) -> list[Read]:
    _match_columns(sheet)
    rows = list(dated_rows(sheet, "Fish samples"))
    units = {one: unit_of(sheet, one, rows, project) for one in sheet.columns if isinstance(one, Length)}
    _undo_floats(rows)
    found, remarks = [], defaultdict(list)
    for number, day, cells in rows:
        with sheet.reading(number):
            species = sheet.species_of(cells)
            if species is None:
                raise ValueError("It has no species.")
            if not sheet.is_wanted(number, day.year, species):
                continue
            said: list[str] = []
            values = (
                _described(sheet, cells, said)
                | _lengths(sheet, cells, units, project)
                | _aged(sheet, cells, species, said)
            )
            values = {name: value for name, value in values.items() if value is not None}
            if not values.keys() - {"direction", "sampler", "comments", "position"}:
                sheet.left_out["no sex, length, card, tag or age, which is no fish"].append(number)
                continue
            document = {"date": day.isoformat(), "species": species, **values}
            found.append(Read(document, sheet.table.name, sheet.where(number), own_id(cells)))
            for remark in said:
                remarks[remark].append(number)
    for remark, numbers in remarks.items():
        sheet.note(f"{remark}: {len(numbers):,} fish, in row{'s' * (len(numbers) > 1)} {listing(numbers)}.")
    _check_one_source(sheet, rows)
    return found


def _match_columns(sheet: Sheet) -> None:
    def meaning_of(key: str) -> Any:
        length = length_in(key)
        return Length(length[0]) if length else COLUMNS.get(key) or names.ABOUT_THE_ROW.get(key)

    sheet.match_columns(meaning_of)
    if "number" in sheet.columns:
        raise BadFile(
            f"Its column {sheet.title('number')} counts fish, but fish samples have one row for each fish. "
            "If these are daily counts, say so as the kind of file."
        )
    if not holds_fish(sheet.table.keys):
        raise BadFile("Fish samples need a column for sex, length or age.", "columns")
    sheet.need_species("It does not say which species the fish are.")
    if _is_own_export(sheet):
        for name in WORKED_OUT:
            sheet.columns.pop(name, None)
    elif "final_age" in sheet.columns and "age" in sheet.columns:
        raise BadFile(
            f"The columns {sheet.title('age')} and {sheet.title('final_age')} hold the same "
            "thing. Remove one."
        )


def _is_own_export(sheet: Sheet) -> bool:
    """Its ages are as Weir stores them, so nothing about them is in doubt."""
    return sheet.columns.keys() >= {"id", "final_age", "reading_1"}


def length_in(key: str) -> tuple[str | None, str | None] | None:
    """The type and unit of a column such as "length", "METF (cm)" or "fork length mm"."""
    words = key.split()
    unit = words.pop() if words[-1:] and words[-1] in UNITS_MM else None
    named = " ".join(word for word in words if word not in ("length", "len", "lgth"))
    if named == "total" and len(words) == 1:
        return None
    return (LENGTH_TYPES.get(named), unit) if named in LENGTH_TYPES or (words and not named) else None


def unit_of(sheet: Sheet, column: Length, rows: list[tuple[int, Any, Cells]], project: Project) -> float:
    """Millimetres to the unit of a column."""
    _, unit = length_in(sheet.table.keys[sheet.columns[column]]) or (None, None)
    numbers = []
    for cell, times in Counter(cells.get(column, "") for *_, cells in rows).items():
        with suppress(ValueError):  # said when its row is read
            numbers += [read_number(cell)] * times
    is_small = bool(numbers) and median(numbers) < SURELY_MM
    if unit is None and is_small:
        if (unit := project.unit.symbol) == "mm":
            raise BadFile(
                f"The lengths in {sheet.title(column)} are too small for adult fish in millimetres. "
                "End the column’s name with its unit: mm, cm or in.",
                "columns",
            )
        sheet.note(f"{sheet.title(column)} is taken to be in {unit}, the project’s unit.")
    if column.kind is None and "length_type" not in sheet.columns and numbers:
        sheet.note(
            f"{sheet.title(column)} is taken as {LengthType(project.length_type).label.lower()}, "
            f"in {unit or 'mm'}."
        )
    return UNITS_MM[unit or "mm"]


def _lengths(sheet: Sheet, cells: Cells, units: dict[Length, float], project: Project) -> Document:
    found: Document = {}
    for column, mm in units.items():
        if column in cells:
            kind = column.kind or sheet.value("length_type", cells, read_length_type) or project.length_type
            name, length = f"{kind}_mm", sheet.value(column, cells, partial(_in_mm, mm=mm))
            if found.setdefault(name, length) != length:
                raise ValueError(f"It has two values for {FIELDS[name].label.lower()}.")
    return found


@lru_cache(maxsize=4096)
def _in_mm(cell: str, mm: float) -> float:
    return FIELDS["metf_mm"].read(round(read_number(cell) * mm, 2))


def _described(sheet: Sheet, cells: Cells, said: list[str]) -> Document:
    sexes = {sheet.value(name, cells, read_sex) for name in ("sex", "sex_code") if name in cells}
    if len(sexes) > 1:
        raise ValueError(f"The sex is {quoted(cells['sex'])}, but its code is {quoted(cells['sex_code'])}.")
    values = plain_values(sheet, cells, PLAIN)
    if "card" in values and not _is_own_export(sheet):
        values["card"] = as_typed(values["card"], "card")
    if "tag" in values:
        values["tag"] = read_tag(sheet, values["tag"], said)
    if sexes:
        values["sex"] = FIELDS["sex"].read(sexes.pop())
    if "direction" in cells:
        values["direction"] = FIELDS["direction"].read(sheet.value("direction", cells, read_direction))
    for name in cells.keys() & FLAGS:
        values[name] = sheet.value(name, cells, yes_or_no) or None
    return values


def _undo_floats(rows: list[tuple[int, Any, Cells]]) -> None:
    """Beside 13.0 for age 1.3, 2.0 is the error code 2 and not a jack."""
    for name in ("age", "final_age", *ages.READINGS):
        if any(re.fullmatch(r"\d\d[.,]0+", cell) for cell in {row[2].get(name, "") for row in rows}):
            for cells in (cells for *_, cells in rows if name in cells):
                cells[name] = re.sub(r"^(\d+)[.,]0+$", r"\1", cells[name])


def _as_exported(sheet: Sheet, cells: Cells) -> Document:
    found = plain_values(sheet, cells, {name: FIELDS[name] for name in (*ages.READINGS, "final_age")})
    given = sheet.value("age", cells, ages.read_reading)
    if given and given != ages.verdict({name: text for name, text in found.items() if text}):
        raise ValueError(
            f"Its age, {given}, is not what its readings come to. Put it under “final_age”, or clear it."
        )
    return found


def _aged(sheet: Sheet, cells: Cells, species: str, said: list[str]) -> Document:
    """`said` gets what was assumed."""
    if _is_own_export(sheet):
        return _as_exported(sheet, cells)

    def read(cell: str) -> str:
        return str(_reading(cell, species, sheet.options.digits, said))

    found = {name: sheet.value(name, cells, read) for name in ages.READINGS if name in cells}
    age = sheet.value("age", cells, read) or sheet.value("final_age", cells, read)
    if "freshwater" in cells or "ocean" in cells:
        parts = [sheet.value(name, cells, read_whole_number) for name in ("freshwater", "ocean")]
        if None not in parts:
            if age not in (None, both := str(ages.read_reading(f"{parts[0]}.{parts[1]}"))):
                raise ValueError(f"The age is {age}, but its freshwater and ocean years give {both}.")
            age = both
        elif age is None and "unreadable" not in cells:
            raise ValueError("It has only one of the freshwater and ocean ages. Give both, or an error code.")
    code = sheet.value("unreadable", cells, _error_code)
    readings = {name: text for name, text in found.items() if text}
    if code and isinstance(ages.verdict({"final_age": age} if age else readings), Age):
        said.append("An age is kept although it has an error code beside it")
    elif code:
        age = code
    if not (age or any(found.values())) and (
        age := _reason_in_comment(sheet, cells.get("comments", ""), species)
    ):
        said.append("The comment is taken as the reason that the scale is unreadable")
    return found | {"final_age": age}


def _reading(cell: str, species: str, digits: str | None, said: list[str]) -> Age | str:
    """A spreadsheet turns the chum age 03 into 3, and a script may turn the error code 3 into 3.0."""
    is_lone, has_zero = len(cell) == 1 and cell in "123456789", bool(_POINT_ZERO.fullmatch(cell))
    if digits and (is_lone or has_zero):
        said.append(
            f"A lone digit for an age is taken as {'an age' if digits == 'ages' else 'an error code'}"
        )
        return ages.read_reading(cell[0] if digits == "codes" else f"0.{cell}" if is_lone else cell)
    choose = "or choose what such digits are: ages or codes."
    if is_lone:
        if species in ("chum", "pink"):
            raise Unclear(
                f"For {species}, {quoted(cell)} could be age 0.{cell} or an error code. "
                f"Write 0.{cell} or E{cell}, {choose}",
                "digits",
            )
        said.append("A lone digit for an age is taken as an error code")
    if has_zero and cell[0] == "3" and species != "coho":
        raise Unclear(
            f"{quoted(cell)} could be an error code or an age. Write E3, or 30 for the age, {choose}",
            "digits",
        )
    return ages.read_reading(cell)


def _error_code(cell: str) -> str | None:
    if re.fullmatch(r"0+([.,]0+)?", cell):
        return None
    found = ages.read_reading(re.sub(r"^0?(\d)([.,]0+)?$", r"\1", cell))
    if isinstance(found, Age):
        raise ValueError(f"{quoted(cell)} is not an error code.")
    return found


def _reason_in_comment(sheet: Sheet, comment: str, species: str) -> str | None:
    if not comment.isdigit() and sheet.species.find(comment) not in (None, species):
        return "wrong_species"
    return ages.reason_in(comment) if len(comment) > 2 else None


def _check_one_source(sheet: Sheet, rows: list[tuple[int, Any, Cells]]) -> None:
    """A regional export may hold other rivers' fish, or a fishery's."""
    for meaning in sorted(sheet.columns.keys() & {"location", "gear"}):
        named = {cells[meaning].casefold(): quoted(cells[meaning]) for *_, cells in rows if meaning in cells}
        several = f"{sheet.title(meaning)} has {listing(list(named.values()), 3)}" if len(named) > 1 else None
        if several and meaning == "location":
            raise BadFile(f"A project is one site, but {several}. Keep this site’s fish alone.")
        if several:
            sheet.note(f"All its fish are taken as one sample of the run, although {several}.")
