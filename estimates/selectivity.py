"""Whether either event of a study favoured fish of one length or sex.

The cases are those of Appendix A1 in the report on Twelve Mile Creek steelhead in 2004.
"""

from dataclasses import dataclass

import numpy as np
import scipy
from numpy.typing import NDArray

from estimates.recoveries import chi_square
from estimates.strata import Real, Test, Whole

Mask = NDArray[np.bool_]

SEXES = ("female", "male")
PAIRS = (("marked", "recaptured"), ("examined", "recaptured"), ("marked", "examined"))
FEW = {"marked": 100, "examined": 100, "recaptured": 30}
SUSPICIOUS_P, REASSURING_P = 0.2, 0.3
MOST_PAIRS_FOR_AN_EXACT_P = 10_000
# By whether the first event was selective, and whether the second was.
CASES = {(False, False): "I", (False, True): "II", (True, False): "III", (True, True): "IV"}
LETTERS = {"I": "A", "II": "B", "III": "C", "IV": "D"}


@dataclass(frozen=True)
class Handled:
    """An entry for each fish or batch. A recapture whose tag was not read is not also flagged as marked."""

    length: Real
    """NaN if not measured."""
    sex: Whole
    """Its place in SEXES, or -1."""
    fish: Whole
    marked: Mask
    examined: Mask
    recaptured: Mask

    def where(self, mask: Mask) -> "Handled":
        return Handled(**{name: values[mask] for name, values in vars(self).items()})

    def lengths(self, sample: str) -> Real:
        return self.length[getattr(self, sample) & ~np.isnan(self.length)]

    def sexes(self, sample: str) -> Real:
        known = getattr(self, sample) & (self.sex >= 0)
        return np.bincount(self.sex[known], self.fish[known], len(SEXES)).astype(float)


@dataclass(frozen=True)
class Selectivity:
    tests: list[Test]
    """In the order of PAIRS."""
    sizes: dict[str, int]
    first_event: bool
    second_event: bool
    evaluation: str | None = None
    """Where only marked against examined differ: A to D, or "open" if none of the four quite fits."""

    @property
    def case(self) -> str:
        return CASES[self.first_event, self.second_event]


def by_length(handled: Handled) -> Selectivity | None:
    """None if a sample has no lengths."""
    lengths = {name: handled.lengths(name) for name in FEW}
    if not all(map(len, lengths.values())):
        return None
    tests = [_ks_test(lengths[one], lengths[other]) for one, other in PAIRS]
    return decide(tests, {name: len(found) for name, found in lengths.items()})


def by_sex(handled: Handled) -> Selectivity | None:
    sexes = {name: handled.sexes(name) for name in FEW}
    if not all(found.any() for found in sexes.values()):
        return None
    tests = [chi_square(np.array([sexes[one], sexes[other]])) or Test(0, 1, 1) for one, other in PAIRS]
    return decide(tests, {name: int(found.sum()) for name, found in sexes.items()})


def _ks_test(one: Real, other: Real) -> Test:
    """Exact for small samples, and otherwise from the limiting distribution."""
    if len(one) * len(other) <= MOST_PAIRS_FOR_AN_EXACT_P:
        found = scipy.stats.ks_2samp(one, other, method="exact")
        return Test(float(found.statistic), float(found.pvalue))
    steps = np.union1d(one, other)
    distance = float(abs(_share_up_to(one, steps) - _share_up_to(other, steps)).max())
    size = len(one) * len(other) / (len(one) + len(other))
    return Test(distance, float(scipy.special.kolmogorov(size**0.5 * distance)))


def _share_up_to(lengths: Real, steps: Real) -> Real:
    return np.sort(lengths).searchsorted(steps, "right") / len(lengths)


def decide(tests: list[Test], sizes: dict[str, int]) -> Selectivity:
    """Marked against recaptured tests the second event, and examined against recaptured the first."""
    second, first, between = tests
    if first.rejects or second.rejects or not between.rejects:
        return Selectivity(tests, sizes, first.rejects, second.rejects)
    weak = [any(sizes[name] < FEW[name] for name in pair) for pair in (PAIRS[1], PAIRS[0])]
    suspect = [
        is_weak and test.p <= SUSPICIOUS_P for is_weak, test in zip(weak, (first, second), strict=True)
    ]
    cleared = [
        not is_weak or (any(suspect) and test.p >= REASSURING_P)
        for is_weak, test in zip(weak, (first, second), strict=True)
    ]
    fits = all(one or other for one, other in zip(suspect, cleared, strict=True))
    letter = LETTERS[CASES[suspect[0], suspect[1]]] if fits else "open"
    return Selectivity(tests, sizes, suspect[0], suspect[1], letter)


def cumulative_lengths(handled: Handled, most_points: int = 300) -> dict[str, list[float | None]]:
    """The share of each sample that is no longer than each `length`."""
    steps = np.unique(handled.length[~np.isnan(handled.length)])
    if len(steps) > most_points:
        steps = steps[np.linspace(0, len(steps) - 1, most_points).astype(int)]
    found = {"length": steps.tolist()}
    for name in FEW:
        own = handled.lengths(name)
        found[name] = _share_up_to(own, steps).tolist() if len(own) else [None] * len(steps)
    return found
