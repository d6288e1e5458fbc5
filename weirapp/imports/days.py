"""What all the files of one import say of each day, and what becomes of a value that is given twice."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from weirapp.core.formats import long_day
from weirapp.core.numbers import quoted
from weirapp.counts.document import with_totals
from weirapp.imports.findings import Unclear
from weirapp.imports.sites import Sites
from weirapp.records.merge import Document, entries, patched

SKIPPED = object()
SETTLED = {
    "add": "A count that is given twice is added up, and of any other value the last is kept",
    "last": "Of a value that is given twice, the last is kept",
    "first": "Of a value that is given twice, the first is kept",
    "skip": "A value that is given twice is left out",
}


class Span(NamedTuple):
    """A counting period or an outage."""

    day: date
    group: str
    values: Document
    origin: str
    key: str | None = None


def settled(day: date, path: str, earlier: tuple[Any, str], value: Any, repeats: str | None) -> Any:
    """`earlier` is the value first read, and where."""
    was, where = earlier
    if repeats is None:
        raise Unclear(
            f"{long_day(day)} is given twice: {_shown(value)} here, and {_shown(was)} in {where}. "
            "Keep the right one, or choose for repeats: add, last, first or skip.",
            "repeats",
        )
    if repeats == "skip" or was is SKIPPED:
        return SKIPPED
    if repeats == "add" and path.startswith("counts.") and None not in (was, value):
        return was + value
    return was if repeats == "first" else value


def _shown(value: Any) -> str:
    return "an estimate" if value is None else quoted(f"{value:.10g}" if isinstance(value, float) else value)


@dataclass
class Days:
    changes: dict[date, Document] = field(default_factory=lambda: defaultdict(dict))
    origins: dict[tuple[date, str], str] = field(default_factory=dict)
    """Where each value was read."""
    sites: Sites = field(default_factory=Sites)
    spans: list[Span] = field(default_factory=list)
    sheets: dict[tuple[str, str], dict[tuple[date, str], Any]] = field(default_factory=dict)
    """Each workbook sheet's own values, by its file and name."""

    def add(self, day: date, path: str, value: Any, origin: str, repeats: str | None = None) -> bool:
        """False when the same value was already read."""
        if (day, path) not in self.origins:
            self.changes[day][path], self.origins[day, path] = value, origin
            return True
        if (earlier := self.changes[day].get(path, SKIPPED)) == value:
            return False
        self.changes[day][path] = settled(day, path, (earlier, self.origins[day, path]), value, repeats)
        if self.changes[day][path] is SKIPPED:
            del self.changes[day][path]
        return True

    def origin(self, day: date, path: str) -> str:
        return self.origins.get((day, path)) or self.origins[day, next(iter(self.changes[day]))]

    def runs(self) -> list[dict[str, Any]]:
        """Each run's days and its total, to check against the files' own. `estimated` is part of it."""
        found: dict[tuple[int, str], dict[str, Any]] = defaultdict(lambda: defaultdict(int))
        for day, document in self.changes.items():
            for slug, count in entries(with_totals(patched({}, document)), "counts").items():
                if count.keys() & {"upstream", "calculated"}:
                    run = found[day.year, slug]
                    run["days"] += 1
                    run["total"] += count.get("upstream", 0) + count.get("calculated", 0)
                    run["estimated"] += count.get("calculated", 0)
        return [
            {"year": year, "species": slug, "days": run["days"], "total": round(run["total"])}
            | ({"estimated": round(run["estimated"])} if run["estimated"] else {})
            for (year, slug), run in sorted(found.items())
        ]
