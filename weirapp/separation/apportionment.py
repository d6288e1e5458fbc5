"""The `run-apportionment` estimate: a season's catch, escapement and total run by stock and age."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby, product
from typing import Any

import numpy as np

from estimates.apportion import Split
from estimates.mixtures import with_interval
from estimates.passage import standing
from estimates.scale_variables import Floats
from estimates.transition import day_number
from estimates.weeks import statistical_week
from weirapp.core.formats import fish
from weirapp.counts.schedule import days_between
from weirapp.results.registry import Declaration, Output, Subject, declare
from weirapp.separation import curves
from weirapp.separation.curves import CurveWhatIf, fit_curves
from weirapp.separation.inputs import (
    DEPENDS_ON,
    Catches,
    Samples,
    Weir,
    goals_of,
    read_catches,
    read_samples,
    read_weir,
)
from weirapp.separation.tables import NO_ESTIMATE, Rows, parts_of, sentence, stocked_species
from weirapp.stocks.kinds import CATCH
from weirapp.stocks.models import FEATURE, PostWeir, StockGoal, TravelTime

PARTS = ("escapement", "catch", "total")
_WEEK = ("week", "first_day", "last_day", "stock")
COLUMNS = {
    "stocks": ("stock", "name", *parts_of(*PARTS), "post_weir", "goal_lower", "goal_upper", "standing"),
    "ages": ("stock", "age", "follows", *parts_of(*PARTS)),
    "weekly": (*_WEEK, *parts_of(*PARTS)),
    "weekly_ages": (*_WEEK, "age", *parts_of(*PARTS)),
    "daily": ("date", "stock", *parts_of(*PARTS)),
    "daily_ages": ("date", "stock", "age", *PARTS),
    "districts": ("district", "stock", *parts_of("catch")),
    **curves.COLUMNS,
}


@dataclass(frozen=True)
class Inputs:
    samples: Samples
    weir: Weir
    catches: Catches
    post_weir: PostWeir | None
    goals: dict[str, StockGoal]
    week_two_starts: int | None


def gather(subject: Subject) -> Inputs:
    species, year = subject.species, subject.year
    return Inputs(
        read_samples(species, year, in_season=False),
        read_weir(species, year),
        read_catches(species, year),
        species.post_weir_estimates.filter(year=year).first(),
        goals_of(species, year),
        subject.project.week_two_starts,
    )


def compute(inputs: Inputs, curve: str = "", draws: int = curves.DRAWS) -> Output:
    samples, lag = inputs.samples, timedelta(days=inputs.samples.settings.weir_days)
    fitted = fit_curves(samples, curve := curve or samples.settings.curve, draws)
    escaped, caught = {day - lag: number for day, number in inputs.weir.escapement.items()}, Counter[date]()
    for own in inputs.catches.by_district.values():
        caught.update(own)
    running = [day for day, number in (*escaped.items(), *caught.items()) if number]
    reason = fitted.reason or (None if running else "There are no weir counts and no catches to divide.")
    tables: dict[str, Rows] = {name: [] for name in COLUMNS} | fitted.tables(running)
    if fitted.split and running:
        days = list(days_between(min(running), max(running)))
        tables |= _Run(inputs, fitted.split, days, escaped, caught).tables()
    post_weir = inputs.post_weir and inputs.post_weir.post_weir
    summary = {
        "species": samples.species.slug,
        "year": samples.year,
        "final": inputs.weir.is_over,
        "escapement": sum(escaped.values()) + (post_weir or 0) if escaped or post_weir else None,
        "post_weir": post_weir,
        "catch": caught.total() if caught else None,
        "by_stock": {row["stock"]: {part: row[part] for part in PARTS} for row in tables["stocks"]},
        "sentences": [
            sentence(row, round(own))
            for row in tables["stocks"]
            if (own := row["escapement"]["value"]) is not None
        ],
        "fifty_fifty": fitted.fifty_fifty(),
        "curve": curve,
        "draws": draws,
        "reason": reason,
        "notes": [] if reason else [*fitted.notes, *inputs.weir.notes(), *_notes(inputs)],
    }
    return Output(summary, tables, seed=curves.SEED)


def _notes(inputs: Inputs) -> Iterator[str]:
    catches = inputs.catches
    if not inputs.weir.escapement:
        yield "The weir has no counts, so its fish are in no total."
    if not catches.by_district:
        yield "No catch has been entered, so the total run is only the escapement."
    if catches.untimed:
        yield f"There is no travel time for {', '.join(sorted(catches.untimed))}, so it is taken as 0 days."
    for district in sorted(catches.dated_both_ways):
        yield f"{district} has catches dated by arrival and by the day caught. Check that none is in twice."
    for district, number in (+catches.left_out).items():
        yield f"Left out: {fish(number)} fish caught in {district} outside its dates."


class _Run:
    """Its arrays start with the estimate and its draws, and with the escapement, catch and total."""

    def __init__(
        self, inputs: Inputs, split: Split, days: list[date], escaped: dict[date, int], caught: Counter[date]
    ) -> None:
        self.inputs, self.split, self.days, self.stocks = inputs, split, days, list(inputs.samples.stocks)
        self.shares = split.by_stock_and_age([day_number(day, inputs.samples.year) for day in days])
        self.of_stocks = self.shares.sum(axis=-1)
        passed = np.array([[own.get(day, 0) for day in days] for own in (escaped, caught)], dtype=float)
        self.fish = np.vstack([passed, passed.sum(axis=0)])
        self.blank = [
            {part for part, own in zip(PARTS, (escaped, caught), strict=False) if day not in own}
            for day in days
        ]
        self.never = set.intersection(*self.blank) - ({"escapement"} if inputs.post_weir else set())

    def tables(self) -> dict[str, Rows]:
        periods, by_week = self._weeks()
        ages, stocks = [{"age": age} for age in self.split.ages], [{"stock": slug} for slug in self.stocks]
        follows = [one | {"follows": curve} for one, curve in zip(ages, self.split.follows, strict=True)]
        by_age, daily = by_week.sum(axis=2), self.fish[:, :, None] * self.of_stocks[:, None]
        dates = [{"date": day} for day in self.days]
        return {
            "stocks": [self._with_goal(row) for row in self._rows(by_age.sum(axis=-1), stocks)],
            "ages": self._rows(by_age, stocks, follows),
            "weekly": self._rows(by_week.sum(axis=-1), periods, stocks),
            "weekly_ages": self._rows(by_week, periods, stocks, ages),
            "daily": self._blanked(self._rows(daily, dates, stocks), NO_ESTIMATE),
            "daily_ages": self._blanked(self._daily_ages(), None),
            "districts": self._districts(),
        }

    def _weeks(self) -> tuple[Rows, Floats]:
        """By part, week, stock and age. The post-weir estimate is a last week, which has no number."""
        periods, sums = Rows(), []
        numbers = [statistical_week(day, self.inputs.week_two_starts) for day in self.days]
        for week, places in groupby(range(len(numbers)), numbers.__getitem__):
            own = list(places)
            periods.append({"week": week, "first_day": self.days[own[0]], "last_day": self.days[own[-1]]})
            sums.append(np.einsum("pd,ndsa->npsa", self.fish[:, own], self.shares[:, own]))
        if after := self.inputs.post_weir:
            noise = np.random.default_rng(curves.SEED + 1).standard_normal(len(self.shares) - 1)
            number = np.maximum(after.post_weir + (after.se or 0) * np.r_[0, noise], 0)
            of_stock = np.equal(self.stocks, self._post_weir_stock)
            sums.append(
                np.einsum("n,p,s,na->npsa", number, [1, 0, 1], of_stock, self.shares[:, -1].sum(axis=1))
            )
            periods.append(dict.fromkeys(_WEEK[:3]))
        return periods, np.stack(sums, axis=2)

    @property
    def _post_weir_stock(self) -> str:
        return (
            self.inputs.post_weir.stock
            if self.inputs.post_weir and self.inputs.post_weir.stock
            else self.stocks[-1]
        )

    def _rows(self, values: Floats, *axes: Sequence[dict[str, Any]]) -> Rows:
        parts = (with_interval(values[0, at], values[1:, at]) for at in range(len(PARTS)))
        return [
            {name: value for one in keys for name, value in one.items()}
            | dict(zip(PARTS, found, strict=True))
            | dict.fromkeys(self.never, NO_ESTIMATE)
            for keys, *found in zip(product(*axes), *parts, strict=True)
        ]

    def _blanked(self, rows: Rows, blank: Any) -> Rows:
        """A day without a record is not a day without fish."""
        each = len(rows) // len(self.days)
        for at, parts in enumerate(self.blank):
            for row in rows[at * each : (at + 1) * each] if parts else ():
                row |= dict.fromkeys(PARTS if len(parts) > 1 else parts, blank)
        return rows

    def _daily_ages(self) -> Rows:
        values = (self.fish[:, :, None, None] * self.shares[0]).reshape(len(PARTS), -1).T.tolist()
        keys = product(map(str, self.days), self.stocks, self.split.ages)
        return [
            dict(zip(COLUMNS["daily_ages"], (*key, *own), strict=True))
            for key, own in zip(keys, values, strict=True)
        ]

    def _districts(self) -> Rows:
        found = []
        for district, own in sorted(
            self.inputs.catches.by_district.items(), key=lambda pair: (-pair[1].total(), pair[0])
        ):
            caught = np.array([own[day] for day in self.days]) @ self.of_stocks
            for slug, catch in zip(self.stocks, with_interval(caught[0], caught[1:]), strict=True):
                found.append({"district": district, "stock": slug, "catch": catch})
        return found

    def _with_goal(self, row: dict[str, Any]) -> dict[str, Any]:
        goal, escaped, after = (
            self.inputs.goals.get(row["stock"]),
            row["escapement"]["value"],
            self.inputs.post_weir,
        )
        return row | {
            "name": self.inputs.samples.stocks[row["stock"]],
            "post_weir": after.post_weir if after and row["stock"] == self._post_weir_stock else None,
            "goal_lower": goal and goal.lower,
            "goal_upper": goal and goal.upper,
            "standing": standing(round(escaped), goal.lower, goal.upper)
            if goal and escaped is not None
            else None,
        }


APPORTIONMENT = declare(
    Declaration(
        name="run-apportionment",
        method_version=1,
        depends_on=DEPENDS_ON | {CATCH.name, TravelTime.record_kind, PostWeir.record_kind},
        gather=gather,
        compute=compute,
        columns=COLUMNS,
        parameters=CurveWhatIf,
        once_asked=True,
        species_with_records=stocked_species,
        feature=FEATURE,
    )
)
