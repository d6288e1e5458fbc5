"""A run's survey counts, day by day. Counts of the same water on the same day are averaged."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from statistics import fmean

from weirapp.projects.models import Species
from weirapp.surveys.models import Method, SurveyCount


@dataclass(frozen=True)
class Snorkelled:
    date: date
    fish: dict[str, float]
    """By reach, in lower case."""
    carcasses: dict[str, float]
    tags_seen: float | None
    examined: float
    """The fish that were looked at for tags. A count of tags that names no reach is for all of them."""


@dataclass(frozen=True)
class Observed:
    date: date
    observers: int
    fish: float
    lowest: int
    highest: int
    both: tuple[float, float] | None
    """The study area's count and the whole count, from the observers who gave both."""


def snorkel_days(species: Species, year: int) -> list[Snorkelled]:
    days = []
    for day, counts in _by_day(species, year, Method.SNORKEL).items():
        fish, tags = _by_reach(counts, "fish"), _by_reach(counts, "tags_seen")
        examined = sum(seen for reach, seen in fish.items() if reach in tags or "" in tags)
        tags_seen = tags.get("", sum(tags.values())) if tags else None
        days.append(Snorkelled(day, fish, _by_reach(counts, "carcasses"), tags_seen, examined))
    return days


def visual_days(species: Species, year: int) -> list[Observed]:
    days = []
    for day, counts in _by_day(species, year, Method.VISUAL).items():
        fish = [one.fish or 0 for one in counts]
        split = [(one.in_study_area, one.fish or 0) for one in counts if one.in_study_area is not None]
        both = (fmean(inside for inside, _ in split), fmean(whole for _, whole in split)) if split else None
        days.append(Observed(day, len(counts), fmean(fish), min(fish), max(fish), both))
    return days


def _by_day(species: Species, year: int, method: str) -> dict[date, list[SurveyCount]]:
    days = defaultdict(list)
    for count in species.survey_counts.filter(date__year=year, method=method, removed=False):
        days[count.date].append(count)
    return days


def _by_reach(counts: Iterable[SurveyCount], name: str) -> dict[str, float]:
    found = defaultdict(list)
    for count in counts:
        if (number := getattr(count, name)) is not None:
            found[count.reach.casefold()].append(number)
    return {reach: fmean(numbers) for reach, numbers in found.items()}
