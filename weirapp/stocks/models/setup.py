"""What a biologist sets up once: stocks, their goals, and travel times."""

from datetime import date

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from weirapp.core.formats import goal_range
from weirapp.projects.models import MOST_FISH, SHORT_NAME, YEARS
from weirapp.stocks.models.base import (
    DAYS,
    MOST_STOCKS,
    ForAllSeasons,
    Lasting,
    check_stock,
    once,
    tidy,
    yearly,
)
from weirapp.stocks.values import DISTRICT, day_in


class Stock(ForAllSeasons):
    """One of a species' runs through the same weir."""

    record_kind = "stock"

    name = models.CharField(max_length=40)
    slug = models.CharField(
        "short name", max_length=40, validators=[SHORT_NAME], help_text="Used in files and the API."
    )
    position = models.PositiveSmallIntegerField(
        "order of arrival", default=1, validators=[MaxValueValidator(99)], help_text="1 is the earliest run."
    )

    class Meta:
        default_related_name = "stocks"
        ordering = ["species_id", "position", "id"]
        constraints = once("stock_once", ["species", "slug"], "There is already a stock of this short name.")

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        if self.species_id and self.species.stocks.exclude(pk=self.pk).count() >= MOST_STOCKS:
            raise ValidationError(f"A species can have up to {MOST_STOCKS} stocks.")

    def check_removable(self) -> None:
        of, named = self.species, rf"(^|; ){self.slug}="
        for noun, is_used in (
            ("released figures", any(self.slug in one.totals for one in of.releases.all())),
            ("known scales", of.scales.filter(stock=self.slug, removed=False).exists()),
            ("shares", of.stock_shares.filter(shares__regex=named, removed=False).exists()),
            ("goals", of.stock_goals.filter(stock=self.slug).exists()),
            ("a post-weir estimate", of.post_weir_estimates.filter(stock=self.slug).exists()),
        ):
            if is_used:
                raise ValidationError(f"{self} cannot be removed, as it has {noun}.")


class StockGoal(Lasting, ForAllSeasons):
    """A stock's escapement goal. It applies from its first year until a later one begins."""

    record_kind = "stock goal"
    named_by = "stock"

    stock = models.CharField(max_length=40)
    lower = models.PositiveIntegerField("lower bound", validators=[MinValueValidator(1), MOST_FISH])
    upper = models.PositiveIntegerField("upper bound", null=True, blank=True, validators=[MOST_FISH])
    first_year = models.PositiveSmallIntegerField(
        validators=YEARS,
        help_text="Earlier seasons do not get this goal. When a goal changes, add a new one.",
    )

    class Meta:
        default_related_name = "stock_goals"
        ordering = ["-first_year", "id"]
        constraints = once(
            "stock_goal_once", ["species", "stock", "first_year"], "This stock has a goal from that year."
        )

    def __str__(self) -> str:
        name = Stock.objects.filter(species=self.species_id, slug=self.stock).first() or self.stock
        return f"{name} goal from {self.first_year}"

    def clean(self) -> None:
        check_stock(self)
        if self.lower and self.upper is not None and self.upper < self.lower:
            raise ValidationError({"upper": "The upper bound is below the lower bound."})

    @property
    def range(self) -> str:
        return goal_range(self.lower, self.upper)


class TravelTime(Lasting, ForAllSeasons):
    """How long fish take from a district to the terminal area, where the samples are taken."""

    record_kind = "travel time"
    named_by = "district"

    district = models.CharField(max_length=60)
    days = models.SmallIntegerField(
        "days of travel", validators=DAYS, help_text="To the terminal area. That area itself has 0."
    )
    starts = models.CharField("from", max_length=20, blank=True, help_text="Such as 1 June.")
    ends = models.CharField(
        "through",
        max_length=20,
        blank=True,
        help_text="Catch on days that none of a district’s times cover is not of these stocks.",
    )
    first_year = models.PositiveSmallIntegerField(
        null=True,
        blank=True,
        validators=YEARS,
        help_text="From then on, it replaces the district’s older times.",
    )

    class Meta:
        default_related_name = "travel_times"
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.district} travel time"

    def clean(self) -> None:
        tidy(self, "district", DISTRICT.read)
        for name in ("starts", "ends"):
            tidy(self, name, yearly)
        first, last = self.span(2001)
        if last < first:
            raise ValidationError({"ends": "This is before its first day."})
        own = {"species": self.species_id, "first_year": self.first_year, "starts": self.starts}
        if TravelTime.objects.filter(district__iexact=self.district, **own).exclude(pk=self.pk).exists():
            raise ValidationError("The district already has a travel time from that day and year.")

    def span(self, year: int) -> tuple[date, date]:
        return day_in(year, self.starts or "1 January"), day_in(year, self.ends or "31 December")
