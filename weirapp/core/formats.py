"""Numbers and dates as a reader should see them."""

from datetime import date

BLANK = "–"


def fish(number: float | None) -> str:
    return BLANK if number is None else f"{number:,.0f}"


def about(number: float) -> str:
    """Three significant figures, which is as much as a projection can bear."""
    return fish(float(f"{number:.3g}"))


def percent(share: float | None) -> str:
    if share is None:
        return BLANK
    return f"{share:.1%}" if 0 < share < 0.0995 or 0.995 <= share < 1 else f"{share:.0%}"


def measure(number: float | None) -> str:
    return BLANK if number is None else f"{number:g}"


def day_month(day: date | str | None) -> str:
    if not day:
        return BLANK
    day = date.fromisoformat(day) if isinstance(day, str) else day
    return f"{day.day} {day:%B}"


def short_day(day: date | str | None) -> str:
    number, _, month = day_month(day).partition(" ")
    return f"{number} {month[:3]}".strip()


def long_day(day: date) -> str:
    return f"{day_month(day)} {day.year}"


def goal_range(lower: float, upper: float | None) -> str:
    return f"{fish(lower)} or more" if upper is None else f"{fish(lower)}–{fish(upper)}"


def plural(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
