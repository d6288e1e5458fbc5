"""Reading tables of one row for each fish handled in a mark-recapture study."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from weirapp.core.numbers import quoted, read_number
from weirapp.imports import fish, names, positions
from weirapp.imports.dates import read_year
from weirapp.imports.findings import BadFile
from weirapp.imports.matching import Read
from weirapp.imports.rows import dated_rows, one_of, own_id, plain_values, read_tag, yes_or_no
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.table import Table, header_key
from weirapp.imports.unstated import species_of_file, year_of_file
from weirapp.projects.models import Project
from weirapp.records.merge import Document
from weirapp.studies.capture import FIELDS
from weirapp.studies.summaries import numbers_its_rows


def _numbered(*kinds: str) -> str:
    return ", ".join(f"{kind}{ending}" for kind in kinds for ending in ("", " no", " number", " id"))


COLUMNS = positions.COLUMNS | names.synonyms(
    id="id",
    date="capture date, sample date",
    study="study",
    event="event, event no, event number, occasion",
    tag=_numbered("tag", "tag found", "floy tag"),
    new_tag=_numbered("new tag", "tag put on", "tag applied"),
    mark_tag=_numbered("mark tag", "marking tag"),
    recap_tag=_numbered("recap tag", "recapture tag"),
    is_recapture="recap, recapture, recaptured",
    colour="colour, color, tag colour, tag color",
    new_colour="new colour, new color",
    tag_problem="tag problem",
    tagged_by="tagged by",
    marks_seen="marks seen, mark seen, clip seen, punches seen",
    marks_given="marks given, mark given, clip given, punch given",
    sex="sex, gender",
    fate="fate, disposition",
    fish="fish, count, batch, number of fish",
    undated="undated",
    checked="checked",
    comments="comments, comment, notes, remarks",
    removed="removed",
)
TAGS = ("tag", "new_tag", "mark_tag", "recap_tag")
PLAIN = (
    "study",
    "colour",
    "new_colour",
    "tag_problem",
    "tagged_by",
    "marks_seen",
    "marks_given",
    "fish",
    "comments",
)
NO_NUMBER = names.synonyms(
    unmarked="no, n, unmarked, untagged, no tag, nt",
    unrecorded="recap, recapture, recaptured, yes, y, r, marked, tagged",
    lost="lost, lost tag, tag lost, tag loss, tl",
    unreadable="unreadable, illegible",
    uncertain="unknown, unk, maybe",
)
UNNAMED_MARK = "secondary mark"

read_fate = one_of(
    names.synonyms(
        released="released, release, alive, live",
        died="died, dead, mortality, mort",
        kept="kept, harvested",
        carcass="carcass",
    ),
    "a fate: released, died, kept or carcass",
)


@dataclass(frozen=True)
class CaptureFile:
    rows: list[Read]
    has_one_tag_column: bool
    """Then it does not say which tags were put on, and which were found."""


def holds_captures(keys: list[str]) -> bool:
    """Fish with scales are samples, whatever tags they have."""
    found = {COLUMNS.get(key) for key in keys}
    has_scales = any(fish.COLUMNS.get(key) in fish.SIGNS - {"sex", "sex_code"} for key in keys)
    is_tagging = bool(found & {"mark_tag", "recap_tag"}) or ("event" in found and bool(found & {*TAGS}))
    return is_tagging and not has_scales


def surely_captures(table: Table) -> bool:
    """Whether it has events, and either tags put on or a tag in two of them, as fish samples would not."""
    places = {COLUMNS.get(key): at for at, key in enumerate(table.keys)}
    if "event" not in places or "tag" not in places or "new_tag" in places:
        return "event" in places
    tag, event = places["tag"], places["event"]
    seen = {
        (row[tag], row[event])
        for _, row in table.rows
        if len(row) > max(tag, event) and re.search(r"\d", row[tag])
    }
    return len({number for number, _ in seen}) < len(seen)


def read_captures(sheet: Sheet, project: Project) -> CaptureFile:
    _match_columns(sheet)
    usual, rows = species_of_file(sheet, project), list(_rows(sheet))
    length = next((one for one in sheet.columns if isinstance(one, fish.Length)), None)
    mm = fish.unit_of(sheet, length, rows, project) if length else 1
    zeros = sum(cells.get(name) == "0" for *_, cells in rows for name in TAGS) > 1
    found = []
    for number, day, cells in rows:
        with sheet.reading(number):
            if not (species := sheet.species_of(cells) or usual):
                raise ValueError("It has no species.")
            if not sheet.is_wanted(number, day.year, species):
                continue
            said: list[str] = []
            values = _described(sheet, cells) | _tags(sheet, cells, said, zeros_are_none=zeros)
            values["length_mm"] = sheet.value(length, cells, lambda cell: _length(cell, mm))
            document = {"date": day.isoformat(), "species": species}
            document |= {name: value for name, value in values.items() if value is not None}
            found.append(Read(document, sheet.table.name, sheet.where(number), own_id(cells)))
            for remark in said:
                sheet.remarks[remark].append(number)
    return CaptureFile(found, sheet.columns.keys() & {*TAGS, "is_recapture"} == {"tag"})


def _match_columns(sheet: Sheet) -> None:
    def meaning_of(key: str) -> Any:
        length = fish.length_in(key)
        about = names.ABOUT_THE_ROW.get(key, "location")
        return (
            fish.Length(length[0])
            if length
            else COLUMNS.get(key) or (not about.startswith("location") and about)
        )

    _name_the_columns(sheet)
    sheet.match_columns(meaning_of)
    if sum(isinstance(one, fish.Length) for one in sheet.columns) > 1:
        raise BadFile("A capture has one length. Remove the other columns of lengths.")
    found = sheet.columns.keys() & {*TAGS}
    if {"new_tag", "mark_tag"} <= found or {"tag", "recap_tag"} <= found:
        raise BadFile(
            "Two of its columns hold the same tags. Keep one for tags put on, and one for tags found."
        )
    if not found or ("event" not in sheet.columns and found not in ({"mark_tag"}, {"recap_tag"})):
        raise BadFile(
            "Captures need a tag column and an event column. "
            "A file of one event can have “mark tag” or “recap tag” alone."
        )


def _name_the_columns(sheet: Sheet) -> None:
    """A column of words with no name is the comments, and one that only numbers the fish is no batch size."""
    table = sheet.table
    header = table.header[:]
    for place, key in enumerate(table.keys):
        cells = [row[place] for _, row in table.rows if row[place : place + 1] not in ([], [""])]
        has_comments = any(COLUMNS.get(header_key(name)) == "comments" for name in header)
        if not key and not has_comments and any(re.search(r"[^\W\d]{3}", cell) for cell in cells):
            header[place] = "Comments"
            sheet.note(f"Column {place + 1} has no name, and is taken as the comments.")
        elif key == "fish" and _is_serial(header[place], cells):
            header[place] += " (serial)"
    table.rows = [(number, header if row == table.header else row) for number, row in table.rows]
    table.header = header


def _is_serial(title: str, cells: list[str]) -> bool:
    numbers = [int(digits) for cell in cells if (digits := cell.replace(",", "")[:12]).isdecimal()]
    return title.endswith("#") or (not title.startswith("#") and numbers_its_rows(numbers))


def _rows(sheet: Sheet) -> Iterator[tuple[int, date, Cells]]:
    if "date" in sheet.columns:
        yield from dated_rows(sheet, "Captures")
        return
    year = None if "year" in sheet.columns else year_of_file(sheet)
    sheet.note("It has no dates, so its fish are listed under 1 January, marked as undated.")
    key = max(sheet.columns, key=lambda meaning: meaning in TAGS)
    said = {number for number, row in sheet.table.rows if any(row[sheet.columns[key] :][:1])}
    for number, cells in sheet.records(key, NO_NUMBER):
        if not (number in said or cells.keys() - {"comments"}):
            sheet.left_out["nothing about a fish"].append(number)
            continue
        with sheet.reading(number):
            if not (own := year or sheet.value("year", cells, read_year)):
                raise ValueError("It has no year.")
            yield number, date(own, 1, 1), cells | {"undated": "yes"}


def _length(cell: str, mm: float) -> float:
    return FIELDS["length_mm"].read(round(read_number(cell) * mm, 2))


def _event(cell: str) -> int:
    words = {"mark": 1, "marking": 1, "m": 1, "recapture": 2, "recap": 2, "r": 2}
    return words.get(header_key(cell)) or FIELDS["event"].read(cell)


def _described(sheet: Sheet, cells: Cells) -> Document:
    event = (
        sheet.value("event", cells, _event)
        if "event" in sheet.columns
        else 1 + ("recap_tag" in sheet.columns)
    )
    values = plain_values(sheet, cells, {name: FIELDS[name] for name in PLAIN}) | positions.position(
        sheet, cells
    )
    return values | {
        "event": event,
        "study": values.get("study") or (1 if "study" in cells else None),
        "sex": FIELDS["sex"].read(sheet.value("sex", cells, fish.read_sex)),
        "fate": FIELDS["fate"].read(sheet.value("fate", cells, read_fate)),
        **{name: sheet.value(name, cells, yes_or_no) or None for name in ("undated", "checked", "removed")},
    }


def _tags(sheet: Sheet, cells: Cells, said: list[str], *, zeros_are_none: bool) -> Document:
    found: Document = {}
    is_recapture = sheet.value("is_recapture", cells, yes_or_no)
    is_first = not is_recapture and sheet.value("event", cells, _event) == 1
    for column, text in plain_values(sheet, cells, dict.fromkeys(TAGS, FIELDS["tag"])).items():
        is_new = column in ("new_tag", "mark_tag") or (is_recapture is False and column == "tag")
        meaning = None if own_id(cells) else _without_a_number(text)
        if zeros_are_none and text == "0":
            said.append("A tag of 0 is taken as no tag")
        elif meaning is None:
            if tag := read_tag(sheet, text, said):
                found["new_tag" if is_new else "tag"] = tag
            elif is_new or (column == "tag" and len(sheet.columns.keys() & {*TAGS}) == 1 and is_first):
                found["marks_given"] = cells.get("marks_given", UNNAMED_MARK)
            else:
                found["tag_problem"] = "unreadable"
        elif meaning != "unmarked" and not is_new:
            found["tag_problem"] = meaning
    if is_recapture and not (found.keys() & {"tag", "tag_problem"} or "tag_problem" in cells):
        found["tag_problem"] = "unrecorded"
    if "new_tag" in found and "tag" not in found and "new_colour" not in sheet.columns:
        found |= {
            "colour": None,
            "new_colour": plain_values(sheet, cells, {"colour": FIELDS["colour"]}).get("colour"),
        }
    if (
        "event" not in sheet.columns
        and "mark_tag" in sheet.columns
        and not (found or "marks_given" in sheet.columns)
    ):
        found["marks_given"] = UNNAMED_MARK
        said.append("Fish without a tag are counted as marked, by a clip or punch")
    return found


def _without_a_number(text: str) -> str | None:
    """What a tag column says in words. None for a tag."""
    if "?" in text:
        if re.search(r"\d", text):
            raise ValueError(
                f"The tag {quoted(text)} is in doubt. Give the number alone, or write “unreadable”."
            )
        return "uncertain"
    if header_key(text) in NO_NUMBER or re.search(r"\d", text):
        return NO_NUMBER.get(header_key(text))
    raise ValueError(
        f"{quoted(text)} is not a tag number. For a recapture without one, write “lost” or “recap”."
    )
