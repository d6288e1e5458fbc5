"""Latitudes and longitudes as a GPS or a report writes them."""

import re

from weirapp.core.numbers import quoted
from weirapp.imports.names import synonyms
from weirapp.imports.sheet import Cells, Sheet
from weirapp.records.merge import Document

COLUMNS = synonyms(latitude="latitude, lat", longitude="longitude, long, lon, lng")
AXES = {"latitude": ("NS", 90), "longitude": ("EW", 180)}
_NUMBER = r"(\d+(?:\.\d+)?)"
_DEGREES = re.compile(
    rf"([NSEW+-])? ?{_NUMBER}(?:[°º: ]+{_NUMBER}(?:['′’: ]+{_NUMBER})?)?[°º'′’\"″” ]*([NSEW])?", re.ASCII
)


def read_degrees(cell: str, axis: str) -> float:
    """From -132.69285, W 132 41.571' or 132°41'34.3"W."""
    sides, most = AXES[axis]
    found = _DEGREES.fullmatch(" ".join(cell[:60].upper().replace("−", "-").replace(",", ".").split()))
    if found and not (found[1] and found[5]) and (side := found[1] or found[5] or "+") in f"{sides}+-":
        parts = [part for part in found.groups()[1:4] if part]
        size = sum(float(part) / 60**place for place, part in enumerate(parts))
        is_sound = all(part.isdigit() for part in parts[:-1]) and all(float(part) < 60 for part in parts[1:])
        if is_sound and size <= most:
            return round(size if side in (sides[0], "+") else -size, 7)
    raise ValueError(f"{quoted(cell)} is not a {axis}. Write it as decimal degrees, or as N 55 19.026'.")


def position(sheet: Sheet, cells: Cells) -> Document:
    return {
        axis: sheet.value(axis, cells, lambda cell: read_degrees(cell, axis))  # noqa: B023
        for axis in AXES
        if axis in cells
    }
