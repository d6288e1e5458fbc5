"""Telling from a header what kind of table it heads."""

from weirapp.imports import (
    captures,
    fish,
    headers,
    interviews,
    lakes,
    names,
    office,
    spans,
    surveys,
    temperatures,
)
from weirapp.imports.captures import holds_captures
from weirapp.imports.day_columns import counted_in
from weirapp.imports.stocks import files as stock_files
from weirapp.imports.streams import columns as stream_columns
from weirapp.imports.study_summaries import holds_summary
from weirapp.imports.table import Table

_WORDS = {
    "percent",
    *(*names.ABOUT_THE_ROW, *names.OF_THE_DAY, *names.OF_A_SEASON, *names.OF_A_COUNT, *names.OTHER_KINDS),
    *(*fish.COLUMNS, *interviews.COLUMNS, *captures.COLUMNS, *surveys.OF_A_COUNT, *surveys.OF_A_REDD),
}


def is_known(key: str, species: names.SpeciesNames, *, has_gear: bool) -> bool:
    """Whether any kind of table has a column of this name."""
    return bool(key) and bool(
        key in _WORDS
        or counted_in(key, species)
        or fish.length_in(key)
        or (has_gear and species.in_header(key, interviews.OF_A_CATCH))
        or temperatures.meaning_of(key)
    )


def is_other_header(keys: list[str]) -> bool:
    return bool(
        study_kind(keys)
        or office.kind_of(keys)
        or temperatures.has_columns(keys)
        or headers.has_days(keys)
        or stock_files.kind_of(keys)
        or stream_columns.kind_of(keys)
    )


def stream_or_lake_kind(table: Table, species: names.SpeciesNames) -> str | None:
    """Fish, redds, reaches and a weir's counts can name a stream or a depth too, and stay what they are."""
    keys = table.keys
    if (
        any((one := counted_in(key, species)) and one.species for key in keys)
        or any(
            surveys.OF_A_REDD.get(key) in ("reach", "redd") or fish.COLUMNS.get(key) == "sex" for key in keys
        )
        or {"gear", "escapement"} & {*keys}
    ):
        return None
    return stream_columns.kind_of(keys) or lakes.kind_of(keys, table)


def countless_kind(table: Table, species: names.SpeciesNames) -> str | None:
    """The kinds that a table is of only if it has no counts or totals."""
    keys = table.keys
    counts = [one for key in keys if (one := counted_in(key, species)) and not temperatures.meaning_of(key)]
    if counts or plain_kind(keys) in ("season-totals", "fish-samples", "interviews") or study_kind(keys):
        return None
    if "outage" in keys and {*map(names.OF_THE_DAY.get, keys)} <= {None, "comments"}:
        return "outages"
    return "temperatures" if temperatures.holds_readings(table) else office.kind_of(keys)


def plain_kind(keys: list[str]) -> str | None:
    about = {names.ABOUT_THE_ROW.get(key) for key in keys}
    dated = "date" in about or any(
        "date" in (fish.COLUMNS.get(key), interviews.COLUMNS.get(key)) for key in keys
    )
    if dated and fish.holds_fish(keys):
        return "fish-samples"
    if dated and interviews.holds_interviews(keys):
        return "interviews"
    if "date" in about:
        return "counting-periods" if spans.holds_periods(keys) else "daily-counts"
    has_total = any(names.OF_A_SEASON.get(key) == "published_total" for key in keys)
    is_by_year = "year" in about and not {"month", "day", "week"} & set(keys)
    return "season-totals" if is_by_year and has_total else None


def study_kind(keys: list[str]) -> str | None:
    tests = {
        "captures": holds_captures,
        "redds": surveys.holds_redds,
        "survey-counts": surveys.holds_counts,
        "study-summary": holds_summary,
    }
    return next((kind for kind, holds in tests.items() if holds(keys)), None)
