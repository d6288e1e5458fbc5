"""Reading one species' records out of the database, for the estimates about its runs."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from estimates.passage import escapement
from estimates.timing import RunCurve
from weirapp.projects.models import Goal, Run, Species

DEPENDS_ON = frozenset({"report", "run", "goal", "season", "species"})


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

    def is_complete(self, year: int) -> bool:
        return year in self.runs and self.runs[year].complete

    def curve(self, year: int) -> RunCurve:
        return RunCurve.from_counts(year, {day.date: day.upstream or 0 for day in self.days.get(year, [])})

    def complete_curves(self) -> list[RunCurve]:
        return [self.curve(year) for year in sorted(self.days) if self.is_complete(year)]


def read_species(species: Species, through_year: int | None = None) -> SpeciesRecords:
    counts = species.counts.order_by("report__date")
    if through_year:
        counts = counts.filter(report__date__lte=date(through_year, 12, 31))
    days = defaultdict(list)
    for row in counts.values_list("report__date", "report__condition", *Day._fields[2:]):
        days[row[0].year].append(Day(*row))
    runs = {run.season.year: run for run in species.runs.select_related("season")}
    return SpeciesRecords(species, dict(days), runs, list(species.goals.all()))


def totals(days: list[Day]) -> dict[str, Any]:
    """The weir count over these days, what comes off it, and the escapement that is left."""
    names = ("upstream", "downstream", "kelts", "jacks", "harvest_above")
    summed = {name: sum(getattr(day, name) or 0 for day in days) for name in names}
    left = escapement(summed["upstream"], summed["downstream"], summed["harvest_above"])
    return {"cumulative": summed.pop("upstream"), **summed, "escapement": left}


def on_goal_basis(goal: Goal, sums: dict[str, Any]) -> float:
    return sums["escapement" if goal.basis == Goal.Basis.ESCAPEMENT else "cumulative"]
