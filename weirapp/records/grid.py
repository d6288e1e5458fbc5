"""A form that holds many field records of one day, a line each. It is saved whole or not at all."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urlencode
from uuid import UUID, uuid4

from django.contrib import messages
from django.http import HttpRequest, QueryDict

from weirapp.core.errors import Refused
from weirapp.core.fields import Measure
from weirapp.core.formats import plural
from weirapp.projects.models import Project
from weirapp.records.desk_kinds import DeskKind
from weirapp.records.field_write import RecordsRefused, write_records
from weirapp.records.history import Author, rewound
from weirapp.records.merge import Document, merge, patched
from weirapp.records.write import writing

NOT_SAVED = "Nothing was saved. See the lines marked below."


def _typed(value: Any) -> str:
    return f"{value:.10g}" if isinstance(value, float) else "" if value is None else str(value)


@dataclass
class Line:
    typed: dict[str, str]
    key: str = field(default_factory=lambda: str(uuid4()))
    """Made with the page, so that sending it twice adds nothing twice."""
    version: int = 0
    """Of the record as the page showed it."""
    problems: dict[str, str] = field(default_factory=dict)


@dataclass
class Grid:
    project: Project
    kind: DeskKind
    fixed: Document
    """What all its records share, such as the date and the station."""
    columns: tuple[str, ...]
    """The first tells the lines apart."""
    measured: tuple[str, ...]
    """A line with nothing in these is no record."""
    common: dict[str, str] = field(default_factory=dict)
    """Fields that are typed once for all the lines, and what they hold."""
    enough: dict[str, str] = field(default_factory=dict)
    """Values that make a line a record, though nothing is measured."""
    movable: tuple[str, ...] = ()
    """Those of the fixed fields that can be corrected, for all its records at once."""
    moved: dict[str, str] = field(default_factory=dict)
    lines: list[Line] = field(default_factory=list)
    error: str = ""
    _was: dict[str, str] = field(default_factory=dict)

    def common_boxes(self) -> list[tuple[str, str, str, str]]:
        """Each one's name and label, what it holds, and what the page first showed."""
        fields = self.kind.layout.fields
        labels = {
            name: f"{one.label} ({one.unit})" if isinstance(one, Measure) else one.label
            for name, one in fields.items()
        }
        return [
            (name, labels[name], typed, self._was.get(name, typed)) for name, typed in self.common.items()
        ]

    def movable_boxes(self) -> list[tuple[str, str, str]]:
        fields = self.kind.layout.fields
        return [(name, fields[name].label, str((self.fixed | self.moved)[name])) for name in self.movable]

    def address(self, request: HttpRequest) -> str:
        """Its own, once it is saved."""
        return f"{request.path}?{urlencode(request.GET.dict() | self.moved)}"

    def _stored(self) -> dict[str, tuple[int, Document]]:
        """Removed ones too."""
        rows = self.kind.rows(self.project).filter(date=self.fixed["date"])
        found = {row.key: (row.version, self.kind.document(row)) for row in rows}
        return {
            key: (version, one)
            for key, (version, one) in found.items()
            if all(
                _typed(one.get(name)).casefold() == _typed(own).casefold() for name, own in self.fixed.items()
            )
        }

    def _is_one(self, values: Mapping[str, Any]) -> bool:
        said = any(values.get(name) == value for name, value in self.enough.items())
        return said or any(_typed(values.get(name)) for name in self.measured)

    def show(self, usual: Iterable[Mapping[str, str]], order: Callable[[str], Any]) -> None:
        """What is stored, and each of the `usual` lines that is not. `order` is given the first column."""
        first, stored = self.columns[0], self._stored().items()
        live = {
            key: (version, one)
            for key, (version, one) in stored
            if self._is_one(one) and not one.get("removed")
        }
        self.lines = [
            Line({name: _typed(one.get(name)) for name in self.columns}, key, version)
            for key, (version, one) in live.items()
        ]
        have = {line.typed[first].casefold() for line in self.lines}
        blank = dict.fromkeys(self.columns, "")
        self.lines += [Line(blank | dict(one)) for one in usual if one[first].casefold() not in have]
        self.lines.sort(key=lambda line: order(line.typed[first]))
        for name in self.common:
            self.common[name] = next(
                filter(None, (_typed(one.get(name)) for _, one in live.values())), self.common[name]
            )

    def take(self, request: HttpRequest, author: Author) -> bool:
        """Whether it was saved. If not, it holds what was typed, with the problems."""
        posted: QueryDict = request.POST
        self._was = {name: posted.get(f"was-{name}", "") for name in self.common}
        self.common = {name: posted.get(name, "").strip() for name in self.common}
        self.moved = {
            name: typed
            for name in self.movable
            if (typed := posted.get(name, "").strip()) and typed != self.fixed[name]
        }
        retyped = {name for name, typed in self.common.items() if typed != self._was[name]}
        try:
            self._read_lines(posted)
            self._values(whole := Line({}), self.moved)
            if whole.problems:
                raise Refused(fields=whole.problems)
            with writing(self.project):
                changes, meant = self._changes(retyped, author)
                if any(line.problems for line in self.lines):
                    raise Refused(NOT_SAVED)
                write_records(self.project, self.kind, changes, author)
        except RecordsRefused as refusal:
            for line in self.lines:
                line.problems = dict(refusal.by_key.get(line.key, {}))
            self.error = NOT_SAVED
        except Refused as refusal:
            self.error = refusal.detail
        else:
            messages.success(request, f"Saved {plural(len(changes), 'line')}.")
            for key, document in meant.items():
                for oddity in (self.kind.oddities if self.moved else self.kind.own_oddities)(
                    self.project, key, document
                ):
                    messages.warning(request, oddity.message)
        return not self.error

    def _read_lines(self, posted: QueryDict) -> None:
        self.lines = []
        with suppress(ValueError):
            for stamp, *cells in zip(*map(posted.getlist, ("line", *self.columns)), strict=True):
                key, version = stamp.split(":")
                typed = dict(zip(self.columns, map(str.strip, cells), strict=True))
                self.lines.append(Line(typed, str(UUID(key)), int(version[:9])))
            return
        raise Refused("The form did not arrive whole, so nothing was saved. Go back and save it again.")

    def _changes(self, retyped: set[str], author: Author) -> tuple[dict[str, Document], dict[str, Document]]:
        """By id: the edits, and the live records that they would make."""
        stored, changes, meant = self._stored(), {}, dict[str, Document]()
        by_mark = {self.kind.mark(one): key for key, (_, one) in stored.items() if not one.get("removed")}
        on_page, marks = {line.key for line in self.lines}, set[object]()
        elsewhere = {
            *self.kind.rows(self.project).filter(key__in=on_page).order_by().values_list("key", flat=True)
        } - stored.keys()
        for line in self.lines:
            is_blank = not self._is_one(line.typed)
            if is_blank and not line.version:
                continue
            own = stored.get(line.key, (0, {}))[1]
            common = {  # a record that differs from the others keeps its own
                name: one
                for name, one in self.common.items()
                if not line.version or (name in retyped and _typed(own.get(name)) in ("", self._was[name]))
            }
            values = {"removed": True} if is_blank else self._values(line, line.typed | common | self.moved)
            if line.key in elsewhere or (line.version and line.key not in stored):
                line.key, line.version = str(uuid4()), 0
                line.problems[self.columns[0]] = (
                    "Someone has since moved this record. Save again to add it here."
                )
            if line.problems:
                continue
            mark = self.kind.mark(patched(self.fixed, values))
            if line.key not in stored and (twin := by_mark.get(mark)) and twin not in on_page:
                line.key = twin
            current = stored.get(line.key, (0, {}))[1]
            edits = self._edits(line, values, *stored[line.key]) if current else self.fixed | values
            after = patched(current, edits)
            if (
                not after.get("removed")
                and not self.moved
                and self.kind.mark(after) != (current and self.kind.mark(current))
            ):
                if mark in marks or (mark in by_mark and not current):
                    line.problems[self.columns[0]] = "Another line is for the same."
                marks.add(mark)
            if after != current and not line.problems:
                line.problems = self.kind.refusals(self.project, author, current, after)
                changes[line.key] = edits
                meant |= {} if after.get("removed") else {line.key: after}
        return changes, meant

    def _values(self, line: Line, typed: Mapping[str, str]) -> Document:
        values = {}
        for name, text in typed.items():
            try:
                values[name] = self.kind.layout.fields[name].read(text)
            except ValueError as error:
                line.problems[name] = f"{self.kind.layout.fields[name].label}: {error}"
        return values

    def _edits(self, line: Line, values: Document, version: int, current: Document) -> Document:
        """An old page cannot undo what was entered since, unless it is saved again."""
        base = current
        if version != line.version:
            base = rewound(current, self.project, self.kind.name, line.key, line.version)
        edits, clashes = merge(base, current, values)
        is_changed = patched(base, values) != base
        if is_changed and base != current and (current.get("removed") or "removed" in values):
            clashes |= set() if current.get("removed") and "removed" in values else {"removed"}
        if clashes:
            fields = self.kind.layout.fields
            now = ", ".join(
                f"{fields[name].label.lower()} {_typed(current[name])}"
                for name in self.measured
                if name in current
            )
            did = "removed this" if current.get("removed") else f"saved {now}"
            for name in (name for name in self.columns if name in values and values[name] == base.get(name)):
                line.typed[name] = _typed(current.get(name))
            line.problems[self.columns[0]] = f"Someone has since {did}. Save again to replace that."
            line.key, line.version = (str(uuid4()), 0) if current.get("removed") else (line.key, version)
        return edits
