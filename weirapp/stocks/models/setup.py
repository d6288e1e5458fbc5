"""What a biologist sets up once: stocks, their goals, travel times, and how curves and models are made."""

from collections.abc import Callable, Iterable
from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from estimates import transition
from estimates.apportion import ALL_AGES, MEAN
from weirapp.core.formats import day_month, goal_range
from weirapp.core.numbers import quoted
from weirapp.projects.models import MOST_FISH, SHORT_NAME, YEARS, Project, Species
from weirapp.projects.record import Record, Scope
from weirapp.projects.run_records import RunRecord
from weirapp.stocks.values import AGE, day_in

FEATURE = "separates_stocks"
MOST_STOCKS = 8
DAYS = [MinValueValidator(-60), MaxValueValidator(60)]


def once(name: str, fields: list[str], message: str) -> list[models.BaseConstraint]:
    return [models.UniqueConstraint(fields=fields, name=name, violation_error_message=message)]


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


def _yearly(text: str) -> str:
    return day_month(day_in(2001, text))


class ForAllSeasons(Record):
    feature = FEATURE
    needs_season = False

    project = models.ForeignKey(Project, models.PROTECT)
    species = models.ForeignKey(Species, models.PROTECT)

    class Meta:
        abstract = True

    def scope(self) -> Scope:
        return Scope(self.record_kind, getattr(self, "first_year", None), self.species.slug)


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
            ("known scales", of.scales.filter(stock=self.slug, removed=False).exists()),
            ("shares", of.stock_shares.filter(shares__regex=named, removed=False).exists()),
            ("goals", of.stock_goals.filter(stock=self.slug).exists()),
            ("a post-weir estimate", of.post_weir_estimates.filter(stock=self.slug).exists()),
            ("released figures", any(self.slug in one.totals for one in of.releases.all())),
        ):
            if is_used:
                raise ValidationError(f"{self} cannot be removed, as it has {noun}.")


class StockGoal(ForAllSeasons):
    """A stock's escapement goal. It applies from its first year until a later one begins."""

    record_kind = "stock goal"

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
        return f"{self.stock} goal from {self.first_year}"

    def clean(self) -> None:
        check_stock(self)
        if self.lower and self.upper is not None and self.upper < self.lower:
            raise ValidationError({"upper": "The upper bound is below the lower bound."})

    @property
    def range(self) -> str:
        return goal_range(self.lower, self.upper)


class TravelTime(ForAllSeasons):
    """How long fish take from a district to the terminal area, where the samples are taken."""

    record_kind = "travel time"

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
        for name in ("starts", "ends"):
            tidy(self, name, _yearly)
        first, last = self.span(2001)
        if last < first:
            raise ValidationError({"ends": "This is before its first day."})
        own = {"species": self.species_id, "first_year": self.first_year, "starts": self.starts}
        if TravelTime.objects.filter(district__iexact=self.district, **own).exclude(pk=self.pk).exists():
            raise ValidationError("The district already has a travel time from that day and year.")

    def span(self, year: int) -> tuple[date, date]:
        return day_in(year, self.starts or "1 January"), day_in(year, self.ends or "31 December")


class Curve(models.TextChoices):
    LOGISTIC = transition.LOGISTIC, "Logistic"
    FREE = transition.FREE, "Logistic with a free asymptote"
    ANCHORED = transition.ANCHORED, "Logistic with an anchor"
    MOVING_AVERAGE = transition.MOVING_AVERAGE, "Three-point moving average"
    STRAIGHT = transition.STRAIGHT, "Straight lines between samples"


