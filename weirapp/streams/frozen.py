"""One year's figures, and the JSON in which a frozen year keeps them."""

from dataclasses import astuple, dataclass
from math import isfinite
from typing import Any, NamedTuple

from estimates.escapement_index import SCALES, Sum
from estimates.quantity import Estimate

Range = tuple[int, int | None]


class Peak(NamedTuple):
    fish: float | None
    """None if it could not be imputed."""
    code: str
    survey: str | None
    """The id of the survey that it is."""
    units: tuple[str, ...]
    """The stream's, on each scale."""


@dataclass(frozen=True)
class Figures:
    peaks: dict[str, Peak]
    """By the stream's code."""
    sums: dict[tuple[str, str], Sum]
    """By scale and unit."""
    goals: dict[tuple[str, str], Range]
    """Likewise, of those that have one."""

    @property
    def total(self) -> float:
        """Of the peaks that there are."""
        return sum(peak.fish or 0 for peak in self.peaks.values())

    def as_json(self) -> dict[str, Any]:
        groups = {units: at for at, units in enumerate(sorted({one.units for one in self.peaks.values()}))}
        return {
            "goals": [[*unit, *goal] for unit, goal in self.goals.items()],
            "groups": [*map(list, groups)],
            "peaks": {code: [*one[:3], groups[one.units]] for code, one in self.peaks.items()},
            "sums": [
                [*unit, one.counted, one.streams, one.streams_imputed, *astuple(one.index)]
                for unit, one in self.sums.items()
            ],
        }

    @classmethod
    def read(cls, stored: dict[str, Any]) -> "Figures":
        groups = [
            tuple(str(unit) for unit, _ in zip(units, SCALES, strict=True)) for units in stored["groups"]
        ]
        peaks = {
            stream: Peak(_fish(fish), str(code), survey and str(survey), groups[at])
            for stream, (fish, code, survey, at) in sorted(stored["peaks"].items())
        }
        sums = {
            (SCALES[SCALES.index(scale)], str(unit)): Sum(
                Estimate(*map(_fish, index)), _fish(counted) or 0.0, int(streams), int(imputed)
            )
            for scale, unit, counted, streams, imputed, *index in stored["sums"]
        }
        goals = {
            (str(scale), str(unit)): (int(lower), upper and int(upper))
            for scale, unit, lower, upper in stored["goals"]
        }
        return cls(peaks, sums, goals)


def _fish(stored: Any) -> float | None:
    if stored is not None and not (isfinite(stored) and stored >= 0):
        raise ValueError(f"{stored} is not a number of fish.")
    return None if stored is None else float(stored)
