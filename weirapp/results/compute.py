"""Computing results, and storing them so that an older one never replaces a newer."""

import json
import logging
from collections.abc import Mapping
from contextlib import nullcontext
from datetime import timedelta
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import Q, QuerySet
from django.utils import timezone

from weirapp.core.bulk import without_collecting
from weirapp.projects.models import Project, Species
from weirapp.results.models import BEHIND, Result
from weirapp.results.registry import DECLARATIONS, Declaration, Subject

logger = logging.getLogger(__name__)

CLAIM = timedelta(seconds=30)
COMPUTED_FIELDS = (
    "data_version",
    "method_version",
    "parameters",
    "seed",
    "computed_at",
    "summary",
    "tables",
    "expires_at",
)


def compute(declaration: Declaration, subject: Subject, parameters: Mapping[str, Any]) -> Result:
    """An unsaved result from the data as they stand."""
    # The version is read first. A write that lands during `gather` then leaves this result stale.
    version = Project.objects.values_list("data_version", flat=True).get(pk=subject.project.pk)
    with without_collecting() if declaration.large_tables else nullcontext():
        output = declaration.compute(declaration.gather(subject), **parameters)
        tables = _as_json(output.tables)
    return Result(
        project=subject.project,
        name=declaration.name,
        year=subject.year,
        species=subject.species.slug,
        data_version=version,
        method_version=declaration.method_version,
        parameters=_as_json({"species": subject.species.slug or None, **parameters}),
        computed_at=timezone.now(),
        expires_at=output.expires_at,
        seed=output.seed,
        summary=_as_json(output.summary),
        tables=tables,
    )


def store(pk: int, computed: Result) -> None:
    values = {name: getattr(computed, name) for name in COMPUTED_FIELDS}
    if large := DECLARATIONS[computed.name].large_tables:
        values["large_tables"] = {name: computed.tables[name] for name in large}
        values["tables"] = {name: rows for name, rows in computed.tables.items() if name not in large}
    Result.objects.filter(
        pk=pk,
        locked=False,
        data_version__lte=computed.data_version,
        method_version__lte=computed.method_version,
    ).update(**values, failure="", claimed_until=None)


def is_stale(result: Result) -> bool:
    if result.locked:
        return False
    current_method = DECLARATIONS[result.name].method_version
    expired = result.expires_at is not None and result.expires_at <= timezone.now()
    return expired or result.needed_version > result.data_version or result.method_version < current_method


def waiting() -> QuerySet[Result]:
    """Stale results that no worker holds."""
    stale = BEHIND | Q(expires_at__lte=timezone.now())
    for version in {one.method_version for one in DECLARATIONS.values()}:
        names = [name for name, one in DECLARATIONS.items() if one.method_version == version]
        stale |= Q(name__in=names, method_version__lt=version)
    unclaimed = Q(claimed_until=None) | Q(claimed_until__lt=timezone.now())
    never_asked = Q(name__in=[name for name, one in DECLARATIONS.items() if one.once_asked], method_version=0)
    return Result.objects.filter(stale, unclaimed, ~never_asked, locked=False, name__in=DECLARATIONS)


def refresh_next(project_id: int) -> bool:
    """Recompute one waiting result, the newest season first. False when there was none."""
    queue = waiting().filter(project_id=project_id)
    result = (
        queue.select_related("project")
        .defer("summary", "tables", "large_tables")
        .order_by("-year", "pk")
        .first()
    )
    if result is None:
        return False
    if queue.filter(pk=result.pk).update(claimed_until=timezone.now() + CLAIM):
        _refresh(result)
    return True


def _refresh(result: Result) -> None:
    row = Result.objects.filter(pk=result.pk)
    species = Species.objects.filter(project=result.project, slug=result.species).first()
    declaration = DECLARATIONS[result.name]
    if species is None and declaration.of_species:
        row.delete()
        return
    subject = (
        Subject(result.project, species, result.year)
        if species
        else Subject.of_site(result.project, result.year)
    )
    try:
        store(result.pk, compute(declaration, subject, {}))
    except Exception as error:
        # The claim stays, so this waits its turn for a retry and holds up no other result.
        logger.exception("Could not compute %s %s %s", result.project.slug, result.name, result.year)
        row.update(failure=f"{type(error).__name__}: {error}"[:500])


def _as_json(value: Any) -> Any:
    return json.loads(json.dumps(value, cls=DjangoJSONEncoder, allow_nan=False))
