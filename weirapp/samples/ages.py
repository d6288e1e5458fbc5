"""Reading what a scale reader wrote: an age, or the reason that there is none."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from estimates.ages import DISAGREEMENT, Age, agreed
from weirapp.core.fields import Field
from weirapp.core.numbers import quoted
from weirapp.records.merge import Document

# By the department's age error codes.
CODES = {
    "1": "otolith",
    "2": "inverted",
    "3": "regenerated",
    "4": "illegible",
    "5": "missing",
    "6": "resorbed",
    "7": "wrong_species",
    "8": "not_preferred",
}
NO_REASON = "unreadable"
REASONS = (*CODES.values(), NO_REASON, DISAGREEMENT)
WORDS = {reason.replace("_", " "): reason for reason in REASONS} | {
    "e": NO_REASON,
    "regen": "regenerated",
    "reabsorbed": "resorbed",
    "obscured": "illegible",
    "no": "missing",
    "none taken": "missing",
    "upside down": "inverted",
}
READINGS = ("reading_1", "reading_2", "reading_3")
OLDEST = Age(6, 7)
OLDEST_JACK = 3

_AGE = re.compile(r"(\d)[.,](\d)(0*|0{6,}\d{1,2})|(\d)(\d)(?:[.,]0+)?", re.ASCII)
_FLOAT_BELOW = re.compile(r"\d[.,]\d9{6,}\d{0,2}", re.ASCII)
_CODE = re.compile(r"(?:e ?0?)?([1-9])", re.ASCII)


def reason_in(text: str) -> str | None:
    """The reason that a few words give, such as "scales inverted"."""
    return WORDS.get(
        " ".join(word for word in re.split(r"[\s_]+", text.lower()) if not word.startswith("scale"))
    )


@lru_cache(maxsize=1000)
def read_reading(raw: str) -> Age | str:
    """1.3, 1,3 and 13 are one age. A lone digit is an error code, and never an age."""
    text = raw.strip().lower()
    if code := _CODE.fullmatch(text):
        return CODES.get(code[1], NO_REASON)
    if reason := reason_in(text):
        return reason
    if _FLOAT_BELOW.fullmatch(text):
        text = f"{float(text.replace(',', '.')):.1f}"
    match = _AGE.fullmatch(text)
    if not match and re.fullmatch(r"[xr?][.,]?\d|\d[.,]?[xr?]", text):
        raise ValueError(f"{quoted(raw)} is only part of an age. Give both parts, or a code such as E3.")
    if not match:
        raise ValueError(
            f"{quoted(raw)} is not an age or an error code. Write an age as 1.3 or 13, and a code as 3 or E3."
        )
    age = Age(int(match[1] or match[4]), int(match[2] or match[5]))
    too_old = age.freshwater > (OLDEST.freshwater if age.ocean else OLDEST_JACK) or age.ocean > OLDEST.ocean
    if too_old or not any(age):
        raise ValueError(
            f"No fish is of age {age}. For a scale that cannot be read, write a code such as E3."
        )
    return age


@dataclass(frozen=True)
class Reading(Field):
    def convert(self, raw: Any) -> str:
        if isinstance(raw, float) and raw in range(1, OLDEST_JACK + 1):
            raise ValueError(
                f"As a number, this could be an age or a code. Send “{raw:.1f}” or “E{raw:.0f}”."
            )
        return str(read_reading(str(raw)))


def verdict(document: Document) -> Age | str | None:
    """A final age stands whatever the readings say."""
    if "final_age" in document:
        return read_reading(document["final_age"])
    return agreed([read_reading(document[name]) for name in READINGS if name in document])


def status(document: Document) -> str:
    if found := verdict(document):
        return "aged" if isinstance(found, Age) else "unreadable"
    return ("not_read", "needs_second_reading", "needs_third_reading")[len(document.keys() & READINGS)]
