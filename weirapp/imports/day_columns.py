"""What the columns of a table of daily counts or counting periods mean."""

import re
from typing import Any, NamedTuple

from weirapp.core.numbers import quoted
from weirapp.counts import fields
from weirapp.imports import names
from weirapp.imports.findings import BadFile, listing
from weirapp.imports.fish import read_direction
from weirapp.imports.sheet import Sheet

OF_A_PERIOD = names.OF_A_SPAN | {name: name for name in ("id", "method", "removed")}


class Counted(NamedTuple):
    species: str | None
    """None where each row gives its own."""
    field: str
    year: int | None = None
    """For a table with years across."""


def counted_in(key: str, species: names.SpeciesNames) -> Counted | None:
    """From "count", "Chinook daily", "2019" or "2019 Chinook"."""
    year = None
    if "%" in key:
        return None
    if names.has_year(key):
        year = int(names.YEAR_IN_KEY.findall(key)[0])
        key = " ".join(names.YEAR_IN_KEY.sub("", key).split()) or "count"
    if key in names.OF_A_SPECIES:
        return Counted(None, names.OF_A_SPECIES[key], year)
    found = species.in_header(key) or species.in_header(key, names.ALSO_UPSTREAM)
    return Counted(*found, year) if found else None


def match_columns(sheet: Sheet, *, of_periods: bool) -> None:
    keys = sheet.table.keys
    words = names.ABOUT_THE_ROW | names.OF_A_COUNT | (OF_A_PERIOD if of_periods else {})
    counts = _counts(_candidates(sheet, words), sheet)
    if len(years := {one.year for one in counts.values()}) == 1 and None not in years:
        sheet.year_of_columns = years.pop()
        counts = {key: one._replace(year=None) for key, one in counts.items()}
    if not any(one.year for one in counts.values()):
        words |= names.OF_THE_DAY | ({"source": "source"} if sheet.table.is_own else {})
    if "direction" in keys and _is_up_or_down(sheet, keys.index("direction")):
        words["direction"] = "direction"
    if "paper form" in keys:
        words["paper form"] = "paper_form"
        if sheet.options.kind != "paper-forms":
            raise BadFile(
                "It holds paper forms, and not reports. Give paper-forms as the kind of file.", "kind"
            )
    sheet.match_columns(lambda key: words.get(key) or counts.get(key))
    for key, title in zip(keys, sheet.table.header, strict=True):
        if key in names.OTHER_KINDS and key not in words:
            raise BadFile(
                f"Its column {quoted(title)} shows that it holds {names.OTHER_KINDS[key]}, not daily counts. "
                "If it does hold those, map the column to nothing.",
                "columns",
            )
    if "date" not in sheet.columns:
        raise BadFile("Daily counts need a date column.", "columns")
    unread = [
        quoted(title)
        for at, (key, title) in enumerate(zip(keys, sheet.table.header, strict=True))
        if at not in sheet.understood and sheet.species.named_in(key) and not counted_in(key, sheet.species)
    ]
    if unread and (of_periods or not counts):
        raise BadFile(
            f"The columns {listing(unread)} name a species, but not what they count. Map each to a name such "
            "as the species’ own, or to nothing. Those mapped to the same name are added together.",
            "columns",
        )
    if not counts and not sheet.columns.keys() & fields.DAY.keys():
        raise BadFile("No column holds counts. Name one “count”, or after its species.", "columns")
    if unnamed := [one for one in counts.values() if one.species is None]:
        sheet.need_species(f"It does not say which species {sheet.title(unnamed[0])} is.")


def _candidates(sheet: Sheet, words: dict[str, str]) -> dict[str, Counted]:
    keys, found = sheet.table.keys, dict[str, Counted]()
    has_hours = any(re.fullmatch(r"(0\d|1[0-7])[0-5]\d", key) for key in keys)  # then 2000 is one too
    for key, title in zip(keys, sheet.table.header, strict=True):
        if key not in words and not (has_hours and key.isdigit()) and (one := counted_in(key, sheet.species)):
            # Someone's "Calculated" may be a flag, or a total. Weir's own is in lower case.
            found |= {} if key.endswith("calculated") and not title.islower() else {key: one}
    weak = {key for key in found if {*key.split()} & names.ALSO_UPSTREAM.keys()}
    strong = {one for key, one in found.items() if key not in weak}
    has_plain = Counted(None, "upstream") in strong
    return {key: one for key, one in found.items() if key not in weak or not (one in strong or has_plain)}


def _is_up_or_down(sheet: Sheet, at: int) -> bool:
    """And not the wind's."""
    try:
        return bool(
            [
                read_direction(row[at])
                for _, row in sheet.table.rows
                if not names.is_blank("".join(row[at : at + 1])) and row != sheet.table.header
            ]
        )
    except ValueError:
        return False


def _counts(found: dict[str, Any], sheet: Sheet) -> dict[str, Counted]:
    """Earlier years beside this one's counts are for comparison, and running totals are worked out."""
    counts = {key: one for key, one in found.items() if one}
    daily = {one for one in counts.values() if one.field != "cumulative"}
    if any(one.year is None for one in daily):
        counts = {key: one for key, one in counts.items() if one.year is None}
    elif daily:
        counts = {key: one for key, one in counts.items() if one.year}
    has_daily = {(one.species, one.year) for one in daily if one.field == "upstream"}
    if has_daily and sheet.options.cumulative != "differences":
        return {key: one for key, one in counts.items() if one in daily}
    return {
        key: one
        for key, one in counts.items()
        if one in daily
        or not (
            has_daily and (one.species is None or has_daily & {(one.species, one.year), (None, one.year)})
        )
    }
