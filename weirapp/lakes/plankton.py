"""Zooplankton by date, and over the season."""

from collections.abc import Iterator

from estimates import lake
from weirapp.lakes.grouping import Row, grouped, mean, total
from weirapp.lakes.kinds import density_of
from weirapp.lakes.weights import Weights, weight_for


def _together(rows: list[Row]) -> Row:
    lengths = ((row["density_per_m2"], row["length_mm"]) for row in rows)
    return {"density_per_m2": mean(rows, "density_per_m2"), "length_mm": lake.weighted_length(lengths)}


def by_date(counts: list[Row]) -> Iterator[Row]:
    """A tow is counted whole, so a taxon that it does not list had none. One listed blank is unknown."""
    for (station,), at_station in grouped(counts, "station"):
        taxa = sorted({row["taxon"] for row in at_station})
        for (day,), on_day in grouped(at_station, "date"):
            tows = [tow for _, tow in grouped(on_day, "tow")]
            for taxon in taxa:
                yield {"station": station, "date": day, "taxon": taxon} | _together(
                    [_in_tow(tow, taxon) for tow in tows]
                )


def _in_tow(tow: list[Row], taxon: str) -> Row:
    own = [
        {"density_per_m2": density_of(row), "length_mm": row.get("length_mm")}
        for row in tow
        if row["taxon"] == taxon
    ]
    return _together(own) if own else {"density_per_m2": 0.0, "length_mm": None}


def by_taxon(dates: list[Row], weights: Weights) -> Iterator[Row]:
    for (station,), at_station in grouped(dates, "station"):
        rows = [
            {"station": station, "taxon": taxon} | _weighed(taxon, _together(own), weights)
            for (taxon,), own in grouped(at_station, "taxon")
        ]
        whole = total(rows, "biomass_mg_m2")
        for row in sorted(
            rows, key=lambda row: (-(row["biomass_mg_m2"] or 0), -(row["density_per_m2"] or 0))
        ):
            yield row | {
                "share": row["biomass_mg_m2"] / whole if whole and row["biomass_mg_m2"] is not None else None
            }


def _weighed(taxon: str, season: Row, weights: Weights) -> Row:
    density, length, weight = season["density_per_m2"], season["length_mm"], weight_for(taxon, weights)
    found = season | {
        "a": weight and weight.a,
        "b": weight and weight.b,
        "biomass_mg_m2": None,
        "left_out": None,
    }
    if density is None or weight is None:
        return found | {"left_out": "not counted" if density is None else "no coefficients"}
    if density and length is None:
        return found | {"left_out": "no length"}
    return found | {"biomass_mg_m2": lake.biomass(density, length or 0, weight.a, weight.b)}
