"""What is asked of an import, and what is found while reading its files."""

from dataclasses import dataclass, field

from weirapp.core.errors import Refused

KINDS = (
    *("daily-counts", "season-totals", "fish-samples", "interviews", "paper-forms"),
    *("captures", "study-summary", "survey-counts", "redds"),
)
SAME_DAY = ("replace", "add")
DATE_ORDERS = ("month-first", "day-first")
PROBLEMS_SHOWN = 20


@dataclass(frozen=True)
class Options:
    kind: str | None = None
    species: str | None = None
    """For a file that does not name its species. In one that does, other species are left out."""
    year: int | None = None
    """For dates without a year. Rows of other years are left out."""
    date_order: str | None = None
    complete: bool = False
    dry_run: bool = False
    same_day: str | None = None
    """For a day on which the file and the database each have fish or parties that the other lacks."""
    study: int | None = None
    """The number of the run's study that captures or a summary belong to."""
    below_weir: str | None = None
    """The reaches that lie below the weir, with commas between them."""


class BadFile(ValueError):
    """The rest of this file cannot be read."""


@dataclass
class Findings:
    """Any problem stops the import. A note tells of something left out or assumed."""

    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def stop_if_problems(self) -> None:
        if self.problems:
            shown, more = self.problems[:PROBLEMS_SHOWN], len(self.problems) - PROBLEMS_SHOWN
            shown += [f"…and {more:,} more."] if more > 0 else []
            raise Refused("\n".join(["Nothing was imported.", *shown]), problems=shown)


def listing(items: list[str] | list[int], most: int = 8) -> str:
    rest = len(items) - most
    return ", ".join(map(str, items[:most])) + (f" and {rest:,} more" if rest > 0 else "")
