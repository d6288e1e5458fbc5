"""What is asked of an import, and what is found while reading its files."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from weirapp.core.errors import Refused
from weirapp.core.formats import listing as listing

OFFICE_KINDS: tuple[str, ...] = (
    "goals",
    "forecasts",
    "actions",
    "permit-harvests",
    "sampling-plans",
    "ratio-changes",
)
OFFICE_KINDS += ("stock-goals", "travel-times", "post-weir-estimates", "fifty-fifty-dates")
OFFICE_KINDS += ("observer-calibrations", "index-observers", "index-goals", "length-weights")
STREAM_FILES = ("index-streams", "stream-surveys", "stream-peaks")
LAKE_FILES = ("lake-profiles", "zooplankton", "euphotic-depths")
STOCK_FILES = ("stock-shares", "scale-measurements", "age-samples", "district-catches")
KINDS = (
    *("daily-counts", "counting-periods", "outages", "season-totals", "fish-samples", "interviews"),
    *("temperatures", "paper-forms", "captures", "study-summary", "survey-counts", "redds"),
    *STOCK_FILES,
    *STREAM_FILES,
    *LAKE_FILES,
    *OFFICE_KINDS,
)
PROBLEMS_SHOWN = 20


@dataclass(frozen=True)
class Question:
    """What the user is asked when a file can be read in more than one way. Its answer is an option."""

    text: str
    choices: Mapping[str, str] = field(default_factory=dict)
    """Empty where the answer is typed, or comes from the file."""


QUESTIONS = {
    "kind": Question("What kind of file is it?"),
    "species": Question("Which species is it?"),
    "year": Question("Which year is it of?"),
    "sheets": Question("Which sheets should be read?"),
    "columns": Question("What do the columns hold?"),
    "date_order": Question(
        "Which day is 6/1?",
        {
            "month-first": "1 June: the month is first",
            "day-first": "6 January: the day is first",
            "year-first": "As in 23-06-01: the year is first",
        },
    ),
    "years": Question(
        "Which year is right, where the dates have one and the sheet or its columns are named for another?",
        {"dates": "The dates’ own", "names": "The one in the name"},
    ),
    "repeats": Question(
        "What of a date that is given twice?",
        {
            "add": "Add the counts together",
            "last": "Keep the last",
            "first": "Keep the first",
            "skip": "Leave it without a record",
        },
    ),
    "cumulative": Question(
        "Are the counts running totals?",
        {"differences": "Yes: take each day’s rise as its count", "daily": "No: they are daily counts"},
    ),
    "point": Question(
        "What is a count of 1.425?", {"thousands": "1,425 fish", "decimal": "An estimate of about 1.4 fish"}
    ),
    "digits": Question(
        "What is an age of 3, or of 3.0?",
        {"ages": "An age: 0.3, or 3.0", "codes": "The error code of an unreadable scale"},
    ),
    "damaged_tags": Question(
        "What of a tag such as 1.2E+10, whose last digits are lost?",
        {"unreadable": "Keep the fish, with its tag unreadable", "keep": "Keep the tag as it is written"},
    ),
    "temperature_unit": Question("What are the temperatures in?", {"c": "Celsius", "f": "Fahrenheit"}),
    "same_day": Question(
        "What of a day that already has other fish, parties or periods?",
        {"replace": "The file is the corrected list", "add": "The file’s are others, to be added"},
    ),
}
SAME_DAY = tuple(QUESTIONS["same_day"].choices)
DATE_ORDERS = tuple(QUESTIONS["date_order"].choices)


@dataclass(frozen=True)
class Options:
    """Those without a word here answer one of QUESTIONS."""

    kind: str | None = None
    species: str | None = None
    """For a file that does not name its species. In one that does, other species are left out."""
    year: int | None = None
    """For dates without a year. Rows of other years are left out."""
    date_order: str | None = None
    complete: bool = False
    dry_run: bool = False
    same_day: str | None = None
    study: int | None = None
    """The number of the run's study that captures or a summary belong to."""
    below_weir: str | None = None
    """The reaches that lie below the weir, with commas between them."""
    repeats: str | None = None
    cumulative: str | None = None
    point: str | None = None
    digits: str | None = None
    damaged_tags: str | None = None
    temperature_unit: str | None = None
    years: str | None = None
    logger: str | None = None
    """The name of a temperature logger."""
    sheets: Sequence[str] = ()
    columns: Mapping[str, str] = field(default_factory=dict)
    """By a column's header, or as "column 3": the name to read it under, or "" to leave it out."""


class Unclear(ValueError):
    """A problem, and the option that would settle it, if one would."""

    def __init__(self, message: str, asks: str | None = None) -> None:
        super().__init__(message)
        self.asks = asks


class BadFile(Unclear):
    """The rest of this file cannot be read."""


@dataclass
class Findings:
    """Any problem stops the import. A note tells of something left out or assumed."""

    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    asked: set[str] = field(default_factory=set)
    tables: list[dict[str, Any]] = field(default_factory=list)
    """How each sheet and its columns were understood."""

    def ask(self, option: str | None, problem: str) -> None:
        self.problems.append(problem)
        self.asked |= {option} if option else set()

    def add(self, origin: str, error: ValueError) -> None:
        self.ask(getattr(error, "asks", None), f"{origin}: {error}")

    def questions(self) -> list[dict[str, Any]]:
        sheets = {one["sheet"]: one["sheet"] for one in self.tables if one["sheet"]}
        return [
            {
                "option": option,
                "text": one.text,
                "choices": sheets if option == "sheets" else dict(one.choices),
            }
            for option, one in QUESTIONS.items()
            if option in self.asked
        ]

    def stop_if_problems(self) -> None:
        if self.problems:
            shown, more = self.problems[:PROBLEMS_SHOWN], len(self.problems) - PROBLEMS_SHOWN
            shown += [f"…and {more:,} more."] if more > 0 else []
            raise Refused(
                "\n".join(["Nothing was imported.", *shown]),
                problems=shown,
                questions=self.questions(),
                tables=self.tables,
            )


def in_rows(numbers: list[int]) -> str:
    rows = list(dict.fromkeys(numbers))
    return f"row{'s' * (len(rows) > 1)} {listing(rows)}"
