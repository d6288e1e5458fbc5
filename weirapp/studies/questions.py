"""What does not add up in a study's tags, in words, and the answers that settle it."""

from collections.abc import Collection, Iterable
from datetime import date
from typing import Any

from estimates.tag_histories import Capture, Question
from weirapp.core.formats import day_month
from weirapp.records.merge import Document

COLUMNS = ("study", "cause", "date", "event", "tag", "capture", "text")
ANSWERS = {
    "right": "It is right",
    "same_fish": "The same fish twice",
    "two_fish": "Two fish",
    "lost": "Lost its tag",
    "unreadable": "Had a tag",
    "unmarked": "Not a recapture",
    "misread": "Ours, misread",
    "foreign": "Another project’s",
}
OFFERED = {
    "repeated": ("two_fish", "same_fish"),
    "unnumbered": ("unreadable", "lost", "unmarked"),
    "early": ("foreign",),
    "unknown": ("misread", "foreign"),
}


def offered(cause: str) -> tuple[str, ...]:
    return OFFERED.get(cause, ("right",))


def changes_for(answer: str, capture: Document) -> Document:
    """What an answer does to its capture. The change log keeps what that held before."""
    moved = {"tag": capture.get("new_tag"), "colour": capture.get("new_colour")}
    changes: dict[str, Document] = {
        "same_fish": moved | {"new_tag": None, "new_colour": None, "tag_problem": None},
        "lost": {"tag_problem": "lost"},
        "unreadable": {"tag_problem": "unreadable"},
        "unmarked": {"tag_problem": None, "marks_seen": None},
        "foreign": {"tagged_by": "an unknown project"},
    }
    return changes.get(answer, {}) | {"checked": True}


def tag_of(question: Question) -> str:
    return question.capture.new_tag if question.cause == "repeated" else question.capture.tag


def in_words(question: Question, undated: Collection[str] = ()) -> str:
    def when(one: Capture) -> str:
        return f"in event {one.event}" + ("" if one.key in undated else f" on {day_month(one.day)}")

    def about(one: Capture) -> str:
        known = [one.sex, f"{one.length:g} mm" if one.length else ""]
        return f" ({', '.join(filter(None, known))})" if any(known) else ""

    now, tag = question.capture, tag_of(question)
    then = question.other or now
    fish = f"{now.fish:,} fish" if now.fish > 1 else "A fish"
    return {
        "early": f"Tag {tag} was recaptured {when(now)}, before its release {when(then)}. "
        "A date, an event or the number is wrong. It counts as a recapture.",
        "repeated": f"Tag {tag} was put on a fish {when(then)}{about(then)}, "
        f"and again {when(now)}{about(now)}. They count as two fish.",
        "unknown": f"The {now.colour + ' ' if now.colour else ''}tag {tag}, seen {when(now)}, has no release "
        "in this study. It counts as one of ours, misread, unless it is another project’s.",
        "unnumbered": f"{fish} {when(now)}{about(now)} "
        f"{'may have been a recapture' if now.problem == 'uncertain' else 'was a recapture'}, "
        "with no tag number. It counts as one.",
        "dead": f"Tag {tag} was seen {when(now)}, but its fish was not released alive {when(then)}. "
        "It counts as marked and recaptured.",
        "sex": f"Tag {tag} was on a {then.sex} {when(then)}, and on a {now.sex} {when(now)}.",
        "length": f"Tag {tag} was on a fish of {then.length or 0:g} mm {when(then)}, "
        f"and of {now.length or 0:g} mm {when(now)}.",
    }[question.cause]


def rows(questions: Iterable[Question], undated: Collection[str]) -> list[dict[str, Any]]:
    def order(one: Question) -> tuple[date, int]:
        return one.capture.day, one.capture.event

    return [
        {
            "cause": one.cause,
            "date": one.capture.day,
            "event": one.capture.event,
            "tag": tag_of(one) or None,
            "capture": one.capture.key,
            "text": in_words(one, undated),
        }
        for one in sorted(questions, key=order)
    ]