class StockSettings(RunRecord):
    """They apply from their year until later ones begin."""

    record_kind = "stock settings"
    feature = FEATURE
    needs_season = False

    weir_days = models.SmallIntegerField(
        "days from the terminal area to the weir",
        default=0,
        validators=DAYS,
        help_text="A weir count takes the shares of this many days before.",
    )
    inseason_curve = models.CharField("curve in season", max_length=20, choices=Curve, default=Curve.LOGISTIC)
    curve = models.CharField("curve after the season", max_length=20, choices=Curve, default=Curve.LOGISTIC)
    early_until = models.CharField(
        "all of the first stock until", max_length=20, default="23 May", help_text="For the moving average."
    )
    late_from = models.CharField(
        "none of the first stock from",
        max_length=20,
        default="31 July",
        help_text="The anchor, for that curve and the moving average.",
    )
    follows = models.JSONField(
        default=dict, blank=True, help_text="By age, the age whose curve it follows, or all, or mean."
    )

    class Meta:
        default_related_name = "stock_settings"
        verbose_name_plural = "stock settings"
        ordering = ["-year", "species_id"]
        constraints = once("stock_settings_once", ["species", "year"], "There are settings from that year.")

    def __str__(self) -> str:
        return f"{self.species} stock settings from {self.year}"

    def clean(self) -> None:
        for name in ("early_until", "late_from"):
            tidy(self, name, _yearly)
        if (
            self.early_until
            and self.late_from
            and day_in(2001, self.late_from) <= day_in(2001, self.early_until)
        ):
            raise ValidationError({"late_from": "This must be after the day before it."})
        if not isinstance(self.follows, dict):
            raise ValidationError({"follows": 'This takes an object, such as {"1.2": "1.3"}.'})
        tidy(self, "follows", _curves_by_age)

    @classmethod
    def of(cls, species: Species, year: int) -> "StockSettings":
        """The defaults, unsaved, if there are none."""
        found = species.stock_settings.filter(year__lte=year).first()
        return found or cls(project=species.project, species=species, year=year)


def _curves_by_age(given: dict[str, Any]) -> dict[str, str]:
    return {
        AGE.convert(age): one if one in (ALL_AGES, MEAN) else AGE.convert(one) for age, one in given.items()
    }


class ModelSettings(RunRecord):
    """How one age class's model is made in one season. Without these, it takes the defaults."""

    record_kind = "model settings"
    feature = FEATURE

    class Discriminant(models.TextChoices):
        BEST = "best", "The more accurate of linear and quadratic"
        LINEAR = "linear", "Linear"
        QUADRATIC = "quadratic", "Quadratic"

    class Selection(models.TextChoices):
        STEPWISE = "stepwise", "Forward and backward stepwise"
        ALL = "all", "All of them"

    class Score(models.TextChoices):
        CROSS_VALIDATION = "cross_validation", "Cross-validation"
        RESUBSTITUTION = "resubstitution", "Resubstitution"

    class Earlier(models.TextChoices):
        WHERE_NEEDED = "where_needed", "For a stock that has too few of this year"
        LATER_STOCKS = "later_stocks", "For every stock but the first"
        ALL_STOCKS = "all_stocks", "For every stock"
        NEVER = "never", "Never"

    age = models.CharField(max_length=3, blank=True, help_text="Blank for scales that have none.")
    discriminant = models.CharField(max_length=20, choices=Discriminant, default=Discriminant.BEST)
    selection = models.CharField("variables", max_length=20, choices=Selection, default=Selection.STEPWISE)
    score = models.CharField(
        "choose and correct by",
        max_length=20,
        choices=Score,
        default=Score.CROSS_VALIDATION,
        help_text="Resubstitution overstates accuracy, and so corrects too little.",
    )
    earlier_knowns = models.CharField(
        "knowns from last year’s younger age", max_length=20, choices=Earlier, default=Earlier.WHERE_NEEDED
    )

    class Meta:
        default_related_name = "model_settings"
        verbose_name_plural = "model settings"
        ordering = ["-year", "species_id", "age"]
        constraints = once("model_settings_once", ["species", "year", "age"], "This model has settings.")

    def __str__(self) -> str:
        return f"{self.year} {self.species} model{f' for age {self.age}' if self.age else ''}"

    def clean(self) -> None:
        tidy(self, "age", AGE.convert)
