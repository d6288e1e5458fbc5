"""The chances that a run finishes below, within and above its goal."""

from typing import NamedTuple

from estimates.best import RunSize


class Odds(NamedTuple):
    below: float
    within: float
    above: float


def goal_odds(
    size: RunSize, lower: float, upper: float | None, *, taken_above: float = 0, taken_below: float = 0
) -> Odds:
    """Both bounds belong to the goal.

    `taken_above` comes off the whole run. `taken_below` can come only off the fish not yet counted.
    """

    def chance_below(bound: float) -> float:
        needed = bound + taken_above
        return 0.0 if size.counted >= needed else size.chance_below(needed + taken_below)

    below = chance_below(lower)
    not_above = 1.0 if upper is None else chance_below(upper + 1)
    return Odds(below, not_above - below, 1 - not_above)
