"""What a person needs in order to choose peaks: those still undecided, and each stream's usual timing."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from zlib import crc32

from estimates import peaks
from weirapp.core.bulk import plain_rows
from weirapp.projects.models import Species
from weirapp.streams.inputs import frozen_years, read_surveys, streams_of
from weirapp.streams.models import Stream

FAR_DAYS = 14
"""Beyond the middle half of its peak dates, a suggestion may well have missed the peak."""


class Timings:
    """A stream with too few chosen peaks takes the timing of its stock group."""

    def __init__(self, species: Species, streams: list[Stream]) -> None:
        groups = {one.code: one.stock_group for one in streams}
        chosen = species.stream_surveys.filter(removed=False, year_only=False, usage_code__in=peaks.PEAKS)
        self._own, self._group = defaultdict[str, list[date]](list), defaultdict[str, list[date]](list)
        for code, day in plain_rows(chosen.order_by().values_list("stream", "date")):
            self._own[code].append(day)
            self._group[groups.get(code, "")].append(day)

    def of(self, stream: Stream, year: int) -> tuple[peaks.Timing | None, bool]:
        """And whether it is the stream's own."""
        if own := peaks.usual_timing([day for day in self._own[stream.code] if day.year != year], year):
            return own, True
        days = self._group[stream.stock_group] if stream.stock_group else []
        return peaks.usual_timing([day for day in days if day.year != year], year), False


def doubt_about(peak: peaks.Survey | None, timing: peaks.Timing | None) -> str:
    if not (peak and peak.date and timing):
        return ""
    if max((timing.early - peak.date).days, (peak.date - timing.late).days) <= FAR_DAYS:
        return ""
    days = (peak.date - timing.usual).days
    return f"{abs(days)} days {'after' if days > 0 else 'before'} its usual peak"


def stamp_of(surveys: list[peaks.Survey]) -> str:
    """It changes with anything that bears on the choice among them."""
    return str(crc32(repr(sorted(surveys)).encode()))


@dataclass(frozen=True)
class Open:
    """One stream in a year that is not frozen."""

    stream: Stream
    year: int
    state: str
    peak: peaks.Survey | None
    surveys: list[peaks.Survey]

    @property
    def stamp(self) -> str:
        return f"{self.stream.pk}-{self.year}-{stamp_of(self.surveys)}"

    @property
    def largest(self) -> peaks.Survey:
        """Of those that are complete, or may be."""
        usable = (
            one
            for one in self.surveys
            if one.is_of_index_observer and one.code not in (peaks.INCOMPLETE, peaks.IMPUTED)
        )
        return max(usable, key=lambda one: (one.fish, one.id))

    @property
    def rivals(self) -> list[peaks.Survey]:
        found = (one for one in self.surveys if one.code in peaks.PEAKS and one.is_of_index_observer)
        return sorted(found, key=lambda one: -one.fish)


def _open(species: Species) -> Iterator[Open]:
    listed = {one.code: one for one in streams_of(species) if one.in_index}
    years = {*species.project.seasons.values_list("year", flat=True)} - frozen_years(species)
    span = date(min(years, default=1), 1, 1), date(max(years, default=1), 12, 31)
    for (code, year), surveys in read_surveys(species, date__range=span).items():
        if code in listed and year in years:
            yield Open(listed[code], year, *peaks.standing(surveys), surveys)


def undecided(species: Species) -> list[Open]:
    """Rivals first, then the uncoded and the suggested, each from the latest year back."""
    found = (one for one in _open(species) if one.state in peaks.UNDECIDED)
    return sorted(found, key=lambda one: (peaks.UNDECIDED.index(one.state), -one.year, one.stream.code))


def overtaken(species: Species) -> list[Open]:
    """Chosen peaks with a larger survey beside them."""
    found = (one for one in _open(species) if peaks.larger_than_chosen(one.surveys))
    return sorted(found, key=lambda one: (-one.year, one.stream.code))
