"""Reading a temperature logger's file, and writing its readings a day at a time."""

import re
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from statistics import median
from typing import Any
from uuid import uuid4

from weirapp.core.formats import plural
from weirapp.core.numbers import quoted, read_number
from weirapp.imports import names
from weirapp.imports.dates import read_time, time_in
from weirapp.imports.days import SETTLED, SKIPPED, settled
from weirapp.imports.field_records import write_changes
from weirapp.imports.findings import BadFile, Findings
from weirapp.imports.rows import dated_rows, plain_values
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.table import Table
from weirapp.loggers.day import FIELDS, LOGGER_DAY, READING, path_of
from weirapp.projects.models import Project
from weirapp.records.history import Author

COLUMNS = names.synonyms(
    time="time, hour, time of day, sample time",
    half="am pm",
    logger="logger, logger id, serial, serial number, sensor",
)
SURELY_CELSIUS = 30
_STAMP = re.compile(r"(date ?time|time ?stamp|date and time)\b.*")
_TEMPERATURE = re.compile(
    r"(ch \d )?(water |stream )?temp(erature)?"
    r"( ?(deg(rees)? ?)?(?P<unit>[cf])(elsius|ahrenheit)?)?( lgr .*| \d+)?"
)
_OFFSET = re.compile(r"(?:GMT|UTC) ?(?:([+−–-]) ?(\d\d?):?(\d\d)?)?|\b(AK[SD]T)\b")


@dataclass
class Readings:
    by_day: dict[tuple[str, date], dict[str, tuple[Any, str]]] = field(
        default_factory=lambda: defaultdict(dict)
    )
    """By logger and day, then by time as HHMM: the temperature, and where it was read."""


def meaning_of(key: str) -> str | None:
    if _STAMP.fullmatch(key) or names.ABOUT_THE_ROW.get(key) == "date":
        return "date"
    if _TEMPERATURE.fullmatch(key):
        return "temp_c"
    return (
        "time"
        if re.fullmatch(r"time (gmt|utc|ak[sd]t)\b.*", key)
        else COLUMNS.get(key) or {"year": "year"}.get(key)
    )


def has_columns(keys: list[str]) -> bool:
    return {"date", "temp_c"} <= {*map(meaning_of, keys)}


def holds_readings(table: Table) -> bool:
    """A table with one temperature a day is of daily reports, whether or not it has a time."""
    meanings = [*map(meaning_of, table.keys)]
    if not has_columns(table.keys) or any(map(_STAMP.fullmatch, table.keys)) or "logger" in meanings:
        return has_columns(table.keys)
    at = meanings.index("date")
    cells = [row[at] for _, row in table.rows[:200] if row[at:]]
    days = {re.split(r"[ T]\d\d?:|(?<=^\d{5})[.,]", cell)[0] for cell in cells}
    is_daily = table.keys[meanings.index("temp_c")] in names.OF_THE_DAY and len(days) > len(cells) / 2
    return not is_daily and ("time" in meanings or len(days) < len({*cells}))


def read_temperatures(sheet: Sheet, project: Project, found: Readings) -> None:
    sheet.match_columns(meaning_of)
    if "temp_c" not in sheet.columns:
        raise BadFile("A logger’s readings need a column “temp_c” or “temp_f”.", "columns")
    rows = list(dated_rows(sheet, "A logger’s readings"))
    is_fahrenheit, stated, usual = _is_fahrenheit(sheet, rows), _offset_in_header(sheet), _logger(sheet)
    for number, day, cells in rows:
        try:
            if "temp_c" not in cells:
                sheet.left_out["no temperature"].append(number)
                continue
            day, clock = _at_the_site(sheet, day, cells, stated, project)
            reading = sheet.value("temp_c", cells, _fahrenheit if is_fahrenheit else _celsius)
            logger = plain_values(sheet, cells, {"logger": FIELDS["logger"]}).get("logger", usual)
            if sheet.is_wanted(number, day.year, None):
                _keep(sheet, number, found.by_day[logger, day], day, clock, reading)
        except ValueError as error:
            sheet.findings.add(sheet.where(number), error)


def _keep(sheet: Sheet, number: int, own: dict[str, Any], day: date, clock: str, reading: float) -> None:
    if clock not in own:
        own[clock] = reading, sheet.where(number)
    elif own[clock][0] == reading:
        sheet.left_out["a reading already read"].append(number)
    else:
        own[clock] = settled(day, clock, own[clock], reading, sheet.options.repeats), sheet.where(number)
        sheet.remarks[SETTLED[sheet.options.repeats or ""]].append(number)


def _celsius(cell: str) -> float:
    return READING["temp_c"].read(_degrees(cell))


def _fahrenheit(cell: str) -> float:
    return READING["temp_c"].read(round((_degrees(cell) - 32) / 1.8, 3))


