"""Streams' codes, and finding a stream from what someone typed."""

import re
from collections import defaultdict
from collections.abc import Iterable
from unicodedata import normalize

from weirapp.core.numbers import quoted

UNGROUPED = "Ungrouped streams"
_NUMBER = re.compile(r"(\d{1,3})[-–_ ]+(\d{1,2})[-–_ ]+([0-9A-Za-z]{1,3})", re.ASCII)


def tidy_code(typed: str) -> str:
    """101-71-4c and 101-71-04C are one stream. Any other code stays as it is."""
    found = _NUMBER.fullmatch(typed := " ".join(normalize("NFKC", typed).split()))
    return f"{found[1]}-{found[2]:0>2}-{found[3].upper():0>3}" if found else typed


def folded(name: str) -> str:
    return " ".join(name.casefold().split())


def usual_spelling(unit: str, units: Iterable[str]) -> str:
    """Or "sse" would be a sub-region of its own, and its stream imputed from no other."""
    return next((one for one in sorted({*units}) if folded(one) == folded(unit)), unit)


def titled(code: str, name: str) -> str:
    return code if name in ("", code) else f"{name} ({code})"


class Finder:
    """Names repeat, so a name finds a stream only where it is unique."""

    def __init__(self, streams: Iterable[tuple[str, str]]) -> None:
        self.codes, self.names = dict[str, str](), defaultdict[str, list[str]](list)
        for code, name in streams:
            self.add(code, name)

    def add(self, code: str, name: str) -> None:
        self.codes[folded(code)] = code
        self.names[folded(name)].append(code)

    def by_code(self, typed: str) -> str | None:
        return self.codes.get(folded(tidy_code(typed)))

    def find(self, typed: str) -> str | None:
        """Its code. Raises ValueError for a name that several have."""
        if code := self.by_code(typed):
            return code
        if (named := self.names.get(folded(typed), []))[1:]:
            raise ValueError(
                f"{len(named)} streams are named {quoted(typed)}. Give its code: {' or '.join(named[:6])}."
            )
        return named[0] if named else None

    def read(self, typed: str) -> str:
        if code := self.find(typed):
            return code
        raise ValueError(f"There is no stream {quoted(typed)}. Add it under Index, in Set-up.")
