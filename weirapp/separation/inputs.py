"""Reading a season's shares, ages, counts and catches out of the database."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import date, timedelta

import numpy as np

from estimates.apportion import ALL_AGES, AgeSample
from estimates.cook_lord import Matrix
from estimates.mixtures import Mixture
from estimates.passage import escapement
from estimates.quantity import CannotEstimate
from estimates.weeks import statistical_week
from weirapp.core.formats import day_month, fish, plural
from weirapp.counts.schedule import days_between
from weirapp.projects.models import Species
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs import inputs as runs
from weirapp.samples.models import Direction
from weirapp.separation.scale_models import SCALE_MODELS, age_words, mixtures_in
from weirapp.stocks import kinds
from weirapp.stocks.models import StockGoal, StockSettings, StockShare, TravelTime

DEPENDS_ON = runs.DEPENDS_ON - {"goal", "forecast"} | SCALE_MODELS.depends_on
DEPENDS_ON |= {kinds.SHARE.name, kinds.AGE_SAMPLE.name, StockSettings.record_kind, StockGoal.record_kind}
DEPENDS_ON |= {"fish", "project"}


@dataclass
class Samples:
    """All that the curves of one season rest on."""

    species: Species
    year: int
    stocks: dict[str, str]
    """Their names by short name, the earliest run first."""
    settings: StockSettings
    in_season: bool
    mixtures: dict[str, list[Mixture]] = field(default_factory=dict)
    """By age."""
    ages: list[AgeSample] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """Why some samples could not be used."""
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Weir:
    escapement: dict[date, int]
    """With accepted estimates."""
    estimated: dict[date, int]
    missed: list[date]
    """Days of the run that have neither a full count nor an estimate."""
    is_over: bool

    def notes(self, through: date = date.max) -> list[str]:
        missed = [day for day in self.missed if day <= through]
        estimated = sum(number for day, number in self.estimated.items() if day <= through)
        return [f"{fish(estimated)} of the fish at the weir are estimated, and not counted."] * bool(
            estimated
        ) + [
            f"{plural(len(missed), 'day')} at the weir, from {day_month(min(missed, default=None))}, "
            "had no full count and no estimate, so escapements are a minimum."
        ] * bool(missed)


def read_samples(species: Species, year: int, *, in_season: bool) -> Samples:
    found = Samples(species, year, kinds.stock_names(species), StockSettings.of(species, year), in_season)
    if len(found.stocks) > 1:
        _add_classified(found)
        _add_given(found, kinds.IN_SEASON if in_season else kinds.AFTER_SEASON)
        _add_ages(found)
    return found


def _add_classified(found: Samples) -> None:
    if found.species.scales.filter(date__year=found.year, stock="", removed=False).exists():
        subject = Subject(found.species.project, found.species, found.year)
        tables = read.stored(SCALE_MODELS, subject, fresh=True).tables
        found.mixtures = mixtures_in(tables)
        failed = (row for row in tables["models"] if row["mixed_scales"] and row["reason"])
        found.problems += [
            f"{age_words(row['age'])}: {row['reason']} "
            f"Its {plural(row['mixed_scales'], 'mixed scale')} went unused."
            for row in failed
        ]
        warnings = (row for row in tables["notes"] if row["is_warning"] and row["age"] in found.mixtures)
        found.notes += [f"{age_words(row['age'])}: {row['note']}" for row in warnings]


def _add_given(found: Samples, phase: str) -> None:
    """One that is given takes the place of the scales of its day and age."""
    rows = list(
        found.species.stock_shares.filter(date__year=found.year, removed=False).order_by("date", "shares")
    )
    wanted = [row for row in rows if row.used in ("", phase)]
    if rows and not (wanted or found.mixtures):
        wanted = rows
        found.notes.append(
            f"The only shares are those marked “{kinds.USES[rows[0].used]}”, so they are used."
        )
    given = defaultdict[str, list[Mixture]](list)
    for row in wanted:
        try:
            given[row.age or ALL_AGES] += [_mixture(row, found.stocks)]
        except CannotEstimate as why:
            found.problems.append(f"The shares of {day_month(row.date)} are left out. {why}")
    for age, own in given.items():
        days = {one.day for one in own}
        own += [one for one in found.mixtures.get(age, ()) if one.day not in days]
        found.mixtures |= {age: sorted(own, key=lambda one: one.day)} if own else {}


def _mixture(row: StockShare, stocks: dict[str, str]) -> Mixture:
    given = kinds.SHARES.unpacked(row.shares)
    shares = np.array([given.get(slug, 0) for slug in stocks], dtype=float)
    shares /= shares.sum() or 1
    if not row.accuracy:
        return Mixture.given(row.date, row.sample_size, shares, row.se)
    if (accuracy := kinds.ACCURACY.unpacked(row.accuracy)).keys() != stocks.keys():
        raise CannotEstimate("Their accuracies are for two stocks, and there are now more.")
    first, second = (accuracy[slug] for slug in stocks)
    matrix = Matrix.of_two(first, second, row.knowns or 1)
    matrix.check(list(stocks.values()))
    return Mixture.classified(row.date, row.sample_size, shares, matrix)


def _add_ages(found: Samples) -> None:
    rows = found.species.age_samples.filter(date__year=found.year, removed=False, size_selected=False)
    found.ages = [(day, kinds.AGES.unpacked(ages)) for day, ages in rows.values_list("date", "ages")]
    if not found.ages and (weeks := _aged_at_the_weir(found)):
        found.ages = weeks
        found.notes.append(
            "There are no age samples, so ages are those of the fish sampled at the weir, by week."
        )


def _aged_at_the_weir(found: Samples) -> list[AgeSample]:
    aged = found.species.fish.filter(date__year=found.year, removed=False, ocean__isnull=False)
    days, ages = defaultdict(list), defaultdict[int, Counter[str]](Counter)
    for day, freshwater, ocean in aged.exclude(direction=Direction.DOWNSTREAM).values_list(
        "date", "freshwater", "ocean"
    ):
        week = statistical_week(day, found.species.project.week_two_starts)
        days[week].append(day.toordinal() - found.settings.weir_days)
        ages[week][f"{freshwater}.{ocean}"] += 1
    return [(date.fromordinal(sum(own) // len(own)), ages[week]) for week, own in days.items()]


def read_weir(species: Species, year: int) -> Weir:
    records = runs.read_species(species, year)
    season = records.season(year)
    passed = Counter(season.estimated)
    for day in records.days.get(year, ()):
        if day.upstream is not None or day.downstream or day.harvest_above:
            passed[day.date] += int(
                escapement(day.upstream or 0, day.downstream or 0, day.harvest_above or 0)
            )
    running = [day for day, number in passed.items() if number]
    known = season.full_counts.keys() | season.estimated.keys()
    missed = [day for day in days_between(min(running), max(running)) if day not in known] if running else []
    return Weir(dict(sorted(passed.items())), season.estimated, missed, season.over)


def goals_of(species: Species, year: int) -> dict[str, StockGoal]:
    return {goal.stock: goal for goal in StockGoal.of_year(species, year)}


@dataclass
class Catches:
    by_district: dict[str, Counter[date]] = field(default_factory=lambda: defaultdict(Counter))
    """By the day on which the fish would have reached the terminal area."""
    left_out: Counter[str] = field(default_factory=Counter)
    """By district, what was caught outside its dates."""
    untimed: set[str] = field(default_factory=set)
    dated_both_ways: set[str] = field(default_factory=set)


def travel_times(species: Species, year: int) -> dict[str, list[TravelTime]]:
    """Those in force, by district in lower case. The one that starts last is first, and wins a day."""
    found = defaultdict[str, list[TravelTime]](list)
    for one in TravelTime.of_year(species, year):
        found[one.district.casefold()].append(one)
    return {name: sorted(own, key=lambda one: one.span(year), reverse=True) for name, own in found.items()}


def read_catches(species: Species, year: int) -> Catches:
    found, times = Catches(), travel_times(species, year)
    spans = {name: [(*one.span(year), one.days) for one in own] for name, own in times.items()}
    names = {name: own[0].district for name, own in times.items()}
    ways: dict[str, bool] = {}
    rows = species.district_catches.filter(date__year=year, removed=False)
    for day, district, caught, shifted in rows.values_list("date", "district", "catch", "shifted"):
        name = names.setdefault(key := district.casefold(), district)
        if caught and ways.setdefault(name, shifted) != shifted:
            found.dated_both_ways.add(name)
        if shifted or key not in spans:
            found.untimed |= set() if shifted or not caught else {name}
            found.by_district[name][day] += caught
        elif (days := next((days for first, last, days in spans[key] if first <= day <= last), None)) is None:
            found.left_out[name] += caught
        else:
            found.by_district[name][day + timedelta(days=days)] += caught
    return found
