"""A logger's day as a field record. Each reading is a field, so two downloads can share a day."""

import re
from datetime import date
from typing import Any

from django.db.models import QuerySet

from weirapp.core.bulk import Row
from weirapp.core.fields import Field, Measure, Text
from weirapp.core.formats import long_day
from weirapp.core.numbers import quoted
from weirapp.loggers.models import LoggerDay
from weirapp.projects.models import Project
from weirapp.projects.record import Scope
from weirapp.records.kinds import CLOSING, DATE, READ_ONLY, Kind, Listed, register
from weirapp.records.merge import Document, entries
from weirapp.records.payload import Layout
from weirapp.records.submissions import Oddity

FIELDS: dict[str, Field] = {**DATE, "logger": Text("Logger", 60), **CLOSING}
# A logger keeps recording in the air, before it goes in and after it comes out.
READING: dict[str, Field] = {"temp_c": Measure("Temperature", -40, 60, "°C")}
_TIME = re.compile(r"([01]\d|2[0-3])[0-5]\d", re.ASCII)


def path_of(time: str) -> str:
    """`time` is HHMM."""
    return f"readings.{time}.temp_c"


def readings_of(document: Document) -> dict[str, float]:
    return {time: one["temp_c"] for time, one in sorted(entries(document, "readings").items())}


class LoggerDayKind(Kind):
    name = "logger day"
    model = LoggerDay
    layout = Layout("logger day", FIELDS, READ_ONLY, {"readings": READING})
    page = "temperatures"
    on_devices = False

    def rows(self, project: Project) -> QuerySet[Any]:
        return project.logger_days.all()

    def document(self, row: Any) -> Document:
        return super().document(row) | {path_of(time): value for time, value in row.readings.items()}

    def columns(self, document: Document, species: Listed) -> Row:
        return {**super().columns(document, species), "readings": readings_of(document)}

    def worked_out(self, document: Document) -> dict[str, Any]:
        return {"readings": [{"id": time, "temp_c": value} for time, value in readings_of(document).items()]}

    def impossibilities(self, document: Document, species: Listed) -> dict[str, str]:
        if odd := [time for time in readings_of(document) if not _TIME.fullmatch(time)]:
            return {"readings": f"A reading’s id is its time, from 0000 to 2359, and not {quoted(odd[0])}."}
        return {}

    def oddities(self, project: Project, key: str, document: Document) -> list[Oddity]:
        same = project.logger_days.filter(
            date=document["date"], logger=document.get("logger", ""), removed=False
        )
        taken = {
            time for readings in same.exclude(key=key).values_list("readings", flat=True) for time in readings
        }
        if document.get("removed") or not (twice := sorted(taken & readings_of(document).keys())):
            return []
        message = (
            f"This logger already has a reading at {twice[0][:2]}:{twice[0][2:]}. The later record stands."
        )
        return [Oddity(f"twice:readings:{twice[0]}", path_of(twice[0]), message)]

    def scopes(self, document: Document) -> set[Scope]:
        return {Scope(self.name, int(document["date"][:4]))}

    def label(self, document: Document, species: Listed) -> str:
        named = f" {document['logger']}" if "logger" in document else ""
        return f"Logger{named} on {long_day(date.fromisoformat(document['date']))}"

    def label_of(self, path: str, names: Any) -> str:
        time = path.partition(".")[2]
        return f"Temperature at {time[:2]}:{time[2:4]}" if time else super().label_of(path, names)


LOGGER_DAY = LoggerDayKind()
register(LOGGER_DAY)
