"""Tables of peaks, simulated and real, for the tests and the benchmarks."""

import csv
from collections import defaultdict

import numpy as np

from estimates.escapement_index import SCALES, PeakTable
from tests.servers import SHARED

COHO = SHARED / "real/southeast_coho_surveys_1987-2025.csv"


def simulated(rng, groups, years, missing=0.4):
    """The true peaks, and those that were counted. Stock groups and streams each have their own luck."""
    labels = np.unique(groups, return_inverse=True)[1]
    of_groups = rng.normal(0, 0.4, (labels.max() + 1, years))[labels]
    sizes, strengths = rng.normal(8, 1.3, (len(groups), 1)), rng.normal(0, 0.6, years)
    true = np.exp(sizes + strengths + of_groups + rng.normal(0, 0.6, of_groups.shape)).round()
    return true, np.where(rng.random(true.shape) < missing, np.nan, true)


def table_of(peaks, **units):
    peaks = np.array(peaks, dtype=float)
    return PeakTable(
        peaks, ~np.isnan(peaks), {scale: units.get(scale, [""] * len(peaks)) for scale in SCALES}
    )


def by_repeating(peaks, times=3000):
    """The report's own rule, apart from Weir's solver."""
    peaks = np.array(peaks, dtype=float)
    filled = np.nan_to_num(peaks, nan=1)
    for _ in range(times):
        filled = np.where(np.isnan(peaks), np.outer(filled.sum(1), filled.sum(0)) / filled.sum(), peaks)
    return filled


def coho_peaks(least_years):
    """By stream and year, the largest survey coded as a peak. They are read apart from Weir's importer."""
    found = defaultdict(lambda: defaultdict(float))
    with COHO.open(encoding="cp1252") as file:
        for row in (row for row in csv.DictReader(file) if row["Usage Code"] in ("3", "4")):
            fish = sum(int(row[f"{place} Count"] or 0) for place in ("Mouth", "Tidal", "Live", "Dead"))
            own = found[row["Stream Number"]]
            own[int(row["Year"])] = max(fish, own[int(row["Year"])])
    return {code: dict(own) for code, own in sorted(found.items()) if len(own) >= least_years}


def coho_table(least_years):
    peaks = coho_peaks(least_years)
    cells = [[own.get(year, np.nan) for year in range(1987, 2026)] for own in peaks.values()]
    return table_of(cells, district=[code[:3] for code in peaks])


def held(true, table, scale):
    """Whether each interval on a scale holds the true index."""
    units = np.array(table.units[scale])
    return [
        one.index.lower <= fish <= one.index.upper
        for unit, sums in table.sums(scale)
        for one, fish in zip(sums, true[units == unit].sum(axis=0), strict=True)
        if one.index.se
    ]
