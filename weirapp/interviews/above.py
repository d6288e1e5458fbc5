"""Harvest above the weir, which a crew may give in the daily report, in interviews, or in both."""

from collections import defaultdict
from datetime import date

from django.db.models import QuerySet, Sum

from weirapp.interviews.models import Catch, Place


def kept_above(catches: QuerySet[Catch]) -> dict[date, dict[str, int]]:
    """What interviewed parties kept above the weir, by day and species."""
    above = catches.filter(interview__place=Place.ABOVE, interview__removed=False, kept__gt=0)
    found: dict[date, dict[str, int]] = defaultdict(dict)
    for day, slug, kept in above.values_list("interview__date", "species__slug").annotate(Sum("kept")):
        found[day][slug] = kept
    return dict(found)


def counted_once(reported: int | None, interviewed: int | None) -> int | None:
    """A report's figure is the day's whole harvest, interviews included, so the two are never added."""
    return max((fish for fish in (reported, interviewed) if fish is not None), default=None)
