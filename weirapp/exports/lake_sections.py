"""The lake in the season report."""

from weirapp.core.formats import fish, hundredths, measure, short_day, tenths, thousandths
from weirapp.exports.document import Column, Document, text_column
from weirapp.lakes import charts
from weirapp.lakes.estimate import LAKE
from weirapp.lakes.grouping import grouped
from weirapp.projects.models import Project
from weirapp.results import read
from weirapp.results.registry import Subject

STATION = text_column("station", "Station")
DENSITY, BIOMASS = (
    Column("density_per_m2", "Per m²", fish),
    Column("biomass_mg_m2", "Biomass (mg/m²)", tenths),
)


def add_lake(report: Document, project: Project, year: int, used: dict[str, int | None]) -> None:
    result = read.stored(LAKE, Subject.of_site(project, year), fresh=True)
    if result.summary["reason"]:
        return
    used[result.name], tables = result.method_version, result.tables
    report.section("The lake", *result.summary["notes"])
    for (station,), depths in grouped(tables["depths"], "station"):
        report.chart(
            f"Temperature at station {station}, {year}.",
            charts.temperature(depths, simulated=report.simulated),
        )
    means = [STATION, Column("euphotic_m", "Euphotic depth (m)", tenths), DENSITY, BIOMASS]
    report.table(f"Seasonal means in the lake, {year}.", means, tables["stations"])
    of_a_profile = [
        Column("kd.value", "Kd (per m)", thousandths),
        Column("euphotic_m.value", "Euphotic depth (m)", tenths),
        Column("thermocline_top_m", "Thermocline from (m)", measure),
        Column("thermocline_bottom_m", "To (m)", measure),
    ]
    report.table(
        f"Profiles, {year}.",
        [STATION, text_column("date", "Date", short_day), *of_a_profile],
        tables["profiles"],
    )
    of_a_taxon = [
        text_column("taxon", "Taxon"),
        DENSITY,
        Column("length_mm", "Length (mm)", hundredths),
        BIOMASS,
    ]
    report.table(f"Seasonal means of zooplankton, {year}.", [STATION, *of_a_taxon], tables["taxa"])
