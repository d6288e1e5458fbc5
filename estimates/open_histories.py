"""From the captures of an open population to capture histories. Punches stand in for a lost tag."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from estimates.jolly_seber import History
from estimates.tag_histories import Chain


@dataclass
class OpenStudy:
    marks: Mapping[int, frozenset[str]]
    """The punches given in each event, in the events' order."""
    histories: Counter[History] = field(default_factory=Counter)
    rebuilt: int = 0
    """Recaptures without a tag whose punches said when they were caught before."""
    guessed: int = 0
    """Those whose punches did not. Each is taken as last caught in the latest event possible."""
    unmatched: int = 0
    """Those that no earlier release is left for. They count as new fish."""
    seen_again: int = 0

    def __post_init__(self) -> None:
        self.place = {event: at for at, event in enumerate(self.marks)}
        uses = Counter(mark for marks in self.marks.values() for mark in marks)
        self.event_of = {
            mark: self.place[event]
            for event, marks in self.marks.items()
            for mark in marks
            if uses[mark] == 1
        }
        self.shared = uses.keys() - self.event_of.keys()

    def add(self, chains: Iterable[Chain]) -> "OpenStudy":
        for chain in sorted(chains, key=lambda chain: min(self.place[one.event] for one in chain)):
            self._add(chain)
        self.histories = +self.histories
        return self

    def _add(self, chain: Chain) -> None:
        head, caught = chain[0], tuple(sorted({self.place[one.event] for one in chain}))
        self.seen_again += len(chain) - len(caught)
        punched = tuple(sorted({self.event_of[mark] for mark in head.seen if mark in self.event_of}))
        had_tag = bool(head.problem) and not head.foreign
        if caught[0] in punched and not head.tag:  # counted already in this event
            self.seen_again += head.fish
            caught, punched = caught[1:], tuple(at for at in punched if at <= caught[0])
            if not caught:
                return
        punched = tuple(at for at in punched if at < caught[0])
        is_recapture = bool(punched or had_tag or head.seen & self.shared)
        is_marked = is_recapture or any(one.tag or one.new_tag or one.given for one in chain)
        released, left = is_marked and chain[-1].released, head.fish
        for earlier in self._candidates(punched, caught[0]) if is_recapture else ():
            fish = min(left, self.histories[earlier])
            self.histories[earlier] -= fish
            self.histories[History(earlier.caught + caught, released)] += fish
            self.rebuilt += fish * bool(punched)
            self.guessed += fish * (not punched)
            if not (left := left - fish):
                return
        self.unmatched += left * is_recapture
        self.histories[History(caught, released)] += left

    def _candidates(self, punched: tuple[int, ...], now: int) -> list[History]:
        """Fish released earlier and not seen since, the likeliest first."""
        free = [
            one
            for one, fish in self.histories.items()
            if fish and one.released and one.caught[-1] < now and {*punched[-1:]} <= {*one.caught}
        ]
        return sorted(free, key=lambda one: (one.caught != punched, -one.caught[-1], len(one.caught)))
