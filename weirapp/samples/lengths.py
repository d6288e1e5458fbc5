"""Which lengths are unlikely for a species, and for its years at sea."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from statistics import median

from django.db.models import Count as Rows

from weirapp.projects.lengths import LengthType
from weirapp.projects.models import Species

Range = tuple[float, float]

# Wide bounds on mid-eye to fork, in mm, meant only to catch a slip. The key None is for any age.
STARTING: dict[str, dict[int | None, Range]] = {
    "chinook": {
        None: (250, 1200),
        0: (120, 400),
        1: (250, 680),
        2: (430, 880),
        3: (580, 1050),
        4: (680, 1200),
        5: (720, 1250),
    },
    "sockeye": {None: (250, 720), 0: (120, 350), 1: (250, 480), 2: (370, 640), 3: (450, 720), 4: (470, 740)},
    "coho": {None: (230, 780), 0: (200, 450), 1: (370, 780)},
    "chum": {None: (420, 800)},
    "pink": {None: (320, 620)},
    "steelhead": {None: (380, 1000)},
}
# The longer measures only stretch the upper bound.
STRETCH = {LengthType.METF: 1.0, LengthType.FL: 1.15, LengthType.TL: 1.2}
ENOUGH_FISH = 50
DEVIATIONS = 4
MAD_TO_SD = 1.4826
LEAST_CV = 0.05


@dataclass
class Likely:
    """One species' likely lengths. Make one for many fish, as it keeps what it learns."""

    species: Species
    _learnt: dict[str, dict[int, Range]] = field(default_factory=dict)

    def of_species(self, length_type: str) -> Range | None:
        shortest, longest = self._starting(length_type, None) or (0, math.inf)
        found = self.species.shortest_mm or shortest, self.species.longest_mm or longest
        return None if found == (0, math.inf) else found

    def at_age(self, length_type: str, ocean: int) -> Range | None:
        """From the project's own fish once it has enough of that ocean age."""
        if length_type not in self._learnt:
            self._learnt[length_type] = self._learn(f"{length_type}_mm")
        return self._learnt[length_type].get(ocean) or self._starting(length_type, ocean)

    def doubt(self, length_type: str, length: float, ocean: int | None) -> str | None:
        """Such as "95 cm is long for Chinook with 1 year at sea"."""
        checks = [(self.of_species(length_type), "")]
        if ocean is not None:
            checks.append((self.at_age(length_type, ocean), f" with {ocean} year{'s' * (ocean != 1)} at sea"))
        for bounds, of_age in checks:
            if bounds and not bounds[0] <= length <= bounds[1]:
                size = "short" if length < bounds[0] else "long"
                return f"{self.species.project.show_length(length)} is {size} for {self.species}{of_age}."
        return None

    def _starting(self, length_type: str, ocean: int | None) -> Range | None:
        bounds = STARTING.get(self.species.slug, {}).get(ocean)
        return bounds and (bounds[0], round(bounds[1] * STRETCH[LengthType(length_type)]))

    def _learn(self, column: str) -> dict[int, Range]:
        """The median and its absolute deviation, so that the slips already stored do not widen the bounds."""
        aged = self.species.fish.filter(removed=False, ocean__isnull=False).exclude(**{column: None})
        lengths: dict[int, list[float]] = defaultdict(list)
        for ocean, length, fish in aged.values_list("ocean", column).annotate(Rows("id")).order_by():
            lengths[ocean] += [length] * fish
        learnt = {}
        for ocean, found in lengths.items():
            if len(found) >= ENOUGH_FISH:
                middle = median(found)
                spread = max(MAD_TO_SD * median(abs(one - middle) for one in found), LEAST_CV * middle)
                learnt[ocean] = middle - DEVIATIONS * spread, middle + DEVIATIONS * spread
        return learnt
