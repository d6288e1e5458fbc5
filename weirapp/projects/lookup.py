"""Finding a project from the command line, where there is no signed-in person to limit the choice."""

from weirapp.core.errors import Refused
from weirapp.core.numbers import quoted
from weirapp.projects.models import Project


def project_named(slug: str) -> Project:
    if project := Project.objects.filter(slug=slug).first():
        return project
    known = ", ".join(Project.objects.values_list("slug", flat=True)) or "none yet"
    raise Refused(f"There is no project {quoted(slug)}. There are: {known}.")
