"""How scales, age samples, stock shares and catches are read, checked and listed."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any

from estimates.scale_variables import Scale
from weirapp.core.fields import Choice, Field, Flag, Measure, Text, Whole
from weirapp.core.formats import BLANK, fish, long_day, percent, thousandths
from weirapp.core.lists import Named, Series
from weirapp.core.numbers import quoted
from weirapp.projects.models import Project, Species
from weirapp.records.desk_kinds import DeskKind
from weirapp.records.kinds import CLOSING, DATE, READ_ONLY, Listed, register, species_problems
from weirapp.records.merge import Document
from weirapp.records.payload import Layout
from weirapp.records.submissions import Oddity
from weirapp.stocks import models
from weirapp.stocks.models.base import MOST_STOCKS, unknown_stock
from weirapp.stocks.values import AGE, DISTRICT, Fraction

IN_SEASON, AFTER_SEASON = "in_season", "after_season"
USES = {
    "": "Both in and after the season",
    IN_SEASON: "In season only",
    AFTER_SEASON: "After the season only",
}
USUAL_AGES = ("0.2", "0.3", "1.1", "1.2", "1.3", "1.4", "2.1", "2.2", "2.3", "2.4", "3.2", "3.3")
SUM_WITHIN = 0.06
"""Published shares are rounded, and leave out scales that could not be classified."""

SPACINGS = Series("Circulus spacings", Measure("Spacing", 1e-6, 1e6, "units"), 100)
MEASURES = Named("Other measurements", Measure("Measurement", -1e9, 1e9, "units"), 20)
AGES = Named("Fish of each age", Whole("Fish", 1_000_000), 56, AGE.read)
SHARES = Named("Share of each stock", Fraction("Share", -1, 2), MOST_STOCKS)
ACCURACY = Named("Accuracy for each stock", Fraction("Accuracy", 0, 1), 2)


def _layout(noun: str, **own: Field) -> Layout:
    return Layout(noun, {**DATE, "species": Text("Species", 40), **own, **CLOSING}, READ_ONLY)


def stock_names(species: Species) -> dict[str, str]:
    return dict(species.stocks.values_list("slug", "name"))


def ages_in(species: Species, year: int) -> set[str]:
    samples = species.age_samples.filter(date__year=year, removed=False).values_list("ages", flat=True)
    return {age for one in samples for age, number in AGES.unpacked(one).items() if number}


class StockKind(DeskKind):
    feature = models.FEATURE
    frame = "separation/records.html"

    def impossibilities(self, document: Document, species: Listed) -> dict[str, str]:
        found = species_problems(document, species, self.layout.noun) | self.missing(document)
        return (
            found
            if found or document.get("removed")
            else self.own_problems(document, species[document["species"]])
        )

    def own_problems(self, document: Document, species: Species) -> dict[str, str]:
        return {}

    def label(self, document: Document, species: Listed) -> str:
        own = [document[name] for name in ("district", "scale", "stock", "place") if name in document]
        own += [f"age {document['age']}"] if "age" in document else []
        day = long_day(date.fromisoformat(document["date"]))
        return f"{self.name.capitalize()} of {day}" + (f" ({', '.join(own)})" if own else "")


def _slugs(species: Species) -> list[str]:
    """Kept on the species, which each write reads anew, as one may be of thousands of scales."""
    if "stock_slugs" not in vars(species):
        vars(species)["stock_slugs"] = list(stock_names(species))
    return vars(species)["stock_slugs"]


def _unknown(name: str, given: Iterable[str], species: Species) -> dict[str, str]:
    known = _slugs(species)
    strays = [slug for slug in given if slug not in known]
    return {name: unknown_stock(strays[0], known)} if strays else {}


class ScaleKind(StockKind):
    name, page, title, model = "scale", "scale-measurements", "Scale measurements", models.MeasuredScale
    layout = _layout(
        name,
        stock=Text("Known stock", 40),
        age=AGE,
        scale=Text("Scale", 60),
        spacings=SPACINGS,
        measures=MEASURES,
    )
    needed = ()
    identity = ("date", "species", "stock", "age", "scale")
    not_carried = ("scale",)
    headings = ("Origin", "Age", "Scale", "Circuli", "Growth", "Other measurements")
    helps = {
        "scale": "Its card and position, or its image’s name.",
        "spacings": "From the focus to the first freshwater circulus, then from each to the next, with "
        "spaces between. Keep to one unit.",
        "measures": "Such as Freshwater=108; Marine=368. A model uses those that all its scales have.",
    }

    def own_problems(self, document: Document, species: Species) -> dict[str, str]:
        if not document.keys() & {"spacings", "measures"}:
            return {"spacings": "Give its circulus spacings, or other measurements."}
        return _unknown("stock", filter(None, [document.get("stock")]), species)

    def mark(self, document: Document) -> tuple[str, ...] | None:
        return super().mark(document) if "scale" in document else None

    def oddities(self, project: Project, key: str, document: Document) -> list[Oddity]:
        flaw = not document.get("removed") and Scale(SPACINGS.unpacked(document.get("spacings", ""))).flaw
        found = (
            [Oddity(f"flaw:{flaw}", "spacings", f"It has {flaw}, so no model will use it.")] if flaw else []
        )
        return found + super().oddities(project, key, document)

    def choices(self, species: Species, year: int) -> dict[str, dict[str, str]]:
        return {"stock": {"": "None: it is of a mixed sample", **stock_names(species)}}

    def cells(self, row: Any, names: Mapping[str, str]) -> list[str]:
        spacings = SPACINGS.unpacked(row.spacings)
        measured = [str(len(spacings)), f"{sum(spacings):.4g}"] if spacings else [BLANK] * 2
        return [
            names.get(row.stock, "") if row.stock else "Mixed",
            row.age,
            row.scale,
            *measured,
            row.measures,
        ]


class AgeSampleKind(StockKind):
    name, page, title, model = "age sample", "age-samples", "Age samples", models.AgeSample
    layout = _layout(name, place=Text("Place", 60), ages=AGES, size_selected=Flag("Selected by size"))
    needed = ("ages",)
    identity = ("date", "species", "place", "size_selected")
    headings = ("Place", "Fish", "By age", "Kept out")
    helps = {
        "date": "In the terminal area, before the fish reach the weir.",
        "size_selected": "Such a sample is kept, but stays out of the age composition.",
    }

    def own_problems(self, document: Document, species: Species) -> dict[str, str]:
        return {} if any(AGES.unpacked(document["ages"]).values()) else {"ages": "It has no fish."}

    def choices(self, species: Species, year: int) -> dict[str, dict[str, str]]:
        return {"ages": {age: age for age in sorted({*USUAL_AGES, *ages_in(species, year)})}}

    def cells(self, row: Any, names: Mapping[str, str]) -> list[str]:
        ages = AGES.unpacked(row.ages)
        by_age = ", ".join(f"{age}:\u00a0{fish(number)}" for age, number in ages.items() if number)
        return [row.place, fish(sum(ages.values())), by_age, "Selected by size" * row.size_selected]


class ShareKind(StockKind):
    name, page, title, model = "stock share", "stock-shares", "Stock shares", models.StockShare
    layout = _layout(
        name,
        age=AGE,
        used=Choice("Used", ("always", IN_SEASON, AFTER_SEASON), ("always",)),
        sample_size=Whole("Sample size", 1_000_000),
        shares=SHARES,
        se=Fraction("SE", 0, 1),
        accuracy=ACCURACY,
        knowns=Whole("Knowns of each stock", 1_000_000),
    )
    needed = ("sample_size", "shares")
    identity = ("date", "species", "age", "used")
    headings = ("Age", "Fish", "Shares", "SE", "Used")
    helps = {
        "age": "Blank for fish of all ages, as from genetics.",
        "shares": "As 0.72, or 72%. One stock left blank takes the rest.",
        "se": "Of the largest share. The intervals then use it in place of the sample size.",
        "accuracy": "Only if the shares are as a model classified them. They are then corrected.",
        "knowns": "The number behind each accuracy.",
    }

    def completed(self, document: Document, species: Listed) -> Document:
        """The one stock left out takes the rest."""
        shares, of = SHARES.unpacked(document.get("shares", "")), species.get(document.get("species", ""))
        blank = [slug for slug in _slugs(of) if slug not in shares] if of and shares else []
        rest = round(1 - sum(shares.values()), 9)
        if len(blank) != 1 or document.get("removed") or not -0.3 <= rest <= 1.3:
            return document
        return (
            document
            if len(shares) > 1 and abs(rest) < 1e-6
            else document | {"shares": SHARES.read(shares | {blank[0]: rest})}
        )

    def own_problems(self, document: Document, species: Species) -> dict[str, str]:
        document = self.completed(document, {species.slug: species})
        shares, accuracy = (one.unpacked(document.get(name, "")) for name, one in _BY_STOCK.items())
        if unknown := _unknown("shares", shares, species) | _unknown("accuracy", accuracy, species):
            return unknown
        if not document["sample_size"]:
            return {"sample_size": "A sample has at least one fish."}
        if abs((total := sum(shares.values())) - 1) > SUM_WITHIN:
            return {"shares": f"These add up to {total:.3g}, and not to 1."}
        if not (accuracy or "knowns" in document):
            return {}
        if len(accuracy) != 2 or shares.keys() != accuracy.keys() or not document.get("knowns"):
            return {"accuracy": "A correction needs two stocks, the accuracy for each, and the knowns."}
        if "se" in document or not all(0 <= share <= 1 for share in shares.values()):
            return {"accuracy": "Shares that are still to be corrected lie from 0 to 1, and have no SE."}
        return {}

    def choices(self, species: Species, year: int) -> dict[str, dict[str, str]]:
        return {"used": USES, **dict.fromkeys(_BY_STOCK, stock_names(species))}

    def cells(self, row: Any, names: Mapping[str, str]) -> list[str]:
        found = SHARES.unpacked(row.shares)
        shares = ", ".join(
            f"{name}\u00a0{percent(found[slug])}" for slug, name in names.items() if slug in found
        )
        shares += ", before correction" * bool(row.accuracy)
        return [
            row.age or "All",
            fish(row.sample_size),
            shares,
            thousandths(row.se),
            USES[row.used] * bool(row.used),
        ]


class CatchKind(StockKind):
    name, page, title, model = "district catch", "district-catches", "Catches", models.DistrictCatch
    layout = _layout(
        name,
        district=DISTRICT,
        catch=Whole("Catch", 100_000_000),
        shifted=Flag("The date already has the travel time added"),
    )
    needed = ("district", "catch")
    identity = ("date", "species", "district")
    not_carried = ("district",)
    entry_page = "stock-catch"
    headings = ("District", "Catch", "The date is of")

    def cells(self, row: Any, names: Mapping[str, str]) -> list[str]:
        return [row.district, fish(row.catch), "Arrival" if row.shifted else "The catch"]

    def oddities(self, project: Project, key: str, document: Document) -> list[Oddity]:
        name, found = document.get("district", ""), super().oddities(project, key, document)
        known = {one.casefold(): one for one in project.travel_times.values_list("district", flat=True)}
        if known and name.casefold() not in known and not document.keys() & {"shifted", "removed"}:
            message = f"{quoted(name)} has no travel time. These do: {', '.join(known.values())}."
            found.append(Oddity(f"district:{name}", "district", message))
        return found


_BY_STOCK = {"shares": SHARES, "accuracy": ACCURACY}
SCALE, AGE_SAMPLE, SHARE, CATCH = ScaleKind(), AgeSampleKind(), ShareKind(), CatchKind()
STOCK_KINDS = (SHARE, SCALE, AGE_SAMPLE, CATCH)
for _kind in STOCK_KINDS:
    register(_kind)
