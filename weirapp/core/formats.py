"""Numbers and dates as a reader should see them."""

from collections.abc import Iterable, Mapping
from datetime import date
from functools import lru_cache
from itertools import groupby

BLANK = "–"


def fish(number: float | None) -> str:
    return BLANK if number is None else f"{number:,.0f}"


def about(number: float | None) -> str:
    """Three significant figures, which is as much as a projection can bear."""
    return BLANK if number is None else fish(float(f"{number:.3g}"))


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


@lru_cache(maxsize=256)
def long_day(day: date) -> str:
    return f"{day_month(day)} {day.year}"


def day_span(first: date | str, last: date | str) -> str:
    """Such as "27–29 May" or "30 May–2 June"."""
    start, end = day_month(first), day_month(last)
    if start == end:
        return end
    return f"{start.split()[0] if start.split()[1] == end.split()[1] else start}–{end}"


def chance(probability: float | None) -> str:
    """A model's odds are never quite certain. Only what the count has settled is 0% or 100%."""
    if probability is None:
        return BLANK
    if 0 < probability < 0.01:
        return "under 1%"
    return "over 99%" if 0.99 < probability < 1 else f"{probability:.0%}"


def signed_percent(share: float | None) -> str:
    return BLANK if share is None else f"{round(share * 100):+d}%".replace("-", "−").replace("+0%", "0%")


def goal_range(lower: float, upper: float | None) -> str:
    return f"{fish(lower)} or more" if upper is None else f"{fish(lower)}–{fish(upper)}"


def plural(number: int, noun: str, several: str = "") -> str:
    return f"{number:,} {noun if number == 1 else several or f'{noun}s'}"


def listing(items: list[str] | list[int], most: int = 8) -> str:
    rest = len(items) - most
    return ", ".join(map(str, items[:most])) + (f" and {rest:,} more" if rest > 0 else "")


def year_spans(years: Iterable[int]) -> str:
    """Such as "1973–1975, 1979"."""
    runs = (
        [year for _, year in run]
        for _, run in groupby(enumerate(sorted({*years})), lambda one: one[1] - one[0])
    )
    return listing([f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs])


def tenths(number: float | None) -> str:
    return BLANK if number is None else f"{number:,.1f}"


def points(share: float | None) -> str:
    """A share in percentage points, for a column whose heading has the sign."""
    return BLANK if share is None else tenths(100 * share)


def words(slug: str | None) -> str:
    return (slug or "").replace("_", " ")


def hundredths(number: float | None) -> str:
    return BLANK if number is None else f"{number:,.2f}"


def precise(number: float | None) -> str:
    """An estimate or its SE, with a second decimal while it is small."""
    return hundredths(number) if number is not None and number < 100 else tenths(number)


def count(number: float | None) -> str:
    """Fish that may have been averaged or apportioned."""
    return tenths(number).removesuffix(".0")


def thousandths(number: float | None) -> str:
    return BLANK if number is None else f"{number:,.3f}"


def p_value(p: float | None) -> str:
    return "< 0.001" if p is not None and p < 0.001 else thousandths(p)


def interval(estimate: Mapping[str, float | None]) -> str:
    return BLANK if estimate["lower"] is None else f"{fish(estimate['lower'])}–{fish(estimate['upper'])}"


def entered(value: float | str | None) -> str:
    """A field's value, of whatever kind."""
    if value is None:
        return "blank"
    return words(value) if isinstance(value, str) else f"{value:,.10g}"
