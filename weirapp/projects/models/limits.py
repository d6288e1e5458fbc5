"""What the fields of many models accept."""

import calendar

from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator

from weirapp.core.converters import FIRST_YEAR, LAST_YEAR

YEARS = [MinValueValidator(FIRST_YEAR), MaxValueValidator(LAST_YEAR)]
MOST_FISH = MaxValueValidator(1_000_000_000)  # SQLite would take numbers that PostgreSQL cannot hold
PERCENT = [MinValueValidator(1), MaxValueValidator(100)]
MONTHS = [(number, calendar.month_name[number]) for number in range(1, 13)]
SHORT_NAME = RegexValidator(
    r"\A[a-z0-9][a-z0-9_-]*\Z", "A short name takes lower-case letters, digits and hyphens, such as deshka."
)
