"""The real runs on which projections and gap filling are scored, for the tests and the benchmarks."""

import csv
import json
from collections import defaultdict
from datetime import date, datetime
from functools import cache

from estimates.counts import SoFar
from estimates.hindcast import hindcast
from tests.servers import SHARED

FIVE = ("Deshka Chinook", "Deshka coho", "Situk sockeye", "Chilkoot sockeye", "Karluk Chinook")
OTHERS = ("Situk Chinook", "Situk pink")
INCOMPLETE_COHO = {1996, 1998, 1999, 2002, 2006, 2011, 2016, 2018, *range(2020, 2025)}
FILES = {
    "Situk sockeye": "situk_sockeye_1988-2021.csv",
    "Chilkoot sockeye": "chilkoot_sockeye_1976-2022.csv",
    **dict.fromkeys(OTHERS, "situk_all_species_1988-2018.csv"),
}


@cache
def counts(run, incomplete_too=False):
    """Each season's counts by date. They are read apart from Weir's importer."""
    seasons = defaultdict(lambda: defaultdict(float))
    for day, fish in _from_csv(run) if run in FILES else _from_json(run):
        if incomplete_too or run != "Deshka coho" or day.year not in INCOMPLETE_COHO:
            seasons[day.year][day] += max(0, fish)
    return {year: dict(seasons[year]) for year in sorted(seasons)}


def seasons(run):
    return {year: SoFar.from_counts(date(year, 12, 31), days) for year, days in counts(run).items()}


def hindcast_of(run):
    known = seasons(run)
    return hindcast([season.curve for season in known.values()], lambda day: known[day.year].on(day))


def _from_json(run):
    for path in (SHARED / "real/fish-counts" / run.lower().replace(" ", "-")).glob("*.json"):
        for _, day, fish, *_ in json.loads(path.read_text(encoding="utf-8"))["DATA"]:
            if fish is not None:
                yield _day(day, "%B, %d %Y %H:%M:%S"), fish


def _from_csv(run):
    with (SHARED / "real" / FILES[run]).open(encoding="utf-8-sig") as file:
        for row in csv.DictReader(file):
            kind = row["species"].lower(), row.get("count_type", "Counted live"), row.get("maturity", "Adult")
            if kind == (run.split()[1].lower(), "Counted live", "Adult") and row["count"] not in ("", "NA"):
                yield _day(row["date"], "%m/%d/%Y"), float(row["count"])


def _day(text, layout):
    return datetime.strptime(f"{text} +0000", f"{layout} %z").date()
