"""How curves and models are made."""

from typing import Any

from django.core.exceptions import ValidationError
from django.db import models

from estimates import transition
from estimates.apportion import ALL_AGES, MEAN
from weirapp.projects.models import Species
from weirapp.projects.run_records import RunRecord
from weirapp.stocks.models.base import (
    DAYS,
    FEATURE,
    Lasting,
    once,
    tidy,
    yearly,
)
from weirapp.stocks.values import AGE, day_in


class Curve(models.TextChoices):
    LOGISTIC = transition.LOGISTIC, "Logistic"
    FREE = transition.FREE, "Logistic with a free asymptote"
    ANCHORED = transition.ANCHORED, "Logistic with an anchor"
    MOVING_AVERAGE = transition.MOVING_AVERAGE, "Three-point moving average"
    STRAIGHT = transition.STRAIGHT, "Straight lines between samples"


class StockSettings(Lasting, RunRecord):
    """They apply from their year until later ones begin."""

    record_kind = "stock settings"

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
            tidy(self, name, yearly)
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
