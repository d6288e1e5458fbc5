"""Age classes, shares, districts and days that recur each year, as people write them."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from time import strptime
from typing import Any
from unicodedata import normalize

from weirapp.core.fields import Field, Measure, Text
from weirapp.core.numbers import quoted, read_number

_AGE = re.compile(r"([0-6])[.,]?([0-7])", re.ASCII)
_FLOAT = re.compile(r"\d[.,]\d(0+\d{0,2}|9{6,}\d{0,2})", re.ASCII)
_DAY_LAYOUTS = ("%d %B %Y", "%d %b %Y", "%B %d %Y", "%b %d %Y", "%m %d %Y")


@dataclass(frozen=True)
class AgeClass(Field):
    def convert(self, raw: Any) -> str:
        text = str(raw).strip()
        if (
            _FLOAT.fullmatch(text)
            and abs((number := float(text.replace(",", "."))) - round(number, 1)) < 1e-6
        ):
            text = f"{number:.1f}"
        if not (found := _AGE.fullmatch(text)) or found[1] == found[2] == "0":
            raise ValueError(f"{quoted(raw)} is not an age. Write it as 1.3 or 13.")
        return f"{found[1]}.{found[2]}"


AGE = AgeClass("Age")


@dataclass(frozen=True)
class Fraction(Measure):
    unit: str = "as a fraction"

    def convert(self, raw: Any) -> float:
        text = str(raw).strip()
        number = round(read_number(text.removesuffix("%")) / (100 if text.endswith("%") else 1), 10)
        if self.most < number <= 100:
            raise ValueError(f"If this is a percentage, write {number:g}% or {number / 100:g}.")
        return super().convert(number)


@dataclass(frozen=True)
class Place(Text):
    """A name that others must match, so its spaces and accents take one form."""

    def convert(self, raw: Any) -> str:
        return super().convert(" ".join(normalize("NFKC", str(raw)).split()))


DISTRICT = Place("District", 60)


def day_in(year: int, text: str) -> date:
    """From "25 July", "Jul 25" or "7/25". The year of 2002-07-25 is passed over. Raises ValueError."""
    bare = " ".join(re.split(r"[-/., ]+", re.sub(r"^\d{4}-", "", text.strip())))
    for layout in _DAY_LAYOUTS:
        with suppress(ValueError):
            found = strptime(f"{bare} 2001", layout)
            return date(year, found.tm_mon, found.tm_mday)
    raise ValueError(f"{quoted(text)} is not a day that every year has. Write it as 25 July.")
