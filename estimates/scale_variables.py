"""The variables that a discriminant is given, from each scale's circuli and any other measurements."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from statistics import median

import numpy as np
from numpy.typing import NDArray

from estimates.quantity import CannotEstimate

Floats = NDArray[np.float64]

GROWTH = "Freshwater growth"
FEWEST_CIRCULI = 4
MOST_DISTANCES = 20
WIDEST_SPACING = 25
"""Times a scale's median spacing. The first, which spans the focus, is about five times."""


@dataclass(frozen=True)
class Scale:
    spacings: Sequence[float] = ()
    """From the focus to the first freshwater circulus, and then from each to the next."""
    measures: Mapping[str, float] = field(default_factory=dict)

    @property
    def flaw(self) -> str | None:
        """Why it cannot be trusted, if it cannot."""
        if not self.spacings:
            return None
        if len(self.spacings) < FEWEST_CIRCULI:
            return f"fewer than {FEWEST_CIRCULI} circuli"
        if max(self.spacings) > WIDEST_SPACING * median(self.spacings):
            return f"a spacing over {WIDEST_SPACING} times the scale’s median"
        return None

    @property
    def traits(self) -> dict[str, float]:
        return ({GROWTH: sum(self.spacings)} if self.spacings else {}) | dict(self.measures)


class Screen:
    """Which scales cannot go into a model, so that a few odd ones neither reshape it nor bend a share."""

    def __init__(self, knowns: Sequence[Sequence[Scale]], mixed: Sequence[Scale]) -> None:
        """Raises CannotEstimate if two stocks' knowns are in different units."""
        groups = [[one.traits for one in group] for group in (*knowns, mixed) if group]
        self.needed = sorted(
            name
            for name in {name for one in groups[0] for name in one}
            if all(2 * sum(name in one for one in group) > len(group) for group in groups)
        )
        of_stocks = [
            {name: [one[name] for one in group if name in one] for name in self.needed}
            for group in groups[: len(knowns)]
        ]
        self.ranges = {
            name: _likely([value for own in of_stocks for value in own[name]]) for name in self.needed
        }
        self.fewest = 0
        if GROWTH in self.needed:
            growths = [median(own[GROWTH]) for own in of_stocks]
            if max(growths) > 5 * min(growths):
                raise CannotEstimate(
                    f"One stock’s knowns have {max(growths) / min(growths):,.0f} times the growth of "
                    "another’s. They seem to be measured in different units."
                )
            of_mixed = sorted(len(one.spacings) for one in mixed if one.spacings)
            of_knowns = [len(one.spacings) for group in knowns for one in group if one.spacings]
            self.fewest = min(*of_knowns, *of_mixed[len(of_mixed) // 50 :][:1], MOST_DISTANCES)

    def flaw(self, scale: Scale) -> str | None:
        for name in self.needed:
            if (value := scale.traits.get(name)) is None:
                return "no circuli" if name == GROWTH else f"no “{name}”"
            if not self.ranges[name][0] <= value <= self.ranges[name][1]:
                return f"“{name}” far outside the knowns’ range, as if in another unit"
        return (
            f"fewer circuli than any known, which have {self.fewest} or more"
            if len(scale.spacings) < self.fewest
            else None
        )


def _likely(values: Sequence[float]) -> tuple[float, float]:
    """Well beyond the values on each side, yet short of a tenth or ten times their size."""
    low, high = np.quantile(values, [0.02, 0.98]).tolist()
    return (low / 3, high * 3) if low > 0 else (low - 3 * (high - low), high + 3 * (high - low))


def variables(scales: Sequence[Scale]) -> tuple[list[str], Floats]:
    """The names of those that every scale has, and a row of them for each scale."""
    columns: dict[str, Sequence[float]] = {}
    if fewest := min(len(one.spacings) for one in scales):
        reached = [np.cumsum(one.spacings) for one in scales]
        columns["Number of circuli"] = [len(one) for one in reached]
        columns[GROWTH] = [one[-1] for one in reached]
        for at in range(min(fewest, MOST_DISTANCES)):
            columns[f"Distance to circulus {at + 1}"] = [one[at] for one in reached]
        if fewest >= 4:
            columns["Mean spacing of the first four"] = [(one[3] - one[0]) / 3 for one in reached]
    for name in scales[0].measures:
        if name not in columns and all(name in one.measures for one in scales):
            columns[name] = [one.measures[name] for one in scales]
    return list(columns), np.array(list(columns.values()), dtype=float).reshape(len(columns), len(scales)).T
