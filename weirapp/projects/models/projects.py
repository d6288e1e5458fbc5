"""A project and its species."""

from datetime import date, time
from functools import cache, cached_property
from zoneinfo import ZoneInfo, available_timezones

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils import timezone

from weirapp.projects.lengths import UNITS, LengthType, LengthUnit, Unit
from weirapp.projects.models.limits import MONTHS, PERCENT, SHORT_NAME
from weirapp.projects.record import Record, Scope

time_zones = cache(available_timezones)


def validate_time_zone(name: str) -> None:
    if name not in time_zones():
        raise ValidationError("That is not a time zone. Most of Alaska is in America/Anchorage.")


class Project(Record):
    """A monitoring site or programme."""

    record_kind = "project"

    name = models.CharField(max_length=100)
    slug = models.CharField(
        "short name",
        max_length=50,
        unique=True,
        validators=[SHORT_NAME],
        help_text="Used in addresses and commands, and cannot be changed later.",
        error_messages={"unique": "Another project has this short name."},
    )
    description = models.TextField(blank=True, max_length=2000, help_text="The site, and data credits.")
    time_zone = models.CharField(max_length=60, default="America/Anchorage", validators=[validate_time_zone])
    report_due = models.TimeField(
        default=time(8), help_text="A day's report is late after this the next day."
    )
    week_two_starts = models.PositiveSmallIntegerField(
        "statistical weeks",
        null=True,
        blank=True,
        choices=[(day, f"Fixed dates: week 2 starts on {day} January") for day in range(2, 9)],
    )
    most_missed_percent = models.PositiveSmallIntegerField(
        "most of a run missed (%)",
        default=40,
        validators=PERCENT,
        help_text="A season that missed more is called incomplete, even with its gaps filled.",
    )
    alert_miss_percent = models.PositiveSmallIntegerField(
        "alert at this chance of missing a goal (%)",
        null=True,
        blank=True,
        default=50,
        validators=PERCENT,
        help_text="Blank for no such alert.",
    )
    alert_water_c = models.FloatField(
        "alert above this water temperature (°C)",
        null=True,
        blank=True,
        default=20,
        validators=[MinValueValidator(0), MaxValueValidator(40)],
        help_text="Blank for no such alert.",
    )
    email_at = models.TimeField(
        "morning email at", null=True, blank=True, help_text="Blank sends it when reports are due."
    )
    length_unit = models.CharField(
        "lengths are typed in",
        max_length=10,
        choices=LengthUnit,
        default=LengthUnit.MM,
        help_text="They are stored and reported in millimetres, so this can change at any time.",
    )
    length_type = models.CharField(
        "length measured", max_length=10, choices=LengthType, default=LengthType.METF
    )
    second_length_type = models.CharField("a second length", max_length=10, choices=LengthType, blank=True)
    card_size = models.PositiveSmallIntegerField(
        "fish on a scale card", default=10, validators=[MinValueValidator(1), MaxValueValidator(999)]
    )
    harvest_cv_percent = models.PositiveSmallIntegerField(
        "harvest objective: a CV under (%)", default=15, validators=PERCENT
    )
    separates_stocks = models.BooleanField(
        "stock separation", default=False, help_text="For runs that share the weir and have their own goals."
    )
    indexes_streams = models.BooleanField(
        "aerial index", default=False, help_text="An escapement index from the peak surveys of many streams."
    )
    samples_lake = models.BooleanField(
        "lake", default=False, help_text="Light, temperature and zooplankton in a rearing lake."
    )
    is_demo = models.BooleanField(default=False)
    simulated = models.BooleanField(default=False)
    data_version = models.PositiveBigIntegerField(default=0, editable=False)

    class Meta:
        ordering = ["name", "slug"]

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        if self.alert_water_c != self.alert_water_c:  # NaN passes every range check
            raise ValidationError({"alert_water_c": "Enter a number."})
        if self.second_length_type == self.length_type:
            raise ValidationError({"second_length_type": "This is the same as the first length."})

    @property
    def owner(self) -> "Project":
        return self

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def unit(self) -> Unit:
        return UNITS[self.length_unit]

    def show_length(self, mm: float) -> str:
        return f"{round(mm / self.unit.mm, 2):,g} {self.unit.symbol}"

    def blank_days(self, year: int) -> set[date]:
        """Those whose reports were removed, and stay only for their history."""
        uncounted = self.reports.filter(date__year=year, status="no_record", version__gt=1)
        versions = {(str(day), version): day for day, version in uncounted.values_list("date", "version")}
        if not versions:
            return set()
        removals = self.changes.filter(kind="report", action="removed", key__in=[key for key, _ in versions])
        return {versions[one] for one in removals.values_list("key", "version") if one in versions}

    def today(self) -> date:
        """The date at the site."""
        return timezone.now().astimezone(self.zone).date()

    @cached_property
    def begins_at(self) -> str | None:
        """The route of its first page, if it has an index or a lake and nothing of a weir."""
        if not (page := "index" if self.indexes_streams else "lake" if self.samples_lake else None):
            return None
        of_a_weir = self.reports, self.seasons.filter(installed__isnull=False), self.studies, self.logger_days
        return None if any(records.exists() for records in of_a_weir) else page

    def uses(self, feature: str) -> bool:
        """`feature` names one of its switches, or is blank for what every project has."""
        return not feature or getattr(self, feature)


