"""The variables that a discriminant is given, from each scale's circuli and any other measurements."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from statistics import median

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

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


def variables(scales: Sequence[Scale]) -> tuple[list[str], Floats]:
    """The names of those that every scale has, and a row of them for each scale."""
    columns: dict[str, Sequence[float]] = {}
    if fewest := min(len(one.spacings) for one in scales):
        reached = [np.cumsum(one.spacings) for one in scales]
        columns["Number of circuli"] = [len(one) for one in reached]
        columns["Freshwater growth"] = [one[-1] for one in reached]
        for at in range(min(fewest, MOST_DISTANCES)):
            columns[f"Distance to circulus {at + 1}"] = [one[at] for one in reached]
        if fewest >= 4:
            columns["Mean spacing of the first four"] = [(one[3] - one[0]) / 3 for one in reached]
    for name in scales[0].measures:
        if name not in columns and all(name in one.measures for one in scales):
            columns[name] = [one.measures[name] for one in scales]
    return list(columns), np.array(list(columns.values()), dtype=float).reshape(len(columns), len(scales)).T
