"""From the bytes of an XLSX or XLS workbook to each sheet's rows of text."""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from weirapp.imports import limits
from weirapp.imports.findings import BadFile
from weirapp.imports.text import Row

WORKBOOK_MARKS = (limits.ZIP_MARK, b"\xd0\xcf\x11\xe0")
MOST_SECONDS = 120
UNREADABLE = "It is not a workbook that can be read. Open it and save it again, as XLSX or CSV."
ERRORS = {
    "rows": limits.TOO_LONG,
    "cells": f"Its sheets span more than {limits.MOST_CELLS:,} cells. Clear any far from the table.",
    "password": "This workbook has a password. Save a copy without one.",
}


class Grid(NamedTuple):
    name: str
    is_hidden: bool
    rows: list[Row]


def read_workbook(content: bytes) -> list[Grid]:
    if content.startswith(limits.ZIP_MARK):
        limits.opened_zip(content)
    program = Path(__file__).with_name("workbook_process.py")
    command = [sys.executable, "-P", str(program), str(limits.MOST_ROWS + 1), str(limits.MOST_CELLS)]
    try:
        done = subprocess.run(command, input=content, capture_output=True, timeout=MOST_SECONDS, check=True)
    except subprocess.SubprocessError as error:
        is_too_large = re.search(rb"(?i)memory|limit exceeded", getattr(error, "stderr", None) or b"")
        raise BadFile(ERRORS["cells"] if is_too_large else UNREADABLE) from error
    found = json.loads(done.stdout)
    if "error" in found:
        raise BadFile(ERRORS[found["error"]])
    return [Grid(name, is_hidden, [*map(tuple, rows)]) for name, is_hidden, rows in found["sheets"]]
