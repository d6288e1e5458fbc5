"""Following each tagged fish from capture to capture, and finding what does not add up."""

from collections.abc import Collection, Iterable, Iterator
from datetime import date
from typing import Literal, NamedTuple

LENGTHS_AGREE_WITHIN = 0.1
NUMBER_IN_DOUBT = ("unrecorded", "uncertain")

Cause = Literal["early", "repeated", "unknown", "unnumbered", "dead", "sex", "length"]


class Capture(NamedTuple):
    """One fish in the hand, or a batch without tags."""

    day: date
    event: int
    tag: str = ""
    """The one that it came with."""
    colour: str = ""
    new_tag: str = ""
    new_colour: str = ""
    problem: str = ""
    """Why a marked fish has no number: lost, unreadable, unrecorded or uncertain."""
    foreign: bool = False
    """Whether its tag is another project's, and no mark of this study."""
    seen: frozenset[str] = frozenset()
    given: frozenset[str] = frozenset()
    sex: str = ""
    length: float | None = None
    released: bool = True
    fish: int = 1
    key: str = ""


class Question(NamedTuple):
    cause: Cause
    capture: Capture
    other: Capture | None = None


Chain = list[Capture]
"""The captures of one fish, in order."""


class _Tags:
    """Who wears each number. Two colours are two tags, and a blank colour matches any."""

    def __init__(self) -> None:
        self.worn: dict[str, list[tuple[str, Chain]]] = {}

    def put_on(self, number: str, colour: str, chain: Chain) -> None:
        self.worn.setdefault(number.casefold(), []).append((colour.casefold(), chain))

    def wearer(self, number: str, colour: str, length: float | None) -> Chain | None:
        """Of several, the nearest in length, and then the latest tagged."""
        if not (worn := self.worn.get(number.casefold())):
            return None
        colour = colour.casefold()
        chains = [chain for own, chain in reversed(worn) if own == colour or not (own and colour)]
        if len(chains) > 1 and length:
            return min(chains, key=lambda chain: abs((chain[-1].length or length) - length))
        return chains[0] if chains else None


def link(
    captures: Iterable[Capture], opening: Collection[int], *, dated: bool = True
) -> tuple[list[Chain], list[Question]]:
    """In the `opening` events a fish may come with a tag that no capture put on. Elsewhere it is queried.

    Unless they are all `dated`, the captures are taken in the order of their events.
    """
    tags, others_tags, chains, questions = _Tags(), _Tags(), list[Chain](), list[Question]()
    strays: dict[int, Capture] = {}
    for one in sorted(
        captures,
        key=lambda one: (dated and one.day, one.event not in opening, one.event, one.day, bool(one.tag)),
    ):
        chain = tags.wearer(one.tag, one.colour, one.length) if one.tag and not one.foreign else None
        if one.tag and chain is None:
            chain = others_tags.wearer(one.tag, one.colour, one.length)
        if chain is not None:
            questions += _disagreements(chain, one)
        else:
            chains.append(chain := [])
            if one.tag:
                (others_tags if one.foreign else tags).put_on(one.tag, one.colour, chain)
                if not (one.foreign or one.event in opening):
                    strays[id(chain)] = one
            elif one.problem in NUMBER_IN_DOUBT:
                questions.append(Question("unnumbered", one))
        chain.append(one)
        if one.new_tag:
            other = tags.wearer(one.new_tag, one.new_colour, one.length)
            if other is not None and other is not chain:
                early = strays.pop(id(other), None)
                questions.append(
                    Question("early", early, one) if early else Question("repeated", one, other[0])
                )
            tags.put_on(one.new_tag, one.new_colour, chain)
    return chains, questions + [Question("unknown", one) for one in strays.values()]


def _disagreements(chain: Chain, now: Capture) -> Iterator[Question]:
    if not chain[-1].released:
        yield Question("dead", now, chain[-1])
    sexed = next((one for one in reversed(chain) if one.sex), None)
    if sexed and now.sex and now.sex != sexed.sex:
        yield Question("sex", now, sexed)
    measured = next((one for one in reversed(chain) if one.length), None)
    if (
        measured
        and measured.length
        and now.length
        and abs(now.length / measured.length - 1) > LENGTHS_AGREE_WITHIN
    ):
        yield Question("length", now, measured)
