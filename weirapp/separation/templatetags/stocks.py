"""Puts each stock's escapement on the dashboard, the overview and the morning email."""

from typing import Any

from django import template

from weirapp.projects.models import Season, Species
from weirapp.results import compute, read
from weirapp.results.registry import Subject
from weirapp.separation.apportionment import APPORTIONMENT
from weirapp.separation.inseason import SEPARATION
from weirapp.stocks.kinds import STOCK_KINDS

register = template.Library()


@register.simple_tag
def by_stock(season: Season | None, species: Species | None) -> dict[str, Any] | None:
    """Once the season is over, the post-season figures."""
    if not (season and species and season.project.separates_stocks and species.stocks.exists()):
        return None
    subject = Subject(season.project, species, season.year)
    result = read.stored(SEPARATION, subject)
    if result.summary["season_is_over"]:
        result = read.stored(APPORTIONMENT, subject)
    return result.summary | {"stale": compute.is_stale(result)} if result.summary["sentences"] else None


@register.simple_tag
def stock_kinds() -> Any:
    return STOCK_KINDS


@register.filter
def share_of(fish: int, goal: int) -> str:
    """Rounded down, so that 100% is never short."""
    return f"{100 * fish // goal}%"
