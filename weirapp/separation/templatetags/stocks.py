"""Puts each stock's escapement on the dashboard, the overview and the morning email."""

from typing import Any

from django import template

from weirapp.projects.models import Season, Species
from weirapp.results import compute, read
from weirapp.results.registry import Subject
from weirapp.separation.inseason import SEPARATION
from weirapp.stocks.kinds import STOCK_KINDS

register = template.Library()


@register.simple_tag
def by_stock(season: Season | None, species: Species | None) -> dict[str, Any] | None:
    if not (season and species and season.project.separates_stocks and species.stocks.exists()):
        return None
    result = read.stored(SEPARATION, Subject(season.project, species, season.year))
    return result.summary | {"stale": compute.is_stale(result)} if result.summary["sentences"] else None


@register.simple_tag
def stock_kinds() -> Any:
    return STOCK_KINDS
