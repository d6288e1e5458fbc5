"""Fields that hold several numbers. Each is stored as one line of text, and answered as JSON."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any

from weirapp.core.fields import Field, Text
from weirapp.core.numbers import quoted


@dataclass(frozen=True)
class Several(Field):
    each: Field
    most: int

    def read(self, raw: Any) -> Any:
        return None if raw is None else self.convert(raw) or None

    def unpacked(self, stored: str) -> Any:
        raise NotImplementedError

    def _written(self, cell: Any, name: str) -> str | None:
        try:
            value = self.each.read(cell)
        except ValueError as error:
            raise ValueError(f"{name}: {error}") from error
        return None if value is None else f"{value:.10g}"

    def _check_length(self, items: Any) -> None:
        if len(items) > self.most:
            raise ValueError(f"This has {len(items):,} numbers, and the limit is {self.most}.")


@dataclass(frozen=True)
class Series(Several):
    """Numbers in order: a list, or text such as "0.06 0.03 0.02"."""

    def convert(self, raw: Any) -> str:
        if isinstance(raw, dict):
            raise ValueError("This takes a list of numbers.")
        cells = (
            raw if isinstance(raw, list) else re.split(r"[,;]?\s+|;|,(?=\d*\.)", str(raw).strip("[] \t\r\n"))
        )
        self._check_length(cells)
        written = [self._written(cell, f"Number {at}") for at, cell in enumerate(cells, 1)]
        while written and written[-1] is None:
            written.pop()
        if None in written:
            raise ValueError(f"Number {written.index(None) + 1} is blank, but later ones are not.")
        return " ".join(map(str, written))

    def unpacked(self, stored: str) -> list[float]:
        return [*map(float, stored.split())]


@dataclass(frozen=True)
class Named(Several):
    """Numbers by name: an object, or text such as "1.2=136; 1.3=309"."""

    read_name: Callable[[Any], Any] = Text("Name", 40).read

    def convert(self, raw: Any) -> str:
        if isinstance(raw, list):
            raise ValueError("This takes an object, with a number under each name.")
        parts = [] if isinstance(raw, dict) else [one for one in re.split(r"[;\n]", str(raw)) if one.strip()]
        if unpaired := [part for part in parts if part.count("=") != 1]:
            raise ValueError(f"{quoted(unpaired[0])} is not written as name=number.")
        return self.of_pairs(raw.items() if isinstance(raw, dict) else [one.split("=") for one in parts])

    def of_pairs(self, pairs: Collection[Any]) -> str:
        self._check_length(pairs)
        found = {}
        for given, cell in pairs:
            if not (name := self.read_name(given)) or re.search(r"[;=\n]", name):
                raise ValueError(f"{quoted(given)} cannot be a name here.")
            if name in found:
                raise ValueError(f"{quoted(name)} is given twice.")
            found[name] = self._written(cell, name)
        return "; ".join(f"{name}={found[name]}" for name in sorted(found) if found[name] is not None)

    def unpacked(self, stored: str) -> dict[str, Any]:
        pairs = (part.split("=") for part in stored.split("; ") if part)
        return {name: int(value) if value.isdigit() else float(value) for name, value in pairs}
