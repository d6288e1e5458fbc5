"""A run's official escapement: the figure that a biologist chose to stand for it."""

from dataclasses import asdict, dataclass
from typing import Any

from estimates.quantity import Estimate, rescaled
from weirapp.runs.inputs import SpeciesRecords, totals
from weirapp.studies import inputs as studies
from weirapp.studies.models import Estimator, OfficialEscapement, Study
from weirapp.studies.results import summary_of

Basis = OfficialEscapement.Basis

DEPENDS_ON = studies.DEPENDS_ON | {OfficialEscapement.record_kind, "harvest above"}


@dataclass(frozen=True)
class Official:
    basis: str
    passage: Estimate
    """Before any harvest above the weir comes off. A goal on the weir count is judged by it."""
    escapement: Estimate
    estimated: int = 0
    """The fish in it that were estimated for gaps."""
    harvest_above: int = 0
    study: Study | None = None
    is_chosen: bool = False
    problem: str | None = None
    at_the_weir: bool = True
    """Whether the fish were counted before the harvest above the weir, and not on the spawning grounds."""
    is_by_size: bool = False
    """Whether the study was stratified by length or sex, as its gears were selective."""

    @property
    def label(self) -> str:
        if self.study:
            return f"Mark-recapture: {self.study.title}"
        return "The weir count plus missed passage" if self.estimated else "The weir count"

    def as_json(self) -> dict[str, Any]:
        return {
            "basis": self.basis,
            "study": self.study and self.study.number,
            "label": self.label,
            "chosen": self.is_chosen,
            "escapement": asdict(self.escapement),
            "problem": self.problem,
        }


def official(records: SpeciesRecords, year: int, choice: OfficialEscapement | None) -> Official:
    """A study that has no estimate gives way to the weir's figure, and `problem` says so."""
    days, season = records.days.get(year, []), records.season(year)
    basis, problem = choice.basis if choice else Basis.WITH_MISSED.value, None
    estimated = 0 if basis == Basis.WEIR_COUNT else sum(season.estimated.values())
    sums = totals(days, estimated)
    above = sums["harvest_above"]
    if choice and choice.study:
        summary = summary_of(choice.study)
        found = Estimate(**{name: part for name, part in summary["abundance"].items() if name != "cv"})
        if found.value is not None:
            left = rescaled(found, plus=-min(above, found.value)) if choice.less_harvest_above else found
            return Official(
                basis,
                found,
                left,
                harvest_above=above,
                study=choice.study,
                is_chosen=True,
                at_the_weir=choice.less_harvest_above,
                is_by_size=summary.get("recommended") == Estimator.STRATIFIED,
            )
        basis = Basis.WITH_MISSED.value
        problem = (
            f"{choice.study.title} was chosen as the escapement, but has no estimate. {summary['reason']}"
        )
    passage, left = (Estimate(sums[name] if season.counts else None) for name in ("cumulative", "escapement"))
    return Official(basis, passage, left, estimated, above, None, bool(choice), problem)


def chosen(records: SpeciesRecords, year: int) -> Official:
    return official(records, year, records.species.official_escapements.filter(year=year).first())


def options(records: SpeciesRecords, year: int, *, less_harvest_above: bool = False) -> list[Official]:
    """Every figure that could be chosen. A study without an estimate is left out."""
    weir = [OfficialEscapement(basis=basis) for basis in (Basis.WEIR_COUNT, Basis.WITH_MISSED)]
    of_studies = [
        OfficialEscapement(basis=Basis.STUDY, study=study, less_harvest_above=less_harvest_above)
        for study in records.species.studies.filter(year=year)
    ]
    found = [official(records, year, choice) for choice in weir + of_studies]
    return [one for one in found if not one.problem]
