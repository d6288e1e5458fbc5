"""The `lake` estimate: one season's light, temperature and zooplankton."""

from collections.abc import Iterator
from dataclasses import dataclass
from statistics import fmean

from weirapp.core.formats import listing
from weirapp.lakes import plankton
from weirapp.lakes.grouping import Row, grouped, mean, of_known, spelt_alike, total
from weirapp.lakes.kinds import EUPHOTIC, LAKE_KINDS, READING, ZOOPLANKTON
from weirapp.lakes.models import FEATURE, LengthWeight, taxon_key
from weirapp.lakes.profiles import by_depth, profiles
from weirapp.lakes.weights import Weights, weight_for, weights_of
from weirapp.results.registry import Declaration, Output, Subject, declare

MEANS = ("euphotic_m", "density_per_m2", "biomass_mg_m2")


@dataclass(frozen=True)
class Inputs:
    year: int
    readings: list[Row]
    given: list[Row]
    counts: list[Row]
    weights: Weights


def gather(subject: Subject) -> Inputs:
    readings, given, counts = (
        [
            kind.document(row)
            for row in kind.rows(subject.project).filter(date__year=subject.year, removed=False)
        ]
        for kind in (READING, EUPHOTIC, ZOOPLANKTON)
    )
    spelt_alike([*readings, *given, *counts], "station", str.casefold)
    spelt_alike(counts, "taxon", taxon_key)
    return Inputs(subject.year, readings, given, counts, weights_of(subject.project))


def _stations(found: list[Row], dates: list[Row], taxa: list[Row]) -> Iterator[Row]:
    for station in sorted({row["station"] for row in (*found, *taxa)}):
        own, tows, plankton = (
            [row for row in rows if row["station"] == station] for rows in (found, dates, taxa)
        )
        yield {
            "station": station,
            "euphotic_m": of_known(fmean, (row["euphotic_m"]["value"] for row in own)),
            "warmest_c": of_known(max, (row["warmest_c"] for row in own)),
            "tow_dates": len({row["date"] for row in tows}),
            "density_per_m2": total(plankton, "density_per_m2"),
            "biomass_mg_m2": total(plankton, "biomass_mg_m2"),
        }


def _notes(found: list[Row], taxa: list[Row], weights: Weights) -> Iterator[str]:
    yield from filter(None, (row["note"] for row in found))
    for (why,), own in grouped((row for row in taxa if row["left_out"]), "left_out"):
        yield f"Left out of the biomass ({why}): {listing(sorted({row['taxon'] for row in own}), 20)}."
    used = (weight_for(row["taxon"], weights) for row in taxa if row["biomass_mg_m2"])
    if starting := sorted({one.taxon for one in used if one is not None and not one.pk}):
        yield (
            f"The length-weight coefficients of {listing(starting)} are starting values, not yet "
            "confirmed against their source."
        )


def compute(inputs: Inputs) -> Output:
    depths, dates = by_depth(inputs.readings), list(plankton.by_date(inputs.counts))
    found, taxa = list(profiles(depths, inputs.given)), list(plankton.by_taxon(dates, inputs.weights))
    stations = list(_stations(found, dates, taxa))
    summary = {
        "year": inputs.year,
        **{name: mean(stations, name) for name in MEANS},
        "warmest_c": of_known(max, (row["warmest_c"] for row in stations)),
        "reason": None if stations else f"The lake has no profiles or tows in {inputs.year}.",
        "notes": list(_notes(found, taxa, inputs.weights)),
    }
    tables = {"stations": stations, "taxa": taxa, "tows": dates, "profiles": found, "depths": depths}
    return Output(summary, tables)


OF_A_STATION = ("station", "euphotic_m", "warmest_c", "tow_dates", "density_per_m2", "biomass_mg_m2")
OF_A_TAXON = (
    "station",
    "taxon",
    "density_per_m2",
    "length_mm",
    "biomass_mg_m2",
    "share",
    "a",
    "b",
    "left_out",
)
LAKE = declare(
    Declaration(
        name="lake",
        method_version=1,
        depends_on=frozenset({LengthWeight.record_kind, *(kind.name for kind in LAKE_KINDS)}),
        gather=gather,
        compute=compute,
        columns={
            "stations": OF_A_STATION,
            "taxa": OF_A_TAXON,
            "tows": ("station", "date", "taxon", "density_per_m2", "length_mm"),
            "profiles": (
                *(
                    "station",
                    "date",
                    "kd.value",
                    "kd.se",
                    "euphotic_m.value",
                    "euphotic_is_given",
                    "surface_c",
                ),
                *("thermocline_top_m", "thermocline_bottom_m", "steepest_c_per_m"),
            ),
            "depths": ("station", "date", "depth_m", "light", "light_share", "temp_c"),
        },
        print_table=True,
        once_asked=True,
        feature=FEATURE,
        of_species=False,
    )
)
