"""Puts sampling advice on the dashboard, whose app lies below this one."""

from typing import Any

from django import template

from weirapp.asl.progress import SAMPLING
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs.picking import Picked

register = template.Library()


@register.inclusion_tag("asl/advice.html")
def sampling_advice(picked: Picked) -> dict[str, Any]:
    species, season = picked.species, picked.season
    if not (species and season and species.sampling_plans.filter(year=season.year).exists()):
        return {}
    return read.stored(SAMPLING, Subject(season.project, species, season.year)).summary | {
        "project": season.project
    }
