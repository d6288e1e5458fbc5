"""Importing 10,000 and 100,000 simulated rows with the command: `python -m benchmarks.large_import`."""

import csv
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from datetime import date, datetime, timedelta
from itertools import islice
from pathlib import Path
from statistics import median
from typing import Any

from tests.servers import Installation
from weirapp.core.workbook import to_xlsx

SIZES = (10_000, 100_000)
RUNS = range(3)
SPECIES = ("chinook", "coho", "sockeye", "chum", "pink", "steelhead", "pike", "rainbow", "sucker", "lamprey")
Rows = Iterator[dict[str, Any]]


def _days() -> Iterator[date]:
    return (date(year, 5, 15) + timedelta(day) for year in range(2025, 1900, -1) for day in range(125))


def counts(rng: random.Random) -> Rows:
    for day in _days():
        for species in SPECIES:
            yield {"date": day, "species": species, "count": rng.randrange(3000)}


def fish(rng: random.Random) -> Rows:
    for number, day in enumerate(_days()):
        for position in range(1, 31):
            sex, age, length = (
                rng.choice("MF"),
                rng.choice(("1.2", "1.3", "2.3", "E3")),
                rng.randrange(480, 620),
            )
            place = {"card": str(number), "position": position}
            yield {"date": day, "species": "sockeye", "sex": sex, "length_mm": length, "age": age, **place}


def readings(rng: random.Random) -> Rows:
    for hour in range(10**6):
        at = datetime.fromisoformat("2012-01-01") + timedelta(hours=hour)
        yield {"Date Time": f"{at:%m/%d/%y %I:%M %p}", "Temp, °C": round(rng.uniform(0, 20), 3)}


CASES: tuple[tuple[Callable[[random.Random], Rows], str], ...] = (
    (counts, "csv"),
    (fish, "csv"),
    (fish, "xlsx"),
    (readings, "csv"),
)


def write(path: Path, rows: list[dict[str, Any]]) -> None:
    if path.suffix == ".xlsx":
        path.write_bytes(to_xlsx(rows))
        return
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def measure(installation: Installation, *args: Any) -> tuple[float, float]:
    """The whole command's seconds, and the peak MB of its largest process."""
    # A child's peak starts from its parent's size, so a small process of its own starts the command.
    spawn = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, capture_output=True); "
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    command, start = (
        [sys.executable, "-c", spawn, sys.executable, "manage.py", *map(str, args)],
        time.perf_counter(),
    )
    peak = subprocess.check_output(command, cwd=installation.checkout, env=installation.env)
    return time.perf_counter() - start, int(peak) * 1024 / 1e6


def main() -> None:
    print(f"Targets: under 15 s and 500 MB, and at most 12 times as long. {os.cpu_count()} cores.")
    for make, ending in CASES:
        with tempfile.TemporaryDirectory() as directory, Installation(directory) as installation:
            installation.follow_environment()
            installation.weir("migrate")
            path, times = Path(directory) / f"rows.{ending}", []
            for size in SIZES:
                write(path, list(islice(make(random.Random(1)), size)))
                runs = [measure(installation, "import_data", path, "--project", f"p{size}-{n}") for n in RUNS]
                seconds, peak = median(one for one, _ in runs), max(one for _, one in runs)
                times.append(seconds)
            last = "--project", f"p{size}-{RUNS[-1]}"
            again, peak_again = measure(installation, "import_data", path, *last)
            undoing, peak_undoing = measure(installation, "undo_import", len(SIZES) * len(RUNS), *last)
        print(
            f"{make.__name__}, {ending}: {size:,} rows in {seconds:.1f} s (slowest {max(runs)[0]:.1f}) "
            f"and {peak:.0f} MB, "
            f"{times[1] / times[0]:.1f} times as long as {SIZES[0]:,}. "
            f"Again, {again:.1f} s and {peak_again:.0f} MB. "
            f"Undone in {undoing:.1f} s and {peak_undoing:.0f} MB."
        )


if __name__ == "__main__":
    main()
