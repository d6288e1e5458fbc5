"""What the office records of one season's stocks."""

from collections import Counter
from collections.abc import Iterator
from datetime import date

from django.core.exceptions import ValidationError
from django.db import models

from weirapp.projects.models import MOST_FISH
from weirapp.projects.run_records import RunRecord
from weirapp.records.models import Source
from weirapp.stocks.models.base import FEATURE, ForAllSeasons, check_stock, once
from weirapp.stocks.models.settings import Curve

FINAL = "Released figures never change. A corrected count goes into the next release."


class PostWeir(RunRecord):
    """The fish thought to have escaped after the weir came out."""

    record_kind = "post-weir estimate"
    feature = FEATURE

    post_weir = models.PositiveIntegerField("fish after the weir came out", validators=[MOST_FISH])
    se = models.PositiveIntegerField("SE", null=True, blank=True, validators=[MOST_FISH])
    stock = models.CharField(max_length=40, blank=True, help_text="Blank means the latest run.")
    source = models.CharField(max_length=300, blank=True)

    class Meta:
        default_related_name = "post_weir_estimates"
        ordering = ["-year", "species_id"]
        constraints = once("post_weir_once", ["species", "year"], "This run has one. Change that.")

    def __str__(self) -> str:
        return f"{self.year} {self.species} post-weir estimate"

    def clean(self) -> None:
        check_stock(self)


class FiftyFifty(ForAllSeasons):
    """An earlier year's 50/50 date, as it was published."""

    record_kind = "50/50 date"

    fifty_fifty = models.DateField(
        "50/50 date", help_text="Later seasons compare with it, and not with a fit."
    )
    source = models.CharField(max_length=300, blank=True)

    class Meta:
        default_related_name = "fifty_fifty_dates"
        verbose_name = "50/50 date"
        ordering = ["-fifty_fifty", "species_id"]

    def __str__(self) -> str:
        return f"{self.fifty_fifty.year} {self.species} 50/50 date"

    def clean(self) -> None:
        if isinstance(self.fifty_fifty, date):
            same = FiftyFifty.objects.filter(species=self.species_id, fifty_fifty__year=self.fifty_fifty.year)
            if same.exclude(pk=self.pk).exists():
                raise ValidationError({"fifty_fifty": "That year already has one."})


class Release(RunRecord):
    """Escapement by stock, as a manager gave it out."""

    record_kind = "release"
    feature = FEATURE

    number = models.PositiveSmallIntegerField(help_text="Within its run.")
    through = models.DateField(help_text="The last of its days at the weir.")
    days = models.JSONField(help_text="By date and stock, the fish that it adds to earlier releases.")
    shares = models.JSONField(default=dict, blank=True, help_text="Likewise, how each new day was divided.")
    curve = models.CharField(max_length=20, choices=Curve)
    released_on = models.DateField()
    released_by = models.CharField(max_length=150, blank=True)
    note = models.CharField(max_length=300, blank=True)

    class Meta:
        default_related_name = "releases"
        ordering = ["year", "species_id", "number"]
        constraints = once("release_once", ["species", "year", "number"], "That release has been made.")

    def __str__(self) -> str:
        return f"{self.year} {self.species} release {self.number}"

    def clean(self) -> None:
        if self.pk and Release.objects.filter(pk=self.pk).exists():
            raise ValidationError(FINAL)
        try:
            dict(self.by_day())
            sum(share for own in self.shares.values() for share in own.values())
        except (AttributeError, TypeError, ValueError) as error:
            raise ValidationError({"days": "This takes whole fish, by date and then by stock."}) from error

    def check_removable(self) -> None:
        """Except by undoing the import of the archive that brought it."""
        is_restored = self.project.changes.filter(
            kind=self.record_kind, key=self.pk, source=Source.IMPORT
        ).exists()
        if not is_restored or self.species.releases.filter(year=self.year, number__gt=self.number).exists():
            raise ValidationError(FINAL)

    def by_day(self) -> Iterator[tuple[date, dict[str, int]]]:
        for day, stocks in sorted(self.days.items()):
            yield date.fromisoformat(day), {slug: int(fish) for slug, fish in stocks.items()}

    @property
    def totals(self) -> Counter[str]:
        found = Counter[str]()
        for stocks in self.days.values():
            found.update(stocks)
        return found
