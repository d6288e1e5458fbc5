"""The `redds` estimate: the redds found, by reach and by visit, and the fish for each."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass
from itertools import groupby
from typing import Any

from estimates.quantity import CannotEstimate, Estimate
from estimates.surveys import fish_per_redd
from weirapp.core.formats import plural
from weirapp.projects.models import Project, Species
from weirapp.results.registry import Declaration, Output, Subject, declare
from weirapp.runs import inputs as runs
from weirapp.runs import official
from weirapp.runs.official import Official
from weirapp.surveys.models import Reach, ReddVisit
from weirapp.surveys.reaches import in_order, reaches_of

Row = dict[str, Any]

MOST_NAMED = 5
COLUMNS = {
    "reaches": ("reach", "below_weir", "redds", "located"),
    "redds": (
        "reach",
        "redd",
        "below_weir",
        "first_seen",
        "last_seen",
        "gone_by",
        "visits",
        "latitude",
        "longitude",
    ),
    "visits": ("date", "new", "still_visible", "gone", "to_date"),
    "by_abundance": ("label", "abundance.value", "abundance.se", "fish_per_redd.value", "fish_per_redd.se"),
}


@dataclass(frozen=True)
class Inputs:
    species: Species
    year: int
    visits: list[ReddVisit]
    reaches: dict[str, Reach]
    chosen: Official | None
    options: list[Official]


def gather(subject: Subject) -> Inputs:
    species, year = subject.species, subject.year
    visits = list(species.redd_visits.filter(date__year=year, removed=False))
    records = runs.read_species(species, year) if visits else None
    chosen = official.chosen(records, year) if records else None
    options = official.options(records, year) if records else []
    return Inputs(species, year, visits, reaches_of(subject.project, year), chosen, options)


def compute(run: Inputs) -> Output:
    by_redd = defaultdict(list)
    for visit in run.visits:
        by_redd[visit.reach.casefold(), visit.redd.casefold()].append(visit)
    seen = {key: visits for key, visits in by_redd.items() if not all(one.gone for one in visits)}
    keys = sorted(seen, key=lambda key: [*map(in_order, key)])
    redds = [_redd(run, seen[key]) for key in keys]
    above = sum(not one["below_weir"] for one in redds)
    summary: Row = {"species": run.species.slug, "year": run.year, "above_weir": above}
    summary |= {"below_weir": len(redds) - above} | _per_redd(run, above)
    summary["notes"] = list(_notes(run, len(by_redd) - len(seen)))
    summary["notes"] += [
        f"Redd {one['redd']} in reach {one['reach']} was entered as gone, and later seen again. "
        "It counts once."
        for one, key in zip(redds, keys, strict=True)
        if any(visit.gone and one["first_seen"] < visit.date < one["last_seen"] for visit in seen[key])
    ][:MOST_NAMED]
    others = {one.label: one for one in run.options if above and one.escapement.value}
    tables = {
        "reaches": [_reach(list(own)) for _, own in groupby(redds, lambda one: one["reach"])],
        "redds": redds,
        "visits": _visits(run.visits, redds),
        "by_abundance": [
            {"label": label, "abundance": asdict(one.escapement)}
            | {"fish_per_redd": asdict(fish_per_redd(one.escapement, above))}
            for label, one in others.items()
        ],
    }
    return Output(summary, tables)


def _redd(run: Inputs, visits: list[ReddVisit]) -> Row:
    reach = run.reaches.get(visits[0].reach.casefold()) or Reach(name=visits[0].reach)
    seen = [one.date for one in visits if not one.gone]
    located = next((one for one in reversed(visits) if one.latitude is not None), visits[0])
    return {
        "reach": reach.name,
        "redd": visits[0].redd,
        "below_weir": reach.below_weir,
        "first_seen": seen[0],
        "last_seen": seen[-1],
        "gone_by": next((one.date for one in visits if one.date > seen[-1]), None),
        "visits": len({one.date for one in visits}),
        "latitude": located.latitude,
        "longitude": located.longitude,
    }


def _reach(redds: list[Row]) -> Row:
    located = sum(one["latitude"] is not None for one in redds)
    return {name: redds[0][name] for name in ("reach", "below_weir")} | {
        "redds": len(redds),
        "located": located,
    }


def _visits(visits: list[ReddVisit], redds: list[Row]) -> list[Row]:
    rows, to_date = [], 0
    for day, own in groupby(visits, lambda one: one.date):
        visible = {(one.reach.casefold(), one.redd.casefold()) for one in own if not one.gone}
        new, gone = (sum(one[name] == day for one in redds) for name in ("first_seen", "gone_by"))
        to_date += new
        rows.append(
            {"date": day, "new": new, "still_visible": len(visible) - new, "gone": gone, "to_date": to_date}
        )
    return rows


def _per_redd(run: Inputs, above: int) -> Row:
    """Until an official escapement is chosen, a study's estimate is preferred, as a weir can miss fish."""
    chosen, found, reason = run.chosen, Estimate(), None
    if chosen and not chosen.is_chosen:
        chosen = next((one for one in run.options if one.study), chosen)
    try:
        if not chosen:
            raise CannotEstimate(f"No {run.species} redd has been entered for {run.year}.")
        found = fish_per_redd(chosen.escapement, above)
        if found.value is None:
            reason = f"{plural(above, 'redd')}. Fish per redd needs the weir’s counts, or a study’s estimate."
    except CannotEstimate as error:
        reason = str(error)
    error_text = f" (SE {found.se:.2f})" if found.se else ""
    return {
        "fish_per_redd": asdict(found),
        "abundance": asdict(chosen.escapement if chosen else Estimate()),
        "abundance_from": chosen and chosen.label,
        "abundance_is_official": bool(run.chosen and chosen is run.chosen),
        "sentence": None
        if reason
        else (
            f"{plural(above, f'{run.species} redd')} above the weir, "
            f"with {found.value:.2f} fish per redd{error_text}."
        ),
        "reason": reason,
    }


def _notes(run: Inputs, never_seen: int) -> Iterator[str]:
    if run.chosen and run.chosen.problem:
        yield run.chosen.problem
    if never_seen:
        yield (
            f"{plural(never_seen, 'redd')} entered only as no longer visible: left out. "
            "Check the reach and number."
        )


def _surveyed(project: Project, year: int) -> Iterable[int]:
    return project.redd_visits.filter(date__year=year, removed=False).values_list("species", flat=True)


REDDS = declare(
    Declaration(
        name="redds",
        method_version=1,
        depends_on=runs.DEPENDS_ON - {"goal", "forecast"}
        | official.DEPENDS_ON
        | {"redd visit", Reach.record_kind},
        gather=gather,
        compute=compute,
        columns=COLUMNS,
        print_table=True,
        once_asked=True,
        species_with_records=_surveyed,
    )
)
