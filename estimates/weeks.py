"""Statistical weeks."""

from datetime import date


def statistical_week(day: date, week_two_starts: int | None = None) -> int:
    """The week number of a day. Week 1 holds 1 January.

    Weeks run Sunday to Saturday, unless `week_two_starts` names a day of January. They then fall on the
    same dates every year, and 29 February joins the week of the 28th.
    """
    if week_two_starts is None:
        new_year = date(day.year, 1, 1)
        return ((day - new_year).days + new_year.isoweekday() % 7) // 7 + 1
    if not 2 <= week_two_starts <= 8:
        raise ValueError(f"Week 2 starts between 2 and 8 January, not on day {week_two_starts}.")
    common_year = date(2001, day.month, min(day.day, 28) if day.month == 2 else day.day)
    return (common_year.timetuple().tm_yday - week_two_starts) // 7 + 2
