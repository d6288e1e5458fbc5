"""One species' aerial index in the season report."""

from weirapp.core.formats import fish, hundredths, percent
from weirapp.exports.document import Column, Document, text_column
from weirapp.projects.models import Species
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.streams import charts
from weirapp.streams.estimate import INDEX
from weirapp.streams.models import Scale

FIGURES = [
    Column("index.value", "Index", fish),
    *(Column(f"index.{end}", f"90% {end}", fish) for end in ("lower", "upper")),
    Column("goal_lower", "Goal or target", fish),
    Column("scaled_index", "Scaled", hundredths),
    Column("imputed_share", "Imputed", percent),
]


def add_index(report: Document, species: Species, year: int, used: dict[str, int | None]) -> None:
    result = read.stored(INDEX, Subject(species.project, species), fresh=True, whole=False)
    if not (own := next((row for row in result.tables["years"] if row["year"] == year), None)):
        return
    used[result.name], standing = result.method_version, f"That of {year} is {own['status']}."
    report.section(f"{species}: escapement index", f"{result.summary['caution']} {standing}", own["reason"])
    so_far = [row for row in result.tables["index"] if row["year"] <= year]
    report.chart(
        f"Scaled index by sub-region: {species}.", charts.scaled(so_far, "", simulated=report.simulated)
    )
    for scale in Scale:
        rows = [row for row in result.tables["all_scales"] if (row["scale"], row["year"]) == (scale, year)]
        if rows[1:] or scale == Scale.SUB_REGION:
            report.table(
                f"Index by {scale.label.lower()}: {species}, {year}.",
                [text_column("unit", scale.label), *FIGURES],
                rows,
            )
