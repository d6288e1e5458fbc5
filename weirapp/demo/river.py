"""A simulated river and the fish that run up it. None of this is a record of anything."""

from dataclasses import dataclass
from datetime import date

import numpy as np
from numpy.typing import NDArray

Series = NDArray[np.float64]

BASE_STAGE_CM = 52
OVERTOPPED_CM = 135
SUBMERGED_CM = 155
TOO_WARM_C = 20


@dataclass(frozen=True)
class River:
    days: list[date]
    stage_cm: Series
    water_c: Series


@dataclass(frozen=True)
class Timing:
    """A run's usual middle date, its spread in days, and how far the middle moves from year to year."""

    month: int
    day: int
    spread: float
    wander: float


def simulate_river(days: list[date], rng: np.random.Generator, flood_on: date | None = None) -> River:
    """Snowmelt that recedes and storms that drain away. Only a flood that is asked for tops the weir."""
    day_of_year = np.array([day.timetuple().tm_yday for day in days])
    rain = rng.exponential(14, len(days)) * (rng.random(len(days)) < 0.09)
    stage = BASE_STAGE_CM + 45 * np.exp(-(day_of_year - 135) / 11) + _draining(rain)
    stage = np.minimum(stage, OVERTOPPED_CM - 8)
    if flood_on:
        stage += _draining(np.array([115.0 * (day == flood_on) for day in days]))
    summer = 7 + 11.5 * np.exp(-(((day_of_year - 190) / 48) ** 2))
    return River(days, stage, summer + 1.7 * _wandering(len(days), 0.8, rng) - (stage - BASE_STAGE_CM) / 30)


def simulate_run(
    river: River, timing: Timing, total: int, seen: Series, rng: np.random.Generator
) -> list[int]:
    """Daily counts that add up to `total`. `seen` is the share of each day's fish that the weir could count.

    Fish arrive on a skewed curve, hold below the weir while the water is warm, and push through in pulses.
    """
    middle = date(river.days[0].year, timing.month, timing.day)
    offset = np.array([(day - middle).days for day in river.days]) - rng.normal(0, timing.wander)
    skewed = 5 * np.log(np.maximum(1 + offset / (5 * timing.spread), 1e-6))
    arriving = np.exp(-0.5 * skewed**2)
    rising = np.clip(np.diff(river.stage_cm, prepend=river.stage_cm[0]), 0, 15)
    urge = (
        0.9 * _wandering(len(river.days), 0.35, rng)
        + 0.12 * rising
        - 0.9 * np.maximum(river.water_c - TOO_WARM_C, 0)
    )
    passing, holding = np.zeros(len(river.days)), 0.0
    for index, share in enumerate(1 / (1 + np.exp(0.6 - urge))):
        holding += arriving[index]
        passing[index] = holding * share
        holding -= passing[index]
    counted = passing * seen
    return rng.multinomial(total, counted / counted.sum()).tolist()


def _draining(rain: Series) -> Series:
    return np.convolve(rain, [0.55, *0.8 ** np.arange(25)])[: len(rain)]


def _wandering(length: int, memory: float, rng: np.random.Generator) -> Series:
    """Noise of unit variance in which each day resembles the last."""
    return np.convolve(rng.normal(size=length), memory ** np.arange(length))[:length] * np.sqrt(1 - memory**2)
