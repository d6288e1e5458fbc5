"""Getting a result: the stored one, or a what-if that stores nothing."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.db.models import F
from django.http import Http404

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


def stored(declaration: Declaration, subject: Subject, *, fresh: bool = False) -> Result:
    """The stored result. It is computed here only if this method never has been, or `fresh` asks."""
    result, _ = Result.objects.get_or_create(
        project=subject.project, name=declaration.name, year=subject.year, species=subject.species.slug
    )
    if compute.is_stale(result) and (fresh or result.method_version < declaration.method_version):
        compute.store(result.pk, compute.compute(declaration, subject, {}))
        result.refresh_from_db()
    return result


def stored_in_part(declaration: Declaration, subject: Subject, *tables: str) -> Result:
    """A fresh result with only these tables, for one whose others are large."""
    result = _in_part(declaration, subject, tables)
    return result if result and not compute.is_stale(result) else stored(declaration, subject, fresh=True)


def latest_table(declaration: Declaration, subject: Subject, table: str) -> tuple[list[Any], bool]:
    """One table as it was last computed, and whether that is stale. It is for a page that must not wait."""
    result = _in_part(declaration, subject, [table])
    if result is None or result.method_version < declaration.method_version:
        result = stored(declaration, subject)
    return result.tables[table], compute.is_stale(result)


def _in_part(declaration: Declaration, subject: Subject, tables: Sequence[str]) -> Result | None:
    own = subject.project.results.filter(
        name=declaration.name, year=subject.year, species=subject.species.slug
    )
    result = own.defer("tables").annotate(**{f"own_{name}": F(f"tables__{name}") for name in tables}).first()
    if result:
        result.tables = {name: getattr(result, f"own_{name}") for name in tables}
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
