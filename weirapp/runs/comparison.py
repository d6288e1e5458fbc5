"""The tables that set a season beside those before it."""

from datetime import date
from typing import Any

import numpy as np

from estimates.mean_timing import expand_by_share
from estimates.timing import RunCurve, cumulative_band, day_at, mean_shares, quartile_dates, slot
from weirapp.counts.schedule import days_between
from weirapp.runs.inputs import SpeciesRecords

Rows = list[dict[str, Any]]

COLUMNS = {
    "seasons": ("year", "used", "cumulative", "total", "share", "projection", "published_total", "estimated"),
    "band": ("date", "p10", "median", "p90", "mean_share"),
    "quartiles": ("share", "mean", "earliest", "latest"),
}


def this_date_in_earlier_years(
    records: SpeciesRecords, year: int, as_of: date | None, cumulative: int
) -> Rows:
    """`projection` is what this season would come to if it had that season's timing."""
    rows = []
    for earlier in sorted((y for y in records.days.keys() | records.runs.keys() if y < year), reverse=True):
        curve = records.curve(earlier)
        has_counts = any(day.upstream is not None for day in records.days.get(earlier, []))
        published = records.runs[earlier].published_total if earlier in records.runs else None
        if not has_counts and published is None:
            continue
        used = records.is_complete(earlier) and curve.total > 0
        share = float(curve.shares[slot(as_of)]) if used and as_of else None
        rows.append(
            {
                "year": earlier,
                "used": used,
                "cumulative": int(curve.through(as_of)) if has_counts and as_of else None,
                "total": int(curve.total) if has_counts else None,
                "share": share,
                "projection": expand_by_share(cumulative, share).value if share and cumulative else None,
                "published_total": published,
                "estimated": sum(records.season(earlier).estimated.values()),
            }
        )
    return rows


def band(seasons: list[RunCurve], year: int) -> Rows:
    """From the day before any season's first fish to the day of any season's last."""
    if not seasons:
        return []
    shares, percentiles = mean_shares(seasons), cumulative_band(seasons)
    moving = np.flatnonzero(np.diff(shares, prepend=0))
    return [
        dict(
            zip(
                COLUMNS["band"],
                (day, *percentiles[:, slot(day)].tolist(), float(shares[slot(day)])),
                strict=True,
            )
        )
        for day in days_between(day_at(max(int(moving[0]) - 1, 0), year), day_at(int(moving[-1]), year))
    ]


def quartiles(seasons: list[RunCurve], year: int) -> Rows:
    if not seasons:
        return []
    each = zip(*(quartile_dates(season.shares, year) for season in seasons), strict=True)
    return [
        {"share": share, "mean": mean, "earliest": min(dates), "latest": max(dates)}
        for share, mean, dates in zip(
            (0.25, 0.5, 0.75), quartile_dates(mean_shares(seasons), year), each, strict=True
        )
    ]
