"""Ages in European notation, and what several readings of one scale come to."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

DISAGREEMENT = "readers_disagree"


class Age(NamedTuple):
    """Winters in fresh water after hatching, and winters at sea."""

    freshwater: int
    ocean: int

    def __str__(self) -> str:
        return f"{self.freshwater}.{self.ocean}"

    def brood_year(self, return_year: int) -> int:
        """The year in which its parents spawned. The first winter is spent in the gravel."""
        return return_year - self.freshwater - self.ocean - 1


def agreed(readings: Sequence[Age | str]) -> Age | str | None:
    """The age on which two readings agree, the reason why there is none, or None while more are needed.

    A reading is an age, or the reason that the scale could not be read.
    """
    ages = Counter(reading for reading in readings if isinstance(reading, Age))
    reasons = [reading for reading in readings if isinstance(reading, str)]
    if ages and ages.most_common(1)[0][1] >= 2:
        return ages.most_common(1)[0][0]
    if len(reasons) > ages.total():
        return Counter(reasons).most_common(1)[0][0]
    return DISAGREEMENT if len(readings) >= 3 else None
