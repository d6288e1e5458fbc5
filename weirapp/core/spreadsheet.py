"""CSV that is safe to open in a spreadsheet."""

import csv
import io
import json
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

_FORMULA_STARTS = (
    "=",
    "+",
    "-",
    "@",
    "\t",
    "\r",
    "'",
)  # the last is so that the guard can be taken off again


def to_csv(rows: Iterable[Mapping[str, Any]], columns: Sequence[str] = ()) -> str:
    """Nested objects become dotted columns. `columns` come first, and give an empty table its header."""
    header, flat = laid_flat(rows, columns)
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(map(_cell, header))
    writer.writerows([_cell(row.get(name)) for name in header] for row in flat)
    return out.getvalue()


def laid_flat(
    rows: Iterable[Mapping[str, Any]], columns: Sequence[str]
) -> tuple[list[str], list[dict[str, Any]]]:
    flat = [dict(flattened(row)) for row in rows]
    return list(dict.fromkeys([*columns, *(name for row in flat for name in row)])), flat


def flattened(row: Mapping[str, Any], prefix: str = "") -> Iterable[tuple[str, Any]]:
    for name, value in row.items():
        if isinstance(value, dict | Mapping):
            yield from flattened(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value


def _cell(value: Any) -> Any:
    if isinstance(value, bool | list):
        return json.dumps(value, ensure_ascii=False, default=str)
    if isinstance(value, str) and (value.startswith(_FORMULA_STARTS) or value.lstrip().startswith("=")):
        return f"'{value}"
    return value
