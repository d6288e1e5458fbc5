"""Reading a list of streams, a table of peaks, or surveys."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from estimates import peaks
from weirapp.core.formats import fish, listing
from weirapp.core.numbers import quoted
from weirapp.imports.dates import read_year
from weirapp.imports.findings import BadFile
from weirapp.imports.matching import Read
from weirapp.imports.rows import is_summary, own_id, plain_values, with_point_settled, yes_or_no
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.streams import columns
from weirapp.imports.streams.found import Named, StreamRows, stream_in
from weirapp.imports.table import header_key
from weirapp.imports.unstated import rows_of_runs, species_of_file
from weirapp.projects.models import Project
from weirapp.records.merge import Document
from weirapp.streams.survey import COUNTS, PLACES, SURVEY, total_of

FIELDS = SURVEY.layout.fields
AS_THEY_ARE = {
    name: FIELDS[name]
    for name in (*PLACES, "observer", "usage_code", "method", "area", "visibility", "comments")
}
UNSAID = ("not recorded", "unknown")
LONGEST_NAME = 32
"""A line of text alone that is longer, or that ends as a sentence does, is a footnote."""


def _need_streams(sheet: Sheet) -> str:
    if not (key := next((name for name in ("name", "code") if name in sheet.columns), None)):
        raise BadFile("It needs a column of streams: their names or their codes.", "columns")
    return key


def _undated_rows(sheet: Sheet, project: Project, key: str) -> Iterator[tuple[int, Cells, str]]:
    """Each with its species."""
    sheet.usual_species, at = species_of_file(sheet, project), sheet.columns[key]
    texts = ("".join(cells[at : at + 1]) for _, cells in sheet.table.rows)
    named = {
        header_key(text)
        for text in texts
        if len(text) <= LONGEST_NAME and not {":", "*", "="} & {*text} and not text.endswith(".")
    }
    firsts = {number: next(filter(None, cells), "") for number, cells in sheet.table.rows}
    for number, cells in sheet.records(key, named):
        species = None
        if is_summary(cells.get(key) or firsts[number]):
            sheet.left_out["a total"].append(number)
            continue
        with sheet.reading(number):
            if cells and not (species := sheet.species_of(cells)):
                raise ValueError("It has no species.")
        if species and sheet.is_wanted(number, 0, species):
            yield number, cells, species


def read_streams(sheet: Sheet, project: Project, found: StreamRows) -> None:
    sheet.match_columns(columns.OF_A_LIST.get)
    for number, cells, species in _undated_rows(sheet, project, _need_streams(sheet)):
        with sheet.reading(number):
            found.listed.append((stream_in(sheet, cells, species), sheet.where(number)))


def _fish(sheet: Sheet, cell: str) -> float:
    return FIELDS["unsplit"].read(
        cell if sheet.table.is_own else with_point_settled(cell, sheet.options.point)
    )


def read_peaks(sheet: Sheet, project: Project, found: StreamRows) -> None:
    """With years across, streams across, or one row for each stream and year."""
    keys, known = sheet.table.keys, columns.OF_A_STREAM | columns.OF_A_PEAK
    known |= {"year": "year", "yr": "year", "usage code": "usage_code"}
    is_turned = "year" in map(known.get, keys) and not {"name", "code"} & {*map(known.get, keys)}
    titles = dict(zip(keys, sheet.table.header, strict=True))

    def meaning_of(key: str) -> Any:
        if is_turned:
            return known.get(key) or (not is_summary(key) and ("stream", titles[key]))
        return known.get(key) or columns.year_in(key)

    sheet.match_columns(meaning_of)
    across = [one for one in sheet.columns if not isinstance(one, str)]
    if not (across or sheet.columns.keys() >= {"year", "peak"}):
        raise BadFile(
            "A table of peaks needs a column for each year, or columns of years and peaks.", "columns"
        )
    for at, title in enumerate(sheet.table.header) if across else ():
        if at not in sheet.understood and sum(map(str.isdigit, title)) > 1:
            raise BadFile(
                f"The column {quoted(title)} is not a year. Map it to one, or to nothing.", "columns"
            )
    filled = set()
    for number, cells, species in _undated_rows(
        sheet, project, "year" if is_turned else _need_streams(sheet)
    ):
        with sheet.reading(number):
            for column in across or ["peak"]:
                stream = stream_in(sheet, {"name": column[1]} if is_turned else cells, species)
                found.mention(stream, sheet.where(number))
                found.with_peaks[species].add(stream)
                if not (year := column if isinstance(column, int) else sheet.value("year", cells, read_year)):
                    raise ValueError("It has no year.")
                code = plain_values(sheet, cells, {"usage_code": FIELDS["usage_code"]}).get(
                    "usage_code", peaks.BY_RESEARCH
                )
                if column not in cells:
                    found.blanks.append((stream, year))
                elif sheet.is_wanted(number, year, species):
                    peak = {"unsplit": sheet.value(column, cells, partial(_fish, sheet)), "usage_code": code}
                    document = {"date": f"{year}-01-01", "species": species, "year_only": True} | peak
                    found.surveys.append((stream, Read(document, sheet.table.name, sheet.where(number))))
                filled |= {column} & cells.keys()
    if empty := [sheet.title(one) for one in across if one not in filled]:
        sheet.note(f"There is no peak at all under {listing(empty)}, so nothing can be imputed there.")


def read_surveys(sheet: Sheet, project: Project, found: StreamRows) -> None:
    sheet.match_columns(columns.OF_A_SURVEY.get)
    _need_streams(sheet)
    if not sheet.columns.keys() & {*COUNTS, "total", "peak"}:
        raise BadFile("Surveys need counts: mouth, tidal, live and dead, or a total.", "columns")
    if sheet.table.rows and not sheet.columns.keys() & {"usage_code", "peak"}:
        sheet.note(
            "It has no usage codes, so its surveys are not yet coded, and none is used until someone decides."
        )
    streams: dict[tuple[Any, ...], Named] = {}
    for number, cells, document in rows_of_runs(sheet, project, "Surveys"):
        with sheet.reading(number):
            said = (document["species"], *map(cells.get, columns.OF_A_STREAM.values()))
            stream = streams.get(said) or streams.setdefault(
                said, stream_in(sheet, cells, document["species"])
            )
            document |= _survey(sheet, cells)
            if total_of(document) is None and document.get("usage_code") not in (
                peaks.INCOMPLETE,
                peaks.IMPUTED,
            ):
                sheet.left_out["no count"].append(number)
                continue
            found.mention(stream, sheet.where(number))
            found.surveys.append(
                (stream, Read(document, sheet.table.name, sheet.where(number), own_id(cells)))
            )


def _survey(sheet: Sheet, cells: Cells) -> Document:
    values = plain_values(sheet, cells, AS_THEY_ARE | {"presence": FIELDS["comments"]})
    for name in ("area", "visibility", "presence") if not sheet.table.is_own else ():
        if values.get(name, "").casefold() in UNSAID:
            del values[name]
    if presence := values.pop("presence", None):
        values["comments"] = f"{presence}. {values.get('comments', '')}".strip()[:2000]
    if sheet.value("year_only", cells, yes_or_no):
        values["year_only"] = True
    unsplit, total, peak = (
        sheet.value(name, cells, partial(_fish, sheet)) for name in ("unsplit", "total", "peak")
    )
    values |= {} if unsplit is None else {"unsplit": unsplit}
    if peak is not None and "usage_code" not in sheet.columns:
        values["usage_code"] = peaks.BY_RESEARCH
    for stated in (one for one in (total, peak) if one is not None):
        if (parts := total_of(values)) is None:
            values["unsplit"] = stated
        elif abs(parts - stated) > 0.5:
            raise ValueError(f"Its counts add up to {fish(parts)}, and not to its total of {fish(stated)}.")
    return values