def _degrees(cell: str) -> float:
    """No water is thousands of degrees, so a comma is always a decimal one."""
    return read_number(cell.replace(",", "."))


def _is_fahrenheit(sheet: Sheet, rows: list[tuple[int, date, Cells]]) -> bool:
    named = _TEMPERATURE.fullmatch(sheet.table.keys[sheet.columns["temp_c"]])
    if not (unit := sheet.options.temperature_unit or (named and named["unit"])):
        numbers = []
        for *_, cells in rows[:: len(rows) // 1000 + 1]:
            with suppress(ValueError):  # said when its row is read
                numbers.append(_degrees(cells.get("temp_c", "")))
        if numbers and median(numbers) >= SURELY_CELSIUS:
            raise BadFile(
                f"{sheet.title('temp_c')} has no unit, and readings such as {median(numbers):g} from row "
                f"{rows[0][0]} on may be Fahrenheit. Choose the temperature unit: c or f.",
                "temperature_unit",
            )
        sheet.note(f"{sheet.title('temp_c')} has no unit, and is taken to be in °C.")
    elif unit == "f":
        sheet.note("Its temperatures are converted from °F to °C.")
    return unit == "f"


def _logger(sheet: Sheet) -> str:
    serial = re.search(r"LGR S/N: ?(\w{1,40})", sheet.table.header[sheet.columns["temp_c"]])
    if serial and not sheet.options.logger:
        sheet.note(f"The logger is named {quoted(serial[1])}, after its serial number.")
    try:
        return FIELDS["logger"].read(sheet.options.logger) or (serial[1] if serial else "")
    except ValueError as error:
        raise BadFile(f"The logger’s name: {error}") from error


def _offset_in_header(sheet: Sheet) -> int | None:
    titles = " ".join(
        sheet.table.header[sheet.columns[name]] for name in sheet.columns.keys() & {"date", "time"}
    )
    if not (found := _OFFSET.search(titles)):
        return None
    sheet.note(f"Its times are in {found[0].strip()}, and are stored in the site’s summer time.")
    if found[4]:
        return -60 * (9 if found[4] == "AKST" else 8)
    return (1 if found[1] == "+" else -1) * (60 * int(found[2]) + int(found[3] or 0)) if found[1] else 0


def _at_the_site(
    sheet: Sheet, day: date, cells: Cells, stated: int | None, project: Project
) -> tuple[date, str]:
    """A logger's clock does not change with the seasons, so neither does the one that it is stored in."""
    clock, offset = time_in(cells["date"])
    if given := cells.get("time"):
        given = f"{given}{':00' * (given.isdigit() and len(given) < 3)} {cells.get('half', '')}".strip()
        clock = sheet.value("time", {"time": given}, read_time)
    elif "time" in sheet.columns and not clock:
        raise ValueError("It has no time.")
    day += timedelta(days=bool(re.search(r"(^|[ T])24:?00", given or cells["date"])))
    clock, offset = clock or "00:00", stated if offset is None else offset  # a sheet shows midnight as a date
    if offset is None:
        return day, clock.replace(":", "")
    summer = datetime(day.year, 7, 1, tzinfo=project.zone).utcoffset() or timedelta()
    local = datetime.combine(day, time.fromisoformat(clock)) + summer - timedelta(minutes=offset)
    return local.date(), f"{local.hour:02}{local.minute:02}"


def write_temperatures(
    project: Project, found: Readings, author: Author, findings: Findings
) -> tuple[dict[str, Any], list[dict[str, Any]]]:
    """What happened to the loggers' days, and what the files hold for each season."""
    days = [day for _, day in found.by_day]
    stored = project.logger_days.filter(date__range=(min(days), max(days))).order_by("-removed", "pk")
    records = {(one.logger, one.date): one for one in stored}
    changes, origins, seasons, revived = {}, {}, defaultdict(list), set()
    for (logger, day), own in found.by_day.items():
        readings = {path_of(clock): value for clock, (value, _) in own.items() if value is not SKIPPED}
        record = records.get((logger, day))
        key = record.key if record else str(uuid4())
        changes[key] = {"date": day.isoformat(), "logger": logger or None, **readings}
        if record and record.removed:
            changes[key] = dict.fromkeys(LOGGER_DAY.document(record)) | changes[key]
            revived.add(key)
        origins[key] = next(iter(own.values()))[1]
        seasons[day.year, logger].append(len(readings))
    held = [
        {
            "year": year,
            "readings": sum(sizes),
            "text": f"{year}{f', logger {logger}' * bool(logger)}: {plural(sum(sizes), 'reading')} "
            f"on {plural(len(sizes), 'day')}",
            "page": "logger-days",
        }
        for (year, logger), sizes in sorted(seasons.items())
    ]
    counts = write_changes(project, LOGGER_DAY, changes, origins, author, findings, revived)
    return {"kind": LOGGER_DAY.name, **counts, "removed": 0}, held
