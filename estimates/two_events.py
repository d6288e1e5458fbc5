"""From the captures of a closed population to its marks, its fish examined and its recaptures."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import scipy

from estimates.quantity import LEVEL, Estimate
from estimates.recoveries import Recoveries
from estimates.selectivity import SEXES, Handled
from estimates.tag_histories import Capture, Chain

Marks = frozenset[str]
Strata = tuple[list[str], Callable[[Capture], int]]
"""Their names, and which of them a capture falls in."""


class Animal(NamedTuple):
    """One fish, or one batch. Its sex and length are the first recorded."""

    release: Capture | None
    recovery: Capture | None
    is_mark: bool
    known_by: str
    """How a recapture was told: "tag", "mark", or a capture's problem. Blank for any other fish."""
    sex: str
    length: float | None
    fish: int


@dataclass
class TwoEvents:
    marking: Mapping[int, Marks]
    """The secondary marks given in each marking event."""
    recovering: Marks
    """Those given in the other events, which show that a fish has been examined already."""
    repeats: bool = False
    """Whether a fish counts each time that it is seen."""
    marked_elsewhere: bool = False
    """Then, if no event names a secondary mark, any that is seen is taken for it."""
    animals: list[Animal] = field(default_factory=list)
    seen_again: int = 0
    left_unmarked: int = 0

    def __post_init__(self) -> None:
        self.marks: Marks = frozenset().union(*self.marking.values())
        self.recovering -= self.marks

    def add(self, chains: Iterable[Chain]) -> "TwoEvents":
        for chain in chains:
            self._add(chain)
        return self

    def _add(self, chain: Chain) -> None:
        head, marking = chain[0], [one for one in chain if one.event in self.marking]
        later = [one for one in chain if one.event not in self.marking]
        if marking and head is not marking[0]:  # examined before it was marked, so it can be no recapture
            self.seen_again, marking = self.seen_again + len(marking), []
        sex = next((one.sex for one in chain if one.sex), "")
        length = next((one.length for one in chain if one.length), None)
        release, is_mark = marking[0] if marking else None, False
        if release:
            is_repeat = not release.tag and bool(release.problem or release.seen & self.marks)
            is_marked = any(one.tag or one.new_tag or one.given for one in marking)
            is_alive = marking[-1].released or bool(later)
            is_mark = is_marked and is_alive and not is_repeat
            self.seen_again += len(marking) - 1 + is_repeat * head.fish
            self.left_unmarked += (is_alive and not (is_marked or is_repeat)) * head.fish
        if not self.repeats:
            counted = [] if not release and head.seen & self.recovering else later[:1]
            self.seen_again += (len(later) - len(counted)) * head.fish
            later = counted
        known_by = "" if not later else "tag" if release else self._known_by(head)
        if is_mark or later:
            self.animals.append(
                Animal(release, next(iter(later), None), is_mark, known_by, sex, length, head.fish)
            )
        self.animals += [Animal(release, one, False, known_by, sex, length, 1) for one in later[1:]]

    def _known_by(self, one: Capture) -> str:
        if not one.foreign and (one.problem or one.tag):
            return one.problem or "tag"
        is_unnamed = self.marked_elsewhere and not self.marks
        return "mark" if (one.seen - self.recovering if is_unnamed else one.seen & self.marks) else ""

    def counts(self) -> tuple[int, int, int]:
        """Marked, examined and recaptured."""
        return (
            sum(one.fish for one in self.animals if one.is_mark),
            sum(one.fish for one in self.animals if one.recovery),
            sum(one.fish for one in self.animals if one.known_by),
        )

    def untraced(self) -> int:
        """Recaptures that no tag ties to their release."""
        return sum(one.fish for one in self.animals if one.known_by and not one.release)

    def marked_without_a_tag(self) -> int:
        releases = (one.release for one in self.animals if one.is_mark)
        return sum(one.fish for one in releases if one and not (one.tag or one.new_tag))

    def tag_loss(self) -> tuple[int, int]:
        """Recaptures that had lost their tags, and those of which it is known whether they had.

        Fish that were released with a mark alone come back with a mark alone, and so are allowed for.
        """
        told = Counter[str]()
        for one in self.animals:
            told[one.known_by] += one.fish
        marked, untagged = sum(one.fish for one in self.animals if one.is_mark), self.marked_without_a_tag()
        kept, bare = told["tag"] + told["unreadable"], told["lost"] + told["mark"]
        if not (marked - untagged if marked else kept):
            return 0, 0
        never_tagged = round((kept + bare) * untagged / marked) if marked else 0
        lost = max(0, bare - never_tagged)
        return lost, lost + kept

    def table(self, releases: Strata, recoveries: Strata) -> Recoveries:
        """An untraced recapture is shared among the release strata as the marks like its own were."""
        (row_names, row_of), (column_names, column_of) = releases, recoveries
        marks, examined = Counter[tuple[int, Marks]](), np.zeros(len(column_names))
        traced, untraced = Counter[tuple[int, int]](), Counter[tuple[Marks, int]]()
        for one in self.animals:
            if one.is_mark and one.release:
                marks[row_of(one.release), one.release.given or self.marking[one.release.event]] += one.fish
            if one.recovery:
                examined[column := column_of(one.recovery)] += one.fish
                if one.release:
                    traced[row_of(one.release), column] += 1
                elif one.known_by:
                    untraced[one.recovery.seen, column] += one.fish

        def released(seen: Marks | None) -> np.ndarray:
            found = np.zeros(len(row_names))
            for (row, given), fish in marks.items():
                found[row] += fish * (seen is None or bool(given & seen))
            return found

        marked, cells = released(None), np.zeros((len(row_names), len(column_names)))
        for cell, fish in traced.items():
            cells[cell] = fish
        for (seen, column), fish in untraced.items():
            shares = alike if (alike := released(seen)).any() else marked
            cells[:, column] += fish * shares / shares.sum()
        return Recoveries(row_names, column_names, marked, examined, cells)

    def handled(self) -> Handled:
        animals, places = self.animals, {name: at for at, name in enumerate(SEXES)}
        return Handled(
            np.array([one.length for one in animals], dtype=float),
            np.array([places.get(one.sex, -1) for one in animals], dtype=np.int64),
            np.array([one.fish for one in animals], dtype=np.int64),
            np.array([one.is_mark for one in animals], dtype=bool),
            np.array([one.recovery is not None for one in animals], dtype=bool),
            np.array([bool(one.known_by) for one in animals], dtype=bool),
        )


def loss_rate(lost: int, checked: int) -> Estimate:
    """With the exact binomial interval."""
    if not checked:
        return Estimate()
    rate, tail, quantile = lost / checked, (1 - LEVEL) / 2, scipy.special.betaincinv
    lower = float(quantile(lost, checked - lost + 1, tail)) if lost else 0.0
    upper = float(quantile(lost + 1, checked - lost, 1 - tail)) if lost < checked else 1.0
    return Estimate(rate, (rate * (1 - rate) / checked) ** 0.5, lower, upper, LEVEL)
