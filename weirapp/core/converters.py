"""Path converters for dates and years. Importing this module registers them."""

from datetime import date

from django.urls import register_converter

FIRST_YEAR, LAST_YEAR = 1880, 2199


class YearConverter:
    regex = r"[0-9]{4}"

    def to_python(self, value: str) -> int:
        if not FIRST_YEAR <= int(value) <= LAST_YEAR:
            raise ValueError(value)
        return int(value)

    def to_url(self, value: int | str) -> str:
        return str(value)


class DateConverter:
    regex = r"[0-9]{4}-[0-9]{2}-[0-9]{2}"

    def to_python(self, value: str) -> date:
        YearConverter().to_python(value[:4])
        return date.fromisoformat(value)

    def to_url(self, value: date | str) -> str:
        return str(value)


register_converter(YearConverter, "year")
register_converter(DateConverter, "date")
