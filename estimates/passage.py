"""From fish seen at the weir to escapement, and escapement against a goal."""

from typing import Literal

MINUTES_PER_SAMPLED_MINUTE = 15

Standing = Literal["below", "within", "above"]


def expand_one_minute_count(fish: int) -> int:
    """Passage over a quarter of an hour, from the one minute of it that was counted."""
    if fish < 0:
        raise ValueError(f"A count cannot be negative, but got {fish}.")
    return fish * MINUTES_PER_SAMPLED_MINUTE


def escapement(upstream: float, unspawned_downstream: float = 0, harvest_above: float = 0) -> float:
    """Fish left to spawn above the weir. Kelts have spawned, so they are not subtracted."""
    return upstream - unspawned_downstream - harvest_above


def standing(fish: float, lower: float, upper: float | None = None) -> Standing:
    """Where a number of fish lies against a goal. Both bounds belong to the goal."""
    if fish < lower:
        return "below"
    return "above" if upper is not None and fish > upper else "within"
