"""A study's strata and poolings as text. Each reader raises ValidationError."""

from collections.abc import Callable
from datetime import date
from functools import partial

from django.core.exceptions import ValidationError

from weirapp.core.numbers import quoted, read_number
from weirapp.samples.strata import read_strata

BY_EVENT, BY_WEEK, BY_PLACE = "events", "weeks", "places"
NONE = "none"
MOST_BREAKS = 9


def read_time_strata(text: str, year: int) -> str | list[date] | None:
    """None for automatic strata, one of the three words, or the first dates of the later strata."""
    if (word := text.strip().lower()) in (BY_EVENT, BY_WEEK, BY_PLACE):
        return word
    try:
        return read_strata(text, year)
    except ValidationError as error:
        raise ValidationError(f"{error.message} There are also “events”, “places” and “weeks”.") from error


def read_pooling(text: str) -> list[str] | None:
    if text.strip().lower() in ("", NONE):
        return None
    labels = [label.strip() for label in text.split(",")]
    if not all(labels):
        raise ValidationError("Give a label for each stratum, separated by commas, such as 1,1,2,2,3,3.")
    return labels


def read_breaks(text: str) -> list[float]:
    if text.strip().lower() in ("", NONE):
        return []
    try:
        breaks = sorted({read_number(part) for part in text.split(",")})
    except ValueError as error:
        raise ValidationError(f"{error} Give lengths in mm, separated by commas.") from error
    if len(breaks) > MOST_BREAKS or any(not 20 <= length <= 2000 for length in breaks):
        raise ValidationError(f"{quoted(text)} is not up to {MOST_BREAKS} lengths from 20 to 2000 mm.")
    return breaks


def readers(year: int) -> dict[str, Callable[[str], object]]:
    """By the name of the setting that each reads."""
    return {
        "length_breaks": read_breaks,
        **dict.fromkeys(("pool_releases", "pool_recoveries"), read_pooling),
        **dict.fromkeys(("release_strata", "recovery_strata"), partial(read_time_strata, year=year)),
    }
