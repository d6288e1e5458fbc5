"""Sorting the releases, or the recoveries, of a study into strata of time or place."""

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from datetime import date, timedelta

import numpy as np

from estimates.strata import automatic_cuts
from estimates.tag_histories import Capture
from estimates.two_events import Strata
from weirapp.core.formats import short_day
from weirapp.studies import choices
from weirapp.studies.models import Event


def strata_of(captures: Sequence[Capture], events: Sequence[Event], text: str, year: int) -> Strata:
    """Only strata with fish are made. Left to itself, it takes the events, or quarters of a single event."""
    chosen = choices.read_time_strata(text, year)
    fish = Counter[tuple[int, date]]()
    for one in captures:
        fish[one.event, one.day] += one.fish
    places = {one.number: one.place for one in events}
    if chosen == choices.BY_PLACE:
        return _grouped(fish, lambda event, _: places.get(event) or f"Event {event}", by_date=False)
    if chosen == choices.BY_EVENT or (chosen is None and len({event for event, _ in fish}) > 1):
        return _grouped(fish, lambda event, _: f"Event {event}", by_date=False)
    if chosen == choices.BY_WEEK:
        return _grouped(fish, lambda _, day: day - timedelta(day.isoweekday() % 7), by_date=True)
    cuts = chosen if isinstance(chosen, list) else _quarters(fish)
    return _grouped(fish, lambda _, day: sum(cut <= day for cut in cuts), by_date=True)


def _quarters(fish: Counter[tuple[int, date]]) -> list[date]:
    days, counts = np.array(sorted((day.toordinal(), number) for (_, day), number in fish.items())).T
    return [date.fromordinal(cut) for cut in automatic_cuts(days, counts)]


def _grouped(
    fish: Counter[tuple[int, date]], group_of: Callable[[int, date], Hashable], *, by_date: bool
) -> Strata:
    groups: dict[Hashable, list[tuple[int, date]]] = {}
    for when in sorted(fish, key=lambda when: when[::-1] if by_date else when):
        groups.setdefault(group_of(*when), []).append(when)
    names = [
        "–".join(dict.fromkeys(map(short_day, (own[0][1], own[-1][1])))) if by_date else str(group)
        for group, own in groups.items()
    ]
    place = {when: at for at, own in enumerate(groups.values()) for when in own}
    return names, lambda one: place[one.event, one.day]
