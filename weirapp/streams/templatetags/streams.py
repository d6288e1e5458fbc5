"""Puts the index on the overview."""

from typing import Any

from django import template

from weirapp.projects.models import Project
from weirapp.streams.estimate import INDEX

register = template.Library()


@register.simple_tag
def index_summaries(project: Project) -> list[dict[str, Any]]:
    """As the worker last left them."""
    stored = project.results.filter(name=INDEX.name, method_version=INDEX.method_version).order_by("species")
    return [summary for summary in stored.values_list("summary", flat=True) if summary["year"]]
