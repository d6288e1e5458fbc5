"""What every write does last: raise the project's data version and mark the results that it outdates."""

from collections.abc import Collection
from functools import partial

from django.db import transaction
from django.db.models import F

from weirapp.core.bulk import insert_all
from weirapp.projects.models import Project, Run
from weirapp.projects.record import Scope
from weirapp.results.models import ALL_YEARS, Result
from weirapp.results.registry import DECLARATIONS
from weirapp.results.tasks import nudge

KEY = ("project_id", "name", "year", "species")


def outdate(project: Project, scopes: Collection[Scope]) -> None:
    """Call inside the write's transaction, so that a change and its marks are saved together."""
    Project.objects.filter(pk=project.pk).update(data_version=F("data_version") + 1)
    project.refresh_from_db(fields=["data_version"])
    years = list(project.seasons.values_list("year", flat=True))
    species = list(project.species.values_list("slug", flat=True))
    complete = Run.objects.filter(season__project=project, complete=True).order_by()
    settled = set(complete.values_list("season__year", "species__slug"))
    outdated = [
        dict(zip(KEY, (project.pk, name, year, slug), strict=True), needed_version=project.data_version)
        for name, declaration in DECLARATIONS.items()
        for year in ([ALL_YEARS] if declaration.spans_years else years)
        for slug in (species if declaration.of_species else [""])
        if any(
            declaration.is_outdated_by(scope, year, slug)
            and not (
                declaration.complete_runs_only
                and scope.kind == "report"
                and (scope.year, slug) not in settled
            )
            for scope in scopes
        )
    ]
    if not outdated:
        return
    insert_all(Result, outdated, unique=KEY)
    transaction.on_commit(partial(nudge, project.pk))
