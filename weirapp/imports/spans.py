"""Reading counting periods and outages, and telling which of them a report already has."""

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from typing import Any
from uuid import NAMESPACE_OID, uuid5

from weirapp.core.formats import long_day
from weirapp.counts import fields
from weirapp.counts.document import document_of, live, period_totals, reports_with_parts
from weirapp.counts.models import Status
from weirapp.imports import names
from weirapp.imports.dates import read_time
from weirapp.imports.days import Days, Span
from weirapp.imports.findings import BadFile, Findings, listing
from weirapp.imports.rows import dated_rows, one_of, plain_values, yes_or_no
from weirapp.imports.sheet import Cells, Sheet
from weirapp.projects.models import Project
from weirapp.records.merge import Document, patched

OF_AN_OUTAGE = names.OF_A_SPAN | names.synonyms(
    id="id", kind="outage, what happened", percent="percent, %, share of the weir", removed="removed"
)
_UP_TO_ONE = re.compile(r"1|0(\.\d+)?")
IDENTITY = ("species", "kind", "start", "end")

read_outage = one_of(
    names.synonyms(submerged="submerged, flooded, under water", not_counting="not counting, not counted"),
    "submerged or not counting",
)


def holds_periods(keys: list[str]) -> bool:
    """A daily sheet may have the hours of a shift under "from" and "to"."""
    return any(names.OTHER_KINDS.get(key) == "counting periods" for key in keys)


def take_periods(sheet: Sheet, number: int, cells: Cells, row: list[Any], days: Days) -> Iterator[Any]:
    """A row's passage becomes a period for each species. Its other counts add up to the day's."""
    periods: dict[tuple[date, str], Document] = defaultdict(dict)
    for day, path, value, part in row:
        _, slug, name = path.split(".") if "." in path else ("", "", "")
        if name in fields.PASSAGE:
            periods[day, slug] |= (
                {name: periods[day, slug].get(name, 0) + _whole(name, value)} if value is not None else {}
            )
        else:
            yield day, path, value, f"{part} {number}" if name or path == "comments" else part
    shared = _times(sheet, cells) | plain_values(sheet, cells, {"method": fields.PERIOD["method"]})
    days.spans += [
        Span(day, "periods", {"species": slug, **shared, **passage}, sheet.where(number), _key(sheet, cells))
        for (day, slug), passage in periods.items()
    ]


def _whole(name: str, value: float) -> int:
    return fields.PASSAGE[name].read(value)


def read_outages(sheet: Sheet, days: Days) -> None:
    about = {key: name for key, name in names.ABOUT_THE_ROW.items() if name in ("date", "year")}
    sheet.match_columns((OF_AN_OUTAGE | about).get)
    if "kind" not in sheet.columns:
        raise BadFile("Outages need a column “outage”, saying submerged or not counting.", "columns")
    rows = list(dated_rows(sheet, "Outages"))
    shares = {cells["percent"] for *_, cells in rows if "percent" in cells}
    is_of_one = (
        bool(sheet.table.sheet and shares)
        and not sheet.table.is_own
        and all(map(_UP_TO_ONE.fullmatch, shares))
    )
    if is_of_one:
        sheet.note(f"{sheet.title('percent')} is taken to be formatted as percentages, so that 0.5 is 50%.")
    for number, day, cells in rows:
        with sheet.reading(number):
            values = _times(sheet, cells) | {"kind": sheet.value("kind", cells, read_outage)}
            values["percent"] = sheet.value(
                "percent", cells, lambda cell: fields.OUTAGE["percent"].read(cell.removesuffix("%"))
            )
            if is_of_one and values["percent"]:
                values["percent"] = round(100 * values["percent"], 6)
            if sheet.is_wanted(number, day.year, None):
                days.spans.append(Span(day, "outages", values, sheet.where(number), _key(sheet, cells)))


def _times(sheet: Sheet, cells: Cells) -> Document:
    times = {name: sheet.value(name, cells, read_time) for name in ("start", "end")}
    return times | {"removed": sheet.value("removed", cells, yes_or_no) or None}


def _key(sheet: Sheet, cells: Cells) -> str | None:
    return (
        cells["id"]
        if sheet.table.is_own and re.fullmatch(r"[\w-]{1,64}", cells.get("id", ""), re.ASCII)
        else None
    )


def add_to_days(project: Project, days: Days, same_day: str | None, findings: Findings) -> None:
    """A row is a stored period or outage if it has its id, or its species and times."""
    by_day: dict[date, list[Span]] = defaultdict(list)
    for span in days.spans:
        by_day[span.day].append(span)
    if not by_day:
        return
    species, unclear = list(project.species.all()), []
    reports = reports_with_parts(project).filter(date__range=(min(by_day), max(by_day)))
    stored = {report.date: document_of(report, species) for report in reports}
    for day, own in sorted(by_day.items()):
        document, changes = stored.get(day, {}), days.changes[day]
        others = [
            path for group in ("periods", "outages") for path in _match(own, group, document, days, same_day)
        ]
        if any(span.group == "outages" and not span.values["removed"] for span in own):
            changes.setdefault("condition", document.get("condition", Status.PARTIAL.value))
        totals = period_totals(patched(document, changes))
        typed = {path for path in totals if path in document and path not in changes}
        if same_day == "replace":
            changes |= dict.fromkeys(others, True) | dict.fromkeys(typed)
        else:
            changes |= {path: None for path in typed if document[path] == totals[path]}
            unclear += [day] * bool(same_day is None and (others or typed - changes.keys()))
        for path in changes:
            days.origins.setdefault((day, path), own[0].origin)
    if unclear:
        findings.ask(
            "same_day",
            f"{by_day[unclear[0]][0].origin}: On {listing([*map(long_day, unclear)], 3)}, the report has "
            "other periods or another total. Choose what to do on the same day: “replace” if the file is the "
            "corrected list, or “add” if its periods are others.",
        )


def _match(own: list[Span], group: str, document: Document, days: Days, same_day: str | None) -> list[str]:
    """Returns the paths that would remove the stored spans which the file's may be corrections of."""
    rows, free, is_new = [span for span in own if span.group == group], live(document, group), False
    for span in rows:
        free.pop(span.key or "", None)
    seen: dict[tuple[Any, ...], int] = defaultdict(int)
    for span in rows:
        identity = tuple(map(span.values.get, IDENTITY))
        seen[identity] += 1
        key = span.key or next(
            (key for key, one in free.items() if tuple(map(one.get, IDENTITY)) == identity), None
        )
        free.pop(key or "", None)
        key = key or uuid5(NAMESPACE_OID, repr((identity, seen[identity]))).hex[:16]
        is_new |= not any(f"{group}.{key}.{name}" in document for name in IDENTITY)
        for name, value in span.values.items():
            path = f"{group}.{key}.{name}"
            if value is not None or (name == "removed" and same_day == "replace"):
                days.changes[span.day][path], days.origins[span.day, path] = value, span.origin
    covered = {span.values.get("species") for span in rows} if is_new or same_day == "replace" else set()
    return [f"{group}.{key}.removed" for key, one in free.items() if one.get("species") in covered]
