"""A season's results as an archive keeps them, and whether they come out the same once it is restored."""

from typing import Any

from weirapp.projects.models import Project, Species
from weirapp.records.models import SeasonLock
from weirapp.results import read
from weirapp.results.registry import of_runs
from weirapp.review.reproduce import is_same


def runs_in(project: Project, year: int) -> list[Species]:
    """The managed runs, and any other that was sampled, studied or separated into stocks."""
    studied = {*project.studies.filter(year=year).values_list("species", flat=True)}
    studied |= {
        *project.fish.filter(date__year=year, removed=False)
        .order_by()
        .values_list("species", flat=True)
        .distinct()
    }
    studied |= {*project.stocks.values_list("species", flat=True)}
    return [one for one in project.species.all() if one.managed or one.pk in studied]


def results_of(project: Project, year: int) -> list[dict[str, Any]]:
    found = []
    for declaration, subject in of_runs(project, runs_in(project, year), year):
        result = read.stored(declaration, subject, fresh=True)
        about = {"estimate": result.name, "species": result.species, "method_version": result.method_version}
        # A decision's id means nothing in another database.
        gaps = [row | {"decision": bool(row["decision"])} for row in result.tables.get("gaps", ())]
        tables = result.tables | ({"gaps": gaps} if gaps else {})
        found.append(about | {"summary": result.summary, "tables": tables})
    return found


def keep_final(lock: SeasonLock, archived: list[dict[str, Any]]) -> None:
    """A locked season keeps its figures, although an earlier one may have been corrected since."""
    project, again = lock.project, results_of(lock.project, lock.year)
    for old in archived:
        name = {"name": old["estimate"], "species": old["species"]}
        if differences([old], again):
            final = {
                "summary": dict(old["summary"]),
                "tables": dict(old["tables"]),
                "method_version": int(old["method_version"]),
            }
            project.results.filter(year=lock.year, **name).update(**final)
            lock.results = [one | final if name.items() <= one.items() else one for one in lock.results]
    lock.save()


def differences(then: list[dict[str, Any]], now: list[dict[str, Any]]) -> list[str]:
    again, found = {(one["estimate"], one["species"]): one for one in now}, []
    for old in then:
        new = again.get((old["estimate"], old["species"]), {})
        if not is_same([old["summary"], old["tables"]], [new.get("summary"), new.get("tables")]):
            why = (
                "Its method has changed since."
                if new.get("method_version") != old["method_version"]
                else "A result that is not final can change with the date, as when its season ends."
            )
            found.append(f"The {old['species']} {old['estimate']} is not as the archive has it. {why}")
    return found
