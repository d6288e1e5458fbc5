"""What the lake's tables share."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from statistics import fmean
from typing import Any

Row = dict[str, Any]


def grouped(rows: Iterable[Row], *names: str) -> list[tuple[Any, list[Row]]]:
    """In the order of their keys, each of which is a tuple."""
    groups = defaultdict(list)
    for row in rows:
        groups[tuple(row.get(name, 0) for name in names)].append(row)
    return sorted(groups.items())


def of_known(combine: Callable[[list[float]], float], values: Iterable[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return combine(known) if known else None


def mean(rows: Iterable[Row], name: str) -> float | None:
    return of_known(fmean, (row.get(name) for row in rows))


def total(rows: Iterable[Row], name: str) -> float | None:
    return of_known(sum, (row[name] for row in rows))


def spelt_alike(rows: list[Row], name: str, key: Callable[[str], str]) -> None:
    """Names that differ only in their spelling all take the first in the alphabet."""
    usual = {key(text): text for text in sorted({row[name] for row in rows}, reverse=True)}
    for row in rows:
        row[name] = usual[key(row[name])]
