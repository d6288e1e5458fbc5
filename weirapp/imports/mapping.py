"""Reading columns under the names that a person gave them, and remembering those for the next such file."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import partial
from hashlib import sha256

from weirapp.core.numbers import quoted, read_number
from weirapp.imports import names
from weirapp.imports.findings import listing
from weirapp.imports.rows import with_point_settled
from weirapp.imports.table import Table, header_key

AS_NAMED = "="
"""Maps a column to its own name, which undoes a remembered mapping."""


def signature(keys: list[str]) -> str:
    """What next year's file has in common with this one."""
    return sha256(repr(sorted({key for key in keys if key and not names.has_year(key)})).encode()).hexdigest()


def column_keys(keys: list[str]) -> list[str]:
    """What a mapping calls each column: its name, or its place if that is blank or shared."""
    return [key if key and keys.count(key) == 1 else f"column {at}" for at, key in enumerate(keys, 1)]


def of_table(table: Table, mapping: Mapping[str, str]) -> dict[int, str]:
    """The new names, by place."""
    by_key = {header_key(name): target.strip() for name, target in mapping.items()}
    return {
        at: target
        for at, key in enumerate(table.keys)
        if (target := by_key.get(f"column {at + 1}", by_key.get(key) if key else None)) is not None
    }


def apply(
    table: Table, targets: Mapping[int, str], is_count: Callable[[str], bool], point: str | None
) -> list[str]:
    """Columns mapped to one count are added together. Places stay as they were. Returns notes."""
    was, notes, together = table.header[:], [], defaultdict(list)
    table.rows = [(number, table.header if cells == was else cells) for number, cells in table.rows]
    for at, target in sorted(targets.items()):
        table.header[at] = target
        together[header_key(target)].append(at)
    for at, key in enumerate(table.keys):
        if at not in targets and key in together and is_count(key):
            together[key] = sorted([at, *together[key]])
    for key, places in together.items():
        titles = listing([quoted(was[at] or f"column {at + 1}") for at in places], 20)
        if not key:
            notes.append(f"Left out by the mapping: {titles}.")
            _merge(table, places, lambda cells: "")
        elif places[1:] and (is_count(key) or key == "comments"):
            notes.append(
                f"{titles} are {'joined' if key == 'comments' else 'added together'} as {quoted(key)}."
            )
            _merge(table, places, " ".join if key == "comments" else partial(_sum, point=point))
        else:
            notes.append(f"{titles} is read as {quoted(key)}.")
    return notes


def _merge(table: Table, places: list[int], combine: Callable[[list[str]], str]) -> None:
    for at in places[1:]:
        table.header[at] = ""
    for _, cells in table.rows:
        if cells is not table.header and (held := [at for at in places if at < len(cells)]):
            given = [cells[at] for at in held if not names.is_blank(cells[at])]
            for at in held:
                cells[at] = ""
            cells[held[0]] = combine(given) if given else ""


def _sum(cells: list[str], point: str | None) -> str:
    """A cell that cannot be read is passed on, so that its row is refused with its cause."""
    total = 0.0
    for cell in cells:
        try:
            total += read_number(with_point_settled(cell, point))
        except ValueError:
            return cell
    return f"{total:.6f}"
