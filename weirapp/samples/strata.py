"""Strata as text: the first dates of the later ones, separated by commas."""

from datetime import date

from django.core.exceptions import ValidationError

from weirapp.core.fields import Day

AUTOMATIC, POOLED = "automatic", "none"
MOST_CUTS = 52


def read_strata(text: str, year: int) -> list[date] | None:
    """None for automatic strata, and no dates for a pooled sample."""
    if text.strip().lower() in ("", AUTOMATIC, POOLED):
        return [] if text.strip().lower() == POOLED else None
    try:
        cuts = sorted({date.fromisoformat(Day("Strata").convert(part)) for part in text.split(",")})
    except ValueError as error:
        raise ValidationError(
            f"{error} Give the first date of each later stratum, separated by commas, "
            f"or “{AUTOMATIC}” or “{POOLED}”."
        ) from error
    if stray := [cut for cut in cuts if cut.year != year]:
        raise ValidationError(f"{stray[0]} is not in the {year} season.")
    if len(cuts) > MOST_CUTS:
        raise ValidationError(f"There can be at most {MOST_CUTS + 1} strata.")
    return cuts


def strata_text(cuts: list[date] | None) -> str:
    return AUTOMATIC if cuts is None else ",".join(map(date.isoformat, cuts)) or POOLED
