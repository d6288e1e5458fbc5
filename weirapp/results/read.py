"""Getting a result: the stored one, or a what-if that stores nothing."""

from collections.abc import Mapping
from typing import Any

from django.http import Http404

from weirapp.core.bulk import without_collecting
from weirapp.core.errors import Refused
from weirapp.core.numbers import quoted
from weirapp.projects.models import Project, Species
from weirapp.results import compute
from weirapp.results.models import ALL_YEARS, Result
from weirapp.results.registry import DECLARATIONS, Declaration, Subject


def find_declaration(name: str) -> Declaration:
    if name not in DECLARATIONS:
        raise Http404(f"There is no estimate {quoted(name)}. There are: {', '.join(DECLARATIONS)}.")
    return DECLARATIONS[name]


def find_species(project: Project, slug: str | None) -> Species:
    """The species can be left out when the project manages only one."""
    listed = list(project.species.all())
    matches = [species for species in listed if (species.slug == slug.lower() if slug else species.managed)]
    if len(matches) != 1:
        problem = f"{project} has no species {quoted(slug)}." if slug else "Say which species."
        choices = ", ".join(species.slug for species in listed) or "none yet"
        raise Refused(fields={"species": f"{problem} Its species are: {choices}."})
    return matches[0]


def find_subject(
    project: Project, species: str | None, year: int | None, declaration: Declaration | None = None
) -> Subject:
    if year is not None and not project.seasons.filter(year=year).exists():
        raise Http404(f"{project} has no {year} season.")
    if declaration and not declaration.of_species:
        return Subject.of_site(project, year or ALL_YEARS)
    if not species and declaration and declaration.species_with_records:
        used = {*declaration.species_with_records(project, year or ALL_YEARS)}
        species = project.species.get(pk__in=used).slug if len(used) == 1 else None
    return Subject(project, find_species(project, species), year or ALL_YEARS)


def stored(declaration: Declaration, subject: Subject, *, fresh: bool = False, whole: bool = True) -> Result:
    """The stored result. It is computed here only if this method never has been, or `fresh` asks.

    Unless it is to be `whole`, it lacks its large tables.
    """
    results = Result.objects.defer(*() if whole else ("large_tables",))
    with without_collecting():
        result, _ = results.get_or_create(
            project=subject.project, name=declaration.name, year=subject.year, species=subject.species.slug
        )
    if compute.is_stale(result) and (fresh or result.method_version < declaration.method_version):
        compute.store(result.pk, compute.compute(declaration, subject, {}))
        result.refresh_from_db()
    if whole:
        result.tables |= result.large_tables
    return result


def answer(
    declaration: Declaration, subject: Subject, given: Mapping[str, Any], *, fresh: bool = False
) -> Result:
    parameters = declaration.read_parameters(given, subject)
    if parameters:
        return compute.compute(declaration, subject, parameters)
    return stored(declaration, subject, fresh=fresh)


def as_json(result: Result) -> dict[str, Any]:
    """The layout that the API and `estimate --json` share."""
    return {
        "estimate": result.name,
        "project": result.project.slug,
        "simulated": result.project.simulated,
        **result.summary,
        **result.tables,
        "meta": {
            "what_if": result.pk is None,
            "locked": result.locked,
            "stale": compute.is_stale(result),
            "failed": bool(result.failure),
            "computed_at": result.computed_at and result.computed_at.isoformat(),
            "data_version": result.data_version,
            "method_version": result.method_version,
            "parameters": result.parameters,
            "seed": result.seed,
        },
    }
