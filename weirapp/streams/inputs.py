"""Reading a species' streams, surveys, goals and frozen years."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from estimates.peaks import IMPUTED, UNCODED, Survey
from weirapp.core.bulk import plain_rows
from weirapp.projects.models import Project, Species
from weirapp.results.registry import Subject
from weirapp.streams.frozen import Figures
from weirapp.streams.models import IndexGoal, Stream
from weirapp.streams.names import folded
from weirapp.streams.survey import TOTAL

Surveys = dict[tuple[str, int], list[Survey]]
"""By stream and year."""


def read_surveys(species: Species, **only: Any) -> Surveys:
    """Until the index observers are listed, everyone is one. A yearly peak needs no observer."""
    listed = {*map(folded, species.index_observers.values_list("observer", flat=True))}
    calibrations = {
        (folded(name), year): factor
        for name, year, factor in species.observer_calibrations.values_list("observer", "year", "calibration")
    }
    live = species.stream_surveys.filter(removed=False, **only).order_by().annotate(total=TOTAL)
    found, names = defaultdict(list), dict[str, str]()
    for key, day, stream, observer, code, year_only, total in plain_rows(
        live.values_list("key", "date", "stream", "observer", "usage_code", "year_only", "total")
    ):
        name = names.get(observer) or names.setdefault(observer, folded(observer))
        counts = not listed or name in listed or code == IMPUTED or bool(year_only and not name)
        factor = calibrations.get((name, day.year), 1)
        found[stream, day.year].append(
            Survey(key, None if year_only else day, observer, code or UNCODED, float(total), factor, counts)
        )
    return dict(found)


@dataclass(frozen=True)
class Inputs:
    species: str
    streams: list[Stream]
    surveys: Surveys
    frozen: dict[int, Figures]
    goals: list[IndexGoal]
    lists_observers: bool


def streams_of(species: Species) -> list[Stream]:
    """In an order that is the same in either database."""
    return sorted(species.streams.all(), key=lambda one: one.code)


def gather(subject: Subject) -> Inputs:
    species = subject.species
    return Inputs(
        species.slug,
        streams_of(species),
        read_surveys(species),
        {year: Figures.read(one) for year, one in species.frozen_years.values_list("year", "figures")},
        sorted(species.index_goals.all(), key=lambda goal: goal.first_year or 0),
        species.index_observers.exists(),
    )


def frozen_years(species: Species) -> set[int]:
    return {*species.frozen_years.values_list("year", flat=True)}


def species_with_streams(project: Project, year: int = 0) -> Iterable[int]:
    return project.streams.order_by().values_list("species", flat=True).distinct()
