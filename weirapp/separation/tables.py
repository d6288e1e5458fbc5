"""What the three estimates' declarations share."""

from collections.abc import Iterable
from typing import Any

from weirapp.core.formats import fish, goal_range
from weirapp.projects.models import Project

Rows = list[dict[str, Any]]

NO_ESTIMATE = dict.fromkeys(("value", "se", "lower", "upper", "level"))


def parts_of(*quantities: str) -> tuple[str, ...]:
    """Their columns in a file."""
    return tuple(f"{name}.{part}" for name in quantities for part in NO_ESTIMATE)


def stocked_species(project: Project, year: int) -> Iterable[int]:
    return project.stocks.values_list("species", flat=True)


def sentence(stock: dict[str, Any], escapement: int) -> str:
    opening, lower, upper = (
        f"{stock['name']} is at {fish(escapement)}",
        stock["goal_lower"],
        stock["goal_upper"],
    )
    if not lower:
        return f"{opening}."
    where = {"below": f"{fish(lower - escapement)} short of", "within": "which meets", "above": "above"}
    return f"{opening}, {where[stock['standing']]} its goal of {goal_range(lower, upper)}."
