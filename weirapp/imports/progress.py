"""How far an import has come, for whoever is running it."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")
Listener = Callable[[str, int, int], None]
"""It is given the stage, and how many of how many rows are done."""

STEP = 2000
READING, WRITING = "Reading", "Writing"

_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextmanager
def reported_to(listener: Listener) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def in_steps(stage: str, items: Sequence[T]) -> Iterator[Sequence[T]]:
    """A step's worth at a time, which also bounds the memory that writing takes."""
    for at in range(0, len(items), STEP):
        if listener := _listener.get():
            listener(stage, at, len(items))
        yield items[at : at + STEP]


def each(stage: str, items: Sequence[T]) -> Iterator[T]:
    for step in in_steps(stage, items):
        yield from step
