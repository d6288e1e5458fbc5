"""What the office records of stock separation share."""

from collections.abc import Callable, Iterable
from typing import Any, ClassVar, Self

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator

from weirapp.core.formats import day_month
from weirapp.core.numbers import quoted
from weirapp.projects.models import Project, Species
from weirapp.projects.record import Record, Scope
from weirapp.projects.record import once as once
from weirapp.projects.run_records import SpeciesRecord
from weirapp.stocks.values import day_in

FEATURE = "separates_stocks"
MOST_STOCKS = 8
DAYS = [MinValueValidator(-60), MaxValueValidator(60)]


def unknown_stock(slug: str, known: Iterable[str]) -> str:
    return f"There is no stock {quoted(slug)}. There are: {', '.join(known) or 'none yet'}."


def check_stock(record: Any) -> None:
    if record.stock and record.species_id:
        known = list(record.species.stocks.values_list("slug", flat=True))
        if record.stock not in known:
            raise ValidationError({"stock": unknown_stock(record.stock, known)})


def tidy(record: Record, name: str, read: Callable[[Any], Any]) -> None:
    """Store a field's value in its one usual form."""
    try:
        if value := getattr(record, name):
            setattr(record, name, read(value))
    except ValueError as error:
        raise ValidationError({name: str(error)}) from error


def yearly(text: str) -> str:
    return day_month(day_in(2001, text))


class Lasting(Record):
    """It applies from a year until another of its name begins, and a locked season keeps the one it had."""

    feature = FEATURE
    needs_season = False
    named_by: ClassVar[str] = "species_id"

    class Meta:
        abstract = True

    @classmethod
    def of_year(cls, species: Species, year: int) -> list[Self]:
        records = cls._default_manager.filter(**{"species": species}).select_related("species")
        begun = [
            (str(getattr(one, cls.named_by)).casefold(), since, one)
            for one in records
            if (since := one.scope().year or 0) <= year
        ]
        latest = dict(sorted(one[:2] for one in begun))
        return [one for name, since, one in begun if since == latest[name]]

    @classmethod
    def in_force(cls, project: Project, years: set[int]) -> set[tuple[Any, ...]]:
        """A season locked without stock samples has no figures to keep."""
        names = [one.attname for one in cls._meta.fields if one.name not in ("id", "year", "first_year")]
        return {
            (year, *(str(getattr(one, name)) for name in names))
            for species in project.species.all()
            for year in years & sampled_years(species)
            for one in cls.of_year(species, year)
        }


def sampled_years(species: Species) -> set[int]:
    mixed = species.stock_shares.all(), species.scales.filter(stock="")
    return {day.year for records in mixed for day in records.filter(removed=False).dates("date", "year")}


class ForAllSeasons(SpeciesRecord):
    feature = FEATURE

    class Meta:
        abstract = True

    def scope(self) -> Scope:
        return Scope(self.record_kind, getattr(self, "first_year", None), self.species.slug)
