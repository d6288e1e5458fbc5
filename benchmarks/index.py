"""The aerial index's speed, and how often its interval holds: `python -m benchmarks.index`."""

import csv
import statistics
import tempfile
from functools import partial
from importlib.resources import files
from pathlib import Path

import numpy as np

from benchmarks.measures import fetch, seconds, sign_in
from estimates.escapement_index import SCALES
from estimates.imputation import Table
from tests.estimates.peak_tables import coho_table, held, simulated, table_of
from tests.servers import Installation, wait_for

YEARS = range(1960, 2025)
STREAMS = files("weirapp.demo") / "published/pink_index_streams.csv"
ROWS = list(csv.DictReader(STREAMS.read_text(encoding="utf-8").splitlines()))
UNITS = {scale: [row[scale] for row in ROWS] for scale in SCALES}
PASSWORD = "from weirapp.accounts.models import User; print(User.objects.get().generate_password())"
PAGES = ("", "?scale=stock_group", "year/", "stream/", "peaks/", "years/")


def _peaks(seed: int) -> tuple[Table, Table]:
    return simulated(np.random.default_rng(seed), UNITS["stock_group"], len(YEARS))


def imputation() -> None:
    peaks = _peaks(1)[1]
    for name, work in {
        "within its three sub-regions (target under 200)": lambda: table_of(peaks, **UNITS).filled,
        "as one table": lambda: table_of(peaks).filled,
        "with every sum and interval": lambda: [
            [*one.sums(scale)] for one in [table_of(peaks, **UNITS)] for scale in SCALES
        ],
    }.items():
        median = 1000 * statistics.median(seconds(work) for _ in range(21))
        print(f"Imputing {peaks.shape}, {np.isnan(peaks).mean():.0%} missing, {name}: median {median:.1f} ms")


def coverage(regions: int = 10) -> None:
    trials = [(true, table_of(peaks, **UNITS)) for true, peaks in map(_peaks, range(regions))]
    for scale in SCALES:
        found = [one for true, table in trials for one in held(true, table, scale)]
        print(f"Simulated, by {scale}: 90% intervals held {np.mean(found):.0%} of {len(found):,}")
    for least in (15, 1):
        table = coho_table(least)
        for scale, check in table.check(np.random.default_rng(1)).items():
            if scale in ("sub_region", "district"):
                print(f"Real coho peaks hidden, {len(table.peaks)} streams, by {scale}: {check}")


def pages() -> None:
    with tempfile.TemporaryDirectory() as directory, Installation(directory) as installation:
        installation.follow_environment()
        table = Path(directory) / "pink_peaks.csv"
        with table.open("w", newline="") as file:
            writer, parts = csv.writer(file), ("district", "subdistrict", "stream_code")
            writer.writerow([*parts, *YEARS])
            for row, peaks in zip(ROWS, _peaks(1)[1], strict=True):
                writer.writerow([*map(row.get, parts), *("" if np.isnan(one) else int(one) for one in peaks)])
        token = installation.weir("adduser", "bench", "--role", "admin", "--token").stdout.split()[-1]
        password = installation.weir("shell", "--command", PASSWORD).stdout.split()[-1]
        took = seconds(
            partial(installation.weir, "import_data", str(STREAMS), str(table), "--project", "pink")
        )
        print(f"Importing the streams and their peaks: {took:.1f} s")
        installation.start_all()
        api = installation.enter_context(installation.api(token))
        browser = sign_in(installation.url, "bench", password)
        root = f"{installation.url}/api/v1/projects/pink"
        freezing = {"species": "pink", "year": YEARS[0], "through": YEARS[-2]}
        took = seconds(
            lambda: api.post(f"{root}/frozen-years/", json=freezing, timeout=120).raise_for_status()
        )
        print(f"Freezing {len(YEARS) - 1} years: {took:.1f} s")
        page = f"{installation.url}/projects/pink/index/"
        print(f"The index page, working it out: {seconds(partial(fetch, browser, page)):.1f} s")
        wait_for(
            lambda: not fetch(api, f"{root}/estimates/escapement-index/").json()["meta"]["stale"],
            "the worker",
        )
        for route in PAGES:
            times = [1000 * seconds(partial(fetch, browser, page + route)) for _ in range(40)]
            median, p95 = np.quantile(times, [0.5, 0.95])
            print(f"index/{route}: median {median:.0f} ms, p95 {p95:.0f} ms")


if __name__ == "__main__":
    for measure in (imputation, coverage, pages):
        measure()
