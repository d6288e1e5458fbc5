"""The `lake-history` estimate: each season's own result, side by side. So a locked one stays final."""

from weirapp.lakes.estimate import LAKE, MEANS, OF_A_STATION, OF_A_TAXON
from weirapp.lakes.grouping import Row
from weirapp.lakes.kinds import sampled_years
from weirapp.lakes.models import FEATURE
from weirapp.records.models import SeasonLock
from weirapp.results import read
from weirapp.results.models import Result
from weirapp.results.registry import Declaration, Output, Subject, declare

OF_A_YEAR = ("year", *MEANS, "warmest_c")


def gather(subject: Subject) -> list[Result]:
    project = subject.project
    return [read.stored(LAKE, Subject.of_site(project, year), fresh=True) for year in sampled_years(project)]


def compute(seasons: list[Result]) -> Output:
    tables: dict[str, list[Row]] = {
        "years": [{name: one.summary[name] for name in OF_A_YEAR} for one in seasons]
    }
    for name in ("stations", "taxa"):
        tables[name] = [{"year": one.year, **row} for one in seasons for row in one.tables[name]]
    return Output(
        {"seasons": len(seasons), "reason": None if seasons else "The lake has no profiles or tows yet."},
        tables,
    )


LAKE_HISTORY = declare(
    Declaration(
        name="lake-history",
        method_version=1,
        depends_on=LAKE.depends_on | {SeasonLock.record_kind},
        gather=gather,
        compute=compute,
        columns={"years": OF_A_YEAR, "stations": ("year", *OF_A_STATION), "taxa": ("year", *OF_A_TAXON)},
        spans_years=True,
        once_asked=True,
        feature=FEATURE,
        of_species=False,
    )
)
