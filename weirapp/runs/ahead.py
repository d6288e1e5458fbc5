"""The parts of the `projection` estimate that come from the best projection."""

from dataclasses import asdict
from datetime import date
from typing import Any

import numpy as np

from estimates.best import Projector, RunSize, best_projection
from estimates.hindcast import LEVELS
from estimates.odds import goal_odds
from estimates.outlook import Outlook, if_late, outlook
from estimates.passage import standing
from estimates.prior import Forecast
from estimates.quantity import Estimate
from estimates.timing import NO_TIMING, day_at, mean_shares, slot
from weirapp.counts.schedule import days_between
from weirapp.projects.models import Goal
from weirapp.runs.inputs import SpeciesRecords

Rows = list[dict[str, Any]]

FAN = {
    "lower95": 0.025,
    "lower80": 0.1,
    "lower50": 0.25,
    "median": 0.5,
    "upper50": 0.75,
    "upper80": 0.9,
    "upper95": 0.975,
}
COLUMNS = {"fan": ("date", *FAN), "shifts": ("days_late", "projection")}
SHIFTS = (-5, -3, 0, 3, 5)
ON_TIME_DAYS = 2
TOO_SOON_SHARE = 0.10


class Ahead:
    """`so_far` is the projection's summary up to here: the count, its date, and the goal."""

    def __init__(self, records: SpeciesRecords, so_far: dict[str, Any], further_harvest: int) -> None:
        season = records.season(so_far["year"])
        self.season, self.so_far, self.further_harvest = season, so_far, further_harvest
        self.goal: dict[str, Any] | None = so_far["goal"]
        self.view = season.known_on(so_far["as_of"] or date(season.year, 1, 1))
        entered = records.forecasts.get(season.year)
        self.forecast = entered.as_prior() if entered else None
        self.projector = (
            Projector(season.year, records.complete_curves(), self.forecast)
            if so_far["seasons_used"]
            else None
        )
        self.size: RunSize | None = None
        self.outlook: Outlook | None = None
        self.reason: str | None = None
        if so_far["final"]:
            self.size = RunSize.known(so_far["cumulative"])
        elif so_far["last_counted"] is None and (
            so_far["published_total"] is not None or so_far["weir_removed"]
        ):
            self.reason = "The season is over, and has no daily counts."
        elif self.projector:
            [self.size] = self.projector.sizes([self.view])
            self.outlook = outlook(self.projector, self.view, self.size)
        elif self.forecast and not so_far["weir_removed"]:
            self.size = best_projection(self.view, [], self.forecast)
        else:
            self.reason = NO_TIMING

    def summary(self, daily: Rows) -> dict[str, Any]:
        intervals = {f"{level:.0%}"[:-1]: asdict(self._estimate(level)) for level in LEVELS}
        return {
            "best": intervals["80"],
            "goal": self.goal and self.goal | self._against(self.goal, daily),
            "intervals": intervals,
            "best_reason": self.reason,
            "prior": self._prior(),
            "timing": self._timing(),
        }

    def tables(self) -> dict[str, Rows]:
        if self.projector is None or self.outlook is None:
            return {"fan": [], "shifts": []}
        so_far = self.view.counted, self.view.as_of, mean_shares(self.projector.behind)
        shifts = [{"days_late": days, "projection": if_late(*so_far, days)} for days in SHIFTS]
        return {"fan": self._fan(self.outlook), "shifts": shifts if self.view.counted else []}

    def track(self, daily: Rows) -> None:
        """Give each counted day the projection as it stood that evening, from nothing later."""
        rows = [row for row in daily if row["upstream"] is not None]
        if self.projector is None or not rows:
            return
        sizes = self.projector.sizes([self.season.known_on(row["date"]) for row in rows])
        taken = dict(zip((row["date"] for row in daily), self._taken_by_day(daily), strict=True))
        for row, size in zip(rows, sizes, strict=True):
            best = size.estimate()
            row |= {"best": best.value, "best_lower": best.lower, "best_upper": best.upper}
            if self.goal:
                row["p_below"] = goal_odds(
                    size, self.goal["lower"], None, taken_above=taken[row["date"]]
                ).below

    def _estimate(self, level: float) -> Estimate:
        return self.size.estimate(level) if self.size else Estimate()

    def _taken_by_day(self, daily: Rows) -> list[int]:
        """What had come off the weir count by each day, on the goal's basis."""
        if self.goal is None or self.goal["basis"] != Goal.Basis.ESCAPEMENT:
            return [0] * len(daily)
        return np.cumsum([(row["downstream"] or 0) + (row["harvest_above"] or 0) for row in daily]).tolist()

    def _against(self, goal: dict[str, Any], daily: Rows) -> dict[str, Any]:
        """A further harvest comes off an escapement. Off a weir count, it takes only fish still to come."""
        lower, further = goal["lower"], self.further_harvest
        above = self.so_far["cumulative"] - goal["so_far"]
        above, below = (above + further, 0) if goal["basis"] == Goal.Basis.ESCAPEMENT else (above, further)
        left = zip(daily, self._taken_by_day(daily), strict=True)
        reached = next((row["date"] for row, taken in left if row["cumulative"] - taken >= lower), None)
        found: dict[str, Any] = dict.fromkeys(("best", "best_standing", "likely_date")) | {
            "further_harvest": further,
            "rests_on_estimates": goal["so_far"] - self.so_far["cumulative_estimated"]
            < lower
            <= goal["so_far"],
            "reached_on": reached if goal["so_far"] >= lower else None,
        }
        if self.size is None:
            return found
        odds = goal_odds(self.size, lower, goal["upper"], taken_above=above, taken_below=below)
        best = max(0, max(self.size.counted, float(self.size.quantiles(0.5)) - below) - above)
        found |= {f"p_{name}": chance for name, chance in odds._asdict().items()}
        found |= {"best": best, "best_standing": standing(round(best), lower, goal["upper"])}
        if self.outlook and odds.below and (dates := self.outlook.dates_reaching(lower + above + below)):
            found["likely_date"] = dict(zip(("lower", "value", "upper"), dates, strict=True))
        return found

    def _prior(self) -> dict[str, Any] | None:
        prior = self.forecast or (self.projector and self.projector.prior)
        if isinstance(prior, Forecast):
            return {"source": "forecast", **asdict(prior)}
        return {"source": "recent_seasons", "value": prior.value} if prior else None

    def _timing(self) -> dict[str, Any] | None:
        if self.projector is None or self.outlook is None or self.size is None:
            return None
        shares = mean_shares(self.projector.behind)
        late = self.outlook.days_late(shares)
        passed = self.view.counted / max(1.0, float(self.size.quantiles(0.5)))
        days, looks = late.value or 0, "on_time"
        if not self.view.counted or max(passed, shares[slot(self.view.as_of)]) < TOO_SOON_SHARE:
            looks = "too_soon"
        elif abs(days) >= ON_TIME_DAYS:
            clear = (late.lower or 0) >= 0 or (late.upper or 0) <= 0
            looks = ("late" if days > 0 else "early") if clear else "unclear"
        return {"looks": looks, "days_late": asdict(late)}

    def _fan(self, ahead: Outlook) -> Rows:
        """From the projection's date, or the first fish if that is later, to the last fish."""
        fan = ahead.fan(tuple(FAN.values()))
        now = slot(self.view.as_of)
        first = max(now, int(np.argmax(fan[-1] >= 0.5)) - 1)
        last = max(first, int(np.argmax((fan[:, -1:] - fan).max(axis=0) < 0.5)))
        return [
            {"date": day, **dict(zip(FAN, fan[:, slot(day)].tolist(), strict=True))}
            for day in days_between(day_at(first, ahead.year), day_at(last, ahead.year))
        ]
