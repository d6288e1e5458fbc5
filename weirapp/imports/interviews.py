"""Reading tables of one row for each fishing party."""

from typing import Any

from weirapp.imports import names
from weirapp.imports.findings import BadFile
from weirapp.imports.matching import Read
from weirapp.imports.rows import dated_rows, one_of, own_id, plain_values, yes_or_no
from weirapp.imports.sheet import Cells, Sheet
from weirapp.interviews.models import Gear, Place
from weirapp.interviews.party import CATCH, FIELDS
from weirapp.records.merge import Document

COLUMNS = names.synonyms(
    id="id",
    date="interview date",
    gear="gear, gear type",
    place="place, area, above or below, above below",
    above="above weir, above the weir",
    interviewed="interview, interviewed",
    missed="missed, missed interview",
    people="people, anglers, party size, persons, fishers, rods",
    hours="hours, hours fished, time fished, hrs",
    interviewer="interviewer",
    comments="comments, comment, notes, remarks",
    removed="removed",
)
OF_A_CATCH = names.synonyms(kept="kept, harvest, harvested, retained", released="released, release, rel")
GEARS = names.synonyms(
    rod="rod, rod and reel, rod reel, sport, hook and line, rods",
    dipnet="dipnet, dip net",
    gillnet="gillnet, gill net, set net, setnet, drift net, set gillnet, drift gillnet",
    seine="seine, beach seine, purse seine",
    fish_wheel="fish wheel, fishwheel",
    spear="spear, gaff, spear or gaff",
    other="other, other gear",
)
PLAIN = {name: FIELDS[name] for name in ("people", "hours", "interviewer", "comments")}

read_gear = one_of(GEARS, f"one of the gears: {', '.join(Gear.values)}")
read_place = one_of(
    names.synonyms(
        above="above, above weir, above the weir, upstream",
        below="below, below weir, below the weir, downstream, marine",
    ),
    "above or below the weir",
)


def holds_interviews(keys: list[str]) -> bool:
    return any(COLUMNS.get(key) == "gear" for key in keys)


def read_interviews(sheet: Sheet) -> list[Read]:
    """A party is taken whole, whichever species the import names, as a blank would read as none kept."""
    _match_columns(sheet)
    found = []
    assumed = {} if sheet.columns.keys() & {"place", "above"} else {"place": Place.BELOW.value}
    for number, day, cells in dated_rows(sheet, "Interviews"):
        with sheet.reading(number):
            if not cells.keys() - {"date", "year"}:
                sheet.left_out["only a date, which is no party"].append(number)
            elif sheet.is_wanted(number, day.year, None):
                document = {"date": day.isoformat(), **_party(sheet, cells)}
                found.append(Read(document, sheet.table.name, sheet.where(number), own_id(cells), assumed))
    if found and assumed:
        sheet.note(
            "It has no “place” column, so new parties are taken as below the weir, "
            "and leave the escapement alone."
        )
    return found


def _match_columns(sheet: Sheet) -> None:
    def meaning_of(key: str) -> Any:
        if key in OF_A_CATCH:
            if not sheet.options.species:
                raise BadFile(
                    f"It does not say which species “{key}” is. Give the species with the import.", "species"
                )
            return sheet.options.species, OF_A_CATCH[key]
        if names.ABOUT_THE_ROW.get(key) in ("species", "species_code"):
            raise BadFile(
                "Interviews have one row for each party, and columns such as “coho” and “coho released”."
            )
        about = names.ABOUT_THE_ROW.get(key)
        return (
            COLUMNS.get(key)
            or (about in ("date", "year") and about)
            or sheet.species.in_header(key, OF_A_CATCH)
        )

    sheet.match_columns(meaning_of)
    if "gear" not in sheet.columns:
        raise BadFile("Interviews need a gear column.", "columns")


def _party(sheet: Sheet, cells: Cells) -> Document:
    catches = plain_values(sheet, cells, {one: CATCH[one[1]] for one in cells if isinstance(one, tuple)})
    values = plain_values(sheet, cells, PLAIN)
    missed = sheet.value("missed", cells, yes_or_no) or sheet.value("interviewed", cells, yes_or_no) is False
    if not (catches or "hours" in cells or cells.keys() & {"missed", "interviewed"}):
        raise ValueError(
            "It has no catch and no hours. Enter 0 if it kept nothing, or say that it was missed."
        )
    above = sheet.value("above", cells, yes_or_no)
    values |= {
        "gear": sheet.value("gear", cells, read_gear),
        "place": sheet.value("place", cells, read_place) if above is None else "above" if above else "below",
        "missed": missed or None,
        "removed": sheet.value("removed", cells, yes_or_no) or None,
        **{f"catches.{column[0]}.{column[1]}": fish for column, fish in catches.items()},
    }
    return {name: value for name, value in values.items() if value is not None}
