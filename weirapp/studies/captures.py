"""Reading captures out of the database, in the form that the estimators take."""

from collections.abc import Collection
from functools import lru_cache

from django.db.models import Q, QuerySet

from estimates import tag_histories
from weirapp.core.bulk import plain_rows
from weirapp.studies.models import Capture, Design, Event, Study

COLUMNS = (
    *("date", "event", "tag", "colour", "new_tag", "new_colour", "tag_problem", "tagged_by"),
    *("marks_seen", "marks_given", "sex", "length_mm", "fate", "fish", "key"),
)


@lru_cache(maxsize=1024)
def marks_in(text: str) -> frozenset[str]:
    """Punches and clips are listed with commas between them, in any case."""
    return frozenset(filter(None, (" ".join(part.casefold().split()) for part in text.split(","))))


def as_capture(row: tuple, marked_by: str) -> tag_histories.Capture:
    """`row` has the values of COLUMNS."""
    *first, by, seen, given, sex, length, fate, fish, key = row
    foreign = bool(by) and by.casefold() != marked_by.casefold()
    return tag_histories.Capture._make(
        (*first, foreign, marks_in(seen), marks_in(given), sex, length, not fate, fish, key)
    )


def read_captures(captures: QuerySet[Capture], marked_by: str) -> list[tag_histories.Capture]:
    return [as_capture(row, marked_by) for row in plain_rows(captures.values_list(*COLUMNS))]


def opening_events(study: Study, events: Collection[Event]) -> set[int]:
    """Those in which a fish is marked, whatever tag it comes with."""
    if study.design == Design.OPEN:
        return {min((one.number for one in events), default=1)}
    return {one.number for one in events if one.role == Event.Role.MARK}


def spellings(numbers: Collection[str]) -> set[str]:
    """Tags match in any case. Listing the usual ones lets the database use its index."""
    return {form for number in numbers if number for form in (number, number.upper(), number.lower())}


def with_tags(captures: QuerySet[Capture], numbers: Collection[str]) -> QuerySet[Capture]:
    forms = spellings(numbers)
    return captures.filter(Q(tag__in=forms) | Q(new_tag__in=forms), removed=False)