class Species(Record):
    """One entry in a project's own list of species."""

    record_kind = "species"

    project = models.ForeignKey(Project, models.PROTECT, related_name="species")
    name = models.CharField(max_length=40)
    slug = models.CharField(
        "short name",
        max_length=40,
        validators=[SHORT_NAME],
        help_text="Used in addresses, files and the API.",
    )
    managed = models.BooleanField(
        "managed run", default=False, help_text="Comes first on the report, and is projected on the overview."
    )
    on_report = models.BooleanField("on the daily report", default=True)
    jacks_apart = models.BooleanField(
        "count jacks apart", default=False, help_text="Jacks counted apart stay out of the weir count."
    )
    has_kelts = models.BooleanField(
        "has kelts", default=False, help_text="Spawned fish go back downstream, as steelhead do."
    )
    one_minute_counts = models.BooleanField(
        "offer one-minute counts", default=False, help_text="One minute in each 15 is counted, times 15."
    )
    first_month = models.PositiveSmallIntegerField("first usual month", null=True, blank=True, choices=MONTHS)
    last_month = models.PositiveSmallIntegerField(
        "last usual month",
        null=True,
        blank=True,
        choices=MONTHS,
        help_text="The crew is asked to confirm fish outside these months.",
    )
    position = models.PositiveSmallIntegerField(
        default=500, validators=[MaxValueValidator(9999)], help_text="Lower numbers are listed first."
    )
    file_site = models.CharField(
        "site named in files",
        max_length=100,
        blank=True,
        help_text="An import that names another site is refused.",
    )
    shortest_mm = models.PositiveSmallIntegerField(
        "shortest likely length (mm)", null=True, blank=True, validators=[MaxValueValidator(2000)]
    )
    longest_mm = models.PositiveSmallIntegerField(
        "longest likely length (mm)",
        null=True,
        blank=True,
        validators=[MaxValueValidator(2000)],
        help_text="A sampled fish outside these is queried. Salmon and steelhead have wide defaults.",
    )

    class Meta:
        ordering = ["-managed", "position", "name"]
        verbose_name_plural = "species"
        constraints = [
            models.UniqueConstraint(
                fields=["project", "slug"],
                name="species_once",
                violation_error_message="The project already has a species with this short name.",
            )
        ]

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        if (self.first_month is None) != (self.last_month is None):
            raise ValidationError({"last_month": "Give both the first and the last month, or neither."})
        if self.shortest_mm and self.longest_mm and self.longest_mm <= self.shortest_mm:
            raise ValidationError({"longest_mm": "This must be above the shortest length."})

    def scope(self) -> Scope:
        return Scope(self.record_kind, species=self.slug)

    def is_usual_in(self, month: int) -> bool:
        if self.first_month is None or self.last_month is None:
            return True
        return (month - self.first_month) % 12 <= (self.last_month - self.first_month) % 12
