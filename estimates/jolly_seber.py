"""The escapement of an open population: Jolly-Seber, with the adjustment of Schwarz and others (1993)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from estimates.quantity import CannotEstimate, Estimate, resampled
from estimates.strata import Real

DRAWS = 10_000
FEWEST_EVENTS = 3
MOST_CELLS = 2_000_000
TALLIES = ("caught", "marked", "released", "caught_later", "missed")


class History(NamedTuple):
    caught: tuple[int, ...]
    """The events in which the fish was caught, counted from 0."""
    released: bool = True
    """Whether it went back alive, and marked, after the last."""


@dataclass(frozen=True)
class Events:
    """Each has a last axis of events, with NaN where the method gives no value."""

    marked_alive: Real
    abundance: Real
    survival: Real
    recruits: Real
    entered: Real
    """Each event's part of the escapement, which allows for fish that came and died between events."""

    @property
    def escapement(self) -> Real:
        return self.entered[..., :-2].sum(axis=-1)


@dataclass(frozen=True)
class Bootstrapped:
    escapement: Estimate
    draws: int
    undefined: int


def tallies(histories: Mapping[History, int], events: int) -> Real:
    """A row for each of TALLIES, and a column for each event."""
    return np.tensordot(np.array(list(histories.values()), dtype=float), _of_each(histories, events), 1)


def _of_each(histories: Mapping[History, int], events: int) -> Real:
    caught = np.zeros((len(histories), events), dtype=bool)
    for at, history in enumerate(histories):
        caught[at, list(history.caught)] = True
    so_far = caught.cumsum(axis=1)
    before, after = so_far > caught, so_far < so_far[:, -1:]
    back = np.array([history.released for history in histories], dtype=bool)[:, None]
    parts = caught, caught & before, caught & (after | back), caught & after, ~caught & before & after
    return np.stack(parts, axis=1).astype(float)


def by_event(counted: Real) -> Events:
    """From `tallies`, or a stack of them. Survival over 1 and negative recruits are left as they come."""
    caught, marked, released, later, missed = np.moveaxis(counted, -2, 0)
    with np.errstate(all="ignore"):
        alive = marked + (released + 1) * missed / (later + 1)
        alive[..., -1] = np.nan
        abundance = (caught + 1) * alive / (marked + 1)
        abundance[..., 0] = np.nan
        survival = np.roll(alive, -1, axis=-1) / (alive - marked + released)
        survival[..., -1] = np.nan
        recruits = np.roll(abundance, -1, axis=-1) - survival * (abundance - caught + released)
        arrivals = recruits.copy()
        arrivals[..., 0] = np.roll(abundance, -1, axis=-1)[..., 0]
        entered = arrivals * np.where(survival == 1, 1, np.log(survival) / (survival - 1))
    return Events(alive, abundance, survival, recruits, entered)


def escapement(histories: Mapping[History, int], events: int) -> float:
    if events < FEWEST_EVENTS:
        raise CannotEstimate(
            f"There are too few events: Jolly-Seber needs fish from at least {FEWEST_EVENTS}, "
            f"and there {'is' if events == 1 else 'are'} {events or 'none'}."
        )
    counted = tallies(histories, events)
    if not counted[1].any():
        raise CannotEstimate("There are no recaptures: no fish was caught in more than one event.")
    found = by_event(counted)
    for at in np.flatnonzero(~np.isfinite(found.entered[:-2])).tolist():
        raise CannotEstimate(
            f"Survival after the {_ordinal(at + 1)} event cannot be estimated: "
            "no fish marked by then was recaptured later."
        )
    if found.escapement <= 0:
        raise CannotEstimate(
            "The estimate comes out negative: the recaptures are too few, or too uneven among the events."
        )
    return float(found.escapement)


def bootstrap(
    histories: Mapping[History, int], events: int, rng: np.random.Generator, draws: int = DRAWS
) -> Bootstrapped:
    """Whole capture histories are drawn with replacement."""
    value, fish = escapement(histories, events), np.array(list(histories.values()))
    of_each = _of_each(histories, events).reshape(len(fish), -1)
    at_once = max(1, MOST_CELLS // len(fish))
    counted = [
        rng.multinomial(fish.sum(), fish / fish.sum(), min(at_once, draws - done)) @ of_each
        for done in range(0, draws, at_once)
    ]
    found = by_event(np.concatenate(counted).reshape(draws, len(TALLIES), events)).escapement
    defined = found[np.isfinite(found)]
    interval = resampled(value, defined, least=float(fish.sum())) if len(defined) > 1 else Estimate(value)
    return Bootstrapped(interval, draws, draws - len(defined))


def more_to_catch(captures: int, cv: float, most_cv: float) -> int:
    """Recaptures grow as the square of the catch, so the CV falls about in step with it."""
    return max(0, int(np.ceil(captures * (cv / most_cv - 1))))


def _ordinal(number: int) -> str:
    ending = "th" if 10 < number % 100 < 14 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{ending}"
