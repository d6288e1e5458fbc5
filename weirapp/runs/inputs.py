"""Reading one species' records out of the database, for the estimates about its runs."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from estimates.counts import SoFar
from estimates.gaps import refill
from estimates.missed import History, MissedPassage
from estimates.passage import escapement
from estimates.timing import RunCurve
from weirapp.projects.models import Goal, Run, Species
from weirapp.runs.models import Forecast, GapDecision

DEPENDS_ON = frozenset({"report", "run", "goal", "season", "species", "gap", "forecast"})


class Day(NamedTuple):
    date: date
    condition: str = ""
    upstream: int | None = None
    downstream: int | None = None
    kelts: int | None = None
    jacks: int | None = None
    harvest_above: int | None = None
    expanded: bool = False


@dataclass(frozen=True)
class SpeciesRecords:
    species: Species
    days: dict[int, list[Day]]
    """By year, in order of date."""
    runs: dict[int, Run]
    goals: list[Goal]
    decisions: list[GapDecision] = field(default_factory=list)
    forecasts: dict[int, Forecast] = field(default_factory=dict)
    most_missed: float = 0.4

    def is_complete(self, year: int) -> bool:
        return year in self.runs and self.runs[year].complete

    def season(self, year: int) -> "SeasonCounts":
        if year not in self._seasons:
            self._seasons[year] = SeasonCounts(self, year)
        return self._seasons[year]

    def curve(self, year: int) -> RunCurve:
        """With accepted estimates included."""
        return self.season(year).curve

    def complete_curves(self) -> list[RunCurve]:
        return [self.curve(year) for year in sorted(self.days) if self.is_complete(year)]

    @cached_property
    def _seasons(self) -> dict[int, "SeasonCounts"]:
        return {}


class SeasonCounts:
    """One run's counts, and the fish accepted as missed, as they were known on any date."""

    def __init__(self, records: SpeciesRecords, year: int) -> None:
        self.records, self.year = records, year
        self.decisions = [one for one in records.decisions if one.first_day.year == year]
        self.days = [day for day in records.days.get(year, []) if day.upstream is not None]

    @cached_property
    def observed(self) -> SoFar:
        partial = {day.date for day in self.days if day.condition}
        return SoFar.from_counts(date(self.year, 12, 31), self._counts(), partial)

    @cached_property
    def observed_curve(self) -> RunCurve:
        return RunCurve.from_counts(self.year, self._counts())

    def _counts(self) -> dict[date, int]:
        return {day.date: day.upstream or 0 for day in self.days}

    @cached_property
    def history(self) -> History:
        """No estimate of missed fish rests on another, so these seasons are as they were observed."""
        earlier = [year for year in sorted(self.records.days) if year < self.year]
        return History(
            [self.records.season(y).observed_curve for y in earlier if self.records.is_complete(y)]
        )

    def missed(self, as_of: date) -> MissedPassage:
        return MissedPassage(self.observed.on(as_of), self.history)

    def estimated_by(self, as_of: date) -> dict[date, int]:
        """Accepted gaps, refilled from the days up to a date."""
        return refill(self.missed(as_of), self.decisions, as_of) if self.decisions else {}

    def known_on(self, as_of: date) -> SoFar:
        return self.observed.on(as_of).filled(self.estimated_by(as_of))

    @cached_property
    def estimated(self) -> dict[date, int]:
        """As things stand. Days after an early removal are filled only while no full count follows."""
        if not self.decisions or not self.days:
            return {}
        full = max((day.date for day in self.days if not day.condition), default=date.min)
        ends = [one.last_day for one in self.decisions if one.first_day > full]
        return self.estimated_by(max([self.days[-1].date, *ends]))

    @cached_property
    def curve(self) -> RunCurve:
        return self.observed.filled(self.estimated).curve if self.decisions else self.observed_curve


def read_species(species: Species, through_year: int | None = None) -> SpeciesRecords:
    counts = species.counts.order_by("report__date")
    if through_year:
        counts = counts.filter(report__date__lte=date(through_year, 12, 31))
    days = defaultdict(list)
    for row in counts.values_list("report__date", "report__condition", *Day._fields[2:]):
        days[row[0].year].append(Day._make(row))
    runs = {run.season.year: run for run in species.runs.select_related("season")}
    forecasts = {forecast.year: forecast for forecast in species.forecasts.order_by()}
    goals, decisions = list(species.goals.all()), list(species.gap_decisions.all())
    most_missed = species.project.most_missed_percent / 100
    return SpeciesRecords(species, dict(days), runs, goals, decisions, forecasts, most_missed)


def totals(days: list[Day], estimated: int = 0) -> dict[str, Any]:
    """The weir count with any estimated fish, what comes off it, and the escapement that is left."""
    names = ("upstream", "downstream", "kelts", "jacks", "harvest_above")
    summed = {name: sum(getattr(day, name) or 0 for day in days) for name in names}
    summed["upstream"] += estimated
    left = escapement(summed["upstream"], summed["downstream"], summed["harvest_above"])
    return {"cumulative": summed.pop("upstream"), **summed, "escapement": left}


def on_goal_basis(goal: Goal, sums: dict[str, Any]) -> float:
    return sums["escapement" if goal.basis == Goal.Basis.ESCAPEMENT else "cumulative"]
